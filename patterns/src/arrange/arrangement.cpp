#include <ayaori/core/detail/drawing/resampling.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/arrange/arrangement.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>

#include <deque>
#include <numbers>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double least_scale = 1e-4;

/// One copy of a motif, on the pixels that are painted.
struct Impression {
    const Raster* picture;
    /// From those pixels to the picture's.
    Similarity back;
    Point least;
    Point most;

    void press_on(Offset start, std::span<Wash> row) const {
        const double middle = static_cast<double>(start.y) + 0.5;
        if (middle < least.y || middle > most.y) {
            return;
        }
        const bool shrinks = length_of(back.right) > 1.05;
        const auto end = std::min<std::int64_t>(start.x + std::ssize(row), std::llround(most.x));
        for (auto x = std::max<std::int64_t>(start.x, std::llround(least.x)); x < end; ++x) {
            const Point at = back({static_cast<double>(x) + 0.5, middle});
            if (at.x < -2 || at.y < -2 || at.x > static_cast<double>(picture->width() + 2) ||
                at.y > static_cast<double>(picture->height() + 2)) {
                continue;
            }
            Wash wash = shrinks ? Wash{} : blended_at(*picture, at);
            for (const Point aside : {Point{-1, -1}, {1, -1}, {-1, 1}, {1, 1}}) {
                wash += shrinks ? blended_at(*picture, at + 0.2 * back.step(aside)) / 4 : Wash{};
            }
            row[x - start.x] = wash + row[x - start.x] * (1 - wash[3] / 255);
        }
    }
};

/// `map` leads from the middle of `cutout` to a tile of `size`. `halves` keeps its smaller pictures.
void add_impressions(const Cutout& cutout, Similarity map, Point size, std::deque<Raster>& halves,
                     std::vector<Impression>& all) {
    const Raster* picture = &cutout.picture();
    double shrink = 1;
    for (std::size_t level = 0; length_of(map.right) <= shrink / 2 && picture->width() + picture->height() > 2;
         ++level, shrink /= 2) {
        picture = level < halves.size() ? &halves[level] : &halves.emplace_back(halved(*picture));
    }
    const Point half = 0.5 * cutout.size() + Point{1 / shrink, 1 / shrink};
    const Point reach{1 + std::abs(map.right.x) * half.x + std::abs(map.down.x) * half.y,
                      1 + std::abs(map.right.y) * half.x + std::abs(map.down.y) * half.y};
    const Point start = map.origin;
    const auto first = [](double place, double side) { return std::llround(std::ceil(place / side)); };
    for (auto row = first(-reach.y - start.y, size.y); row < first(size.y + reach.y - start.y, size.y); ++row) {
        for (auto column = first(-reach.x - start.x, size.x); column < first(size.x + reach.x - start.x, size.x);
             ++column) {
            map.origin = start + Point{static_cast<double>(column) * size.x, static_cast<double>(row) * size.y};
            all.push_back({picture,
                           Similarity{{shrink, 0}, {0, shrink}, shrink / 2 * cutout.size()}.after(map.inverse()),
                           map.origin - reach, map.origin + reach});
        }
    }
}

} // namespace

Similarity Placement::map() const {
    // Rounded, so that every maths library gives the same packing.
    const auto rounded = [](double number) { return std::round(number * 1e9) / 1e9; };
    const double angle = degrees * std::numbers::pi / 180;
    const Point right = scale * Point{rounded(std::cos(angle)), rounded(std::sin(angle))};
    return {right, across(right), at};
}

std::vector<Placement> parse_placements(std::string_view text) {
    std::vector<Placement> placements;
    for (const auto each : words(trimmed(text), ";\n")) {
        const auto numbers = parse_numbers(each, 5, 5, "1,300,200,45,0.5 for the motif, x, y, its turn and its scale");
        if (numbers[0] < 1 || numbers[0] != std::floor(numbers[0]) || numbers[4] < least_scale) {
            throw UsageError(fmt::format("In {}, the motif counts from 1 and the scale is {} or more.",
                                         in_quotes(trimmed(each)), least_scale));
        }
        placements.push_back(
            {static_cast<std::size_t>(numbers[0]) - 1, {numbers[1], numbers[2]}, numbers[3], numbers[4]});
        limits::arranged.enforce(std::ssize(placements), "Give fewer `places`.");
    }
    return placements;
}

std::string spell_placements(const std::vector<Placement>& placements) {
    const auto rounded = [](double number, double parts) { return std::round(number * parts) / parts + 0.0; };
    std::string text;
    for (const auto& [motif, at, degrees, scale] : placements) {
        text += fmt::format("{}{},{},{},{},{}", text.empty() ? "" : "; ", motif + 1, rounded(at.x, 10),
                            rounded(at.y, 10), rounded(degrees, 100), std::max(least_scale, rounded(scale, 1e5)));
    }
    return text;
}

