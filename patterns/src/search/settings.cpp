#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/search/hooked_cross.hpp>
#include <ayaori/patterns/detail/search/settings.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// `50`, `20-60` or `20..60`.
Range parse_range(std::string_view text, std::int64_t least) {
    const auto plain = half_width(text);
    const auto sign = std::min(plain.find_first_of("-:.", 1), plain.size());
    const auto second = plain.substr(sign).starts_with("..")  ? sign + 2
                        : plain.substr(sign).starts_with(".") ? 0
                                                              : sign + 1;
    const Range allowed{least, 1'000'000'000};
    if (sign == plain.size() || second == 0) {
        const auto only = parse_integer_in(plain, allowed);
        return {only, only};
    }
    const Range range{parse_integer_in(plain.substr(0, sign), allowed),
                      parse_integer_in(plain.substr(second), allowed)};
    if (range.least > range.most) {
        throw UsageError(
            fmt::format("{} runs backwards. Write it as {}-{}.", in_quotes(text), range.most, range.least));
    }
    return range;
}

std::string spell_range(Range range) {
    return fmt::format("{}-{}", range.least, range.most);
}

double parse_density(std::string_view text) {
    const auto plain = half_width(trimmed(text));
    const bool percent = plain.ends_with('%');
    const double share = parse_decimal(trimmed(plain, "% ")).value_or(0) / (percent ? 100 : 1);
    if (share <= 0 || share >= 1) {
        throw UsageError(
            fmt::format("{} is not a density. Give a share between 0 and 1, like 0.3 or 30%.", in_quotes(text)));
    }
    return share;
}

template <class Value>
Choices<Value> named(Value first, Value last) {
    Choices<Value> choices;
    for (auto i = static_cast<int>(first); i <= static_cast<int>(last); ++i) {
        choices.emplace_back(name_of(static_cast<Value>(i)), static_cast<Value>(i));
    }
    return choices;
}

} // namespace

void SearchSettings::declare(Options& options) {
    constexpr std::int64_t huge = 1'000'000'000'000'000;
    options.value(
        "width", "W|A-B", width, [](std::string_view text) { return parse_range(text, 2); }, spell_range,
        "cells in the initial value, or a range (default: any, with as many rows as suit)");
    options.value(
        "rows", "K|A-B", rows, [](std::string_view text) { return parse_range(text, 1); }, spell_range,
        "its rows (default: 1, if there is a `width`)");
    options.integer("shift", "D", shift, {-1'000'000, 1'000'000}, "only this shift");
    options.choice<bool>("rule", "F", inverts, {{"01", false}, {"10", true}}, "only this rule");
    options.choice<Scoring>("score", "NAME", scoring, scorings(),
                            "all our styles together, one of them, or the paper's V");

    options.flag("tilings", tilings, "look among fractal tilings, across layouts, generators and shallow depths");
    options.choice<PlaneGroup>("symmetry", "G", symmetry, named(PlaneGroup::p1, PlaneGroup::p4g),
                               "exactly this plane group");
    options.flag("counterchange", counterchange, "figure and ground have one shape");
    options.choice<PatternClass>("class", "CLASS", kind, named(PatternClass::spot, PatternClass::trellis),
                                 "how the figure runs on");
    options.flag("hooked-crosses", hooked_crosses, "do not leave out patterns that show a swastika");
    options.integer("card", "N", card, {2, limits::search_width.most}, "the repeat divides a punch card of N stitches");
    options.integer("knit-float", "N", knit_float, {1, limits::needles.most}, "the longest float in stranded knitting");
    options.integer("candidates", "N", candidates, {1, huge},
                    "initial values to try (default: 6,000; 20,000 tilings; for the paper's score 1,000,000, or 50,000 "
                    "under a constraint)");
    options.flag("exhaustive", exhaustive, "try every initial value of one row once, rotations aside");
    options.value(
        "density", "P", density, parse_density, [](double share) { return fmt::format("{}", share); },
        "the share of figure in the paper's random initial values (default: 0.3)");
    options.integer("seed", "S", seed, {0, std::numeric_limits<std::int64_t>::max()}, "another seed gives other finds");
    options.integer("top", "K", top, {1, limits::search_results.most},
                    "results to give (default: 12; all of the presets)");
}

