#include "knitting/plan/facts.hpp"

#include "knitting/hand/written_rows.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/weave/detail/knitting/hand_pattern.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

std::string about_structure(const KnitPiece& piece, const KnitSettings& settings) {
    const bool hand = settings.family() == KnitFamily::hand;
    const bool domestic = settings.shows_on_purl_side();
    switch (stitching_of(piece).structure) {
    case KnitStructure::fairisle:
        return hand               ? "stranded stocking stitch"
               : piece.separation ? "stranded on one bed, in a slip pass for each yarn; set the carriage to slip both "
                                    "ways (both PART buttons), with the colour changer"
                                  : "fair isle, on one bed";
    case KnitStructure::mosaic:
        return fmt::format(
            "mosaic: two rows to a cell, in {} first and then in turn{}",
            hand ? hand_name(piece.first_yarn, 2) : fmt::format("yarn {}", piece.first_yarn + 1),
            domestic ? "; set the carriage to slip both ways (both PART buttons), with the colour changer" : "");
    case KnitStructure::tuck:
        return fmt::format("tuck: the figure knits and the ground tucks{}",
                           domestic ? "; set the carriage to tuck both ways" : "");
    case KnitStructure::slip:
        return fmt::format("slip: the figure knits and the ground slips{}",
                           domestic ? "; set the carriage to slip both ways (both PART buttons)" : "");
    case KnitStructure::knit_purl:
        return fmt::format("knit and purl: the figure is purled on the face{}",
                           hand ? "" : ", by moving its stitches to the back bed");
    case KnitStructure::double_knit:
    case KnitStructure::tubular:
        return domestic ? "a tube with the pattern on its front; set the carriage to slip both ways, and the ribber to "
                          "knit only on the way back to the colour changer"
                        : fmt::format("{}: the back has the colours swapped, and plain areas are pockets",
                                      hand ? "double knitting" : "tubular jacquard");
    default:
        break;
    }
    const bool birdseye = piece.structure == KnitStructure::birdseye;
    const auto name = fmt::format("double-bed jacquard with a {} back", birdseye ? "birdseye" : "striped");
    if (domestic) {
        return name + (birdseye ? "; set the ribber to alternate needles (lili), on an even number of them"
                                : "; set the ribber to knit every needle");
    }
    const double growth = piece.yarn_count() / (birdseye ? 2.0 : 1.0);
    return growth > 1.5 ? fmt::format("{}, which has {} rows to each of the face and so stretches it", name, growth)
                        : name;
}

std::string about_face(const KnitSettings& settings) {
    if (settings.shows_on_purl_side()) {
        return settings.mirror ? "the knit face shows the picture as drawn; the file, and the purl face towards you, "
                                 "have it mirrored"
                               : "the picture reads as drawn on the purl face, towards you, so the knit face is "
                                 "mirrored; `mirror` puts it right on the knit face";
    }
    return fmt::format("the picture shows on the knit face ({}), {}",
                       settings.family() == KnitFamily::hand ? "the right side" : "the front bed",
                       settings.mirror ? "mirrored" : "as drawn");
}

[[noreturn]] void refuse_passes() {
    throw Error("The passes do not knit the pattern, so nothing was written. This is a fault in Ayaori; please report "
                "it with the command.");
}

void tell_feeders(const Selection& selection, Facts& facts) {
    constexpr std::size_t most_listed = 40;
    std::vector<std::string> changes;
    std::size_t count = 0;
    for (std::size_t i = 0; i < selection.passes.size(); ++i) {
        const Pass& pass = selection.passes[i];
        const bool same =
            i > 0 && pass.yarn == selection.passes[i - 1].yarn && pass.ground == selection.passes[i - 1].ground;
        if (!same && ++count <= most_listed) {
            changes.push_back(fmt::format("row {}: A {}, B {}", i + 1, *pass.ground + 1, pass.yarn + 1));
        }
    }
    std::string text;
    for (const std::string& change : changes) {
        text += (text.empty() ? "" : "; ") + change;
    }
    facts.add("Feeders",
              count > most_listed ? fmt::format("{}; and {} more changes", text, count - most_listed) : text);
}

void tell_separation(const KnitPiece& piece, const Selection& selection, KnitReport& report) {
    const Separation method = *piece.separation;
    const auto passes = passes_per_row(piece.yarn_count(), method);
    std::string order;
    for (std::int64_t i = 0; i < passes * rows_per_cycle(piece.yarn_count(), method); ++i) {
        order += fmt::format(" {}", selection.passes[i].yarn + 1);
    }
    const auto names = separations();
    report.facts.add("Separation",
                     fmt::format("{}, {} passes a row{}, with the yarns in the order{}, and so on",
                                 std::ranges::find(names, method, &Choices<Separation>::value_type::second)->first,
                                 passes, method == Separation::twice ? ", which knits each row twice" : "", order));
    report.facts.add("Start",
                     starts_from_right(method)
                         ? "select the first pass from the left, so that it knits towards the colour changer"
                         : "select the first pass from the right, so that it knits away from the colour changer");
    if (piece.yarn_count() > 4) {
        report.warn("colour-changer",
                    fmt::format("Most colour changers hold four yarns, and this takes {}.", piece.yarn_count()),
                    {fewer_colours(4)});
    }
}

