#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"

#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>
#include <ayaori/weave/detail/weaving/yarn_estimate.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <numeric>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// What a weaver threads, going by the places that are shown and the brackets alone.
Kinds threaded_from(const Folded& sheet, const Kinds& kinds) {
    Kinds threaded;
    // Where each open bracket began.
    std::vector<std::pair<Bracket, std::int64_t>> open;
    auto next = sheet.brackets.begin();
    for (const auto place : sheet.shown) {
        for (; next != sheet.brackets.end() && next->first == place; ++next) {
            open.emplace_back(*next, std::ssize(threaded));
        }
        threaded.push_back(kinds[place]);
        for (; !open.empty() && std::ssize(threaded) - open.back().second == open.back().first.length;
             open.pop_back()) {
            const Kinds once(threaded.begin() + open.back().second, threaded.end());
            for (std::int64_t time = 1; time < open.back().first.times; ++time) {
                threaded.insert(threaded.end(), once.begin(), once.end());
            }
        }
    }
    return threaded;
}

Kinds any_order(int depth) {
    Kinds kinds;
    for (auto parts = any(1, 4); parts > 0; --parts) {
        const Kinds part = depth == 0 ? Kinds{static_cast<int>(any(0, 3))} : any_order(depth - 1);
        for (auto times = any(0, 1) == 0 ? 1 : any(2, 6); times > 0; --times) {
            kinds.insert(kinds.end(), part.begin(), part.end());
        }
    }
    return kinds;
}

} // namespace

TEST_CASE("Brackets give back the order that they were made from") {
    for_all(300, [] {
        const Kinds kinds = any_order(2);
        HOLDS(threaded_from(folded(kinds, 2), kinds) == kinds);
    });
    Kinds point{9};
    for (int repeat = 0; repeat < 5'000; ++repeat) {
        point.insert(point.end(), {0, 1, 2, 3, 2, 1});
    }
    point.insert(point.end(), {0, 9});
    const Folded sheet = folded(point, 2);
    REQUIRE((sheet.shown.size() == 9 && sheet.brackets.size() == 1));
    CHECK((sheet.brackets[0].first == 1 && sheet.brackets[0].length == 6 && sheet.brackets[0].times == 5'000));
}

TEST_CASE("Without a join, floats stop at the edges") {
    for_all(300, [] {
        const Grid cells = any_grid({any(1, 140), any(1, 4)}, 2);
        HOLDS(long_floats(drawdown_of(cells), any(0, 5), false).worst.length == longest_within(cells));
    });
}

TEST_CASE("A sleying comes to the sett, and spreads its ends evenly") {
    CHECK(sleying_for(20, 12) == std::vector{2, 2, 1});
    CHECK(sleying_for(24, 12) == std::vector{2});
    CHECK(sleying_for(8, 12) == std::vector{1, 1, 0});
    CHECK(sleying_for(18, 8) == std::vector{3, 2, 2, 2});
    for_all(200, [] {
        const auto reed = static_cast<double>(any(4, 12));
        const auto sett = static_cast<double>(any(4, 60));
        const auto order = sleying_for(sett, reed);
        HOLDS(std::abs(reed * std::accumulate(order.begin(), order.end(), 0.0) / static_cast<double>(order.size()) /
                           sett -
                       1) <= 0.01 + 1e-9);
        HOLDS(std::ranges::max(order) - std::ranges::min(order) <= 1);
    });
}

TEST_CASE("A preview gives each thread its own room, and a thick float covers its neighbours") {
    constexpr Colour red{200, 0, 0};
    constexpr Colour blue{0, 0, 200};
    constexpr Colour green{0, 200, 0};
    // The ends take 10 and 30 pixels.
    const Cloth spaced{drawdown_of(grid("11 11")), {red, blue}, {green, green}, {{0.1, 0}, {0.3, 0}}};
    const Raster stripes = yarn_preview(spaced, Side::face, {80, 20}, 20);
    for (const std::int64_t x : {5, 14, 25, 36, 45, 54}) {
        CHECK((stripes.at(x, 10).red > stripes.at(x, 10).blue) == (x % 40 < 10));
    }
    // The first pick floats over all, and the second weaves plain at half the spacing.
    Cloth overshot{drawdown_of(grid("00 10")), {green, green}, {red, blue}, {{1, 1}, {1, 1}}, {{0.5, 1.4}, {0.5, 1}}};
    CHECK(yarn_preview(overshot, Side::face, {40, 40}, 20).at(30, 13).red > 100);
    overshot.weft_sizes = {{0.5, 0.5}, {0.5, 0.5}};
    CHECK(yarn_preview(overshot, Side::face, {40, 40}, 20).at(30, 13).blue > 100);
}
