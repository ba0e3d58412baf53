#include "scene/noise.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/patterns/detail/scene/planting.hpp>

#include <numbers>

#include <glm/geometric.hpp>

namespace ayaori {
namespace {

constexpr std::int64_t band_rows = 16;
/// From the upper left, and the front. It turns and flips with each copy, so that a group holds exactly.
constexpr Vector light{-0.50, -0.58, 0.64};

Colour lit(Colour colour, double share) {
    return share > 1 ? mix(colour, {255, 252, 236}, std::min(1.0, 0.6 * (share - 1)))
                     : mix({12, 16, 26}, colour, share);
}

Colour shade_of(const Blade& blade) {
    const double facing = std::abs(glm::dot(glm::normalize(glm::cross(blade.length, blade.breadth)), light));
    return lit(blade.colour, blade.petal ? 0.88 + 0.18 * facing : 0.8 + 0.36 * facing);
}

/// How much lighter or darker the bark is at `place`, in radii along and across a limb.
/// Dark bark has furrows along it. Pale bark, as on a birch, has dark marks across.
double bark_at(Point place, bool pale) {
    return pale ? 1 - 0.75 * std::clamp(5 * noise({2.6 * place.x, 0.9 * place.y}, 1) - 2.2, 0.0, 1.0)
                : 1 + 0.13 * noise({0.55 * place.x, 5 * place.y}, 2) + 0.07 * noise({1.6 * place.x, 12 * place.y}, 3);
}

/// One copy's way from a plant to the picture. Depth is not scaled, so that copies of a plant meet alike.
struct View {
    Similarity place;
    double scale;
    double depth;

    explicit View(const Planting::Copy& copy)
        : place(copy.place), scale(length_of(place.right)), depth(1e4 * static_cast<double>(copy.plant)) {}
    [[nodiscard]] Point operator()(Vector at) const { return place({at.x, at.y}); }
    [[nodiscard]] Point step(Vector along) const { return place.step({along.x, along.y}); }
};

/// A limb or a blade of some copy. Limbs count first.
struct Part {
    std::uint32_t copy;
    std::uint32_t index;
};

/// Some rows of the picture, with several samples to a pixel each way.
class BandPainter {
public:
    BandPainter(const Planting& planting, PixelSize pixels, std::int64_t band, int samples)
        : planting_(planting), samples_(samples), width_(samples * pixels.width), top_(samples * band * band_rows),
          rows_(samples * std::min(band_rows, pixels.height - band * band_rows)),
          pitch_{planting.extent.x / static_cast<double>(width_),
                 planting.extent.y / static_cast<double>(samples * pixels.height)},
          depths_(width_ * rows_, -1e30), colours_(width_ * rows_, planting.ground) {}

    void draw(const Limb& limb, const View& view) {
        const Point from = view(limb.from);
        const Point along = view(limb.to) - from;
        // A twig that is much thinner than a sample would break into dots.
        const double finest = 0.3 * pitch_.x;
        const double first = std::max(finest, view.scale * limb.from_radius);
        const double last = std::max(finest, view.scale * limb.to_radius);
        const double widest = std::max(first, last);
        const double inverse = 1 / std::max(1e-18, dot(along, along));
        const Point towards = 1 / view.scale * view.step(light);
        const double length = length_of(along);
        // A flat end shows as half an ellipse.
        const double foot = limb.stands ? std::max(0.2, std::abs(glm::normalize(limb.to - limb.from).z)) : 1;
        const double grain =
            planting_.barked && last > 2 * pitch_.x ? std::copysign(1.0, cross(view.place.right, view.place.down)) : 0;
        const bool pale = lightness(limb.colour) > 150'000;
        const auto columns = [&](double y) {
            const auto x_at = [&](double edge) {
                return from.x + along.x * std::clamp((edge - from.y) / (along.y == 0 ? 1e-18 : along.y), 0.0, 1.0);
            };
            const auto [left, right] = std::minmax({x_at(y - widest), x_at(y + widest)});
            return std::pair(left - widest, right + widest);
        };
        cover(from.y + std::min(0.0, along.y) - widest, from.y + std::max(0.0, along.y) + widest, columns,
              [&](Point at, std::size_t i) {
                  const double reach = dot(at - from, along) * inverse;
                  const double t = std::clamp(reach, 0.0, 1.0);
                  const double radius = first + t * (last - first);
                  const Point off = 1 / radius * (at - from - (reach + (t - reach) / foot) * along);
                  const double rest = 1 - dot(off, off);
                  const double bulge = std::sqrt(std::max(0.0, rest));
                  if (rest > 0 && is_nearer(i, view.depth + limb.from.z + t * (limb.to.z - limb.from.z) +
                                                   bulge * radius / view.scale)) {
                      // A flat end is lit as the side above it is, so that a trunk's pieces run together.
                      const Point side = limb.stands ? off - dot(off, along) * inverse * along : off;
                      double share =
                          0.52 + 0.68 * std::max(0.0, dot(side, towards) + std::sqrt(1 - dot(side, side)) * light.z);
                      if (grain != 0 && length > 0) {
                          // The grain runs on from one piece of a trunk to the next.
                          const double place = limb.stands ? 55 * std::lerp(limb.from.y, limb.to.y, reach)
                                                           : reach * length / first + 977 * limb.from.y;
                          share *= bark_at({place, grain * cross(along, off) / length}, pale);
                      }
                      colours_[i] = planting_.silhouette ? *planting_.silhouette : lit(limb.colour, share);
                  }
              });
    }

