
#include "knitting/plan/facts.hpp"

#include "knitting/written_rows.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

std::string about_structure(const KnitPiece& piece, const KnitSettings& settings) {
    if (piece.is_stranded()) {
        return settings.family() == KnitFamily::hand ? "stranded stocking stitch" : "fair isle, on one bed";
    }
    if (piece.structure == KnitStructure::tubular) {
        return "tubular jacquard: the back has the colours swapped, and plain areas are pockets";
    }
    const bool birdseye = piece.structure == KnitStructure::birdseye;
    const auto name = fmt::format("double-bed jacquard with a {} back", birdseye ? "birdseye" : "striped");
    if (settings.shows_on_purl_side()) {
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

std::string about_float(const YarnFloats& floats, const KnitPiece& piece, const KnitSettings& settings) {
    const auto [width, height] = piece.stitches.size();
    const bool hand = settings.family() == KnitFamily::hand;
    const auto last = floats.start.x + floats.longest - 1;
    return fmt::format("{} in row {}, from stitch {}{}{}", floats.longest, height - floats.start.y,
                       hand ? width - last % width : floats.start.x + 1, hand ? "" : " from the left",
                       floats.start.x == 0 || last >= width - 1 ? ", across the join" : "");
}

void tell_floats(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const auto limit = settings.float_limit();
    const auto all = floats_of(piece.stitches, piece.yarn_count(), ends_of(piece), limit);
    std::int64_t too_long = 0;
    for (std::size_t yarn = 0; yarn < all.size(); ++yarn) {
        const YarnFloats& floats = all[yarn];
        too_long += floats.too_long;
        report.facts.add(
            yarn == 0 ? "Longest float" : "",
            fmt::format("{}: {}{}", yarn_name(static_cast<State>(yarn), piece, settings),
                        floats.longest == 0 ? "none" : about_float(floats, piece, settings),
                        floats.too_long > 0 ? fmt::format("; {} over {}", with_commas(floats.too_long), limit) : ""));
    }
    // A knitout program catches its own.
    if (too_long > 0 && settings.family() != KnitFamily::knitout) {
        const bool hand = settings.family() == KnitFamily::hand;
        std::vector<Fix> ways{{"Break the floats with single stitches", {{"fix-floats"}}}};
        if (!hand) {
            ways.push_back(on_both_beds());
        }
        report.warn("long-float",
                    fmt::format("{} over {} stitches; the longest passes {}. You can {}.",
                                counted(too_long, "float") + (too_long == 1 ? " is" : " are"), limit,
                                std::ranges::max(all, {}, &YarnFloats::longest).longest,
                                hand ? "catch them as you knit" : "hook them up"),
                    ways);
    }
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

} // namespace

std::string yarn_name(State yarn, const KnitPiece& piece, const KnitSettings& settings) {
    return settings.family() == KnitFamily::hand ? hand_name(yarn, piece.yarns.size())
                                                 : fmt::format("Yarn {}", yarn + 1);
}

void tell_piece(const KnitPiece& piece, const KnitSettings& settings, Facts& facts) {
    const Size size = piece.stitches.size();
    facts.add("Piece", fmt::format("{} {} by {}", with_commas(size.width), size.width == 1 ? "stitch" : "stitches",
                                   counted(size.height, "row")));
    if (settings.stitch) {
        const Point count = to_point(piece.fabric);
        const Point finished{count.x * settings.stitch->x, count.y * settings.stitch->y};
        facts.add("Finished size",
                  fmt::format("{:.1f} x {:.1f} cm ({:.1f} x {:.1f} in)", finished.x / 10, finished.y / 10,
                              finished.x / millimetres_per_inch, finished.y / millimetres_per_inch));
    }
    facts.add("Structure", about_structure(piece, settings));
    facts.add("Face", about_face(settings));
}

void tell_yarns(const KnitPiece& piece, const KnitSettings& settings, const std::function<std::string(State)>& place,
                Facts& facts) {
    auto census = piece.stitches.census();
    census.resize(piece.yarns.size());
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

void judge_strands(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    if (!piece.is_stranded()) {
        report.facts.add("Longest float", fmt::format("none, as the back bed holds every yarn{}",
                                                      settings.fix_floats ? "; `fix-floats` has nothing to do" : ""));
        return;
    }
    if (settings.fix_floats) {

        report.facts.add("Mended",
                         fmt::format("{} {} changed, {}", with_commas(piece.mended),
                                     piece.mended == 1 ? "stitch" : "stitches",
                                     piece.mended_fewest ? "the fewest possible" : "not proved to be the fewest"));
    }
    tell_floats(piece, settings, report);
    if (const auto rows = rows_with_more_colours(piece.stitches, 2); !rows.empty()) {
        report.facts.add("Over two colours", runs_of(rows, "row", 12));
        if (settings.family() == KnitFamily::hand) {
            report.warn("third-colour",
                        fmt::format("There are more than two colours in {}, which is slow and thick to strand. You can "
                                    "darn the third in afterwards.",
                                    runs_of(rows, "row", 6)),
                        {fewer_colours(2)});
        }
    }
}

Selection selection_for(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    Selection selection =
        piece.separation ? separated(piece.stitches, piece.yarn_count(), *piece.separation) : stranded(piece.stitches);
    if (knitted(selection) != piece.stitches) {
        throw Error("The passes do not knit the pattern, so nothing was written. This is a fault in Ayaori; please "
                    "report it with the command.");
    }
    const auto place = [&](State yarn) -> std::string {
        if (!piece.is_stranded()) {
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
