#include "knitting/plan/families.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <cmath>

namespace ayaori {
namespace {

FamilyPlanner planner_for(KnitFamily family) {
    switch (family) {
    case KnitFamily::knitout:
        return flat_bed_planner();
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

/// The knit face as it will come, which a domestic machine mirrors.
OutputFiles knit_face(const KnitDetail& plan, const FileRequest& request) {
    const KnitSettings& settings = plan.settings;
    const KnitPiece& piece = plan.piece;
    refuse_if(request.scale && (*request.scale < 2 || *request.scale > 100),
              "A stitch is drawn 2 to 100 pixels wide. Give `scale` one of those.");
    constexpr double longest_side = 4000;
    const Size own = piece.stitches.size();
    const Point shape = settings.stitch.value_or(Point{1, usual_stitch_height});
    const double height = shape.y / shape.x * static_cast<double>(settings.times_each_row());
    // One repeat alone shows little, so a piece with no size of its own is repeated.
    const bool alone = settings.stitches_wanted() && settings.card() == nullptr;
    Size shown = own;
    shown.width *= alone ? 1 : std::max<std::int64_t>(1, 60 / own.width + (own.width < 60 ? 1 : 0));
    shown.height = settings.rows_wanted()
                       ? ceil_div(piece.fabric.height, settings.times_each_row())
                       : std::max<std::int64_t>(own.height, std::llround(to_point(shown).x * 0.7 / height));
    const auto across = request.scale.value_or(std::clamp<std::int64_t>(1400 / shown.width, 5, 24));
    const PixelSize stitch{across, std::max<std::int64_t>(1, std::llround(static_cast<double>(across) * height))};
    const auto most = static_cast<std::int64_t>(request.scale ? 2 * longest_side : longest_side);
    shown = {std::min(shown.width, most / stitch.width), std::min(shown.height, most / stitch.height)};

    const bool cut = shown.width < own.width || shown.height < own.height;
    return {
        raster_file(cut ? "the top left of the knit face" : "the knit face", request.format, [&plan, shown, stitch] {
            Grid face = plan.piece.stitches;
            const bool mirrored = plan.settings.shows_on_purl_side();
            for (std::int64_t y = 0; mirrored && y < face.height(); ++y) {
                std::ranges::reverse(face.row(y));
            }
            return stitch_preview(Repeat(std::move(face)), plan.piece.yarns, shown, stitch);
        })};
}

std::vector<FileWriter<KnitDetail>> knit_writers(KnitFamily family) {
    auto writers = planner_for(family).writers;
    writers.push_back({{Role::preview, pixel_formats(), "Picture of the fabric (PNG)"}, knit_face});
    return writers;
}

KnitPlan planned_knit(const Design& design, const KnitSettings& settings) {
    settings.check();
    KnitReport report;
    report.facts.add("Machine", settings.machine_name());
    KnitPiece piece = knit_piece(design, settings, report);
    tell_piece(piece, settings, report.facts);
    judge_strands(piece, settings, report);
    MachineSetup setup = planner_for(settings.family()).plan(piece, settings, report);
    if (settings.strict) {
        refuse_warnings(report.diagnostics);
    }
    return {settings.row().name, std::move(report.facts), std::move(report.diagnostics),
            std::make_shared<const KnitDetail>(KnitDetail{settings, std::move(piece), std::move(setup)})};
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
    return files_by(knit_writers(plan.detail->settings.family()), *plan.detail, request);
}

std::vector<FileFormat> formats_of(const KnitMachine& machine) {
    return formats_in(knit_writers(machine.family));
}

} // namespace ayaori
