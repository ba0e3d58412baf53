#include "knitting/plan/families.hpp"
#include "knitting/plan/preview.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/plan_views.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

/// How the piece's stitches lie in a picture.
struct StitchWindow {
    /// The stitches and the rows of cells that show, and the pixels of each.
    Size cells;
    Point pitch;
    /// The picture's pixels that come before them.
    Point corner;
    bool mirrored = false;
};

Grid floats_over_limit(const KnitDetail& plan) {
    const Grid& face = plan.piece.stitches;
    Grid floats(face.size());
    for (std::int64_t y = 0; y < face.height(); ++y) {
        for_each_float(face.row(y), plan.piece.yarn_count(), ends_of(plan.piece),
                       [&](State, std::int64_t first, std::int64_t length) {
                           for (auto x = first; length > plan.settings.float_limit() && x < first + length; ++x) {
                               floats[{x % face.width(), y}] = 1;
                           }
                       });
    }
    return floats;
}

void mark_stitches(PlanView& view, const KnitDetail& plan, const StitchWindow& window) {
    const Grid& face = plan.piece.stitches;
    Ruling ruling{even_lines(window.cells.width, window.pitch.x), even_lines(window.cells.height, window.pitch.y)};
    std::ranges::for_each(ruling.columns, [&](double& line) { line += window.corner.x; });
    std::ranges::for_each(ruling.rows, [&](double& line) { line += window.corner.y; });
    const auto mark = [&](const std::string& code, const auto& is_at_fault) {
        view.mark(code, plan.diagnostics, ruling, [&](Offset at) {
            return is_at_fault(Offset{mod(window.mirrored ? -1 - at.x : at.x, face.width()), at.y % face.height()});
        });
    };
    if (has_code(plan.diagnostics, "long-float")) {
        const Grid floats = floats_over_limit(plan);
        mark("long-float", [&](Offset at) { return floats[at] != 0; });
    }
    if (has_code(plan.diagnostics, "structure-rule")) {
        const Grid runs = runs_past_rule(face, rule_of(plan.piece, plan.settings));
        mark("structure-rule", [&](Offset at) { return runs[at] != 0; });
    }
    const auto rows = rows_with_more_colours(face, 2);
    mark("third-colour", [&](Offset at) { return std::ranges::binary_search(rows, face.height() - at.y); });
    mark("broken-join", [&](Offset at) { return at.x == 0 || at.x == face.width() - 1; });
    mark("broken-loop", [&](Offset at) { return at.y == 0 || at.y == face.height() - 1; });
}

PlanView view_through(Raster picture, const KnitDetail& plan, const StitchWindow& window, const ViewRequest& request) {
    PlanView view{std::move(picture)};
    const CellMap cells =
        window.mirrored ? plan.cells.mirrored(static_cast<double>(plan.piece.stitches.width())) : plan.cells;
    const Point step{1 / window.pitch.x, 1 / window.pitch.y};
    view.cells = cells.from({-step.x * window.corner.x, -step.y * window.corner.y}, step);
    if (request.marks) {
        mark_stitches(view, plan, window);
    }
    return view;
}

/// The stitches and rows of the fabric, as far as the knitter has said. A pattern with no size goes on.
Size fabric_within(const KnitDetail& plan, Size open) {
    const KnitSettings& settings = plan.settings;
    const auto rows =
        ceil_div(stitching_of(plan.piece).rows_a_cell() * plan.piece.fabric.height, settings.times_each_row());
    return {settings.stitches_wanted() ? plan.piece.fabric.width : open.width,
            settings.rows_wanted() ? rows : open.height};
}

StitchWindow stitch_window(const KnitDetail& plan, Size shown, PixelSize stitch) {
    const auto times = stitching_of(plan.piece).rows_a_cell();
    return {{shown.width, ceil_div(shown.height, times)},
            {static_cast<double>(stitch.width), static_cast<double>(times * stitch.height)},
            {},
            plan.settings.shows_on_purl_side()};
}

