#pragma once

#include <ayaori/patterns/detail/tiling/substitution.hpp>

#include <functional>

namespace ayaori {

struct TileColours {
    /// A cell for each tile. Its lattice keeps the kinds.
    Repeat tiles;
    /// Whether it is shown that no colouring of the plane has fewer colours. The search is bounded, so it may not be.
    bool fewest;
};

/// Tiles that share an edge differ: with the fewest colours, and then on the smallest upright panel.
[[nodiscard]] TileColours colours_for(const Tiling& tiling);

struct Counterchange {
    /// A cell for each tile. Its lattice keeps the kinds.
    Repeat tiles;
    /// The share of a tile's outline that has the other colour beyond it. It is 1 only if every tile stands apart.
    double apart;
};

/// Two colours that each symmetry of the layout keeps or swaps, so that figure and ground have one shape. Of all such
/// colourings it is the one that shows most of the tiles' outlines.
[[nodiscard]] Counterchange counterchange_for(const Tiling& tiling);

/// A cell for each tile, with the state that `state_at` gives it. That has to repeat every eight tiles each way.
[[nodiscard]] Repeat tiles_coloured(const SquareLayout& layout, const std::function<int(Offset)>& state_at);

} // namespace ayaori
