#include "image/pitch.hpp"
#include "image/reduce.hpp"
#include "image/symbols.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/range.hpp>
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

/// The same for lines that are fainter than the symbols between them: only an edge that runs on past several cells
/// counts.
Edges unbroken_edges(const Lines& lines) {
    constexpr std::int64_t longest_gap = 3;
    const auto least_run = std::max(lines.count(), lines.length()) / 20;
    Edges edges;
    for (std::int64_t i = 2; i + 1 < lines.length(); ++i) {
        std::int64_t total = 0;
        Range run{0, -1};
        for (std::int64_t line = 0; line < lines.count(); ++line) {
            if (contrast(opaque(lines.at(line, i - 2)), opaque(lines.at(line, i))) < 5 &&
                contrast(opaque(lines.at(line, i + 1)), opaque(lines.at(line, i - 1))) < 5) {
                continue;
            }
            const bool goes_on = line - run.most <= longest_gap + 1;
            total += !goes_on || line - run.least < least_run ? 0
                     : run.most - run.least < least_run       ? line - run.least
                                                              : line - run.most;
            run = {goes_on ? run.least : line, line};
        }
        if (total > 0) {
            edges[4 * i] = static_cast<double>(total);
        }
    }
    return edges;
}

std::optional<Ruling> ruling_along(const Lines& lines) {
    const Edges edges = lines.faint ? unbroken_edges(lines) : long_edges(lines);
    const auto pitch =
        edges.size() < 3 ? std::nullopt
                         : common_pitch({&edges}, lines.length(), {.least_fit = 0.4, .least_share = 0.6, .finest = 5});
    return pitch ? std::optional(ruling_of(edges, *pitch, lines.length())) : std::nullopt;
}

std::int64_t pixel_at(const Ruling& ruling, double cells, std::int64_t length) {
    return std::clamp<std::int64_t>(static_cast<std::int64_t>(ruling.start + cells * ruling.pitch), 0, length - 1);
}

/// Whether something straight runs all along the side that `cell` shares with the one before, in the band `band`.
bool has_side(const Lines& lines, const Ruling& along, std::int64_t cell, const Ruling& bands, std::int64_t band,
              double end_share = 0.2) {
    const double reach = std::max(0.2, 2 / along.pitch);
    const auto first = pixel_at(along, static_cast<double>(cell) - reach, lines.length());
    const auto last = pixel_at(along, static_cast<double>(cell) + reach, lines.length());
    for (auto i = first; i <= last; ++i) {
        for (const auto end : {first, last}) {
            const auto differs = [&](double share) {
                const auto line = pixel_at(bands, static_cast<double>(band) + share, lines.count());
                return contrast(opaque(lines.at(line, i)), opaque(lines.at(line, end))) >=
                       (lines.faint ? least_contrast / 2 : least_contrast);
            };
            if (std::ranges::all_of(std::array{0.5, end_share, 1 - end_share, 0.3, 0.4, 0.6, 0.7}, differs)) {
                return true;
            }
        }
    }
    return false;
}

/// A stroke in the middle of each cell passes for a line, but it stops short of the lines that cross it.
Ruling without_strokes(const Lines& lines, const Ruling& along, const Ruling& bands) {
    std::array<double, 2> whole{};
    for (std::int64_t band = 0; band < bands.cells; band += bands.cells / 64 + 1) {
        for (std::int64_t cell = 1; cell < along.cells; ++cell) {
            whole[cell % 2] +=
                has_side(lines, along, cell, bands, band, std::min(0.2, 0.04 + 1.5 / bands.pitch)) ? 1 : 0;
        }
    }
    if (std::ranges::min(whole) >= 0.4 * std::ranges::max(whole) || std::ranges::max(whole) < 6) {
        return along;
    }
    const std::int64_t first = whole[0] > whole[1] ? 0 : -1;
    return {along.start + static_cast<double>(first) * along.pitch, 2 * along.pitch, (along.cells - first + 1) / 2};
}

/// The cells from `first` up to `end`.
struct Span {
    std::int64_t first = 0;
    std::int64_t end = 0;
};

/// The run of bands in which most have a fair share of `sides`. A title, a row of numbers or a key has few, or lies
/// beyond a band with none. Lines may not show in a `dark` band, so that does not end a run.
Span span_of(const std::vector<std::int64_t>& sides, const std::vector<bool>& dark) {
    const double fair = std::max(1.5, 0.4 * static_cast<double>(std::ranges::max(sides)));
    std::pair<double, Span> best{0, {}};
    std::pair<double, Span> run{0, {}};
    for (std::int64_t band = 0; band < std::ssize(sides); ++band) {
        const double gain = static_cast<double>(sides[band]) - fair;
        run = {run.first + (gain > 0 ? gain : dark[band] ? 0 : 2 * gain), {run.second.first, band + 1}};
        run = run.first > 0 ? run : std::pair(0.0, Span{band + 1, band + 1});
        best = run.first > best.first ? run : best;
    }
    return best.second;
}

