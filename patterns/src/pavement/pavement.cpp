#include "scene/noise.hpp"

#include <ayaori/patterns/detail/pavement/pavement.hpp>

#include <numbers>

namespace ayaori {
namespace {

constexpr std::int64_t band_rows = 32;
/// The joints are filled to this share of the stones' height, which rounds their corners.
constexpr double sand = 0.2;

/// A crisp stone stands this share of its height at its very edge.
constexpr double shoulder = 0.5;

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

double depth_in(const Quad& quad, Point at) {
    double least = 1e30;
    for (std::size_t i = 0; i < quad.size(); ++i) {
        const Point side = quad[(i + 1) % 4] - quad[i];
        least = std::min(least, cross(side, at - quad[i]) / length_of(side));
    }
    return std::max(0.0, least);
}

/// From the heights to the left, to the right, above and below.
std::array<double, 3> normal_of(const std::array<float, 4>& heights, Point pitch) {
    const Point slope{(heights[0] - heights[1]) / (2 * pitch.x), (heights[2] - heights[3]) / (2 * pitch.y)};
    const double scale = 1 / std::sqrt(1 + dot(slope, slope));
    return {scale * slope.x, scale * slope.y, scale};
}

/// The pixel that stands for one just outside a side of `count`.
std::int64_t inside(std::int64_t place, std::int64_t count, bool wraps) {
    return wraps ? mod(place, count) : std::clamp<std::int64_t>(place, 0, count - 1);
}

struct RaisedStone {
    const Stone& stone;
    Colour colour;
    std::uint64_t seed;
    Point moved;
};

void raise(const RaisedStone& raised, const Pavement::Surface& surface, const CrossSection& section, Point pitch,
           Offset corner, Pavement::Relief& relief) {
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
    for (auto y = std::max(corner.y, pixel(top.y + raised.moved.y, pitch.y));
         y < std::min(corner.y + relief.colours.height(), pixel(bottom.y + raised.moved.y, pitch.y)); ++y) {
        for (auto x = std::max(corner.x, pixel(left.x + raised.moved.x, pitch.x));
             x < std::min(corner.x + width, pixel(right.x + raised.moved.x, pitch.x)); ++x) {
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
            const double rise =
                surface.crisp ? shoulder + (1 - shoulder) * std::sqrt(std::sqrt(dome)) : std::sqrt(dome);
            const double level = height * rise * (1 + dot(tilt, local)) +
                                 0.16 * surface.roughness * stone.size * bumps * std::min(1.0, 5 * dome);
            float& floor = relief.heights[(y - corner.y) * width + x - corner.x];
            const double showing = surface.crisp ? std::min(1.0, depth_in(stone.corners, at) / pitch.x)
                                                 : std::clamp((level - floor) / (0.7 * pitch.x) + 0.5, 0.0, 1.0) *
                                                       std::min(1.0, dome * stone.size / pitch.x);
            Colour& colour = relief.colours.at(x - corner.x, y - corner.y);
            colour = mix(colour, scaled(raised.colour, 1 + 0.16 * bumps + 0.1 * surface.roughness * grain), showing);
            const double filled = surface.crisp ? std::lerp(static_cast<double>(floor), level, showing) : level;
            floor = std::max(floor, static_cast<float>(std::min(filled, relief.highest)));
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

/// Raises any rectangle of a pavement that is stretched to `pixels`.
class Pavement::Raiser {
public:
    Raiser(const Pavement& pavement, PixelSize pixels)
        : pavement_(pavement), surface_(pavement.surface), pixels_(pixels), pitch_(pitch_of(pavement.pixels_, pixels)),
          highest_(std::ranges::max(pavement.paving.stones, {}, &Stone::size).size *
                   (1.3 * surface_.height + 0.1 * surface_.roughness)),
          section_(surface_.inset),
          strip_rows_(std::max<std::int64_t>(band_rows, std::llround(pavement.stone / pitch_.y))),
          strips_(ceil_div(pixels.height, strip_rows_)) {
        pavement.for_each_copy([&](std::size_t index, Point moved) {
            const Stone& each = pavement.paving.stones[index];
            // It is listed wherever a rectangle that starts in the strip, and is no higher than one, may meet it.
            const auto strip = [&](double off) {
                return floor_div(std::llround((each.middle.y + moved.y + off) / pitch_.y), strip_rows_);
            };
            for (auto i = std::max<std::int64_t>(0, strip(-each.size) - 1);
                 i <= std::min<std::int64_t>(std::ssize(strips_) - 1, strip(each.size)); ++i) {
                strips_[i].push_back({each, pavement.colours[index], combined(pavement.seed, index), moved});
            }
        });
    }

    /// It is at most `band_rows` high.
    [[nodiscard]] Relief raised(Offset corner, PixelSize size) const {
        Relief relief = blank(size);
        const Road& road = pavement_.road_;
        const double stone = pavement_.stone;
        const Size grains{std::max(1LL, std::llround(22 * to_point(pavement_.pixels_).x / stone)),
                          std::max(1LL, std::llround(22 * to_point(pavement_.pixels_).y / stone))};
        const double floor = (surface_.crisp ? 0.02 : sand) * surface_.height * stone;
        for (std::int64_t y = 0, i = 0; y < size.height; ++y) {
            for (std::int64_t x = 0; x < size.width; ++x, ++i) {
                const Point pixel = to_point(corner + Offset{x, y}) + Point{0.5, 0.5};
                const Point at{pixel.x * pitch_.x, pixel.y * pitch_.y};
                const double grain =
                    noise({at.x / road.extent().x * to_point(grains).x, at.y / road.extent().y * to_point(grains).y},
                          pavement_.seed, grains);
                const bool paved = road.holds(at);
                relief.colours.at(x, y) = paved ? scaled(surface_.joint, (surface_.crisp ? 0.75 : 1) + 0.2 * grain)
                                                : Colour{255, 255, 255, 0};
                relief.heights[i] = paved ? static_cast<float>(floor * (1 + 0.2 * grain)) : 0;
            }
        }
        for (const RaisedStone& each : strips_[corner.y / strip_rows_]) {
            if (const double x = (each.stone.middle.x + each.moved.x) / pitch_.x - to_point(corner).x;
                std::max(-x, x - static_cast<double>(size.width)) < 1 + each.stone.size / pitch_.x) {
                raise(each, surface_, section_, pitch_, corner, relief);
            }
        }
        return relief;
    }

    /// Raises a rectangle of any height into `whole`, at `to`.
    void raise_into(Relief& whole, Offset to, Offset corner, PixelSize size) const {
        for (std::int64_t top = 0; top < size.height; top += band_rows) {
            const Relief band = raised(corner + Offset{0, top}, {size.width, std::min(band_rows, size.height - top)});
            for (std::int64_t y = 0; y < band.colours.height(); ++y) {
                std::ranges::copy(band.colours.row(y), &whole.colours.at(to.x, to.y + top + y));
                std::copy_n(&band.heights[y * size.width], size.width,
                            &whole.heights[(to.y + top + y) * whole.colours.width() + to.x]);
            }
        }
    }

    void light(Offset corner, Raster& part) const {
        // The slopes at its edges need a ring of pixels more.
        const auto [width, height] = part.size();
        Relief ringed = blank({width + 2, height + 2});
        const bool wraps = pavement_.road_.wraps();
        raise_into(ringed, {1, 1}, corner, part.size());
        for (const std::int64_t x : {std::int64_t{-1}, width}) {
            raise_into(ringed, {x + 1, 1}, {inside(corner.x + x, pixels_.width, wraps), corner.y}, {1, height});
        }
        for (const std::int64_t y : {std::int64_t{-1}, height}) {
            raise_into(ringed, {1, y + 1}, {corner.x, inside(corner.y + y, pixels_.height, wraps)}, {width, 1});
        }
        const double bearing = surface_.light * std::numbers::pi / 180;
        const Point sun = 0.68 * Point{std::sin(bearing), -std::cos(bearing)};
        for (std::int64_t y = 0; y < height; ++y) {
            for (std::int64_t x = 0; x < width; ++x) {
                const float* own = &ringed.heights[(y + 1) * (width + 2) + x + 1];
                const auto [right, down, out] = normal_of({own[-1], own[1], own[-width - 2], own[width + 2]}, pitch_);
                const double facing = std::max(0.0, dot({right, down}, sun) + 0.733 * out);
                // Little light gets down between the stones.
                const double open = std::min(1.0, 0.58 + 0.6 * *own / (surface_.height * pavement_.stone));
                const Colour colour = ringed.colours.at(x + 1, y + 1);
                part.at(x, y) = colour.alpha == 0 ? colour : scaled(colour, open * (0.45 + 0.78 * facing));
            }
        }
    }

    [[nodiscard]] Relief blank(PixelSize size) const {
        return {Raster(size), std::vector<float>(size.width * size.height), highest_};
    }

private:
    const Pavement& pavement_;
    const Surface& surface_;
    PixelSize pixels_;
    Point pitch_;
    double highest_;
    CrossSection section_;
    std::int64_t strip_rows_;
    std::vector<std::vector<RaisedStone>> strips_;
};

Pavement::Relief Pavement::relief(PixelSize pixels, const Work& work) const {
    const Raiser raiser(*this, pixels);
    Relief whole = raiser.blank(pixels);
    work.for_each(ceil_div(pixels.height, band_rows), [&](std::int64_t band) {
        const Offset corner{0, band * band_rows};
        raiser.raise_into(whole, corner, corner, {pixels.width, std::min(band_rows, pixels.height - corner.y)});
    });
    return whole;
}

Raster Pavement::normal_map(const Relief& relief) const {
    Raster map(relief.colours.size());
    const auto byte = [](double part) { return static_cast<std::uint8_t>(std::lround(127.5 * (1 + part))); };
    const auto at = [&](std::int64_t x, std::int64_t y) {
        return relief
            .heights[inside(y, map.height(), road_.wraps()) * map.width() + inside(x, map.width(), road_.wraps())];
    };
    for (std::int64_t y = 0; y < map.height(); ++y) {
        for (std::int64_t x = 0; x < map.width(); ++x) {
            const auto [right, down, out] =
                normal_of({at(x - 1, y), at(x + 1, y), at(x, y - 1), at(x, y + 1)}, pitch_of(pixels_, map.size()));
            map.at(x, y) = {byte(right), byte(-down), byte(out)};
        }
    }
    return map;
}

PartPainter Pavement::painter(PixelSize pixels) const {
    return std::bind_front(&Raiser::light, std::make_shared<const Raiser>(*this, pixels));
}

Raster Pavement::paint(PixelSize pixels, const Work& work) const {
    return painted_in_parts(*this, pixels, work);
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
