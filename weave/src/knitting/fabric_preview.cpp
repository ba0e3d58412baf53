#include "knitting/stitch_look.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/weave/detail/knitting/stitch.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// A piece of yarn, sampled from -1 to 1 each way.
class Sprite {
public:
    struct Sample {
        float height;
        float light;
        float sheen;
    };

    template <class Shape>
    explicit Sprite(Shape shape) {
        for (int i = 0; i < side * side; ++i) {
            const int row = i / side;
            const Surface surface = shape((i % side + 0.5) * 2 / side - 1, (row + 0.5) * 2 / side - 1);
            samples_.push_back({static_cast<float>(surface.height), static_cast<float>(surface.light),
                                static_cast<float>(surface.sheen)});
        }
    }

    [[nodiscard]] const Sample& at(double u, double v) const {
        return samples_[static_cast<int>((v + 1) * (0.5 * side)) * side + static_cast<int>((u + 1) * (0.5 * side))];
    }

private:
    static constexpr int side = 128;
    std::vector<Sample> samples_;
};

struct Sprites {
    Sprite knit{[](double u, double v) { return leg(0.6 * u, 0.9 * v, u < 0 ? -1 : 1, u < 0 ? 0 : 5); }};
    /// A loop's head arches up, and the yarn between two loops hangs down.
    Sprite head{[](double u, double v) { return bar(u, (v + 0.3 - 0.8 * u * u) / 0.68, 3); }};
    Sprite sinker{[](double u, double v) { return bar(u, (v - 0.3 + 0.8 * u * u) / 0.68, 7); }};
    Sprite strand{[](double u, double v) { return bar(u, v, 11); }};
};

/// Where a sprite lies, in stitches and rows.
struct Lie {
    Point centre;
    /// From the centre to its sides.
    Point across;
    Point down;
    float height = 0;
    float light = 1;
};

/// Paints some rows of stitches, with four samples a pixel. At each the highest yarn shows.
class FabricBand {
public:
    FabricBand(const Repeat& fabric, const Palette& yarns, PixelSize stitch, std::int64_t top, Size size)
        : fabric_(fabric), yarns_(yarns), top_(top),
          scale_{2 * static_cast<double>(stitch.width), 2 * static_cast<double>(stitch.height)},
          width_(2 * stitch.width * size.width), height_(2 * stitch.height * size.height), samples_(width_ * height_) {
        for (std::int64_t i = 0; i < std::ssize(samples_); ++i) {
            // Between the loops, the row's own yarn shows in deep shade.
            samples_[i] = {-9, 0.33F, 0,
                           yarns[at({i % width_ / (2 * stitch.width), top + i / width_ / (2 * stitch.height)}).yarn]};
        }
        for (auto y = top - 2; y < top + size.height + longest_hold + 2; ++y) {
            for (std::int64_t x = -1; x <= size.width; ++x) {
                add({x, y});
            }
        }
    }

    void write(Raster& picture, std::int64_t first_row) const {
        for (std::int64_t y = 0; y < height_ / 2; ++y) {
            for (std::int64_t x = 0; x < width_ / 2; ++x) {
                std::array<float, 3> sum{};
                for (const auto i : {std::int64_t{0}, std::int64_t{1}, width_, width_ + 1}) {
                    const auto& [height, light, sheen, yarn] = samples_[2 * (y * width_ + x) + i];
                    const std::array dye{yarn.red, yarn.green, yarn.blue};
                    for (std::size_t c = 0; c < sum.size(); ++c) {
                        const float value = std::min(255.0F, light * static_cast<float>(dye[c]));
                        sum[c] += (value + 0.13F * sheen * (255 - value)) / 4;
                    }
                }
                picture.at(x, first_row + y) = {static_cast<std::uint8_t>(sum[0]), static_cast<std::uint8_t>(sum[1]),
                                                static_cast<std::uint8_t>(sum[2])};
            }
        }
    }

private:
    struct Shown {
        float height;
        float light;
        float sheen;
        Colour yarn;
    };

    static constexpr std::int64_t longest_hold = 8;

    [[nodiscard]] Stitch at(Offset cell) const { return Stitch::of(fabric_[cell]); }
    [[nodiscard]] bool is(Loop loop, Offset cell) const { return at(cell).loop == loop; }

    /// The rows above `cell` in which its needle is held.
    [[nodiscard]] std::int64_t held_above(Offset cell) const {
        std::int64_t rows = 0;
        while (rows < longest_hold && at(cell + Offset{0, -1 - rows}).is_held()) {
            ++rows;
        }
        return rows;
    }

    /// A column of purls sinks between columns of knit stitches, as in rib.
    [[nodiscard]] bool sinks(Offset cell) const {
        const auto is_column = [&](Loop loop, std::int64_t x) {
            return is(loop, cell + Offset{x, 0}) && (is(loop, cell + Offset{x, -1}) || is(loop, cell + Offset{x, 1}));
        };
        return is_column(Loop::purl, 0) && is(Loop::purl, cell + Offset{0, -1}) &&
               std::ranges::any_of(std::array{-1, 1}, [&](int x) { return is_column(Loop::knit, x); });
    }

