#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/patterns/detail/tiling/substitution.hpp>

/// Tiles as vectors, one closed path each. A drawing's unit here is `cell` to a cell's side.
namespace ayaori {

/// `pattern` from the cell `corner` of the tiling on, with every tile that reaches into it traced whole.
/// If `flat`, each tile has one colour, which fills its path; otherwise the cells are drawn under the paths.
[[nodiscard]] Drawing traced_panel(const Tiling& tiling, const Pattern& pattern, Offset corner, bool flat, double cell);

/// So many whole `tiles` across and down, on a page that holds them. Without `fill` they are a cutter's hairlines.
[[nodiscard]] Drawing traced_tiles(const Tiling& tiling, Size tiles, std::optional<Colour> fill, double cell);

} // namespace ayaori
