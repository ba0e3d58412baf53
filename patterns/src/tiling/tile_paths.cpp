#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/tiling/tile_paths.hpp>

#include <algorithm>

namespace ayaori {
namespace {

constexpr std::string_view way_out = "Lower `depth` or `size`, or write a PNG.";

class Tracer {
public:
    explicit Tracer(const Tiling& tiling)
        : squares_(tiling.squares()), tile_(tiling.tile()), outlines_(outlines_of(tile_.grid)) {}

    [[nodiscard]] std::vector<Outline> outlines(Offset tile) const {
        // A turn takes a cell's top left corner to another of its corners.
        const Offset turned = squares_.layout().turn_at(tile)({1, 1});
        const Offset nudge{(1 - turned.x) / 2, (1 - turned.y) / 2};
        auto moved = outlines_;
        for (Outline& outline : moved) {
            for (Offset& corner : outline) {
                corner = squares_.child(tile, tile_.top_left + corner) + nudge;
            }
        }
        return moved;
    }

    /// A cell that `tile` is sure to hold.
    [[nodiscard]] Offset cell_in(Offset tile) const {
        const auto row = tile_.grid.row(0);
        return squares_.child(tile, tile_.top_left + Offset{std::ranges::find(row, 1) - row.begin(), 0});
    }

private:
    Squares squares_;
    Mask tile_;
    std::vector<Outline> outlines_;
};

/// Goes up from the cells a step at a time, so that each step has a fraction of the squares of the last.
std::vector<Offset> tiles_over(const Tiling& tiling, Offset corner, Size size) {
    Mask squares{corner, Grid(size, 1)};
    std::vector<Offset> found;
    for (std::int64_t step = 0; step <= tiling.depth; ++step) {
        found.clear();
        for (std::int64_t i = 0; i < squares.grid.area(); ++i) {
            const Offset square = squares.top_left + Offset{i % squares.grid.width(), i / squares.grid.width()};
            if (squares.grid.cells()[i] != 0) {
                const Offset above = step < tiling.depth ? tiling.substitution.parent_of(square) : square;
                if (found.empty() || found.back() != above) {
                    found.push_back(above);
                }
            }
        }
        squares = mask_of(found);
    }
    return found;
}

} // namespace

Drawing traced_panel(const Tiling& tiling, const Pattern& pattern, Offset corner, bool flat, double cell) {
    limits::vector_cells.enforce(pattern.size.width, pattern.size.height, way_out);
    const auto tiles = tiles_over(tiling, corner, pattern.size);
    limits::traced_tiles.enforce(std::ssize(tiles), "Raise `depth`, lower `size`, or write a PNG.");
    Drawing drawing{cell * to_point(pattern.size)};
    if (!flat) {
        drawing.add(Swatch{{}, cell, pattern.grid(), pattern.palette});
    }
    const Tracer tracer(tiling);
    for (const Offset tile : tiles) {
        const Colour colour = pattern.palette[pattern.repeat[tracer.cell_in(tile) - corner]];
        drawing.add(Shape{placed(tracer.outlines(tile), -cell * to_point(corner), cell),
                          flat ? std::optional(colour) : std::nullopt, Pen{ink::text, 0.15 * cell}});
    }
    return drawing;
}

Drawing traced_tiles(const Tiling& tiling, Size tiles, std::optional<Colour> fill, double cell) {
    const auto side = tiling.squares().side();
    limits::traced_tiles.enforce(tiles.width, tiles.height, way_out);
    limits::vector_cells.enforce(side * tiles.width, side * tiles.height, way_out);
    const Tracer tracer(tiling);
    std::vector<std::vector<Outline>> paths;
    Offset low = tracer.cell_in({});
    Offset high = low;
    for (std::int64_t i = 0; i < tiles.width * tiles.height; ++i) {
        for (const Outline& outline : paths.emplace_back(tracer.outlines({i % tiles.width, i / tiles.width}))) {
            for (const Offset corner : outline) {
                low = {std::min(low.x, corner.x - 1), std::min(low.y, corner.y - 1)};
                high = {std::max(high.x, corner.x + 1), std::max(high.y, corner.y + 1)};
            }
        }
    }
    Drawing drawing{cell * to_point(high - low)};
    for (const auto& outlines : paths) {
        drawing.add(Shape{placed(outlines, -cell * to_point(low), cell), fill,
                          fill ? Pen{ink::text, 0.15 * cell} : Pen{{255, 0, 0}, 0.025}});
    }
    return drawing;
}

} // namespace ayaori
