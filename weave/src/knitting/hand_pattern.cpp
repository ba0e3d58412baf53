#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/weave/detail/knitting/hand_pattern.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// On the right side.
HandStitch by_hand(const KnitPiece& piece, std::int64_t x, std::int64_t row) {
    constexpr std::array works{HandWork::knit, HandWork::purl, HandWork::slip_behind, HandWork::tuck};
    const Stitch stitch = stitching_of(piece)(piece.stitches[{x, piece.stitches.height() - 1 - row}], row);
    return {piece.structure == KnitStructure::double_knit ? HandWork::pair
                                                          : works[static_cast<std::size_t>(stitch.loop)],
            stitch.yarn};
}

/// What gives the same from the other side.
HandStitch from_behind(HandStitch stitch) {
    using enum HandWork;
    const auto [work, yarn] = stitch;
    return {work == knit            ? purl
            : work == purl          ? knit
            : work == slip_behind   ? slip_in_front
            : work == slip_in_front ? slip_behind
                                    : work,
            work == pair ? static_cast<State>(1 - yarn) : yarn};
}

State charted(HandStitch stitch, const KnitPiece& piece) {
    const bool shows_other = piece.structure == KnitStructure::mosaic && stitch.work == HandWork::slip_behind;
    return HandStitch{stitch.work == HandWork::pair ? HandWork::knit : stitch.work,
                      shows_other ? static_cast<State>(1 - stitch.yarn) : stitch.yarn}
        .code();
}

/// The bottom right of the piece.
HandChart chart_of(const KnitPiece& piece, Size size) {
    HandChart chart{.cells = Grid(size), .rows_a_cell = stitching_of(piece).rows_a_cell()};
    for (std::int64_t row = 0; row < size.height; ++row) {
        for (std::int64_t x = 0; x < size.width; ++x) {
            chart.cells[{x, size.height - 1 - row}] =
                charted(by_hand(piece, piece.stitches.width() - size.width + x, row), piece);
        }
    }
    return chart;
}

/// The stitches beside whole repeats lie where the pattern was cut, and both edges share those of a scarf.
std::int64_t stitches_before(std::int64_t rest, const KnitSettings& settings) {
    return settings.centre || settings.shaping ? rest / 2 : settings.mirror ? 0 : rest;
}

HandSection body_of(const KnitPiece& piece, const KnitSettings& settings) {
    const auto times = stitching_of(piece).rows_a_cell();
    const auto width = piece.stitches.width();
    const Size steps = least_steps(piece.stitches);
    HandSection body{.title = settings.shaping ? "Body" : "Pattern",
                     .length = settings.shaping ? settings.shaping->body_rows : times * piece.stitches.height()};
    // Flat work has to come round on the same side, and a mosaic in the same yarn.
    const auto rows =
        std::min(body.length, times * (times == 2 || !settings.round ? std::lcm(steps.height, 2) : steps.height));
    for (std::int64_t row = 0; row < rows; ++row) {
        body.rows.push_back(hand_row(piece, settings, row));
    }
    const bool repeats = 2 * steps.width <= width;
    body.chart = chart_of(piece, {repeats ? steps.width + width % steps.width : width, ceil_div(rows, times)});
    body.chart->repeat = repeats ? steps.width : 0;
    body.chart->before = repeats ? stitches_before(width % steps.width, settings) : 0;
    return body;
}

/// Rib in the round, and seed stitch when flat.
HandSection border_of(std::string title, std::int64_t stitches, State yarn, const KnitSettings& settings) {
    const std::int64_t unit = !settings.round     ? 2
                              : stitches % 4 == 0 ? 4
                              : stitches % 2 == 0 ? 2
                              : stitches % 3 == 0 ? 3
                              : stitches % 5 == 0 ? 5
                                                  : 2;
    HandSection border{.title = std::move(title),
                       .rows = std::vector<HandRow>(settings.round ? 1 : 2, {.in_one_yarn = true}),
                       .length = settings.shaping->border_rows};
    for (std::int64_t row = 0; row < std::ssize(border.rows); ++row) {
        border.rows[row].right_side = row == 0;
        for (std::int64_t i = 0; i < stitches; ++i) {
            border.rows[row].stitches.push_back(
                {2 * ((row == 0 ? i : stitches - 1 - i) % unit) < unit ? HandWork::knit : HandWork::purl, yarn});
        }
    }
    border.remark = settings.round ? "Rib. If yours is loose, take needles a size smaller." : "Seed stitch.";
    return border;
}

