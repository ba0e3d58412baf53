#include "tiling/views.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

std::int64_t gap_of(const Tiling& tiling) {
    return std::max<std::int64_t>(1, tiling.squares().side() / 4);
}

/// What brings the tile of an earlier step to the last one's size.
double scale_of(const Tiling& step, const Tiling& last) {
    return std::sqrt(static_cast<double>(last.squares().area()) / static_cast<double>(step.squares().area()));
}

Size scaled(Size size, double scale) {
    return {static_cast<std::int64_t>(scale * static_cast<double>(size.width)),
            static_cast<std::int64_t>(scale * static_cast<double>(size.height))};
}

} // namespace

Mask single_tile(const Tiling& tiling, TileColouring colouring) {
    const Substitution& substitution = tiling.substitution;
    const bool divided =
        colouring == TileColouring::sign || colouring == TileColouring::parts || colouring == TileColouring::turns;
    if (tiling.depth == 0 || !divided) {
        return tiling.tile();
    }
    if (colouring == TileColouring::parts) {
        limits::colours.enforce(std::ssize(substitution.cells()) + 1,
                                "Each part needs one: use `colouring tiles` or sign.");
    }
    Mask parts = mask_of(substitution.cells());
    for (const Offset cell : substitution.cells()) {
        const int state = colouring == TileColouring::parts   ? substitution.part_of(cell)
                          : colouring == TileColouring::turns ? substitution.layout().kind_at(cell)
                                                              : static_cast<int>(substitution.layout().is_minus(cell));
        parts.grid[cell - parts.top_left] = static_cast<State>(1 + state);
    }
    return substitution.applied(std::move(parts), tiling.depth - 1);
}

Size steps_size(const Tiling& tiling) {
    const auto gap = gap_of(tiling);
    Size size{gap, 0};
    for (Tiling step{tiling.substitution, 0}; step.depth <= tiling.depth; ++step.depth) {
        const Size tile = scaled(step.tile_frame().size, scale_of(step, tiling));
        size = {size.width + tile.width + gap, std::max(size.height, tile.height + 2 * gap)};
    }
    return size;
}

Grid steps_of(const Tiling& tiling, TileColouring colouring) {
    Grid steps(steps_size(tiling));
    auto left = gap_of(tiling);
    for (Tiling step{tiling.substitution, 0}; step.depth <= tiling.depth; ++step.depth) {
        const double scale = scale_of(step, tiling);
        const Mask tile = single_tile(step, colouring == TileColouring::tiles ? TileColouring::sign : colouring);
        const Size size = scaled(tile.grid.size(), scale);
        const Offset corner{left, (steps.height() - size.height) / 2};
        for (std::int64_t y = 0; y < size.height; ++y) {
            for (std::int64_t x = 0; x < size.width; ++x) {
                steps[corner + Offset{x, y}] = tile.grid[{static_cast<std::int64_t>(static_cast<double>(x) / scale),
                                                          static_cast<std::int64_t>(static_cast<double>(y) / scale)}];
            }
        }
        left += size.width + gap_of(tiling);
    }
    return steps;
}

} // namespace ayaori
