#include "weaving/plan/jacquard.hpp"

#include "weaving/plan/dressing.hpp"
#include "weaving/plan/framing.hpp"
#include "weaving/plan/own_draft.hpp"
#include "weaving/plan/photograph.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// A whole width keeps its borders at the edges. A repeat is laid from the top left, like any pattern.
Source draft_source(const Draft& own, const WeaveSettings& settings, Diagnostics& notes) {
    Draft draft = woven_part(own);
    if (draft.size() != own.size()) {
        notes.push_back(as_note("unused-threads", "The draft's unused ends and picks are left out."));
    }
    if (Courses courses = courses_of(draft, settings.draft_is); courses.warp.whole) {
        WeaveSettings between = settings;
        between.ends = *settings.ends_wanted() - 2 * settings.selvedge;
        between.mill_template.reset();
        draft = resized(std::move(draft), courses, between);
    }
    auto cloth = std::make_shared<Cloth>(cloth_of(draft, settings.origin));
    Source source = source_of({pattern_of(Repeat(grid_of(cloth->crossings)))}, false, settings);
    source.structure = structure_for("direct", *source.pattern);
    source.yarns = settings.palette ? nullptr : std::move(cloth);
    return source;
}

void note_width(const Project& project, const WeaveSettings& settings, Diagnostics& notes) {
    const Loom& loom = loom_named(settings.loom);
    const auto ends = project.piece.cloth.crossings.ends();
    if (ends % loom.heddles_a_module != 0) {
        notes.push_back(as_note(
            "loom-width",
            fmt::format(
                "A {} has {} heddles a module, and {} is no multiple of that. The file has to be as wide as the loom.",
                loom.label, loom.heddles_a_module, ends)));
    }
    const auto body = ends - 2 * settings.selvedge;
    const auto span = project.piece.span.width;
    const bool fitted = settings.fit || (project.is_photograph && settings.photograph.fits_unasked);
    if (fitted || span == body || (span < body && !project.is_pictured)) {
        return;
    }
    const auto again = settings.selvedge + 1 + (settings.centre ? mod((body - span + 1) / 2 - 1, span) + 1 : span);
    notes.push_back(span > body
                        ? as_note("pattern-cut",
                                  fmt::format("The pattern is {} wide and is cut to {}.", counted(span, "end"), body))
                        : as_note("picture-repeats", fmt::format("The picture is {} wide, and starts again at end {}.",
                                                                 counted(span, "end"), again)));
    notes.back().proposals = {{"Fit it to the loom", {{"fit"}, {"enlarge", nullptr}}}};
    notes.back().proposals.front().changes.resize(settings.enlarge ? 2 : 1);
}

void note_jacquard_edges(const Project& project, const std::vector<Shuttle>& shuttles, const WeaveSettings& settings,
                         Diagnostics& notes) {
    // Trying the fix is a whole job again, which is not worth a large cloth's time.
    constexpr std::int64_t most_tried = 1'000'000;
    if (std::ranges::none_of(shuttles, [](const Shuttle& shuttle) { return shuttle.missed > 0; })) {
        return;
    }
    const Size size = project.piece.cloth.crossings.size();
    notes.push_back({.level = settings.selvedge > 0 ? Level::warning : Level::note,
                     .code = "edge-missed",
                     .text = fmt::format("Whichever side it starts on, {} misses an edge end at some turns.",
                                         shuttles.size() == 1 ? "the shuttle" : "a shuttle"),
                     .advice = settings.selvedge > 0 ? "Raise `max-float`." : "Add `selvedge 4`."});
    if (settings.selvedge == 0 && size.width * size.height <= most_tried) {
        notes.back().proposals = {{"Add selvedges", {{"selvedge", 4}}}};
    }
}