/// Each wedge loses a stitch at both sides, and the columns between keep their pattern.
HandSection crown_of(const KnitPiece& piece, const Shaping& shaping) {
    const Stitching stitching = stitching_of(piece);
    const auto width = piece.stitches.width() / shaping.wedges;
    HandSection crown{
        .title = "Crown",
        .length = std::ssize(shaping.crown),
        .chart = HandChart{Grid({width, std::ssize(shaping.crown)}, HandStitch{HandWork::none}.code()), width}};
    std::int64_t left = 0;
    std::int64_t right = width - (shaping.spine ? 2 : 1);
    for (std::int64_t round = 0; round < crown.length; ++round) {
        const bool decreases = shaping.crown[round];
        const auto before = right - left + 1;
        left += decreases ? 1 : 0;
        right = std::max(left, right - (decreases ? 1 : 0));
        std::vector<HandStitch> wedge;
        for (auto x = width - 1; x >= left; --x) {
            const bool is_spine = shaping.spine && x == width - 1;
            if (x > right && !is_spine) {
                continue;
            }
            HandStitch stitch = by_hand(piece, x, (shaping.body_rows + round) / stitching.rows_a_cell());
            // Held stitches of two wedges must not meet.
            if (x == left || x >= right) {
                stitch.work = !decreases || is_spine ? HandWork::knit
                              : before == 3          ? HandWork::s2kp
                              : x == left            ? HandWork::k2tog
                                                     : HandWork::ssk;
            }
            wedge.push_back(stitch);
            crown.chart->cells[{x, crown.length - 1 - round}] = charted(stitch, piece);
        }
        HandRow& row = crown.rows.emplace_back(HandRow{.in_one_yarn = stitching.is_by_rows()});
        for (std::int64_t i = 0; i < shaping.wedges; ++i) {
            row.stitches.insert(row.stitches.end(), wedge.begin(), wedge.end());
        }
    }
    crown.remark = "Change to double-pointed needles when the stitches no longer reach round.";
    crown.remark += piece.is_stranded() ? " Catch any long float where two wedges meet." : "";
    return crown;
}

std::string finishing_of(const KnitPiece& piece, const KnitSettings& settings) {
    if (settings.piece == Garment::hat) {
        return "Cut the yarn, thread it twice through the stitches that are left, and pull it tight. Darn in the ends, "
               "wash the hat, and dry it over a bowl.";
    }
    return fmt::format("{} {}Darn in the ends, wash it, and dry it flat{}.",
                       piece.structure == KnitStructure::double_knit
                           ? "With both yarns together, knit each pair as one stitch and bind off loosely."
                           : "Bind off loosely.",
                       settings.piece == Garment::scarf && settings.round ? "Lay the tube flat, and sew each end shut. "
                                                                          : "",
                       settings.round ? "" : ", pinned to size");
}

/// The loops that each yarn makes in a row.
std::vector<std::int64_t> loops_in(const HandRow& row, int yarns) {
    std::vector<std::int64_t> loops(yarns);
    for (const auto [work, yarn] : row.stitches) {
        loops[yarn] += work == HandWork::slip_behind || work == HandWork::slip_in_front ? 0 : 1;
        loops[work == HandWork::pair ? 1 - yarn : yarn] += work == HandWork::pair ? 1 : 0;
    }
    return loops;
}

std::int64_t times_worked(const HandSection& section, std::int64_t row) {
    return ceil_div(section.length - row, std::ssize(section.rows));
}

} // namespace

HandRow hand_row(const KnitPiece& piece, const KnitSettings& settings, std::int64_t number) {
    const Stitching stitching = stitching_of(piece);
    HandRow row{.right_side = settings.round || number % 2 == 0,
                .edge = settings.shaping ? settings.shaping->edge_stitches : 0,
                .in_one_yarn = stitching.is_by_rows()};
    const auto width = piece.stitches.width();
    const auto cells = number / stitching.rows_a_cell();
    const HandStitch garter{HandWork::knit, stitching.is_by_rows() ? stitching(0, cells).yarn : State{0}};
    row.stitches.assign(width + 2 * row.edge, garter);
    for (std::int64_t i = 0; i < width; ++i) {
        row.stitches[row.edge + i] =
            row.right_side ? by_hand(piece, width - 1 - i, cells) : from_behind(by_hand(piece, i, cells));
    }
    return row;
}

HandChart whole_chart(const KnitPiece& piece, const KnitSettings& settings) {
    HandChart chart = chart_of(piece, piece.stitches.size());
    if (const auto step = least_steps(piece.stitches).width; 2 * step <= piece.stitches.width()) {
        chart.repeat = step;
        chart.before = stitches_before(piece.stitches.width() % step, settings);
    }
    return chart;
}

