#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>

namespace ayaori {

struct TileColours {
    /// A cell for each tile. Its lattice keeps the signs.
    Repeat tiles;
    /// Whether it is shown that no colouring of the plane has fewer colours. The search is bounded, so it may not be.
    bool fewest;
};

/// Tiles that share an edge differ: with the fewest colours, and then on the smallest upright panel.
[[nodiscard]] TileColours colours_for(const Tiling& tiling);

} // namespace ayaori
