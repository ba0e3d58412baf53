#include "weaving/yarn_look.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>
#include <ayaori/weave/detail/weaving/shuttles.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <cmath>
#include <map>

namespace ayaori {
namespace {

double mean_of(const std::vector<ThreadSize>& sizes, double ThreadSize::* field) {
    double sum = 0;
    double known = 0;
    for (const ThreadSize& size : sizes) {
        sum += size.*field;
        known += size.*field > 0 ? 1 : 0;
    }
    return known > 0 ? sum / known : 0;
}

/// With the mean room of an end as 1, and nothing unknown. A size far from the rest is a slip, and is held near them.
std::vector<ThreadSize> relative_sizes(const Cloth& cloth, bool warp) {
    const auto room_of = [](const std::vector<ThreadSize>& sizes) {
        const double spacing = mean_of(sizes, &ThreadSize::spacing);
        return spacing > 0 ? spacing : mean_of(sizes, &ThreadSize::thickness);
    };
    std::vector<ThreadSize> sizes = warp ? cloth.warp_sizes : cloth.weft_sizes;
    const double own = room_of(sizes);
    const double unit = room_of(cloth.warp_sizes) > 0 ? room_of(cloth.warp_sizes) : own;
    const double usual = mean_of(sizes, &ThreadSize::spacing);
    sizes.resize(warp ? cloth.warp.size() : cloth.weft.size());
    for (auto& [spacing, thickness] : sizes) {
        spacing = spacing > 0 ? spacing : usual > 0 || thickness == 0 ? own : thickness;
        spacing = spacing > 0 ? std::clamp(spacing / unit, 0.1, 20.0) : 1;
        thickness = thickness > 0 ? std::clamp(thickness / unit, 0.1, 12 * spacing) : spacing;
    }
    return sizes;
}

/// A thread as it lies in the picture, in pixels.
struct Lying {
    /// Its column or row of the cloth.
    std::int64_t thread;
    float centre;
    /// Half the room that it takes, and half its thickness.
    float reach;
    float radius;
    const Shades* shades;
    /// Where it starts in the tables of noise.
    unsigned seed;
};

/// The ends or the picks.
struct Threads {
    /// With a few beyond each edge of the picture.
    std::vector<Lying> lying;
    /// For each pixel across them: the last whose centre is before it, and how far it is on to the next: a half at
    /// their border.
    std::vector<std::int64_t> before;
    std::vector<float> onward;
    /// Their thickness over their spacing.
    float crowding = 1;
};

constexpr std::int64_t beyond = 16;

Threads lay_threads(const Cloth& cloth, bool warp, double pitch, std::int64_t first, std::int64_t pixels,
                    std::map<std::uint32_t, Shades>& shades) {
    const auto sizes = relative_sizes(cloth, warp);
    const auto size_of = [&](std::int64_t i) { return sizes[mod(first + i, std::ssize(sizes))]; };
    Threads threads{
        .crowding = static_cast<float>(mean_of(sizes, &ThreadSize::thickness) / mean_of(sizes, &ThreadSize::spacing))};
    double edge = 0;
    for (std::int64_t i = 1; i <= beyond; ++i) {
        edge -= pitch * size_of(-i).spacing;
    }
    for (std::int64_t i = -beyond, past = 0; past < beyond; ++i) {
        const auto [spacing, thickness] = size_of(i);
        const auto thread = mod(first + i, std::ssize(sizes));
        const Colour colour = (warp ? cloth.warp : cloth.weft)[thread];
        const auto key = static_cast<std::uint32_t>(colour.red << 16 | colour.green << 8 | colour.blue);
        threads.lying.push_back({thread, static_cast<float>(edge + pitch * spacing / 2),
                                 static_cast<float>(pitch * spacing / 2), static_cast<float>(pitch * thickness / 2),
                                 &shades.try_emplace(key, colour).first->second,
                                 static_cast<unsigned>(combined(warp ? 1 : 2, i) >> 44U)});
        past += edge > static_cast<double>(pixels) ? 1 : 0;
        edge += pitch * spacing;
    }
    for (std::int64_t pixel = 0, last = 0; pixel < pixels; ++pixel) {
        const float at = static_cast<float>(pixel) + 0.5F;
        while (threads.lying[last + 1].centre <= at) {
            ++last;
        }
        threads.before.push_back(last);
        const Lying& from = threads.lying[last];
        const Lying& to = threads.lying[last + 1];
        threads.onward.push_back(at - from.centre < from.reach ? (at - from.centre) / (2 * from.reach)
                                                               : 1 - (to.centre - at) / (2 * to.reach));
    }
    return threads;
}

/// A thread where it passes one row or column of pixels.
struct Section {
    float centre;
    float radius;
    /// One over the radius.
    float narrowness;
    float height;
    float light;
    /// A place in the table of twists, and how much of that shows.
    float twist;
    float grain;
};

/// What a pixel shows so far.
struct Surface {
    Tint tint;
    float height;
};

/// Paints bands of rows. Each thread is a tube that rises and dives, and at each pixel the highest shows.
class YarnPainter {
public:
    YarnPainter(const Cloth& cloth, Side side, PixelSize pixels, double pitch, Offset first = {})
        : cloth_(cloth), face_(side == Side::face),
          ends_(lay_threads(cloth, true, pitch, first.x, pixels.width, shades_)),
          picks_(lay_threads(cloth, false, pitch, first.y, pixels.height, shades_)) {}

