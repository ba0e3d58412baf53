#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/detail/grid/unit.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

std::vector<Offset> shortest_by_search(const Lattice& lattice) {
    const auto reach = lattice.width() + lattice.rows();
    std::vector<Offset> steps;
    for (std::int64_t y = 0; y <= reach; ++y) {
        for (auto x = y == 0 ? 1 : -reach; x <= reach; ++x) {
            if (y % lattice.rows() == 0 && (x - y / lattice.rows() * lattice.shift()) % lattice.width() == 0) {
                steps.push_back({x, y});
            }
        }
    }
    std::ranges::sort(steps, {}, [](Offset s) { return std::pair(dot(s, s), -s.x); });
    std::vector<Offset> shortest;
    for (const Offset step : steps) {
        if (shortest.size() < 3 && std::ranges::none_of(shortest, [&](Offset s) { return cross(s, step) == 0; })) {
            shortest.push_back(step);
        }
    }
    return shortest;
}

bool keeps(const Repeat& repeat, Offset step) {
    return repeat.window(step, repeat.block().size()) == repeat.block();
}

} // namespace

TEST_CASE("The nearest steps are the three shortest that a search finds") {
    for (std::int64_t width = 1; width <= 40; ++width) {
        for (std::int64_t shift = 0; shift < width; ++shift) {
            for (std::int64_t rows = 1; rows <= 4; ++rows) {
                const Lattice lattice(width, shift, rows);
                CAPTURE(width, shift, rows);
                REQUIRE(std::ranges::equal(lattice.nearest(), shortest_by_search(lattice)));
            }
        }
    }
}

TEST_CASE("Lattices have their known shapes and congruent shifts") {
    CHECK(Lattice(50, 8, 1).nearest()[0] == Offset{-2, 6});
    CHECK(Lattice(50, 7, 1).shape() == LatticeShape::square);
    CHECK(Lattice(8, 3, 1).shape() == LatticeShape::rhombic);
    CHECK(Lattice(4, 1, 1).shape() == LatticeShape::rectangular);
    CHECK(Lattice(50, 8, 1).shape() == LatticeShape::oblique);
    for (const auto& [width, shift] : {std::pair(15, 4), {24, 5}, {34, 6}}) {
        const Offset shortest = Lattice(width, shift, 1).nearest()[0];
        CHECK(dot(shortest, shortest) == shift * shift + 1);
    }
    const auto congruent = congruent_shifts(Lattice(50, 9, 1));
    REQUIRE(congruent.size() == 3);
    CHECK((congruent[0].shift == 11 && congruent[0].turn == turns::quarter));
    CHECK((congruent[1].shift == 39 && congruent[1].turn == turns::diagonal));
    CHECK((congruent[2].shift == 41 && congruent[2].turn == turns::top_bottom));
    CHECK(Lattice::spanned_by({3, 5}, {2, -8}) == Lattice(34, 21, 1));
    CHECK_THROWS_WITH(Lattice::spanned_by({1, 2}, {-2, -4}), Catch::Contains("parallel"));
}

TEST_CASE("A repeat follows its formula, and so do its turns") {
    for_all(500, [] {
        const Repeat repeat = any_repeat(3);
        const auto [width, rows] = repeat.block().size();
        const Offset corner{any(-30, 30), any(-30, 30)};
        const Turn turn = turns::all.at(any(0, 7));
        const Repeat image = turned(repeat, turn);
        const Grid window = repeat.window(corner, {13, 7});
        for (std::int64_t i = 0; i < window.area(); ++i) {
            const Offset p = corner + Offset{i % 13, i / 13};
            const State cell =
                repeat.block()[{mod(p.x - floor_div(p.y, rows) * repeat.lattice().shift(), width), mod(p.y, rows)}];
            HOLDS(window.cells()[i] == cell && repeat[p] == cell && image[turn(p)] == cell);
        }
    });
}

TEST_CASE("The smallest repeat has every step that keeps the colours, and the least rectangle") {
    for_all(1500, [] {
        const Repeat repeat = any_repeat(static_cast<int>(any(2, 3)));
        const Repeat least = smallest(repeat);
        const Size size = repeat.lattice().rectangle();
        HOLDS(least.window({}, size) == repeat.window({}, size));
        Size period = size;
        for (std::int64_t i = size.width * size.height - 1; i > 0; --i) {
            const Offset step{i % size.width, i / size.width};
            HOLDS(least.lattice().contains(step) == keeps(repeat, step));
            period.width = step.y == 0 && keeps(repeat, step) ? step.x : period.width;
            period.height = step.x == 0 && keeps(repeat, step) ? step.y : period.height;
        }
        HOLDS(least.lattice().rectangle() == period);
    });
}

TEST_CASE("A unit is one piece without holes, and holds each position once") {
    for_all(300, [] {
        const auto width = any(1, 60);
        const Repeat repeat(any_grid({width, any(1, 3)}, 2), any(0, width - 1));
        const Unit unit = compact_unit(repeat);
        std::multiset<std::int64_t> positions;
        for (std::int64_t i = 0; i < unit.mask.area(); ++i) {
            if (unit.mask.cells()[i] != 0) {
                positions.insert(
                    repeat.lattice().position(unit.top_left + Offset{i % unit.mask.width(), i / unit.mask.width()}));
            }
        }
        HOLDS(std::ssize(positions) == repeat.lattice().area());
        HOLDS(std::ranges::adjacent_find(positions) == positions.end());
        HOLDS(outlines_of(unit.mask).size() == 1);
    });
}

TEST_CASE("Outlines enclose exactly the figure") {
    for_all(300, [] {
        const Grid cells = any_grid({any(1, 9), any(1, 9)}, 2);
        std::int64_t twice_the_area = 0;
        for (const Outline& outline : outlines_of(cells)) {
            for (std::size_t i = 0; i < outline.size(); ++i) {
                twice_the_area += cross(outline[i], outline[(i + 1) % outline.size()]);
            }
        }
        HOLDS(twice_the_area == 2 * std::ranges::count(cells.cells(), 1));
    });
}
