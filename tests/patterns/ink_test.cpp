#include "ink/sprays.hpp"
#include "patterns/rings.hpp"

#include <ayaori/patterns/detail/pavement/pavement.hpp>
#include <ayaori/patterns/scenes.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using ayaori::test::encloses;

namespace {

bool segments_cross(Point a, Point b, Point c, Point d) {
    return cross(b - a, c - a) * cross(b - a, d - a) < 0 && cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

/// Between any two stems or their copies, away from the feet, where a shoot has to meet its parent.
int crossings_among(const std::vector<Stem>& stems, const PlaneRepeat& repeat) {
    int count = 0;
    for (std::size_t first = 0; first < stems.size(); ++first) {
        for (std::size_t second = first + 1; second < stems.size(); ++second) {
            for (const Similarity& motion : repeat.motions) {
                const Path& line = stems[first].line;
                const Path other = mapped(stems[second].line, motion);
                for (std::size_t i = 0; i + 2 < line.size(); i += 2) {
                    for (std::size_t k = 4; k + 1 < other.size(); ++k) {
                        const Point near = line[i] + repeat.shortest(other[k] - line[i]);
                        count += segments_cross(line[i], line[i + 2], near, near + other[k + 1] - other[k]) ? 1 : 0;
                    }
                }
            }
        }
    }
    return count;
}

/// The side of the largest square of `cells` that is all ground, which may wrap round.
std::int64_t largest_gap(const Grid& cells) {
    const Size twice{2 * cells.width(), 2 * cells.height()};
    Grid sides(twice);
    for (std::int64_t y = 1; y < twice.height; ++y) {
        for (std::int64_t x = 1; x < twice.width; ++x) {
            const int least = std::min({sides[{x - 1, y}], sides[{x, y - 1}], sides[{x - 1, y - 1}]});
            sides[{x, y}] = static_cast<State>(cells[{x % cells.width(), y % cells.height()}] == 0 ? least + 1 : 0);
        }
    }
    return std::ranges::max(sides.cells());
}

} // namespace

TEST_CASE("An inking's samples are those of the last mark that winds round them, in any part and across the edges") {
    Random random(5);
    Inking inking{.size = {20, 15}, .repeats = true};
    for (int i = 0; i < 12; ++i) {
        const Point middle{20 * random.unit(), 15 * random.unit()};
        Path ring;
        for (int corner = 0; corner < 7; ++corner) {
            ring.push_back(middle + Point{between(-7, 7, random), between(-7, 7, random)});
        }
        inking.marks.push_back({static_cast<State>(i % 4), false, {ring}});
    }
    Grid part({47, 31});
    InkSampler(inking, {60, 40}).sample({13, 9}, part);
    CHECK(part.colours() == 4);
    for (std::int64_t i = 0; i < part.area(); ++i) {
        const Point pixel = to_point(Offset{13 + i % 47, 9 + i / 47}) + Point{0.5, 0.5};
        State wanted = 0;
        for (const auto& [ink, fine, rings] : inking.marks) {
            for (std::int64_t copy = 0; copy < 9; ++copy) {
                const Point tile = to_point(Offset{copy % 3 - 1, copy / 3 - 1});
                wanted =
                    encloses(rings[0], {pixel.x / 3 + 20 * tile.x, pixel.y * 15 / 40 + 15 * tile.y}) ? ink : wanted;
            }
        }
        REQUIRE(part.cells()[i] == wanted);
    }
}

TEST_CASE("In every layout no stem crosses another, and the leaves leave no hole and no track") {
    using enum PlantLayout;
    const auto [layout, preset] = GENERATE(table<PlantLayout, std::string>({{trail, "willow"},
                                                                            {ogee, "peony"},
                                                                            {stripe, "oak"},
                                                                            {scroll, "marigold"},
                                                                            {half_drop, "lemon"},
                                                                            {toss, "vine"}}));
    CAPTURE(preset);
    const InkedPlants plants{{false, {{255, 255, 255}, {0, 0, 0}}}, {200, 200}, 3, layout, {}, {}, flora_named(preset)};
    const Thicket thicket = grown_sprays(plants, {}, false);
    CHECK(thicket.stems().size() > 5);
    CHECK(crossings_among(thicket.stems(), plants.repeat()) == 0);

    const Grid cells = design_of(inked_sprays(plants, {}, false)->inking, Size{200, 200}).pattern.grid();
    // A cell is 5 of the plate's units.
    CHECK(5 * static_cast<double>(largest_gap(cells)) < 0.8 * plants.flora.size);
    for (std::int64_t band = 0; band < 20; ++band) {
        std::array<int, 2> inked{};
        for (std::int64_t i = 0; i < 2000; ++i) {
            inked[0] += cells[{i % 200, 10 * band + i / 200}];
            inked[1] += cells[{10 * band + i / 200, i % 200}];
        }
        CHECK(std::ranges::min(inked) > 2000 / 4);
    }
}

TEST_CASE("A scene is the same in any part as it is whole") {
    const auto [kind, options] = GENERATE(table<std::string, std::vector<Change>>({
        {"tree", {{"twig", "0.2"}, {"count", "2"}}},
        {"pavement", {{"stone", "9"}}},
        {"pavement", {{"stone", "9"}, {"look", "engraved"}}},
        {"arrange", {{"count", "3"}}},
    }));
    CAPTURE(kind);
    const auto scene = make_scene({kind, Size{90, 70}, 1, kind != "arrange", options});
    const Raster whole = scene->paint({530, 110}, {});
    for (const Offset corner : {Offset{}, {481, 37}, {101, 3}}) {
        Raster part({49, 73});
        scene->painter(whole.size())(corner, part);
        for (std::int64_t y = 0; y < part.height(); ++y) {
            REQUIRE(std::ranges::equal(part.row(y), whole.row(corner.y + y).subspan(corner.x, part.width())));
        }
    }
}

TEST_CASE("Coursed fans and circles line up to 0.85, as measured along the stones' own sides too") {
    const std::string field = GENERATE("fans", "circles");
    const bool tile = GENERATE(true, false);
    CAPTURE(field, tile);
    const auto scene = make_scene({"pavement", {}, 1, tile, {{"field", field}, {"laying", "coursed"}}});
    const auto& pavement = dynamic_cast<const Pavement&>(*scene);
    const auto& stones = pavement.paving.stones;
    double total = 0;
    for (const Stone& stone : stones) {
        Path ways;
        for (const Stone& other : stones) {
            if (const Point way = pavement.road().way(stone.middle, other.middle); dot(way, way) < 100 * 100) {
                ways.push_back(way);
            }
        }
        std::ranges::partial_sort(ways, ways.begin() + 5, {}, length_of);
        const Point side = stone.corners[1] - stone.corners[0] + stone.corners[2] - stone.corners[3];
        for (const Point way : std::span(ways).subspan(1, 4)) {
            total += std::cos(4 * (angle_of(way) - angle_of(side))) / 4;
        }
    }
    CHECK(total / static_cast<double>(stones.size()) > 0.85);
    CHECK(pavement.alignment > 0.85);
    CHECK(pavement.paving.overlap < 1e-9);
    CHECK(pavement.paving.holes == 0);
    CHECK(pavement.paving.coverage > 0.85);
}

TEST_CASE("Crisp stones have far fewer pixels that are neither joint nor stone") {
    const auto greys_in = [](const Change& option) {
        const auto scene =
            make_scene({"pavement",
                        Size{96, 96},
                        1,
                        false,
                        {{"angle", "20"}, {"stone", "32"}, {"rock", "ffffff"}, {"joint-colour", "202020"}, option}});
        const Raster picture = scene->paint({600, 600}, {});
        return std::ranges::count_if(picture.pixels(),
                                     [](Colour pixel) { return pixel.green > 50 && pixel.green < 160; });
    };
    CHECK(2 * greys_in({"crisp", true}) < greys_in({"laying", "packed"}));
}
