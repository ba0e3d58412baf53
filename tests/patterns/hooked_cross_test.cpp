#include "support/grids.hpp"

#include <ayaori/patterns/detail/search/hooked_cross.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/patterns/search.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// On an open ground that has no symmetry of its own.
Repeat set_apart(const Grid& motif, State ground) {
    Grid block({motif.width() + 4, motif.height() + 7}, ground);
    for (std::int64_t i = 0; i < motif.area(); ++i) {
        block[{i % motif.width(), i / motif.width()}] = motif.cells()[i] ^ ground;
    }
    return Repeat(std::move(block), 3);
}

} // namespace

TEST_CASE("A hooked cross is known in either hand and colour, upright or on its corner, thin or fat") {
    for (const State ground : {State{0}, State{1}}) {
        for (const auto* hooked :
             {"10111 10100 11111 00101 11101", "11101 00101 11111 10100 10111",
              "000010000 000100000 001000100 000101010 100010001 010101000 001000100 000001000 000010000",
              "100111 110110 111100 001111 011011 111001"}) {
            CAPTURE(hooked, ground);
            CHECK(has_hooked_cross(set_apart(grid(hooked), ground)));
        }
        for (const auto* plain : {"00100 00100 11111 00100 00100", "01110 10101 11111 10101 01110",
                                  "11111 10001 10101 10001 11111", "10111 10100 11111 00100 00100"}) {
            CAPTURE(plain, ground);
            CHECK_FALSE(has_hooked_cross(set_apart(grid(plain), ground)));
        }
    }
    for (const auto* name : {"key", "scroll"}) {
        CHECK(has_hooked_cross(make_pattern(name).pattern.repeat));
    }
}

TEST_CASE("Our scores leave out hooked crosses unless they are asked for") {
    const auto hooked_in = [](const SearchRequest& request) {
        return std::ranges::count_if(search(request).finds,
                                     [](const Find& find) { return has_hooked_cross(repeat_of(find.notation)); });
    };
    SearchRequest frets{.scoring = Scoring::fret, .symmetry = PlaneGroup::p4, .candidates = 300};
    CHECK(hooked_in(frets) == 0);
    frets.hooked_crosses = true;
    CHECK(hooked_in(frets) > 3);
}
