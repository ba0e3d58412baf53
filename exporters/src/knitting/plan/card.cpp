
#include "drawing/painter.hpp"
#include "knitting/plan/families.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// What to thread for each row of the card: a yarn, or for fair isle both feeders where they change.
std::vector<std::string> marks_for(const KnitPiece& piece, const std::vector<Pass>& passes, std::int64_t rows) {
    std::vector<std::string> marks(
        piece.separation || piece.yarn_count() > 2 || piece.structure == KnitStructure::mosaic ? rows : 0);
    for (std::size_t row = 0; row < marks.size(); ++row) {
        const Pass& pass = passes[row % passes.size()];
        const Pass& before = passes[(row + passes.size() - 1) % passes.size()];
        if (!pass.ground) {
            marks[row] = fmt::format("Y{}", pass.yarn + 1);
        } else if (row == 0 || pass.yarn != before.yarn || pass.ground != before.ground) {
            marks[row] = fmt::format("{}/{}", *pass.ground + 1, pass.yarn + 1);
        }
    }
    return marks;
}

OutputFiles card_file(const KnitDetail& plan, const FileRequest& request) {
    const auto& card = std::get<PunchCard>(plan.setup);
    const auto content = "a card of " + counted(card.holes.height(), "row");
    if (request.format == "png") {
        constexpr int pixels_each = 6;
        Drawing drawing = card.drawing();
        drawing.background = ink::white;
        return {drawing_file(content + ", to look at", request.format, std::move(drawing), pixels_each)};
    }
    if (request.on_paper && request.format == "pdf") {
        const auto pages = std::make_shared<const std::vector<Drawing>>(
            card.pages((1 / pixels_per_millimetre) * size_of(request.paper)));
        return {{fmt::format("{}, at true size on {}", content, counted(std::ssize(*pages), "page")),
                 [pages](std::ostream& out, const Progress&) {
                     write_pdf(std::ssize(*pages), [&](std::int64_t page) { return (*pages)[page]; }, out, 1);
                 }}};
    }
    return {{content + ", at true size", [&card, svg = request.format == "svg"](std::ostream& out, const Progress&) {
                 if (svg) {
                     write_svg(card.drawing(), out, 1);
                 } else {
                     write_pdf(1, [&](std::int64_t) { return card.drawing(); }, out, 1);
                 }
             }}};
}

MachineSetup plan_card(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    constexpr std::int64_t rows_on_a_blank = 60;

    const CardProfile& profile = *settings.card();
    const Selection selection = selection_for(piece, settings, report);
    const auto passes = selection.needles.height();
    const Size size{profile.stitches, passes * ceil_div(fewest_card_rows, passes)};
    limits::card_rows.enforce(size.height, "Use a shorter repeat, or an electronic machine.");
    PunchCard card{profile, Repeat(selection.needles).window({}, size), settings.numbering.value_or(profile.numbering),
                   marks_for(piece, selection.passes, size.height)};
    report.facts.add(
        "Card",
        fmt::format("{} rows, {} x {} mm, with the piece {} across and {} up{}", size.height, profile.width,
                    card.length(), counted(size.width / piece.stitches.width(), "time"),
                    counted(size.height / passes, "time"),
                    size.height > rows_on_a_blank ? "; that is longer than a blank, so cut it from a roll" : ""));
    report.facts.add(
        "Row numbers",
        card.numbering == CardNumbering::plain
            ? "beside their own rows; `numbering` moves them for a Brother or a Silver Reed"
            : fmt::format("for a {}, which reads {} rows below the number that shows; `numbering` changes that",
                          card.numbering == CardNumbering::brother ? "Brother" : "Silver Reed",
                          static_cast<int>(card.numbering)));
    if (!card.marks.empty()) {
        report.facts.add("", !selection.passes.front().ground
                                 ? "opposite each number stands the yarn for that pass"
                                 : "opposite a number stand the yarns for feeders A/B, where they change");
    }
    return card;
}

} // namespace

FamilyPlanner card_planner() {
    return {plan_card,
            {{{Role::main, {"svg"}, "For a cutter (SVG)"}, card_file},
             {{Role::main, {"pdf"}, "To print (PDF)"}, card_file},
             {{Role::main, {"png"}}, card_file}}};
}

} // namespace ayaori
