#pragma once

#include <ayaori/core/pattern_limits.hpp>
#include <ayaori/weave/knit_machines.hpp>

#include <cstdint>
#include <optional>

namespace ayaori {

/// What a search's results have to be knitted in. The limits are 5 and 4 unless given.
struct KnitLimits {
    KnitStructure structure = KnitStructure::fairisle;
    std::optional<std::int64_t> max_float;
    std::optional<std::int64_t> max_held;
};

/// For search(): the structure's rule, across the joins of the repeat.
[[nodiscard]] PatternLimits knit_limits_of(const KnitLimits& limits);

} // namespace ayaori
