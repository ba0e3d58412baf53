#pragma once

#include <ayaori/patterns/detail/pg/panel.hpp>

/// One tile on a plain ground.
namespace ayaori {

/// `parts` numbers its sub-tiles from 1, and `sign` gives the plus ones 1 and the minus ones 2. Otherwise it is all 1.
[[nodiscard]] Mask single_tile(const Tiling& tiling, TileColouring colouring);

/// The tile at each depth from 0, side by side and enlarged to one size. Here `tiles` is taken as `sign`.
[[nodiscard]] Grid steps_of(const Tiling& tiling, TileColouring colouring);
/// The size of that grid, found without making it.
[[nodiscard]] Size steps_size(const Tiling& tiling);

} // namespace ayaori
