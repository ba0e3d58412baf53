#include "text/chart_lines.hpp"

#include "text/marks.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <bitset>
#include <set>
#include <span>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Letters = std::bitset<26>;

struct Wording {
    Letters letters;
    std::int64_t letter_count = 0;
    /// Letters outside ASCII, other than those that serve as marks.
    std::int64_t foreign = 0;
    /// All characters but the separators.
    std::int64_t length = 0;
};

Wording wording_of(std::string_view line) {
    Wording wording;
    while (!line.empty()) {
        const char32_t c = take_character(line);
        if (const auto state = state_of(c); state && *state >= 10) {
            wording.letters.set(*state - 10);
            ++wording.letter_count;
        }
        wording.foreign += ((c >= 0xc0 && c < 0x2000) || (c >= 0x3041 && c < 0xa000)) && !is_known_mark(c) ? 1 : 0;
        wording.length += c >= 0x80 || cell_separators.find(static_cast<char>(c)) == npos ? 1 : 0;
    }
    return wording;
}

/// Whether a few words come again and again in it, as in a row of `MC` and `CC`.
bool is_row_of_words(std::string_view line) {
    auto cells = words(line, cell_separators);
    std::erase_if(cells, [](std::string_view cell) {
        return cell.size() < 2 || wording_of(cell).letter_count + (cell.front() == '#' ? 1 : 0) == 0;
    });
    return cells.size() >= 3 && 3 * std::set(cells.begin(), cells.end()).size() <= 2 * cells.size();
}

/// Whether `line` is words, beside a chart of which `row` is a row.
bool is_remark(std::string_view line, std::string_view row) {
    constexpr std::size_t longest = 2000;
    if (line.size() > longest) {
        return false;
    }
    if (row.size() <= 10 * longest && is_row_of_words(row)) {
        return !is_row_of_words(line) && words(line, cell_separators).size() != words(row, cell_separators).size() &&
               wording_of(line).letter_count + wording_of(line).foreign > 0;
    }
    // A row with one bad field is a fault to report.
    const auto fields = words(line, ",;\t\"");
    const auto is_cell = [](std::string_view field) { return parse_decimal(field) || truth_in(trimmed(field)); };
    if (2 * std::ranges::count_if(fields, is_cell) > std::ssize(fields)) {
        return false;
    }
    const Wording wording = wording_of(line);
    const Wording usual = wording_of(row.substr(0, 2 * longest));
    if (wording.foreign >= 2 && usual.foreign < 2) {
        return true;
    }
    // A row of a chart in letters is as long as the others, and keeps to one letter case.
    const bool mixed_case = line != lower_case(line) && line.find_first_of("abcdefghijklmnopqrstuvwyz") != npos;
    const bool like_a_row = wording.length == usual.length && !mixed_case;
    const auto own = (wording.letters & ~usual.letters).count();
    const bool plain_chart = usual.letters.count() < 2;
    const bool initial = trimmed(line).size() == 1;
    return !like_a_row && usual.letters.count() <= 6 &&
           (own >= 3 || (plain_chart && own >= (initial ? 1 : 2) && 2 * wording.letter_count >= wording.length) ||
            (plain_chart && own >= 1 && fields.size() > 1 && wording.letter_count == std::ssize(fields) &&
             wording.length >= 2 * wording.letter_count));
}

/// The line under a title: a rule that no row is like, or a spreadsheet's empty row.
bool is_underline(std::string_view line, std::string_view row) {
    const auto marks = trimmed(line, cell_separators);
    return marks.empty() || (marks.size() >= 3 && marks.find_first_not_of(marks.front()) == npos &&
                             std::string_view("-=_~*").find(marks.front()) != npos && row.find(marks.front()) == npos);
}

/// A row from the middle, which no title or key reaches.
std::string_view middle_of(std::span<const TextLine> lines) {
    return lines[lines.size() / 2].text;
}

} // namespace

std::vector<TextLine> chart_lines(std::string_view text, Diagnostics& notes) {
    constexpr std::size_t most_remarks = 8;
    std::vector<TextLine> all;
    for (std::int64_t number = 1; !text.empty(); ++number) {
        const auto line = take_line(text);
        if (!trimmed(line, " ").empty() && !line.starts_with("```") &&
            (number > 1 || lower_case(line.substr(0, 4)) != "sep=")) {
            limits::picture_side.enforce(std::max(std::ssize(all), std::ssize(line) / 8),
                                         "Keep a pattern this large as a PNG.");
            all.push_back({number, line});
        }
    }
    drop_key(all, notes);
    const auto tell = [&](const TextLine& line, std::string_view role) {
        notes.push_back(as_note("lines-left-out", fmt::format("Line {}, {}, is taken as {}.", line.number,
                                                              in_quotes(trimmed(line.text, cell_separators)), role)));
    };
    std::span<const TextLine> lines = all;
    // Prose is not a chart of one row with remarks round it.
    const auto fewest = all.empty() || wording_of(middle_of(all).substr(0, 100)).letters.count() < 3 ? 1U : 2U;
    for (std::size_t count = 0;
         count < most_remarks && lines.size() > fewest && is_remark(lines[0].text, middle_of(lines.subspan(1)));
         ++count) {
        tell(lines[0], "a title");
        lines = lines.subspan(1);
        if (lines.size() > 1 && is_underline(lines[0].text, middle_of(lines.subspan(1)))) {
            notes.push_back(as_note(
                "lines-left-out",
                fmt::format("Line {} is taken as a part of the title, and not as a row of ground.", lines[0].number)));
            lines = lines.subspan(1);
        }
    }
    for (std::size_t count = 0; count < most_remarks && lines.size() > fewest &&
                                is_remark(lines.back().text, middle_of(lines.first(lines.size() / 2)));
         ++count) {
        tell(lines.back(), "a remark");
        lines = lines.first(lines.size() - 1);
    }
    return {lines.begin(), lines.end()};
}

} // namespace ayaori