/// The whole picture cut up by a ruling, and which sides of its cells show.
class RuledCells {
public:
    RuledCells(const Picture& picture, const Chart& chart, bool faint)
        : cells_(sampled(picture, chart)), sides_({chart.across.cells, chart.down.cells}) {

        for (std::int64_t y = 0; y < chart.down.cells; ++y) {
            for (std::int64_t x = 0; x < chart.across.cells; ++x) {
                const int left = x > 0 && has_side({picture, true, faint}, chart.across, x, chart.down, y) ? 1 : 0;
                const int top = y > 0 && has_side({picture, false, faint}, chart.down, y, chart.across, x) ? 1 : 0;
                sides_[{x, y}] = static_cast<State>(left + 2 * top);
            }
        }
        columns = {0, sides_.width()};
        rows = ruled_span(true);
        columns = ruled_span(false);
        rows = ruled_span(true);
        for_each_cell([&](Offset cell) {
            if (cell.x > columns.first) {
                count_pair(cell, {-1, 0}, 1);
            }
            if (cell.y > rows.first) {
                count_pair(cell, {0, -1}, 2);
            }
        });
    }

    [[nodiscard]] bool has_colours() const {
        const Colour first = opaque(cells_.at(columns.first, rows.first));
        bool differ = false;
        for_each_cell([&](Offset cell) {
            differ = differ || distance_between(first, opaque(cells_.at(cell.x, cell.y))) >= least_contrast;
        });
        return differ;
    }

    /// Grid lines show between cells of one colour, unless they have that colour themselves.
    [[nodiscard]] bool is_ruled() const {
        constexpr std::int64_t fewest = 4;
        std::int64_t ruled = 0;
        std::int64_t all = 0;
        for (std::size_t shade = 0; shade < lined_.size(); ++shade) {
            ruled += lined_[shade] > bare_[shade] ? lined_[shade] : 0;
            all += lined_[shade] + bare_[shade];
        }
        return ruled >= fewest && 10 * ruled >= all;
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

    /// Of the rows, as far as they lie within `columns`; or the other way round.
    [[nodiscard]] Span ruled_span(bool of_rows) const {
        std::vector<std::int64_t> sides(of_rows ? sides_.height() : sides_.width());
        std::vector<bool> dark(sides.size());
        const Span within = of_rows ? columns : rows;
        for (std::int64_t band = 0; band < std::ssize(sides); ++band) {
            std::int64_t dark_cells = 0;
            for (auto i = within.first; i < within.end; ++i) {
                const Offset cell = of_rows ? Offset{i, band} : Offset{band, i};
                sides[band] += (sides_[cell] & (of_rows ? 1 : 2)) != 0 ? 1 : 0;
                dark_cells += level(cell) < 140 ? 1 : 0;
            }
            dark[band] = 2 * dark_cells > within.end - within.first;
        }
        return span_of(sides, dark);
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

std::int64_t sides_seen(const Picture& picture, const Chart& chart) {
    std::int64_t count = 0;
    for (std::int64_t y = 0; y < chart.down.cells; ++y) {
        for (std::int64_t x = 0; x < chart.across.cells; ++x) {
            count += has_side({picture, true, true}, chart.across, x, chart.down, y, 0.12) &&
                             has_side({picture, false, true}, chart.down, y, chart.across, x, 0.12)
                         ? 3
                         : -1;
        }
    }
    return count;
}

std::optional<Chart> find_ruled_chart(const Picture& picture, bool faint) {
    if (!limits::chart_side.allows(std::max(picture.size().width, picture.size().height))) {
        return std::nullopt;
    }
    const auto across = ruling_along({picture, true, faint});
    const auto down = across ? ruling_along({picture, false, faint}) : std::nullopt;
    if (!down) {
        return std::nullopt;
    }
    const Chart chart{without_strokes({picture, true, faint}, *across, *down),
                      without_strokes({picture, false, faint}, *down, *across)};
    RuledCells survey(picture, chart, faint);
    if (!survey.is_ruled()) {
        return std::nullopt;
    }
    survey.widen();
    const Chart found{cut_to(chart.across, survey.columns), cut_to(chart.down, survey.rows)};
    return survey.has_colours() || marks_in(picture, found) ? std::optional(found) : std::nullopt;
}

} // namespace ayaori
