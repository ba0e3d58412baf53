#include "knitting/hand/sheet.hpp"
#include "knitting/hand/written_rows.hpp"
#include "knitting/plan/families.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

std::string gauge_text(Point stitch) {
    return fmt::format("{:.3g} stitches and {:.3g} rows in 10 cm", 100 / stitch.x, 100 / stitch.y);
}

std::string yarn_length(double metres) {
    return fmt::format("about {:.0f} m ({:.0f} yd)", metres, std::ceil(metres / 0.9144));
}

Facts needs_of(const HandSetup& hand, const KnitPiece& piece, const KnitSettings& settings) {
    Facts needs;
    if (settings.stitch) {
        needs.add("Size", finished_size(piece, settings));
        needs.add("Gauge", gauge_text(*settings.stitch) + ", in pattern and washed");
        needs.add("Needles", !settings.round ? "whichever give you that gauge"
                             : settings.piece == Garment::hat
                                 ? "a 40 cm circular and double-pointed ones, whichever give you that gauge"
                                 : "a circular, whichever gives you that gauge");
    } else {
        needs.add("Size", fmt::format("{} stitches by {}. With a gauge, this gives its measures and the yarn.",
                                      with_commas(piece.fabric.width),
                                      counted(piece.fabric.height, settings.round ? "round" : "row")));
    }
    for (int yarn = 0; yarn < piece.yarn_count(); ++yarn) {
        needs.add(piece.is_in_one_yarn() ? "Yarn" : hand_name(yarn, piece.yarn_count()),
                  described(piece.yarns[yarn]) + (hand.metres.empty() ? "" : ", " + yarn_length(hand.metres[yarn])));
    }
    return needs;
}

MachineSetup plan_hand(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    HandSetup hand{hand_pattern(piece, settings)};
    hand.directions = directions_for(hand.pattern, piece, settings, settings.name);
    hand.metres = settings.stitch ? metres_for(hand.pattern, piece.yarn_count(), *settings.stitch) : hand.metres;
    hand.needs = needs_of(hand, piece, settings);
    tell_yarns(
        piece, settings,
        [&](State yarn) {
            return fmt::format("{}{}",
                               piece.is_in_one_yarn() ? "the only one"
                               : yarn == 0            ? "main colour, blank in the chart"
                                                      : "contrast, with a symbol",
                               hand.metres.empty() ? "" : "; " + yarn_length(hand.metres[yarn]));
        },
        report.facts);
    report.facts.add("Start", hand.directions.cast_on);
    for (std::size_t i = 0; i < hand.pattern.sections.size(); ++i) {
        report.facts.add(hand.pattern.sections[i].title,
                         trimmed(hand.directions.parts[i].lead + " " + hand.directions.parts[i].about_chart));
    }
    if (settings.piece == Garment::scarf && !settings.round && piece.is_stranded()) {
        report.diagnostics.push_back(
            as_note("floats-show", "A flat stranded scarf shows its floats at the back, and may curl."));
        report.diagnostics.back().proposals = {{"Knit it as a tube", {{"round"}}},
                                               {"Double-knit it", {{"structure", "double"}}}};
    }
    return hand;
}

void write_rows(const KnitDetail& plan, std::ostream& out) {
    if (!plan.settings.piece) {
        return for_each_written_row(plan.piece, plan.settings, [&](const std::string& row) { out << row << '\n'; });
    }
    const auto& [pattern, directions, needs, metres] = std::get<HandSetup>(plan.setup);
    out << directions.cast_on << '\n';
    for (std::size_t i = 0; i < pattern.sections.size(); ++i) {
        out << '\n' << pattern.sections[i].title << ". " << directions.parts[i].lead << '\n';
        std::ranges::for_each(directions.parts[i].rows, [&](const std::string& row) { out << row << '\n'; });
    }
    out << '\n' << pattern.finishing << '\n';
}