    void draw(const Blade& blade, const View& view) {
        const Point base = view(blade.base);
        const Point length = view.step(blade.length);
        const Point breadth = view.step(blade.breadth);
        const double area = cross(length, breadth);
        if (std::abs(area) < 1e-12) {
            return;
        }
        const Colour colour = shade_of(blade);
        const auto columns = [&](double) {
            return std::pair(base.x + std::min(0.0, length.x) - std::abs(breadth.x),
                             base.x + std::max(0.0, length.x) + std::abs(breadth.x));
        };
        const auto& widths = profile(blade.petal);
        cover(base.y + std::min(0.0, length.y) - std::abs(breadth.y),
              base.y + std::max(0.0, length.y) + std::abs(breadth.y), columns, [&](Point at, std::size_t i) {
                  const double u = cross(at - base, breadth) / area;
                  const double v = cross(length, at - base) / area;
                  if (u > 0 && u < 1 &&
                      std::abs(v) < widths[static_cast<std::size_t>(u * static_cast<double>(widths.size()))] &&
                      is_nearer(i, view.depth + blade.base.z + u * blade.length.z + v * blade.breadth.z)) {
                      // A petal pales outwards. A leaf is folded along its pale midrib.
                      const double share = blade.petal                    ? 0.86 + 0.3 * u
                                           : std::abs(v) < 0.06 * (1 - u) ? 1.25
                                                                          : (v > 0 ? 0.82 : 0.98) + 0.12 * u;
                      colours_[i] = planting_.silhouette ? *planting_.silhouette : lit(colour, share);
                  }
              });
    }

    void average_into(Raster& picture) const {
        for (std::int64_t y = 0; y < rows_ / samples_; ++y) {
            for (std::int64_t x = 0; x < picture.width(); ++x) {
                std::array<int, 4> sum{};
                for (int i = 0; i < samples_ * samples_; ++i) {
                    const Colour sample =
                        colours_[(y * samples_ + i / samples_) * width_ + x * samples_ + i % samples_];
                    sum = {sum[0] + sample.red * sample.alpha, sum[1] + sample.green * sample.alpha,
                           sum[2] + sample.blue * sample.alpha, sum[3] + sample.alpha};
                }
                const auto mean = [&](int total, int count) {
                    return static_cast<std::uint8_t>((total + count / 2) / count);
                };
                picture.at(x, top_ / samples_ + y) =
                    sum[3] == 0 ? planting_.ground
                                : Colour{mean(sum[0], sum[3]), mean(sum[1], sum[3]), mean(sum[2], sum[3]),
                                         mean(sum[3], samples_ * samples_)};
            }
        }
    }

private:
    static const std::vector<double>& profile(bool petal) {
        static const auto both = [] {
            std::array<std::vector<double>, 2> all;
            for (int i = 0; i < 2 * 2048; ++i) {
                all[i % 2].push_back(Blade{.petal = i % 2 == 1}.width_at((i + 0.5) / (2 * 2048)));
            }
            return all;
        }();
        return both[petal ? 1 : 0];
    }

    bool is_nearer(std::size_t sample, double depth) {
        const bool nearer = depth > depths_[sample];
        depths_[sample] = nearer ? depth : depths_[sample];
        return nearer;
    }

    /// Visits the samples from `top` to `bottom` that lie within the `columns` of their row.
    template <class Columns, class Visit>
    void cover(double top, double bottom, const Columns& columns, const Visit& visit) {
        const auto first = [](double place, double pitch, std::int64_t least, std::int64_t most) {
            return static_cast<std::int64_t>(
                std::clamp(std::ceil(place / pitch - 0.5), static_cast<double>(least), static_cast<double>(most)));
        };
        for (auto row = first(top, pitch_.y, top_, top_ + rows_), end = first(bottom, pitch_.y, top_, top_ + rows_);
             row < end; ++row) {
            const double y = (static_cast<double>(row) + 0.5) * pitch_.y;
            const auto [left, right] = columns(y);
            for (auto x = first(left, pitch_.x, 0, width_), stop = first(right, pitch_.x, 0, width_); x < stop; ++x) {
                visit(Point{(static_cast<double>(x) + 0.5) * pitch_.x, y},
                      static_cast<std::size_t>((row - top_) * width_ + x));
            }
        }
    }