    /// Row `top` is the picture's row `place`.
    void paint(Raster& picture, std::int64_t place, std::int64_t top, std::int64_t bottom) const {
        constexpr int gap = 22;
        const auto width = picture.width();
        std::vector<Surface> surfaces((bottom - top) * width);
        for (std::int64_t y = top; y < bottom; ++y) {
            // The gaps are lit by the yarn round them.
            const Tint& pick = picks_.lying[picks_.before[y]].shades->tints[gap];
            for (std::int64_t x = 0; x < width; ++x) {
                surfaces[(y - top) * width + x] = {blended(pick, ends_.lying[ends_.before[x]].shades->tints[gap], 0.5F),
                                                   -1};
            }
        }
        std::vector<Section> sections;
        for (const Lying& pick : picks_.lying) {
            const auto first = std::max(top, static_cast<std::int64_t>(pick.centre - 1.2F * pick.radius - 1));
            const auto last = std::min(bottom, static_cast<std::int64_t>(pick.centre + 1.2F * pick.radius + 2));
            if (first < last) {
                cut(pick, false, 0, width, sections);
            }
            for (auto y = first; y < last; ++y) {
                for (std::int64_t x = 0; x < width; ++x) {
                    cover(surfaces[(y - top) * width + x], sections[x], static_cast<float>(y) + 0.5F, *pick.shades);
                }
            }
        }
        for (const Lying& end : ends_.lying) {
            const auto first = std::max<std::int64_t>(0, static_cast<std::int64_t>(end.centre - 1.2F * end.radius - 1));
            const auto last = std::min(width, static_cast<std::int64_t>(end.centre + 1.2F * end.radius + 2));
            if (first < last) {
                cut(end, true, top, bottom, sections);
            }
            for (auto y = top; y < bottom && first < last; ++y) {
                for (auto x = first; x < last; ++x) {
                    cover(surfaces[(y - top) * width + x], sections[y - top], static_cast<float>(x) + 0.5F,
                          *end.shades);
                }
            }
        }
        for (std::int64_t y = top; y < bottom; ++y) {
            const auto row = picture.row(place + y - top);
            for (std::int64_t x = 0; x < width; ++x) {
                const Tint& tint = surfaces[(y - top) * width + x].tint;
                row[face_ ? x : width - 1 - x] = {static_cast<std::uint8_t>(tint[0]),
                                                  static_cast<std::uint8_t>(tint[1]),
                                                  static_cast<std::uint8_t>(tint[2])};
            }
        }
    }

private:
    static Tint blended(Tint from, const Tint& to, float share) {
        for (std::size_t i = 0; i < from.size(); ++i) {
            from[i] += (to[i] - from[i]) * share;
        }
        return from;
    }

