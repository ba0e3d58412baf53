#include "scene/colour_sum.hpp"
#include "scene/noise.hpp"
#include "scene/plant_parts.hpp"

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/scene/planting.hpp>

#include <bit>
#include <deque>
#include <numeric>

#include <glm/geometric.hpp>

namespace ayaori {
namespace {

constexpr int profile_steps = 2048;

/// How much lighter or darker the bark is at `place`, in radii along and across a limb.
/// Dark bark has furrows along it. Pale bark, as on a birch, has dark marks across.
double bark_at(Point place, bool pale) {
    return pale ? 1 - 0.75 * std::clamp(5 * noise({2.6 * place.x, 0.9 * place.y}, 1) - 2.2, 0.0, 1.0)
                : 1 + 0.13 * noise({0.55 * place.x, 5 * place.y}, 2) + 0.07 * noise({1.6 * place.x, 12 * place.y}, 3);
}

/// A rectangle of the picture, with several samples to a pixel each way. Parts come from the front to the back,
/// so that what is hidden costs little.
class SamplePainter {
public:
    SamplePainter(const Planting& planting, PixelSize pixels, Offset top_left, PixelSize size)
        : planting_(planting), samples_(samples_for(pixels)), left_(samples_ * top_left.x),
          width_(samples_ * size.width), top_(samples_ * top_left.y), rows_(samples_ * size.height),
          pitch_{planting.extent.x / static_cast<double>(samples_ * pixels.width),
                 planting.extent.y / static_cast<double>(samples_ * pixels.height)},
          depths_(width_ * rows_, -1e30), owners_(width_ * rows_), colours_(width_ * rows_, planting.ground) {}

    /// Comes before each run of parts that go from the front to the back.
    void start_run() { open_.assign(words_ * rows_, ~std::uint64_t{0}); }

    /// For the next part: its place in the planting's order, a depth that it does not come before, and the first and
    /// last pixel across that it may touch.
    void start(std::uint32_t number, double nearest, Range pixels) {
        number_ = number;
        nearest_ = nearest;
        first_column_ = std::max<std::int64_t>(0, samples_ * pixels.least - left_);
        last_column_ = std::min(width_, samples_ * (pixels.most + 1) - left_) - 1;
    }

