#include "support/laws.hpp"

#include "support/grids.hpp"

#include <ayaori/core/detail/maths/disjoint_sets.hpp>

#include <cstdlib>
#include <sstream>

#include <catch2/catch.hpp>
#include <rapidcheck.h>

namespace ayaori::test {

void for_all(int trials, const std::function<void()>& law) {
    rc::detail::TestParams params = rc::detail::configuration().testParams;
    params.seed = std::getenv("RC_PARAMS") == nullptr ? 20'261'221 : params.seed;
    params.maxSuccess = trials;
    const auto result = rc::detail::checkTestable([&] { law(); }, rc::detail::TestMetadata{}, params);
    std::ostringstream message;
    rc::detail::printResultMessage(result, message);
    INFO(message.str());
    REQUIRE(result.is<rc::detail::SuccessResult>());
}

void holds(bool condition, const char* text, int line) {
    if (!condition) {
        RC_FAIL("line " + std::to_string(line) + ": " + text);
    }
}

void remark(const std::string& text) {
    RC_LOG(text);
}

std::int64_t any(std::int64_t least, std::int64_t most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange<std::int64_t>(least, most + 1));
}

Grid any_grid(Size size, int states) {
    const auto state = rc::gen::resize(rc::kNominalSize, rc::gen::inRange<State>(0, static_cast<State>(states)));
    return {size, *rc::gen::container<std::vector<State>>(size.width * size.height, state)};
}

Repeat any_repeat(int states) {
    const auto width = any(1, 10);
    const bool square = any(0, 2) == 0 && width <= 6;
    const Lattice lattice(width, square ? 0 : any(0, width - 1), square ? width : any(1, 4));
    const Grid seeds = any_grid({lattice.width(), lattice.rows()}, states);
    // Cell p in its own colours is member 2p, and with colours 0 and 1 swapped it is 2p + 1.
    DisjointSets alike(2 * lattice.area());
    for (auto motions = any(0, 2); motions > 0; --motions) {
        const Turn turn = turns::all.at(any(0, 7));
        const Offset step{any(0, 9), any(0, 5)};
        const auto swap = any(0, 2) == 0 ? 1 : 0;
        for (std::int64_t i = 0; i < 2 * lattice.area() && lattice.turned(turn) == lattice; ++i) {
            const auto image = lattice.position(turn({i / 2 % width, i / 2 / width}) + step);
            alike.join(static_cast<int>(i), static_cast<int>(2 * image + (i + swap) % 2));
        }
    }
    Grid block = seeds;
    for (int i = 0; i < block.area(); ++i) {
        const int leader = alike.find(2 * i);
        const State state = seeds.cells()[leader / 2];
        block.cells()[i] = static_cast<State>(state < 2 && states > 1 ? state ^ (leader % 2) : state);
    }
    remark(text_of(block) + " shifted by " + std::to_string(lattice.shift()));
    return Repeat(block, lattice.shift());
}

} // namespace ayaori::test
