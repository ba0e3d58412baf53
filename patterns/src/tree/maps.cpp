#include "tree/maps.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr Vector up{0, 0, 1};
constexpr double least_scale = 1e-4;

/// Whatever the depth, growth ends while a limb still has a direction in floating point.
double twig_of(const Habit& habit) {
    return std::max(habit.twig, 1e-7);
}

/// Stops counting once it is past the budget.
void count_branches(std::span<const double> scales, double length, int depth, double twig, std::int64_t& count) {
    ++count;
    for (std::size_t i = 0; depth > 0 && length >= twig && i < scales.size() && limits::branches.allows(count); ++i) {
        count_branches(scales, length * scales[i], depth - 1, twig, count);
    }
}

void check(const Habit& habit) {
    std::vector<double> scales;
    for (const Branch& branch : habit.branches) {
        if (scales.emplace_back(branch.map().scale) >= 1 || scales.back() < least_scale) {
            throw Error(fmt::format(
                "The branch with alpha {}, beta {} and gamma {} is {:.3g} times as long as its parent, so its map "
                "does not contract. Make that at least {} and less than 1.",
                branch.alpha, branch.beta, branch.gamma, scales.back(), least_scale));
        }
    }
    const auto fits = [&](int depth) {
        std::int64_t count = 0;
        count_branches(scales, 1, depth, twig_of(habit), count);
        return limits::branches.allows(count);
    };
    if (!fits(habit.depth)) {
        int deepest = 0;
        while (fits(deepest + 1)) {
            ++deepest;
        }
        throw Error(fmt::format(
            "At depth {} the tree is past the budget of {} branches. The deepest that fits is `depth {}`; or "
            "raise `twig`.",
            habit.depth, with_commas(limits::branches.most), deepest));
    }
}

class Grower {
public:
    explicit Grower(const Habit& habit) : habit_(habit) {
        const Branch& highest = *std::ranges::max_element(
            habit.branches, {}, [](const Branch& branch) { return std::pair(branch.gamma, branch.leads()); });
        fork_ = highest.gamma;
        fork_radius_ = highest.base_radius;
    }

    /// `girth` is the product of the lambdas so far. The trunk of this copy starts at `radius`, and as a twig ends at
    /// `tip`.
    void grow(const Contraction& place, double girth, double radius, double tip, int depth, std::uint64_t seed) {
        if (depth == 0 || place.scale < twig_of(habit_)) {
            wood.twigs.push_back({place.origin, place(up), radius, std::min(radius, tip)});
            return;
        }
        const double at_fork = std::min(radius, girth * fork_radius_);
        if (fork_ > 0) {
            wood.limbs.push_back({place.origin, place(fork_ * up), radius, at_fork, {}, place.scale == 1});
        }
        Random random(seed);
        for (const Branch& branch : habit_.branches) {
            const double here = fork_ > 0 ? std::lerp(radius, at_fork, branch.gamma / fork_) : radius;
            const std::uint64_t child_seed = random.next();
            grow(bent(place.after(strayed(branch, random))), girth * branch.taper,
                 std::min(here, girth * branch.base_radius), girth * branch.tip_radius, depth - 1, child_seed);
        }
    }

    Wood wood;

private:
    [[nodiscard]] Contraction strayed(const Branch& branch, Random& random) const {
        Contraction map = branch.map();
        if (habit_.variation > 0) {
            const auto stray = [&](double most) { return habit_.variation * most * (2 * random.unit() - 1); };
            const double lean = branch.leads() ? 0.25 : 0.5;
            const Vector tilt{stray(lean), stray(lean), stray(1.5)};
            map.turn = glm::angleAxis(stray(1), up) * map.turn * glm::dquat(tilt);
            map.scale *= 1 + stray(std::min(0.35, 0.8 * (1 - map.scale)));
        }
        return map;
    }

    /// Thin branches hang more than thick ones.
    [[nodiscard]] Contraction bent(Contraction place) const {
        const Vector axis = glm::cross(up, place.turn * up);
        if (const double lever = glm::length(axis); habit_.droop != 0 && lever > 1e-9) {
            const double give = 1 - place.scale;
            place.turn = glm::angleAxis(habit_.droop * lever * give * give * give, axis / lever) * place.turn;
        }
        return place;
    }

    const Habit& habit_;
    double fork_;
    double fork_radius_;
};

} // namespace

Contraction Branch::map() const {
    // The paper measures theta from the level. From the upright, as here, the tip lands on C.
    const double theta = std::atan2(alpha, beta - gamma);
    return {glm::angleAxis(glm::radians(phi), up) * glm::angleAxis(theta, Vector(0, 1, 0)) *
                glm::angleAxis(glm::radians(xi), up),
            std::hypot(alpha, beta - gamma), gamma * up};
}

Wood grow(const Habit& habit, std::uint64_t seed) {
    check(habit);
    Grower grower(habit);
    // The bole swells towards the ground.
    constexpr int pieces = 10;
    const auto at = [&](int piece) {
        const double height = std::pow(static_cast<double>(piece) / pieces, 2);
        return std::pair(habit.bole * (height - 1) * up, habit.trunk_radius * (1 + 0.5 * std::pow(1 - height, 3)));
    };
    for (int piece = 0; piece < pieces && habit.bole > 0; ++piece) {
        grower.wood.limbs.push_back(
            {at(piece).first, at(piece + 1).first, at(piece).second, at(piece + 1).second, {}, true});
    }
    grower.grow({}, 1, habit.trunk_radius, habit.branches.front().tip_radius, habit.depth, seed);
    return std::move(grower.wood);
}

} // namespace ayaori
