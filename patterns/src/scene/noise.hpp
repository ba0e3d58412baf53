#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/maths/random.hpp>

namespace ayaori {

/// Smooth noise from -1 to 1, with a wave to a unit. It repeats after `period` if that is given.
[[nodiscard]] inline double noise(Point at, std::uint64_t seed, Size period = {}) {
    const Point whole{std::floor(at.x), std::floor(at.y)};
    const auto left = static_cast<std::int64_t>(whole.x);
    const auto top = static_cast<std::int64_t>(whole.y);
    const auto corner = [&](std::int64_t x, std::int64_t y) {
        const auto key = static_cast<std::uint64_t>(x == period.width ? 0 : x) * 0x9e3779b1 +
                         static_cast<std::uint64_t>(y == period.height ? 0 : y) * 0x7f4a7c15f39;
        return static_cast<double>(static_cast<std::int32_t>(scramble(key + seed))) * 0x1p-31;
    };
    const auto between = [](double from, double to, double t) { return from + t * t * (3 - 2 * t) * (to - from); };
    return between(between(corner(left, top), corner(left + 1, top), at.x - whole.x),
                   between(corner(left, top + 1), corner(left + 1, top + 1), at.x - whole.x), at.y - whole.y);
}

} // namespace ayaori
