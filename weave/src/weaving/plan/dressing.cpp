#include "weaving/plan/dressing.hpp"

#include "weaving/plan/own_draft.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// 0 unless all are known.
double mean_room(const std::vector<Thread>& threads) {
    double sum = 0;
    for (const Thread& thread : threads) {
        sum += thread.room();
    }
    return std::ranges::min(threads, {}, &Thread::room).room() > 0 ? sum / static_cast<double>(threads.size()) : 0;
}

/// Threads keep their sizes beside each other, and come to `sett` on average.
void space_out(std::vector<Thread>& threads, double sett) {
    const double mean = mean_room(threads);
    for (Thread& thread : threads) {
        thread.spacing = mean > 0 ? thread.spacing / mean / sett : 1 / sett;
        thread.spacing_zoom = mean > 0 ? thread.spacing_zoom : 1;
    }
}

/// A structure's yarns are as thick as its ends are close. A weaver's own are what they are.
void set_sett(Project& project, Sett sett) {
    Draft& draft = *project.draft;
    const double before = mean_room(draft.warp);
    for (auto* threads : {&draft.warp, &draft.weft}) {
        for (Thread& thread : *threads) {
            thread.thickness /= before > 0 && !project.is_own ? before * sett.ends : 1;
        }
    }
    space_out(draft.warp, sett.ends);
    space_out(draft.weft, sett.picks);
}

} // namespace

double picks_an_end_for(const Opened& opened, const WeaveSettings& settings, Diagnostics& notes) {
    if (opened.draft && (settings.is_jacquard() ? keeps_crossings(settings) : is_cell_for_crossing(settings))) {
        const double end = mean_room(opened.draft->warp);
        const double pick = mean_room(opened.draft->weft);
        const double own = end > 0 && pick > 0 ? std::clamp(end / pick, 0.05, 20.0) : 1;
        if (settings.sett && !settings.weft_sett && std::abs(own - 1) < 0.01 && uses_tabby(*opened.draft)) {
            notes.push_back(as_note("uses-tabby", "Every second pick is tabby, so there are taken to be two picks to "
                                                  "an end. `weft-sett` says otherwise."));
            return 2;
        }
        return own;
    }
    const auto name = settings.structure_name();
    const auto kind = structure_named(name).kind;
    const bool by_structure = kind == StructureKind::blocks || kind == StructureKind::many_wefts;
    return by_structure ? structure_for(name, opened.design.pattern, settings.structure_options()).picks_an_end() : 1;
}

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
        set_sett(project, *sett);
    }
}

void name_yarns(Project& project, const WeaveSettings& settings, Diagnostics& notes) {
    const Cloth& cloth = project.piece.cloth;
    for (const NamedYarn& yarn : settings.yarns) {
        note_if_idle(std::ranges::count(cloth.warp, yarn.colour) + std::ranges::count(cloth.weft, yarn.colour) == 0,
                     fmt::format("The yarn {}", in_quotes(yarn.name)),
                     fmt::format("where no thread is {}", to_hex(yarn.colour)), notes);
        for (int i = 0; project.draft && i < std::ssize(project.draft->yarns); ++i) {
            if (project.draft->yarns[i] == yarn.colour) {
                project.draft->yarn_names[i] = yarn.name;
            }
        }
    }
}

void add_tabby(Project& project, const WeaveSettings& settings, Diagnostics& notes) {
    Draft& draft = *project.draft;
    const bool whole_piece = settings.finished || settings.frames() || settings.floating_selvedge;
    if (!settings.tabby && !whole_piece && (project.is_own || !settings.treadles)) {
        return;
    }
    const bool allowed = allows_tabby(project, settings);
    const auto has_room = [&](const Draft& tied) {
        return tied.treadles() <= settings.treadles.value_or(tied.treadles());
    };
    const auto with_tabby = [&](bool one_foot) {
        Draft tied = draft;
        if (allowed) {
            tie_up_tabby(tied, one_foot);
        }
        return tied;
    };
    // A skeleton saves treadles at any cost, but spare ones are best spent on the sheds that come most often.
    const bool is_skeleton = !project.tie_up_remark.empty();
    const bool often =
        is_skeleton && (settings.structure_name() != "direct" || project.hem.is_tabby || uses_tabby(draft));
    Draft tied = with_tabby(settings.tabby || often);
    if (often && !settings.tabby && !has_room(tied)) {
        tied = with_tabby(false);
    }
    const bool no_room = !has_room(tied);
    if (!no_room) {
        if (const auto added = tied.treadles() - draft.treadles(); is_skeleton && added > 0) {
            project.tie_up_remark += fmt::format("; and {} for tabby", counted(added, "more treadle"));
        }
        draft = std::move(tied);
    }
    note_if_idle(settings.tabby && (no_room || !draft.tie_up || !allowed), "`tabby`",
                 no_room         ? "with so few treadles"
                 : !draft.tie_up ? "on a liftplan"
                                 : "on a threading that gives no plain weave",
                 notes);
}

} // namespace ayaori
