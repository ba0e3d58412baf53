#include "text/chart_lines.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/range.hpp>

#include <array>
#include <map>
#include <ranges>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Longer ones come before those that they start with.
constexpr auto row_words = std::to_array<std::string_view>(
    {"rounds", "round", "rows", "row", "rnds", "rnd", "reihe", "runde", "rang", "rd", "r"});

std::optional<std::int64_t> take_count(std::string_view& text) {
    text = text.substr(std::min(text.size(), text.find_first_not_of(" .#")));
    const auto digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits.size() < 7 ? parse_integer(digits) : std::nullopt;
}

/// Takes `Row 3`, `Rnds 4-5` or `R6 (WS)` off the start of `text`.
std::optional<Range> take_label(std::string_view& text) {
    const auto word = std::ranges::find_if(
        row_words, [&](std::string_view each) { return lower_case(text.substr(0, each.size())) == each; });
    if (word == row_words.end()) {
        return std::nullopt;
    }
    text.remove_prefix(word->size());
    const auto first = take_count(text);
    auto last = first;
    for (const std::string_view link : {"-", "–", " to ", " and ", " & "}) {
        if (word->ends_with('s') && text.starts_with(link)) {
            text.remove_prefix(link.size());
            last = take_count(text);
        }
    }
    for (const std::string_view side : {" (rs)", " (ws)"}) {
        text.remove_prefix(lower_case(text.substr(0, side.size())) == side ? side.size() : 0);
    }
    constexpr std::int64_t longest_run = 200;
    return first && last >= first && *last - *first < longest_run ? std::optional(Range{*first, *last}) : std::nullopt;
}

/// Takes the label off either end of `line`, with what parts it from the cells.
std::optional<Range> take_row_label(std::string_view& line) {
    auto rest = line.substr(std::min(line.size(), line.find_first_not_of(" \"")));
    if (const auto rows = take_label(rest)) {
        rest.remove_prefix(rest.starts_with(". ") ? 1 : std::min(rest.size(), rest.find_first_not_of(":)|\"")));
        if (!rest.empty() && cell_separators.find(rest.front()) != npos) {
            rest.remove_prefix(1);
        }
        line = rest;
        return rows;
    }
    constexpr std::size_t longest = 24;
    for (auto at = line.size() - std::min(line.size(), longest) + 1; at < line.size(); ++at) {
        rest = line.substr(at);
        const auto rows = std::string_view(" \t,;(\"").find(line[at - 1]) == npos ? std::nullopt : take_label(rest);
        if (rows && trimmed(rest, " )\",;\t").empty()) {
            line = line.substr(0, line.find_last_not_of(" (<|\"", at - 1) + 1);
            line.remove_suffix(!line.empty() && cell_separators.find(line.back()) != npos ? 1 : 0);
            return rows;
        }
    }
    return std::nullopt;
}

} // namespace

bool follow_row_labels(std::vector<TextLine>& lines, Diagnostics& notes) {
    std::vector<std::pair<Range, TextLine>> labelled;
    for (TextLine line : lines) {
        const auto rows = take_row_label(line.text);
        if (!rows || lines.size() < 2 || line.text.empty() ||
            lines.front().text.find_first_not_of("0123456789abcdefghijklmnopqrstuvwxyz") == npos) {
            return false;
        }
        labelled.emplace_back(*rows, line);
    }
    std::map<std::int64_t, TextLine> by_row;
    for (const auto& [rows, line] : labelled) {
        for (auto row = rows.least; row <= rows.most; ++row) {
            if (const auto [known, is_new] = by_row.emplace(row, line); !is_new) {
                throw Error(fmt::format("Lines {} and {} are both labelled as row {}. Number each row once.",
                                        known->second.number, line.number, row));
            }
        }
    }
    const auto first = by_row.begin()->first;
    lines.clear();
    for (const auto& [row, line] : by_row | std::views::reverse) {
        if (row > first && !by_row.contains(row - 1)) {
            throw Error(
                fmt::format("No line is labelled as row {}, which comes before line {}. Write that row out too.",
                            row - 1, line.number));
        }
        lines.push_back(line);
    }
    notes.push_back(as_note("row-labels", fmt::format("The rows are put in the order of their labels, with row {} at "
                                                      "the bottom, as a chart has it. Each is read from the left.",
                                                      first)));
    return true;
}

} // namespace ayaori