    const Planting& planting_;
    int samples_;
    std::int64_t width_;
    std::int64_t top_;
    std::int64_t rows_;
    Point pitch_;
    std::vector<double> depths_;
    std::vector<Colour> colours_;
};

/// Calls `visit(part, top, bottom, depth)` for each part that may reach the picture.
template <class Visit>
void for_each_part(const Planting& planting, double margin, const Visit& visit) {
    for (std::uint32_t copy = 0; copy < static_cast<std::uint32_t>(planting.copies.size()); ++copy) {
        const View view(planting.copies[copy]);
        const Plant& plant = planting.plants[planting.copies[copy].plant];
        std::uint32_t index = 0;
        const auto take = [&](Vector from, Vector to, double radius) {
            const Point a = view(from);
            const Point b = view(to);
            const double reach = view.scale * radius + margin;
            const double top = std::min(a.y, b.y) - reach;
            const double bottom = std::max(a.y, b.y) + reach;
            if (std::max(a.x, b.x) + reach > 0 && std::min(a.x, b.x) - reach < planting.extent.x && bottom > 0 &&
                top < planting.extent.y) {
                visit(Part{copy, index}, top, bottom, view.depth + (from.z + to.z) / 2);
            }
            ++index;
        };
        for (const Limb& limb : plant.limbs) {
            take(limb.from, limb.to, std::max(limb.from_radius, limb.to_radius));
        }
        for (const Blade& blade : plant.blades) {
            take(blade.base, blade.base + blade.length, glm::length(blade.breadth));
        }
    }
}

template <class Draw>
void draw_part(const Planting& planting, Part part, const Draw& draw) {
    const Planting::Copy& copy = planting.copies[part.copy];
    const Plant& plant = planting.plants[copy.plant];
    if (part.index < plant.limbs.size()) {
        draw(plant.limbs[part.index], View(copy));
    } else {
        draw(plant.blades[part.index - plant.limbs.size()], View(copy));
    }
}

Shape shape_of(const Limb& limb, const View& view) {
    const Point from = view(limb.from);
    const Point to = view(limb.to);
    const double heading = std::atan2(to.y - from.y, to.x - from.x);
    const int steps = view.scale * limb.from_radius > 1 ? 6 : 2;
    Path outline;
    for (int i = 0; i < 2 * (steps + 1); ++i) {
        const bool far = i <= steps;
        const double angle = heading + std::numbers::pi * ((far ? i : i - 1) / static_cast<double>(steps) - 0.5);
        const Point round = std::max(0.2, view.scale * (far ? limb.to_radius : limb.from_radius)) *
                            Point{std::cos(angle), std::sin(angle)};
        const Point axis{std::cos(heading), std::sin(heading)};
        outline.push_back((far ? to : from) + round - (limb.stands ? 0.8 * dot(round, axis) : 0) * axis);
    }
    return {{outline}, lit(limb.colour, 0.85)};
}

Shape shape_of(const Blade& blade, const View& view) {
    Path outline;
    for (const Vector& point : blade.outline(length_of(view.step(blade.length)) > 16 ? 10 : 4)) {
        outline.push_back(view(point));
    }
    return {{outline}, lit(shade_of(blade), 0.96)};
}

} // namespace

Raster Planting::paint(PixelSize wanted, const Work& work) const {
    Raster picture(wanted);
    const auto area = wanted.width * wanted.height;
    const int samples = area < 200'000 ? 5 : area < 5'000'000 ? 3 : 2;
    const double band_height = band_rows * extent.y / static_cast<double>(wanted.height);
    std::vector<std::vector<Part>> bands(ceil_div(wanted.height, band_rows));
    for_each_part(
        *this, extent.x / static_cast<double>(wanted.width), [&](Part part, double top, double bottom, double) {
            const auto last = std::min(bands.size() - 1, static_cast<std::size_t>(bottom / band_height));
            for (auto band = static_cast<std::size_t>(std::max(0.0, top) / band_height); band <= last; ++band) {
                bands[band].push_back(part);
            }
        });
    work.for_each(std::ssize(bands), [&](std::int64_t band) {
        BandPainter painter(*this, wanted, band, samples);
        for (const Part part : bands[band]) {
            draw_part(*this, part, [&](const auto& each, const View& view) { painter.draw(each, view); });
        }
        painter.average_into(picture);
    });
    return picture;
}

Drawing Planting::drawing() const {
    std::vector<std::pair<double, Part>> parts;
    // Parts that lie in one plane differ by the last bit of a sine, which is not the same on every system.
    for_each_part(*this, 1, [&](Part part, double, double, double depth) {
        parts.emplace_back(std::round(depth * 0x1p20), part);
    });
    limits::vector_plant.enforce(std::ssize(parts), "Write a PNG, or use fewer leaves or plants.");
    std::ranges::stable_sort(parts, {}, &std::pair<double, Part>::first);
    Drawing drawing{to_point(pixels), ground.alpha > 0 ? std::optional(ground) : std::nullopt};
    for (const auto& [depth, part] : parts) {
        draw_part(*this, part, [&](const auto& each, const View& view) {
            Shape shape = shape_of(each, view);
            shape.fill = silhouette.value_or(*shape.fill);
            for (Point& point : shape.paths.front()) {
                point.y *= drawing.size.y / extent.y;
            }
            drawing.add(std::move(shape));
        });
    }
    return drawing;
}

} // namespace ayaori
