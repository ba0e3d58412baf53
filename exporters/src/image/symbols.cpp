#include "image/symbols.hpp"

#include "image/pitch.hpp"
#include "image/reduce.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// A symbol's ink about its own middle, coarsely enough that its place in the cell does not matter.
constexpr int glyph_side = 9;

struct Glyph {
    std::array<double, std::size_t{glyph_side} * glyph_side> ink{};
    Colour colour;
    /// The share of the cell's inside that it covers.
    double cover = 0;
    std::int64_t count = 1;
    /// It is too faint or too far aside to count, but only just.
    bool doubtful = false;

    void take_in(const Glyph& other) {
        count += other.count;
        const double share = static_cast<double>(other.count) / static_cast<double>(count);
        for (std::size_t i = 0; i < ink.size(); ++i) {
            ink[i] += share * (other.ink[i] - ink[i]);
        }
        cover += share * (other.cover - cover);
        colour = mix(colour, other.colour, share);
    }

    /// From 0 for the same to 1, or more for another colour.
    [[nodiscard]] double apart_from(const Glyph& other) const {
        double unshared = 0;
        for (std::size_t i = 0; i < ink.size(); ++i) {
            unshared += std::abs(ink[i] - other.ink[i]) / 2;
        }
        const auto tint = [](Colour c) {
            return Point{static_cast<double>(c.red - c.green), static_cast<double>(c.blue - c.green)};
        };
        const Point hue = tint(colour) - tint(other.colour);
        return unshared + std::max(0.0, std::abs(std::log(cover / other.cover)) - 0.7) / 2 +
               (std::abs(hue.x) + std::abs(hue.y) > 110 ? 1 : 0);
    }
};

/// A quadratic B-spline, so that a thin stroke looks the same on a bin and between two.
double share_at(double offset) {
    const double away = std::min(1.5, std::abs(offset));
    return away < 0.5 ? 0.75 - away * away : (1.5 - away) * (1.5 - away) / 2;
}

/// Where the lines of a ruling really lie. A page is never quite flat, and a symbol must not be cut by its cell's edge.
std::vector<double> true_lines(const Lines& lines, const Ruling& ruling, const Ruling& bands) {
    const auto level = [&](std::int64_t line, std::int64_t i) {
        return lightness(on_white(lines.at(std::clamp<std::int64_t>(line, 0, lines.count() - 1),
                                           std::clamp<std::int64_t>(i, 0, lines.length() - 1)))) /
               1000;
    };
    std::vector<double> places;
    for (std::int64_t cell = 0; cell <= ruling.cells; ++cell) {
        const double even = ruling.start + static_cast<double>(cell) * ruling.pitch;
        std::pair<double, double> darkest{4, even};
        for (auto i = std::llround(even - ruling.pitch / 4); i < std::llround(even + ruling.pitch / 4); ++i) {
            std::vector<int> dips;
            for (std::int64_t probe = 0; probe < 3 * bands.cells; probe += 1 + 3 * (bands.cells / 30)) {
                const auto line = std::llround(bands.start + (static_cast<double>(probe) + 0.5) / 3 * bands.pitch);
                dips.push_back(std::max(0, std::min(level(line, i - 3), level(line, i + 3)) - level(line, i)));
            }
            const auto usual = dips.begin() + std::ssize(dips) / 2;
            std::ranges::nth_element(dips, usual);
            darkest = std::max(darkest, {*usual, static_cast<double>(i) + 0.5});
        }
        places.push_back(darkest.second);
    }
    return places;
}

/// The pixels of a cell that its lines do not reach, at most 48 each way.
struct Inside {
    std::vector<Colour> pixels;
    std::size_t width = 0;

