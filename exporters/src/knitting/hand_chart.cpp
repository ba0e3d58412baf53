#include "knitting/hand_chart.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double margin = 40;
/// For the row numbers on each side.
constexpr double gutter = 28;
constexpr double leading = 16;
constexpr double legend_width = 236;
constexpr double legend_leading = 24;

/// Stitches and rows, counted from 0 at the bottom right.
struct Part {
    Offset first;
    Size size;
};

/// Symbols are outlines and not letters, so they need no font and stay centred. The ground has none.
std::vector<std::vector<Point>> symbol(State yarn, Point centre, double radius) {
    using Paths = std::vector<std::vector<Point>>;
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
    Paths paths = all[yarn];
    for (auto& path : paths) {
        for (Point& point : path) {
            point = centre + radius * point;
        }
    }
    return paths;
}

Colour symbol_ink(Colour yarn) {
    return lightness(yarn) > 140'000 ? mix(yarn, ink::text, 0.85) : mix(yarn, ink::white, 0.85);
}

/// The fabric's own size where that can be read, and always its shape.
Point cell_of(const HandChart& chart) {
    if (!chart.stitch) {
        return {16, 16};
    }
    const Point actual = pixels_per_millimetre * *chart.stitch;
    return std::max(std::min(1.0, 40 / actual.x), 10 / std::min(actual.x, actual.y)) * actual;
}

std::vector<std::string> heading(const HandChart& chart, double width) {
    std::vector<std::string> lines;
    for (const std::string& remark : chart.remarks) {
        const auto parts = wrapped(remark, static_cast<std::size_t>((width - 2 * margin) / 6.2));
        lines.insert(lines.end(), parts.begin(), parts.end());
    }
    return lines;
}

bool boxes_repeat(const HandChart& chart) {
    return chart.repeat.width <= chart.face.width() && chart.repeat.height <= chart.face.height() &&
           chart.repeat != chart.face.size();
}

/// Draws the title, the remarks and the legend, and returns where the chart can start.
double draw_head(Drawing& drawing, const HandChart& chart) {
    drawing.add(Label{{margin, margin + 16},
                      fmt::format("{} stitches, {}", with_commas(chart.face.width()),
                                  counted(chart.face.height(), chart.working == Working::round ? "round" : "row")),
                      20,
                      ink::text,
                      Align::left,
                      Face::bold});
    double y = margin + 22;
    for (const std::string& line : heading(chart, drawing.size.x)) {
        drawing.add(Label{{margin, y += leading}, line, 11, ink::faint});
    }
    const auto columns =
        std::max<std::int64_t>(1, static_cast<std::int64_t>((drawing.size.x - 2 * margin) / legend_width));
    const auto slot = [&](std::int64_t index) {
        const Point place = to_point(Offset{index % columns, index / columns});
        return Point{margin + place.x * legend_width, y + 14 + place.y * legend_leading};
    };
    auto census = chart.face.census();
    census.resize(chart.yarns.size());
    std::int64_t entries = 0;
    for (std::size_t index = 0; index < chart.yarns.size(); ++index) {
        const Point at = slot(entries++);
        const auto yarn = static_cast<State>(index);
        const Colour colour = chart.yarns[yarn];
        drawing.add(Shape{{rectangle(at, {16, 16})}, colour, Pen{ink::faint, 0.8}});
        drawing.add(Shape{symbol(yarn, at + Point{8, 8}, 4), symbol_ink(colour)});
        drawing.add(Label{at + Point{22, 12},
                          fmt::format("{}, {}: {} sts", hand_name(yarn, chart.yarns.size()), described(colour),
                                      with_commas(census[yarn])),
                          10, ink::text});
    }
    if (boxes_repeat(chart)) {
        const Point at = slot(entries++);
        drawing.add(Shape{.paths = {rectangle(at, {16, 16})}, .pen = Pen{ink::accent, 2}});
        drawing.add(Label{at + Point{22, 12}, "the repeat, " + to_string(chart.repeat), 10, ink::text});
    }
    return std::ceil(slot(entries - 1).y + legend_leading + 12);
}

double head_height(const HandChart& chart, double width) {
    Drawing trial{{width, 0}};
    return draw_head(trial, chart);
}

/// One part of the chart on a sheet.
class Plot {
public:
    Plot(const HandChart& chart, Part part, double top)
        : chart_(chart), part_(part), cell_(cell_of(chart)),
          end_(part.first + Offset{part.size.width, part.size.height}), corner_{margin + gutter, top} {}

