#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/shift/motif.hpp>
#include <ayaori/patterns/detail/shift/recover.hpp>

#include <numeric>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

Grid swatch_of(const Notation& notation, Size size, Offset corner = {}) {
    return repeat_of(notation).window(corner, size);
}

/// Tries every width, height, shift and permutation, the fewest cells first.
std::int64_t fewest_cells_by_search(const Grid& swatch) {
    for (std::int64_t cells = 1;; ++cells) {
        for (std::int64_t width = 1; width <= std::min(cells, swatch.width()); ++width) {
            if (cells % width != 0 || cells / width > swatch.height()) {
                continue;
            }
            const Grid initial = Repeat(swatch).window({}, {width, cells / width});
            Rule rule{0, 1, 2};
            do {
                for (std::int64_t shift = 0; shift < width; ++shift) {
                    if (swatch_of({initial, shift, rule}, swatch.size()) == swatch) {
                        return cells;
                    }
                }
            } while (std::ranges::next_permutation(rule).found);
        }
    }
}

} // namespace

TEST_CASE("The paper's motifs give their known notations") {
    MotifGenerator cup;
    cup.motif.cells = grid("1111111 1111101 1111111 1111000");
    cup.drop = 1;
    const Design design = cup.generate();
    CHECK(design.pattern.size == Size{54, 6});
    CHECK(design.pattern.repeat == seen_from(repeat_of(parse_notation(coffee_cup)), {-9, 0}));
    CHECK(dropped(Grid({8, 7}), 2).shift() == 32);
    CHECK(dropped(Grid({9, 7}), 2).shift() == 36);
    CHECK(std::vector{default_drop(1), default_drop(2), default_drop(6), default_drop(7), default_drop(8),
                      default_drop(10)} == std::vector<std::int64_t>{0, 1, 1, 3, 3, 3});
    const Repeat tiles = repeat_of(parse_notation(counterchange));
    CHECK(seen_from(tiles, {17, 0}).block() == recoloured(tiles.block(), Rule{1, 0}));
}

TEST_CASE("A motif's notation gives the motif back, at every drop") {
    for_all(600, [] {
        MotifGenerator generator;
        const Grid motif = *(generator.motif.cells = any_grid({any(1, 6), any(1, 8)}, 3));
        generator.margin = any(0, 2);
        generator.drop = any(-12, 12);
        const Size unit{motif.width() + 2 * generator.margin, motif.height() + 2 * generator.margin};
        const Design design = generator.generate();
        HOLDS(design.notation->initial().height() == std::gcd(*generator.drop, unit.height));
        HOLDS(design.diagnostics.empty() == (design.notation->initial().height() == 1));
        const Grid cells = swatch_of(parse_notation(to_string(*design.notation)), {60, 30});
        for (std::int64_t i = 0; i < cells.area(); ++i) {
            const Offset p{i % 60 % unit.width - generator.margin,
                           mod(i / 60 - i % 60 / unit.width * *generator.drop, unit.height) - generator.margin};
            HOLDS(cells.cells()[i] == (motif.contains(p) ? motif[p] : 0));
        }
    });
}

TEST_CASE("Two vectors place copies of the motif, and a clash of colours is refused") {
    MotifGenerator generator;
    generator.motif.cells = grid("120 011");
    generator.vectors = {{{3, 5}, {2, -8}}};
    const Design design = generator.generate();
    CHECK((design.notation->width() == 34 && design.notation->shift() == 21));
    CHECK(design.pattern.repeat.window(Offset{1, 1} + Offset{3, 5} + Offset{2, -8}, {3, 2}) == *generator.motif.cells);
    CHECK(design.notation->initial().census() == std::vector<std::int64_t>{30, 3, 1});
    generator.vectors = {{{1, 0}, {0, 9}}};
    CHECK_THROWS_WITH(generator.generate(), Catch::Contains("overlap in different colours"));
}

TEST_CASE("Recovery gives a notation with the fewest cells that renders as the swatch") {
    for_all(1200, [] {
        const auto states = static_cast<int>(any(2, 3));
        Rule rule{0, 1, 2};
        for (auto turn = any(0, 5); turn > 0; --turn) {
            std::next_permutation(rule.begin(), rule.begin() + states);
        }
        const Notation notation(any_grid({any(1, 8), any(1, 3)}, states), any(0, 7), rule);
        const Size repeat = repeat_of(notation).lattice().rectangle();
        const Grid swatch =
            swatch_of(notation, {2 * repeat.width + any(0, 5), 2 * repeat.height + any(0, 5)}, {any(0, 9), any(0, 9)});
        remark(to_string(notation) + " as " + text_of(swatch));
        const auto found = recover(swatch);
        HOLDS(found && found->wrong.empty() && found->ways == Recovery::Ways::both);
        HOLDS(swatch_of(found->notation, swatch.size()) == swatch);
        HOLDS(found->notation.initial().area() == fewest_cells_by_search(swatch));
    });
}

TEST_CASE("Recovery needs only a few motifs, however wide the initial value") {
    CHECK(to_string(recover(swatch_of(parse_notation(coffee_cup), {30, 20}))->notation) == coffee_cup);
    CHECK(to_string(recover(swatch_of(parse_notation(counterchange), {16, 16}))->notation) == counterchange);
}

TEST_CASE("Recovery forgives a few wrong cells, and lists them") {
    for_all(150, [] {
        const Notation notation(any_grid({any(5, 24), any(1, 2)}, 2), any(0, 23), any(0, 1) == 0 ? Rule{} : Rule{1, 0});
        const Size repeat = repeat_of(notation).lattice().rectangle();
        const Grid clean = swatch_of(notation, {3 * repeat.width + 6, 3 * repeat.height + 6});
        Grid swatch = clean;
        for (auto flaws = any(1, 3); flaws > 0; --flaws) {
            const Offset place{any(0, swatch.width() - 1), any(0, swatch.height() - 1)};
            swatch[place] = static_cast<State>(1 - clean[place]);
        }
        remark(to_string(notation) + " as " + text_of(swatch));
        const auto found = recover(swatch, 3);
        HOLDS(found && found->notation == recover(clean)->notation);
        for (const WrongCell& cell : found->wrong) {
            HOLDS(swatch[cell.place] == cell.found && cell.found != cell.expected);
            swatch[cell.place] = cell.expected;
        }
        HOLDS(swatch == clean);
    });
}

TEST_CASE("What does not repeat is not recovered") {
    for_all(40, [] { HOLDS(!recover(any_grid({any(12, 40), any(12, 40)}, 2), any(0, 2))); });
    Grid lone({40, 40});
    lone[{20, 17}] = 1;
    CHECK_FALSE(recover(lone));
    Grid flawed = swatch_of(parse_notation("1100@1"), {600, 600});
    flawed[{301, 299}] ^= 1U;
    CHECK_FALSE(recover(flawed));
    const auto border = recover(Repeat(grid("0010 0111 0000 1100 0100")).window({}, {12, 5}));
    CHECK((border && border->ways == Recovery::Ways::sideways &&
           to_string(border->notation) == "0010,0111,0000,1100,0100@0"));
}
