#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/shift/all_shifts.hpp>
#include <ayaori/patterns/detail/shift/score.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

Grid run_by_definition(const Grid& initial, std::int64_t shift, const Rule& rule, std::int64_t rows) {
    Grid cells({initial.width(), rows});
    for (std::int64_t y = 0; y < rows; ++y) {
        for (std::int64_t x = 0; x < initial.width(); ++x) {
            cells[{x, y}] = y < initial.height() ? initial[{x, y}]
                                                 : rule[cells[{mod(x - shift, initial.width()), y - initial.height()}]];
        }
    }
    return cells;
}

Notation lone_cell(std::int64_t width, std::int64_t shift, const Rule& rule = {}) {
    Grid row({width, 1});
    row[{0, 0}] = 1;
    return {row, shift, rule};
}

} // namespace

TEST_CASE("The paper's example moves each row five cells to the right") {
    CHECK(text_of(run(parse_notation("ABCDEFGHIJKLMN@5"), 3)) == "abcdefghijklmn jklmnabcdefghi efghijklmnabcd");
    CHECK(repeat_of(lone_cell(49, 7, {1, 0})).lattice().rectangle() == Size{49, 14});
    CHECK(repeat_of(lone_cell(54, 12)).lattice().rectangle() == Size{54, 9});
}

TEST_CASE("The repeat is the run, from its first settled row, under any rule") {
    for_all(1500, [] {
        const auto states = static_cast<int>(any(2, 4));
        const Grid initial = any_grid({any(1, 7), any(1, 3)}, states);
        const Grid outputs = any_grid({states, 1}, states);
        const Rule rule(outputs.cells().begin(), outputs.cells().end());
        const auto shift = any(-9, 9);
        const Notation notation(initial, shift, rule);
        remark(to_string(notation));
        const Grid cells = run_by_definition(initial, shift, rule, 200);
        HOLDS(run(notation, 200) == cells);
        const auto first = unsettled_rows(notation);
        const Repeat repeat = repeat_of(notation);
        const Size rest{initial.width(), 200 - first};
        HOLDS(repeat.window({}, rest) == Repeat(cells).window({0, first}, rest));
        HOLDS(first == 0 ||
              repeat.window({0, -1}, {rest.width, 1}) != Repeat(cells).window({0, first - 1}, {rest.width, 1}));
        HOLDS(repeat_of(widened(notation, any(1, 3))) == repeat && repeat_of(narrowed(notation)) == repeat);
        HOLDS(parse_notation(to_string(notation)) == notation && parse_notation(to_paper_string(notation)) == notation);
    });
}

TEST_CASE("Both spellings are read as people type them") {
    const Notation wanted = parse_notation("01101001100101@5");
    for (const auto* text :
         {"14:(01101001100101)|5;01", "14:01101001100101|5;01", " 14 : ( 0110 1001 1001 01 ) | 5 ; 01 ",
          "01101001100101@19:01", "01101001100101@-9", "０１１０１００１１００１０１＠５", "0110100110\n0101@5\n"}) {
        CAPTURE(text);
        CHECK(parse_notation(text) == wanted);
    }
    CHECK(to_paper_string(wanted) == "14:(01101001100101)|5;01");
    CHECK(to_string(narrowed(parse_notation("110110110@7"))) == "110@1");
    CHECK(to_string(opposite(wanted)) == "01101001100101@5:10");
    CHECK(opposite(opposite(wanted)) == wanted);
}

TEST_CASE("A faulty notation is told where") {
    const auto [text, complaint] = GENERATE(table<std::string, std::string>({
        {"01!0@1", "'!' at position 3"},
        {"01O0@1", "'O' at position 3"},
        {"0110,01?0@1", "position 3 of row 2"},
        {"0110,011@1", "Row 2 of the initial value has 3 cells, but row 1 has 4"},
        {"13:(01101001100101)|5;01", "given as 13, but the initial value has 14"},
        {"0120@1:10", "Cell 3 of the initial value is 2"},
        {"0110@1:12", "leads to state 2"},
        {"0110@x", "The shift 'x' at position 6"},
        {"@1", "no digits in the initial value"},
        {"0110\n1100@2", "may be its rows or one long row"},
    }));
    CHECK_THROWS_WITH(parse_notation(text), Contains(complaint));
}

TEST_CASE("Evenness has its known values") {
    const auto [shift, lengths, evenness] = GENERATE(table<int, std::array<int, 3>, double>({
        {8, {40, 65, 85}, 0.5381},
        {7, {50, 50, 100}, 0.7071},
        {9, {50, 52, 82}, 0.7657},
        {11, {50, 52, 82}, 0.7657},
        {14, {52, 53, 73}, 0.8360},
        {21, {50, 58, 68}, 0.7962},
    }));
    CHECK(
        std::ranges::equal(Lattice(50, shift, 1).nearest(), lengths, {}, [](Offset step) { return dot(step, step); }));
    CHECK(score_of(lone_cell(50, shift)).evenness == Approx(evenness).margin(0.00005));
}

TEST_CASE("Autocorrelation and score agree with counting pairs") {
    for_all(200, [] {
        const auto width = any(1, 200);
        const Notation notation(any_grid({width, 1}, 2), any(0, width - 1));
        const Repeat plane(notation.initial(), notation.shift());
        const auto pairs = [&](Offset step, bool figure_only) {
            std::int64_t count = 0;
            for (std::int64_t x = 0; x < width; ++x) {
                count += plane[{x, 0}] == plane[Offset{x, 0} + step] && (!figure_only || plane[{x, 0}] == 1) ? 1 : 0;
            }
            return count;
        };
        const auto [figure_pairs, equal_pairs] = autocorrelation_of(notation, width - 1);
        for (std::int64_t lag = 0; lag < width; ++lag) {
            HOLDS(figure_pairs[lag] == pairs({lag, 0}, true) && equal_pairs[lag] == pairs({lag, 0}, false));
        }
        const auto touching =
            4 * pairs({1, 0}, true) + 4 * pairs({0, 1}, true) + pairs({1, 1}, true) + pairs({-1, 1}, true);
        const double cohesion =
            touching == 0 ? 0 : 2.5 * static_cast<double>(touching) / static_cast<double>(figure_pairs[0]);
        const Score score = score_of(notation);
        HOLDS(score.cohesion == Approx(cohesion) && score.value == Approx(score.evenness * score.evenness * cohesion));
    });
}

TEST_CASE("The sheet of shifts leaves out only mirror images") {
    const auto sheet = all_shifts(parse_notation("1101000@0"));
    REQUIRE(sheet.size() == 8);
    for (const Notation& shown : sheet) {
        const Notation left_out(shown.initial(), -shown.shift(), shown.rule());
        CHECK(repeat_of(left_out) == turned(repeat_of(shown), turns::top_bottom));
    }
    CHECK(all_shifts(parse_notation("0110,1100@0")).size() == 8);
    CHECK(all_shifts(parse_notation("0120@0:120")).size() == 8);
}
