#include "knitting/hand/sheet.hpp"

#include "knitting/hand/chart.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// As wide as the widest chart, and too long to fill.
Point one_sheet_for(const std::vector<const HandChart*>& charts, Point cell, double least_width) {
    double width = least_width;
    for (const HandChart* chart : charts) {
        limits::chart_sheet.enforce(chart->cells.width(), chart->cells.height(),
                                    "Write a PDF, which has pages, or chart one repeat.");
        width = std::max(width, 2 * (PageFlow::margin + ChartPlotter::gutter.x) +
                                    cell.x * static_cast<double>(chart->cells.width()) + 1);
    }
    return {std::ceil(width), 1e9};
}

/// As few runs as hold `count`, of about equal length, and a multiple of five where there are several.
std::int64_t run_length(std::int64_t count, double room) {
    const auto most = std::max<std::int64_t>(1, static_cast<std::int64_t>(room));
    return count <= most || most < 5 ? most : 5 * ceil_div(ceil_div(count, ceil_div(count, most / 5 * 5)), 5);
}

Point room_for_cells(const PageFlow& flow) {
    return {flow.width() - 2 * ChartPlotter::gutter.x,
            flow.height() - ChartPlotter::gutter.y - 2 * PageFlow::row_height};
}

void add_in_parts(PageFlow& flow, const ChartPlotter& plotter, const HandChart& chart, Point cell) {
    const Size all = chart.cells.size();
    const Point room = room_for_cells(flow);
    const Size each{run_length(all.width, room.x / cell.x), run_length(all.height, room.y / cell.y)};
    const Size parts{ceil_div(all.width, each.width), ceil_div(all.height, each.height)};
    limits::pages.enforce(parts.width, parts.height, "Chart one repeat, or use larger `paper`.");
    for (std::int64_t i = 0; i < parts.width * parts.height; ++i) {
        const Offset first{i % parts.width * each.width, i / parts.width * each.height};
        const Size size{std::min(each.width, all.width - first.x), std::min(each.height, all.height - first.y)};
        Drawing part = plotter.plot(chart, {first, size}, cell);
        const double caption = parts == Size{1, 1} ? 4 : 1.5 * PageFlow::row_height;
        const double top = flow.take(part.size.y + caption);
        if (parts != Size{1, 1}) {
            flow.last_page().add(
                Label{{PageFlow::margin + ChartPlotter::gutter.x, top + 15},
                      fmt::format("Stitches {} to {}, rows {} to {}.", first.x + 1, first.x + size.width,
                                  chart.rows_a_cell * first.y + 1, chart.rows_a_cell * (first.y + size.height)),
                      10,
                      ink::faint});
        }
        place(flow.last_page(), std::move(part), {PageFlow::margin, top + caption});
    }
}

/// Its cells shrink as far as they can be read, if that keeps it on one page.
Point cell_to_fit(const PageFlow& flow, const ChartPlotter& plotter, const HandChart& chart) {
    constexpr double least = 7.5;
    const Point cell = plotter.cell();
    const Point room = room_for_cells(flow);
    const Point cells = to_point(chart.cells.size());
    const double smallest = least / std::min(cell.x, cell.y);
    const double across = std::min(1.0, 0.999 * room.x / (cell.x * cells.x));
    const double both = std::min(across, 0.999 * room.y / (cell.y * cells.y));
    return (both >= smallest ? both : across >= smallest ? across : 1) * cell;
}

/// Its count of stitches stays on one line.
std::string unparted(std::string row) {
    row[row.rfind(' ')] = kept_blank;
    return row;
}

/// The rows stand beside a chart that leaves them room, and otherwise below it.
void add_section(PageFlow& flow, const ChartPlotter& plotter, const HandSection& section,
                 const Directions::Part& words) {
    constexpr double size = 9.5;
    constexpr double leading = 13;
    const auto lead = words.lead + (words.about_chart.empty() ? "" : " " + words.about_chart);
    const Point cell = section.chart ? cell_to_fit(flow, plotter, *section.chart) : Point{};
    const Point cells = section.chart ? to_point(section.chart->cells.size()) : Point{};
    const Point taken{cell.x * cells.x + 2 * ChartPlotter::gutter.x, cell.y * cells.y + ChartPlotter::gutter.y + 6};
    std::vector<std::pair<std::string, double>> lines;
    for (const std::string& row :
         section.chart&& taken.x < 0.6 * flow.width() ? std::span(words.rows) : std::span<const std::string>()) {
        double indent = 0;
        for (std::string& each : wrapped(unparted(row), letters_in(flow.width() - taken.x - 12, 0.96 * size))) {
            std::ranges::replace(each, kept_blank, ' ');
            lines.emplace_back(std::move(each), std::exchange(indent, 12));
        }
    }
    const double height = std::max(taken.y, leading * static_cast<double>(lines.size()) + 4);
    // Rows below a chart may go on to the next page, and so leave no gap on this one.
    constexpr double heading = 70;
    if (lines.empty() || height > flow.height() - heading ||
        (height > flow.room_left() - heading && taken.y < flow.room_left() - heading)) {
        flow.add_heading(section.title, lead,
                         section.chart && taken.y < flow.height() - heading ? taken.y : PageFlow::row_height);
        if (section.chart) {
            add_in_parts(flow, plotter, *section.chart, cell);
        }
        std::ranges::for_each(words.rows, [&](const std::string& row) { flow.add_text(unparted(row)); });
        return;
    }
    flow.add_heading(section.title, lead, height);
    const double top = flow.take(height);
    place(flow.last_page(), plotter.plot(*section.chart, {{}, section.chart->cells.size()}, cell),
          {PageFlow::margin - 16, top + 4});
    for (std::size_t i = 0; i < lines.size(); ++i) {
        flow.last_page().add(
            Label{{PageFlow::margin + taken.x - 8 + lines[i].second, top + leading * static_cast<double>(i + 1)},
                  std::move(lines[i].first),
                  size,
                  ink::text});
    }
}