    void draw(Drawing& drawing) const {
        draw_stitches(drawing);
        draw_lines(drawing);
        draw_numbers(drawing);
        const Offset box{std::min(chart_.repeat.width, end_.x), std::min(chart_.repeat.height, end_.y)};
        if (boxes_repeat(chart_) && box.x > part_.first.x && box.y > part_.first.y) {
            // A side of the box that is on another page is left open.
            Shape sides{.pen = Pen{ink::accent, 2.4}, .closed = false};
            const std::array corners{part_.first, Offset{box.x, part_.first.y}, box, Offset{part_.first.x, box.y}};
            const std::array shown{part_.first.y == 0, box.x == chart_.repeat.width, box.y == chart_.repeat.height,
                                   part_.first.x == 0};
            for (std::size_t i = 0; i < corners.size(); ++i) {
                if (shown[i]) {
                    sides.paths.push_back({at(corners[i]), at(corners[(i + 1) % 4])});
                }
            }
            drawing.add(std::move(sides));
        }
    }

private:
    /// The bottom right corner of a stitch.
    [[nodiscard]] Point at(Offset stitch) const {
        const Point cells = to_point(end_ - stitch);
        return corner_ + Point{cells.x * cell_.x, cells.y * cell_.y};
    }

    void draw_stitches(Drawing& drawing) const {
        const Grid& face = chart_.face;
        drawing.add(Shape{{rectangle(corner_, at(part_.first) - corner_)}, chart_.yarns[0]});
        // A shape for each row and yarn keeps every path short enough for any reader of SVG.
        for (auto row = part_.first.y; row < end_.y; ++row) {
            std::vector<Shape> fills(chart_.yarns.size());
            std::vector<Shape> symbols(chart_.yarns.size());
            for (auto stitch = part_.first.x; stitch < end_.x; ++stitch) {
                const State yarn = face[{face.width() - 1 - stitch, face.height() - 1 - row}];
                const Point top_left = at({stitch + 1, row + 1});
                fills[yarn].paths.push_back(rectangle(top_left, cell_));
                for (auto& path : symbol(yarn, top_left + 0.5 * cell_, 0.24 * std::min(cell_.x, cell_.y))) {
                    symbols[yarn].paths.push_back(std::move(path));
                }
            }
            for (std::size_t yarn = 1; yarn < fills.size(); ++yarn) {
                if (!fills[yarn].paths.empty()) {
                    drawing.add(Shape{std::move(fills[yarn].paths), chart_.yarns[yarn]});
                    drawing.add(Shape{std::move(symbols[yarn].paths), symbol_ink(chart_.yarns[yarn])});
                }
            }
        }
    }

    void draw_lines(Drawing& drawing) const {
        Shape fine{.pen = Pen{{150, 146, 140}, 0.6}, .closed = false};
        Shape bold{.pen = Pen{{84, 80, 78}, 1.4}, .closed = false};
        for (auto x = part_.first.x; x <= end_.x; ++x) {
            (x % 5 == 0 || x == end_.x ? bold : fine).paths.push_back({at({x, part_.first.y}), at({x, end_.y})});
        }
        for (auto y = part_.first.y; y <= end_.y; ++y) {
            (y % 5 == 0 || y == end_.y ? bold : fine).paths.push_back({at({part_.first.x, y}), at({end_.x, y})});
        }
        drawing.add(std::move(fine));
        drawing.add(std::move(bold));
    }

    /// A row's number stands on the side where it starts.
    void draw_numbers(Drawing& drawing) const {
        const bool all = cell_.x >= (end_.x > 99 ? 19 : 14);
        for (auto x = part_.first.x; x < end_.x; ++x) {
            if (all || x == 0 || (x + 1) % 5 == 0) {
                drawing.add(Label{at({x, part_.first.y}) + Point{-cell_.x / 2, 14}, std::to_string(x + 1), 8.5,
                                  ink::text, Align::centre});
            }
        }
        for (auto y = part_.first.y; y < end_.y; ++y) {
            const bool right = chart_.working == Working::round || y % 2 == 0;
            drawing.add(Label{at({right ? part_.first.x : end_.x, y}) + Point{right ? 6.0 : -6.0, 3 - cell_.y / 2},
                              std::to_string(y + 1), 8.5, ink::text, right ? Align::left : Align::right});
        }
    }

