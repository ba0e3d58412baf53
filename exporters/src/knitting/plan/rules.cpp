#include "knitting/plan/facts.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

std::string about_float(const YarnFloats& floats, const KnitPiece& piece, const KnitSettings& settings) {
    const auto [width, height] = piece.stitches.size();
    const bool hand = settings.family() == KnitFamily::hand;
    const auto last = floats.start.x + floats.longest - 1;
    const auto row = height - floats.start.y;
    const std::string_view noun = settings.shaping && settings.round ? "round" : "row";
    if (settings.shaping && row > settings.shaping->body_rows) {
        return fmt::format("up to {} in round {} of the crown", floats.longest, row - settings.shaping->body_rows);
    }
    const auto edge = settings.shaping ? settings.shaping->edge_stitches : 0;
    return fmt::format("{} in {} {}{}, from stitch {}{}{}", floats.longest, noun, row,
                       settings.shaping ? " of the body" : "", hand ? edge + width - last % width : floats.start.x + 1,
                       hand ? "" : " from the left",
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
        if (!hand && !settings.separation) {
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

void judge_strands(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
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

std::string where_is(const LongRuns& runs, const KnitPiece& piece, const KnitSettings& settings) {
    const bool hand = settings.family() == KnitFamily::hand;
    return fmt::format("row {}, stitch {}{}", piece.stitches.height() - runs.start.y,
                       hand ? piece.stitches.width() - runs.start.x : runs.start.x + 1, hand ? "" : " from the left");
}

void judge_holds(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const HoldRule rule = rule_of(piece, settings);
    const HeldRuns runs = held_runs(piece.stitches, rule);
    const bool mosaic = piece.structure == KnitStructure::mosaic;
    const std::string_view held = piece.structure == KnitStructure::tuck ? "tucked" : "slipped";
    report.facts.add(
        "Held", fmt::format("up to {} {} side by side and {} one above the other; the rule allows {} and {}",
                            counted(runs.across.longest, "cell"), held, runs.down.longest, rule.across, rule.down));
    std::vector<std::string> faults;
    if (runs.across.count > 0) {
        faults.push_back(fmt::format("Too many are {} side by side in {}; the worst is at {}.", held,
                                     counted(runs.across.count, "place"), where_is(runs.across, piece, settings)));
    }
    if (runs.down.count > 0) {
        faults.push_back(fmt::format("A stitch is {} too long in {}; the worst is from {}.", held,
                                     counted(runs.down.count, "place"), where_is(runs.down, piece, settings)));
    }
    if (mosaic && piece.stitches.height() % 2 == 1) {
        faults.emplace_back("Its rows are odd in number, so the yarns do not come round.");
    }
    if (!faults.empty()) {
        std::vector<Fix> ways{{"Change the fewest cells", {{"repair"}}}};
        if (!mosaic) {
            ways.push_back({"Swap the knitted and the held", {{"invert"}}});
        }
        report.warn("structure-rule",
                    fmt::format("The pattern breaks the rule of {} knitting. {}", name_of(piece.structure),
                                fmt::join(faults, " ")),
                    ways, "Search for one that keeps it.");
    }
}

void tell_mended(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const bool by_repeat = settings.shaping || !piece.is_stranded();
    const Size size = piece.stitches.size();
    report.facts.add(
        "Mended", fmt::format("{} {} changed, {}", with_commas(piece.mended), piece.mended == 1 ? "stitch" : "stitches",
                              !piece.mended_fewest ? "not proved to be the fewest"
                              : by_repeat && (size.width > piece.repeat.width || size.height > piece.repeat.height)
                                  ? "the fewest with every repeat alike"
                                  : "the fewest possible"));
    if (!piece.is_stranded() && 8 * piece.mended > piece.stitches.area()) {
        report.diagnostics.push_back(
            as_note("much-changed", fmt::format("The repair changes {}% of the cells, so the pattern may lose its "
                                                "look. A search in this structure finds patterns that need none.",
                                                100 * piece.mended / piece.stitches.area())));
    }
}

} // namespace

void judge_structure(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report) {
    const Stitching stitching = stitching_of(piece);
    note_if_idle(settings.max_held && (!stitching.holds_stitches() || piece.structure == KnitStructure::mosaic),
                 "`max-held`", "but in tuck and slip", report.diagnostics);
    note_if_idle(settings.needles > settings.bed_width(), "`needles`", "above the machine's own bed",
                 report.diagnostics);
    if (!piece.is_stranded() && !stitching.holds_stitches()) {
        const bool backed = stitching.is_jacquard() && settings.family() != KnitFamily::hand;
        report.facts.add("Longest float", fmt::format("none{}{}", backed ? ", as the back bed holds every yarn" : "",
                                                      settings.fix_floats ? "; `fix-floats` has nothing to do"
                                                      : settings.repair   ? "; `repair` has nothing to do"
                                                                          : ""));
        return;
    }
    if (settings.mends()) {
        tell_mended(piece, settings, report);
    }
    (piece.is_stranded() ? judge_strands : judge_holds)(piece, settings, report);
}

} // namespace ayaori
