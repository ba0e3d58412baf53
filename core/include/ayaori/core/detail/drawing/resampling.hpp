#pragma once

#include <ayaori/core/point.hpp>
#include <ayaori/core/raster.hpp>

#include <algorithm>
#include <cmath>

/// Reading a picture between its pixels. All is clear outside it.
namespace ayaori {

/// Red, green and blue times alpha, and alpha, each from 0 to 255. A clear pixel's colour must not tint its neighbours.
using Wash = float __attribute__((vector_size(16)));

[[nodiscard]] inline Wash wash_of(Colour colour) {
    return Wash{static_cast<float>(colour.red), static_cast<float>(colour.green), static_cast<float>(colour.blue),
                255} *
           (static_cast<float>(colour.alpha) / 255);
}

[[nodiscard]] inline Colour colour_of(Wash wash) {
    const Wash plain = wash[3] > 0 ? wash * (255 / wash[3]) : Wash{255, 255, 255, 0};
    const auto byte = [](float level) {
        return static_cast<std::uint8_t>(std::min(255, static_cast<int>(2 * level + 1) / 2));
    };
    return {byte(plain[0]), byte(plain[1]), byte(plain[2]), byte(wash[3])};
}

[[nodiscard]] inline Wash wash_at(const Raster& picture, std::int64_t x, std::int64_t y) {
    return x < 0 || y < 0 || x >= picture.width() || y >= picture.height() ? Wash{} : wash_of(picture.at(x, y));
}

[[nodiscard]] inline Wash blended_at(const Raster& picture, Point at) {
    const Point corner{std::floor(at.x - 0.5), std::floor(at.y - 0.5)};
    const auto x = static_cast<std::int64_t>(corner.x);
    const auto y = static_cast<std::int64_t>(corner.y);
    const auto right = static_cast<float>(at.x - 0.5 - corner.x);
    const auto down = static_cast<float>(at.y - 0.5 - corner.y);
    const auto along = [&](std::int64_t row) {
        return wash_at(picture, x, row) * (1 - right) + wash_at(picture, x + 1, row) * right;
    };
    return along(y) * (1 - down) + along(y + 1) * down;
}

[[nodiscard]] Raster halved(const Raster& picture);

} // namespace ayaori
