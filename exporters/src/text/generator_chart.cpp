#include "text/chart_lines.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/text/generator_chart.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>

#include <algorithm>
#include <array>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// A generator's file as a chart, with the origin's marks as the digits of their states. Its rows may stop at their
/// last cell, since the count of cells would show a slip. Each row stays on its line.
std::string chart_of(const std::string& text, Diagnostics& notes) {
    auto lines = chart_lines(text, notes);
    drop_numbering(lines, notes);
    std::string drawn;
    for (const TextLine& line : lines) {
        drawn += line.text;
    }
    const bool has_ground =
        std::ranges::any_of(std::array{".", "-", "_", "0", "□", "○", "・", "·", "⬜"},
                            [&](const char* mark) { return drawn.find(mark) != std::string::npos; });
    const bool has_fields =
        drawn.find_first_of(",;") != std::string::npos || trimmed(drawn).find('\t') != std::string::npos;
    limits::picture_side.enforce(lines.empty() ? 0 : lines.back().number, "Draw a smaller generator.");
    std::vector<std::pair<std::string, std::int64_t>> rows(lines.empty() ? 1 : lines.back().number);
    for (auto [number, line] : lines) {
        auto& [row, cells] = rows[number - 1];
        for (line = has_fields ? line : line.substr(0, line.find_last_not_of(blanks) + 1); !line.empty();) {
            const char32_t mark = take_character(line);
            if (mark != ' ' || !(has_ground || has_fields)) {
                row += mark == 'O' ? "3" : mark == 'o' ? "2" : mark == ' ' ? "." : to_utf8(mark);
                ++cells;
            }
        }
    }
    const auto width = std::ranges::max(rows, {}, [](const auto& row) { return row.second; }).second;
    limits::grid.enforce(width, std::ssize(rows), "Draw a smaller generator.");
    std::string chart;
    for (const auto& [row, cells] : rows) {
        chart += row + std::string(cells == 0 || has_fields ? 0 : width - cells, '.') + '\n';
    }
    return chart;
}

} // namespace

Grid read_generator_chart(const std::string& text, Diagnostics& notes) {
    limits::recipe_file.enforce(std::ssize(text), "Draw a smaller generator.");
    Grid marks = read_text_grid(chart_of(text, notes), notes);
    const auto cells = marks.cells();
    if (const auto odd = std::ranges::find_if(cells, [](State mark) { return mark > 3; }); odd != cells.end()) {
        const auto place = odd - cells.begin();
        throw Error(fmt::format(
            "'{}' at row {}, column {} is not a mark. Use # for a cell, . for none, and O or o for the origin.", *odd,
            place / marks.width() + 1, place % marks.width() + 1));
    }
    return marks;
}

} // namespace ayaori
