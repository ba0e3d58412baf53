#include "weaving/cloth_pictures.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <cmath>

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
    FloatMap(const Drawdown& cloth, std::int64_t limit)
        : cloth_(cloth), warp_(transposed(marked_floats(transposed(cloth), limit))),
          weft_(marked_floats(cloth, limit)) {}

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

} // namespace

OutputFile cloth_picture(const WeavePlan& plan, Side side, const FileRequest& request) {
    const WeaveSettings& settings = plan.detail->settings;
    const auto pitch = request.scale;
    constexpr double longest_side = 3200;

    const Point threads = to_point(plan.cloth.crossings.size());
    const Point stack = to_point(plan.detail->stacking.stack);
    const bool packed = structure_named(settings.structure_name()).kind == StructureKind::many_wefts;
    const double stretch = settings.weft_sett ? std::clamp(*settings.sett / *settings.weft_sett, 0.1, 10.0)
                           : packed           ? 1 / stack.y
                                              : 1;
    // A cloth with edges of its own is shown once across.
    const bool whole = settings.is_jacquard() || settings.selvedge > 0 || threads.x > 240;
    const double across = whole ? threads.x : std::max(96 * stack.x, 2 * threads.x);
    const double down = std::max(threads.y, settings.is_jacquard() ? 0 : across * 2 / 3 / stretch);
    const double end = pitch ? static_cast<double>(*pitch) : std::clamp(std::floor(1400 / across), 2.0, 14.0);
    const double most = pitch ? 2.5 * longest_side : longest_side;
    const PixelSize pixels{std::llround(std::min(most, end * across)),
                           std::max(1LL, std::llround(std::min(most, end * stretch * down)))};
    limits::drawing.enforce(pixels.width, pixels.height, "Lower `scale`.");
    const bool cut = end * threads.x > most || end * stretch * threads.y > most;
    return raster_file(
        fmt::format("{}the cloth's {}", cut ? "the first part of " : "", side == Side::face ? "face" : "back"),
        request.format, [&plan, side, pixels, end, stretch] {
            return yarn_preview(plan.cloth, plan.detail->stacking, side, pixels, end, stretch);
        });
}

OutputFile float_map(const WeavePlan& plan, const std::string& format) {
    constexpr std::int64_t most_labelled = 3000;
    const auto max_float = plan.detail->settings.max_float;
    const Drawdown& cloth = plan.detail->used ? *plan.detail->used : plan.cloth.crossings;
    const auto map = std::make_shared<const FloatMap>(cloth, max_float);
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
