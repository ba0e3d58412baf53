#include "weaving/yarn_look.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

/// From -1 to 1, with a knot every `step` places, and the same again after `length`.
double smooth_noise(int place, int step, int length, std::uint64_t seed) {
    const auto at = [&](int knot) {
        return static_cast<double>(combined(seed, knot % (length / step)) >> 11U) * 0x1p-52 - 1;
    };
    const double t = static_cast<double>(place % step) / step;
    return at(place / step) + (at(place / step + 1) - at(place / step)) * t * t * (3 - 2 * t);
}

} // namespace

Shades::Shades(Colour colour) : tints{} {
    const std::array channels{colour.red, colour.green, colour.blue};
    for (int step = 0; step < steps; ++step) {
        const double brightness = step / double{full};
        // Dark yarn shows its twist mostly by its sheen.
        const double sheen = brightness * brightness * brightness * brightness * brightness * brightness;
        for (std::size_t i = 0; i < channels.size(); ++i) {
            // Even black yarn gives some light back, or its shape would not show.
            const double yarn = 0.002 + channels[i] * channels[i] / (255.0 * 255.0);
            const double light = yarn * (brightness + 0.02) + sheen * (0.012 + 0.16 * std::sqrt(yarn)) * (1 - yarn);
            tints[step][i] = static_cast<float>(255 * std::sqrt(std::clamp(light, 0.0, 1.0)));
        }
    }
}

const YarnLook& yarn_look() {
    static const YarnLook look = [] {
        YarnLook made{};
        for (int i = 0; i <= YarnLook::across; ++i) {
            const double side = 2.0 * i / YarnLook::across - 1;
            const double round = std::sqrt(1 - side * side);
            made.round[i] = static_cast<float>(round);
            made.lit[i] = static_cast<float>(std::max(0.0, 0.26 + 0.78 * round - 0.2 * side));
        }
        for (int i = 0; i < YarnLook::twists; ++i) {
            const double within = static_cast<double>(i % YarnLook::ply) / YarnLook::ply;
            made.twist[i] = static_cast<float>(0.2 * (4 * within * (1 - within) - 2.0 / 3) +
                                               0.07 * smooth_noise(i, 8, YarnLook::twists, 1));
        }
        for (int i = 0; i < YarnLook::wobbles; ++i) {
            made.wobble[i] = static_cast<float>(smooth_noise(i, 16, YarnLook::wobbles, 2));
        }
        return made;
    }();
    return look;
}

} // namespace ayaori
