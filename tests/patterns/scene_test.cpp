#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/scene/planting.hpp>

#include <map>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;

namespace {

std::unique_ptr<Scene> scene_of(const std::string& options, bool filled_in = false) {
    const auto generator = generator_in(R"({"ayaori": 1, )" + options + "}");
    auto& painter = dynamic_cast<SceneGenerator&>(*generator);
    if (filled_in) {
        painter.fill_in();
    }
    return painter.make({});
}

/// How much the first `side` columns, or rows, change in lightness where they join, as a multiple of the most that
/// they change just inside the join.
double roughness_of_join(const Raster& tile, std::int64_t side, bool columns) {
    const auto change_into = [&](std::int64_t line) {
        double sum = 1;
        for (std::int64_t i = 0; i < tile.width(); ++i) {
            const auto at = [&](std::int64_t place) {
                return lightness(columns ? tile.at(place % side, i) : tile.at(i, place % side));
            };
            sum += std::abs(at(line) - at(line + side - 1));
        }
        return sum;
    };
    return change_into(0) / std::max({change_into(1), change_into(2), change_into(side - 2), change_into(side - 1)});
}

/// Whether some power of a flip, moved by the lattice, is a mirror through a point that stays put.
bool has_fixed_point(const Similarity& motion, Point period) {
    for (std::int64_t i = 0; i < 25; ++i) {
        const Point cell = to_point(Offset{i % 5 - 2, i / 5 - 2});
        const Point origin = motion.origin + Point{cell.x * period.x, cell.y * period.y};
        if (length_of(motion.step(origin) + origin) < 1e-6) {
            return true;
        }
    }
    return false;
}

} // namespace

TEST_CASE("A tile has no seam, and filling in its options changes nothing") {
    const std::string options =
        GENERATE(R"("generator": "tree", "preset": "birch")", R"("generator": "sketch", "count": 20)",
                 R"("generator": "sketch", "stroke": "vine", "group": "pg")",
                 R"("generator": "sketch", "stroke": "0,0 200,200 500,150 800,300", "wrap": true)",
                 R"("generator": "pavement", "field": "fans", "stone": 11)",
                 R"("generator": "pavement", "angle": 30, "grade": 2, "stone": 14)");
    CAPTURE(options);
    const auto recipe = options + R"(, "tile": true, "size": "200x200")";
    const Raster tile = scene_of(recipe)->paint({200, 200}, {});
    double cropped = 0;
    for (const bool columns : {true, false}) {
        CHECK(roughness_of_join(tile, 200, columns) < 1.3);
        cropped = std::max({cropped, roughness_of_join(tile, 170, columns), roughness_of_join(tile, 133, columns)});
    }
    CHECK(cropped > 1.3);
    CHECK(scene_of(recipe, true)->paint({200, 200}, {1}) == tile);
}

TEST_CASE("The 17 plane groups have the turns and mirrors of their tables") {
    // Rotations, and the directions that have a true mirror.
    const std::map<std::string, std::pair<std::size_t, std::size_t>> table{
        {"p1", {1, 0}},  {"p2", {2, 0}},   {"pm", {1, 1}},   {"pg", {1, 0}}, {"cm", {1, 1}},  {"pmm", {2, 2}},
        {"pmg", {2, 1}}, {"pgg", {2, 0}},  {"cmm", {2, 2}},  {"p4", {4, 0}}, {"p4m", {4, 4}}, {"p4g", {4, 2}},
        {"p3", {3, 0}},  {"p3m1", {3, 3}}, {"p31m", {3, 3}}, {"p6", {6, 0}}, {"p6m", {6, 6}}};
    REQUIRE(wallpaper_groups().size() == table.size());
    for (const std::string& name : wallpaper_groups()) {
        CAPTURE(name);
        const PlaneRepeat plane(name, {100, is_hexagonal(name) ? 173 : 100});
        std::set<std::int64_t> turns;
        std::set<std::int64_t> mirrors;
        for (const Similarity& motion : plane.motions) {
            const auto heading = (std::llround(std::atan2(motion.right.y, motion.right.x) * 57.29578) + 360) % 360;
            if (cross(motion.right, motion.down) > 0) {
                turns.insert(heading);
            } else if (has_fixed_point(motion, plane.period)) {
                mirrors.insert(heading);
            }
        }
        CHECK(std::pair(turns.size(), mirrors.size()) == table.at(name));
        const bool centred = name[0] == 'c' || is_hexagonal(name);
        const bool flips = name.find_first_of("mg") != std::string::npos;
        CHECK(plane.motions.size() == turns.size() * (flips ? 2 : 1) * (centred ? 2 : 1));
        // The shortest step is level. In p31m a mirror runs along it, and in p3m1 none does.
        CHECK((name != "p31m" || mirrors.contains(0)));
        CHECK((name != "p3m1" || !mirrors.contains(0)));
    }
}
