#pragma once

#include <ayaori/weave/drawdown.hpp>

namespace ayaori {

/// What is found in cloth whose every second end and pick should weave one layer.
struct DoubleCloth {
    /// The crossings within a layer that are not plain weave.
    std::int64_t breaks = 0;
    /// The pairs of neighbouring squares of two ends by two picks between which the layers change places.
    std::int64_t joins = 0;
    /// The side of the largest square with no join, in threads.
    std::int64_t pocket = 0;
};

/// Looks at `size` threads from `first`, where an end and a pick of the same layer cross.
[[nodiscard]] DoubleCloth double_cloth_in(const Drawdown& cloth, Offset first, Size size);

} // namespace ayaori