void note_template(const Project& project, const MillTemplate& mill, Diagnostics& notes) {
    notes.push_back(
        as_note("experimental",
                "JC5 is experimental: it has no public specification, and no file of ours has run on a loom. It is not "
                "known whether 1 is raised, whether the first row is woven first, or what the other areas drive. "
                "They repeat the template's rows, so the template's wefts and selvedges are woven, and not those of "
                "this plan. Have the mill check the file, and weave a sample."));
    const auto picks = project.piece.cloth.crossings.picks();
    if (picks % mill.period != 0 && mill.period < picks) {
        notes.push_back(as_note("template-repeat",
                                fmt::format("The template's other areas come round every {}, which does not divide {}. "
                                            "If the file is woven over and over, they break at the join.",
                                            counted(mill.period, "pick"), with_commas(picks))));
    }
}

} // namespace

void choose_for_jacquard(const Opened& opened, WeaveSettings& settings, Diagnostics& notes) {
    if ((opened.lifts || opened.draft) && !settings.structure && !settings.treadling && settings.own.empty() &&
        !settings.enlarge && !settings.fit) {
        settings.structure = "direct";
    }
    if (opened.pictured) {
        follow_warp(opened.design.pattern, settings, notes);
    }
}

Project jacquard_project(const Source& source, const WeaveSettings& settings, Diagnostics& notes) {
    // A jacquard weaves from the bottom row. Which side it starts from is not known, so ends count as the file's
    // columns.
    Project project{.piece = piece_for(source, settings), .origin = {false, false}};
    project.numbers = numbers_for(project.piece.cloth.crossings.size(), project.origin);
    dress(project, settings);
    name_yarns(project, settings, notes);
    return project;
}

Project jacquard_project(Opened opened, const WeaveSettings& settings, Diagnostics& notes) {
    const bool generated = opened.design.generated;
    const Source source = opened.draft && keeps_crossings(settings)
                              ? draft_source(*opened.draft, settings, notes)
                              : source_of(std::move(opened.design), generated, settings);
    Project project = jacquard_project(source, settings, notes);
    project.is_pictured = opened.pictured;
    return project;
}

void note_jacquard(const Project& project, const std::vector<Shuttle>& shuttles, const WeaveSettings& settings,
                   Diagnostics& notes) {
    note_width(project, settings, notes);
    if (const auto& layers = project.piece.layers; layers && layers->breaks > 0) {
        notes.push_back(as_warning("layer-broken",
                                   fmt::format("The repair has flipped {}, so the layers are not two plain weaves.",
                                               counted(layers->breaks, "crossing")),
                                   {{"Allow floats of 3", {{"max-float", 3}}},
                                    {"Leave the floats", {{"keep-floats"}, {"fix-floats", nullptr}}}},
                                   "Give multiples of 4 for `ends` and `picks`."));
    }
    if (settings.mill_template) {
        note_template(project, *settings.mill_template, notes);
    } else {
        note_jacquard_edges(project, shuttles, settings, notes);
    }
}

void space_picks(Cloth& cloth, const WeaveSettings& settings) {
    if (!settings.weft_sett) {
        return;
    }
    const Point extent = extent_of(cloth);
    const double stretch = *settings.sett / *settings.weft_sett * static_cast<double>(cloth.weft.size()) / extent.y;
    const auto known = [](std::vector<ThreadSize>& sizes, std::size_t count, double room) {
        sizes.resize(count);
        for (auto& [spacing, thickness] : sizes) {
            spacing = spacing > 0 ? spacing : thickness > 0 ? thickness : room;
        }
    };
    known(cloth.warp_sizes, cloth.warp.size(),
          cloth.weft_sizes.empty() || cloth.weft_sizes.front().spacing == 0 ? 1 : cloth.weft_sizes.front().spacing);
    known(cloth.weft_sizes, cloth.weft.size(), cloth.warp_sizes.front().spacing);
    for (ThreadSize& pick : cloth.weft_sizes) {
        pick = {stretch * pick.spacing, stretch * pick.thickness};
    }
}

} // namespace ayaori
