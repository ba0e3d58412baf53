#include "knitting/hand/directions.hpp"

#include "knitting/hand/written_rows.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <array>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Like `Work rows 1 to 12 five times`.
std::string how_often(const HandSection& section, const KnitSettings& settings) {
    const std::string noun = settings.round ? "round" : "row";
    const auto rows = std::ssize(section.rows);
    const auto first = [&](std::int64_t count) {
        return count == 1 ? noun + " 1" : fmt::format("{}s 1 to {}", noun, count);
    };
    const auto length =
        settings.stitch ? fmt::format(", or {:.1f} cm", static_cast<double>(section.length) * settings.stitch->y / 10)
                        : "";
    return fmt::format("Work {}, {}{}: {}{}.", first(rows),
                       section.length < 2 * rows ? "once" : counted(section.length / rows, "time"),
                       section.length % rows == 0 ? "" : ", and then " + first(section.length % rows),
                       counted(section.length, noun), length);
}

std::string about_chart(const HandChart& chart, std::int64_t width, const HandRow& row, bool round) {
    const auto stitches = [](std::int64_t count) { return count == 1 ? "stitch" : fmt::format("{} stitches", count); };
    const auto after = chart.cells.width() - chart.repeat - chart.before;
    const auto edges =
        row.edge > 0 ? fmt::format(" The {} of garter stitch at each side are not charted.", stitches(row.edge)) : "";
    if (chart.repeat == 0) {
        return "The chart has the whole width." + edges;
    }
    return fmt::format("{}, work {}the boxed {} {}{}.{}", round ? "In each round" : "From the right",
                       chart.before > 0 ? fmt::format("the first {}, then ", stitches(chart.before)) : "",
                       stitches(chart.repeat), counted(width / chart.repeat, "time"),
                       after > 0 ? fmt::format(", and then the last {}", stitches(after)) : "", edges);
}

std::string cast_on_text(const HandPattern& pattern, const KnitPiece& piece, const KnitSettings& settings) {
    const bool pairs = piece.structure == KnitStructure::double_knit;
    const auto yarn = pairs ? "With both yarns, cast on"
                      : piece.is_in_one_yarn()
                          ? "Cast on"
                          : fmt::format("With {}, cast on", hand_name(pattern.cast_on_yarn, piece.yarn_count()));
    return fmt::format("{} {} {}{}.{}", yarn, pattern.cast_on, pattern.cast_on == 1 ? "stitch" : "stitches",
                       pairs ? ", MC and CC in turn" : "",
                       settings.round ? " Join them in a round without a twist, and mark its start." : "");
}

} // namespace

std::string about_working(const KnitPiece& piece, const KnitSettings& settings) {
    const bool round = settings.round;
    if (piece.structure == KnitStructure::mosaic) {
        return fmt::format("Mosaic. A row of the chart is two {0}s in the yarn beside it, which slips the other's "
                           "stitches. Start at the bottom right. {1} Carry the idle yarn up.",
                           round ? "round" : "row",
                           round ? "Read both from right to left."
                                 : "Knit from right to left (RS), and purl back (WS).");
    }
    if (piece.structure == KnitStructure::double_knit) {
        return fmt::format("Double knitting. A cell is a pair of stitches: knit the first in its colour, and purl the "
                           "second in the other. Start at the bottom right{}",
                           round ? ", and read every round from right to left."
                                 : ". Read the even rows (WS) from left to right, with the colours swapped. Twist the "
                                   "yarns at each edge.");
    }
    if (piece.is_in_one_yarn()) {
        return round ? "The chart shows the right side. Start at the bottom right, and read every round from right to "
                       "left."
                     : "The chart shows the right side. Start at the bottom right. Read the odd rows (RS) from right "
                       "to left, and the even rows (WS) from left to right.";
    }
    return round ? "Stocking stitch in the round. Start at the bottom right, and knit every round from right to left."
                 : "Flat stocking stitch. Start at the bottom right. Knit the odd rows (RS) from right to left, and "
                   "purl the even rows (WS) from left to right.";
}

Directions directions_for(const HandPattern& pattern, const KnitPiece& piece, const KnitSettings& settings,
                          const std::string& name) {
    const auto kinds = garments();
    Directions directions{.title = settings.piece ? fmt::format("{}{}{}", name, name.empty() ? "" : " ",
                                                                kinds[static_cast<std::size_t>(*settings.piece)].first)
                                   : name.empty()
                                       ? fmt::format("{} stitches, {}", with_commas(piece.fabric.width),
                                                     counted(piece.fabric.height, settings.round ? "round" : "row"))
                                       : name,
                          .cast_on = cast_on_text(pattern, piece, settings)};
    directions.title[0] = directions.title[0] >= 'a' && directions.title[0] <= 'z'
                              ? static_cast<char>(directions.title[0] - 'a' + 'A')
                              : directions.title[0];
    RowWriter writer(piece.yarn_count(), settings.round, pattern.cast_on);
    std::array<bool, static_cast<std::size_t>(HandWork::none)> used{};
    for (const HandSection& section : pattern.sections) {
        Directions::Part& part = directions.parts.emplace_back();
        part.lead = how_often(section, settings) + (section.remark.empty() ? "" : " " + section.remark);
        part.about_chart =
            section.chart ? about_chart(*section.chart, piece.stitches.width(), section.rows.front(), settings.round)
                          : "";
        for (const HandRow& row : section.rows) {
            part.rows.push_back(writer.next(row, std::ssize(part.rows) + 1));
            std::ranges::for_each(row.stitches,
                                  [&](HandStitch stitch) { used[static_cast<std::size_t>(stitch.work)] = true; });
        }
        part.stitches = writer.on_needle();
    }
    for (std::size_t work = 0; work < used.size(); ++work) {
        directions.abbreviations += used[work] ? fmt::format("{}. ", meaning_of(static_cast<HandWork>(work))) : "";
    }
    directions.abbreviations += settings.round ? "sts: stitches." : "sts: stitches. RS, WS: right side, wrong side.";
    return directions;
}

void for_each_written_row(const KnitPiece& piece, const KnitSettings& settings,
                          const std::function<void(const std::string&)>& take) {
    const HandRow first = hand_row(piece, settings, 0);
    RowWriter writer(piece.yarn_count(), settings.round, std::ssize(first.stitches) * first.stitches.front().takes());
    for (std::int64_t row = 0; row < stitching_of(piece).rows_a_cell() * piece.stitches.height(); ++row) {
        take(writer.next(hand_row(piece, settings, row), row + 1));
    }
}

} // namespace ayaori
