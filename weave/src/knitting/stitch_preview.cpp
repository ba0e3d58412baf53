#include "knitting/stitch_look.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// A stitch's two legs reach into the rows above and below, so three stitches can show in one cell.
constexpr int owners = 3;

/// For one pixel: the light that each owner's yarn returns, from the row above down, and the sheen on any yarn.
struct Texel {
    std::array<float, owners> lit{};
    float sheen = 0;
};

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