    /// Between the lines `sides` and `ends`.
    Inside(const Picture& picture, std::span<const double> sides, std::span<const double> ends) {
        const auto along = [](std::span<const double> lines, std::int64_t length) {
            const double margin = std::max(0.15 * (lines[1] - lines[0]), 2.4);
            const double room = lines[1] - lines[0] - 2 * margin;
            const int count = static_cast<int>(std::clamp(room, 1.0, 48.0));
            std::vector<std::int64_t> places(count);
            for (int i = 0; i < count; ++i) {
                places[i] = std::clamp<std::int64_t>(std::llround(lines[0] + margin + (i + 0.5) * room / count - 0.5),
                                                     0, length - 1);
            }
            return places;
        };
        const auto columns = along(sides, picture.size().width);
        width = columns.size();
        for (const auto y : along(ends, picture.size().height)) {
            for (const auto x : columns) {
                pixels.push_back(picture.at(x, y).alpha == 255 ? picture.at(x, y) : on_white(picture.at(x, y)));
            }
        }
    }

    [[nodiscard]] Colour median() const {
        auto sorted = pixels;
        const auto middle = sorted.begin() + std::ssize(sorted) / 2;
        std::ranges::nth_element(sorted, middle, {}, [](Colour c) { return std::pair(lightness(c), packed(c)); });
        return *middle;
    }

    /// A large dot takes most of a cell, but leaves its corners. The arms of a cross reach those, but leave its sides.
    [[nodiscard]] Colour ground() const {
        std::array corners{pixels.front(), pixels[width - 1], pixels[pixels.size() - width], pixels.back()};
        std::ranges::sort(corners, {}, [](Colour c) { return std::pair(lightness(c), packed(c)); });
        const Colour usual = median();
        const bool dotted = channel_step(usual, corners[2]) > 60 && channel_step(corners[2], corners[3]) < 30 &&
                            channel_step(pixels[pixels.size() / width / 2 * width + width / 2], usual) < 40;
        return dotted ? corners[2] : usual;
    }

    [[nodiscard]] Glyph glyph_on(Colour ground) const {
        Glyph glyph{.colour = std::ranges::max(pixels, {}, [&](Colour c) { return channel_step(c, ground); })};
        const int strongest = channel_step(glyph.colour, ground);
        if (const int faintest = 16 + std::max({ground.red, ground.green, ground.blue}) / 8; strongest < faintest) {
            glyph.doubtful = 4 * strongest > 3 * faintest;
            return glyph;
        }
        const Point size =
            to_point(Size{static_cast<std::int64_t>(width), static_cast<std::int64_t>(pixels.size() / width)});
        std::vector<std::pair<Point, double>> spots;
        Point middle;
        for (std::int64_t i = 0; i < std::ssize(pixels); ++i) {
            if (const double weight = channel_step(pixels[i], ground) / static_cast<double>(strongest); weight > 0.3) {
                const Point at =
                    to_point(Offset{i % static_cast<std::int64_t>(width), i / static_cast<std::int64_t>(width)});
                spots.emplace_back(Point{(at.x + 0.5) / size.x, (at.y + 0.5) / size.y}, weight);
                middle = middle + weight * spots.back().first;
                glyph.cover += weight;
            }
        }
        middle = 1 / glyph.cover * middle;
        for (const auto& [spot, weight] : spots) {
            const auto bin = [](double place) {
                return std::clamp((place + 0.6) / 1.2, 0.0, 0.999) * (glyph_side - 1);
            };
            const Point at{bin(spot.x - middle.x), bin(spot.y - middle.y)};
            for (int y = 0; y < glyph_side; ++y) {
                for (int x = 0; x < glyph_side && std::abs(at.y - y) < 1.5; ++x) {
                    glyph.ink[y * glyph_side + x] += weight / glyph.cover * share_at(at.x - x) * share_at(at.y - y);
                }
            }
        }
        // What lies all along one side is a bold line, or a neighbour's colour.
        const bool aside = std::max(std::abs(middle.x - 0.5), std::abs(middle.y - 0.5)) > 0.41;
        glyph.doubtful = aside && std::max(std::abs(middle.x - 0.5), std::abs(middle.y - 0.5)) < 0.44;
        glyph.cover = aside ? 0 : glyph.cover / (size.x * size.y);
        return glyph;
    }
};

