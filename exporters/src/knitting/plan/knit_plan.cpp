#include "knitting/plan/families.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/weave/detail/knitting/plan/garment.hpp>

#include <utility>

namespace ayaori {
namespace {

FamilyPlanner planner_for(const KnitMachine& machine) {
    switch (machine.family) {
    case KnitFamily::knitout:
        return flat_bed_planner(flat_bed_named(machine.name));
    case KnitFamily::brother:
        return brother_planner();
    case KnitFamily::ayab:
        return ayab_planner();
    case KnitFamily::card:
        return card_planner();
    case KnitFamily::hand:
        break;
    }
    return hand_planner();
}

std::vector<FileWriter<KnitDetail>> knit_writers(const KnitMachine& machine) {
    auto writers = planner_for(machine).writers;
    writers.push_back({{Role::preview, pixel_formats(), "Picture of the fabric (PNG)"}, knit_face});
    return writers;
}

/// The pattern, and a garment's borders and crown.
KnitPiece garment_piece(const Design& design, KnitSettings& settings, KnitReport& report) {
    KnitPiece piece = knit_piece({shape_garment(design.pattern, settings, report)}, settings, report);
    const Shaping& shaping = *settings.shaping;
    piece.fabric = {piece.stitches.width() + 2 * shaping.edge_stitches,
                    shaping.body_rows + shaping.border_rows +
                        (shaping.crown.empty() ? shaping.border_rows : std::ssize(shaping.crown))};
    return piece;
}

KnitPlan planned_knit(const Design& design, KnitSettings settings) {
    settings.check();
    settings.name = design.name;
    KnitReport report;
    KnitPiece piece = settings.piece ? garment_piece(design, settings, report) : knit_piece(design, settings, report);
    if (settings.family() == KnitFamily::brother) {
        fit_to_disk(piece, settings, report);
    }
    const Facts fitting = std::exchange(report.facts, {});
    report.facts.add("Machine", settings.machine_name());
    for (const auto& [subject, finding] : fitting.rows()) {
        report.facts.add(subject, finding);
    }
    tell_piece(piece, settings, report.facts);
    judge_structure(piece, settings, report);
    MachineSetup setup = planner_for(settings.row()).plan(piece, settings, report);
    if (settings.strict) {
        refuse_warnings(report.diagnostics);
    }
    KnitPlan plan{settings.row().name, std::move(report.facts), report.diagnostics};
    plan.yarn_stitches = stitches_by_yarn(piece, settings);
    if (const auto* program = std::get_if<BedProgram>(&setup); program != nullptr && program->kcode) {
        plan.time = program->kcode->time;
    } else if (const auto* hand = std::get_if<HandSetup>(&setup)) {
        plan.cast_on = hand->pattern.cast_on;
        plan.metres = hand->metres;
        for (std::size_t i = 0; i < hand->pattern.sections.size(); ++i) {
            plan.sections.push_back({hand->pattern.sections[i].title, hand->pattern.sections[i].length,
                                     hand->directions.parts[i].stitches});
        }
    }
    plan.detail = std::make_shared<const KnitDetail>(KnitDetail{std::move(settings), std::move(piece), std::move(setup),
                                                                std::move(report.diagnostics), report.cells});
    return plan;
}

} // namespace

const KnitPiece& KnitPlan::piece() const {
    return detail->piece;
}

KnitPlan plan_knit(const Design& design, const KnitRequest& request, const Work& work) {
    check_parts_of(design.pattern);
    return checked_plan(KnitSettings{request}, work,
                        [&](const KnitSettings& settings) { return planned_knit(design, settings); });
}

OutputFiles files_of(const KnitPlan& plan, const FileRequest& request) {
    return files_by(knit_writers(plan.detail->settings.row()), *plan.detail, request);
}

std::vector<FileFormat> formats_of(const KnitMachine& machine) {
    return formats_in(knit_writers(machine));
}

} // namespace ayaori