    /// How high `thread` lies where it meets the other side's `met`: on top is above 0.8, and a float rises further.
    [[nodiscard]] float lift_of(const Lying& thread, bool warp, std::int64_t met) const {
        const auto on_top = [&](std::int64_t step) {
            const auto other = (warp ? picks_ : ends_).lying[met + step].thread;
            const bool up = cloth_.crossings[warp ? Offset{thread.thread, other} : Offset{other, thread.thread}];
            return (up == warp) == face_ ? 1.0F : 0.0F;
        };
        return 0.55F * on_top(0) + (3 * on_top(0) + 2 * (on_top(-1) + on_top(1)) + on_top(-2) + on_top(2)) / 9;
    }

    /// The sections of `thread` at the pixels along it from `first` to `last`.
    void cut(const Lying& thread, bool warp, std::int64_t first, std::int64_t last,
             std::vector<Section>& sections) const {
        constexpr float middle = 0.78F;
        const Threads& others = warp ? picks_ : ends_;
        const float crowding = (warp ? ends_ : picks_).crowding;
        // Crowded threads do the bending, and the others lie straight within them.
        const float bend = 1 / (1 + 1.5F * std::max(0.0F, others.crowding - std::max(1.0F, crowding)));
        const float pace = 0.5F / thread.radius;
        const float grain = std::min(1.0F, thread.radius / 4);
        sections.resize(last - first);
        float from = 0;
        float to = 0;
        float steepness = 0;
        for (std::int64_t pixel = first, met = -1; pixel < last; ++pixel) {
            if (others.before[pixel] != met) {
                met = others.before[pixel];
                from = lift_of(thread, warp, met);
                to = lift_of(thread, warp, met + 1);
                steepness = (to - from) * (warp || face_ ? 0.9F : -0.9F) * bend;
            }
            const float t = others.onward[pixel];
            const float lift = from + (to - from) * t * t * (3 - 2 * t);
            const float along = static_cast<float>(pixel) * pace;
            const auto wobble = [&](float speed, unsigned offset) {
                return look_.wobble[(thread.seed + offset + static_cast<unsigned>(along * speed)) % YarnLook::wobbles];
            };
            // A float spreads; a thread is pinched where it dives, and lies in shadow.
            const float risen = std::clamp((lift - 0.4F) * 1.45F, 0.0F, 1.0F);
            const float radius =
                thread.radius * (0.74F + 0.24F * risen + 0.08F * std::max(0.0F, lift - 0.9F) + 0.04F * wobble(5, 0));
            const float shade = 0.3F + 0.63F * risen * risen * (3 - 2 * risen) + 0.35F * std::max(0.0F, lift - 1.1F);
            sections[pixel - first] = {
                thread.centre + 0.05F * thread.radius * wobble(3, 1000),
                radius,
                1 / radius,
                middle + (lift - middle) * bend,
                Shades::full * shade * (0.94F + steepness * t * (1 - t) + 0.045F * wobble(1.3F, 2000)),
                static_cast<float>(thread.seed % YarnLook::twists + YarnLook::ply) + along * 1.15F * YarnLook::ply,
                grain};
        }
    }