/// Adds `glyph` to the kind that it is like, or as a new one.
void sort_into(std::vector<Glyph>& kinds, const Glyph& glyph) {
    constexpr std::size_t most = 35;
    const auto nearest = std::ranges::min_element(kinds, {}, [&](const Glyph& kind) { return kind.apart_from(glyph); });
    if (nearest == kinds.end() || (nearest->apart_from(glyph) > 0.2 && kinds.size() < most)) {
        kinds.push_back(glyph);
        return;
    }
    nearest->take_in(glyph);
}

/// Joins kinds that began apart and have grown alike, and then the most alike until only `most` are left.
void join_kinds(std::vector<Glyph>& kinds, std::size_t most) {
    while (kinds.size() > 1) {
        std::ranges::stable_sort(kinds, std::greater(), &Glyph::count);
        std::tuple<double, std::size_t, std::size_t> closest{1e9, 0, 0};
        for (std::size_t rare = 1; rare < kinds.size(); ++rare) {
            for (std::size_t common = 0; common < rare; ++common) {
                closest = std::min(closest, {kinds[common].apart_from(kinds[rare]) *
                                                 (10 * kinds[rare].count < kinds[common].count ? 0.6 : 1),
                                             common, rare});
            }
        }
        const auto [apart, common, rare] = closest;
        if (apart > 0.2 && kinds.size() <= most) {
            return;
        }
        kinds[common].take_in(kinds[rare]);
        kinds.erase(kinds.begin() + static_cast<std::ptrdiff_t>(rare));
    }
}

} // namespace

std::optional<CellMarks> marks_in(const Picture& picture, const Chart& chart, std::optional<std::int64_t> colours) {
    constexpr double least_cover = 0.015;
    constexpr std::int64_t most_cells = 100'000;
    const Size size{chart.across.cells, chart.down.cells};
    if (std::min(chart.across.pitch, chart.down.pitch) < 9 || size.width * size.height > most_cells) {
        return std::nullopt;
    }
    CellMarks marks{Raster({size.width, size.height}), Grid(size), {{}}, Grid(size)};
    std::vector<std::pair<std::int64_t, Glyph>> glyphs;
    std::vector<Glyph> kinds;
    const auto sides = true_lines({picture, true}, chart.across, chart.down);
    const auto ends = true_lines({picture, false}, chart.down, chart.across);
    for (std::int64_t i = 0; i < size.width * size.height; ++i) {
        const Inside inside(picture, std::span(sides).subspan(i % size.width), std::span(ends).subspan(i / size.width));
        const Glyph glyph = inside.glyph_on(marks.grounds.pixels()[i] = inside.ground());
        marks.doubts.cells()[i] = glyph.doubtful ? 1 : 0;
        if (glyph.cover >= least_cover) {
            glyphs.emplace_back(i, glyph);
            sort_into(kinds, glyph);
        }
    }
    const bool has_blanks = std::ssize(glyphs) < marks.symbols.area();
    join_kinds(kinds, checked_length(std::max<std::int64_t>(1, colours.value_or(99) - (has_blanks ? 1 : 0))));
    std::ranges::transform(kinds, std::back_inserter(marks.inks), &Glyph::colour);
    for (const auto& [i, glyph] : glyphs) {
        const auto nearest =
            std::ranges::min_element(kinds, {}, [&own = glyph](const Glyph& kind) { return kind.apart_from(own); });
        marks.symbols.cells()[i] = static_cast<State>(nearest - kinds.begin() + 1);
        const bool has_twin = !colours && std::any_of(kinds.begin(), nearest, [&](const Glyph& other) {
            return other.apart_from(*nearest) < 0.3;
        });
        marks.doubts.cells()[i] = nearest->apart_from(glyph) > 0.27 || nearest->count == 1 || has_twin ? 1 : 0;
    }
    return glyphs.empty() ? std::nullopt : std::optional(std::move(marks));
}

} // namespace ayaori
