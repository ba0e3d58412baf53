#include "weaving/plan/project.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <fmt/format.h>

namespace ayaori {

namespace {

void note_sizes(const Piece& piece, const WeaveSettings& settings, Diagnostics& notes) {
    const Loom& loom = loom_named(settings.loom);
    const Size body{piece.cloth.crossings.ends() - 2 * settings.selvedge, piece.cloth.crossings.picks()};
    const bool across = settings.selvedge == 0 && body.width % piece.weave_repeat.width != 0;
    if (const bool down = body.height % piece.weave_repeat.height != 0; across || down) {
        const auto [count, repeat] =
            down ? std::pair(body.height, piece.weave_repeat.height) : std::pair(body.width, piece.weave_repeat.width);
        notes.push_back(as_note(
            "repeat-broken",
            fmt::format(
                "The structure repeats every {1} {0}s, which does not divide {2}. If the piece is to be repeated, "
                "{3} {0}s would join without a break.",
                down ? "pick" : "end", repeat, count, ceil_div(count, repeat) * repeat)));
    }
    if (settings.is_jacquard() && *settings.ends % loom.heddles_a_module != 0) {
        notes.push_back(as_note(
            "loom-width",
            fmt::format(
                "A {} has {} heddles a module, and {} is no multiple of that. The file has to be as wide as the loom.",
                loom.label, loom.heddles_a_module, *settings.ends)));
    }
    if (piece.span.width > body.width && settings.is_jacquard()) {
        notes.push_back(as_note("pattern-cut", fmt::format("The pattern is {} wide and is cut to {}. `fit` shrinks it.",
                                                           counted(piece.span.width, "end"), body.width)));
    }
}

/// What may make sound cloth of it.
std::vector<Fix> ways_to_bind(const Drawdown& cloth, const WeaveSettings& settings) {
    // A unit has up to 25 crossings, and nobody wants a large cloth so much larger.
    constexpr std::int64_t most_enlarged = 250'000;
    std::vector<Fix> ways{settings.keep_floats ? Fix{"Bind the floats", {{"keep-floats", nullptr}, {"fix-floats"}}}
                                               : Fix{"Bind the floats", {{"fix-floats"}}}};
    if (!settings.is_jacquard() && cloth.ends() * cloth.picks() <= most_enlarged) {
        for (const char* name : {"summer-winter", "twill"}) {
            ways.push_back({fmt::format("Weave it as {}", name), {{"structure", name}}});
        }
    }
    return ways;
}

void judge(const Verdict& verdict, const std::vector<Fix>& ways, Diagnostics& diagnostics) {
    if (verdict.has_long_floats()) {
        diagnostics.push_back(as_warning("long-float", verdict.about_floats() + " A `float-map` shows them.", ways,
                                         "Choose another `structure`, or another size."));
    }
    if (!verdict.hangs_together()) {
        diagnostics.push_back(as_warning("comes-apart", "The cloth does not hang together. " + verdict.about_layers(),
                                         ways,
                                         "Let the layers change places somewhere, or choose another `structure`."));
    }
}

WeavePlan planned_weave(Opened opened, const WeaveSettings& settings) {
    settings.check();
    const Diagnostics idle = settings.idle_options();
    Diagnostics diagnostics;
    Project project = project_for(std::move(opened), settings, diagnostics);
    note_sizes(project.piece, settings, diagnostics);

    const Drawdown& judged = project.used ? *project.used : project.piece.cloth.crossings;
    const Verdict verdict(judged, project.numbers, settings.max_float);
    judge(verdict, ways_to_bind(judged, settings), diagnostics);
    if (settings.strict) {
        refuse_warnings(diagnostics);
    }
    diagnostics.insert(diagnostics.begin(), idle.begin(), idle.end());

    Facts facts = facts_of(project, settings);
    verdict.add_to(facts);
    auto yarn = yarn_for(project, settings);
    const auto picks = settings.picks_of_length().value_or(project.piece.cloth.crossings.picks());
    return {.loom = settings.loom,
            .structure = settings.structure_name(),
            .cloth = std::move(project.piece.cloth),
            .draft = std::move(project.draft),
            .origin = project.origin,
            .picks = picks,
            .weavability = verdict.weavability(),
            .yarn = std::move(yarn),
            .facts = std::move(facts),
            .diagnostics = std::move(diagnostics),
            .detail = std::make_shared<const WeaveDetail>(WeaveDetail{
                settings, std::move(project.piece.stacking), std::move(project.used), std::move(project.numbers)})};
}

} // namespace

WeavePlan plan_weave(Opened opened, const WeaveRequest& request, const Work& work) {
    check_parts_of(opened.design.pattern);
    // It is needed again only if fixes are tried.
    return checked_plan(WeaveSettings{request}, work, [&](const WeaveSettings& settings) {
        return planned_weave(work.try_fixes ? Opened(opened) : std::move(opened), settings);
    });
}

WeavePlan plan_weave(Design design, const WeaveRequest& request, const Work& work) {
    return plan_weave(Opened{std::move(design)}, request, work);
}

WeaveRequest with_fix(const WeaveRequest& request, const Fix& fix) {
    return changed(WeaveSettings{request}, fix.changes);
}

} // namespace ayaori
