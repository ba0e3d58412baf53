#include "scene/noise.hpp"

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/patterns/detail/arrange/cutout.hpp>

#include <numbers>

namespace ayaori {
namespace {

/// A place on a leaf that is 1 long, with its stalk's end at the origin and its tip up.
struct Blade {
    /// Under 0 inside, and 0 on the edge.
    double edge;
    /// The distance to the nearest vein.
    double vein;
};

constexpr double half_turn = std::numbers::pi;

double from_whole(double number) {
    return std::abs(number - std::round(number));
}

/// The half-width of a blade that is 1 long, at `along`. `skew` moves its widest part towards the tip.
double girth(double along, double skew, double fullness) {
    return along <= 0 || along >= 1 ? -std::abs(along - std::clamp(along, 0.0, 1.0))
                                    : std::pow(std::sin(half_turn * std::pow(along, skew)), fullness);
}

Blade beech(Point at) {
    const double along = (at.y - 0.13) / 0.87;
    const double side = std::abs(at.x);
    const double rib = 9 * (along - 0.95 * side - 0.7 * side * side) + (at.x < 0 ? 0.45 : 0);
    return {side - 0.245 * girth(along, 0.82, 0.92) * (1.03 - 0.1 * from_whole(rib)),
            std::min(side, from_whole(rib) / 15 + 0.006 * side)};
}

Blade oak(Point at) {
    const double along = (at.y - 0.09) / 0.91;
    const double side = std::abs(at.x);
    const double rib = 5.3 * (along - 0.9 * side) + (at.x < 0 ? 0.3 : -0.1);
    const double lobe = std::sqrt(std::max(0.0, 1 - 4.1 * from_whole(rib) * from_whole(rib)) + 0.012);
    const double shallow = std::max(0.42, 6 * along - 4.85);
    return {side - 0.285 * girth(along, 1.42, 0.72) * (shallow + std::max(0.0, 1 - shallow) * lobe),
            std::min(side, from_whole(rib) / 8 + 0.008 * side)};
}

Blade ginkgo(Point at) {
    const Point out = at - Point{0, 0.36};
    const double radius = length_of(out);
    const double angle = std::atan2(out.x, out.y);
    const double rim = 0.62 + 0.012 * std::sin(13 * angle + 1) + 0.007 * std::sin(29 * angle) - 0.07 * angle * angle -
                       0.24 * std::exp(-22 * std::abs(angle - 0.04));
    const double beyond_rim = radius - rim;
    const double beyond_side = radius * (std::abs(angle) - 0.34 - 2.3 * radius + 1.75 * radius * radius);
    const double rounding = std::max(0.0, 0.06 - std::abs(beyond_rim - beyond_side));
    return {std::max(beyond_rim, beyond_side) + 4 * rounding * rounding,
            0.0025 + radius * from_whole(15 * angle / (0.75 + 0.5 * radius)) / 15};
}

struct LeafKind {
    std::string_view name;
    Blade (*blade)(Point);
    /// Of the picture, for a height of 1.
    double width;
    double stalk;
    double bend;
    /// Two paints that run into each other, and the one that dries at the edge.
    std::array<Colour, 3> paints;
};

constexpr std::array<LeafKind, 3> leaf_kinds{{
    {"oak", oak, 0.66, 0.3, 0.14, {{{58, 110, 92}, {150, 172, 96}, {30, 72, 66}}}},
    {"ginkgo", ginkgo, 1.08, 0.44, -0.2, {{{222, 158, 48}, {240, 206, 104}, {176, 108, 30}}}},
    {"beech", beech, 0.62, 0.3, -0.2, {{{176, 66, 44}, {228, 142, 84}, {122, 42, 38}}}},
}};

} // namespace

std::vector<std::string> leaf_names() {
    return names_in(leaf_kinds);
}

Raster painted_leaf(std::string_view name) {
    constexpr double length = 640;
    const LeafKind& kind = *std::ranges::find(leaf_kinds, name, &LeafKind::name);
    const auto seed = std::uint64_t{static_cast<std::uint8_t>(name.front())};
    Raster picture({std::llround(kind.width * length), std::llround(1.03 * length)}, {0, 0, 0, 0});
    const auto place = [&](std::int64_t x, std::int64_t y) {
        const Point at{static_cast<double>(x) / length - kind.width / 2, 1.015 - static_cast<double>(y) / length};
        return Point{at.x - kind.bend * (at.y - 0.6) * (at.y - 0.6), at.y};
    };
    std::vector<Blade> above(picture.width());
    for (std::int64_t y = 0; y < picture.height(); ++y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            const Point at = place(x, y);
            const Blade blade = kind.blade(at);
            const double slope =
                length_of({blade.edge - above[std::max<std::int64_t>(0, x - 1)].edge, blade.edge - above[x].edge});
            above[x] = blade;
            const double stalk = length * std::min({0.0095 - 0.012 * at.y - std::abs(at.x), at.y, kind.stalk - at.y});
            const double depth = -blade.edge / std::clamp(slope, 0.5 / length, 12 / length);
            if (std::max(depth, stalk) < -0.5) {
                continue;
            }
            const Point drift{noise(9 * at, seed + 1), noise(9 * at, seed + 2)};
            const double wash = 0.55 * noise(3.2 * at + 0.25 * drift, seed) +
                                0.25 * noise(11 * at + 0.8 * drift, seed + 3) + 0.8 * (at.y - 0.6);
            Colour paint =
                mix(kind.paints[0], kind.paints[1], std::clamp(0.45 + wash + (at.x < 0 ? 0.1 : -0.1), 0.0, 1.0));
            const double dried = 0.5 / (1 + std::max(0.0, depth) / 2.5) - 0.25 / (1 - 14 * blade.edge) + 0.25 +
                                 0.06 * noise(170 * at, seed + 4);
            paint = mix(paint, kind.paints[2], std::clamp(dried - 0.1, 0.0, 1.0));
            paint =
                mix(paint, {250, 240, 205},
                    std::clamp(2.3 - 0.9 * at.y - length * blade.vein, 0.0, 1.0) * std::clamp(depth / 14, 0.0, 0.55));
            paint = mix(paint, kind.paints[2],
                        std::clamp(stalk + 0.5, 0.0, 1.0) * std::clamp(7 * (kind.stalk - at.y), 0.0, 0.85));
            paint.alpha = static_cast<std::uint8_t>(255 * std::min(1.0, std::max(depth, stalk) + 0.5));
            picture.at(x, y) = paint;
        }
    }
    return picture;
}

} // namespace ayaori
