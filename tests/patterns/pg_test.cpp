#include "support/grids.hpp"
#include "support/laws.hpp"
#include "tiling/invent.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/ownership.hpp>
#include <ayaori/patterns/detail/tiling/shape.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>
#include <ayaori/patterns/detail/tiling/tile_paths.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cmath>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

using Cells = std::set<std::pair<std::int64_t, std::int64_t>>;

/// The table of the method, applied to one square.
Cells tile_by_definition(const Tiling& tiling, Offset square) {
    const auto n = tiling.substitution.squares().side();
    const GlideType type = *tiling.substitution.squares().type();
    Cells cells{{square.x, square.y}};
    for (std::int64_t step = 0; step < tiling.depth; ++step) {
        Cells next;
        for (const auto& [x, y] : cells) {
            const bool minus = mod(type == GlideType::d ? x + y : x, 2) == 1;
            for (const auto [i, j] : tiling.substitution.cells()) {
                next.emplace(n * x + (minus && type == GlideType::d ? j : i), n * y + (!minus                  ? j
                                                                                       : type == GlideType::p  ? 1 - j
                                                                                       : type == GlideType::pl ? -j
                                                                                                               : i));
            }
        }
        cells = next;
    }
    return cells;
}

std::int64_t pieces_by_flooding(Cells cells) {
    std::int64_t pieces = 0;
    for (; !cells.empty(); ++pieces) {
        for (std::vector open{Offset{cells.begin()->first, cells.begin()->second}}; !open.empty();) {
            const Offset cell = open.back();
            open.pop_back();
            if (cells.erase({cell.x, cell.y}) > 0) {
                std::ranges::transform(edge_steps, std::back_inserter(open), [&](Offset step) { return cell + step; });
            }
        }
    }
    return pieces;
}

/// Any cell of each class, so that it may be in pieces and need not hold the origin.
Tiling any_tiling() {
    const Squares squares{glide_types.at(any(0, 2)), 3 + 2 * any(0, 1)};
    std::vector<Offset> cells;
    for (std::int64_t i = 0; i < squares.side() * squares.side(); ++i) {
        const Offset square = any(0, 3) == 0 ? Offset{any(-1, 1), any(-1, 1)} : Offset{};
        cells.push_back(squares.child(square, {i % squares.side() - 1, i / squares.side() - 1}));
    }
    remark(std::string(name_of(*squares.type())) + " " + spell_shape(cells));
    return {{squares, cells}, any(1, squares.side() == 3 ? 3 : 2)};
}

TilingGenerator options_for(const Tiling& tiling, TileColouring colouring) {
    TilingGenerator options(TilingGenerator::Family::glides);
    options.fix(tiling);
    options.colouring = colouring;
    return options;
}

Substitution drawn(std::string_view shape, std::optional<GlideType> type, Diagnostics&& notes = {}) {
    return glide_substitution(parse_shape(shape), type, notes);
}

} // namespace

TEST_CASE("The nine-cell generators have their known counts") {
    const auto [type, all, connected] = GENERATE(
        table<GlideType, int, int>({{GlideType::p, 1179, 968}, {GlideType::pl, 1179, 993}, {GlideType::d, 1233, 971}}));
    const auto generators = connected_generators({type, 3});
    CHECK(std::ssize(generators) == all);
    CHECK(std::ranges::count_if(
              generators, [](const Substitution& each) { return Ownership({each, 3}).pieces() == 1; }) == connected);
    CHECK(std::ranges::all_of(
        generators, [](const Substitution& each) { return !stays_whole(each) || Ownership({each, 4}).pieces() == 1; }));
}

TEST_CASE("The sign panels have their known cells and groups") {
    const auto [type, shape, panel, group, colour_group] =
        GENERATE(table<GlideType, std::string, std::string, std::string, std::string>({
            {GlideType::p, "..##/#O##/.##./.#..", "000110 001111 000111", "p1", "pg"},
            {GlideType::pl, "..#./.#O#/###./##..", "001110 011100 011100", "pm", "pm"},
            {GlideType::d, "#.../#.../#O##/###.", "000110 000110 110111 110000 110000 111110", "p2", "pgg"},
        }));
    const Pattern pattern = options_for({drawn(shape, type), 1}, TileColouring::sign).generate().pattern;
    CHECK(text_of(pattern.grid()) == panel);
    CHECK(name_of(symmetry_of(pattern.repeat).group) == group);
    CHECK(name_of(symmetry_of(pattern.repeat).colour_group) == colour_group);
}

