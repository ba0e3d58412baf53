#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>

/// Which tiles touch, found from the generator alone: two tiles touch if two of their parts do.
namespace ayaori {

/// The steps to the tiles that share an edge with a plus tile, and with a minus tile.
using Neighbours = std::array<std::vector<Offset>, 2>;

[[nodiscard]] Neighbours neighbours_of(const Tiling& tiling);

/// Whether the tile is one piece, joined by edges, at every depth that a grid can hold.
[[nodiscard]] bool stays_whole(const Substitution& substitution);

} // namespace ayaori
