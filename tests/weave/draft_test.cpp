#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"

#include <ayaori/weave/draft.hpp>

#include <algorithm>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

std::string threading_of(const Draft& draft) {
    std::string shafts;
    for (const Thread& end : draft.warp) {
        shafts += std::to_string(end.on.at(0) + 1);
    }
    return shafts;
}

} // namespace

TEST_CASE("Weavability from the block equals that of the whole rectangle") {
    for_all(3000, [] {
        const Repeat repeat = any_repeat(2);
        HOLDS(weavability_of(repeat) == plain_weavability(repeat.window({}, repeat.lattice().rectangle())));
    });
    CHECK(weavability_of(Repeat(grid("5500"), 1)) == weavability_of(Repeat(grid("1100"), 1)));
    CHECK_FALSE(weavability_of(Repeat(grid("012"))));
}

TEST_CASE("Plain double cloth has short floats and still comes apart") {
    const auto weaving = weavability_of(Repeat(grid("1000 1110 0010 1011")));
    CHECK((weaving->warp_float == 3 && weaving->weft_float == 3 && !weaving->hangs_together));
}

TEST_CASE("Packed bits turn over like cells") {
    for_all(30, [] {
        const Grid cells = any_grid({any(1, 140), any(1, 70)}, 2);
        const Drawdown cloth = drawdown_of(cells);
        HOLDS(grid_of(cloth) == cells);
        HOLDS(transposed(cloth) == drawdown_of(turned(Repeat(cells), turns::diagonal).block()));
        Drawdown negative = cloth;
        negative.invert();
        HOLDS(negative == drawdown_of(recoloured(cells, std::vector<State>{1, 0})));
    });
}

TEST_CASE("A draft has the fewest shafts and treadles, and weaves its cloth from any corner") {
    for_all(500, [] {
        const Grid cells = any_repeat(2).window({}, {any(1, 20), any(1, 20)});
        const Origin origin{any(0, 1) == 1, any(0, 1) == 1};
        const Draft draft = draft_for(drawdown_of(cells), origin);
        HOLDS(draft.shafts == plain_weavability(cells).shafts && draft.treadles() == plain_weavability(cells).treadles);
        for (std::int64_t y = 0; y < cells.height(); ++y) {
            const Numbers& tied = draft.tie_up->at(draft.weft[origin.top ? y : cells.height() - 1 - y].on.at(0));
            for (std::int64_t x = 0; x < cells.width(); ++x) {
                const int shaft = draft.warp[origin.right ? cells.width() - 1 - x : x].on.at(0);
                HOLDS(std::ranges::count(tied, shaft) == cells[{x, y}]);
            }
        }
        HOLDS(grid_of(weave(draft, origin)) == cells);
    });
}

TEST_CASE("Threadings come out straight or pointed") {
    const Repeat twill(grid("1100"), 1);
    CHECK(threading_of(draft_for(drawdown_of(twill.window({}, {10, 4})), {})) == "1234123412");
    // A chevron, cut so that the first end is in the middle of a slope.
    CHECK(threading_of(draft_for(drawdown_of(grid("1000111 1101101 0111000 0010010")), {false, true})) == "3212343");
}
