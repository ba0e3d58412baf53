#include "weaving/cloth_pictures.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <cmath>
#include <limits>

#include <fmt/format.h>

namespace ayaori {
namespace {

const Palette& float_colours() {
    static const Palette colours{{250, 248, 243}, {120, 116, 112}, {246, 178, 160}, {206, 52, 30},
                                 {168, 206, 240}, {24, 100, 180},  {216, 186, 228}, {112, 44, 140}};
    return colours;
}

/// States for float_colours(), in pairs of weft up and warp up: bound, in a long warp float, in a long weft float,
/// and in both.
class FloatMap {
public:
    FloatMap(const Drawdown& cloth, const FloatRule& rule)
        : cloth_(cloth), warp_(transposed(marked_floats(transposed(cloth), rule.most_along(true), rule.joins.down))),
          weft_(marked_floats(cloth, rule.max_float, rule.joins.across)) {}

    void read_row(std::int64_t y, std::span<State> row) const {
        for (std::int64_t x = 0; x < cloth_.ends(); ++x) {
            const int floats = (warp_[{x, y}] ? 1 : 0) + (weft_[{x, y}] ? 2 : 0);
            row[x] = static_cast<State>(2 * floats + (cloth_[{x, y}] ? 1 : 0));
        }
    }

private:
    const Drawdown& cloth_;
    Drawdown warp_;
    Drawdown weft_;
};

Drawing labelled(Grid map, const ThreadNumbers& numbers, std::int64_t limit) {
    constexpr Point corner{72, 124};
    const Point cells = to_point(map.size());
    const double cell = std::clamp(std::floor(1100 / std::max(cells.x, cells.y)), 1.0, 16.0);
    Drawing drawing{{std::max(640.0, corner.x + cell * cells.x + 36), corner.y + cell * cells.y + 36}, ink::paper};
    drawing.add(Label{
        {36, 52}, fmt::format("Floats over {}", counted(limit, "thread")), 22, ink::text, Align::left, Face::bold});
    double left = 36;
    for (const auto& [state, meaning] :
         {std::pair(2, "along an end"), {4, "along a pick"}, {6, "both"}, {0, "bound; dark is warp up"}}) {
        drawing.add(Swatch{{left, 68}, 13, Grid({2, 1}, {0, 1}), {float_colours()[state], float_colours()[state + 1]}});
        drawing.add(Label{{left + 32, 79}, meaning, 13, ink::faint});
        left += state == 6 ? 84 : 136;
    }
    const auto step = static_cast<std::int64_t>(cell >= 12 ? 4 : cell >= 5 ? 10 : cell >= 2 ? 25 : 50);
    for (std::size_t x = 0; x < numbers.ends.size(); ++x) {
        if (const auto number = numbers.ends[x]; number == 1 || number % step == 0) {
            drawing.add(Label{corner + Point{cell * (static_cast<double>(x) + 0.5), -6}, std::to_string(number), 10,
                              ink::faint, Align::centre});
        }
    }
    for (std::size_t y = 0; y < numbers.picks.size(); ++y) {
        if (const auto number = numbers.picks[y]; number == 1 || number % step == 0) {
            drawing.add(Label{corner + Point{-6, cell * (static_cast<double>(y) + 0.5) + 3.5}, std::to_string(number),
                              10, ink::faint, Align::right});
        }
    }
    drawing.add(Swatch{corner, cell, std::move(map), float_colours()});
    drawing.add(Shape{.paths = {rectangle(corner, cell * cells)}, .pen = Pen{ink::faint, 1}});
    return drawing;
}

/// A piece is shown whole, unless it is a long run of one repeat. `shown` is the width, and the draft's own length.
double length_shown(Point shown, double own) {
    return own <= 2 * shown.x ? own : std::min(own, std::max(shown.y, shown.x * 2 / 3));
}

/// `paint` is given the cloth as it lies on the loom.
OutputFile picture_in_yarn(std::string content, const WeavePlan& plan, const std::string& format,
                           std::function<Raster(const Cloth&)> paint) {
    return {std::move(content),
            [&plan, paint = std::move(paint), encoder = image_format_for(format)](std::ostream& out, const Progress&) {
                const Raster picture = plan.draft ? paint(cloth_to_show(*plan.draft, plan.origin)) : paint(plan.cloth);
                Bitmap bitmap = bitmap_of(picture);
                bitmap.grainy = true;
                encoder->write(bitmap, out);
            }};
}

} // namespace

Point own_extent(const WeavePlan& plan) {
    constexpr double endless = std::numeric_limits<double>::infinity();
    const WeaveSettings& settings = plan.detail->settings;
    const Joins joins = plan.detail->rule.joins;
    const Point extent = extent_of(plan.cloth);
    const auto picks = plan.cloth.crossings.picks();
    const bool sized = settings.size_on_loom().has_value();
    const bool stops =
        !joins.down || (settings.picks && picks % std::max<std::int64_t>(1, plan.detail->span.height) != 0);
    const auto woven = plan.picks / settings.pieces;
    return {sized || !joins.across ? extent.x : endless,
            sized   ? extent.y * static_cast<double>(woven) / static_cast<double>(picks)
            : stops ? extent.y
                    : endless};
}

OutputFile cloth_from_near(const WeavePlan& plan, const FileRequest& request) {
    const auto pitch = static_cast<double>(request.scale.value_or(14));
    const Point own = own_extent(plan);
    const PixelSize pixels{std::llround(std::clamp(pitch * own.x, 1.0, 1344.0)),
                           std::llround(std::clamp(pitch * own.y, 1.0, 896.0))};
    return picture_in_yarn("the middle of the cloth, from near", plan, request.format,
                           [=](const Cloth& cloth) { return close_up(cloth, pixels, pitch); });
}

OutputFile cloth_from_afar(const WeavePlan& plan, const FileRequest& request) {
    constexpr double least_across = 360;
    Point extent = extent_of(plan.cloth);
    if (const Point own = own_extent(plan); plan.draft) {
        extent.x = std::min(own.x, std::max(extent.x, least_across));
        extent.y = length_shown(extent, own.y);
    }
    return picture_in_yarn("the cloth from across the room", plan, request.format,
                           [extent](const Cloth& cloth) { return distant_view(cloth, extent, 900); });
}

OutputFile cloth_picture(const WeavePlan& plan, Side side, const FileRequest& request) {
    const WeaveSettings& settings = plan.detail->settings;
    const auto pitch = request.scale;
    constexpr double longest_side = 3200;

    const Point extent = extent_of(plan.cloth);
    // Where ends crowd over each other, fewer of them show.
    const ThreadSize first = plan.cloth.warp_sizes.empty() ? ThreadSize{} : plan.cloth.warp_sizes.front();
    const double crowding = first.spacing > 0 ? std::clamp(std::floor(first.thickness / first.spacing), 1.0, 2.0) : 1;
    // A cloth with edges of its own is shown once across.
    const Point own = own_extent(plan);
    const bool whole = settings.is_jacquard() || std::isfinite(own.x) || extent.x > 240;
    const double across = whole ? extent.x : std::max(96 * crowding, 2 * extent.x);
    const double down = settings.is_jacquard() ? extent.y : length_shown({across, extent.y}, own.y);
    const double end = pitch ? static_cast<double>(*pitch)
                             : std::clamp(std::floor(1400 / across), settings.is_jacquard() ? 2.0 : 3.0, 14.0);
    const std::string_view which = side == Side::face ? "face" : "back";
    if (const double longest = std::max(extent.x, extent.y);
        settings.is_jacquard() && !pitch && end * longest > longest_side) {
        const auto ends = static_cast<std::int64_t>(std::ceil(longest / longest_side));
        const double fewer = std::floor(longest_side / longest);
        return picture_in_yarn(fmt::format("the cloth's {}", which), plan, request.format, [=](const Cloth& cloth) {
            return fewer < 2 ? reduced_preview(cloth, side, extent, ends)
                             : yarn_preview(cloth, side,
                                            {std::llround(fewer * extent.x), std::llround(fewer * extent.y)}, fewer);
        });
    }
    const double most = pitch ? 2.5 * longest_side : longest_side;
    const PixelSize pixels{std::llround(std::min(most, end * across)),
                           std::max(1LL, std::llround(std::min(most, end * down)))};
    limits::drawing.enforce(pixels.width, pixels.height, "Lower `scale`.");
    const bool cut = end * extent.x > most || end * std::min(down, extent.y) > most;
    return picture_in_yarn(fmt::format("{}the cloth's {}", cut ? "the first part of " : "", which), plan,
                           request.format, [=](const Cloth& cloth) { return yarn_preview(cloth, side, pixels, end); });
}

OutputFile float_map(const WeavePlan& plan, const std::string& format) {
    constexpr std::int64_t most_labelled = 3000;
    const auto max_float = plan.detail->settings.max_float;
    const Drawdown& cloth = plan.detail->used ? *plan.detail->used : plan.cloth.crossings;
    const auto map = std::make_shared<const FloatMap>(cloth, plan.detail->rule);
    if (std::max(cloth.ends(), cloth.picks()) > most_labelled && is_among(format, pixel_formats())) {
        return bitmap_file("long floats, a pixel a crossing; red along an end and blue along a pick", format,
                           {{cloth.ends(), cloth.picks()},
                            Bitmap::Pixels::indexed,
                            float_colours(),
                            [map](std::int64_t y, std::span<State> row) { map->read_row(y, row); }});
    }
    Grid grid(cloth.size());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        map->read_row(y, grid.row(y));
    }
    return drawing_file("a map of the long floats", format, labelled(std::move(grid), plan.detail->numbers, max_float));
}

} // namespace ayaori
