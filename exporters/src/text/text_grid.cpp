#include "text/chart_lines.hpp"
#include "text/marks.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>

#include <algorithm>
#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Whether some fields are empty, and none spells the ground out.
bool is_ground_left_empty(const std::vector<TextLine>& lines, Division division, const Marks& marks) {
    bool has_empty = false;
    for (const TextLine& line : lines) {
        for (const auto cell : cells_of(line.text, division)) {
            if (!cell.empty() && marks.state_of_cell(cell) == 0) {
                return false;
            }
            has_empty = has_empty || cell.empty();
        }
    }
    return has_empty;
}

/// Where the ground is written out, empty rows and empty outer columns are a spreadsheet's padding and not cells.
void drop_padding(std::vector<TextLine>& lines, Division division, Diagnostics& notes) {
    const std::string padding{division.separator, ' ', '"'};
    const auto rows = std::erase_if(lines, [&](const TextLine& line) { return trimmed(line.text, padding).empty(); });
    if (lines.empty()) {
        throw Error("The table has separators but no cells. Fill it in, and save it again.");
    }
    std::int64_t columns = 0;
    for (const bool front : {true, false}) {
        const auto is_padded = [&](const TextLine& line) {
            const auto text = trimmed(line.text, " ");
            return (front ? text.front() : text.back()) == division.separator;
        };
        for (; std::ranges::all_of(lines, is_padded); ++columns) {
            for (TextLine& line : lines) {
                line.text = trimmed(line.text, " ");
                line.text = line.text.substr(front ? 1 : 0, line.text.size() - 1);
            }
        }
    }
    if (rows > 0 || columns > 0) {
        notes.push_back(as_note(
            "empty-cells",
            fmt::format(
                "{} and {} are left out, since the ground is written elsewhere. Fill them in if they are ground.",
                counted(static_cast<std::int64_t>(rows), "empty row"), counted(columns, "empty outer column"))));
    }
}

/// Where blanks are the ground, so is an empty line between two rows, unless there is one after every row.
void restore_empty_rows(std::vector<TextLine>& lines, Diagnostics& notes) {
    const auto span = lines.back().number - lines.front().number + 1;
    const auto follow = [](const TextLine& a, const TextLine& b) { return b.number == a.number + 1; };
    if (span == std::ssize(lines) || (lines.size() > 2 && std::ranges::adjacent_find(lines, follow) == lines.end())) {
        return;
    }
    limits::picture_side.enforce(span, "Keep a pattern this large as a PNG.");
    notes.push_back(as_note("empty-cells", fmt::format("Blanks are the ground, so {} within the chart {} too.",
                                                       counted(span - std::ssize(lines), "empty line"),
                                                       span == std::ssize(lines) + 1 ? "is" : "are")));
    std::vector<TextLine> all(span);
    for (const TextLine& line : lines) {
        all[line.number - lines.front().number] = line;
    }
    lines = std::move(all);
}

/// A spreadsheet saves the empty cells round a chart too, and nothing tells those from a margin of ground.
void note_empty_border(const Grid& grid, Diagnostics& notes) {
    const auto is_empty = [&](Offset cell, Offset step) {
        while (grid.contains(cell) && grid[cell] == 0) {
            cell = cell + step;
        }
        return !grid.contains(cell);
    };
    if (is_empty({}, {1, 0}) || is_empty({}, {0, 1}) || is_empty({0, grid.height() - 1}, {1, 0}) ||
        is_empty({grid.width() - 1, 0}, {0, 1})) {
        notes.push_back(
            as_note("empty-cells",
                    fmt::format("Empty outer rows and columns are read as ground, which makes {} cells. Delete any "
                                "that are not a part of the chart.",
                                to_string(grid.size()))));
    }
}

/// People count colours from 1, but a grid of ours may lack its ground, and has to open as it was written.
void note_no_ground(const Grid& grid, Diagnostics& notes) {
    const std::int64_t colours = grid.colours();
    if (colours < 2 || grid.states() != colours + 1 || grid.census().front() > 0) {
        return;
    }
    Diagnostic note = as_note("no-ground", "No cell is 0, which is the ground. So 1 is not the ground, and a margin "
                                           "would be in one more colour.");
    note.proposals = {{"Take 1 for the ground", {{"colours", colours}}}};
    note.advice = "If 1 is the ground, count the colours from 0.";
    notes.push_back(std::move(note));
}

