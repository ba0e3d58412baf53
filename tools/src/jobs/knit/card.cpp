#include "jobs/knit/machines.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>

#include <fmt/core.h>

namespace ayaori {
namespace {

/// What to thread for each row of the card: a yarn, or for fair isle both feeders where they change.
std::vector<std::string> marks_for(const KnitPiece& piece, const std::vector<Pass>& passes, std::int64_t rows) {
    std::vector<std::string> marks(piece.separation || piece.yarn_count() > 2 ? rows : 0);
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

void write_card(Drawing drawing, const Output& output, const std::string& content, Host& host) {
    if (output.format == "svg") {
        write_svg(drawing, host.create(output.name, content + ", at true size"), 1);
    } else if (output.format == "pdf") {
        write_pdf(1, [&](std::int64_t) { return drawing; }, host.create(output.name, content + ", at true size"), 1);
    } else {
        constexpr int pixels_each = 6;
        drawing.background = ink::white;
        const Raster picture = painted(drawing, pixels_each);
        write_bitmap(bitmap_of(picture), output, content + ", to look at", host);
    }
}

} // namespace

void knit_by_card(const Knitting& knitting) {
    constexpr std::int64_t rows_on_a_blank = 60;
    const auto& [settings, piece, outputs, report, host] = knitting;
    const CardProfile& profile = *settings.card();
    const Selection selection = selection_for(piece, settings, report);
    const auto passes = selection.needles.height();
    const Size size{profile.stitches, passes * ceil_div(fewest_card_rows, passes)};
    limits::card_rows.enforce(size.height, "Use a shorter repeat, or an electronic machine.");
    const PunchCard card{profile, Repeat(selection.needles).window({}, size),
                         settings.numbering.value_or(profile.numbering),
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
            ? "beside their own rows; --numbering moves them for a Brother or a Silver Reed"
            : fmt::format("for a {}, which reads {} rows below the number that shows; --numbering changes that",
                          card.numbering == CardNumbering::brother ? "Brother" : "Silver Reed",
                          static_cast<int>(card.numbering)));
    if (!card.marks.empty()) {
        report.facts.add("", piece.separation ? "opposite each number stands the yarn for that pass"
                                              : "opposite a number stand the yarns for feeders A/B, where they change");
    }
    for (const Output& output : outputs) {
        write_card(card.drawing(), output, "a card of " + counted(size.height, "row"), host);
    }
}

} // namespace ayaori
