#include "jobs/knit/machines.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>
#include <ayaori/exporters/detail/knitting/hand_chart.hpp>
#include <ayaori/exporters/detail/text/colour_names.hpp>

#include <ostream>

#include <fmt/core.h>

namespace ayaori {
namespace {

Working working_of(const KnitSettings& settings) {
    return settings.round ? Working::round : Working::flat;
}

std::vector<std::string> remarks_for(const KnitPiece& piece, const KnitSettings& settings) {
    std::vector<std::string> remarks{
        settings.round
            ? "Stocking stitch in the round. Start at the bottom right, and knit every round from right to left."
            : "Flat stocking stitch. Start at the bottom right. Knit the odd rows (RS) from right to left, "
              "and purl the even rows (WS) from left to right."};
    if (settings.stitch) {
        const Point cells = to_point(piece.stitches.size());
        remarks.push_back(
            fmt::format("Gauge: {:.3g} stitches and {:.3g} rows in 10 cm. Finished size: {:.1f} x {:.1f} cm.",
                        100 / settings.stitch->x, 100 / settings.stitch->y, cells.x * settings.stitch->x / 10,
                        cells.y * settings.stitch->y / 10));
    }
    if (!settings.round && piece.stitches.height() % 2 == 1) {
        remarks.emplace_back("The rows are odd in number: to work them again, start on the wrong side, with row 1 "
                             "purled from left to right.");
    }
    return remarks;
}

} // namespace

void write_rows(const KnitPiece& piece, const KnitSettings& settings, std::ostream& out) {
    for (std::int64_t number = 1; number <= piece.stitches.height(); ++number) {
        out << written_row(piece.stitches, piece.yarns.size(), working_of(settings), number) << '\n';
    }
}

void knit_by_hand(const Knitting& knitting) {
    const auto& [settings, piece, outputs, report, host] = knitting;
    tell_yarns(
        piece, settings,
        [](State yarn) { return yarn == 0 ? "main colour, blank in the chart" : "contrast, with a symbol"; },
        report.facts);
    const HandChart chart{piece.stitches,  piece.yarns,  working_of(settings),
                          settings.stitch, piece.repeat, remarks_for(piece, settings)};
    for (const Output& output : outputs) {
        if (output.format == "txt") {
            std::ostream& out = host.create(output.name, "the written rows");
            for (const std::string& remark : chart.remarks) {
                out << remark << '\n';
            }
            for (std::size_t yarn = 0; yarn < piece.yarns.size(); ++yarn) {
                out << hand_name(static_cast<State>(yarn), piece.yarns.size()) << ": " << described(piece.yarns[yarn])
                    << '\n';
            }
            write_rows(piece, settings, out << '\n');
        } else if (output.format == "pdf") {
            const auto pages = chart.pages(size_of(settings.paper.value_or(Paper::a4)));
            write_pdf(
                std::ssize(pages), [&](std::int64_t page) { return pages[page](); },
                host.create(output.name, "the chart and the written rows, on " + counted(std::ssize(pages), "page")));
        } else {
            const Drawing sheet = chart.whole();
            write_drawing(sheet, output, "the chart on one sheet", std::max(sheet.size.x, sheet.size.y) < 2000 ? 2 : 1,
                          host);
        }
    }
}

} // namespace ayaori