HandPattern hand_pattern(const KnitPiece& piece, const KnitSettings& settings) {
    const Shaping shaping = settings.shaping.value_or(Shaping{});
    const auto width = piece.stitches.width() + 2 * shaping.edge_stitches;
    HandPattern pattern{.cast_on = piece.structure == KnitStructure::double_knit ? 2 * width : width,
                        .cast_on_yarn = stitching_of(piece).edge_yarn(piece.stitches),
                        .finishing = finishing_of(piece, settings)};
    const bool hat = settings.piece == Garment::hat;
    if (shaping.border_rows > 0) {
        pattern.sections.push_back(border_of(hat ? "Brim" : "First border", width, pattern.cast_on_yarn, settings));
    }
    pattern.sections.push_back(body_of(piece, settings));
    if (hat) {
        pattern.sections.push_back(crown_of(piece, shaping));
    } else if (shaping.border_rows > 0) {
        pattern.sections.push_back(border_of("Last border", width, pattern.cast_on_yarn, settings));
    }
    return pattern;
}

std::vector<std::int64_t> stitches_by_yarn(const KnitPiece& piece, const KnitSettings& settings) {
    if (!settings.shaping) {
        auto census = piece.is_in_one_yarn() ? std::vector{piece.stitches.area()} : piece.stitches.census();
        census.resize(piece.yarn_count());
        return census;
    }
    std::vector<std::int64_t> counts(piece.yarn_count());
    for (const HandSection& section : hand_pattern(piece, settings).sections) {
        for (std::int64_t i = 0; i < std::ssize(section.rows); ++i) {
            const auto loops = loops_in(section.rows[i], piece.yarn_count());
            for (std::size_t yarn = 0; yarn < counts.size(); ++yarn) {
                counts[yarn] += times_worked(section, i) * loops[yarn];
            }
        }
    }
    return counts;
}

std::vector<double> metres_for(const HandPattern& pattern, int yarns, Point stitch) {
    // Munden, "The Geometry and Dimensional Properties of Plain-Knit Fabrics": a washed fabric has 21.6 loops on the
    // square of one loop's length.
    const double loop = std::sqrt(21.6 * stitch.x * stitch.y);
    constexpr double spare = 1.15;
    std::vector<double> lengths(yarns);
    lengths[pattern.cast_on_yarn] = 3 * loop * static_cast<double>(pattern.cast_on);
    for (const HandSection& section : pattern.sections) {
        for (std::int64_t i = 0; i < std::ssize(section.rows); ++i) {
            const auto stitches = static_cast<double>(section.rows[i].stitches.size());
            const auto times = static_cast<double>(times_worked(section, i));
            const auto loops = loops_in(section.rows[i], yarns);
            // A yarn floats past the stitches that it does not make.
            for (int yarn = 0; yarn < yarns; ++yarn) {
                const auto made = static_cast<double>(loops[yarn]);
                lengths[yarn] += made > 0 ? times * (made * loop + (stitches - made) * stitch.x) : 0;
            }
        }
    }
    std::ranges::transform(lengths, lengths.begin(), [](double length) { return std::ceil(spare * length / 1000); });
    return lengths;
}

Grid garment_fabric(const HandPattern& pattern, const KnitPiece& piece, const Shaping& shaping) {
    std::int64_t y = 0;
    for (const HandSection& section : pattern.sections) {
        y += section.length;
    }
    Grid fabric({piece.stitches.width() + 2 * shaping.edge_stitches, y});
    const Grid patterned = stitching_of(piece).fabric_of(piece.stitches);
    for (const HandSection& section : pattern.sections) {
        for (std::int64_t i = 0; i < section.length; ++i) {
            const HandRow& worked = section.rows[i % std::ssize(section.rows)];
            const auto row = fabric.row(--y);
            for (std::int64_t x = 0; x < fabric.width() && std::ssize(worked.stitches) == fabric.width(); ++x) {
                const HandStitch stitch =
                    worked.right_side ? worked.stitches[fabric.width() - 1 - x] : from_behind(worked.stitches[x]);
                row[x] = Stitch{stitch.work == HandWork::purl ? Loop::purl : Loop::knit, stitch.yarn}.code();
            }
            if (section.chart) {
                std::ranges::copy(patterned.row(y - fabric.height() + shaping.border_rows + patterned.height()),
                                  row.begin() + shaping.edge_stitches);
            }
        }
    }
    return fabric;
}

} // namespace ayaori
