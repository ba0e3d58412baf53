#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/panel.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Of a few directions, the one along which `cells` are most spread out.
Offset longest_way(const std::vector<Offset>& cells) {
    constexpr std::array<Offset, 8> ways{{{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 1}, {1, 2}, {2, -1}, {1, -2}}};
    return std::ranges::max(ways, {}, [&](Offset way) {
        double sum = 0;
        double squares = 0;
        for (const Offset cell : cells) {
            const auto along = static_cast<double>(dot(cell, way));
            sum += along;
            squares += along * along;
        }
        return (squares * static_cast<double>(cells.size()) - sum * sum) / static_cast<double>(dot(way, way));
    });
}

/// The plane on `lattice` whose cells are `state_at(cell)`.
template <class StateAt>
Repeat painted(const Lattice& lattice, StateAt state_at) {
    Grid block({lattice.width(), lattice.rows()});
    for (std::int64_t y = 0; y < block.height(); ++y) {
        for (std::int64_t x = 0; x < block.width(); ++x) {
            block[{x, y}] = static_cast<State>(state_at(Offset{x, y}));
        }
    }
    return Repeat(std::move(block), lattice.shift());
}

/// For each cell of the tile, the steps to the nearest cell outside it, counting diagonal ones; at most 255.
Grid depths_inside(Grid tile) {
    for (const std::int64_t way : {1, -1}) {
        for (std::int64_t i = 0; i < tile.area(); ++i) {
            const auto at = way > 0 ? i : tile.area() - 1 - i;
            const Offset cell{at % tile.width(), at / tile.width()};
            int depth = way > 0 ? 255 * tile[cell] : tile[cell];
            for (const Offset step : {Offset{-1, 0}, {-1, -1}, {0, -1}, {1, -1}}) {
                depth = std::min(depth, 1 + (tile.contains(cell + way * step) ? tile[cell + way * step] : 0));
            }
            tile[cell] = static_cast<State>(depth);
        }
    }
    return tile;
}

/// Where the top left of a motif with these `figure` cells goes in `tile`, so that it keeps farthest from the edge.
std::optional<Offset> best_place(const Grid& tile, std::vector<Offset> figure, Size motif) {
    const Grid depths = depths_inside(tile);
    // The outermost cells are the likeliest to fail, so they are tried first.
    std::ranges::stable_sort(figure, std::greater{}, [&](Offset cell) {
        const Offset away = 2 * cell - Offset{motif.width - 1, motif.height - 1};
        return dot(away, away);
    });
    // A large tile has room to spare, and is searched in strides.
    const auto stride = 1 + std::min(tile.width(), tile.height()) / 400;
    std::optional<Offset> best;
    std::pair<int, std::int64_t> most_room{1, 0};
    for (auto y = 1 - motif.height; y < tile.height(); y += stride) {
        for (auto x = 1 - motif.width; x < tile.width(); x += stride) {
            std::pair<int, std::int64_t> room{255, 0};
            for (auto cell = figure.begin(); cell != figure.end() && room.first >= most_room.first; ++cell) {
                const int depth = depths.contains(*cell + Offset{x, y}) ? depths[*cell + Offset{x, y}] : 0;
                room = {std::min(room.first, depth), room.second + depth};
            }
            if (room > most_room) {
                most_room = room;
                best = {x, y};
            }
            if (most_room.first == 255) {
                return best;
            }
        }
    }
    return best;
}

} // namespace

