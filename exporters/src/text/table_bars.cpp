#include "text/chart_lines.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>

namespace ayaori {
namespace {

bool is_barred(std::string_view line) {
    return line.size() > 2 && line.front() == '|' && line.back() == '|';
}

/// Like `|---|:-:|` or `+---+---+`.
bool is_rule(std::string_view line) {
    return line.find_first_not_of("|+-=: ") == npos && line.find_first_of("|+") == 0 &&
           (line.find("--") != npos || line.find("==") != npos || line.find(':') != npos);
}

/// A bar is also the symbol of a knit stitch. Such a chart has bars side by side, or in other places in each row, or
/// nothing but purls between them.
bool are_table(const std::vector<std::string_view>& rows) {
    const auto all = [&](const auto& holds) { return std::ranges::all_of(rows, holds); };
    const auto bars = [](std::string_view row) { return std::ranges::count(row, '|'); };
    return rows.size() > 1 && all([&](std::string_view row) { return is_barred(row) && bars(row) == bars(rows[0]); }) &&
           !all([](std::string_view row) { return row.find_first_not_of("|- ") == npos; }) &&
           (all([](std::string_view row) { return row.find("||") == npos; }) ||
            !all([&](std::string_view row) { return row.size() == rows[0].size(); }));
}

/// In `|..x.|..x.|` the bars only frame the chart or its repeats.
bool has_runs_of_cells(std::string_view row) {
    const auto fields = words(row, "|");
    return fields.size() == 1 || std::ranges::any_of(fields, [](std::string_view field) {
               return trimmed(field).size() > 2 && field.find_first_not_of(" .-_xXoO#*") == npos;
           });
}

} // namespace

std::string without_bars(std::string text, Diagnostics& notes) {
    if (text.find('|') == npos) {
        return text;
    }
    std::vector<std::string_view> lines;
    for (std::string_view rest = text; !rest.empty();) {
        limits::picture_side.enforce(std::ssize(lines), "Keep a pattern this large as a PNG.");
        lines.push_back(take_line(rest));
    }
    std::vector<std::string_view> rows;
    // The rule under a heading may have single dashes, if no cell is one.
    const auto dashed = std::ranges::count_if(
        lines, [](std::string_view line) { return is_barred(trimmed(line)) && line.find('-') != npos; });
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const auto line = trimmed(lines[i]);
        const bool only_dashes = is_barred(line) && line.find('-') != npos && line.find_first_not_of("|- ") == npos;
        const bool heads = rows.size() == 1 && only_dashes && dashed == 1;
        // Between two bars alone, dashes may be a row of ground.
        if (heads || (is_rule(line) && (std::ranges::count(line, '|') != 2 || dashed == 1))) {
            // Markdown asks for a heading, so a table without one has it blank.
            if (rows.size() == 1 && line.front() == '|' && trimmed(rows[0], "| ").empty() &&
                is_barred(trimmed(lines[i - 1]))) {
                lines[i - 1] = {};
                rows.clear();
            }
            lines[i] = {};
        } else if (line.find('|') != npos) {
            rows.push_back(line);
        }
    }
    if (!are_table(rows)) {
        return text;
    }
    const bool framed = std::ranges::any_of(rows, has_runs_of_cells);
    std::string table;
    for (const auto line : lines) {
        const auto row = trimmed(line);
        for (const char c : is_barred(row) ? row.substr(1, row.size() - 2) : line) {
            if (c != '|' || !framed) {
                table += c == '|' ? ';' : c;
            }
        }
        table += '\n';
    }
    notes.push_back(as_note("marks-assumed", "The bars are read as the lines of a table, and not as cells."));
    return table;
}

} // namespace ayaori