/// What stands above the rows of a plain piece.
void write_remarks(const KnitDetail& plan, std::ostream& out) {
    const KnitPiece& piece = plan.piece;
    const Directions& directions = std::get<HandSetup>(plan.setup).directions;
    out << about_working(piece, plan.settings) << '\n';
    if (const auto& stitch = plan.settings.stitch) {
        const Point count = to_point(piece.fabric);
        out << fmt::format("Gauge: {}. Finished size: {:.1f} x {:.1f} cm.\n", gauge_text(*stitch),
                           count.x * stitch->x / 10, count.y * stitch->y / 10);
    }
    if (!plan.settings.round && piece.fabric.height % 2 == 1) {
        out << "The rows are odd in number: to work them again, start on the wrong side, with row 1 "
            << (piece.is_stranded() ? "purled" : "read") << " from left to right.\n";
    }
    if (!piece.is_stranded()) {
        out << directions.abbreviations << '\n' << directions.cast_on << '\n';
    }
    for (int yarn = 0; yarn < piece.yarn_count(); ++yarn) {
        out << hand_name(yarn, piece.yarn_count()) << ": " << described(piece.yarns[yarn]) << '\n';
    }
}

OutputFiles rows_file(const KnitDetail& plan, const FileRequest&) {
    return {{"the written rows, worked back and compared", [&plan](std::ostream& out, const Progress&) {
                 if (const auto& hand = std::get<HandSetup>(plan.setup); plan.settings.piece) {
                     out << hand.directions.title << "\n\n";
                     std::ranges::for_each(hand.needs.rows(), [&](const Fact& fact) {
                         out << fact.subject << ": " << fact.finding << '\n';
                     });
                     out << hand.directions.abbreviations << '\n';
                 } else {
                     write_remarks(plan, out);
                 }
                 write_rows(plan, out << '\n');
             }}};
}

OutputFiles chart_file(const KnitDetail& plan, const FileRequest& request) {
    const auto& hand = std::get<HandSetup>(plan.setup);
    const HandSheet sheet{
        plan.piece, plan.settings, hand.pattern, hand.directions, hand.needs, plan.diagnostics, [&](PixelSize pixels) {
            return knit_picture(plan, pixels);
        }};
    const auto paper = request.format == "pdf" ? std::optional(size_of(request.paper)) : std::nullopt;
    const bool repeats =
        request.sheet.value_or(paper || plan.settings.piece ? SheetKind::repeats : SheetKind::threads) ==
        SheetKind::repeats;
    const auto flow = std::make_shared<PageFlow>(repeats ? sheet.in_repeats(paper) : sheet.in_stitches(paper));
    if (paper) {
        return {pages_file(fmt::format("{}, on {}", repeats ? "the pattern" : "the chart and the written rows",
                                       counted(flow->pages(), "page")),
                           flow->pages(), [flow](std::int64_t page) { return flow->page(page); })};
    }
    Drawing whole = std::move(*flow).sheet();
    const int scale = std::max(whole.size.x, whole.size.y) < 2000 ? 2 : 1;
    return {drawing_file(repeats ? "the pattern on one sheet" : "the chart on one sheet", request.format,
                         std::move(whole), scale)};
}

} // namespace

FamilyPlanner hand_planner() {
    return {plan_hand,
            {{{Role::main, {"pdf"}, "Chart (PDF)"}, chart_file},
             {{Role::main, {"svg"}, "Chart (SVG)"}, chart_file},
             {{Role::main, {"png"}, "Chart (PNG)"}, chart_file},
             {{Role::main, {"txt"}, "Written rows (text)"}, rows_file}}};
}

void write_rows(const KnitPlan& plan, std::ostream& out) {
    if (std::holds_alternative<HandSetup>(plan.detail->setup)) {
        return write_rows(*plan.detail, out);
    }
    KnitPiece face = plan.piece();
    face.structure = stitching_of(face).is_jacquard() ? KnitStructure::fairisle : face.structure;
    for_each_written_row(face, plan.detail->settings, [&](const std::string& row) { out << row << '\n'; });
}

} // namespace ayaori
