#include "image/pitch.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// A spreadsheet's pale lines are twice this, and JPEG noise seldom keeps it up along a whole side.
constexpr int least_contrast = 12;

Colour opaque(Colour colour) {
    return colour.alpha == 255 ? colour : on_white(colour);
}

int contrast(Colour a, Colour b) {
    return std::abs(lightness(a) - lightness(b)) / 1000;
}

/// An edge weighs by the square of its length, so that lines outweigh symbols and figures. Empty if none stands out.
Edges long_edges(const Lines& lines) {
    std::vector<double> shares(lines.length());
    const auto step = lines.count() / 256 + 1;
    for (std::int64_t line = 0; line < lines.count(); line += step) {
        Colour before = opaque(lines.at(line, 0));
        for (std::int64_t i = 1; i < lines.length(); ++i) {
            const Colour colour = opaque(lines.at(line, i));
            shares[i] += contrast(colour, before) >= least_contrast
                             ? static_cast<double>(step) / static_cast<double>(lines.count())
                             : 0;
            before = colour;
        }
    }
    auto sorted = shares;
    std::ranges::sort(sorted);
    const double usual = sorted[sorted.size() / 4];
    Edges edges;
    for (std::int64_t i = 0; i < lines.length() && sorted.back() > 2 * usual; ++i) {
        if (const double excess = shares[i] - usual; excess > 0.1 * sorted.back()) {
            edges[4 * i] = excess * excess;
        }
    }
    return edges;
}

std::optional<Ruling> ruling_along(const Lines& lines) {
    const Edges edges = long_edges(lines);
    const auto pitch =
        edges.size() < 3 ? std::nullopt
                         : common_pitch({&edges}, lines.length(), {.least_fit = 0.4, .least_share = 0.6, .finest = 5});
    return pitch ? std::optional(ruling_of(edges, *pitch, lines.length())) : std::nullopt;
}

std::int64_t pixel_at(const Ruling& ruling, double cells, std::int64_t length) {
    return std::clamp<std::int64_t>(static_cast<std::int64_t>(ruling.start + cells * ruling.pitch), 0, length - 1);
}

/// Whether something straight runs all along the side that `cell` shares with the one before, in the band `band`.
bool has_side(const Lines& lines, const Ruling& along, std::int64_t cell, const Ruling& bands, std::int64_t band) {
    const double reach = std::max(0.2, 2 / along.pitch);
    const auto first = pixel_at(along, static_cast<double>(cell) - reach, lines.length());
    const auto last = pixel_at(along, static_cast<double>(cell) + reach, lines.length());
    for (auto i = first; i <= last; ++i) {
        for (const auto end : {first, last}) {
            const auto differs = [&](double share) {
                const auto line = pixel_at(bands, static_cast<double>(band) + share, lines.count());
                return contrast(opaque(lines.at(line, i)), opaque(lines.at(line, end))) >= least_contrast;
            };
            if (std::ranges::all_of(std::array{0.5, 0.2, 0.8, 0.3, 0.4, 0.6, 0.7}, differs)) {
                return true;
            }
        }
    }
    return false;
}

/// The cells from `first` up to `end`.
struct Span {
    std::int64_t first = 0;
    std::int64_t end = 0;
};

/// The bands that have a fair share of `sides`.
Span span_of(const std::vector<std::int64_t>& sides) {
    const auto is_ruled = [least = std::max<std::int64_t>(2, std::ranges::max(sides) / 5)](std::int64_t count) {
        return count >= least;
    };
    return {std::ranges::find_if(sides, is_ruled) - sides.begin(),
            sides.rend() - std::find_if(sides.rbegin(), sides.rend(), is_ruled)};
}

