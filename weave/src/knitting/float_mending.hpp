#pragma once

#include <ayaori/weave/detail/knitting/strands.hpp>

#include <cstdint>

namespace ayaori {

struct MendedFace {
    Grid face;
    std::int64_t stitches = 0;
    /// False if the search round a join was cut short, so that fewer might do.
    bool least = true;
};

/// `face` with the fewest stitches changed so that no float is over `max_float`, which is 2 at least. A row keeps its
/// yarns, and the new stitches are staggered from row to row. Throws Error if a row cannot be mended.
[[nodiscard]] MendedFace with_floats_broken(Grid face, RowEnds ends, std::int64_t max_float);

} // namespace ayaori