Query SearchSettings::query(const PatternLimits& loom) const {
    const auto is_range = [](std::optional<Range> range, std::int64_t least) {
        return !range || (range->least >= least && range->least <= range->most);
    };
    refuse_if(!is_range(width, 2) || !is_range(rows, 1),
              "`width` starts from 2 and `rows` from 1, and neither runs backwards. Give such ranges.");
    refuse_if(density && (std::isnan(*density) || *density <= 0 || *density >= 1),
              "`density` is a share. Give one between 0 and 1.");
    refuse_if(like && (like->initial().states() > 2 || like->rule().size() > 2 ||
                       !limits::search_block.allows(like->initial().area())),
              "`like` is a small pattern in two colours. Take it from notation_like().");
    const bool paper = scoring == Scoring::paper;
    refuse_if(tilings && (like || width || rows || shift || inverts || exhaustive || paper),
              "`tilings` have no `width`, `rows`, `shift` or `rule`, and do not go with `like`, `exhaustive` or the "
              "paper's score. Leave those out.");
    refuse_if(
        like && (width || rows || shift || inverts || exhaustive || paper),
        "`like` takes its width, rows, shift and rule from the pattern, and uses our scores. Leave the others out.");
    refuse_if((paper || exhaustive) && !width,
              "`width` is missing. The paper's score and `exhaustive` need one, like `width 16`.");
    refuse_if((paper || exhaustive) && rows && rows->most > 1,
              "The paper's score and `exhaustive` are for one row. Leave out `rows`.");
    refuse_if(density && !paper && !exhaustive, "`density` is for `score` paper. Our styles keep their own balance.");
    if (width) {
        limits::search_width.enforce(width->most, "Lower `width`.");
        limits::search_block.enforce(width->least, rows ? rows->least : 1, "Lower `width` or `rows`.");
        if (exhaustive) {
            (paper ? limits::paper_enumeration : limits::enumeration)
                .enforce(width->most, "Lower `width`, or leave out `exhaustive`.");
        }
    } else if (rows) {
        limits::search_block.enforce(2, rows->least, "Lower `rows`.");
    }
    Query query{.scoring = scoring,
                .width = width,
                .rows = rows,
                .shift = shift,
                .inverts = inverts,
                .like = like,
                .tilings = tilings,
                .symmetry = symmetry,
                .counterchange = counterchange,
                .kind = kind,
                .lines = loom.lines,
                .run_across = knit_float && loom.run_across ? std::min(knit_float, loom.run_across)
                              : knit_float                  ? knit_float
                                                            : loom.run_across,
                .run_down = loom.run_down,
                .interlaced = loom.interlaced,
                .card = card,
                .last_test = loom.last_test,
                .changes_shed = loom.changes_shed,
                .bans = loom.bans,
                .figure = loom.figure,
                .hooked_crosses = hooked_crosses || paper || (like && has_hooked_cross(repeat_of(*like))),
                .exhaustive = exhaustive,
                .density = density.value_or(0.3),
                .seed = static_cast<std::uint64_t>(seed),
                .top = top.value_or(12)};

    if (!paper && !exhaustive && !like && !tilings && !query.has_own_form()) {
        query.draftings = loom.draftings;
        // A find in another structure is given as its drawdown, which would not keep these.
        if (symmetry || counterchange || kind || card || knit_float || scoring != Scoring::ornament) {
            std::erase_if(query.draftings, [](const Drafting& each) { return !each.structure.empty(); });
        }
    }
    query.candidates = candidates.value_or(tilings                   ? 20'000
                                           : !paper                  ? 6'000
                                           : query.has_constraints() ? 50'000
                                                                     : 1'000'000);
    return query;
}

} // namespace ayaori