Arrangement::Arrangement(std::vector<Cutout> cutouts, PlaneRepeat repeat, std::vector<Placement> placements, Size size,
                         Colour ground)
    : cutouts_(std::move(cutouts)), repeat_(std::move(repeat)), placements_(std::move(placements)), size_(size),
      ground_(ground) {
    repeats = true;
    double covered = 0;
    for (const Placement& placement : placements_) {
        if (placement.motif >= cutouts_.size()) {
            throw Error(fmt::format("`places` names motif {}, and the last is {}. Change that, or leave out `places`.",
                                    placement.motif + 1, cutouts_.size()));
        }
        const double side = 2 * placement.scale * cutouts_[placement.motif].reach();
        covered += (side / repeat_.period.x + 0.01) * (side / repeat_.period.y + 0.01) *
                   static_cast<double>(repeat_.motions.size());
        detail = std::min(detail.value_or(1e9), 1 / placement.scale);
    }
    limits::arranged.enforce(std::ssize(placements_), std::ssize(repeat_.motions), "Give fewer `places`.");
    limits::motif_layers.enforce(std::llround(std::min(covered, 1e15)), "Lower the scales in `places`.");
}

Raster Arrangement::paint(PixelSize pixels, const Work& work) const {
    return painted_in_parts(*this, pixels, work);
}

PartPainter Arrangement::painter(PixelSize pixels) const {
    const Point size = to_point(Size{pixels.width, pixels.height});
    const Similarity onto{{size.x / repeat_.period.x, 0}, {0, size.y / repeat_.period.y}};
    const auto halves = std::make_shared<std::vector<std::deque<Raster>>>(cutouts_.size());
    std::vector<Impression> impressions;
    for (const Placement& placement : placements_) {
        for (const Similarity& motion : repeat_.motions) {
            add_impressions(cutouts_[placement.motif], onto.after(motion).after(placement.map()), size,
                            (*halves)[placement.motif], impressions);
        }
    }
    return [ground = ground_, halves, impressions](Offset top_left, Raster& part) {
        std::vector<Wash> row(part.width());
        for (std::int64_t y = 0; y < part.height(); ++y) {
            std::ranges::fill(row, wash_of(ground));
            for (const Impression& impression : impressions) {
                impression.press_on(top_left + Offset{0, y}, row);
            }
            std::ranges::transform(row, part.row(y).begin(), colour_of);
        }
    };
}

std::vector<Placement> Arrangement::after(Gesture gesture, Point from, Point to) const {
    from.y *= repeat_.period.y / to_point(size_).y;
    to.y *= repeat_.period.y / to_point(size_).y;
    auto placements = placements_;
    auto chosen = placements.end();
    Similarity back;
    double nearest = 1e30;
    for (auto placement = placements.begin(); placement != placements.end(); ++placement) {
        for (Similarity motion : repeat_.motions) {
            motion.origin =
                motion.origin + from - motion(placement->at) + repeat_.shortest(motion(placement->at) - from);
            const Point on_motif = motion.after(placement->map()).inverse()(from);
            for (const Disc& disc : cutouts_[placement->motif].discs()) {
                // Of several that are hit, the last is on top.
                if (const double away =
                        placement->scale * std::max(0.0, length_of(disc.centre - on_motif) - disc.radius);
                    away <= nearest) {
                    std::tie(nearest, chosen, back) = std::tuple(away, placement, motion.inverse());
                }
            }
        }
    }
    if (chosen == placements.end()) {
        return placements;
    }
    const Point grip = back(from) - chosen->at;
    const Point pull = back(to) - chosen->at;
    if (gesture == Gesture::remove) {
        placements.erase(chosen);
    } else if (gesture == Gesture::turn) {
        // Near the middle a small move would otherwise change the size wildly.
        const double lever = chosen->scale * cutouts_[chosen->motif].reach() / 3;
        chosen->degrees = std::remainder(
            chosen->degrees + 180 / std::numbers::pi * std::atan2(cross(grip, pull), dot(grip, pull)), 360);
        chosen->scale *= std::min(4.0, std::max(lever, length_of(pull)) / std::max(lever, length_of(grip)));
    } else {
        Placement& moved = gesture == Gesture::copy ? placements.emplace_back(Placement(*chosen)) : *chosen;
        moved.at = repeat_.within(moved.at + pull - grip);
    }
    return placements;
}

} // namespace ayaori
