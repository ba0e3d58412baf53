

#include "weaving/plan/project.hpp"

#include "weaving/plan/shaft_fitting.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

bool has_long_floats(const Drawdown& cloth, std::int64_t limit) {
    return long_floats(cloth, limit).count + long_floats(transposed(cloth), limit).count > 0;
}

bool is_cell_for_crossing(const WeaveSettings& settings) {
    return settings.structure_name() == "direct" && settings.own.empty() && !settings.enlarge && !settings.fit &&
           !settings.mirror && settings.selvedge == 0;
}

/// `draft` with its threads repeated, or cut, to the size asked for, as any pattern is.
Draft resized(Draft draft, const WeaveSettings& settings, Origin origin) {
    const Size own = draft.size();
    const Size size{settings.ends_wanted().value_or(own.width), settings.picks_wanted().value_or(own.height)};
    limits::threads.enforce(std::max(size.width, size.height), "Give fewer with `ends` and `picks`.");
    const Offset first = first_cell(own, size, placing_of(settings.centre));
    const auto warp = std::exchange(draft.warp, {});
    const auto weft = std::exchange(draft.weft, {});
    for (std::int64_t end = 0; end < size.width; ++end) {
        draft.warp.push_back(warp[origin.column_of(mod(first.x + origin.column_of(end, size), own.width), own)]);
    }
    std::int64_t marks = 0;
    for (std::int64_t pick = 0; pick < size.height; ++pick) {
        draft.weft.push_back(weft[origin.row_of(mod(first.y + origin.row_of(pick, size), own.height), own)]);
        limits::draft_marks.enforce(marks += std::ssize(draft.weft.back().on), "Give fewer with `picks`.");
    }
    return draft;
}

Draft woven_part(const Draft& draft) {
    Draft used = used_part(draft);
    if (used.warp.empty() || used.weft.empty()) {
        throw Error(
            "The draft has no threaded end or no treadled pick, so it makes no cloth. Finish it and save it again.");
    }
    return used;
}

Source source_of(Design design, bool generated, const WeaveSettings& settings) {
    Pattern pattern = std::move(design.pattern);
    pattern.size = seamless_size(pattern);
    if (pattern.palette.size() < 2) {
        pattern.palette = default_palette(2);
    }
    apply_palette(settings.palette, pattern);
    pattern.palette.resize(std::max<std::size_t>(2, pattern.palette.size()), pattern.palette.back());
    return {std::make_shared<Pattern>(std::move(pattern)), !generated};
}

/// A draft whose threading cannot stay: its used threads are woven afresh, and keep their yarns and sizes if they can.
Project rethreaded(const Draft& own, Design design, const WeaveSettings& settings, Origin origin, Diagnostics& notes) {
    const Draft used = woven_part(own);
    if (used.size() != own.size()) {
        notes.push_back(as_note("unused-threads", "The draft's unused ends and picks are left out."));
    }
    design.pattern = pattern_of(Repeat(grid_of(weave(used, origin))), design.pattern.palette);
    Project project{piece_on_shafts(source_of(std::move(design), false, settings), settings, notes)};
    Draft draft = draft_for(project.piece.cloth.crossings, origin);
    dye(draft, project.piece.cloth, origin);
    if (is_cell_for_crossing(settings) && !project.piece.turned && !settings.palette) {
        WeaveSettings at_this_size = settings;
        at_this_size.ends = draft.size().width;
        at_this_size.picks = draft.size().height;
        Draft dressed = resized(used, at_this_size, origin);
        for (const auto& [mine, theirs] : {std::pair(&draft.warp, &dressed.warp), {&draft.weft, &dressed.weft}}) {
            for (std::size_t i = 0; i < mine->size(); ++i) {
                (*theirs)[i].on = (*mine)[i].on;
            }
            *mine = *theirs;
        }
        draft.yarns = own.yarns;
    }
    draft.text = own.text;
    draft.notes = own.notes;
    project.draft = retreadled(std::move(draft), own.shed, !own.tie_up);
    notes.push_back(as_note("rethreaded", "The threading and the treadling are worked out afresh."));
    return project;
}

