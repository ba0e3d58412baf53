#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>

/// New generators.
namespace ayaori {

/// From the square round the origin by the paper's move: a cell is added outside, and the cell of its class is taken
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
