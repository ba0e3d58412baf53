#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pg/ownership.hpp>
#include <ayaori/patterns/detail/pg/panel.hpp>
#include <ayaori/patterns/detail/pg/tile_colours.hpp>

#include <algorithm>
#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

Repeat signs_of(GlideType type) {
    return Repeat(Grid({2, 1}, {0, 1}), Squares{type, 1}.lattice().shift());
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
    switch (colouring) {
    case TileColouring::tiles:
        return {colours_for(tiling).tiles, tiling.depth};
    case TileColouring::sign:
        return {signs_of(substitution.type()), tiling.depth};
    case TileColouring::plain:
        return {painted(signs_of(substitution.type()).lattice(), [](Offset) { return 0; }), tiling.depth};
    case TileColouring::parts:
        break;
    }
    limits::colours.enforce(std::ssize(substitution.cells()), "Each part needs one: use `colouring tiles` or sign.");
    return {painted(substitution.squares().lattice(), [&](Offset cell) { return substitution.part_of(cell); }),
            tiling.depth - 1};
}

Repeat woven(const Repeat& colours, TileFill fill, std::int64_t side) {
    const std::int64_t shades = std::max(2, colours.block().states());
    constexpr std::int64_t most_shades = 7;
    if (shades > most_shades) {
        throw Error(fmt::format(
            "A weave has at most {} shades, and this colouring has {} colours. Use `colouring tiles` or sign.",
            most_shades, shades));
    }
    // A weave as wide as the generator fits the panel, which then does not grow.
    const auto twill = side > shades && side <= most_shades ? side : shades + 1;
    const std::int64_t ends = fill == TileFill::twill ? twill : shades < 5 ? 5 : 8;
    const std::int64_t move = fill == TileFill::twill ? 1 : ends == 5 ? 2 : 3;
    const auto phase = [&](Offset cell) { return mod(cell.x + move * cell.y, ends); };
    const Lattice& plain = colours.lattice();
    const Offset across{plain.width(), 0};
    const Offset down{plain.shift(), plain.rows()};
    for (std::int64_t i = ends;; ++i) {
        if (const Offset step = i / ends * down + i % ends * across; phase(step) == 0) {
            const Lattice both(plain.width() * (ends / std::gcd(ends, plain.width())), step.x, step.y);
            limits::grid.enforce(both.width(), both.rows(), "The weave makes the panel larger: lower `depth`.");
            return painted(
                both, [&](Offset cell) { return phase(cell) <= colours[cell] * (ends - 2) / (shades - 1) ? 1 : 0; });
        }
    }
}

Repeat mirrored_parts(const Tiling& tiling, std::int64_t part_depth) {
    const Substitution& substitution = tiling.substitution;
    const Repeat tiles = substitution.applied(signs_of(substitution.type()), tiling.depth - part_depth);
    const Repeat parts = painted(tiles.lattice(), [&](Offset part) {
        return tiles.block()[part] ^ (substitution.squares().is_minus(part) ? 1 : 0);
    });
    return substitution.applied(parts, part_depth);
}

Repeat outlines_between(const Tiling& tiling) {
    const Ownership ownership(tiling);
    const Squares squares = tiling.squares();
    // The line lies in the earlier of two tiles, by an order that the glide keeps: along its axis, then across.
    const auto order = [&](Offset tile) {
        const Offset turned = squares.type == GlideType::d ? Offset{tile.x + tile.y, tile.x - tile.y} : tile;
        return std::pair(turned.x, squares.is_minus(tile) ? -turned.y : turned.y);
    };
    return painted(squares.lattice(), [&](Offset cell) {
        const auto own = order(ownership.tile_at(cell));
        return std::ranges::any_of(edge_steps,
                                   [&](Offset step) { return own < order(ownership.tile_at(cell + step)); });
    });
}

Repeat motif_in_tiles(const Tiling& tiling, const Grid& motif) {
    const auto figure = figure_of(motif);
    const Mask tile = tiling.tile();
    const auto place = best_place(tile.grid, figure, motif.size());
    if (!place) {
        throw Error(fmt::format("The motif of {} cells does not fit inside a tile of {} at depth {}. "
                                "Raise `depth`, or use a smaller motif.",
                                to_string(motif.size()), counted(tiling.squares().side * tiling.squares().side, "cell"),
                                tiling.depth));
    }
    const Lattice lattice = tiling.squares().lattice();
    Grid block({lattice.width(), lattice.rows()});
    for (const Offset cell : figure) {
        for (const Offset square : {Offset{0, 0}, Offset{1, 0}}) {
            block[lattice.reduce(tiling.moved(tile.top_left + *place + cell, square))] = motif[cell];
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