/// The whole picture cut up by a ruling, and which sides of its cells show.
class RuledCells {
public:
    RuledCells(const Picture& picture, const Chart& chart)
        : cells_(sampled(picture, chart)), sides_({chart.across.cells, chart.down.cells}) {
        std::vector<std::int64_t> in_columns(chart.across.cells);
        std::vector<std::int64_t> in_rows(chart.down.cells);
        for (std::int64_t y = 0; y < chart.down.cells; ++y) {
            for (std::int64_t x = 0; x < chart.across.cells; ++x) {
                const int left = x > 0 && has_side({picture, true}, chart.across, x, chart.down, y) ? 1 : 0;
                const int top = y > 0 && has_side({picture, false}, chart.down, y, chart.across, x) ? 1 : 0;
                sides_[{x, y}] = static_cast<State>(left + 2 * top);
                in_rows[y] += left;
                in_columns[x] += top;
            }
        }
        columns = span_of(in_columns);
        rows = span_of(in_rows);
        for_each_cell([&](Offset cell) {
            if (cell.x > columns.first) {
                count_pair(cell, {-1, 0}, 1);
            }
            if (cell.y > rows.first) {
                count_pair(cell, {0, -1}, 2);
            }
        });
    }

    /// Grid lines show between cells of one colour, unless they have that colour themselves.
    [[nodiscard]] bool is_ruled_chart() const {
        constexpr std::int64_t fewest = 4;
        int lightest = 0;
        int darkest = 255;
        for_each_cell([&](Offset cell) {
            lightest = std::max(lightest, level(cell));
            darkest = std::min(darkest, level(cell));
        });
        std::int64_t ruled = 0;
        std::int64_t all = 0;
        for (std::size_t shade = 0; shade < lined_.size(); ++shade) {
            ruled += lined_[shade] > bare_[shade] ? lined_[shade] : 0;
            all += lined_[shade] + bare_[shade];
        }
        return lightest - darkest >= least_contrast && ruled >= fewest && 10 * ruled >= all;
    }

    /// Takes in the outer rows and columns whose lines cannot be seen, because they are all of the lines' colour.
    void widen() {
        const auto hides = [&](Span across, Span down) {
            bool all =
                across.first >= 0 && across.end <= sides_.width() && down.first >= 0 && down.end <= sides_.height();
            for (auto y = down.first; y < down.end && all; ++y) {
                for (auto x = across.first; x < across.end && all; ++x) {
                    all = bare_[shade_of({x, y})] > lined_[shade_of({x, y})];
                }
            }
            return all;
        };
        for (; hides({columns.first - 1, columns.first}, rows); --columns.first) {
        }
        for (; hides({columns.end, columns.end + 1}, rows); ++columns.end) {
        }
        for (; hides(columns, {rows.first - 1, rows.first}); --rows.first) {
        }
        for (; hides(columns, {rows.end, rows.end + 1}); ++rows.end) {
        }
    }

    Span columns;
    Span rows;

private:
    static constexpr int shade_width = 16;

    template <class Visit>
    void for_each_cell(Visit visit) const {
        for (auto y = rows.first; y < rows.end; ++y) {
            for (auto x = columns.first; x < columns.end; ++x) {
                visit(Offset{x, y});
            }
        }
    }

    [[nodiscard]] int level(Offset cell) const { return lightness(opaque(cells_.at(cell.x, cell.y))) / 1000; }
    [[nodiscard]] int shade_of(Offset cell) const { return level(cell) / shade_width; }

    void count_pair(Offset cell, Offset step, int side) {
        if (2 * std::abs(level(cell) - level(cell + step)) < least_contrast) {
            ++((sides_[cell] & side) != 0 ? lined_ : bare_)[shade_of(cell)];
        }
    }

    Picture cells_;
    /// 1 for a cell's left side, and 2 for its top.
    Grid sides_;
    /// Neighbours of one colour that have a line between them, and those that have none, by their shade.
    std::array<std::int64_t, 256 / shade_width> lined_{};
    std::array<std::int64_t, 256 / shade_width> bare_{};
};

Ruling cut_to(Ruling ruling, Span span) {
    return {ruling.start + static_cast<double>(span.first) * ruling.pitch, ruling.pitch, span.end - span.first};
}

} // namespace

std::optional<Chart> find_ruled_chart(const Picture& picture) {
    if (!limits::chart_side.allows(std::max(picture.size().width, picture.size().height))) {
        return std::nullopt;
    }
    const auto across = ruling_along({picture, true});
    const auto down = across ? ruling_along({picture, false}) : std::nullopt;
    if (!down) {
        return std::nullopt;
    }
    RuledCells survey(picture, {*across, *down});
    if (!survey.is_ruled_chart()) {
        return std::nullopt;
    }
    survey.widen();
    return Chart{cut_to(*across, survey.columns), cut_to(*down, survey.rows)};
}

} // namespace ayaori