void add_chart_key(PageFlow& flow, const ChartPlotter& plotter, const std::vector<const HandChart*>& charts,
                   const std::string& remark) {
    std::set<State> codes;
    for (const HandChart* chart : charts) {
        codes.insert(chart->cells.cells().begin(), chart->cells.cells().end());
    }
    flow.add_heading("Key", remark);
    const auto abreast = static_cast<std::int64_t>(flow.width() / 220);
    Point corner;
    std::int64_t count = 0;
    const auto add = [&](Drawing sample, std::string meaning) {
        corner = count++ % abreast == 0 ? Point{PageFlow::margin, flow.take(20) + 2}
                                        : corner + Point{flow.width() / static_cast<double>(abreast), 0};
        place(flow.last_page(), std::move(sample), corner);
        flow.last_page().add(Label{corner + Point{21, 11.5}, std::move(meaning), 10, ink::text});
    };
    for (const State code : codes) {
        add(plotter.sample(code), plotter.meaning(code));
    }
    if (std::ranges::any_of(charts, [](const HandChart* chart) { return chart->repeat > 0; })) {
        add({{}, std::nullopt, {Shape{.paths = {rectangle({}, {15, 15})}, .pen = Pen{ink::accent, 2}}}}, "the repeat");
    }
}

/// The picture is on the left, and what the knitter needs is beside it.
void add_needs(PageFlow& flow, const HandSheet& sheet) {
    constexpr Point picture{290, 220};
    constexpr double left = PageFlow::margin + picture.x + 20;
    std::vector<Label> lines;
    double y = 0;
    for (const auto& [subject, finding] : sheet.needs.rows()) {
        lines.push_back({{left, y + 13}, subject, 10.5, ink::faint});
        for (std::string& each : wrapped(finding, letters_in(flow.width() - picture.x - 80, 10.5))) {
            lines.push_back({{left + 60, (y += PageFlow::row_height) - 2}, std::move(each), 10.5, ink::text});
        }
        y += 3;
    }
    const double top = flow.take(std::max(y, picture.y) + 6);
    flow.last_page().add(Inset{
        {PageFlow::margin, top}, picture, sheet.picture({std::llround(2 * picture.x), std::llround(2 * picture.y)})});
    for (Label& each : lines) {
        each.at.y += top;
        flow.last_page().add(std::move(each));
    }
    for (const Diagnostic& each : sheet.diagnostics) {
        if (each.level == Level::warning) {
            flow.add_warning(each);
        }
    }
}

} // namespace

PageFlow HandSheet::in_repeats(std::optional<Point> paper) const {
    const ChartPlotter plotter(piece, settings);
    std::vector<const HandChart*> charts;
    for (const HandSection& section : pattern.sections) {
        charts.insert(charts.end(), section.chart ? 1 : 0, section.chart ? &*section.chart : nullptr);
    }
    PageFlow flow(paper ? *paper : one_sheet_for(charts, plotter.cell(), paper::a4.x), directions.title);
    add_needs(flow, *this);
    add_chart_key(flow, plotter, charts, about_working(piece, settings) + " " + directions.abbreviations);
    flow.add_heading("Start", directions.cast_on, 0);
    for (std::size_t i = 0; i < pattern.sections.size(); ++i) {
        add_section(flow, plotter, pattern.sections[i], directions.parts[i]);
    }
    flow.add_heading("Finish", pattern.finishing, 0);
    return flow;
}

PageFlow HandSheet::in_stitches(std::optional<Point> paper) const {
    const ChartPlotter plotter(piece, settings);
    const HandChart chart = whole_chart(piece, settings);
    PageFlow flow(paper ? *paper : one_sheet_for({&chart}, plotter.cell(), 570), directions.title);
    for (const auto& [subject, finding] : needs.rows()) {
        flow.add_row(subject, finding);
    }
    add_chart_key(flow, plotter, {&chart}, about_working(piece, settings));
    add_in_parts(flow, plotter, chart, plotter.cell());
    if (paper) {
        flow.add_heading("Written", directions.cast_on + " " + directions.abbreviations);
        for_each_written_row(piece, settings, [&](const std::string& row) { flow.add_text(unparted(row)); });
    }
    return flow;
}

} // namespace ayaori