SquareColours square_colours_for(const Tiling& tiling, TileColouring colouring) {
    const Substitution& substitution = tiling.substitution;
    const SquareLayout& layout = tiling.layout();
    switch (colouring) {
    case TileColouring::tiles:
        return {colours_for(tiling).tiles};
    case TileColouring::counterchange:
        return {counterchange_for(tiling).tiles};
    case TileColouring::sign:
        return {tiles_coloured(layout, [&](Offset tile) { return layout.is_minus(tile) ? 1 : 0; })};
    case TileColouring::turns:
        return {tiles_coloured(layout, [&](Offset tile) { return layout.kind_at(tile); })};
    case TileColouring::chequer:
        return {tiles_coloured(layout, [](Offset tile) { return static_cast<int>(tile.x % 2 + 2 * (tile.y % 2)); })};
    case TileColouring::plain:
        return {tiles_coloured(layout, [](Offset) { return 0; })};
    case TileColouring::parts:
        break;
    }
    limits::colours.enforce(std::ssize(substitution.cells()), "Each part needs one: use `colouring tiles` or sign.");
    return {painted(substitution.squares().lattice(), [&](Offset cell) { return substitution.part_of(cell); }), 1};
}

SquareColours shaded(const Tiling& tiling, const Repeat& tiles, std::int64_t shades) {
    limits::colours.enforce(tiles.block().states(), shades, "Lower `shades`.");
    const Tiling parts{tiling.substitution, depth_for(tiling.substitution.squares(), static_cast<double>(shades))};
    if (parts.depth > tiling.depth) {
        throw Error(fmt::format("A tile has fewer cells than {} shades. Give `depth {}`, or lower `shades`.", shades,
                                parts.depth));
    }
    const Mask tile = parts.tile();
    auto cells = figure_of(tile.grid);
    std::ranges::stable_sort(cells, {}, [way = longest_way(cells)](Offset cell) { return dot(cell, way); });
    const Squares squares = parts.squares();
    const Lattice lattice = squares.in_cells(tiles.lattice());
    Grid block({lattice.width(), lattice.rows()});
    for (std::int64_t i = 0; i < tiles.block().area(); ++i) {
        const Offset square{i % tiles.block().width(), i / tiles.block().width()};
        for (std::int64_t rank = 0; rank < squares.area(); ++rank) {
            block[lattice.reduce(squares.child(square, tile.top_left + cells[rank]))] =
                static_cast<State>(tiles[square] * shades + (2 * rank + 1) * shades / (2 * squares.area()));
        }
    }
    return {Repeat(std::move(block), lattice.shift()), parts.depth};
}

ShadedWeave::ShadedWeave(TileFill fill, int colours, const Squares& squares) : shades_(std::max(2, colours)) {
    constexpr std::int64_t most_shades = 7;
    if (shades_ > most_shades) {
        throw Error(fmt::format(
            "A weave has at most {} shades, and this colouring has {} colours. Use `colouring tiles` or sign.",
            most_shades, shades_));
    }
    // A weave as wide as the generator fits the panel, which then does not grow.
    const auto side = std::gcd(squares.factor().x, squares.factor().y);
    const auto twill = side > shades_ && side <= most_shades ? side : shades_ + 1;
    ends_ = fill == TileFill::twill ? twill : shades_ < 5 ? 5 : 8;
    move_ = fill == TileFill::twill ? 1 : ends_ == 5 ? 2 : 3;
}

std::int64_t ShadedWeave::phase(Offset cell) const {
    return mod(cell.x + move_ * cell.y, ends_);
}

State ShadedWeave::crossing(Offset cell, State colour) const {
    return phase(cell) <= colour * (ends_ - 2) / (shades_ - 1) ? 1 : 0;
}

Repeat ShadedWeave::over(const Repeat& colours) const {
    const Lattice& plain = colours.lattice();
    const Offset across{plain.width(), 0};
    const Offset down{plain.shift(), plain.rows()};
    for (std::int64_t i = ends_;; ++i) {
        if (const Offset step = i / ends_ * down + i % ends_ * across; phase(step) == 0) {
            const Lattice both(plain.width() * (ends_ / std::gcd(ends_, plain.width())), step.x, step.y);
            limits::grid.enforce(both.width(), both.rows(), "The weave makes the panel larger: lower `depth`.");
            return painted(both, [&](Offset cell) { return crossing(cell, colours[cell]); });
        }
    }
}

