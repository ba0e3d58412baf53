#pragma once

#include <ayaori/patterns/detail/search/query.hpp>
#include <ayaori/weave/weavability.hpp>

namespace ayaori {

/// What a search's results have to be woven on.
struct LoomLimits {
    std::string structure = "direct";
    std::optional<std::int64_t> shafts;
    std::optional<std::int64_t> max_float;

    /// Gives `query` its plain limits and its last test. Throws Error if the structure itself is past the limits.
    void constrain(Query& query) const;

    struct Fit {
        Weavability cloth;
        /// By a quarter turn clockwise, as `weave` turns a pattern.
        bool turned = false;
    };
    /// `repeat` as cloth in the structure: as it is drawn, unless only the turned one keeps the limits.
    [[nodiscard]] Fit fit(const Repeat& repeat) const;
    [[nodiscard]] bool allows(const Weavability& cloth) const;
};

} // namespace ayaori
