#pragma once

#include <ayaori/patterns/detail/tiling/substitution.hpp>

/// Which tiles touch, found from the generator alone: two tiles touch if two of their parts do.
namespace ayaori {

/// A tile that shares an edge with tile (0, 0). The layout's moved() gives those of any other tile.
struct Neighbour {
    Offset tile;
    /// Of the outline of tile (0, 0).
    double share;
};

[[nodiscard]] std::vector<Neighbour> neighbours_of(const Tiling& tiling);

/// Whether the tile is one piece, joined by edges, at every depth that a grid can hold.
[[nodiscard]] bool stays_whole(const Substitution& substitution);

} // namespace ayaori
