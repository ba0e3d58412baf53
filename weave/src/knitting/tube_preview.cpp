#include "photograph/resampling.hpp"

#include <ayaori/core/point.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ayaori {
namespace {

constexpr Colour backdrop{252, 250, 245};
/// The eye looks down on it by this angle.
constexpr double tilt = 0.42;

/// One row of the fabric's pixels as a circle, in those pixels.
struct Circuit {
    double share;
    double radius;
    double height;
    /// The sine of its slope from the upright.
    double lean;
};

/// From the bottom. The steps of the decreases are smoothed, as they are in wear.
std::vector<Circuit> circuits_of(const Tube& tube) {
    const auto rows = tube.fabric.height();
    const auto reach = 5 * rows / std::ssize(tube.shares);
    std::vector<Circuit> all;
    for (std::int64_t row = 0; row < rows; ++row) {
        const auto around = std::min({reach, row, rows - 1 - row});
        double share = 0;
        for (auto near = row - around; near <= row + around; ++near) {
            share += tube.shares[near * std::ssize(tube.shares) / rows] / static_cast<double>(2 * around + 1);
        }
        const double radius = share * static_cast<double>(tube.fabric.width()) / (2 * std::numbers::pi);
        const double lean =
            all.empty() ? 0 : std::lerp(all.back().lean, std::clamp(all.back().radius - radius, 0.0, 0.97), 0.06);
        all.push_back({share, radius, all.empty() ? 0 : all.back().height + std::sqrt(1 - lean * lean), lean});
    }
    return all;
}

void add_shadow(Raster& picture, Point centre, Point radii) {
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const double away = std::hypot((static_cast<double>(x) - centre.x) / radii.x,
                                           (static_cast<double>(y) - centre.y) / radii.y);
            if (const double depth = std::clamp((1.14 - away) / 0.3, 0.0, 1.0); depth > 0) {
                picture.at(x, y) = mix(backdrop, {120, 108, 96}, 0.6 * depth * depth);
            }
        }
    }
}

} // namespace

Raster tube_preview(const Tube& tube, PixelSize pixels) {
    const auto circuits = circuits_of(tube);
    const Point view{std::sin(tilt), std::cos(tilt)};
    const double radius = circuits.front().radius;
    double top = 0;
    for (const Circuit& each : circuits) {
        top = std::max(top, each.height * view.y + each.radius * view.x);
    }
    // It is drawn at twice the size, and then reduced.
    Raster fine({2 * pixels.width, 2 * pixels.height}, backdrop);
    const Point room{static_cast<double>(fine.width()), static_cast<double>(fine.height())};
    const double scale = 0.86 * std::min(room.x / (2 * radius), room.y / (top + radius * view.x));
    const Point base{room.x / 2, (room.y + scale * (top - radius * view.x)) / 2 - 0.01 * room.y};
    add_shadow(fine, base + scale * radius * Point{0.04, 0.03}, scale * radius * Point{1, view.x});
    std::vector<float> depths(fine.pixels().size(), -1e9F);
    const auto steps = static_cast<std::int64_t>(std::ceil(1.6 * scale));
    const auto spokes = static_cast<std::int64_t>(std::ceil(1.5 * scale * static_cast<double>(tube.fabric.width())));
    const double wedge = static_cast<double>(tube.fabric.width()) / static_cast<double>(tube.wedges);
    for (std::int64_t spoke = 0; spoke < spokes; ++spoke) {
        const double turn = (static_cast<double>(spoke) + 0.5) / static_cast<double>(spokes);
        const double angle = 2 * std::numbers::pi * (turn - 0.5 / static_cast<double>(tube.wedges));
        const Point way{std::sin(angle), std::cos(angle)};
        double number = 0;
        const double within = std::modf(turn * static_cast<double>(tube.wedges), &number);
        for (std::int64_t row = 0; row + 1 < std::ssize(circuits); ++row) {
            const Circuit& here = circuits[row];
            const Circuit& next = circuits[row + 1];
            const double upright = std::sqrt(1 - here.lean * here.lean);
            const bool outside = upright * way.y * view.y + here.lean * view.x > -0.2 || here.share < 1;
            const double lit =
                outside ? 0.62 + 0.46 * std::max(0.0, upright * (0.78 * way.y - 0.42 * way.x) + 0.62 * here.lean)
                        : 0.36 + 0.14 * way.x + 0.2 * here.height / top;
            const auto column = static_cast<std::int64_t>(wedge * (number + 0.5 + here.share * (within - 0.5)));
            const Colour yarn =
                tube.fabric.at(std::min(column, tube.fabric.width() - 1), tube.fabric.height() - 1 - row);
            const auto channel = [lit](std::uint8_t value) {
                return static_cast<std::uint8_t>(std::min(255.0, lit * value));
            };
            for (std::int64_t step = 0; step < steps; ++step) {
                const double share = static_cast<double>(step) / static_cast<double>(steps);
                const double out = here.radius + share * (next.radius - here.radius);
                const double up = here.height + share * (next.height - here.height);
                const auto place =
                    static_cast<std::int64_t>(base.y + scale * (out * way.y * view.x - up * view.y)) * fine.width() +
                    static_cast<std::int64_t>(base.x + scale * out * way.x);
                if (const auto depth = static_cast<float>(out * way.y * view.y + up * view.x); depth > depths[place]) {
                    depths[place] = depth;
                    fine.pixels()[place] = {channel(yarn.red), channel(yarn.green), channel(yarn.blue)};
                }
            }
        }
    }
    Raster picture(pixels);
    resample({fine, {}, {fine.width(), fine.height()}}, {pixels.width, pixels.height}, {},
             [&](std::int64_t y, std::span<const Colour> row) { std::ranges::copy(row, picture.row(y).begin()); });
    return picture;
}

} // namespace ayaori
