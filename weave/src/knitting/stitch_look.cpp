#include "knitting/stitch_look.hpp"

#include <ayaori/core/detail/maths/random.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ayaori {
namespace {

/// Smooth noise along one axis, from -1 to 1.
double wander(double t, std::uint64_t seed) {
    const double whole = std::floor(t);
    const auto at = [&](double place) {
        return 2 * Random(seed + static_cast<std::uint64_t>(place + 1024) * 7919).unit() - 1;
    };
    const double share = t - whole;
    return std::lerp(at(whole), at(whole + 1), share * share * (3 - 2 * share));
}

/// `round` is its height across it, and `facing` how squarely it meets the light.
Surface plied(double twist, double along, double round, double facing, std::uint64_t seed) {
    const double ply = std::abs(std::sin(std::numbers::pi * (twist + 0.3 * wander(along, seed))));
    const double fibre = wander(13 * twist, seed + 1) + 0.6 * wander(29 * twist, seed + 2);
    const double light = (0.50 + 0.60 * facing) * (0.88 + 0.13 * std::sqrt(ply) + 0.03 * fibre);
    return {round, light, std::pow(facing, 3) * ply * (1 + 0.5 * fibre)};
}

} // namespace

Surface leg(double u, double v, int side, std::uint64_t seed) {
    constexpr double reach = 0.9;
    const double along = v / reach;
    if (std::abs(along) >= 1) {
        return {};
    }
    const double spine = side * (0.255 - 0.17 * along - 0.05 * along * along);
    const double girth = std::pow(1 - along * along, 0.46);
    const double across = (u - spine) / (0.225 * girth);
    if (std::abs(across) >= 1) {
        return {};
    }
    const double round = std::sqrt(1 - across * across);
    // The plies all twist one way, so they lie steep on one leg and flat on the other, as in real yarn.
    const double twist = 1.5 * along + 0.85 * std::asin(across) * (side > 0 ? 0.55 : 1);
    return plied(twist, along, round * girth, std::max(0.0, 0.86 * round * girth - 0.26 * across - 0.24 * along), seed);
}

Surface bar(double along, double across, std::uint64_t seed) {
    const double girth = std::pow(std::max(1e-9, 1 - along * along * along * along), 0.5);
    if (std::abs(along) >= 1 || std::abs(across) >= girth) {
        return {};
    }
    across /= girth;
    const double round = std::sqrt(1 - across * across) * std::sqrt(1 - along * along);
    return plied(1.6 * along + 0.6 * std::asin(across), along, round,
                 std::max(0.0, 0.86 * round - 0.34 * across - 0.14 * along), seed);
}

} // namespace ayaori
