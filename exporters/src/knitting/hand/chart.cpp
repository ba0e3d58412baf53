#include "knitting/hand/chart.hpp"

#include "knitting/hand/written_rows.hpp"
#include "text/colour_names.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Paths = std::vector<std::vector<Point>>;

/// Symbols are outlines and not letters, so they need no font and stay centred. The ground has none.
Paths yarn_symbol(State yarn) {
    const std::vector<Point> square{{-.8, -.8}, {.8, -.8}, {.8, .8}, {-.8, .8}};
    const std::vector<Point> diamond{{0, -1.1}, {1.1, 0}, {0, 1.1}, {-1.1, 0}};
    static const std::array<Paths, most_chart_yarns> all{{
        {},
        {circle({}, .7)},
        {{{-1, -.7},
          {-.7, -1},
          {0, -.3},
          {.7, -1},
          {1, -.7},
          {.3, 0},
          {1, .7},
          {.7, 1},
          {0, .3},
          {-.7, 1},
          {-1, .7},
          {-.3, 0}}},
        {circle({}, 1), circle({}, .62)},
        {{{0, -1}, {1, .8}, {-1, .8}}},
        {{{-1, .7}, {.7, -1}, {1, -.7}, {-.7, 1}}},
        {square, rectangle({-.45, -.45}, {.9, .9})},
        {diamond},
        {rectangle({-1, -.22}, {2, .44})},
        {square},
        {rectangle({-.22, -1}, {.44, 2})},
        {diamond, {{0, -.58}, {.58, 0}, {0, .58}, {-.58, 0}}},
    }};
    return all[yarn];
}

Paths stitch_symbol(HandWork work) {
    switch (work) {
    case HandWork::purl:
        return {circle({}, .62)};
    case HandWork::slip_behind:
        return {{{-1.2, -1.2}, {-.75, -1.2}, {0, .55}, {.75, -1.2}, {1.2, -1.2}, {.2, 1.2}, {-.2, 1.2}}};
    case HandWork::tuck:
        return {{{-1.1, 1.2},
                 {-1.1, -.3},
                 {-.8, -.9},
                 {-.3, -1.2},
                 {.3, -1.2},
                 {.8, -.9},
                 {1.1, -.3},
                 {1.1, 1.2},
                 {.72, 1.2},
                 {.72, -.2},
                 {.52, -.62},
                 {.2, -.82},
                 {-.2, -.82},
                 {-.52, -.62},
                 {-.72, -.2},
                 {-.72, 1.2}}};
    case HandWork::ssk:
        return {{{-1.5, -1.2}, {-1.2, -1.5}, {1.5, 1.2}, {1.2, 1.5}}};
    case HandWork::k2tog:
        return {{{1.5, -1.2}, {1.2, -1.5}, {-1.5, 1.2}, {-1.2, 1.5}}};
    case HandWork::s2kp:
        return {{{0, -1.5},
                 {1.5, 1.3},
                 {1.1, 1.4},
                 {.2, -.3},
                 {.2, 1.4},
                 {-.2, 1.4},
                 {-.2, -.3},
                 {-1.1, 1.4},
                 {-1.5, 1.3}}};
    default:
        return {};
    }
}

/// Where the corners of a part's stitches fall.
struct Ruling {
    ChartPlotter::Part part;
    Point cell;

    [[nodiscard]] Offset end() const { return part.first + Offset{part.size.width, part.size.height}; }
    /// The bottom right corner of a stitch.
    [[nodiscard]] Point at(Offset stitch) const {
        const Point cells = to_point(end() - stitch);
        return {ChartPlotter::gutter.x + cells.x * cell.x, 2 + cells.y * cell.y};
    }
};

void draw_lines(const Ruling& ruling, Drawing& drawing) {
    Shape fine{.pen = Pen{{150, 146, 140}, 0.6}, .closed = false};
    Shape bold{.pen = Pen{{84, 80, 78}, 1.4}, .closed = false};
    const Offset first = ruling.part.first;
    const Offset end = ruling.end();
    for (auto x = first.x; x <= end.x; ++x) {
        (x % 5 == 0 || x == end.x ? bold : fine).paths.push_back({ruling.at({x, first.y}), ruling.at({x, end.y})});
    }
    for (auto y = first.y; y <= end.y; ++y) {
        (y % 5 == 0 || y == end.y ? bold : fine).paths.push_back({ruling.at({first.x, y}), ruling.at({end.x, y})});
    }
    drawing.add(std::move(fine));
    drawing.add(std::move(bold));
}

/// A side of the box that is in another part is left open.
void draw_box(const HandChart& chart, const Ruling& ruling, Drawing& drawing) {
    const Offset low{std::max(chart.before, ruling.part.first.x), ruling.part.first.y};
    const Offset high{std::min(chart.before + chart.repeat, ruling.end().x), ruling.end().y};
    const std::array corners{low, Offset{high.x, low.y}, high, Offset{low.x, high.y}};
    const std::array shown{low.y == 0, high.x == chart.before + chart.repeat, high.y == chart.cells.height(),
                           low.x == chart.before};
    Shape sides{.pen = Pen{ink::accent, 2.6}, .closed = false};
    for (std::size_t i = 0; i < corners.size() && low.x < high.x; ++i) {
        if (shown[i]) {
            sides.paths.push_back({ruling.at(corners[i]), ruling.at(corners[(i + 1) % 4])});
        }
    }
    drawing.add(std::move(sides));
}

} // namespace

