#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/settings.hpp>
#include <ayaori/patterns/detail/search/tilings.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>

#include <fmt/format.h>

namespace ayaori {

Diagnostics judge_stop(const SearchOutcome& outcome) {
    if (outcome.complete) {
        return {};
    }
    return {as_warning("search-stopped", fmt::format("The search was stopped after {}. These are the best so far.",
                                                     counted(outcome.tried, "candidate")))};
}

SearchResult result_of(const SearchOutcome& outcome, const Query& query) {
    SearchResult result{outcome.pool.results(), outcome.tried, outcome.complete, judge_stop(outcome)};
    Diagnostics& notes = result.diagnostics;
    // What thousands of polished candidates have not turned up is seldom there to be found.
    constexpr std::int64_t thorough = 6'000;
    const bool hasty = !query.exhaustive && (query.scoring == Scoring::paper || outcome.tried < thorough);
    const auto way_out = fmt::format("Ease a constraint{}{}.", hasty ? ", or raise `candidates`" : "",
                                     query.exhaustive ? ", or give another `width`"
                                     : query.width    ? ", or give a range of widths or none"
                                                      : "");
    if (result.finds.empty()) {
        notes.push_back({.level = Level::error,
                         .code = "nothing-found",
                         .text = fmt::format("None of {} keeps every constraint.", counted(outcome.tried, "candidate")),
                         .advice = way_out});
        throw Refusal(std::move(notes));
    }
    if (query.exhaustive) {
        notes.push_back(as_note("tried-all", fmt::format("Tried {}.", counted(outcome.tried, "initial value"))));
    }
    if (constexpr double plain = 25;
        query.width && !query.rows && query.scoring != Scoring::paper && result.finds.front().score < plain) {
        notes.push_back(
            as_note("little-room",
                    "There is little room for ornament in one row of this width. Leave out `width`, and it has more."));
    }
    if (const auto count = std::ssize(result.finds); count < query.top) {
        notes.push_back(
            as_note("few-found", fmt::format("Only {} turned up. {}", counted(count, "different pattern"), way_out)));
    }
    return result;
}

std::vector<std::pair<std::string_view, Find>> named_finds_for(const Query& query, std::optional<std::int64_t> most) {
    const auto within = [](std::int64_t count, std::optional<Range> range) {
        return !range || (count >= range->least && count <= range->most);
    };
    std::vector<std::pair<std::string_view, Find>> kept;
    const auto offer = [&](std::string_view name, const Find& find) {
        const Notation& notation = find.notation;
        const bool inverts = notation.rule() == Rule{1, 0};
        if (within(notation.width(), query.width) && within(notation.initial().height(), query.rows) &&
            (notation.shift() - query.shift.value_or(notation.shift())) % notation.width() == 0 &&
            inverts == query.inverts.value_or(inverts) && query.admits(repeat_of(notation)) &&
            (!most || std::ssize(kept) < *most)) {
            kept.emplace_back(name, find);
        }
    };
    for (const NamedPattern& preset : query.tilings ? std::span<const NamedPattern>() : named_patterns()) {
        offer(preset.name, {parse_notation(preset.notation), 0, Scoring::ornament});
    }
    for (const NamedTiling& tiling : named_tilings()) {
        if (query.tilings && !tiling.structure.empty()) {
            offer(tiling.name, find_of_tiling(tiling.notation, Scoring::ornament));
        }
    }
    return kept;
}

SearchResult search(const SearchRequest& request, const PatternLimits& limits, const Work& work) {
    return checked_plan(SearchSettings{request}, work, [&](const SearchSettings& settings) {
        const Query query = settings.query(limits);
        return result_of(
            run_search(query, {.threads = work.threads, .progress = work.progress, .should_stop = work.should_stop}),
            query);
    });
}

Notation notation_like(const Design& design) {
    check_parts_of(design.pattern);
    const Repeat repeat = smallest(design.pattern.repeat);
    const Grid& block = repeat.block();
    if (block.colours() != 2) {
        throw Error(fmt::format("The pattern has {}, and a search is in two. Render it with `colours 2` first.",
                                counted(block.colours(), "colour")));
    }
    limits::search_block.enforce(block.area(), "Give `like` a smaller pattern, or one repeat of it.");
    if (design.notation && design.notation->rule() == Rule{1, 0}) {
        return narrowed(*design.notation);
    }
    std::vector<State> figure(block.states());
    figure.back() = 1;
    return Notation(recoloured(block, figure), repeat.lattice().shift());
}

} // namespace ayaori
