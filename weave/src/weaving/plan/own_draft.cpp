#include "weaving/plan/own_draft.hpp"

#include "weaving/plan/framing.hpp"
#include "weaving/plan/shaft_fitting.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

bool has_long_floats(const Drawdown& cloth, std::int64_t limit, Joins joins) {
    return long_floats(cloth, limit, joins.across).count + long_floats(transposed(cloth), limit, joins.down).count > 0;
}

/// A draft whose threading cannot stay: its used threads are woven afresh, and keep their yarns and sizes if they can.
Project rethreaded(const Draft& own, Design design, const WeaveSettings& settings, Origin origin, Diagnostics& notes) {
    const Draft used = woven_part(own);
    if (used.size() != own.size()) {
        notes.push_back(as_note("unused-threads", "The draft's unused ends and picks are left out."));
    }
    design.pattern = pattern_of(Repeat(grid_of(weave(used, origin))), design.pattern.palette);
    Project project{piece_on_shafts(source_of(std::move(design), false, settings), settings, notes)};
    Draft draft = draft_for(project.piece.cloth, origin);
    if (is_cell_for_crossing(settings) && !project.piece.turned && !settings.palette) {
        // The cloth was repeated from its top left, and its yarns follow it.
        const Size size = draft.size();
        const Offset first = first_cell(used.size(), size, placing_of(settings.centre));
        const auto dress = [](Thread& mine, Thread theirs) {
            theirs.on = std::move(mine.on);
            mine = std::move(theirs);
        };
        for (std::int64_t end = 0; end < size.width; ++end) {
            dress(draft.warp[end], used.warp[origin.column_of(
                                       mod(first.x + origin.column_of(end, size), used.size().width), used.size())]);
        }
        for (std::int64_t pick = 0; pick < size.height; ++pick) {
            dress(draft.weft[pick],
                  used.weft[origin.row_of(mod(first.y + origin.row_of(pick, size), used.size().height), used.size())]);
        }
        draft.yarns = own.yarns;
        draft.yarn_names = own.yarn_names;
    }
    draft.text = own.text;
    draft.notes = own.notes;
    project.draft = retreadled(std::move(draft), own.shed, !own.tie_up);
    notes.push_back(as_note("rethreaded", "The threading and the treadling are worked out afresh."));
    return project;
}

/// Says what was taken for the repeat, where that is not the whole draft.
void note_course(const Course& course, const Draft& own, Diagnostics& notes) {
    const auto first = course.floating + course.lead + 1;
    const auto over = std::ssize(own.warp) % course.period;
    Diagnostic note =
        as_note("draft-repeat", fmt::format("The draft is taken for a whole width, with ends {} to {} as its repeat.{}",
                                            first, first + course.period - 1,
                                            course.lead > 0 ? " Its borders stay at the edges."
                                            : first > 1     ? " Its floating selvedges stay at the edges."
                                            : over == 1     ? " Its last end only balances it."
                                                            : ""));
    note.proposals = {{"Repeat all of it", {{"draft-is", "repeat"}}}};
    notes.push_back(std::move(note));
}

} // namespace

bool keeps_crossings(const WeaveSettings& settings) {
    return settings.structure_name() == "direct" && settings.own.empty() && !settings.enlarge && !settings.fit;
}

bool is_cell_for_crossing(const WeaveSettings& settings) {
    return keeps_crossings(settings) && !settings.mirror && settings.selvedge == 0;
}

Draft woven_part(const Draft& draft) {
    Draft used = used_part(draft);
    if (used.warp.empty() || used.weft.empty()) {
        throw Error(
            "The draft has no threaded end or no treadled pick, so it makes no cloth. Finish it and save it again.");
    }
    return used;
}

Project from_own_draft(const Draft& own, Design design, const WeaveSettings& settings, Origin origin,
                       Diagnostics& notes) {
    if (!own.left_out.empty()) {
        notes.push_back(
            as_note("private-sections", fmt::format("Only its own program knows {}, so that is not carried over.",
                                                    listed(own.left_out, "and"))));
    }
    const Courses courses = courses_of(own, settings.draft_is);
    const Joins joins{!courses.warp.whole && settings.ends_wanted().value_or(0) % own.size().width == 0,
                      !courses.weft.whole || (settings.picks_of_length() && courses.weft.lead == 0)};
    const Draft source = settings.frames() ? repeat_in(own, courses) : own;
    const auto afresh = [&] {
        Project project = rethreaded(source, std::move(design), within_edges(settings, false), origin, notes);
        project.joins = joins;
        return project;
    };
    if (!is_cell_for_crossing(settings) || settings.rethread || own.shafts > settings.shafts.value_or(own.shafts)) {
        return afresh();
    }
    const bool floating = courses.warp.floating > 0;
    Draft draft = resized(source, settings.frames() ? courses_of(source, DraftIs::repeat) : courses,
                          within_edges(settings, floating));
    if (settings.repairs() && has_long_floats(weave(woven_part(draft), origin), settings.max_float, joins)) {
        return afresh();
    }
    if (courses.warp.whole && !settings.draft_is &&
        (settings.frames() || settings.ends_wanted().value_or(own.size().width) != own.size().width)) {
        note_course(courses.warp, own, notes);
    }
    if (settings.shed.value_or(draft.shed) != draft.shed) {
        // With the other shed, an untied treadle would move every shaft.
        for (Thread& pick : draft.weft) {
            pick.on = is_unused(pick, draft) ? Numbers{} : pick.on;
        }
    }
    const bool one_piece = !settings.frames() && !settings.picks && courses.weft.lead > 0;
    if (courses.warp.lead == 0 && !settings.frames() &&
        period_of<int>(kinds_of(own.warp, Alike::in_shafts)) > draft.size().width &&
        courses.warp.period > draft.size().width) {
        notes.push_back(as_note("pattern-cut", fmt::format("The draft's repeat of {} is cut to {}.",
                                                           counted(courses.warp.period, "end"), draft.size().width)));
    }
    Cloth cloth = cloth_of(draft, origin);
    if (settings.palette) {
        const Palette colours = choose_palette(*settings.palette, 2);
        std::ranges::fill(cloth.weft, colours[0]);
        std::ranges::fill(cloth.warp, colours[1]);
        dye(draft, cloth, origin);
    }
    return {.piece = {std::move(cloth), own.size()},
            .draft = std::move(draft),
            .joins = joins,
            .is_one_piece = one_piece,
            .is_own = true,
            .was_whole = courses.warp.whole};
}

} // namespace ayaori
