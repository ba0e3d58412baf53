#pragma once

#include <cstdint>

/// How knitted yarn takes the light.
namespace ayaori {

/// Its height is below 0 where there is no yarn.
struct Surface {
    double height = -1;
    double light = 0;
    double sheen = 0;
};

/// One leg of a V, at (`u`, `v`) from the middle of its stitch, in stitch widths and row heights.
/// It is a plump spindle that rises out of the V below and dives at the top. `side` is -1 for the left leg.
[[nodiscard]] Surface leg(double u, double v, int side, std::uint64_t seed);

/// A length of yarn that comes up at -1 `along` it and dives at 1, and is 2 `across`.
[[nodiscard]] Surface bar(double along, double across, std::uint64_t seed);

} // namespace ayaori
