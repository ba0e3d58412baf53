#include "pg/views.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>

namespace ayaori {
namespace {

std::int64_t gap_of(const Tiling& tiling) {
    return std::max<std::int64_t>(1, tiling.squares().side / 4);
}

} // namespace

Mask single_tile(const Tiling& tiling, TileColouring colouring) {
    const Substitution& substitution = tiling.substitution;
    if (tiling.depth == 0 || colouring == TileColouring::tiles || colouring == TileColouring::plain) {
        return tiling.tile();
    }
    if (colouring == TileColouring::parts) {
        limits::colours.enforce(std::ssize(substitution.cells()) + 1,
                                "Each part needs one: use `colouring tiles` or sign.");
    }
    Mask parts = mask_of(substitution.cells());
    for (const Offset cell : substitution.cells()) {
        const int sign = substitution.squares().is_minus(cell) ? 1 : 0;
        parts.grid[cell - parts.top_left] =
            static_cast<State>(1 + (colouring == TileColouring::sign ? sign : substitution.part_of(cell)));
    }
    return substitution.applied(std::move(parts), tiling.depth - 1);
}

Size steps_size(const Tiling& tiling) {
    const auto gap = gap_of(tiling);
    Size size{gap, 0};
    for (Tiling step{tiling.substitution, 0}; step.depth <= tiling.depth; ++step.depth) {
        const auto scale = tiling.squares().side / step.squares().side;
        size = {size.width + scale * step.tile_size().width + gap,
                std::max(size.height, scale * step.tile_size().height + 2 * gap)};
    }
    return size;
}

Grid steps_of(const Tiling& tiling, TileColouring colouring) {
    Grid steps(steps_size(tiling));
    auto left = gap_of(tiling);
    for (Tiling step{tiling.substitution, 0}; step.depth <= tiling.depth; ++step.depth) {
        const auto scale = tiling.squares().side / step.squares().side;
        const Mask tile = single_tile(step, colouring == TileColouring::tiles ? TileColouring::sign : colouring);
        const Size size{scale * tile.grid.width(), scale * tile.grid.height()};
        const Offset corner{left, (steps.height() - size.height) / 2};
        for (std::int64_t y = 0; y < size.height; ++y) {
            for (std::int64_t x = 0; x < size.width; ++x) {
                steps[corner + Offset{x, y}] = tile.grid[{x / scale, y / scale}];
            }
        }
        left += size.width + gap_of(tiling);
    }
    return steps;
}

} // namespace ayaori
