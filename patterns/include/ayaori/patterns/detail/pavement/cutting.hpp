#pragma once

#include <ayaori/patterns/detail/pavement/packing.hpp>

namespace ayaori {

/// Convex, with its corners clockwise. On a torus it may reach past the edges.
using Quad = std::array<Point, 4>;

struct Stone {
    Point middle;
    double size;
    Quad corners;
};

struct Paving {
    std::vector<Stone> stones;
    /// Measured on the finished stones: their share of the road, the share that two of them cover, and the places where
    /// a pebble half a stone across would fit between them.
    double coverage = 0;
    double overlap = 0;
    std::int64_t holes = 0;
};

/// Grows a four-sided stone on each particle until it is a joint from its neighbours and the kerb, and sets small ones
/// in the gaps. `joint` is a share of a stone.
[[nodiscard]] Paving cut_stones(const std::vector<Particle>& particles, const Road& road, const Field& field,
                                double largest, double joint, const Work& work);

/// Cuts a stone to each of `places`, less the joint. Where one does not fit, it is grown as above.
[[nodiscard]] Paving cut_stones(const std::vector<Quad>& places, const Road& road, const Field& field, double stone,
                                double joint, const Work& work);

} // namespace ayaori