[[noreturn]] void refuse_cell(std::string_view cell, std::int64_t line, std::int64_t column) {
    const bool ascii = std::ranges::all_of(cell, [](unsigned char c) { return c < 0x80; });
    throw Error(fmt::format(
        "{} at line {}, column {} is not a cell. Use 0-9 and a-z, or . for ground and # for figure.{}", in_quotes(cell),
        line, column, ascii ? "" : " If your editor shows something else there, save the file as UTF-8."));
}

/// The width that most rows have, so that the odd one out gets the blame.
std::int64_t usual_width(std::vector<std::int64_t> widths) {
    const auto first = widths.front();
    std::ranges::nth_element(widths, widths.begin() + std::ssize(widths) / 2);
    const auto median = widths[widths.size() / 2];
    return std::ranges::count(widths, median) > std::ranges::count(widths, first) ? median : first;
}

template <class Spell>
void write_rows(const Pattern& pattern, std::ostream& out, Spell spell) {
    limits::picture_written.enforce(pattern.size.width, pattern.size.height, "Write a part with `size`.");
    limits::picture_side.enforce(pattern.size.width, "Write a part with `size`.");
    std::vector<State> row(pattern.size.width);
    std::string line;
    for (std::int64_t y = 0; y < pattern.size.height && out; ++y) {
        pattern.repeat.read_row({0, y}, row);
        line.clear();
        for (const State state : row) {
            spell(line, state);
        }
        out << line << '\n';
    }
}

} // namespace

Pattern read_text_chart(std::string_view text, Diagnostics& notes) {
    const std::string plain = without_bars(half_width(text), notes);
    auto lines = chart_lines(plain, notes);
    const bool labelled = follow_row_labels(lines, notes);
    if (!labelled) {
        drop_numbering(lines, notes);
    }
    const Division division = lines.empty() ? Division{} : division_of(lines);
    if (division.separator != '\t') {
        std::erase_if(lines, [](const TextLine& line) { return trimmed(line.text).empty(); });
    }
    if (lines.empty()) {
        throw Error("There are no cells in it. A grid has a line for each row, like 0110 or .##.");
    }
    const Marks marks(lines, division, notes);
    const bool fields = division.kind == Division::Kind::fields;
    // Where the ground is not written, a row may stop at its last mark.
    const bool padded =
        fields ? is_ground_left_empty(lines, division, marks) : division.kind == Division::Kind::characters_and_blanks;
    if (fields && !padded) {
        drop_padding(lines, division, notes);
    } else if (padded && !fields && !labelled) {
        restore_empty_rows(lines, notes);
    }
    std::vector<std::int64_t> widths(lines.size());
    std::ranges::transform(lines, widths.begin(),
                           [&](const TextLine& line) { return std::ssize(cells_of(line.text, division)); });
    Grid grid({padded ? std::ranges::max(widths) : usual_width(widths), std::ssize(lines)});
    for (std::int64_t y = 0; y < grid.height(); ++y) {
        const auto cells = cells_of(lines[y].text, division);
        for (std::int64_t x = 0; x < std::ssize(cells); ++x) {
            const auto state = marks.state_of_cell(cells[x]);
            if (!state) {
                refuse_cell(cells[x], lines[y].number, x + 1);
            }
            grid[{std::min(x, grid.width() - 1), y}] = *state;
        }
        if (!padded && widths[y] != grid.width()) {
            const auto usual = std::ranges::find(widths, grid.width()) - widths.begin();
            throw Error(fmt::format("Line {} has {}, but line {} has {}. Make the rows equally long.", lines[y].number,
                                    counted(widths[y], "cell"), lines[usual].number, grid.width()));
        }
    }
    if (fields && padded) {
        note_empty_border(grid, notes);
    }
    note_no_ground(grid, notes);
    return marks.palette().size() > 1 ? pattern_of(Repeat(std::move(grid)), marks.palette())
                                      : pattern_of(Repeat(std::move(grid)));
}

Grid read_text_grid(std::string_view text, Diagnostics& notes) {
    return read_text_chart(text, notes).grid();
}

void write_text_grid(const Pattern& pattern, std::ostream& out) {
    limits::states.enforce(pattern.repeat.block().states(), "Write a .csv or a .png, or reduce it with `colours`.");
    write_rows(pattern, out, [](std::string& line, State state) { line += digit_of(state); });
}

void write_csv_grid(const Pattern& pattern, std::ostream& out) {
    // A lone 12 would read back as two cells, unless it is in quotes.
    const bool one_column = pattern.size.width == 1 && pattern.repeat.block().states() > 10;
    write_rows(pattern, out, [one_column](std::string& line, State state) {
        line += line.empty() ? "" : ",";
        line += one_column ? fmt::format("\"{}\"", state) : std::to_string(state);
    });
}

} // namespace ayaori
