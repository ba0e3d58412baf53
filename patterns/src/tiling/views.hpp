#pragma once

#include <ayaori/patterns/detail/tiling/panel.hpp>

/// One tile on a plain ground.
namespace ayaori {

/// `parts`, `turns` and `sign` tell its sub-tiles apart, from 1. Otherwise it is all 1.
[[nodiscard]] Mask single_tile(const Tiling& tiling, TileColouring colouring);

/// The tile at each depth from 0, side by side and enlarged to one size. Here `tiles` is taken as `sign`.
[[nodiscard]] Grid steps_of(const Tiling& tiling, TileColouring colouring);
/// The size of that grid, found without making it.
[[nodiscard]] Size steps_size(const Tiling& tiling);

} // namespace ayaori
