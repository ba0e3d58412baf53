#include "print/motif_plane.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/grid/unit.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/taps.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>
#include <cmath>
#include <memory>

namespace ayaori {
namespace {

/// Red, green and blue multiplied by alpha, and then alpha, each from 0 to 255.
using Light = std::array<float, 4>;

class Resampler {
public:
    /// Past its edges the picture is drawn out.
    Resampler(const Raster& picture, PixelSize size)
        : picture_(picture), across_(picture.width(), size.width), down_(picture.height(), size.height) {}

    [[nodiscard]] std::vector<Light> read(std::int64_t x, std::int64_t y, std::int64_t count) const {
        const auto left = across_.first(x);
        std::vector<Light> column_sums(checked_length(across_.first(x + count - 1) + across_.count() - left));
        std::vector<std::int64_t> columns(column_sums.size());
        for (std::int64_t i = 0; i < std::ssize(columns); ++i) {
            columns[i] = inside(left + i, picture_.width());
        }
        for (std::int64_t k = 0; k < down_.count(); ++k) {
            const auto row = picture_.row(inside(down_.first(y) + k, picture_.height()));
            const float weight = down_.weight(y, k) / 255;
            for (std::size_t i = 0; i < columns.size(); ++i) {
                const Colour colour = row[columns[i]];
                add(column_sums[i], weight * static_cast<float>(colour.alpha),
                    {static_cast<float>(colour.red), static_cast<float>(colour.green), static_cast<float>(colour.blue),
                     255});
            }
        }
        std::vector<Light> lights(count);
        for (std::int64_t i = 0; i < count; ++i) {
            for (std::int64_t k = 0; k < across_.count(); ++k) {
                add(lights[i], across_.weight(x + i, k), column_sums[across_.first(x + i) - left + k]);
            }
        }
        return lights;
    }

private:
    static void add(Light& sum, float weight, Light light) {
        for (std::size_t i = 0; i < sum.size(); ++i) {
            sum[i] += weight * light[i];
        }
    }

    static std::int64_t inside(std::int64_t place, std::int64_t length) {
        return std::clamp<std::int64_t>(place, 0, length - 1);
    }

    const Raster& picture_;
    Taps across_;
    Taps down_;
};

std::uint8_t to_byte(float value) {
    return static_cast<std::uint8_t>(std::clamp(value + 0.5F, 0.0F, 255.0F));
}

std::uint8_t* put(Colour colour, std::uint8_t* out) {
    *out++ = colour.red;
    *out++ = colour.green;
    *out++ = colour.blue;
    return out;
}

/// The middle and the size of one copy of the figure, in cells.
std::pair<Point, Point> figure_box(const Repeat& repeat) {
    const Unit unit = compact_unit(repeat);
    Offset least{unit.mask.width(), unit.mask.height()};
    Offset most;
    for (const Offset cell : figure_of(unit.mask)) {
        if (repeat[unit.top_left + cell] != 0 || repeat.block().states() == 1) {
            least = {std::min(least.x, cell.x), std::min(least.y, cell.y)};
            most = {std::max(most.x, cell.x + 1), std::max(most.y, cell.y + 1)};
        }
    }
    return {to_point(unit.top_left) + 0.5 * to_point(least + most), to_point(most - least)};
}

/// With its colours multiplied by their alpha.
Raster scaled_motif(const Raster& motif, Point size) {
    const auto whole = [](double pixels) { return std::max<std::int64_t>(1, std::llround(std::min(pixels, 1e9))); };
    limits::picture_read.enforce(whole(size.x), whole(size.y), "Lower `motif-width`, `cell` or `dpi`.");
    Raster scaled({whole(size.x), whole(size.y)});
    const Resampler resampler(motif, scaled.size());
    for (std::int64_t y = 0; y < scaled.height(); ++y) {
        std::ranges::transform(resampler.read(0, y, scaled.width()), scaled.row(y).begin(), [](Light light) {
            const auto alpha = to_byte(light[3]);
            const auto channel = [&](int i) { return std::min(alpha, to_byte(light[i])); };
            return Colour{channel(0), channel(1), channel(2), alpha};
        });
    }
    return scaled;
}

void lay_over(std::span<const Colour> motif, std::uint8_t* out) {
    for (const Colour colour : motif) {
        for (const int channel : {colour.red, colour.green, colour.blue}) {
            *out = static_cast<std::uint8_t>(channel + (*out * (255 - colour.alpha) + 127) / 255);
            ++out;
        }
    }
}

} // namespace

Plane motif_plane(const Pattern& pattern, Colour ground, const Raster& motif, PixelSize size,
                  std::optional<double> width) {
    const Repeat repeat = smallest(pattern.repeat);
    const auto [middle, box] = figure_box(repeat);
    const Point shape = to_point(Offset{motif.width(), motif.height()});
    const Point cell{static_cast<double>(size.width) / static_cast<double>(pattern.size.width),
                     static_cast<double>(size.height) / static_cast<double>(pattern.size.height)};
    const Point cells = (width ? *width / shape.x : std::min(box.x / shape.x, box.y / shape.y)) * shape;
    limits::motif_layers.enforce(
        std::llround(std::min(1e15, cells.x * cells.y / static_cast<double>(repeat.lattice().area()))),
        "Lower `motif-width`.");
    const auto scaled = std::make_shared<const Raster>(scaled_motif(motif, {cells.x * cell.x, cells.y * cell.y}));
    const Offset corner{std::llround(middle.x * cell.x - static_cast<double>(scaled->width()) / 2),
                        std::llround(middle.y * cell.y - static_cast<double>(scaled->height()) / 2)};
    const Spread across(pattern.size.width, size.width);
    const Spread down(pattern.size.height, size.height);
    const auto read = [=, lattice = repeat.lattice(), paper = on_white(ground)](std::int64_t x, std::int64_t y,
                                                                                std::span<std::uint8_t> pixels) {
        const auto end = x + std::ssize(pixels) / 3;
        for (std::uint8_t* out = pixels.data(); out != pixels.data() + pixels.size();) {
            out = put(paper, out);
        }
        const auto cells_to = [](std::int64_t pixel, double each) {
            return static_cast<std::int64_t>(std::floor(static_cast<double>(pixel - 1) / each));
        };
        // Copies go down in reading order, which is the same in every period.
        for (auto row = floor_div(cells_to(y - corner.y - scaled->height(), cell.y), lattice.rows());; ++row) {
            const auto top = corner.y + down.edge(row * lattice.rows());
            if (top > y) {
                return;
            }
            const auto leftmost = cells_to(x - corner.x - scaled->width(), cell.x);
            auto column = leftmost - mod(leftmost - row * lattice.shift(), lattice.width());
            for (; y - top < scaled->height() && corner.x + across.edge(column) < end; column += lattice.width()) {
                const auto left = corner.x + across.edge(column);
                const auto from = std::max(x, left);
                if (const auto to = std::min(end, left + scaled->width()); from < to) {
                    lay_over(scaled->row(y - top).subspan(from - left, to - from), &pixels[3 * (from - x)]);
                }
            }
        }
    };
    return {size, 3, read, [](std::int64_t y) { return static_cast<std::uint64_t>(y); }};
}

} // namespace ayaori
