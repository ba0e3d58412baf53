#include "support/grids.hpp"
#include "support/laws.hpp"
#include "tiling/invent.hpp"

#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>
#include <ayaori/patterns/generators.hpp>

#include <map>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

/// The rule as it is stated, with its own tables and in halves that are exact as doubles.
struct PlainRule {
    std::string layout;
    double a, b, tx, ty;
    std::vector<Offset> generator;

    explicit PlainRule(const Substitution& of)
        : layout(of.layout().name), a(double(of.squares().factor().x)), b(double(of.squares().factor().y)),
          tx(double(of.squares().twice_pivot().x) / 2), ty(double(of.squares().twice_pivot().y) / 2),
          generator(of.cells()) {}

    [[nodiscard]] Offset child(Offset c, Offset g) const {
        static const std::map<std::string, std::string> tables{{"p1", "e"},
                                                               {"p2", "eh/he"},
                                                               {"p2-rows", "eh"},
                                                               {"p4", "el/rh"},
                                                               {"pg", "ey"},
                                                               {"pg-diagonal", "ed/de"},
                                                               {"pgg", "ey/xh"},
                                                               {"pgg-turned", "ey/hx"},
                                                               {"pgg-diagonal", "edah/heda/ahed/dahe"},
                                                               {"pm", "ex"},
                                                               {"cm", "ey/ye"},
                                                               {"pmm", "ex/yh"},
                                                               {"pmg", "eh/yx"},
                                                               {"pmg-rows", "ehyx"},
                                                               {"cmm", "ehyx/yxeh"},
                                                               {"p4g", "elax/ydrh/axel/rhyd"}};
        static const std::map<char, std::array<int, 4>> matrices{
            {'e', {1, 0, 0, 1}},  {'r', {0, -1, 1, 0}}, {'h', {-1, 0, 0, -1}}, {'l', {0, 1, -1, 0}},
            {'x', {-1, 0, 0, 1}}, {'y', {1, 0, 0, -1}}, {'d', {0, 1, 1, 0}},   {'a', {0, -1, -1, 0}}};
        const auto rows = split(tables.at(layout), "/");
        const auto& o = matrices.at(rows[mod(c.y, std::ssize(rows))][mod(c.x, std::ssize(rows[0]))]);
        const double x = double(g.x) - tx;
        const double y = double(g.y) - ty;
        return {std::llround(a * double(c.x) - b * double(c.y) + tx + o[0] * x + o[1] * y),
                std::llround(b * double(c.x) + a * double(c.y) + ty + o[2] * x + o[3] * y)};
    }

    [[nodiscard]] std::vector<Offset> tile(Offset square, std::int64_t depth) const {
        std::vector cells{square};
        for (; depth > 0; --depth) {
            std::vector<Offset> next;
            for (const Offset c : cells) {
                std::ranges::transform(generator, std::back_inserter(next), [&](Offset g) { return child(c, g); });
            }
            cells = next;
        }
        return cells;
    }

    /// By trying every square that is near enough.
    [[nodiscard]] Offset parent(Offset cell) const {
        const Offset near{std::llround((a * double(cell.x) + b * double(cell.y)) / (a * a + b * b)),
                          std::llround((a * double(cell.y) - b * double(cell.x)) / (a * a + b * b))};
        for (std::int64_t i = 0;; ++i) {
            const Offset c = near + Offset{(i % 25 + 12) % 25 - 12, (i / 25 % 2 == 0 ? 1 : -1) * ((i / 25 + 1) / 2)};
            if (std::ranges::any_of(generator, [&](Offset g) { return child(c, g) == cell; })) {
                return c;
            }
        }
    }
};

std::int64_t count_of_pieces(const std::vector<Offset>& cells) {
    Grid left = mask_of(cells).grid;
    std::int64_t count = 0;
    for (const Offset start : figure_of(left)) {
        count += left[start];
        for (std::vector open{start}; !open.empty();) {
            const Offset cell = open.back();
            open.pop_back();
            if (left.contains(cell) && std::exchange(left[cell], 0) != 0) {
                std::ranges::transform(edge_steps, std::back_inserter(open), [&](Offset step) { return cell + step; });
            }
        }
    }
    return count;
}

