#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// Light in linear units, so that shading and averaging behave.
using Light = std::array<double, 3>;

Light light_of(Colour colour) {
    // Even black yarn gives some light back, or its shape would not show.
    const auto linear = [](int channel) { return 0.002 + channel * channel / (255.0 * 255.0); };
    return {linear(colour.red), linear(colour.green), linear(colour.blue)};
}

Colour colour_of(const Light& light) {
    const auto encoded = [](double part) {
        return static_cast<std::uint8_t>(255 * std::sqrt(std::clamp(part, 0.0, 1.0)));
    };
    return {encoded(light[0]), encoded(light[1]), encoded(light[2])};
}

double eased(double t) {
    return t * t * (3 - 2 * t);
}

/// Smooth noise from -1 to 1 along `place`; another `strand` gives another curve.
double noise(std::int64_t strand, double place) {
    const auto knot = static_cast<std::int64_t>(std::floor(place));
    const auto at = [strand](std::int64_t i) {
        return static_cast<double>(scramble(static_cast<std::uint64_t>(strand * 1'000'003 + i)) >> 11U) * 0x1p-52 - 1;
    };
    return std::lerp(at(knot), at(knot + 1), eased(place - static_cast<double>(knot)));
}

/// One thread's surface at a point.
struct Surface {
    double height = -9;
    double brightness = 0;
};

/// A thread, where it passes one crossing.
struct Passage {
    std::int64_t strand;
    /// Whether it is on top at the crossing before, at this one and at the next.
    std::array<bool, 3> on_top;

    /// `along` counts crossings from the thread's start; `across` is from -0.5 to 0.5.
    [[nodiscard]] Surface at(double along, double across) const {
        const double within = along - std::floor(along) - 0.5;
        const double here = on_top[1] ? 1 : 0;
        const double there = on_top[within < 0 ? 0 : 2] ? 1 : 0;
        const double t = std::abs(within);
        const double lift = std::lerp(here, there, eased(t));
        const double slope = (there - here) * 6 * t * (1 - t) * (within < 0 ? -1 : 1);
        // A float spreads; a thread is pinched where it dives.
        const double radius = 0.36 + 0.15 * lift + 0.02 * noise(strand, along * 0.3);
        const double side = (across - 0.025 * noise(strand + 7919, along * 0.2)) / radius;
        if (std::abs(side) >= 1) {
            return {};
        }
        const double round = std::sqrt(1 - side * side);
        const double twist = along * 1.15 + 0.42 * side + 0.37 * static_cast<double>(strand % 11);
        const double ply = 4 * (twist - std::floor(twist)) * (1 - twist + std::floor(twist));
        const double fibre = noise(strand + 104'729, twist * 7);
        const double lit = std::max(0.0, 0.2 + 0.86 * round - 0.22 * side + 0.13 * slope);
        const double shade = 0.16 + 0.84 * eased(std::min(1.0, lift * 1.08));
        return {lift + 0.45 * round,
                lit * shade * (0.8 + 0.2 * ply + 0.075 * fibre + 0.045 * noise(strand + 15'485'863, along * 0.08))};
    }
};

struct Crossing {
    Passage end;
    Passage pick;
    Light warp;
    Light weft;

    /// `x` and `y` count crossings from the top left of the picture.
    [[nodiscard]] Light at(double x, double y) const {
        const Surface down = end.at(y, x - std::floor(x) - 0.5);
        const Surface along = pick.at(x, y - std::floor(y) - 0.5);
        const bool warp_shows = down.height > along.height;
        const double brightness = (warp_shows ? down : along).brightness;
        // Dark yarn shows its twist mostly by its sheen.
        const double sheen = brightness * brightness * brightness * brightness * brightness * brightness;
        Light light{};
        for (std::size_t i = 0; i < light.size(); ++i) {
            // The gaps are lit by the yarn round them.
            const double yarn = (warp_shows ? warp : weft)[i];
            light[i] =
                yarn * brightness + sheen * (0.012 + 0.2 * std::sqrt(yarn)) * (1 - yarn) + 0.012 * (warp[i] + weft[i]);
        }
        return light;
    }
};

/// One side of a cloth, with a crossing for each stack of threads.
struct View {
    const Cloth& cloth;
    const Stacking& stacking;
    Side side;

    /// The crossing of the cloth that shows at `place`.
    [[nodiscard]] Offset shown_at(Offset place) const {
        const Size stack = stacking.stack;
        const auto wrapped = [&](Offset p) {
            return Offset{mod(p.x, cloth.crossings.ends()), mod(p.y, cloth.crossings.picks())};
        };
        const Offset corner = wrapped(stacking.first + Offset{place.x * stack.width, place.y * stack.height});
        const int layer = stacking.on_face ? stacking.on_face(corner) + (side == Side::back ? 1 : 0) : 0;
        return wrapped(corner + Offset{mod(stacking.mirrored ? -1 - layer : layer, stack.width), layer % stack.height});
    }

    [[nodiscard]] Crossing crossing_at(Offset place) const {
        const auto up = [&](std::int64_t right, std::int64_t down) {
            return cloth.crossings[shown_at(place + Offset{right, down})] == (side == Side::face);
        };
        const Offset shown = shown_at(place);
        // From behind, the picture is made from right to left.
        const std::int64_t right = side == Side::face ? 1 : -1;
        return {{2 * place.x, {up(0, -1), up(0, 0), up(0, 1)}},
                {2 * place.y + 1, {!up(-right, 0), !up(0, 0), !up(right, 0)}},
                light_of(cloth.warp[shown.x]),
                light_of(cloth.weft[shown.y])};
    }
};

} // namespace

Raster yarn_preview(const Cloth& cloth, const Stacking& stacking, Side side, PixelSize pixels, double pitch,
                    double stretch) {
    limits::drawing.enforce(pixels.width, pixels.height, "Lower `scale`.");
    Raster picture(pixels);
    const View view{cloth, stacking, side};
    const double wide = pitch * static_cast<double>(stacking.stack.width);
    const double high = pitch * stretch * static_cast<double>(stacking.stack.height);
    const auto across = static_cast<std::int64_t>(std::ceil(static_cast<double>(pixels.width) / wide));
    constexpr std::array<std::pair<double, double>, 4> samples{
        {{0.375, 0.125}, {0.875, 0.375}, {0.125, 0.625}, {0.625, 0.875}}};
    std::vector<Crossing> row;
    std::vector<Light> sums(pixels.width);
    for (std::int64_t y = 0, row_at = -1; y < pixels.height; ++y) {
        std::ranges::fill(sums, Light{});
        for (const auto& [right, down] : samples) {
            const double pick = (static_cast<double>(y) + down) / high;
            if (static_cast<std::int64_t>(pick) != row_at) {
                row_at = static_cast<std::int64_t>(pick);
                row.clear();
                for (std::int64_t x = 0; x < across; ++x) {
                    row.push_back(view.crossing_at({side == Side::face ? x : across - 1 - x, row_at}));
                }
            }
            for (std::int64_t x = 0; x < pixels.width; ++x) {
                const double end = (static_cast<double>(x) + right) / wide;
                const Light light = row[static_cast<std::size_t>(end)].at(end, pick);
                std::ranges::transform(sums[x], light, sums[x].begin(), [](double a, double b) { return a + b / 4; });
            }
        }
        std::ranges::transform(sums, picture.row(y).begin(), colour_of);
    }
    return picture;
}

} // namespace ayaori
