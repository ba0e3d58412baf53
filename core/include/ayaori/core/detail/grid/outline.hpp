#pragma once

#include <ayaori/core/grid.hpp>

#include <array>
#include <span>
#include <vector>

/// Patches of cells and their borders.
namespace ayaori {

/// To a cell's four neighbours, clockwise from the right.
inline constexpr std::array<Offset, 4> edge_steps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};

/// A patch of cells as the smallest grid round it: 1 on the patch, 0 elsewhere.
struct Mask {
    Offset top_left;
    Grid grid;
};

/// `cells` is not empty.
[[nodiscard]] Mask mask_of(std::span<const Offset> cells);

/// The cells that are not ground, in reading order.
[[nodiscard]] std::vector<Offset> figure_of(const Grid& grid);

/// `grid` with ground added: `before` on the left and at the top, `after` on the right and at the bottom.
[[nodiscard]] Grid framed(const Grid& grid, Offset before, Offset after);

/// The corners of a closed border. Corner (x, y) is the top left of cell (x, y).
using Outline = std::vector<Offset>;

/// The borders of the cells of `grid` that are not ground: clockwise round each piece, anticlockwise round a hole.
/// Cells that meet only at a corner are kept apart.
[[nodiscard]] std::vector<Outline> outlines_of(const Grid& grid);

} // namespace ayaori
