#include "jobs/check/findings.hpp"

#include "jobs/outputs.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>

#include <set>

namespace ayaori {

namespace {

void examine_draft(Findings& findings, const Draft& draft, Origin origin, std::int64_t max_float,
                   std::optional<DraftIs> said) {
    const Courses courses = courses_of(draft, said);
    const Joins joins{!courses.warp.whole, !courses.weft.whole};
    const Draft used = used_part(draft);
    const Size unused{draft.size().width - used.size().width, draft.size().height - used.size().height};
    findings.draft = {draft.size(), unused, draft.shafts, draft.tie_up ? std::optional(draft.treadles()) : std::nullopt,
                      draft.shed,   joins};
    const bool blank = used.warp.empty() || used.weft.empty();
    const Drawdown cloth = weave(blank ? draft : used, origin);
    findings.verdict.emplace(cloth, blank ? numbers_for(draft.size(), origin) : numbers_for(draft, origin),
                             FloatRule{max_float, joins}, blank ? nullptr : &used, origin);
    std::set<int> yarns;
    for (const auto* threads : {&used.warp, &used.weft}) {
        std::ranges::transform(*threads, std::inserter(yarns, yarns.end()), &Thread::yarn);
    }
    if (!blank && has_colour_effect(used) && limits::colours.allows(std::ssize(yarns))) {
        findings.draft->colour_effect = smallest(colour_effect(cloth_of(used, origin)).repeat);
    }
    findings.weaving = findings.verdict->weavability();
}

void examine_cloth(Findings& findings, const Pattern& pattern, Origin origin, std::int64_t max_float) {
    // Threads are numbered in the grid that was given, if that tiles.
    const Size size = seamless_size(pattern);
    if (findings.colours > 2) {
        return;
    }
    if (limits::named_layers.allows(size.width, size.height) &&
        limits::threads.allows(std::max(size.width, size.height))) {
        findings.verdict.emplace(drawdown_of({findings.repeat, size}), numbers_for(size, origin), FloatRule{max_float});
    }
    findings.weaving = findings.verdict ? findings.verdict->weavability() : weavability_of(findings.repeat);
}

} // namespace

Findings examine(const Opened& opened, Origin origin, std::int64_t max_float, std::optional<DraftIs> said) {
    const Design& design = opened.design;
    Findings findings{
        .repeat = smallest(design.pattern.repeat), .size = design.pattern.size, .notation = design.notation};
    const Repeat& repeat = findings.repeat;
    const auto& notation = design.notation;
    findings.colours = repeat.block().colours();
    if (limits::listed_unit.allows(repeat.lattice().area()) && limits::states.allows(repeat.block().states())) {
        findings.unit = compact_unit(repeat);
    }
    findings.congruent = congruent_shifts(
        notation ? Lattice(notation->width(), notation->shift(), notation->initial().height()) : repeat.lattice());
    findings.symmetry = symmetry_of(repeat);
    findings.kind = class_of(repeat);
    if (notation && has_score(*notation)) {
        findings.score = score_of(*notation);
        findings.autocorrelation =
            autocorrelation_of(*notation, std::min(notation->width() / 2, limits::listed_lags.most));
    }
    if (opened.draft) {
        examine_draft(findings, *opened.draft, origin, max_float, said);
    } else {
        examine_cloth(findings, design.pattern, origin, max_float);
    }
    return findings;
}

std::vector<std::string> unit_rows(const Findings& findings) {
    const Unit& unit = *findings.unit;
    std::vector<std::string> rows(unit.mask.height());
    for (std::int64_t y = 0; y < unit.mask.height(); ++y) {
        for (std::int64_t x = 0; x < unit.mask.width(); ++x) {
            rows[y] += unit.mask[{x, y}] == 0 ? '.' : digit_of(findings.repeat[unit.top_left + Offset{x, y}]);
        }
    }
    return rows;
}

} // namespace ayaori