/// Under any layout, factor and pivot. It may be in pieces.
Tiling of_any_layout(std::int64_t most_cells) {
    const SquareLayout& layout = square_layouts()[any(0, 1) == 0 ? any(0, 3) : any(0, 15)];
    std::vector<Squares> open;
    while (open.empty()) {
        const Offset factor{any(-3, 3), layout.flips() ? 0 : any(-2, 2)};
        open = dot(factor, factor) < 2 ? open : with_each_pivot(layout, factor);
    }
    const Squares squares = open[any(0, std::min<std::int64_t>(3, std::ssize(open) - 1))];
    const Substitution made = mended(squares, {{any(-1, 1), any(-1, 1)}, {any(-2, 2), any(-2, 2)}, {any(-2, 2), 0}});
    const Tiling tiling{made, any(1, deepest_for(squares, 1, most_cells))};
    remark(spell_tiling(tiling, TileColouring::chequer));
    return tiling;
}

TilingGenerator painting(const Tiling& tiling, TileColouring colouring) {
    return parse_tiling(spell_tiling(tiling, colouring));
}

State chequer_of(Offset tile) {
    return static_cast<State>(mod(tile.x, 2) + 2 * mod(tile.y, 2));
}

} // namespace

TEST_CASE("The connected generators of each layout have their known counts") {
    const auto [layout, factor, pivot, count] = GENERATE(table<std::string, std::string, std::string, int>({
        {"p1", "1+i", "0,0", 4},
        {"p2", "1+i", "0.5,0", 2},
        {"p4", "1+i", "0.5,0.5", 2},
        {"p2", "2", "0.5,0", 16},
        {"p4", "2", "0.5,1.5", 9},
        {"p1", "2+i", "0,0", 65},
        {"p2", "2+1i", "0,0", 33},
        {"p4", "2+i", "0,1", 21},
        {"p4", "1+2i", "0,0", 21},
        {"p4", "3+0i", "0,0", 317},
        {"pgg", "3", "0,0", 1165},
        {"pgg-turned", "3", "0,0", 893},
        {"pgg-diagonal", "3", "0,1", 901},
        {"cm", "3", "0,0", 147},
        {"p4g", "3", "1,1", 51},
        {"pmg", "3", "0,0", 123},
    }));
    const Squares squares(square_layout(layout), parse_factor(factor), parse_pivot(pivot));
    REQUIRE(squares.is_valid());
    CHECK(std::ssize(connected_generators(squares)) == count);
}

TEST_CASE("The chequers have their known cells") {
    const auto corner = [](const char* name) { return text_of(make_pattern(name).pattern.repeat.window({}, {8, 4})); };
    CHECK(corner("p2:1+i:0.5,0:O#:3:chequer") == "00113322 20011332 00223311 10022331");
    CHECK(corner("p4:2+i:0,1:#O#/##.:1:chequer") == "00233221 01333221 21100023 21100133");
    CHECK(corner("pgg:3::####/.#O#/.##.:1:chequer") == "00111000 01111001 22233222 22333222");
    CHECK(corner(" Ｐ４：2 + 1i : (0; 1) : #O#/##. : 1 : Chequer\n") == "00233221 01333221 21100023 21100133");
}

