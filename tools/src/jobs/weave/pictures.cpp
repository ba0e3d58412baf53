#include "jobs/weave/pictures.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/core.h>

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

void write_preview(const Project& project, const WeaveSettings& settings, Side side, std::optional<std::int64_t> pitch,
                   const Output& output, Host& host) {
    constexpr double longest_side = 3200;
    const Piece& piece = project.piece;
    const Point threads = to_point(piece.cloth.crossings.size());
    const Point stack = to_point(piece.stacking.stack);
    const bool packed = kind_of(settings.structure_name()) == StructureKind::many_wefts;
    const double stretch = settings.weft_sett ? std::clamp(*settings.warp_sett / *settings.weft_sett, 0.1, 10.0)
                           : packed           ? 1 / stack.y
                                              : 1;
    // A cloth with edges of its own is shown once across.
    const bool whole = settings.loom == Loom::tc2 || settings.selvedge > 0 || threads.x > 240;
    const double across = whole ? threads.x : std::max(96 * stack.x, 2 * threads.x);
    const double down = std::max(threads.y, settings.loom == Loom::tc2 ? 0 : across * 2 / 3 / stretch);
    const double end = pitch ? static_cast<double>(*pitch) : std::clamp(std::floor(1400 / across), 2.0, 14.0);
    const double most = pitch ? 2.5 * longest_side : longest_side;
    const PixelSize pixels{std::llround(std::min(most, end * across)),
                           std::max(1LL, std::llround(std::min(most, end * stretch * down)))};
    const Raster picture = yarn_preview(piece.cloth, piece.stacking, side, pixels, end, stretch);
    const bool cut = end * threads.x > most || end * stretch * threads.y > most;
    write_bitmap(bitmap_of(picture), output,
                 fmt::format("{}the cloth's {}", cut ? "the first part of " : "", side == Side::face ? "face" : "back"),
                 host);
}

void write_float_map(const Project& project, std::int64_t max_float, const Output& output, Host& host) {
    constexpr std::int64_t most_labelled = 3000;
    const Drawdown& cloth = project.used ? *project.used : project.piece.cloth.crossings;
    const FloatMap map(cloth, max_float);
    if (std::max(cloth.ends(), cloth.picks()) > most_labelled && is_among(output, pixel_formats())) {
        write_bitmap({{cloth.ends(), cloth.picks()},
                      Bitmap::Pixels::indexed,
                      float_colours(),
                      [&](std::int64_t y, std::span<State> row) { map.read_row(y, row); }},
                     output, "long floats, a pixel a crossing; red along an end and blue along a pick", host);
        return;
    }
    Grid grid(cloth.size());
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        map.read_row(y, grid.row(y));
    }
    write_drawing(labelled(std::move(grid), project.numbers, max_float), output, "a map of the long floats", 1, host);
}

} // namespace ayaori
