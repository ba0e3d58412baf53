#include "tree/maps.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/error.hpp>

#include <numbers>

#include <catch2/catch.hpp>

using namespace ayaori;

namespace {

/// A turn about one axis by its matrix, with no quaternion.
Vector about(int axis, double radians, Vector v) {
    const int a = (axis + 1) % 3;
    const int b = (axis + 2) % 3;
    Vector turned = v;
    turned[a] = std::cos(radians) * v[a] - std::sin(radians) * v[b];
    turned[b] = std::sin(radians) * v[a] + std::cos(radians) * v[b];
    return turned;
}

Vector by_matrices(const Branch& m, Vector v) {
    const double degree = std::numbers::pi / 180;
    const double rise = m.beta - m.gamma;
    return std::hypot(m.alpha, rise) *
               about(2, m.phi * degree, about(1, std::atan2(m.alpha, rise), about(2, m.xi * degree, v))) +
           Vector(0, 0, m.gamma);
}

Habit papers_tree(int depth) {
    return {{{0.3, 0.9, 0.25, 80, 0, 0.02, 0.015, 0.6}, {0.6, 0.7, 0.25, 80, 180, 0.02, 0.015, 0.6}}, 0.03, depth, 0};
}

} // namespace

TEST_CASE("A branch's tip lands on C, and its quaternion agrees with rotation matrices") {
    Random random(1);
    for (int i = 0; i < 500; ++i) {
        const Branch branch{random.unit(), 1.5 * random.unit() - 0.3, random.unit(), 720 * random.unit() - 360,
                            360 * random.unit()};
        const double phi = branch.phi * std::numbers::pi / 180;
        const Vector tip(branch.alpha * std::cos(phi), branch.alpha * std::sin(phi), branch.beta);
        const Vector any{random.unit(), random.unit(), random.unit()};
        REQUIRE(glm::distance(branch.map()({0, 0, 1}), tip) < 1e-12);
        REQUIRE(glm::distance(branch.map()(any), by_matrices(branch, any)) < 1e-12);
    }
    const Branch leader{0, 1, 0.25, 90, 0};
    CHECK(glm::distance(leader.map()({1, 0, 1}), Vector(0, 0.75, 1)) < 1e-12);
}

TEST_CASE("The paper's tree is the union of its maps, and tapers by its rules") {
    const Habit habit = papers_tree(8);
    std::vector<Vector> tips{{0, 0, 1}};
    for (int level = 0; level < habit.depth; ++level) {
        std::vector<Vector> next;
        for (const Branch& branch : habit.branches) {
            for (const Vector& tip : tips) {
                next.push_back(by_matrices(branch, tip));
            }
        }
        tips = next;
    }
    const Wood wood = grow(habit, 1);
    REQUIRE(wood.twigs.size() == 256);
    for (std::size_t i = 0; i < tips.size(); ++i) {
        REQUIRE(glm::distance(wood.twigs[i].to, tips[i]) < 1e-12);
    }
    REQUIRE(wood.limbs.size() == 255);
    CHECK(wood.limbs[0].from_radius == 0.03);
    for (int level = 0; level < habit.depth; ++level) {
        CHECK(wood.limbs[level].to_radius == Approx(0.02 * std::pow(0.6, level)));
    }
    CHECK(wood.twigs[0].to_radius == Approx(0.015 * std::pow(0.6, 7)));
    CHECK(wood.limbs[1].from == wood.limbs[0].to);
    CHECK(wood.limbs[1].from_radius == wood.limbs[0].to_radius);
}

TEST_CASE("A tree that would not end is refused, with the depth that fits") {
    Habit habit = papers_tree(60);
    CHECK_THROWS_WITH(grow(habit, 1), Catch::Contains("`depth 19`"));
    habit.branches[0].beta = 1.3;
    CHECK_THROWS_WITH(grow(habit, 1), Catch::Contains("does not contract"));
}