TEST_CASE("Under every layout, the panel, its owners and its pieces are the plain rule's") {
    for_all(120, [] {
        const Tiling tiling = of_any_layout(any(0, 19) == 0 ? 70'000 : 700);
        const PlainRule rule(tiling.substitution);
        const Repeat panel = painting(tiling, TileColouring::chequer).generate().pattern.repeat;
        const Ownership ownership(tiling);
        HOLDS(panel.block().area() <= 8 * tiling.squares().area());
        for (const Offset square : {Offset{0, 0}, {any(-9, 9), any(-9, 9)}}) {
            const auto cells = rule.tile(square, tiling.depth);
            HOLDS(std::ranges::all_of(cells, [&](Offset cell) {
                return panel[cell] == chequer_of(square) && tile_of(ownership[cell]) == square;
            }));
            HOLDS(ownership.pieces() == count_of_pieces(cells));
        }
        HOLDS(ownership.gaps() == 0 && ownership.overlaps() == 0 && ownership.obeys(tiling.squares()));
        HOLDS(tiling.tile().grid == mask_of(rule.tile({}, tiling.depth)).grid);
    });
    const Tiling pinwheel{tiling_named("peony")->substitution(), 4};
    CHECK_FALSE(Ownership(pinwheel).obeys(pinwheel.substitution.squares().repeated(3)));
}

TEST_CASE("A window at any depth is what the rule gives when it is run backwards") {
    for_all(40, [] {
        Tiling tiling = of_any_layout(100);
        tiling.depth = any(1, 60);
        TilingGenerator options = painting(tiling, TileColouring::chequer);
        options.window = {any(1, 300), any(1, 200)};
        options.at = any(0, 1) == 0 ? Offset{-5, -5} : Offset{any(-1'000'000, 1'000'000), any(-1'000'000, 1'000'000)};
        const Grid cells = options.generate().pattern.grid();
        HOLDS(cells.size() == options.window);
        const PlainRule rule(tiling.substitution);
        for (int i = 0; i < 6; ++i) {
            const Offset cell{any(0, cells.width() - 1), any(0, cells.height() - 1)};
            Offset tile = *options.at + cell;
            for (std::int64_t step = 0; step < tiling.depth; ++step) {
                tile = rule.parent(tile);
            }
            HOLDS(cells[cell] == chequer_of(tile));
        }
    });
}

TEST_CASE("A window shows the panel's own shades, lines and fills") {
    for_all(60, [] {
        const Tiling tiling = of_any_layout(2'000);
        TilingGenerator options = painting(tiling, any(0, 1) == 0 ? TileColouring::turns : TileColouring::sign);
        options.outline = any(0, 1) == 0;
        options.fill =
            std::array<std::optional<TileFill>, 3>{std::nullopt, TileFill::signs, TileFill::satin}[any(0, 2)];
        options.colouring = options.fill ? TileColouring::sign : options.colouring;
        options.shades = options.fill == TileFill::signs ? std::nullopt : std::optional<std::int64_t>(2);
        const Repeat panel = options.generate().pattern.repeat;
        options.at = {any(-99, 99), any(-99, 99)};
        options.window = {any(1, 70), any(1, 70)};
        HOLDS(options.generate().pattern.grid() == panel.window(*options.at, *options.window));
    });
}

TEST_CASE("Under every layout, neighbours differ, lines part them, and a counterchange has one shape") {
    for_all(60, [] {
        const Tiling tiling = of_any_layout(150);
        const Ownership ownership(tiling);
        const Repeat coloured = painting(tiling, TileColouring::tiles).generate().pattern.repeat;
        const Repeat two = painting(tiling, TileColouring::counterchange).generate().pattern.repeat;
        const Repeat lines = outlines_between(tiling);
        std::int64_t outline = 0;
        std::int64_t shown = 0;
        for (const Offset cell : PlainRule(tiling.substitution).tile({any(-3, 3), any(-3, 3)}, tiling.depth)) {
            for (const Offset step : edge_steps) {
                const bool apart = ownership[cell] != ownership[cell + step];
                HOLDS(apart == (coloured[cell] != coloured[cell + step]));
                HOLDS(!apart || lines[cell] + lines[cell + step] > 0);
                outline += apart ? 1 : 0;
                shown += two[cell] != two[cell + step] ? 1 : 0;
            }
        }
        HOLDS(symmetry_of(two).counterchange);
        HOLDS(std::abs(counterchange_for(tiling).apart - double(shown) / double(outline)) < 1e-9);
        HOLDS(coloured.block().colours() > 2 || shown == outline);
    });
}

TEST_CASE("The fine form is the tiling some steps deeper, and repeats as it says") {
    for_all(40, [] {
        const Tiling tiling = of_any_layout(700);
        const auto form = painting(tiling, TileColouring::chequer).generate().fine;
        const Squares& squares = tiling.substitution.squares();
        const Tiling deeper{tiling.substitution, depth_for(squares, 300'000)};
        const Squares between = squares.repeated(deeper.depth - tiling.depth);
        const FineReader read = form->reader(1.001 / std::sqrt(double(between.area())));
        const Point back = 1 / double(between.area()) * Point{double(between.factor().x), -double(between.factor().y)};
        for (int i = 0; i < 200; ++i) {
            const Offset cell{any(-2000, 2000), any(-2000, 2000)};
            const Offset twice = 2 * cell - between.twice_pivot();
            const Point place = enlarged(Point{double(twice.x) / 2, double(twice.y) / 2}, back) + Point{0.5, 0.5};
            std::array<State, 3> states{};
            read(place, form->across, std::span(states).first(2));
            read(place + form->down, {}, std::span(states).last(1));
            const State wanted = chequer_of(tiling.substitution.parent_of(cell, deeper.depth));
            HOLDS(states == std::array{wanted, wanted, wanted});
        }
    });
}

TEST_CASE("Two colours extend to a tiling's states as tones, from light to dark") {
    const Design design = make_pattern("dragon");
    for (const std::string colours : {"f3ead7,1d3557", "ffffff,000000", "madder", "saffron"}) {
        const Palette tones = palette_for(design, colours);
        const Palette ends = choose_palette(colours, 2);
        REQUIRE(tones.size() == 4);
        CHECK((tones.front() == ends.front() && tones.back() == ends.back()));
        CHECK(std::ranges::adjacent_find(tones, std::less_equal{}, lightness) == tones.end());
    }
    // In Oklab, a third of the way from white to black is the grey of 8/27 of the light.
    CHECK(palette_for(design, "ffffff,000000")[1] == Colour{148, 148, 148});
    CHECK(palette_for(design, "f00,0f0,00f,ff0") == choose_palette("f00,0f0,00f,ff0", 4));
    const Design pg = make_tiling({.depth = 2});
    CHECK(pg.pattern.palette == default_palette(3));
    CHECK(palette_for(pg, "f3ead7,1d3557").size() == 3);
    const Design shaded = make_tiling({.depth = 3, .colouring = TileColouring::sign, .layout = "p2", .shades = 4});
    CHECK(shaded.pattern.repeat.block().census() == std::vector<std::int64_t>(8, 2));
    for (const Coarser& each : make_pattern("peony").coarser()) {
        CHECK(each.pattern.repeat.block().colours() == 2);
    }
}

TEST_CASE("A wrong factor, pivot or generator is refused with one that works") {
    for_all(150, [] {
        TilingRequest request{.shape =
                                  std::array{"O#", "#O#/##.", "###/#O#/###", "O#.#", "##O##/#...#", "O"}[any(0, 5)],
                              .depth = 1,
                              .colouring = TileColouring::sign,
                              .layout = std::string(square_layouts()[any(0, 15)].name)};
        request.factor = any(0, 2) == 0 ? std::nullopt : std::optional(spell_factor({any(2, 4), any(0, 1)}));
        request.pivot = any(0, 1) == 0 ? std::nullopt : std::optional(spell_pivot({any(0, 3), any(0, 3)}));
        remark(*request.layout + " " + request.factor.value_or("") + " " + request.pivot.value_or("") + " " +
               *request.shape);
        try {
            HOLDS(make_tiling(request).pattern.repeat.block().colours() == 2);
        } catch (const Refusal& refusal) {
            HOLDS(!refusal.diagnostics().back().proposals.empty());
            for (const Fix& fix : refusal.diagnostics().back().proposals) {
                TilingRequest mended = request;
                for (const auto& [option, value] : fix.changes) {
                    (option == "layout"   ? mended.layout
                     : option == "factor" ? mended.factor
                     : option == "pivot"  ? mended.pivot
                                          : mended.shape) = std::get<std::string>(value);
                }
                HOLDS(make_tiling(mended).pattern.repeat.block().colours() == 2);
            }
        }
    });
    CHECK_THROWS_WITH(make_tiling({.layout = "pg", .factor = "2+i"}), Contains("would turn the mirrors and glides"));
    CHECK_THROWS_WITH(make_tiling({.layout = "p4", .factor = "1+i", .pivot = "0,0"}), Contains("the pivot 0.5,0.5"));
    CHECK_THROWS_WITH(make_pattern("p4:2+x"), Contains("Part 2") && Contains("not a factor"));
}

TEST_CASE("A pivot that is left out is the nearest valid one, and every layout has a default") {
    for (const SquareLayout& layout : square_layouts()) {
        CAPTURE(layout.name);
        const Design design = make_tiling({.depth = 2, .layout = std::string(layout.name)});
        CHECK(design.pattern.repeat.block().colours() > 1);
        CHECK(design.diagnostics.empty());
        const Offset taken = SquaresChoice{std::string(layout.name), Offset{3, 0}}.squares({}).twice_pivot();
        for (std::int64_t i = 0; i < 121; ++i) {
            const Offset other{i % 11 - 5, i / 11 - 5};
            CHECK((dot(other, other) >= dot(taken, taken) || !Squares(layout, {3, 0}, other).is_valid()));
        }
    }
}