    void cover(Surface& surface, const Section& section, float at, const Shades& shades) const {
        const float off = at - section.centre;
        const float inside = section.radius - std::abs(off) + 0.5F;
        if (inside <= 0) {
            return;
        }
        const float side = std::clamp(off * section.narrowness, -0.97F, 0.97F);
        const auto place = static_cast<int>((side + 1) * (YarnLook::across / 2.0F));
        const float height = section.height + 0.45F * look_.round[place];
        const float share = std::min(1.0F, inside) * std::min(1.0F, 0.5F + 9 * (height - surface.height));
        if (share <= 0) {
            return;
        }
        const float twist =
            look_.twist[static_cast<unsigned>(static_cast<int>(section.twist + side * (0.42F * YarnLook::ply))) %
                        YarnLook::twists];
        const auto step = static_cast<int>(section.light * look_.lit[place] * (1 + section.grain * twist));
        surface.tint = blended(surface.tint, shades.tints[std::min(step, Shades::steps - 1)], share);
        surface.height += (height - surface.height) * share;
    }

    const Cloth& cloth_;
    const YarnLook& look_ = yarn_look();
    bool face_;
    std::map<std::uint32_t, Shades> shades_;
    Threads ends_;
    Threads picks_;
};

} // namespace

Point extent_of(const Cloth& cloth) {
    const auto length = [&](bool warp) {
        const auto sizes = relative_sizes(cloth, warp);
        return mean_of(sizes, &ThreadSize::spacing) * static_cast<double>(sizes.size());
    };
    return {length(true), length(false)};
}

std::vector<double> rooms_of(const Cloth& cloth, bool warp) {
    const auto sizes = relative_sizes(cloth, warp);
    std::vector<double> rooms(sizes.size());
    std::ranges::transform(sizes, rooms.begin(), &ThreadSize::spacing);
    return rooms;
}

Cloth cloth_to_show(const Draft& draft, Origin origin) {
    Cloth cloth = cloth_of(draft, origin);
    const Kinds shuttles = kinds_of(draft.weft, Alike::in_yarn);
    std::vector<std::int64_t> thrown(shuttles.size());
    for (std::int64_t pick = 0; pick < std::ssize(shuttles) && has_floating_selvedges(draft); ++pick) {
        cloth.crossings.flip(
            {thrown[shuttles[pick]]++ % 2 == 0 ? 0 : cloth.crossings.ends() - 1, origin.row_of(pick, draft.size())});
    }
    return cloth;
}

Raster yarn_preview(const Cloth& cloth, Side side, PixelSize pixels, double pitch, Offset first) {
    limits::drawing.enforce(pixels.width, pixels.height, "Lower `scale`.");
    constexpr std::int64_t band = 48;
    Raster picture(pixels);
    const YarnPainter painter(cloth, side, pixels, pitch, first);
    Work{}.for_each(ceil_div(pixels.height, band), [&](std::int64_t index) {
        painter.paint(picture, index * band, index * band, std::min(pixels.height, (index + 1) * band));
    });
    return picture;
}

Raster reduced_preview(const Cloth& cloth, Side side, Point extent, std::int64_t ends) {
    const std::int64_t pitch = extent.x * extent.y > 2e7 ? 1 : 2;
    const auto factor = pitch * ends;
    const auto reduced = [&](double length) {
        return std::max<std::int64_t>(1, std::llround(length / static_cast<double>(ends)));
    };
    Raster picture({reduced(extent.x), reduced(extent.y)});
    const YarnPainter painter(cloth, side, {factor * picture.width(), factor * picture.height()},
                              static_cast<double>(pitch));
    const auto band = ceil_div(48, factor);
    Work{}.for_each(ceil_div(picture.height(), band), [&](std::int64_t index) {
        const auto rows = std::min(band, picture.height() - index * band);
        Raster fine({factor * picture.width(), factor * rows});
        painter.paint(fine, 0, factor * index * band, factor * (index * band + rows));
        for (std::int64_t y = 0; y < rows; ++y) {
            for (std::int64_t x = 0; x < picture.width(); ++x) {
                LightSum sum;
                for (std::int64_t down = 0; down < factor; ++down) {
                    for (const Colour colour : fine.row(factor * y + down).subspan(factor * x, factor)) {
                        sum.add(colour, 1);
                    }
                }
                picture.at(x, index * band + y) = sum.mean();
            }
        }
    });
    return picture;
}

} // namespace ayaori