TEST_CASE("Tiles cover the plane once, have N^K cells and obey the glide") {
    for_all(150, [] {
        const Tiling tiling = any_tiling();
        const auto m = tiling.squares().side();
        const Ownership ownership(tiling);
        const Pattern signs = options_for(tiling, TileColouring::sign).generate().pattern;
        HOLDS(signs.size == Size{2 * m, tiling.substitution.squares().type() == GlideType::d ? 2 * m : m});
        Grid covered(signs.size);
        const Cells first = tile_by_definition(tiling, {});
        for (std::int64_t i = 0; i < covered.area() / (m * m); ++i) {
            const Offset square{i % 2, i / 2};
            const Cells tile = tile_by_definition(tiling, square);
            HOLDS(std::ssize(tile) == m * m);
            for (const auto& [x, y] : tile) {
                ++covered[{mod(x, covered.width()), mod(y, covered.height())}];
                HOLDS(tile_of(ownership[{x, y}]) == square &&
                      signs.repeat[{x, y}] == (tiling.layout().is_minus(square) ? 1 : 0));
            }
            HOLDS(std::ranges::all_of(first, [&](const auto& cell) {
                const Offset image = tiling.squares().child(square, {cell.first, cell.second});
                return tile.contains({image.x, image.y});
            }));
        }
        HOLDS(covered == Grid(signs.size, 1));
        HOLDS(ownership.gaps() == 0 && ownership.overlaps() == 0 && ownership.obeys(tiling.squares()));
        HOLDS(ownership.pieces() == pieces_by_flooding(first));
        HOLDS(ownership.cells_by_sign()[1] == std::ranges::count_if(first, [&](const auto& cell) {
                  return tiling.layout().is_minus({cell.first, cell.second});
              }));
        HOLDS(tiling.tile().grid.size() == tiling.tile_frame().size);
    });
    const Substitution ivy = tile_presets().at(4).substitution();
    CHECK_FALSE(Ownership({ivy, 3}).obeys(ivy.squares().repeated(2)));
}

TEST_CASE("Tiles that share an edge differ, in the fewest colours") {
    for_all(60, [] {
        const Tiling tiling{random_generator({glide_types.at(any(0, 2)), 3 + 2 * any(0, 1)}, any(0, 9999)), 2};
        const Pattern pattern = options_for(tiling, TileColouring::tiles).generate().pattern;
        const Ownership ownership(tiling);
        HOLDS(ownership.pieces() == 1);
        for (std::int64_t i = 0; i < pattern.size.width * pattern.size.height; ++i) {
            const Offset cell{i % pattern.size.width, i / pattern.size.width};
            for (const Offset step : edge_steps) {
                HOLDS((ownership[cell] == ownership[cell + step]) ==
                      (pattern.repeat[cell] == pattern.repeat[cell + step]));
            }
        }
        // Four neighbours make a chessboard. Six make a honeycomb, in which three tiles meet.
        const auto neighbours = neighbours_of(tiling).size();
        HOLDS(neighbours > 6 || pattern.repeat.block().colours() == std::int64_t(neighbours / 2));
    });
    CHECK(options_for({drawn("###/#O#/###", GlideType::d), 2}, TileColouring::tiles).generate().pattern.size ==
          Size{18, 18});
    CHECK(colours_for({drawn("###/#O#/###", GlideType::p), 1}).tiles.lattice().rectangle() == Size{2, 3});
}