    void draw(const Limb& limb, const PlantView& view) {
        const Point from = view(limb.from);
        const Point along = view(limb.to) - from;
        // A twig that is much thinner than a sample would break into dots.
        const double finest = 0.3 * pitch_.x;
        const double first = std::max(finest, view.scale * limb.from_radius);
        const double last = std::max(finest, view.scale * limb.to_radius);
        const double widest = std::max(first, last);
        const double inverse = 1 / std::max(1e-18, dot(along, along));
        const Point towards = 1 / view.scale * view.step(sunlight);
        const double length = length_of(along);
        // A flat end shows as half an ellipse.
        const double foot = limb.stands ? std::max(0.2, std::abs(glm::normalize(limb.to - limb.from).z)) : 1;
        const double grain =
            planting_.barked && last > 2 * pitch_.x ? std::copysign(1.0, cross(view.place.right, view.place.down)) : 0;
        const bool pale = lightness(limb.colour) > 150'000;
        const double per_row = 1 / (along.y == 0 ? 1e-18 : along.y);
        const auto columns = [&](double y) {
            const double above = from.x + along.x * std::clamp((y - widest - from.y) * per_row, 0.0, 1.0);
            const double below = from.x + along.x * std::clamp((y + widest - from.y) * per_row, 0.0, 1.0);
            const double middle = from.x + along.x * (y - from.y) * per_row;
            // The second bound is the tighter for a limb that leans.
            const double half = 1.001 * widest * length * std::abs(per_row) + (length == 0 || along.y == 0 ? 1e30 : 0);
            return std::pair(std::max(std::min(above, below) - widest, middle - half),
                             std::min(std::max(above, below) + widest, middle + half));
        };
        cover(from.y + std::min(0.0, along.y) - widest, from.y + std::max(0.0, along.y) + widest, columns,
              [&](Point at, std::size_t i) {
                  const double reach = dot(at - from, along) * inverse;
                  const double t = std::clamp(reach, 0.0, 1.0);
                  const double radius = first + t * (last - first);
                  const Point out = at - from - (limb.stands ? reach + (t - reach) / foot : t) * along;
                  if (dot(out, out) > radius * radius) {
                      return;
                  }
                  const Point off = 1 / radius * out;
                  const double rest = 1 - dot(off, off);
                  const double bulge = std::sqrt(std::max(0.0, rest));
                  if (rest > 0 && is_nearer(i, view.depth + limb.from.z + t * (limb.to.z - limb.from.z) +
                                                   bulge * radius / view.scale)) {
                      // A flat end is lit as the side above it is, so that a trunk's pieces run together.
                      const Point side = limb.stands ? off - dot(off, along) * inverse * along : off;
                      double share =
                          0.52 + 0.68 * std::max(0.0, dot(side, towards) + std::sqrt(1 - dot(side, side)) * sunlight.z);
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

    void draw(const Blade& blade, const PlantView& view) {
        const Point base = view(blade.base);
        const Point length = view.step(blade.length);
        const Point breadth = view.step(blade.breadth);
        const double area = cross(length, breadth);
        if (std::abs(area) < 1e-12) {
            return;
        }
        const Colour colour = shade_of(blade);
        // Between the blade's ends, and between its widest edges.
        const Point to_u = -1 / area * across(breadth);
        const Point to_v = 1 / area * across(length);
        const auto run_of = [](Point rate) { return std::abs(rate.x) > 1e-9 ? 1 / rate.x : 0; };
        const Point runs{run_of(to_u), run_of(to_v)};
        const auto columns = [&](double y) {
            std::pair span(-1e30, 1e30);
            const auto keep = [&](double at_base, double run, double least, double most) {
                if (run != 0) {
                    const double from = base.x + (least - at_base) * run;
                    const double to = base.x + (most - at_base) * run;
                    span = {std::max(span.first, std::min(from, to)), std::min(span.second, std::max(from, to))};
                }
            };
            keep((y - base.y) * to_u.y, runs.x, -0.001, 1.001);
            keep((y - base.y) * to_v.y, runs.y, -1.01, 1.01);
            return span;
        };
        const auto& widths = profile(blade.petal);
        cover(base.y + std::min(0.0, length.y) - std::abs(breadth.y),
              base.y + std::max(0.0, length.y) + std::abs(breadth.y), columns, [&](Point at, std::size_t i) {
                  const double u = dot(at - base, to_u);
                  const double v = dot(at - base, to_v);
                  if (u > 0 && u < 1 && std::abs(v) < widths[static_cast<int>(u * profile_steps)] &&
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
        for (std::int64_t y = 0; y < picture.height(); ++y) {
            for (std::int64_t x = 0; x < picture.width(); ++x) {
                const Colour* first = &colours_[samples_ * (y * width_ + x)];
                const auto for_each_sample = [&](const auto& visit) {
                    for (int row = 0; row < samples_; ++row) {
                        std::for_each_n(first + row * width_, samples_, visit);
                    }
                };
                std::uint32_t differences = 0;
                for_each_sample([&](Colour sample) {
                    differences |= std::bit_cast<std::uint32_t>(sample) ^ std::bit_cast<std::uint32_t>(*first);
                });
                if (differences == 0 && first->alpha > 0) {
                    picture.at(x, y) = *first;
                    continue;
                }
                ColourSum sum;
                for_each_sample([&](Colour sample) { sum.add(sample); });
                picture.at(x, y) = sum.mean(planting_.ground);
            }
        }
    }

private:
    static const std::vector<double>& profile(bool petal) {
        static const auto both = [] {
            std::array<std::vector<double>, 2> all;
            for (int i = 0; i < 2 * profile_steps; ++i) {
                all[i % 2].push_back(Blade{.petal = i % 2 == 1}.width_at((i + 0.5) / (2 * profile_steps)));
            }
            return all;
        }();
        return both[petal ? 1 : 0];
    }

    bool is_nearer(std::size_t sample, double depth) {
        const bool nearer = depth > depths_[sample] || (depth == depths_[sample] && number_ < owners_[sample]);
        if (nearer) {
            depths_[sample] = depth;
            owners_[sample] = number_;
        }
        return nearer;
    }

    /// Visits the samples from `top` to `bottom` that lie within the `columns` of their row.
    template <class Columns, class Visit>
    void cover(double top, double bottom, const Columns& columns, const Visit& visit) {
        const auto first = [](double place, double rate, std::int64_t least, std::int64_t most) {
            const double within = std::clamp(place * rate - 0.5, static_cast<double>(least), static_cast<double>(most));
            const auto whole = static_cast<std::int64_t>(within);
            return whole + (static_cast<double>(whole) < within ? 1 : 0);
        };
        const Point rate{1 / pitch_.x, 1 / pitch_.y};
        for (auto row = first(top, rate.y, top_, top_ + rows_), end = first(bottom, rate.y, top_, top_ + rows_);
             row < end; ++row) {
            std::uint64_t* const open = &open_[(row - top_) * words_];
            if (std::all_of(open + first_column_ / 64, open + last_column_ / 64 + 1, [&](const std::uint64_t& word) {
                    return (word & bits_between(first_column_, last_column_ + 1, &word - open)) == 0;
                })) {
                continue;
            }
            const double y = (static_cast<double>(row) + 0.5) * pitch_.y;
            const auto [left, right] = columns(y);
            const auto from = first(left, rate.x, left_, left_ + width_) - left_;
            const auto to = first(right, rate.x, left_, left_ + width_) - left_;
            for (auto word = from / 64; 64 * word < to && from < to; ++word) {
                for (auto bits = open[word] & bits_between(from, to, word); bits != 0; bits &= bits - 1) {
                    const auto x = 64 * word + std::countr_zero(bits);
                    const auto sample = static_cast<std::size_t>((row - top_) * width_ + x);
                    if (depths_[sample] > nearest_) {
                        open[word] ^= bits & -bits;
                    } else {
                        visit(Point{(static_cast<double>(left_ + x) + 0.5) * pitch_.x, y}, sample);
                    }
                }
            }
        }
    }

    /// The bits of one word of a row that stand for the columns from `from` up to `to`. Some of them are in it.
    static std::uint64_t bits_between(std::int64_t from, std::int64_t to, std::int64_t word) {
        constexpr auto all = ~std::uint64_t{0};
        return (all << std::max<std::int64_t>(0, from - 64 * word)) &
               (all >> std::max<std::int64_t>(0, 64 * word + 64 - to));
    }

    const Planting& planting_;
    int samples_;
    std::int64_t left_;
    std::int64_t width_;
    std::int64_t top_;
    std::int64_t rows_;
    Point pitch_;
    std::vector<double> depths_;
    std::vector<std::uint32_t> owners_;
    std::vector<Colour> colours_;
    std::uint32_t number_ = 0;
    double nearest_ = 0;
    std::int64_t first_column_ = 0;
    std::int64_t last_column_ = 0;
    /// A bit for each sample that a part still to come may reach, in `words_` words to a row.
    std::int64_t words_ = ceil_div(width_, 64);
    std::vector<std::uint64_t> open_;
};

/// The parts of a planting in level strips, each from the front to the back.
class PlantingPainter {
public:
    PlantingPainter(const Planting& planting, PixelSize pixels)
        : planting_(planting), pixels_(pixels), pitch_{planting.extent.x / static_cast<double>(pixels.width),
                                                       planting.extent.y / static_cast<double>(pixels.height)},
          strip_rows_(32 * ceil_div(pixels.height, 32 * most_strips)), strips_(ceil_div(pixels.height, strip_rows_)) {
        for_each_part(planting, pitch_.x, [&](PlantPart part, const Box& box, double, double nearest) {
            const auto pixel = [](double place, double pitch, std::int64_t count) {
                return static_cast<std::int32_t>(std::clamp(place / pitch, 0.0, static_cast<double>(count - 1)));
            };
            entries_.push_back({part, nearest, pixel(box.least.x, pitch_.x, pixels.width),
                                pixel(box.most.x, pitch_.x, pixels.width), pixel(box.least.y, pitch_.y, pixels.height),
                                pixel(box.most.y, pitch_.y, pixels.height)});
        });
        std::vector<std::uint32_t> order(entries_.size());
        std::iota(order.begin(), order.end(), 0);
        // The order of ties has no bearing on the picture.
        std::ranges::sort(order, std::greater(), [&](std::uint32_t i) { return entries_[i].nearest; });
        for (const std::uint32_t i : order) {
            for (auto strip = entries_[i].top / strip_rows_; strip <= entries_[i].bottom / strip_rows_; ++strip) {
                strips_[strip].push_back(i);
            }
        }
    }

    void paint(Offset top_left, Raster& picture) const {
        SamplePainter painter(planting_, pixels_, top_left, picture.size());
        const Offset end = top_left + Offset{picture.width(), picture.height()};
        for (auto strip = top_left.y / strip_rows_; strip * strip_rows_ < end.y; ++strip) {
            painter.start_run();
            for (const std::uint32_t i : strips_[strip]) {
                const Entry& entry = entries_[i];
                if (entry.right >= top_left.x && entry.left < end.x && entry.bottom >= top_left.y &&
                    entry.top < end.y) {
                    painter.start(i, entry.nearest, {entry.left, entry.right});
                    draw_part(planting_, entry.part,
                              [&](const auto& each, const PlantView& view) { painter.draw(each, view); });
                }
            }
        }
        painter.average_into(picture);
    }

private:
    static constexpr std::int64_t most_strips = 100;

    struct Entry {
        PlantPart part;
        double nearest;
        /// The pixels that it may touch.
        std::int32_t left;
        std::int32_t right;
        std::int32_t top;
        std::int32_t bottom;
    };

    const Planting& planting_;
    PixelSize pixels_;
    Point pitch_;
    std::int64_t strip_rows_;
    std::deque<Entry> entries_;
    std::vector<std::vector<std::uint32_t>> strips_;
};

} // namespace

PartPainter Planting::painter(PixelSize wanted) const {
    return std::bind_front(&PlantingPainter::paint, std::make_shared<const PlantingPainter>(*this, wanted));
}

Raster Planting::paint(PixelSize wanted, const Work& work) const {
    return painted_in_parts(*this, wanted, work);
}

} // namespace ayaori