Grid ShadedWeave::over(Grid colours, Offset top_left) const {
    for (std::int64_t y = 0; y < colours.height(); ++y) {
        for (std::int64_t x = 0; x < colours.width(); ++x) {
            colours[{x, y}] = crossing(top_left + Offset{x, y}, colours[{x, y}]);
        }
    }
    return colours;
}

Grid outlines_in(const Ownership& ownership, const SquareLayout& layout, Window window) {
    // Each of two tiles sees the other from its own square, and the line lies in the one that sees it farther on.
    const bool slants = layout.name == "pg-diagonal";
    const auto seen = [&](Offset from, Offset tile) {
        const Offset step = layout.turn_at(from).inverse()(tile - from);
        return std::tuple(step.x + (slants ? step.y : 0), slants ? -step.y : step.y, tile.y - from.y, tile.x - from.x);
    };
    const auto holds_line = [&](Owner own, Owner other) {
        const Offset tile = tile_of(own);
        return own != other && seen(tile, tile_of(other, tile)) > seen(tile_of(other, tile), tile);
    };
    constexpr std::int64_t stretch = 4096;
    Grid lines(window.size);
    std::array<std::vector<Owner>, 3> rows;
    for (std::int64_t y = 0; y < lines.height(); ++y) {
        for (std::int64_t left = 0; left < lines.width(); left += stretch) {
            const auto count = std::min(stretch, lines.width() - left);
            for (std::int64_t i = 0; i < 3; ++i) {
                rows[i].resize(count + 2);
                ownership.read_row(window.top_left + Offset{left - 1, y + i - 1}, rows[i]);
            }
            for (std::int64_t x = 1; x <= count; ++x) {
                const Owner own = rows[1][x];
                lines[{left + x - 1, y}] = holds_line(own, rows[0][x]) || holds_line(own, rows[2][x]) ||
                                                   holds_line(own, rows[1][x - 1]) || holds_line(own, rows[1][x + 1])
                                               ? 1
                                               : 0;
            }
        }
    }
    return lines;
}

Repeat outlines_between(const Tiling& tiling) {
    const Lattice lattice = tiling.squares().lattice();
    return Repeat(outlines_in(Ownership(tiling), tiling.layout(), {{}, {lattice.width(), lattice.rows()}}),
                  lattice.shift());
}

Repeat motif_in_tiles(const Tiling& tiling, const Grid& motif) {
    const auto figure = figure_of(motif);
    const Mask tile = tiling.tile();
    const auto place = best_place(tile.grid, figure, motif.size());
    if (!place) {
        throw Error(fmt::format("The motif of {} cells does not fit inside a tile of {} at depth {}. "
                                "Raise `depth`, or use a smaller motif.",
                                to_string(motif.size()), counted(tiling.squares().area(), "cell"), tiling.depth));
    }
    const Squares squares = tiling.squares();
    const Lattice& lattice = squares.lattice();
    Grid block({lattice.width(), lattice.rows()});
    for (const Offset cell : figure) {
        for (const Offset square : tiling.layout().firsts()) {
            block[lattice.reduce(squares.child(square, tile.top_left + *place + cell))] = motif[cell];
        }
    }
    return Repeat(std::move(block), lattice.shift());
}

Repeat inked(const Repeat& below, const Repeat& ink, int first) {
    limits::colours.enforce(first + ink.block().states() - 1, "Use a motif with fewer colours.");
    Grid block = below.block();
    std::vector<State> marks(block.width());
    for (std::int64_t y = 0; y < block.height(); ++y) {
        ink.read_row({0, y}, marks);
        std::ranges::transform(marks, block.row(y), block.row(y).begin(), [first](State mark, State cell) {
            return mark == 0 ? cell : static_cast<State>(first + mark - 1);
        });
    }
    return Repeat(std::move(block), below.lattice().shift());
}

} // namespace ayaori
