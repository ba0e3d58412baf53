#pragma once

#include <vector>

namespace ayaori {

struct HittingSet {
    std::vector<int> items;
    /// None is smaller.
    bool proved = true;
};

/// Few of the items below `count`, with one at least from each of `sets`. Steps are counted and not timed, so every
/// machine finds the same.
[[nodiscard]] HittingSet smallest_hitting_set(std::vector<std::vector<int>> sets, int count);

} // namespace ayaori
