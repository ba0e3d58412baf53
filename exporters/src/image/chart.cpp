#include "image/chart.hpp"

#include "image/pitch.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The largest step that divides the length and every place where the colour changes.
std::int64_t exact_pitch(const Lines& lines) {
    auto pitch = lines.length();
    for (std::int64_t line = 0; line < lines.count() && pitch > 1; ++line) {
        for (std::int64_t i = 1; i < lines.length(); ++i) {
            pitch = lines.at(line, i) == lines.at(line, i - 1) ? pitch : std::gcd(pitch, i);
        }
    }
    return pitch;
}

/// A soft edge counts at the middle of its slope. Two edges less than `line_width` apart are the sides of a grid line.
Edges edges_of(const Lines& lines, double line_width) {
    constexpr int least_contrast = 24'000;
    Edges edges;
    for (std::int64_t line = 0; line < lines.count(); line += lines.count() / 512 + 1) {
        std::vector<double> places;
        double rise = 0;
        double moment = 0;
        for (std::int64_t i = 1; i <= lines.length(); ++i) {
            const double step = i == lines.length() ? 0
                                                    : lightness(on_white(lines.at(line, i))) -
                                                          lightness(on_white(lines.at(line, i - 1)));
            if (step * rise <= 0) {
                if (std::abs(rise) >= least_contrast) {
                    places.push_back(moment / rise);
                }
                rise = moment = 0;
            }
            rise += step;
            moment += step * static_cast<double>(i);
        }
        for (std::size_t i = 0; i < places.size(); ++i) {
            const double first = places[i];
            i += i + 1 < places.size() && places[i + 1] - first < line_width ? 1 : 0;
            ++edges[std::lround(2 * (first + places[i]))];
        }
    }
    return edges;
}

/// Whether its edges lie closer than those of any cells, as in noise. The search for a pitch would take seconds.
bool is_too_fine(const Lines& lines) {
    double count = 0;
    for (const auto& [place, times] : edges_of(lines, 0)) {
        count += times;
    }
    return count > 0.45 * static_cast<double>(lines.length() * ceil_div(lines.count(), lines.count() / 512 + 1));
}

std::optional<Chart> fitted_chart(const Picture& picture, double line_width) {
    const auto [width, height] = picture.size();
    const Edges across = edges_of({picture, true}, line_width);
    const Edges down = edges_of({picture, false}, line_width);
    constexpr Strictness strict{.least_fit = 0.7, .least_share = 0.95, .finest = 2.5};
    const auto square = common_pitch({&across, &down}, std::max(width, height), strict);
    const auto wide = square ? square : common_pitch({&across}, width, strict);
    const auto high = square ? square : common_pitch({&down}, height, strict);
    if (!wide || !high || std::min(*wide, *high) < 1.5 * line_width) {
        return std::nullopt;
    }
    return Chart{ruling_of(across, *wide, width), ruling_of(down, *high, height)};
}

/// Up to five pixels from the middle half of a cell.
std::vector<std::int64_t> probes(const Ruling& ruling, std::int64_t cell, std::int64_t length) {
    std::vector<std::int64_t> pixels;
    for (const double share : {0.3, 0.4, 0.5, 0.6, 0.7}) {
        const double place = ruling.start + (static_cast<double>(cell) + share) * ruling.pitch;
        pixels.push_back(std::clamp<std::int64_t>(static_cast<std::int64_t>(place), 0, length - 1));
    }
    return pixels;
}

} // namespace

Chart chart_of(PixelSize pixels, Size cells) {
    if (cells.width > pixels.width || cells.height > pixels.height) {
        throw Error(fmt::format("The picture has {} x {} pixels, too few for {} cells. Lower `cells`.", pixels.width,
                                pixels.height, to_string(cells)));
    }
    const auto even = [](std::int64_t length, std::int64_t count) {
        return Ruling{0, static_cast<double>(length) / static_cast<double>(count), count};
    };
    return {even(pixels.width, cells.width), even(pixels.height, cells.height)};
}

std::int64_t block_side(const Picture& picture) {
    const auto wide = exact_pitch({picture, true});
    return wide == 1 ? 1 : std::gcd(wide, exact_pitch({picture, false}));
}

std::optional<Chart> find_chart(const Picture& picture) {
    const auto [width, height] = picture.size();
    auto wide = exact_pitch({picture, true});
    auto high = exact_pitch({picture, false});
    // An enlarged plaid has lines too, but they are a whole cell wide.
    constexpr std::int64_t thickest = 6;
    const auto exact = std::min(wide, high);
    if (const auto ruled = exact <= thickest ? find_ruled_chart(picture) : std::nullopt;
        ruled && ruled->across.pitch >= 7.0 * static_cast<double>(exact > 1 ? exact : 0)) {
        return ruled;
    }
    if (exact > 1) {
        // Stripes and blocks make cells look oblong that are square.
        if (const auto side = std::gcd(wide, high); side >= 4 || side == std::min(wide, high)) {
            wide = high = side;
        }
        return chart_of(picture.size(), {width / wide, height / high});
    }
    limits::chart_side.enforce(std::max(width, height),
                               "Scale it down, or give the number of cells, like `cells 24x30`.");
    if (is_too_fine({picture, true})) {
        return std::nullopt;
    }
    const auto bare = fitted_chart(picture, 0);
    const auto lined = fitted_chart(picture, 4.5);
    return bare && (!lined || bare->across.pitch > 0.9 * lined->across.pitch) ? bare : lined;
}

Picture sampled(const Picture& picture, const Chart& chart) {
    Picture cells({chart.across.cells, chart.down.cells});
    std::vector<std::vector<std::int64_t>> columns(chart.across.cells);
    for (std::int64_t x = 0; x < chart.across.cells; ++x) {
        columns[x] = probes(chart.across, x, picture.size().width);
    }
    std::vector<Colour> row(columns.size());
    std::vector<Colour> seen;
    for (std::int64_t y = 0; y < chart.down.cells; ++y) {
        const auto rows = probes(chart.down, y, picture.size().height);
        for (std::size_t x = 0; x < row.size(); ++x) {
            seen.clear();
            for (const auto down : rows) {
                for (const auto across : columns[x]) {
                    seen.push_back(picture.at(across, down));
                }
            }
            // The median is the majority's colour where there is one, and it shrugs off noise where there is none.
            const auto middle = seen.begin() + std::ssize(seen) / 2;
            std::ranges::nth_element(seen, middle, {},
                                     [](Colour c) { return std::tuple(c.alpha, lightness(c), packed(c)); });
            row[x] = *middle;
        }
        cells.set_row(y, row);
    }
    cells.space = picture.space;
    cells.lossy = picture.lossy;
    return cells;
}

} // namespace ayaori
