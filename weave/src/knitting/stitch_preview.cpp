#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace ayaori {
namespace {

/// A stitch's two legs reach into the rows above and below, so three stitches can show in one cell.
constexpr int owners = 3;

/// For one pixel: the light that each owner's yarn returns, from the row above down, and the sheen on any yarn.
struct Texel {
    std::array<float, owners> lit{};
    float sheen = 0;
};

struct Surface {
    double height = -1;
    double light = 0;
    double sheen = 0;
};

/// Smooth noise along one axis, from -1 to 1.
double wander(double t, std::uint64_t seed) {
    const double whole = std::floor(t);
    const auto at = [&](double place) {
        return 2 * Random(seed + static_cast<std::uint64_t>(place + 1024) * 7919).unit() - 1;
    };
    const double share = t - whole;
    return std::lerp(at(whole), at(whole + 1), share * share * (3 - 2 * share));
}

/// One leg of a V, at (`u`, `v`) from the middle of its stitch, in stitch widths and row heights.
/// It is a plump spindle that rises out of the V below and dives at the top. `side` is -1 for the left leg.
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
    const double ply = std::abs(std::sin(std::numbers::pi * (twist + 0.3 * wander(along, seed))));
    const double fibre = wander(13 * twist, seed + 1) + 0.6 * wander(29 * twist, seed + 2);
    const double facing = std::max(0.0, 0.86 * round * girth - 0.26 * across - 0.24 * along);
    const double light = (0.50 + 0.60 * facing) * (0.88 + 0.13 * std::sqrt(ply) + 0.03 * fibre);
    return {round * girth, light, std::pow(facing, 3) * ply * (1 + 0.5 * fibre)};
}

std::vector<Texel> tile_of(PixelSize size, std::uint64_t seed) {
    constexpr int samples = 4;
    constexpr float share = 1.0F / (samples * samples);
    // Between the legs, the stitch's own yarn shows in deep shade.
    constexpr Surface hollow{0, 0.3, 0};
    std::vector<Texel> tile(size.width * size.height);
    for (std::int64_t j = 0; j < samples * size.height; ++j) {
        for (std::int64_t i = 0; i < samples * size.width; ++i) {
            const double u = (static_cast<double>(i) + 0.5) / static_cast<double>(samples * size.width) - 0.5;
            const double v = (static_cast<double>(j) + 0.5) / static_cast<double>(samples * size.height) - 0.5;
            Surface top = hollow;
            int owner = 1;
            for (int row = 0; row < owners; ++row) {
                const Surface surface = leg(u, v - (row - 1), u < 0 ? -1 : 1, row == 1 ? seed + (u < 0 ? 0 : 5) : 0);
                if (surface.height > top.height) {
                    top = surface;
                    owner = row;
                }
            }
            Texel& texel = tile[j / samples * size.width + i / samples];
            texel.lit[owner] += share * static_cast<float>(top.light);
            texel.sheen += share * static_cast<float>(top.sheen);
        }
    }
    return tile;
}

} // namespace

Raster stitch_preview(const Repeat& face, const Palette& yarns, Size shown, PixelSize stitch) {
    constexpr std::size_t variants = 8;
    std::array<std::vector<Texel>, variants> tiles;
    for (std::size_t i = 0; i < variants; ++i) {
        tiles[i] = tile_of(stitch, 16 * i);
    }
    const auto chance = [](Offset cell) { return Random(scramble(cell.x) + static_cast<std::uint64_t>(cell.y)); };
    Raster picture({shown.width * stitch.width, shown.height * stitch.height});
    for (std::int64_t y = 0; y < shown.height; ++y) {
        for (std::int64_t x = 0; x < shown.width; ++x) {
            std::array<std::array<float, 3>, owners> dyes{};
            for (int row = 0; row < owners; ++row) {
                const Offset cell{x, y + row - 1};
                const Colour yarn = yarns[face[cell]];
                const auto dye = static_cast<float>(0.97 + 0.06 * chance(cell).unit());
                dyes[row] = {dye * yarn.red, dye * yarn.green, dye * yarn.blue};
            }
            const auto& tile = tiles[chance({x, y}).next() % variants];
            for (std::int64_t i = 0; i < std::ssize(tile); ++i) {
                const auto channel = [&](int c) {
                    const auto& [lit, sheen] = tile[i];
                    const float value = lit[0] * dyes[0][c] + lit[1] * dyes[1][c] + lit[2] * dyes[2][c];
                    return static_cast<std::uint8_t>(std::min(255.0F, value + 0.13F * sheen * (255 - value)));
                };
                picture.at(x * stitch.width + i % stitch.width,
                           y * stitch.height + i / stitch.width) = {channel(0), channel(1), channel(2)};
            }
        }
    }
    return picture;
}

} // namespace ayaori
