// A caller of all that the first ten public headers declare. It has to compile and pass as it is, in every release.
#include <ayaori/core/error.hpp>
#include <ayaori/core/grid.hpp>
#include <ayaori/core/lattice.hpp>
#include <ayaori/core/palette.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/core/repeat.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/exporters/files.hpp>
#include <ayaori/patterns/notation.hpp>
#include <ayaori/weave/weavability.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;

TEST_CASE("The released grids and lattices") {
    static_assert(std::is_base_of_v<std::runtime_error, Error> && std::is_base_of_v<Error, UsageError>);
    static_assert(dot({1, 2}, {3, 4}) == 11 && cross({1, 2}, {3, 4}) == -2);
    static_assert(2 * Offset{1, 2} + Offset{1, 0} - -Offset{0, 1} == Offset{.x = 3, .y = 5});
    Grid cells({.width = 2, .height = 2}, {0, 2, 0, 0});
    CHECK((cells.size() == Size{2, 2} && cells.width() == 2 && cells.height() == 2 && cells.area() == 4));
    CHECK((cells.contains({1, 1}) && cells[{1, 0}] == 2 && cells.row(0)[1] == 2 && cells.cells()[1] == 2));
    CHECK((cells.states() == 3 && cells.colours() == 2 && cells.census() == std::vector<std::int64_t>{3, 0, 1}));
    CHECK(recoloured(cells, std::vector<State>{1, 1, 1}) == Grid({2, 2}, 1));

    using namespace turns;
    static_assert(all ==
                  std::array{none, quarter, half, three_quarters, left_right, top_bottom, diagonal, antidiagonal});
    static_assert(quarter.inverse() == three_quarters && diagonal.flips() && quarter({1, 0}) == Offset{0, 1});
    static_assert(Turn{.right = {1, 0}, .down = {0, 1}} == none);
    const Lattice satin(5, 2, 1);
    CHECK((satin == Lattice::spanned_by({5, 0}, {2, 1}) && satin.turned(quarter) == satin));
    CHECK((satin.width() == 5 && satin.shift() == 2 && satin.rows() == 1 && satin.area() == 5));
    CHECK((satin.rectangle() == Size{5, 5} && satin.reduce({3, 1}) == Offset{1, 0} && satin.contains({4, 2})));
    CHECK((satin.position({2, 1}) == 0 && dot(satin.nearest()[0], satin.nearest()[0]) == 5));
    CHECK((satin.shape() == LatticeShape::square && name_of(LatticeShape::rhombic) == "rhombic"));
    CHECK(name_of(LatticeShape::rectangular) != name_of(LatticeShape::oblique));
}

TEST_CASE("The released repeats, notations and symmetries") {
    const Notation notation = parse_notation("1100@1");
    const Grid row({4, 1}, {1, 1, 0, 0});
    CHECK(
        (notation == Notation(row, 1) && notation.initial() == row && notation.width() == 4 && notation.shift() == 1));
    CHECK(parse_notation("1100@1:10").rule() == Rule{1, 0});
    CHECK((to_string(notation) == "1100@1" && parse_notation(to_paper_string(notation)) == notation));
    CHECK((run(notation, 2) == Grid({4, 2}, {1, 1, 0, 0, 0, 1, 1, 0}) && unsettled_rows(notation) == 0));
    CHECK((narrowed(widened(notation, 2)) == notation && opposite(opposite(notation)) == notation));

    const Repeat twill = repeat_of(notation);
    CHECK(
        (twill == Repeat(row, 1) && twill.block() == row && twill.lattice() == Lattice(4, 1, 1) && twill[{2, 1}] == 1));
    std::vector<State> cells(3);
    twill.read_row({0, 1}, cells);
    CHECK(Grid({3, 1}, cells) == seen_from(twill, {0, 1}).window({}, {3, 1}));
    CHECK((smallest(Repeat(twill.window({}, {8, 8}))) == twill && turned(twill, turns::none) == twill));

    const auto [group, colour_group, counterchange] = symmetry_of(twill);
    CHECK((name_of(group) == "pmg" && colour_group == PlaneGroup::pmg && counterchange));
    using enum PlaneGroup;
    std::string names;
    for (const PlaneGroup each : {p1, p2, pm, pg, cm, pmm, pmg, pgg, cmm, p4, p4m, p4g}) {
        names.append(name_of(each)).append(" ");
    }
    CHECK(names == "p1 p2 pm pg cm pmm pmg pgg cmm p4 p4m p4g ");
    CHECK((class_of(twill) == PatternClass::stripe && name_of(PatternClass::trellis) == "trellis"));
    CHECK(name_of(PatternClass::plain) != name_of(PatternClass::spot));
}

TEST_CASE("The released patterns, cloth and files") {
    static_assert(lightness({.red = 1, .green = 0, .blue = 0, .alpha = 255}) == 299 && usual_max_float == 7);
    CHECK((to_hex(parse_colour("0A141E")) == "#0a141e" && mix({0, 0, 0}, {20, 40, 60}, 1) == Colour{20, 40, 60}));
    CHECK(choose_palette(palette_names().front(), 2) == default_palette(2));
    CHECK_THROWS_AS(parse_colour("none"), UsageError);

    const Repeat twill = repeat_of(parse_notation("1100@1"));
    const Pattern pattern{.repeat = twill, .size = {4, 4}, .palette = default_palette(2)};
    CHECK(pattern_of(twill).grid() == pattern.grid());
    CHECK(first_cell({4, 4}, {8, 8}, Placing::top_left) == Offset{});
    CHECK(fitted(pattern, {6, 2}, Placing::centre).size == Size{6, 2});
    CHECK(weavability_of(twill) ==
          Weavability{.shafts = 4, .treadles = 4, .warp_float = 2, .weft_float = 2, .hangs_together = true});
    CHECK((to_png(pattern).substr(1, 3) == "PNG" && to_png(pattern, 2) != to_png(pattern) &&
           to_wif(pattern).starts_with("[WIF]")));
}
