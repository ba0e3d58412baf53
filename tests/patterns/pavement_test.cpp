#include "patterns/rings.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/patterns/detail/pavement/pavement.hpp>
#include <ayaori/patterns/detail/recipe.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using ayaori::test::encloses;

TEST_CASE("Stones stay inside the road and apart, and the report says what sampling finds") {
    const auto [options, gentle] = GENERATE(table<std::string, bool>({
        {R"("field": "waves", "tile": true)", true},
        {R"("angle": 25, "tile": true)", true},
        {R"("guides": "0,60 150,110 300,130")", true},
        {R"("outline": "10,10 290,30 280,290 20,270; 120,120 180,120 180,180 120,180")", true},
        {R"("outline": "10,10 290,10 290,90 100,100 150,290 10,290", "grade": 2)", false},
        {R"("field": "fans", "tile": true, "joint": 0)", false},
        {R"("field": "circles", "grade": 0.5)", false},
    }));
    CAPTURE(options);
    const auto generator =
        generator_in(R"({"ayaori": 1, "generator": "pavement", "size": "300x300", "stone": 15, )" + options + "}");
    const auto scene = dynamic_cast<const SceneGenerator&>(*generator).make({});
    const auto& pavement = dynamic_cast<const Pavement&>(*scene);
    const Drawing stones = pavement.drawing();
    const auto& rings = pavement.road().rings();
    Random random(1);
    double on_road = 0;
    double on_stone = 0;
    for (int i = 0; i < 12'000; ++i) {
        const Point at{300 * random.unit(), 300 * random.unit()};
        const bool road = rings.empty() ||
                          std::ranges::count_if(rings, [&](const Path& ring) { return encloses(ring, at); }) % 2 == 1;
        const auto layers = std::ranges::count_if(stones.marks, [&](const Drawing::Mark& mark) {
            const Path& corners = std::get<Shape>(mark).paths.front();
            return length_of(corners[0] - at) < 50 && encloses(corners, at);
        });
        REQUIRE(layers <= (road ? 1 : 0));
        on_road += road ? 1 : 0;
        on_stone += static_cast<double>(layers);
    }
    CHECK(pavement.paving.coverage == Approx(on_stone / on_road).margin(0.015));
    CHECK(pavement.paving.coverage > 0.8);
    CHECK(pavement.paving.holes == 0);
    CHECK(pavement.paving.overlap < 1e-9);
    CHECK(pavement.alignment >= (gentle ? 0.8 : 0.5));
}

TEST_CASE("Alignment is 1 for a grid that follows the field, and -1 for one at 45 degrees to it") {
    const Road torus({100, 100}, {}, 13);
    for (const double sign : {1, -1}) {
        std::vector<Particle> grid;
        for (std::int64_t i = 0; i < 100; ++i) {
            grid.push_back(
                {10 * to_point(Offset{i % 10, i / 10}), sign > 0 ? Point{0, 1} : std::sqrt(0.5) * Point{1, 1}, 10});
        }
        CHECK(alignment_of(grid, torus, 10) == Approx(sign));
    }
}
