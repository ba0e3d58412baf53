#pragma once

#include "ink/plate.hpp"

namespace ayaori {

/// What a shoot may end in, besides a leaf.
enum class Bloom { none, rose, peony, daisy, star, tulip, bud, berries, grapes, acorns, lemon, apple, olives, tendril };

/// It fills about a disc of `radius`. Its stalk comes in along `way`.
struct PosedBloom {
    Bloom kind;
    Point centre;
    Point way;
    double radius;
    std::uint64_t seed;
};

/// How far the centre of a bloom is past the end of its stalk, in radii.
[[nodiscard]] double overhang_of(Bloom kind);

/// Those from `rose` to `bud`.
void draw_flower(Plate& plate, const PosedBloom& flower);
/// Any kind.
void draw_bloom(Plate& plate, const PosedBloom& bloom);

} // namespace ayaori
