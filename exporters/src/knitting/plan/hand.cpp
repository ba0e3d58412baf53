
#include "knitting/hand_chart.hpp"
#include "knitting/plan/families.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <ostream>

#include <fmt/format.h>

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

MachineSetup plan_hand(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {

    tell_yarns(
        piece, settings,
        [](State yarn) { return yarn == 0 ? "main colour, blank in the chart" : "contrast, with a symbol"; },
        report.facts);
    return {};
}

void write_rows(const KnitPiece& piece, const KnitSettings& settings, std::ostream& out) {
    for (std::int64_t number = 1; number <= piece.stitches.height(); ++number) {
        out << written_row(piece.stitches, piece.yarns.size(), working_of(settings), number) << '\n';
    }
}

HandChart chart_of(const KnitDetail& plan) {
    const KnitPiece& piece = plan.piece;
    return {piece.stitches,       piece.yarns,  working_of(plan.settings),
            plan.settings.stitch, piece.repeat, remarks_for(piece, plan.settings)};
}

OutputFiles rows_file(const KnitDetail& plan, const FileRequest&) {
    return {{"the written rows", [&plan](std::ostream& out, const Progress&) {
                 const Palette& yarns = plan.piece.yarns;
                 for (const std::string& remark : remarks_for(plan.piece, plan.settings)) {
                     out << remark << '\n';
                 }
                 for (std::size_t yarn = 0; yarn < yarns.size(); ++yarn) {
                     out << hand_name(static_cast<State>(yarn), yarns.size()) << ": " << described(yarns[yarn]) << '\n';
                 }
                 write_rows(plan.piece, plan.settings, out << '\n');
             }}};
}

OutputFiles chart_pages(const KnitDetail& plan, const FileRequest& request) {
    // The pages refer to the chart.
    const auto chart = std::make_shared<const HandChart>(chart_of(plan));
    auto pages = chart->pages(size_of(request.paper));
    const auto count = std::ssize(pages);
    return {pages_file("the chart and the written rows, on " + counted(count, "page"), count,
                       [chart, pages = std::move(pages)](std::int64_t page) { return pages[page](); })};
}

OutputFiles chart_sheet(const KnitDetail& plan, const FileRequest& request) {
    Drawing sheet = chart_of(plan).whole();
    const int scale = std::max(sheet.size.x, sheet.size.y) < 2000 ? 2 : 1;
    return {drawing_file("the chart on one sheet", request.format, std::move(sheet), scale)};
}

} // namespace

FamilyPlanner hand_planner() {
    return {plan_hand,
            {{{Role::main, {"pdf"}, "Chart (PDF)"}, chart_pages},
             {{Role::main, {"svg"}, "Chart (SVG)"}, chart_sheet},
             {{Role::main, {"png"}, "Chart (PNG)"}, chart_sheet},
             {{Role::main, {"txt"}, "Written rows (text)"}, rows_file}}};
}

void write_rows(const KnitPlan& plan, std::ostream& out) {
    write_rows(plan.piece(), plan.detail->settings, out);
}

} // namespace ayaori
