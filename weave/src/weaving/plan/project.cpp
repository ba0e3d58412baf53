#include "weaving/plan/project.hpp"

#include "weaving/numbering.hpp"
#include "weaving/plan/dressing.hpp"
#include "weaving/plan/framing.hpp"
#include "weaving/plan/own_draft.hpp"
#include "weaving/plan/shaft_fitting.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <numeric>
#include <utility>

namespace ayaori {
namespace {

Project from_pattern(Opened& opened, const WeaveSettings& settings, Origin origin, Diagnostics& notes) {
    // Some treadling aids cannot load a longer text.
    const auto title = opened.design.notation ? abridged(to_string(*opened.design.notation), 32) : "Untitled";
    const bool generated = opened.design.generated;
    Project project{piece_on_shafts(source_of(std::move(opened.design), generated, settings),
                                    within_edges(settings, false), notes)};
    project.draft = draft_for(project.piece.cloth, origin);
    project.draft->text["Title"] = title;
    if (auto ends = project.piece.ground_ends; !ends.empty()) {
        std::ranges::transform(ends, ends.begin(),
                               [&](std::int64_t x) { return origin.column_of(x, project.draft->size()); });
        put_shafts_first(*project.draft, ends);
        put_tabby_first(*project.draft);
    }
    const auto repeat = std::lcm(project.piece.span.width, project.piece.weave_repeat.width);
    project.joins.across = settings.selvedge == 0 && project.piece.cloth.crossings.ends() % repeat == 0;
    return project;
}

/// A thread that was unused before the treadles changed may lie either way now, and is not compared.
void weave_back(Project& project, const Draft& before) {
    const Drawdown now = weave(*project.draft, project.origin);
    const Size size = now.size();
    Drawdown& wanted = project.piece.cloth.crossings;
    for (std::int64_t pick = now == wanted ? size.height : 0; pick < size.height; ++pick) {
        for (std::int64_t end = 0; end < size.width; ++end) {
            const Offset crossing{project.origin.column_of(end, size), project.origin.row_of(pick, size)};
            if (now[crossing] != wanted[crossing] && !before.warp[end].on.empty() && !before.weft[pick].on.empty()) {
                throw Error(
                    "The draft did not weave back to the pattern, so it was not saved. This is a fault in Ayaori.");
            }
        }
    }
    wanted = now;
}

/// A pattern's pick may lift nothing and is still a pick, so only a weaver's own draft has unused ones.
void leave_out_unused(Project& project, Draft draft) {
    const Size all = draft.size();
    project.numbers = numbers_for(draft, project.origin);
    if (project.is_own) {
        draft = woven_part(draft);
    } else {
        project.numbers.picks = numbers_for(all, project.origin).picks;
        std::erase_if(draft.warp, [](const Thread& end) { return end.on.empty(); });
    }
    if (draft.size() != all) {
        project.used = weave(draft, project.origin);
    }
}

} // namespace

Source source_of(Design design, bool generated, const WeaveSettings& settings) {
    apply_palette(settings.palette, design);
    Pattern pattern = std::move(design.pattern);
    pattern.size = seamless_size(pattern);
    if (pattern.palette.size() < 2 && !settings.palette) {
        pattern.palette = default_palette(2);
    }
    pattern.palette.resize(std::max<std::size_t>(2, pattern.palette.size()), pattern.palette.back());
    return {std::make_shared<Pattern>(std::move(pattern)), !generated};
}

Project project_for(Opened opened, const WeaveSettings& settings, Diagnostics& notes) {
    const Origin origin = settings.origin;
    Project project = opened.draft ? from_own_draft(*opened.draft, std::move(opened.design), settings, origin, notes)
                                   : from_pattern(opened, settings, origin, notes);
    project.origin = origin;
    dress(project, settings);
    name_yarns(project, settings, notes);
    // The pattern is compared now, and what is made of it after the treadles are tied.
    weave_back(project, *project.draft);
    if (const Draft used = used_part(*project.draft); !used.warp.empty() && !used.weft.empty()) {
        const auto layers = layers_of(weave(used, origin));
        project.is_layered = layers.size() > 1 && std::ranges::none_of(layers, &Layer::is_loose);
    }
    const bool floating =
        settings.floating_selvedge || (project.is_own && settings.frames() && has_floating_selvedges(*opened.draft));
    if (settings.frames()) {
        WeaveSettings with_edges = settings;
        with_edges.floating_selvedge = floating;
        frame(project, with_edges, notes);
    }
    if (floating) {
        add_floating_selvedges(*project.draft);
        ++project.lead.x;
        project.joins.across = false;
    }
    const Draft before = *project.draft;
    if (auto& cells = project.piece.cells) {
        // Ends and picks count from the origin, and crossings from the top left.
        const Size laid = project.piece.cloth.crossings.size();
        cells = cells->from(to_point(Offset{origin.column_of(0, laid) - origin.column_of(project.lead.x, before.size()),
                                            origin.row_of(0, laid) - origin.row_of(project.lead.y, before.size())}));
    }
    project.piece.cloth = cloth_of(before, origin);
    project.draft = draft_on_treadles(before, settings, project.tie_up_remark);
    add_tabby(project, settings, notes);
    weave_back(project, before);
    leave_out_unused(project, before);

    return project;
}

} // namespace ayaori