PlanView stitches_from_near(const KnitDetail& plan, const ViewRequest& request) {
    const auto across = static_cast<double>(std::clamp<std::int64_t>(3 * plan.piece.repeat.width, 30, 100));
    const auto side = static_cast<double>(std::min(request.room.width, request.room.height));
    const PixelSize stitch = stitch_of(std::clamp(std::llround(request.zoom * side / across), 3LL, 100LL), plan);
    const Size filling{ceil_div(request.room.width, stitch.width), ceil_div(request.room.height, stitch.height)};
    const Grid& face = plan.piece.stitches;
    const Size own = plan.settings.shaping ? Size{face.width(), face.height() * stitching_of(plan.piece).rows_a_cell()}
                                           : fabric_within(plan, filling);
    const Size shown{std::min(filling.width, own.width), std::min(filling.height, own.height)};
    const PixelSize drawn = stitch_of(std::max<std::int64_t>(3, stitch.width / request.coarse), plan);
    PlanView view = view_through(patterned_face(plan, shown, drawn), plan, stitch_window(plan, shown, drawn), request);
    view.stretch = Point{static_cast<double>(stitch.width) / static_cast<double>(drawn.width),
                         static_cast<double>(stitch.height) / static_cast<double>(drawn.height)};
    return view;
}

PlanView flat_piece(const KnitDetail& plan, const ViewRequest& request) {
    constexpr std::int64_t most_stitches = 1'000'000;
    const Size own = plan.piece.stitches.size();
    Size shown =
        plan.settings.shaping
            ? plan.piece.fabric
            : fabric_within(plan, {own.width * ceil_div(48, own.width),
                                   own.height * ceil_div(56, own.height) * stitching_of(plan.piece).rows_a_cell()});
    shown.height = std::min(shown.height, std::max<std::int64_t>(1, most_stitches / shown.width));
    const PixelSize room = request.coarse_room();
    const double fitting = std::min(static_cast<double>(room.width) / static_cast<double>(shown.width),
                                    static_cast<double>(room.height * 100) /
                                        static_cast<double>(shown.height * stitch_of(100, plan).height));
    const PixelSize stitch = stitch_of(std::clamp<std::int64_t>(std::llround(std::ceil(fitting)), 2, 40), plan);
    StitchWindow window = stitch_window(plan, shown, stitch);
    if (const auto& shaping = plan.settings.shaping) {
        window.cells = own;
        window.corner = {static_cast<double>(shaping->edge_stitches * stitch.width),
                         static_cast<double>((shown.height - shaping->border_rows) * stitch.height) -
                             static_cast<double>(own.height) * window.pitch.y};
    }
    PlanView view = view_through(flat_face(plan, shown, stitch), plan, window, request);
    if (const auto& size = plan.settings.stitch) {
        const double rows = static_cast<double>(shown.height * plan.settings.times_each_row()) /
                            static_cast<double>(stitching_of(plan.piece).rows_a_cell());
        view.millimetres = Point{static_cast<double>(shown.width) * size->x, rows * size->y};
    }
    return view;
}

} // namespace

PlanView view_of(const KnitPlan& plan, const ViewRequest& request) {
    const KnitDetail& detail = *plan.detail;
    const KnitPiece& piece = detail.piece;
    if (request.kind == ViewRequest::Kind::stitches) {
        Raster picture({piece.stitches.width(), piece.stitches.height()});
        std::ranges::transform(piece.stitches.cells(), picture.pixels().begin(),
                               [&](State state) { return piece.yarns[state]; });
        return view_through(std::move(picture), detail, {piece.stitches.size(), {1, 1}}, request);
    }
    if (request.kind == ViewRequest::Kind::near) {
        return stitches_from_near(detail, request);
    }
    if (!stands(detail)) {
        return flat_piece(detail, request);
    }
    const PixelSize room = request.coarse_room();
    const auto width = std::clamp<std::int64_t>(std::min(room.width, room.height * 10 / 9), 20, 1100);
    PlanView view{knit_picture(detail, {width, width * 9 / 10})};
    const Point count = to_point(piece.fabric);
    view.millimetres = Point{count.x * detail.settings.stitch->x, count.y * detail.settings.stitch->y};
    view.round = true;
    return view;
}

} // namespace ayaori
