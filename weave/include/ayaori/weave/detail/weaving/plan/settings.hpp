#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>
#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>
#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// A request, with what follows from it.
struct WeaveSettings : WeaveRequest {
    void declare(Options& options);
    /// Throws UsageError for settings that do not go together.
    void check() const;
    [[nodiscard]] Diagnostics idle_options() const;

    [[nodiscard]] bool is_jacquard() const { return loom_named(loom).jacquard; }

    [[nodiscard]] std::string structure_name() const;
    [[nodiscard]] bool repairs() const;
    [[nodiscard]] std::optional<Sett> setts() const;
    /// From `ends` and `picks`, or else from a sett and a size.
    [[nodiscard]] std::optional<std::int64_t> ends_wanted() const;
    [[nodiscard]] std::optional<std::int64_t> picks_wanted() const;
    /// The picks of the whole length, of which a shaft loom's draft shows one repeat.
    [[nodiscard]] std::optional<std::int64_t> picks_of_length() const;
    [[nodiscard]] Allowances allowances() const;
};

} // namespace ayaori
