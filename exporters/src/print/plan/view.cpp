#include "print/plan/print_detail.hpp"
#include "print/plan/sheets.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/plan_views.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

/// The part of the printed plane that is shown.
Area area_for(const PrintDetail& plan, const ViewRequest& request) {
    const Panels& panels = plan.panels;
    const double pixels_each = 1 / plan.scale.millimetres(1);
    const bool bounded = panels.kind == Panels::Kind::wall || panels.kind == Panels::Kind::drop;
    const auto in_pixels = [&](Point millimetres) {
        return PixelSize{std::max(1LL, std::llround(pixels_each * millimetres.x)),
                         std::max(1LL, std::llround(pixels_each * millimetres.y))};
    };
    if (request.kind == ViewRequest::Kind::whole) {
        constexpr Point usual_wall{3600, 2500};
        return bounded ? panels.finished : Area{{}, in_pixels(usual_wall)};
    }
    const Point repeat = plan.scale.millimetres(plan.scale.tile);
    const double side = std::max(200.0, 1.3 * std::min(repeat.x, repeat.y)) / request.zoom;
    const double each = side / static_cast<double>(std::min(request.room.width, request.room.height));
    const PixelSize size =
        in_pixels(each * Point{static_cast<double>(request.room.width), static_cast<double>(request.room.height)});
    return {panels.finished.top_left, bounded ? PixelSize{std::min(size.width, panels.finished.size.width),
                                                          std::min(size.height, panels.finished.size.height)}
                                              : size};
}

void mark_joins(PlanView& view, const PrintPlan& plan, PixelSize tile, Offset start) {
    const Ruling pixels{even_lines(view.picture.width(), 1), even_lines(view.picture.height(), 1)};
    const EdgeJoins joins = plan.detail->joins;
    view.mark("seam", plan.diagnostics, pixels, [&](Offset at) {
        return (!joins.across && mod(start.x + at.x + 1, tile.width) < 2) ||
               (!joins.down && mod(start.y + at.y + 1, tile.height) < 2);
    });
    if (const auto roll = plan.detail->settings.stated_roll()) {
        const Scale& scale = plan.detail->scale;
        const auto width = std::max(1LL, std::llround(scale.exact_pixels(*roll) * static_cast<double>(tile.width) /
                                                      static_cast<double>(scale.tile.width)));
        view.mark("no-match", plan.diagnostics, pixels, [&](Offset at) { return (at.x + 1) % width < 2; });
    }
}

} // namespace

PlanView view_of(const PrintPlan& plan, const ViewRequest& request) {
    const PrintDetail& detail = *plan.detail;
    const Artwork& artwork = detail.colourways.front().artwork;
    const Area area = area_for(detail, request);
    const auto share = [](std::int64_t part, std::int64_t whole) {
        return static_cast<double>(part) / static_cast<double>(whole);
    };
    const auto scaled = [](double scale, std::int64_t pixels) {
        return std::max<std::int64_t>(1, std::llround(scale * static_cast<double>(pixels)));
    };
    const PixelSize room = request.coarse_room();
    const double fitting = std::min(share(room.width, area.size.width), share(room.height, area.size.height));
    const PixelSize tile{scaled(fitting, detail.scale.tile.width), scaled(fitting, detail.scale.tile.height)};
    // A tile is whole pixels, so the picture follows what that rounding took.
    const Point each{std::min(2 * fitting, share(tile.width, detail.scale.tile.width)),
                     std::min(2 * fitting, share(tile.height, detail.scale.tile.height))};
    const Offset start{std::llround(each.x * static_cast<double>(area.top_left.x)),
                       std::llround(each.y * static_cast<double>(area.top_left.y))};
    PlanView view{part_of(artwork.as_seen(tile, detail.scale, detail.press()), start,
                          {scaled(each.x, area.size.width), scaled(each.y, area.size.height)})};
    view.millimetres = detail.scale.millimetres(area.size);
    for (const Area& panel : std::span(detail.panels.printed).subspan(1)) {
        view.joins.push_back(share(panel.top_left.x - area.top_left.x, area.size.width));
    }
    if (artwork.layout().kind == Layout::Kind::straight) {
        const Size cells = artwork.subject().cells;
        view.cells = CellMap{}
                         .from({}, {share(cells.width, tile.width), share(cells.height, tile.height)})
                         .from(to_point(start));
    }
    if (request.marks) {
        mark_joins(view, plan, tile, start);
    }
    return view;
}

} // namespace ayaori
