#pragma once

#include <ayaori/weave/weavability.hpp>

#include <vector>

/// The oracles for cloth: the definitions, written as they are said, on a whole rectangle of 0s and 1s.
namespace ayaori::test {

/// Ends are threads 0 to width - 1, and picks follow. Element [a][b] is whether lifting a takes b along.
std::vector<std::vector<bool>> carried_along(const Grid& drawdown);

Weavability plain_weavability(const Grid& drawdown);

/// The longest weft float of a cloth with selvedges, across which none runs.
std::int64_t longest_within(const Grid& drawdown);

} // namespace ayaori::test
