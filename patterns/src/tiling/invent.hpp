#pragma once

#include <ayaori/patterns/detail/tiling/substitution.hpp>

#include <functional>

/// New generators.
namespace ayaori {

/// Takes each of `seeds` whose class is still free, and then always the best such neighbour. The tiles fill the plane,
/// so there is one until every class is taken.
[[nodiscard]] std::vector<Offset> grown(const Squares& squares, const std::vector<Offset>& seeds,
                                        const std::function<double(Offset)>& merit);

/// A generator that keeps as many of `cells` as it can.
[[nodiscard]] Substitution mended(const Squares& squares, std::vector<Offset> cells);

/// From the most compact generator by the paper's move: a cell is added outside, and the cell of its class is taken
/// away. Only moves that keep the tile in one piece, at every depth, are made.
[[nodiscard]] Substitution random_generator(const Squares& squares, std::uint64_t seed);

struct Likeness {
    Substitution substitution;
    /// The share of its cells that lie on the silhouette, scaled to the same area.
    double overlap;
};

/// A connected generator that is close to the cells of `silhouette` that are not ground, which stays upright.
/// Throws Error if there are none.
[[nodiscard]] Likeness generator_like(const Grid& silhouette, const Squares& squares);

} // namespace ayaori
