
#include "knitting/ayab.hpp"

#include "knitting/plan/families.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <sstream>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// With no stamp, the picture is read as any other program would read it.
OutputFiles ayab_file(const KnitDetail& plan, const FileRequest& request) {
    const auto& pattern = std::get<Pattern>(plan.setup);
    const ImageFormat& format = *image_format_for(request.format);
    std::stringstream bytes;
    format.write(bitmap_of(pattern, 1), bytes);
    const Picture again = format.read(bytes.view());
    for (std::int64_t y = 0; y < pattern.size.height; ++y) {
        for (std::int64_t x = 0; x < pattern.size.width; ++x) {
            if (again.at(x, y) != pattern.palette[pattern.repeat.block()[{x, y}]]) {
                throw Error("The picture does not read back as it was written. This is a fault in Ayaori.");
            }
        }
    }
    return {text_file("a pixel a stitch, read back and compared", bytes.str())};
}

/// AYAB selects the rarer colour, whichever that is. Here the needles that knit have to be selected, so rows that
/// select none are added until those are the fewer.
Pattern needles_for_ayab(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const Grid needles = selection_for(piece, settings, report).needles;
    const auto selected = std::ranges::count(needles.cells(), 1);
    const auto spare = std::max<std::int64_t>(0, 2 * selected / needles.width() + 1 - needles.height());
    Grid picture({needles.width(), needles.height() + spare});
    std::ranges::copy(needles.cells(), picture.row(spare).begin());
    report.facts.add(
        "In AYAB",
        fmt::format("choose Singlebed and 2 colours, and leave Knit Side Image off; black is a needle that knits{}",
                    spare > 0 ? fmt::format(". Stop after row {}", needles.height()) : ""));
    if (spare > 0) {
        report.diagnostics.push_back(as_note(
            "spare-rows",
            fmt::format("AYAB selects the needles of the rarer colour, so the picture ends with {} to make that the "
                        "right one. Stop after row {}, leave Infinite Repeat off, and give `rows` for a longer piece.",
                        counted(spare, "white row"), needles.height())));
    }
    return pattern_of(Repeat(std::move(picture)), {{255, 255, 255}, {0, 0, 0}});
}

std::string ayab_mode(const KnitPiece& piece) {
    if (piece.is_stranded()) {
        return piece.separation ? "Ribber: Classic (with no ribber)" : "Singlebed";
    }
    return piece.structure == KnitStructure::tubular ? "Ribber: Circular"
           : piece.yarn_count() == 2                 ? "Ribber: Classic"
                                     : "Ribber: Classic (or for fewer passes Middle-Colors-Twice or Heart of Pluto)";
}

MachineSetup plan_ayab(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {

    if (piece.stitches.colours() < 2) {
        throw Refusal(
            "one-colour",
            "The piece has one colour, and AYAB needs two. Knit more of the pattern, or plain rows without it.");
    }
    if (stitching_of(piece).holds_stitches()) {
        return needles_for_ayab(piece, settings, report);
    }
    Palette colours = ayab_colours(piece.yarns);
    const bool single = piece.is_stranded() && !piece.separation;
    const State selected = single ? ayab_selected(piece.stitches, colours) : 0;
    const auto order =
        single ? std::vector{static_cast<State>(1 - selected), selected} : ayab_ribber_order(piece.stitches, colours);
    const bool stand_ins = colours != piece.yarns;
    const auto place = [&](State yarn) {
        const auto letter = static_cast<char>('A' + (std::ranges::find(order, yarn) - order.begin()));
        return fmt::format("{} {}{}{}", single ? "feeder" : "AYAB's colour", letter,
                           single && yarn == selected ? ", on the selected needles" : "",
                           stand_ins ? "; in the picture it is " + described(colours[yarn]) : "");
    };
    tell_yarns(piece, settings, place, report.facts);
    report.facts.add("In AYAB", fmt::format("choose {} and {} colours, and leave Knit Side Image off", ayab_mode(piece),
                                            piece.yarn_count()));
    if (stand_ins) {
        report.facts.add("Picture", "it has stand-in colours, since AYAB might merge the yarns' own");
    }
    if (order.front() != 0) {
        const auto census = piece.stitches.census();
        report.warn("yarns-swapped",
                    fmt::format("AYAB will swap figure and ground: it goes by the count of stitches, and the ground "
                                "has {} to yarn {}'s "
                                "{}. {}",
                                with_commas(census[0]), order.front() + 1, with_commas(census[order.front()]),
                                single
                                    ? "Thread the figure in feeder A and the ground in feeder B, and it knits as drawn."
                                    : "Thread the yarns by the letters in the report, and it knits as drawn."));
    }
    return pattern_of(Repeat(piece.stitches), std::move(colours));
}

} // namespace

FamilyPlanner ayab_planner() {
    return {plan_ayab, {{{Role::main, {"png"}, "AYAB picture (PNG)"}, ayab_file}, {{Role::main, {"bmp"}}, ayab_file}}};
}

} // namespace ayaori
