#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"
#include "weaving/approximate.hpp"
#include "weaving/laying.hpp"
#include "weaving/skeleton.hpp"

#include <ayaori/weave/detail/weaving/repair.hpp>
#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

Grid woven(const Grid& cells, std::string_view name) {
    const Pattern pattern = pattern_of(Repeat(cells));
    const Laying laying(pattern, structure_for(name, pattern), pattern.size);
    return grid_of(laying.crossings({}, laying.repeat()));
}

/// Tries every set of `count` treadles on four shafts.
bool some_tie_up_has(int count, const std::set<unsigned>& sheds) {
    for (unsigned chosen = 0; chosen < 1U << 16U; ++chosen) {
        const auto can_lift = [chosen](unsigned shed) {
            for (unsigned feet = 0; feet < 256; ++feet) {
                if ((chosen >> (feet / 16) & chosen >> (feet % 16) & 1U) != 0 && (feet / 16 | feet % 16) == shed) {
                    return true;
                }
            }
            return false;
        };
        if (std::popcount(chosen) == count && std::ranges::all_of(sheds, can_lift)) {
            return true;
        }
    }
    return false;
}

} // namespace

TEST_CASE("Block structures have their known units, shafts and floats") {
    const auto [name, units, each, extra, longest] = GENERATE(table<std::string, std::string, int, int, int>({
        {"summer-winter", "10101010 11011000 01010101 01110010", 1, 2, 3},
        {"twill", "10001110 01001101 00101011 00010111", 4, 0, 3},
        {"damask", "0001010111 1000011110 0010011011 0000101111 0100011101", 5, 0, 4},
        {"double", "10001101 11100100 00100111 10110001", 4, 0, 3},
        {"shadow", "1001 0110", 2, 0, 2},
        {"rep", "0110 1001", 2, 0, 2},
        {"turned-taquete", "11001100 01011010 00110011 01011010", 4, 0, 3},
        {"bronson", "101010101010 010101000001 101010101010 010101000001 101010101010 010101010101", 1, 2, 5},
    }));
    CHECK(text_of(woven(grid("01"), name)) == units);
    for_all(60, [&] {
        const Grid cells = any_grid({any(2, 6), any(2, 6)}, 2);
        const Weavability cloth = plain_weavability(woven(cells, name));
        HOLDS(cloth.shafts <= each * plain_weavability(cells).shafts + extra);
        HOLDS(cloth.warp_float.value() <= longest && cloth.weft_float.value() <= longest);
        HOLDS(cloth.hangs_together || name == "double");
    });
}

TEST_CASE("Summer and winter has its tie-down ends on shafts 1 and 2") {
    std::string threading;
    for (const Thread& end : draft_for(drawdown_of(woven(grid("100 010 001"), "summer-winter")), {false, true}).warp) {
        threading += std::to_string(end.on.at(0) + 1);
    }
    CHECK(threading == "132314241525");
}

TEST_CASE("Shaded weaves darken with the picture, and their floats do not grow at edges") {
    for_all(150, [] {
        const auto ends = any(5, 10);
        const auto name = (any(0, 1) == 0 ? "satin" : "twill") + std::to_string(ends);
        const Weavability cloth =
            plain_weavability(woven(any_grid({ends * any(1, 2), ends}, static_cast<int>(any(2, 12))), name));
        HOLDS(cloth.warp_float.value() < ends && cloth.weft_float.value() < ends);
    });
    const Pattern greys = pattern_of(Repeat(grid("0123456")));
    const Laying laying(greys, structure_for("satin8", greys), {56, 8});
    for (std::int64_t grey = 0; grey < 7; ++grey) {
        CHECK(grid_of(laying.crossings({8 * grey, 0}, {8, 8})).census()[1] == 8 * (grey + 1));
    }
    CHECK(woven(grid("0"), "satin8") == Repeat(grid("10000000"), 3).window({}, {8, 8}));
    CHECK(woven(grid("0"), "satin5") == Repeat(grid("10000"), 2).window({}, {5, 5}));
}

TEST_CASE("With many wefts, only the cell's own colour passes over the inner ends") {
    for_all(100, [] {
        const Grid cells = any_grid({12, 6}, 3);
        const Pattern pattern = pattern_of(Repeat(cells));
        const Laying laying(pattern, structure_for(any(0, 1) == 0 ? "taquete" : "samite", pattern), pattern.size);
        const Cloth cloth = laying.dyed(laying.crossings({}, laying.repeat()), {});
        HOLDS(cloth.crossings.picks() == 6 * cells.colours() && cloth.weft.back() == pattern.palette[0]);
        for (std::int64_t y = 0; y < cloth.crossings.picks(); ++y) {
            for (std::int64_t x = 1; x < 12; x += 2) {
                HOLDS(cloth.crossings[{x, y}] == (cloth.weft[y] != pattern.palette[cells[{x, y / cells.colours()}]]));
            }
        }
        HOLDS(plain_weavability(grid_of(cloth.crossings)).hangs_together);
    });
}

