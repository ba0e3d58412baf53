#pragma once

#include <ayaori/core/pattern_limits.hpp>
#include <ayaori/weave/cloth.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// What a search's results have to be woven on.
struct LoomLimits {
    /// One of weave_structures(), of the kind `direct` or `blocks`. Without it they are direct, but a loom of four or
    /// five shafts also gets overshot, shadow weave and huck.
    std::optional<std::string> structure;
    std::optional<std::int64_t> shafts;
    /// With shafts or treadles, it is `usual_max_float` unless given.
    std::optional<std::int64_t> max_float;
    /// With one foot.
    std::optional<std::int64_t> treadles;
    /// With shafts or treadles, a shuttle may not go back through the same shed unless this is set.
    bool repeated_sheds = false;
};

[[nodiscard]] inline bool mixes_structures(const LoomLimits& loom) {
    return !loom.structure && (loom.shafts == 4 || loom.shafts == 5);
}

struct LoomFit {
    Weavability cloth;
    /// By a quarter turn clockwise, as plan_weave() turns a pattern.
    bool turned = false;
    /// A shuttle goes back through the shed that it has just left.
    bool repeats_a_shed = false;
};

/// `repeat`, which is in two colours, as cloth in the structure: as it is drawn, unless only the turned one keeps the
/// limits.
[[nodiscard]] LoomFit fit_on(const Repeat& repeat, const LoomLimits& loom);

/// Up to `most` threads of that cloth, in the yarns of `palette`.
[[nodiscard]] Cloth cloth_on(const Repeat& repeat, const LoomLimits& loom, const Palette& palette, Size most);

/// For search(). Throws Error if the structure itself is past the limits.
[[nodiscard]] PatternLimits limits_of(const LoomLimits& loom);

} // namespace ayaori