    const HandChart& chart_;
    Part part_;
    Point cell_;
    Offset end_;
    Point corner_;
};

/// The written rows, wrapped and dealt onto pages. A row is not parted unless it is longer than a page.
std::vector<std::vector<std::string>> written_pages(const HandChart& chart, Point paper) {
    const auto columns = static_cast<std::size_t>((paper.x - 2 * margin) / 6.4);
    const auto lines_each = static_cast<std::size_t>((paper.y - 2 * margin - 44) / leading);
    std::vector<std::vector<std::string>> pages(1);
    for (std::int64_t number = 1; number <= chart.face.height(); ++number) {
        const auto lines = wrapped(written_row(chart.face, chart.yarns.size(), chart.working, number), columns);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            if (!pages.back().empty() && pages.back().size() + (i == 0 ? lines.size() : 1) > lines_each) {
                pages.emplace_back();
            }
            pages.back().push_back(lines[i]);
        }
    }
    return pages;
}

Drawing written_page(const std::vector<std::string>& lines, Point paper) {
    Drawing drawing{paper, ink::white};
    drawing.add(Label{{margin, margin + 16}, "Written instructions", 20, ink::text, Align::left, Face::bold});
    double y = margin + 30;
    for (const std::string& line : lines) {
        drawing.add(Label{{margin + (line.starts_with("Ro") ? 0 : 18), y += leading}, line, 11, ink::text});
    }
    return drawing;
}

/// As few runs as hold `count`, of about equal length, and a multiple of five where there are several.
std::int64_t run_length(std::int64_t count, double room) {
    const auto most = std::max<std::int64_t>(1, static_cast<std::int64_t>(room));
    if (count <= most || most < 5) {
        return most;
    }
    return 5 * ceil_div(ceil_div(count, ceil_div(count, most / 5 * 5)), 5);
}

} // namespace

Drawing HandChart::whole() const {
    limits::chart_sheet.enforce(face.width(), face.height(), "Write a PDF, which has pages, or chart one repeat.");
    const Point cell = cell_of(*this);
    const Point cells = to_point(face.size());
    const double width = std::ceil(std::max(570.0, 2 * (margin + gutter) + cell.x * cells.x));
    Drawing drawing{{width, std::ceil(head_height(*this, width) + cell.y * cells.y + 14 + margin)}, ink::white};
    Plot(*this, {{}, face.size()}, draw_head(drawing, *this)).draw(drawing);
    return drawing;
}

std::vector<std::function<Drawing()>> HandChart::pages(Point paper) const {
    constexpr std::string_view way_out = "Chart one repeat, or use larger `paper`.";
    const Point cell = cell_of(*this);
    const Size each{run_length(face.width(), (paper.x - 2 * (margin + gutter)) / cell.x),
                    run_length(face.height(), (paper.y - head_height(*this, paper.x) - margin - 20) / cell.y)};
    const Size parts{ceil_div(face.width(), each.width), ceil_div(face.height(), each.height)};
    limits::pages.enforce(parts.width, parts.height, way_out);
    const auto texts = written_pages(*this, paper);
    const auto count = parts.width * parts.height + std::ssize(texts);
    limits::pages.enforce(count, way_out);

    std::vector<std::function<Drawing()>> all;
    const auto add = [&](const std::string& content, const std::function<Drawing()>& page) {
        all.emplace_back([page, paper, foot = fmt::format("{}Page {} of {}.", content, all.size() + 1, count)] {
            Drawing drawing = page();
            drawing.add(Label{{paper.x - margin, paper.y - margin + 14}, foot, 10, ink::faint, Align::right});
            return drawing;
        });
    };
    for (std::int64_t i = 0; i < parts.width * parts.height; ++i) {
        const Offset first{i % parts.width * each.width, i / parts.width * each.height};
        const Size size{std::min(each.width, face.width() - first.x), std::min(each.height, face.height() - first.y)};
        add(fmt::format("Stitches {} to {}, rows {} to {}. ", first.x + 1, first.x + size.width, first.y + 1,
                        first.y + size.height),
            [this, paper, first, size] {
                Drawing drawing{paper, ink::white};
                Plot(*this, {first, size}, draw_head(drawing, *this)).draw(drawing);
                return drawing;
            });
    }
    for (const auto& lines : texts) {
        add("", [lines, paper] { return written_page(lines, paper); });
    }
    return all;
}

} // namespace ayaori