Point ChartPlotter::cell() const {
    if (!settings_.stitch || piece_.structure == KnitStructure::mosaic) {
        return {16, 16};
    }
    const Point actual = pixels_per_millimetre * *settings_.stitch;
    return std::max(std::min(1.0, 40 / actual.x), 10 / std::min(actual.x, actual.y)) * actual;
}

Tiles::Look ChartPlotter::look_of(State code, Point cell) const {
    const auto [work, yarn] = HandStitch::of(code);
    const Colour fill = work == HandWork::none                                   ? Colour{206, 204, 200}
                        : piece_.is_in_one_yarn() || yarn >= piece_.yarns.size() ? ink::white
                                                                                 : piece_.yarns[yarn];
    Tiles::Look look{fill, work == HandWork::knit && yarn < most_chart_yarns ? yarn_symbol(yarn) : stitch_symbol(work),
                     mix(fill, lightness(fill) > 140'000 ? ink::text : ink::white, 0.85)};
    for (auto& path : look.symbol) {
        std::ranges::transform(path, path.begin(),
                               [&](Point point) { return 0.24 * std::min(cell.x, cell.y) * point; });
    }
    return look;
}

Drawing ChartPlotter::plot(const HandChart& chart, Part part, Point cell) const {
    const Ruling ruling{part, cell};
    const Offset end = ruling.end();
    Drawing drawing{ruling.at(part.first) + gutter};
    Tiles tiles{ruling.at(end), cell, Grid(part.size)};
    for (std::int64_t y = 0; y < part.size.height; ++y) {
        std::ranges::copy(
            chart.cells.row(chart.cells.height() - end.y + y).subspan(chart.cells.width() - end.x, part.size.width),
            tiles.grid.row(y).begin());
    }
    const auto census = tiles.grid.census();
    for (std::size_t code = 0; code < census.size(); ++code) {
        tiles.looks.push_back(census[code] > 0 ? look_of(static_cast<State>(code), cell) : Tiles::Look{});
    }
    drawing.add(std::move(tiles));
    draw_lines(ruling, drawing);
    draw_box(chart, ruling, drawing);
    for (auto x = part.first.x; x < end.x; ++x) {
        if (cell.x >= (end.x > 99 ? 19 : 14) || x == 0 || (x + 1) % 5 == 0) {
            drawing.add(Label{ruling.at({x, part.first.y}) + Point{-cell.x / 2, 14}, std::to_string(x + 1), 8.5,
                              ink::text, Align::centre});
        }
    }
    // A row's number stands on the side where it starts. In a mosaic, the yarn stands beside the first of its two.
    for (auto row = chart.rows_a_cell * part.first.y; row < chart.rows_a_cell * end.y; ++row) {
        const bool right = (settings_.round && chart.rows_a_cell == 1) || row % 2 == 0;
        const auto y = row / chart.rows_a_cell;
        const auto yarn = right && chart.rows_a_cell == 2 ? " " + hand_name(stitching_of(piece_)(0, y).yarn, 2) : "";
        drawing.add(Label{ruling.at({right ? part.first.x : end.x, y}) + Point{right ? 6.0 : -6.0, 3 - cell.y / 2},
                          std::to_string(row + 1) + yarn, 8.5, ink::text, right ? Align::left : Align::right});
    }
    return drawing;
}

Drawing ChartPlotter::sample(State code) const {
    constexpr Point cell{15, 15};
    return {cell,
            std::nullopt,
            {Tiles{{}, cell, Grid({1, 1}), {look_of(code, cell)}},
             Shape{.paths = {rectangle({}, cell)}, .pen = Pen{ink::faint, 0.8}}}};
}

std::string ChartPlotter::meaning(State code) const {
    const auto [work, yarn] = HandStitch::of(code);
    const bool flat = !settings_.round;
    const auto name = hand_name(yarn, piece_.yarn_count());
    switch (work) {
    case HandWork::knit:
        return piece_.is_in_one_yarn() ? (flat ? "knit on RS, purl on WS" : "knit")
                                       : fmt::format("{}, {}", name, described(piece_.yarns[yarn]));
    case HandWork::purl:
        return flat ? "purl on RS, knit on WS" : "purl";
    case HandWork::slip_behind:
        return fmt::format("slip{}, yarn on the WS", piece_.is_in_one_yarn() ? "" : " the " + name + " stitch");
    case HandWork::tuck:
        return "sl1yo (a tuck)";
    case HandWork::none:
        return "no stitch";
    default:
        return std::string(meaning_of(work).substr(0, meaning_of(work).find(':'))) +
               (piece_.is_in_one_yarn() ? "" : " in " + name);
    }
}

} // namespace ayaori
