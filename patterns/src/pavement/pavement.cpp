#include "scene/noise.hpp"

#include <ayaori/patterns/detail/pavement/pavement.hpp>

#include <numbers>

namespace ayaori {
namespace {

constexpr std::int64_t band_rows = 32;
/// The joints are filled to this share of the stones' height, which rounds their corners.
constexpr double sand = 0.2;

/// The place in the unit square that the quad's bilinear map takes to `at`.
Point unit_place(const Quad& quad, Point at) {
    const Point e = quad[1] - quad[0];
    const Point f = quad[3] - quad[0];
    const Point g = quad[2] - quad[3] - e;
    const Point h = at - quad[0];
    const double a = cross(g, f);
    const double b = cross(e, f) + cross(h, g);
    const double c = cross(h, e);
    const double root = b * b - 4 * a * c;
    const double v = root < 0 ? -1 : -2 * c / (b + std::sqrt(root));
    const Point along = e + v * g;
    return {dot(h - v * f, along) / dot(along, along), v};
}

/// The patch's height is a product of one curve each way. Its control points are at 0, D, 1 - D and 1, so the curve is
/// tabled by place, and scaled to rise to 1.
class CrossSection {
public:
    explicit CrossSection(double inset) {
        double s = 0;
        for (std::size_t i = 0; i < heights_.size(); ++i) {
            while (s < 1 &&
                   3 * s * (1 - s) * ((1 - s) * inset + s * (1 - inset)) + s * s * s < static_cast<double>(i) / steps) {
                s += 1.0 / 16384;
            }
            heights_[i] = 4 * s * (1 - s);
        }
    }