    void add(Offset cell) {
        static const Sprites sprites;
        const Stitch stitch = at(cell);
        const Point centre{static_cast<double>(cell.x) + 0.5, static_cast<double>(cell.y) + 0.5};
        const auto dye =
            static_cast<float>(0.97 + 0.06 * Random(scramble(cell.x) + static_cast<std::uint64_t>(cell.y)).unit());
        const auto held = static_cast<double>(held_above(cell));
        if (stitch.loop == Loop::purl) {
            const float height = sinks(cell) ? -0.7F : 0.45F;
            const float light = dye * (sinks(cell) ? 0.76F : 1.02F);
            paint(sprites.head, {centre + Point{0, -0.1}, {0.58, 0}, {0, 0.58}, height, light}, stitch.yarn);
            for (const std::int64_t side : {-1, 1}) {
                const bool joins = is(Loop::purl, cell + Offset{side, 0});
                paint(sprites.sinker,
                      {centre + Point{(joins ? 0.5 : 0.42) * static_cast<double>(side), 0.34},
                       {0.5, 0},
                       {0, 0.54},
                       height - (joins ? 0.1F : 0.95F),
                       light * (joins ? 0.95F : 0.72F)},
                      stitch.yarn);
            }
        } else if (stitch.loop == Loop::slip) {
            paint(sprites.strand, {centre, {1.2, 0}, {0, 0.3}, -1.2F, 0.62F}, stitch.yarn);
        } else if (stitch.loop == Loop::tuck) {
            // The yarn rises from each neighbour to the head of the held loop.
            for (const double side : {-1.0, 1.0}) {
                const Point foot = centre + Point{0.95 * side, 0.35};
                const Point head = centre + Point{0.05 * side, -held - 0.75};
                paint(sprites.strand,
                      {0.5 * (foot + head), 0.56 * side * (foot - head), {-0.2 * side, 0.1}, -0.1F, 0.93F * dye},
                      stitch.yarn);
            }
        } else {
            paint(sprites.knit, knit_lie(cell, centre, held, dye), stitch.yarn);
        }
    }

    [[nodiscard]] Lie knit_lie(Offset cell, Point centre, double held, float dye) const {
        const auto beside = [&](auto holds) {
            return std::array{holds(cell + Offset{-1, 0}) ? 1.0 : 0.0, holds(cell + Offset{1, 0}) ? 1.0 : 0.0};
        };
        const auto tucks = beside([&](Offset each) { return is(Loop::tuck, each); });
        const auto furrows = beside([&](Offset each) { return sinks(each); });
        const bool slipped = held > 0 && is(Loop::slip, cell + Offset{0, -1});
        // A tuck pushes its neighbours aside, and a rib spreads over its furrow.
        const double aside = 0.2 * (tucks[0] - tucks[1]) - 0.13 * (furrows[0] - furrows[1]);
        const double width = slipped    ? 0.72
                             : held > 0 ? 0.42
                                        : 0.6 + 0.15 * (furrows[0] + furrows[1]) - 0.04 * (tucks[0] + tucks[1]);
        const bool shaded = is(Loop::purl, cell + Offset{0, -1}) || (held > 0 && !slipped);
        return {centre + Point{aside, -held / 2},
                {width, 0},
                {0, 0.9 + 0.56 * held},
                slipped    ? 0.25F
                : held > 0 ? -0.5F
                           : 0,
                dye * (shaded ? 0.84F : 1)};
    }

    void paint(const Sprite& sprite, const Lie& lie, State yarn) {
        const Point centre{scale_.x * lie.centre.x, scale_.y * (lie.centre.y - static_cast<double>(top_))};
        const Point a{scale_.x * lie.across.x, scale_.y * lie.across.y};
        const Point d{scale_.x * lie.down.x, scale_.y * lie.down.y};
        const double shrink = 1 / (a.x * d.y - a.y * d.x);
        const auto within = [](double place, std::int64_t most) {
            return std::clamp<std::int64_t>(static_cast<std::int64_t>(place), 0, most);
        };
        const Point reach{std::abs(a.x) + std::abs(d.x), std::abs(a.y) + std::abs(d.y)};
        for (auto y = within(centre.y - reach.y, height_), end = within(centre.y + reach.y + 1, height_); y < end;
             ++y) {
            for (auto x = within(centre.x - reach.x, width_), last = within(centre.x + reach.x + 1, width_); x < last;
                 ++x) {
                const Point off{static_cast<double>(x) + 0.5 - centre.x, static_cast<double>(y) + 0.5 - centre.y};
                const double u = (off.x * d.y - off.y * d.x) * shrink;
                const double v = (a.x * off.y - a.y * off.x) * shrink;
                if (std::abs(u) < 0.999 && std::abs(v) < 0.999) {
                    const auto& [height, light, sheen] = sprite.at(u, v);
                    if (Shown& shown = samples_[y * width_ + x]; height >= 0 && height + lie.height > shown.height) {
                        shown = {height + lie.height, light * lie.light, sheen * lie.light, yarns_[yarn]};
                    }
                }
            }
        }
    }

    const Repeat& fabric_;
    const Palette& yarns_;
    std::int64_t top_;

    Point scale_;
    std::int64_t width_;
    std::int64_t height_;
    std::vector<Shown> samples_;
};

} // namespace

Raster fabric_preview(const Repeat& fabric, const Palette& yarns, Size shown, PixelSize stitch) {
    Raster picture({shown.width * stitch.width, shown.height * stitch.height});
    const auto rows = ceil_div(128, stitch.height);
    Work{}.for_each(ceil_div(shown.height, rows), [&](std::int64_t band) {
        FabricBand(fabric, yarns, stitch, band * rows, {shown.width, std::min(rows, shown.height - band * rows)})
            .write(picture, band * rows * stitch.height);
    });
    return picture;
}

} // namespace ayaori
