#include "weaving/plan/dressing.hpp"
#include "weaving/plan/jacquard.hpp"
#include "weaving/plan/photograph.hpp"
#include "weaving/plan/project.hpp"
#include "weaving/plan/structure_choice.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/measures.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <cmath>
#include <numeric>
#include <tuple>

#include <fmt/format.h>

namespace ayaori {

namespace {

void note_sizes(const Project& project, const WeaveSettings& settings, Diagnostics& notes) {
    const Piece& piece = project.piece;

    const Size body{piece.cloth.crossings.ends() - 2 * settings.selvedge, piece.cloth.crossings.picks()};
    const bool finished = settings.finished || settings.frames() || settings.floating_selvedge;
    const bool across = !finished && settings.selvedge == 0 && body.width % piece.weave_repeat.width != 0;
    if (const bool down = project.joins.down && body.height % piece.weave_repeat.height != 0; across || down) {
        const auto [count, repeat] =
            down ? std::pair(body.height, piece.weave_repeat.height) : std::pair(body.width, piece.weave_repeat.width);
        notes.push_back(as_note(
            "repeat-broken",
            fmt::format(
                "The structure repeats every {1} {0}s, which does not divide {2}. If the piece is to be repeated, "
                "{3} {0}s would join without a break.",
                down ? "pick" : "end", repeat, count, ceil_div(count, repeat) * repeat)));
    }
}

/// Without a sett, a unit stays as small as it can be, whatever its shape in the cloth.
void note_cell_shape(const Piece& piece, const WeaveSettings& settings, Diagnostics& notes) {
    if (settings.sett || settings.is_jacquard() || std::abs(piece.cell_shape - 1) < 0.01) {
        return;
    }
    const bool flat = piece.cell_shape < 1;
    Diagnostic note =
        as_note("cells-not-square",
                flat ? "The pattern picks lie on the tabby, so a cell of 4 picks weaves half as high as it is wide."
                     : fmt::format("The warp covers the weft, so a cell weaves about {:g} times as high as it is wide.",
                                   piece.cell_shape));
    if (flat) {
        note.proposals = {{"Give each cell 8 picks", {{"treadling", "singles"}}}};
    }
    note.advice = "With a `sett`, cells are made square.";
    notes.push_back(std::move(note));
}

void note_edges(const Project& project, const WeavePlan& plan, const WeaveSettings& settings, Fold fold,
                Diagnostics& notes) {
    // Trying the fix is a whole job again, which is not worth a large cloth's time.
    constexpr std::int64_t most_tried = 4'000'000;
    const Draft& draft = *project.draft;
    if (fold != Fold::none && settings.sett) {
        notes.push_back(as_note("folded", "The width is that of the cloth as it lies folded on the loom, and the sett "
                                          "counts the ends of all its layers."));
    }
    if (fold == Fold::one_edge && settings.floating_selvedge) {
        notes.push_back(
            as_warning("layers-caught", "A floating selvedge at the open edge would catch the layers together.",
                       {{"Leave them out", {{"floating-selvedge", nullptr}}}}, "Thread only the one at the fold."));
    }
    if (has_floating_selvedges(draft) || fold != Fold::none) {
        return;
    }
    const auto tell = [&](Level level, std::string code, std::string text) {
        notes.push_back(
            {.level = level, .code = std::move(code), .text = std::move(text), .advice = "Add `floating-selvedge`."});
        if (draft.size().width * draft.size().height <= most_tried) {
            notes.back().proposals = {{"Add floating selvedges", {{"floating-selvedge"}}}};
        }
    };
    const auto missing =
        std::ranges::count_if(plan.shuttles, [](const Shuttle& shuttle) { return shuttle.missed > 0; });
    if (const auto picks = repeated_sheds(draft, project.joins.down); !picks.empty()) {
        tell(settings.finished ? Level::warning : Level::note, "repeated-shed",
             fmt::format("The shuttle goes back through the same shed at {}, and would pull out the pick before.",
                         runs_of(picks, "pick", 4)));
    } else if (missing > 0 && has_edges(project, settings)) {
        tell(Level::note, "edge-missed",
             fmt::format("Whichever side it starts on, {} misses an edge end at some turns.",
                         plan.shuttles.size() == 1 ? "the shuttle" : "a shuttle"));
    }
}

/// Whole motifs and matching edges may not come to the size that was asked for.
void note_rounding(const Project& project, const YarnEstimate& yarn, const WeaveSettings& settings,
                   Diagnostics& notes) {
    const auto asked = settings.size_on_loom();
    if (!asked) {
        return;
    }
    const double length = 100 * yarn.length_metres - 2 * project.hem.centimetres;
    for (const auto& [share, given, side] :
         {std::tuple(100 * yarn.width_metres / asked->x, settings.ends.has_value(), "width"),
          {length / asked->y, settings.picks.has_value(), "length"}}) {
        if (!given && std::abs(share - 1) > 0.045 && (settings.balance || project.is_own)) {
            notes.push_back(
                as_note("size-rounded", fmt::format("To hold whole repeats, the {} is {:.0f}% {} than was asked for.",
                                                    side, 100 * std::abs(share - 1), share > 1 ? "more" : "less")));
        }
    }
}

void note_sleying(const std::vector<int>& order, const WeaveSettings& settings, Diagnostics& notes) {
    const double sett =
        *settings.reed * std::accumulate(order.begin(), order.end(), 0.0) / static_cast<double>(order.size());
    if (std::abs(sett / *settings.sett - 1) > 0.02) {
        notes.push_back(as_warning(
            "reed-misses-sett",
            fmt::format("The nearest that this reed comes to the sett is {}.", sett_text(sett, 'e', settings.units)),
            {}, "Give that as the `sett`, or use another reed."));
    }
}

/// What may make sound cloth of it.
std::vector<Fix> ways_to_bind(const Drawdown& cloth, const WeaveSettings& settings) {
    // A unit has up to 25 crossings, and nobody wants a large cloth so much larger.
    constexpr std::int64_t most_enlarged = 250'000;
    std::vector<Fix> ways{{"Bind the floats", {{"fix-floats"}}}};
    if (settings.keep_floats) {
        ways.front().changes.insert(ways.front().changes.begin(), {"keep-floats", nullptr});
    }
    if (settings.is_jacquard() || cloth.ends() * cloth.picks() > most_enlarged) {
        return ways;
    }
    if (settings.shafts) {
        ways.push_back({"Let Ayaori choose a structure", {{"structure", std::string(auto_structure)}}});
    }
    for (const char* name : {"summer-winter", "twill"}) {
        ways.push_back({fmt::format("Weave it as {}", name), {{"structure", name}}});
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

/// The weaver's own, or else what the pattern is called.
std::string sheet_title(const Project& project, const std::string& name, bool has_own_title) {
    const bool titled = project.draft && project.draft->text.contains("Title");
    return titled && (has_own_title || name.empty()) ? project.draft->text.at("Title") : name.empty() ? "Draft" : name;
}

std::optional<CellMap> cells_of(const Project& project, const WeaveSettings& settings) {
    const Piece& piece = project.piece;
    if (!piece.cells || project.is_own || settings.taken == WeaveSettings::Taken::redrawn) {
        return std::nullopt;
    }
    return piece.turned || settings.taken == WeaveSettings::Taken::turned
               ? piece.cells->before_turn(static_cast<double>(piece.source_width))
               : piece.cells;
}

/// Checks the project. Of `diagnostics`, the first `idle` are about options, and a strict request lets them pass.
WeavePlan plan_of(Project project, const WeaveSettings& settings, Diagnostics diagnostics, std::ptrdiff_t idle,
                  const std::string& title, std::vector<RunnerUp> runners_up = {}) {
    if (!project.is_photograph) {
        note_sizes(project, settings, diagnostics);
    }
    note_cell_shape(project.piece, settings, diagnostics);

    const Drawdown& judged = project.used ? *project.used : project.piece.cloth.crossings;
    const FloatRule rule{settings.max_float, project.joins, project.piece.stacked_picks};
    // A pattern's repeat has no edges, at which a shuttle could join its layers.
    const auto shuttled = project.draft && (project.is_own || has_edges(project, settings))
                              ? std::optional(used_part(*project.draft))
                              : std::nullopt;
    const Verdict verdict(judged, project.numbers, rule,
                          shuttled && shuttled->size() == judged.size() ? &*shuttled : nullptr, project.origin);
    judge(verdict, ways_to_bind(judged, settings), diagnostics);

    WeavePlan plan{.loom = settings.loom,
                   .structure = settings.structure_name(),
                   .cloth = {Drawdown({1, 1})},
                   .origin = project.origin,
                   .picks = settings.pieces * picks_of_piece(project, settings),
                   .weavability = verdict.weavability(),
                   .yarn = yarn_for(project, settings),
                   .runners_up = std::move(runners_up)};
    if (plan.yarn) {
        note_rounding(project, *plan.yarn, settings, diagnostics);
    }
    if (settings.reed) {
        plan.sleying = sleying_for(*settings.sett, *settings.reed);
        note_sleying(plan.sleying, settings, diagnostics);
    }
    if (project.draft) {
        plan.shuttles = verdict.fold() == Fold::none ? shuttles_of(*project.draft, project.origin, project.joins.down)
                                                     : plan.shuttles;
        note_edges(project, plan, settings, verdict.fold(), diagnostics);
    } else {
        plan.shuttles = settings.mill_template ? plan.shuttles : shuttles_of(project.piece.cloth);
        note_jacquard(project, plan.shuttles, settings, diagnostics);
        space_picks(project.piece.cloth, settings);
    }
    plan.weft_order = stripes_of(project.piece.cloth.weft, !project.origin.top);
    plan.picks_a_pass = project.piece.picks_a_pass;
    if (settings.strict) {
        // A weaver who asks to approximate has chosen to change the design.
        Diagnostics faults(diagnostics.begin() + idle, diagnostics.end());
        std::erase_if(faults,
                      [&](const Diagnostic& each) { return settings.approximate && each.code == "design-changed"; });
        refuse_warnings(faults);
    }
    plan.facts = facts_of(project, settings, plan);
    verdict.add_to(plan.facts);
    plan.diagnostics = std::move(diagnostics);
    plan.detail = std::make_shared<const WeaveDetail>(
        WeaveDetail{settings, std::move(project.used), std::move(project.numbers), rule, project.margin, title,
                    project.piece.span, cells_of(project, settings)});
    plan.cloth = std::move(project.piece.cloth);
    plan.draft = std::move(project.draft);
    return plan;
}

WeavePlan planned_photograph(const Raster& photograph, WeaveSettings settings, const Work& work,
                             const std::string& name) {
    settings.check();
    refuse_if(!settings.is_jacquard() || !settings.own.empty(),
              "A photograph is woven on a jacquard, and without `own`. Give `loom tc2` and `ends`, or reduce it to "
              "cells first.");
    Diagnostics diagnostics = settings.idle_options();
    const auto idle = std::ssize(diagnostics);
    Facts choices;
    Project project =
        jacquard_project(photograph_source(photograph, settings, work, choices, diagnostics), settings, diagnostics);
    project.is_pictured = project.is_photograph = true;
    project.choices = std::move(choices);
    return plan_of(std::move(project), settings, std::move(diagnostics), idle,
                   settings.title.value_or(name.empty() ? "Photograph" : name));
}

Raster pixels_of(const Pattern& pattern) {
    Raster pixels({pattern.size.width, pattern.size.height});
    std::ranges::transform(pattern.grid().cells(), pixels.pixels().begin(),
                           [&](State state) { return pattern.palette[state]; });
    return pixels;
}

WeavePlan planned_weave(Opened opened, WeaveSettings settings, const Work& work) {
    settings.check();
    const std::string name = opened.design.name;
    if (settings.is_jacquard() && settings.photograph.says_anything()) {
        return planned_photograph(pixels_of(opened.design.pattern), settings, work, name);
    }
    Diagnostics diagnostics = settings.idle_options();
    const auto idle = std::ssize(diagnostics);
    if (opened.colour_effect) {
        opened.draft.reset();
    }
    note_if_idle(settings.draft_is && !opened.draft, "`draft-is`", "on what is no draft", diagnostics);
    const bool has_own_title = settings.title || opened.draft;
    auto runners_up =
        settings.chooses_structure() ? choose_structure(opened, settings, diagnostics) : std::vector<RunnerUp>{};
    if (settings.is_jacquard()) {
        choose_for_jacquard(opened, settings, diagnostics);
    }
    settings.picks_an_end = picks_an_end_for(opened, settings, diagnostics);
    Project project = settings.is_jacquard() ? jacquard_project(std::move(opened), settings, diagnostics)
                                             : project_for(std::move(opened), settings, diagnostics);
    const auto title = settings.title.value_or(sheet_title(project, name, has_own_title));
    return plan_of(std::move(project), settings, std::move(diagnostics), idle, title, std::move(runners_up));
}

} // namespace

WeavePlan plan_weave(Opened opened, const WeaveRequest& request, const Work& work) {
    check_parts_of(opened.design.pattern);
    // It is needed again only if fixes are tried.
    return checked_plan(WeaveSettings{request}, work, [&](const WeaveSettings& settings) {
        return planned_weave(work.try_fixes ? Opened(opened) : std::move(opened), settings, work);
    });
}

WeavePlan plan_weave(const Raster& photograph, const WeaveRequest& request, const Work& work) {
    return checked_plan(WeaveSettings{request}, work, [&](const WeaveSettings& settings) {
        return planned_photograph(photograph, settings, work, settings.photograph.name);
    });
}

WeavePlan plan_weave(Design design, const WeaveRequest& request, const Work& work) {
    return plan_weave(Opened{std::move(design)}, request, work);
}

WeaveRequest with_fix(const WeaveRequest& request, const Fix& fix) {
    return changed(WeaveSettings{request}, fix.changes);
}

} // namespace ayaori