Project from_own_draft(const Draft& own, Design design, const WeaveSettings& settings, Origin origin,
                       Diagnostics& notes) {
    if (!own.left_out.empty()) {
        notes.push_back(
            as_note("private-sections", fmt::format("Only its own program knows {}, so that is not carried over.",
                                                    listed(own.left_out, "and"))));
    }
    if (!is_cell_for_crossing(settings) || settings.rethread || own.shafts > settings.shafts.value_or(own.shafts)) {
        return rethreaded(own, std::move(design), settings, origin, notes);
    }
    Draft draft = resized(own, settings, origin);
    if (settings.repairs() && has_long_floats(weave(woven_part(draft), origin), settings.max_float)) {
        return rethreaded(own, std::move(design), settings, origin, notes);
    }
    Cloth cloth = cloth_of(draft, origin);
    if (settings.palette) {
        const Palette colours = choose_palette(*settings.palette, 2);
        std::ranges::fill(cloth.weft, colours[0]);
        std::ranges::fill(cloth.warp, colours[1]);
        dye(draft, cloth, origin);
    }
    return {{std::move(cloth), {}, own.size()}, std::move(draft)};
}

Project from_pattern(Opened& opened, const WeaveSettings& settings, Origin origin, Diagnostics& notes) {
    // Some treadling aids cannot load a longer text.
    const auto title = opened.design.notation ? abridged(to_string(*opened.design.notation), 32) : "Untitled";
    const bool generated = opened.design.generated;
    Project project{piece_on_shafts(source_of(std::move(opened.design), generated, settings), settings, notes)};
    if (!settings.is_jacquard()) {
        project.draft = draft_for(project.piece.cloth.crossings, origin);
        project.draft->text["Title"] = title;
        dye(*project.draft, project.piece.cloth, origin);
    }
    return project;
}

/// The weaver's own colours, title and sett.
void dress(Project& project, const WeaveSettings& settings) {
    Cloth& cloth = project.piece.cloth;
    const Size size = cloth.crossings.size();
    if (project.draft) {
        Cloth drafted = cloth_of(*project.draft, project.origin);
        cloth.warp = std::move(drafted.warp);
        cloth.weft = std::move(drafted.weft);
    }
    for (std::int64_t end = 0; end < size.width && settings.warp; ++end) {
        cloth.warp[project.origin.column_of(end, size)] = (*settings.warp)[end % std::ssize(*settings.warp)];
    }
    for (std::int64_t pick = 0; pick < size.height && settings.weft; ++pick) {
        cloth.weft[project.origin.row_of(pick, size)] = (*settings.weft)[pick % std::ssize(*settings.weft)];
    }
    if (!project.draft) {
        return;
    }
    Draft& draft = *project.draft;
    if (settings.warp || settings.weft) {
        dye(draft, cloth, project.origin);
    }
    if (settings.title) {
        draft.text["Title"] = *settings.title;
    }
    if (const auto sett = settings.setts()) {
        std::ranges::for_each(draft.warp, [&](Thread& end) { end.spacing = 1 / sett->ends; });
        std::ranges::for_each(draft.weft, [&](Thread& pick) { pick.spacing = 1 / sett->picks; });
    }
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

} // namespace

Project project_for(Opened opened, const WeaveSettings& settings, Diagnostics& notes) {
    const Origin origin = settings.origin;
    Project project = opened.draft && !settings.is_jacquard()
                          ? from_own_draft(*opened.draft, std::move(opened.design), settings, origin, notes)
                          : from_pattern(opened, settings, origin, notes);
    // A jacquard weaves from the bottom row. Which side it starts from is not known, so ends count as the file's
    // columns.
    project.origin = settings.is_jacquard() ? Origin{false, false} : origin;
    project.numbers = numbers_for(project.piece.cloth.crossings.size(), project.origin);
    dress(project, settings);

    if (project.draft) {
        const Draft before = *project.draft;
        project.draft = draft_on_treadles(before, settings, project.tie_up_remark);
        weave_back(project, before);
        // A new liftplan's pick may lift nothing, and is still a pick of the pattern.
        if (const Draft used = opened.draft ? woven_part(before) : before; used.size() != before.size()) {
            project.used = weave(used, origin);
            project.numbers = numbers_for(before, origin);
        }
    }

    return project;
}

} // namespace ayaori
