#pragma once

#include <ayaori/patterns/detail/search/pool.hpp>

namespace ayaori {

/// Up to `count` of `finds`, which come best first, and stay so. Each is chosen for its score, less its likeness to
/// those already chosen. No two are alike.
[[nodiscard]] std::vector<Find> varied(const std::vector<Find>& finds, std::int64_t count);

/// How alike two planes look, from 0 to 1: the share of their 4 x 4 patches that they have in common, whichever way up
/// and in either colour.
[[nodiscard]] double resemblance(const Repeat& a, const Repeat& b);

} // namespace ayaori