    [[nodiscard]] double operator()(double place) const {
        const auto i = static_cast<std::size_t>(place * steps);
        return heights_[i] + (place * steps - static_cast<double>(i)) * (heights_[i + 1] - heights_[i]);
    }

private:
    static constexpr int steps = 512;
    std::array<double, steps + 1> heights_{};
};

Colour scaled(Colour colour, double share) {
    const auto channel = [share](int value) {
        return static_cast<std::uint8_t>(std::clamp(value * share + 0.5, 0.0, 255.0));
    };
    return {channel(colour.red), channel(colour.green), channel(colour.blue), colour.alpha};
}

Point pitch_of(Size scene, PixelSize pixels) {
    return {to_point(scene).x / static_cast<double>(pixels.width),
            to_point(scene).y / static_cast<double>(pixels.height)};
}

struct RaisedStone {
    const Stone& stone;
    Colour colour;
    std::uint64_t seed;
    Point moved;
};

void raise(const RaisedStone& raised, const Pavement::Surface& surface, const CrossSection& section, Point pitch,
           Range rows, Pavement::Relief& relief) {
    const Stone& stone = raised.stone;
    const auto [left, right] = std::ranges::minmax(stone.corners, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(stone.corners, {}, &Point::y);
    const auto pixel = [](double place, double each) {
        return static_cast<std::int64_t>(std::ceil(place / each - 0.5));
    };
    Random random(raised.seed);
    const double height = surface.height * stone.size * (0.85 + 0.3 * random.unit());
    const Point tilt = 0.3 * Point{random.unit() - 0.5, random.unit() - 0.5};
    const auto width = relief.colours.width();
    for (auto y = std::max(rows.least, pixel(top.y + raised.moved.y, pitch.y));
         y < std::min(rows.most, pixel(bottom.y + raised.moved.y, pitch.y)); ++y) {
        for (auto x = std::max<std::int64_t>(0, pixel(left.x + raised.moved.x, pitch.x));
             x < std::min(width, pixel(right.x + raised.moved.x, pitch.x)); ++x) {
            const Point at = Point{(static_cast<double>(x) + 0.5) * pitch.x, (static_cast<double>(y) + 0.5) * pitch.y} -
                             raised.moved;
            const Point place = unit_place(stone.corners, at);
            if (std::min(place.x, place.y) <= 0 || std::max(place.x, place.y) >= 1 ||
                !std::isfinite(place.x + place.y)) {
                continue;
            }
            // Each octave is twice as fine and half as high, down to the size of a pixel.
            const Point local = 1 / stone.size * (at - stone.middle);
            double bumps = 0;
            double grain = 0;
            for (double waves = 2.3; waves < 300 && (waves < 5 || waves * pitch.x < 0.7 * stone.size); waves *= 2) {
                grain = noise(waves * Point{0.8 * local.x + 0.6 * local.y, 0.8 * local.y - 0.6 * local.x} +
                                  Point{waves + 900, 900},
                              raised.seed);
                bumps += grain / waves;
            }
            const double dome = section(place.x) * section(place.y);
            const double level = height * std::sqrt(dome) * (1 + dot(tilt, local)) +
                                 0.16 * surface.roughness * stone.size * bumps * std::min(1.0, 5 * dome);
            float& floor = relief.heights[y * width + x];
            const double showing = std::clamp((level - floor) / (0.7 * pitch.x) + 0.5, 0.0, 1.0) *
                                   std::min(1.0, dome * stone.size / pitch.x);
            Colour& colour = relief.colours.at(x, y);
            colour = mix(colour, scaled(raised.colour, 1 + 0.16 * bumps + 0.1 * surface.roughness * grain), showing);
            floor = std::max(floor, static_cast<float>(std::min(level, relief.highest)));
        }
    }
}

} // namespace

void Pavement::for_each_copy(const std::function<void(std::size_t, Point)>& visit) const {
    const Point extent = road_.extent();
    for (std::size_t i = 0; i < paving.stones.size(); ++i) {
        const Stone& each = paving.stones[i];
        for (std::int64_t copy = road_.wraps() ? 0 : 4; copy < (road_.wraps() ? 9 : 5); ++copy) {
            const Point cell = to_point(Offset{copy % 3 - 1, copy / 3 - 1});
            const Point moved{cell.x * extent.x, cell.y * extent.y};
            if (const Point at = each.middle + moved;
                std::min({at.x, at.y, extent.x - at.x, extent.y - at.y}) > -each.size) {
                visit(i, moved);
            }
        }
    }
}

Pavement::Relief Pavement::relief(PixelSize pixels, const Work& work) const {
    const Point pitch = pitch_of(pixels_, pixels);
    const double largest = std::ranges::max(paving.stones, {}, &Stone::size).size;
    Relief relief{Raster(pixels), std::vector<float>(pixels.width * pixels.height),
                  largest * (1.3 * surface.height + 0.1 * surface.roughness)};
    std::vector<std::vector<RaisedStone>> bands(ceil_div(pixels.height, band_rows));
    for_each_copy([&](std::size_t index, Point moved) {
        const Stone& each = paving.stones[index];
        const auto band = [&](double off) {
            return static_cast<std::size_t>(std::max(0.0, (each.middle.y + moved.y + off) / pitch.y / band_rows));
        };
        for (auto i = band(-each.size); i <= std::min(bands.size() - 1, band(each.size)); ++i) {
            bands[i].push_back({each, colours[index], combined(seed, index), moved});
        }
    });
    const CrossSection section(surface.inset);
    const Size grains{std::max(1LL, std::llround(22 * to_point(pixels_).x / stone)),
                      std::max(1LL, std::llround(22 * to_point(pixels_).y / stone))};
    work.for_each(std::ssize(bands), [&](std::int64_t band) {
        const Range rows{band * band_rows, std::min(pixels.height, (band + 1) * band_rows)};
        for (auto i = rows.least * pixels.width; i < rows.most * pixels.width; ++i) {
            const Point pixel = to_point(Offset{i % pixels.width, i / pixels.width}) + Point{0.5, 0.5};
            const Point at{pixel.x * pitch.x, pixel.y * pitch.y};
            const double grain =
                noise({at.x / road_.extent().x * to_point(grains).x, at.y / road_.extent().y * to_point(grains).y},
                      seed, grains);
            const bool paved = road_.holds(at);
            relief.colours.pixels()[i] = paved ? scaled(surface.joint, 1 + 0.2 * grain) : Colour{255, 255, 255, 0};
            relief.heights[i] = paved ? static_cast<float>(sand * surface.height * stone * (1 + 0.2 * grain)) : 0;
        }
        for (const RaisedStone& raised : bands[band]) {
            raise(raised, surface, section, pitch, rows, relief);
        }
    });
    return relief;
}

std::array<double, 3> Pavement::normal_at(const Relief& relief, std::int64_t x, std::int64_t y) const {
    const auto [width, height] = relief.colours.size();
    const auto inside = [&](std::int64_t place, std::int64_t count) {
        return place < 0 ? (road_.wraps() ? count - 1 : 0) : place < count ? place : road_.wraps() ? 0 : count - 1;
    };
    const auto at = [&](std::int64_t column, std::int64_t row) {
        return relief.heights[inside(row, height) * width + inside(column, width)];
    };
    const Point pitch = pitch_of(pixels_, relief.colours.size());
    const Point slope{(at(x - 1, y) - at(x + 1, y)) / (2 * pitch.x), (at(x, y - 1) - at(x, y + 1)) / (2 * pitch.y)};
    const double scale = 1 / std::sqrt(1 + dot(slope, slope));
    return {scale * slope.x, scale * slope.y, scale};
}

Raster Pavement::normal_map(const Relief& relief) const {
    Raster map(relief.colours.size());
    const auto byte = [](double part) { return static_cast<std::uint8_t>(std::lround(127.5 * (1 + part))); };
    for (std::int64_t i = 0; i < std::ssize(map.pixels()); ++i) {
        const auto [right, down, out] = normal_at(relief, i % map.width(), i / map.width());
        map.pixels()[i] = {byte(right), byte(-down), byte(out)};
    }
    return map;
}

Raster Pavement::paint(PixelSize pixels, const Work& work) const {
    Relief lit = relief(pixels, work);
    const double bearing = surface.light * std::numbers::pi / 180;
    const Point sun = 0.68 * Point{std::sin(bearing), -std::cos(bearing)};
    Work{work.threads}.for_each(ceil_div(pixels.height, band_rows), [&](std::int64_t band) {
        for (auto y = band * band_rows; y < std::min(pixels.height, (band + 1) * band_rows); ++y) {
            for (std::int64_t x = 0; x < pixels.width; ++x) {
                const auto [right, down, out] = normal_at(lit, x, y);
                const double facing = std::max(0.0, dot({right, down}, sun) + 0.733 * out);
                // Little light gets down between the stones.
                const double open =
                    std::min(1.0, 0.58 + 0.6 * lit.heights[y * pixels.width + x] / (surface.height * stone));
                Colour& colour = lit.colours.at(x, y);
                colour = colour.alpha == 0 ? colour : scaled(colour, open * (0.45 + 0.78 * facing));
            }
        }
    });
    return std::move(lit.colours);
}

Drawing Pavement::drawing() const {
    Drawing drawing{to_point(pixels_)};
    for_each_copy([&](std::size_t index, Point moved) {
        Path outline;
        for (const Point corner : paving.stones[index].corners) {
            outline.push_back(corner + moved);
        }
        drawing.add(Shape{{outline}, colours[index]});
    });
    return drawing;
}

} // namespace ayaori