TEST_CASE("A skeleton tie-up weaves the same cloth with two feet, on the fewest treadles") {
    for_all(40, [] {
        const Grid cells = any_grid({4, any(3, 14)}, 2);
        const Draft plain = draft_for(drawdown_of(cells), {});
        const auto [draft, least] = skeleton_for(plain, 1);
        std::set<unsigned> sheds;
        for (const Numbers& tied : *plain.tie_up) {
            sheds.insert(std::accumulate(tied.begin(), tied.end(), 0U,
                                         [](unsigned shed, int shaft) { return shed | 1U << shaft; }));
        }
        HOLDS(grid_of(weave(draft, {})) == cells);
        HOLDS(std::ranges::all_of(draft.weft,
                                  [](const Thread& pick) { return pick.on.size() == 1 || pick.on.size() == 2; }));
        HOLDS(least == draft.treadles() && !some_tie_up_has(least - 1, sheds));
    });
}

TEST_CASE("A planted skeleton on many shafts is found again") {
    for_all(10, [] {
        const Grid treadles = any_grid({16, 8}, 2);
        Grid cells({16, 24});
        for (std::int64_t y = 0; y < cells.height(); ++y) {
            std::ranges::transform(treadles.row(any(0, 7)), treadles.row(any(0, 7)), cells.row(y).begin(),
                                   std::bit_or<State>{});
        }
        const Skeleton found = skeleton_for(draft_for(drawdown_of(cells), {}), 8);
        HOLDS(found.draft.treadles() <= 8 && grid_of(weave(found.draft, {})) == cells);
    });
}

TEST_CASE("Another shed or a liftplan weaves the same cloth on the same threading") {
    for_all(200, [] {
        const Drawdown cloth = drawdown_of(any_grid({any(1, 9), any(1, 9)}, 2));
        const Draft draft = draft_for(cloth, {});
        const Draft other = retreadled(draft, any(0, 1) == 0 ? Shed::rising : Shed::sinking, any(0, 1) == 0);
        HOLDS(weave(other, {}) == cloth && std::ranges::equal(draft.warp, other.warp, {}, &Thread::on, &Thread::on));
    });
}

TEST_CASE("Merging ends comes down to the number, and removes no more than planted flaws") {
    for_all(100, [] {
        const auto kinds = any(1, 5);
        const Grid clean = Repeat(any_grid({kinds, 40}, 2)).window({}, {5 * kinds, 40});
        Drawdown flawed = drawdown_of(clean);
        for (std::int64_t y = 0; y < 6; ++y) {
            flawed.flip({any(0, clean.width() - 1), y});
        }
        const Drawdown merged = with_merged_ends(flawed, kinds);
        HOLDS(shafts_for(merged) <= kinds && differences(merged, flawed) <= 6);
    });
}

TEST_CASE("Yarn is reckoned by colour") {
    constexpr Colour red{200, 0, 0};
    constexpr Colour blue{0, 0, 200};
    Palette warp(300, red);
    warp.resize(400, blue);
    const YarnEstimate estimate =
        estimate_yarn({Drawdown({400, 3}), warp, {red, red, blue}}, {0.4, 2, 1000}, {0.1, 0.5});
    CHECK(estimate.warp_length_metres == Approx(2.7));
    CHECK(estimate.yarns.at(0).warp_metres == Approx(810));
    CHECK(estimate.yarns.at(0).weft_metres == Approx(667 * 0.44));
    CHECK(estimate.yarns.at(1).weft_metres == Approx(333 * 0.44));
}

TEST_CASE("A preview shows the upper thread at each crossing, and from behind the lower, mirrored") {
    const Grid cells = grid("1100 1000 0111");
    const Cloth cloth{drawdown_of(cells), Palette(4, {200, 0, 0}), Palette(3, {0, 0, 200})};
    const Raster face = yarn_preview(cloth, Side::face, {40, 30}, 10);
    const Raster back = yarn_preview(cloth, Side::back, {40, 30}, 10);
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        const Colour front = face.at(i % 4 * 10 + 5, i / 4 * 10 + 5);
        const Colour behind = back.at((3 - i % 4) * 10 + 5, i / 4 * 10 + 5);
        CHECK((front.red > front.blue) == (cells.cells()[i] == 1));
        CHECK((behind.red > behind.blue) == (cells.cells()[i] == 0));
    }
}
