#pragma once

#include <ayaori/core/pattern_limits.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// What a search's results have to be woven on.
struct LoomLimits {
    /// One of weave_structures(), of the kind `direct` or `blocks`.
    std::string structure = "direct";
    std::optional<std::int64_t> shafts;
    std::optional<std::int64_t> max_float;
};

struct LoomFit {
    Weavability cloth;
    /// By a quarter turn clockwise, as plan_weave() turns a pattern.
    bool turned = false;
};

/// `repeat`, which is in two colours, as cloth in the structure: as it is drawn, unless only the turned one keeps the
/// limits.
[[nodiscard]] LoomFit fit_on(const Repeat& repeat, const LoomLimits& loom);

/// For search(). Throws Error if the structure itself is past the limits.
[[nodiscard]] PatternLimits limits_of(const LoomLimits& loom);

} // namespace ayaori
