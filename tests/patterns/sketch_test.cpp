#include "sketch/grower.hpp"

#include <complex>
#include <numbers>

#include <catch2/catch.hpp>

using namespace ayaori;

namespace {

SketchRule example_rule(const std::string& from_c = "b c:-30,0.6 c:20,0.5") {
    return {parse_children("b c:-40,0.7 c:50,0.4 a:0,0.9"), parse_children(from_c), 100, 5, 1e-6};
}

SketchGrower grown_along(const Path& stroke, const SketchRule& rule) {
    SketchGrower grower(rule);
    for (const Point point : stroke) {
        grower.add(point);
    }
    return grower;
}

/// The same rule as string rewriting, drawn by a turtle. Each capital stands for a turn and a change of length.
std::vector<std::complex<double>> turtle_tips(int depth) {
    std::string word = "a";
    for (int i = 0; i < depth; ++i) {
        std::string next;
        for (const char letter : word) {
            next += letter == 'a' ? "b[Pc][Qc]Ra" : letter == 'c' ? "b[Sc][Tc]" : std::string(1, letter);
        }
        word = next;
    }
    const auto move = [](double degrees, double length) {
        return std::polar(length, degrees * std::numbers::pi / 180);
    };
    const std::array moves{move(-40, 0.7), move(50, 0.4), move(0, 0.9), move(-30, 0.6), move(20, 0.5)};
    std::vector<std::pair<std::complex<double>, std::complex<double>>> turtle{{0, 100}};
    std::vector<std::complex<double>> tips;
    for (const char letter : word) {
        if (letter == '[') {
            turtle.push_back(turtle.back());
        } else if (letter == ']') {
            turtle.pop_back();
        } else if (letter == 'b' || letter == 'c') {
            tips.push_back(turtle.back().first += turtle.back().second);
        } else if (letter != 'a') {
            turtle.back().second *= moves[letter - 'P'];
        }
    }
    return tips;
}

} // namespace

TEST_CASE("A straight stroke gives the plain L-system, however finely it is drawn") {
    // 100 + 90 + 81 + 72.9 + 65.61 + 59.049 is under 470, and the next step is not.
    for (const int pieces : {1, 7, 500}) {
        Path stroke;
        for (int i = 0; i <= pieces; ++i) {
            stroke.push_back({470.0 * i / pieces, 0});
        }
        const SketchGrower grower = grown_along(stroke, example_rule());
        REQUIRE(grower.depth() == 6);
        const auto figure = grower.figure();
        const auto tips = turtle_tips(6);
        REQUIRE(figure.size() == tips.size());
        for (const auto tip : tips) {
            REQUIRE(std::ranges::any_of(figure, [&](const Sprout& sprout) {
                return glm::distance(sprout.tip(), Vector(tip.real(), tip.imag(), 0)) < 1e-9;
            }));
        }
    }
}

TEST_CASE("A longer stroke is deeper, and the axis stays on the stroke") {
    SketchGrower grower(example_rule());
    std::vector<int> depths;
    for (int i = 0; i <= 2000; ++i) {
        grower.add(300 * Point{std::cos(i / 1000.0), std::sin(i / 1000.0)});
        depths.push_back(grower.depth());
        REQUIRE(length_of(grower.head()) == Approx(300).margin(1e-3));
    }
    CHECK(std::ranges::is_sorted(depths));
    CHECK(depths[500] == 1);
    CHECK(depths[2000] == 8);
}

TEST_CASE("A twist takes a branch out of the plane, and each generation is thinner") {
    const Path stroke{{0, 0}, {200, -90}, {260, -300}};
    const SketchRule twisted = example_rule("b c:-30,0.6,90,0.5 c:20,0.5");
    const SketchGrower grower = grown_along(stroke, twisted);
    const auto figure = grower.figure();
    CHECK(std::ranges::any_of(figure, [](const Sprout& sprout) { return std::abs(sprout.tip().z) > 1; }));
    CHECK(std::ranges::min(figure, {}, &Sprout::radius).radius == Approx(5 * std::pow(0.5, grower.depth() - 1)));
}