TEST_CASE("Parts, outlines, fills and motifs keep the tiling's glide") {
    for_all(40, [] {
        const Tiling tiling{tile_presets().at(any(0, 11)).substitution(), 3};
        const Ownership ownership(tiling);
        TilingGenerator options = options_for(tiling, TileColouring::parts);
        const Repeat parts = options.generate().pattern.repeat;
        HOLDS(parts.block().census() == std::vector<std::int64_t>(9, 162));
        options.colouring = TileColouring::plain;
        options.outline = true;
        const Repeat lines = options.generate().pattern.repeat;
        options.outline = false;
        options.fill = TileFill::signs;
        const Repeat signs = options.generate().pattern.repeat;
        const Repeat motifs = motif_in_tiles(tiling, grid("12 30"));
        HOLDS(motifs.block().census() == std::vector<std::int64_t>{1452, 2, 2, 2});
        for (std::int64_t i = 0; i < parts.block().area(); ++i) {
            const Offset cell{i % 54, i / 54};
            for (const Repeat* plane : {&parts, &lines, &signs, &motifs}) {
                HOLDS((*plane)[cell] == (*plane)[tiling.squares().child({1, 0}, cell)]);
            }
            for (const Offset step : edge_steps) {
                const bool same_tile = ownership[cell] == ownership[cell + step];
                HOLDS(same_tile || lines[cell] + lines[cell + step] > 0);
                HOLDS(same_tile || motifs[cell] == 0 || motifs[cell + step] == 0);
            }
        }
        options.colouring = any(0, 1) == 0 ? TileColouring::tiles : TileColouring::sign;
        options.fill = any(0, 1) == 0 ? TileFill::twill : TileFill::satin;
        const auto weaving = weavability_of(options.generate().pattern.repeat);
        HOLDS(weaving->hangs_together && weaving->warp_float.value() <= 4 && weaving->weft_float.value() <= 4);
    });
    CHECK_THROWS_WITH(motif_in_tiles({tile_presets().front().substitution(), 1}, Grid({4, 4}, 1)),
                      Contains("Raise `depth`"));
}

TEST_CASE("Each preset is traced as one closed path a tile, in the tile's place and colour") {
    REQUIRE(tile_presets().size() == 12);
    for (const TilePreset& preset : tile_presets()) {
        CAPTURE(preset.name);
        const Tiling tiling{preset.substitution(), 3};
        CHECK(stays_whole(tiling.substitution));
        const Pattern pattern = options_for(tiling, TileColouring::tiles).generate().pattern;
        for (const auto& mark : traced_panel(tiling, pattern, {}, true, 1).marks) {
            const auto& shape = std::get<Shape>(mark);
            REQUIRE(shape.paths.size() == 1);
            const auto& path = shape.paths[0];
            double twice_the_area = 0;
            for (std::size_t i = 0; i < path.size(); ++i) {
                twice_the_area += path[i].x * path[(i + 1) % path.size()].y - path[i].y * path[(i + 1) % path.size()].x;
            }
            CHECK(std::abs(twice_the_area) == 2 * 729);
            const Point corner = std::ranges::min(path, {}, [](Point p) { return std::pair(p.y, p.x); });
            CHECK(shape.fill == pattern.palette[pattern.repeat[{std::lround(corner.x), std::lround(corner.y)}]]);
        }
    }
}

TEST_CASE("A silhouette gives a connected generator, which is the silhouette itself if that tiles") {
    for_all(25, [] {
        const Squares squares{glide_types.at(any(0, 2)), 3 + 2 * any(0, 2)};
        const Grid shape = mask_of(random_generator(squares, any(0, 999)).cells()).grid;
        HOLDS(mask_of(generator_like(shape, squares).substitution.cells()).grid == shape);
    });
    Grid disc({101, 101});
    for (std::int64_t i = 0; i < disc.area(); ++i) {
        disc.cells()[i] = std::hypot(i % 101 - 50, i / 101 - 50) < 45 ? 1 : 0;
    }
    const Likeness round = generator_like(disc, {GlideType::p, 15});
    // A square covers 91% of a disc of its own area, and a hexagon 96%.
    CHECK(round.overlap > 0.93);
    CHECK(Ownership({round.substitution, 1}).pieces() == 1);
}

TEST_CASE("A generator that cannot tile is refused with the reason") {
    CHECK_THROWS_WITH(drawn("####/#O##/####/####", GlideType::p), Contains("n is 4, and even") && Contains("9 or 25"));
    CHECK_THROWS_WITH(drawn("####/#O##/###.", GlideType::p), Contains("11 cells, which is not a square"));
    CHECK_THROWS_WITH(drawn("###./#O#./##../#...", GlideType::pl),
                      Contains("A (-1, -1) and B (-1, 2)") && Contains("\n    A##") && Contains("\n    B.."));
    CHECK_THROWS_WITH(drawn("O##/#O#/###", GlideType::p), Contains("second origin at row 2, column 2"));
    TilingGenerator deep(TilingGenerator::Family::glides);
    deep.depth = 9;
    CHECK_THROWS_WITH(deep.generate(), Contains("is 8."));
    Diagnostics notes;
    CHECK(mask_of(glide_substitution(parse_shape("..##/####/.##./.#.."), GlideType::p, notes).cells()).grid ==
          grid("0011 1111 0110 0100"));
    CHECK_THAT(notes.at(0).text, Contains("origin is taken at row 2"));
}