/// The passes of a structure that holds stitches, once they are known to give its cells back.
Selection checked_rows(const KnitPiece& piece, const KnitSettings& settings) {
    Selection selection = by_rows(piece.stitches, stitching_of(piece));
    const auto passes = selection.needles.height();
    for (std::int64_t pass = 0; pass < passes; ++pass) {
        const State yarn = piece.is_in_one_yarn() ? 1 : selection.passes[pass].yarn;
        const auto y = passes - 1 - pass;
        if (!std::ranges::equal(selection.needles.row(y), piece.stitches.row(y / settings.times_each_row()),
                                [yarn](State selected, State cell) { return (selected != 0) == (cell == yarn); })) {
            refuse_passes();
        }
    }
    return selection;
}

} // namespace

std::string yarn_name(State yarn, const KnitPiece& piece, const KnitSettings& settings) {
    return settings.family() == KnitFamily::hand ? hand_name(yarn, piece.yarn_count())
                                                 : fmt::format("Yarn {}", yarn + 1);
}

std::string finished_size(const KnitPiece& piece, const KnitSettings& settings) {
    const Point count = to_point(piece.fabric);
    const bool tube = settings.piece == Garment::scarf && settings.round;
    const Point size{count.x * settings.stitch->x / (tube ? 2 : 1), count.y * settings.stitch->y};
    const bool round = settings.piece && settings.round && !tube;
    return fmt::format("{0:.1f}{4} x {1:.1f} cm{5} ({2:.1f} x {3:.1f} in)", size.x / 10, size.y / 10,
                       size.x / millimetres_per_inch, size.y / millimetres_per_inch, round ? " cm round" : "",
                       round && settings.piece == Garment::hat ? " from brim to top" : "");
}

void tell_piece(const KnitPiece& piece, const KnitSettings& settings, Facts& facts) {
    const bool garment = settings.piece.has_value();
    const Size size = garment ? piece.fabric : piece.stitches.size();
    facts.add("Piece", fmt::format("{} {} by {}", with_commas(size.width),
                                   garment && piece.structure == KnitStructure::double_knit ? "pairs of stitches"
                                   : size.width == 1                                        ? "stitch"
                                                                                            : "stitches",
                                   counted(size.height, garment && settings.round ? "round" : "row")));
    if (settings.stitch) {
        facts.add("Finished size", finished_size(piece, settings));
    }
    facts.add("Structure", about_structure(piece, settings));
    facts.add("Face", about_face(settings));
}

void tell_yarns(const KnitPiece& piece, const KnitSettings& settings, const std::function<std::string(State)>& place,
                Facts& facts) {
    if (piece.is_in_one_yarn()) {
        return facts.add("Yarn", fmt::format("{}: {}", described(piece.yarns[0]), place(0)));
    }
    const auto census = stitches_by_yarn(piece, settings);
    for (std::size_t index = 0; index < census.size(); ++index) {
        const auto yarn = static_cast<State>(index);
        facts.add(yarn_name(yarn, piece, settings),
                  fmt::format("{}{}, {} {}: {}",
                              yarn == 0            ? "ground, "
                              : census.size() == 2 ? "figure, "
                                                   : "",
                              described(piece.yarns[yarn]), with_commas(census[yarn]),
                              census[yarn] == 1 ? "stitch" : "stitches", place(yarn)));
    }
}

Selection selection_for(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const Stitching stitching = stitching_of(piece);
    if (stitching.holds_stitches()) {
        tell_yarns(
            piece, settings,
            [&](State yarn) {
                return fmt::format("{}; it knits on the {}",
                                   piece.is_in_one_yarn() ? "feeder A"
                                                          : fmt::format("place {} of the colour changer", yarn + 1),
                                   settings.card() != nullptr ? "holes" : "selected needles");
            },
            report.facts);
        if (!piece.is_in_one_yarn()) {
            report.facts.add(
                "Start",
                fmt::format(
                    "cast on in yarn {}, select the first pass from the right, and change yarn after every second pass",
                    stitching.edge_yarn(piece.stitches) + 1));
        }
        return checked_rows(piece, settings);
    }
    Selection selection =
        piece.separation ? separated(piece.stitches, piece.yarn_count(), *piece.separation) : stranded(piece.stitches);
    if (knitted(selection) != piece.stitches) {
        refuse_passes();
    }
    const auto place = [&](State yarn) -> std::string {
        if (!piece.is_stranded() || piece.separation) {
            return fmt::format("place {} of the colour changer", yarn + 1);
        }
        if (piece.yarn_count() > 2) {
            return "feeder A or B, as listed below";
        }
        return yarn == 0
                   ? "feeder A, the main yarn"
                   : fmt::format("feeder B, on the {}", settings.card() != nullptr ? "holes" : "selected needles");
    };
    tell_yarns(piece, settings, place, report.facts);
    if (piece.separation) {
        tell_separation(piece, selection, report);
    } else if (piece.yarn_count() > 2) {
        tell_feeders(selection, report.facts);
    } else if (!piece.is_stranded()) {
        report.facts.add("Separation", "by the machine: turn the KRC key on, and select the first pass from the left");
    }
    return selection;
}

} // namespace ayaori
