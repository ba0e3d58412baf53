#include "text/fields.hpp"

#include "text/legend.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <set>

namespace ayaori {
namespace {

/// Tabs may also be an indent or a stray blank. They separate cells if one stands between two, or if no line has
/// more than one cell's worth of text.
bool tabs_separate(const std::vector<TextLine>& lines) {
    const auto has_tab = [](const TextLine& line) { return line.text.find('\t') != npos; };
    const auto inner_tab = [](const TextLine& line) { return trimmed(line.text).find('\t') != npos; };
    const auto lone_cell = [](const TextLine& line) { return trimmed(line.text).size() <= 1; };
    return std::ranges::any_of(lines, inner_tab) ||
           (std::ranges::all_of(lines, has_tab) && std::ranges::all_of(lines, lone_cell));
}

/// `3 12 0` and `1.0 0.0 1.0` are three cells, but `0110 1100` is eight.
bool are_numbers(const std::vector<TextLine>& lines) {
    bool has_single_digit = false;
    for (const TextLine& line : lines) {
        const auto numbers = words(line.text);
        for (const auto number : numbers) {
            const bool pointed = number.find(".0") == 1 && parse_decimal(number);
            if (numbers.size() < 2 || (!pointed && !is_small_number(number))) {
                return false;
            }
            has_single_digit =
                has_single_digit || number.size() == 1 || (pointed && number.find_first_not_of("0e+", 2) == npos);
        }
    }
    return has_single_digit;
}

/// `MC MC CC` and `oak ash oak` are three cells, but `AABB BBAA` is eight.
bool are_words(const std::vector<TextLine>& lines) {
    constexpr std::size_t most = 256;
    std::set<std::string> kinds;
    std::size_t count = 0;
    for (const TextLine& line : lines) {
        for (const auto word : words(line.text)) {
            ++count;
            if (kinds.insert(lower_case(word)).second && (kinds.size() > most || parse_decimal(word))) {
                return false;
            }
        }
    }
    std::set<char> letters;
    for (const std::string& kind : kinds) {
        letters.insert(kind.begin(), kind.end());
    }
    const bool long_ones =
        std::ranges::any_of(kinds, [](std::string_view kind) { return take_character(kind), !kind.empty(); });
    const bool spelt = std::ranges::count_if(letters, [](char c) { return c >= 'a' && c <= 'z'; }) > 3;
    return long_ones && count >= 2 * lines.size() &&
           (std::ranges::any_of(kinds, [](const std::string& kind) { return kind != "cc" && names_a_yarn(kind); }) ||
            (spelt && 3 * kinds.size() <= count));
}

/// A chart with one kind of mark has nothing but blanks to show its ground, unless it is a full rectangle.
bool blanks_are_ground(const std::vector<TextLine>& lines) {
    std::set<char32_t> marks;
    std::set<std::string_view> shapes;
    for (const TextLine& line : lines) {
        for (auto rest = line.text; !rest.empty();) {
            const char32_t c = take_character(rest);
            if (c != ' ' && c != '\t' && marks.insert(c == 'X' ? 'x' : c).second && marks.size() > 1) {
                return false;
            }
        }
        shapes.insert(line.text.substr(0, line.text.find_last_not_of(blanks) + 1));
    }
    const bool spaced = std::ranges::any_of(shapes, [](std::string_view shape) { return shape.find(' ') != npos; });
    return shapes.size() > 1 && spaced;
}

} // namespace

bool is_small_number(std::string_view word) {
    return !word.empty() && word.size() <= 3 && word.find_first_not_of("0123456789") == npos &&
           (word.size() == 1 || word.front() != '0');
}

Division division_of(const std::vector<TextLine>& lines) {
    using enum Division::Kind;
    if (tabs_separate(lines)) {
        return {fields, '\t'};
    }
    // Semicolons come first: where they separate, a comma is a decimal point.
    for (const char separator : {';', ','}) {
        const auto has_it = [separator](const TextLine& line) {
            return line.text.find(separator) != npos || (separator == ',' && line.text.starts_with('"'));
        };
        if (2 * std::ranges::count_if(lines, has_it) >= std::ssize(lines)) {
            return {fields, separator};
        }
    }
    return {are_numbers(lines) || are_words(lines) ? words
            : blanks_are_ground(lines)             ? characters_and_blanks
                                                   : characters};
}

std::vector<std::string_view> cells_of(std::string_view line, Division division) {
    std::vector<std::string_view> cells;
    if (division.kind == Division::Kind::words) {
        return words(line);
    }
    const auto add = [&](std::string_view cell) {
        if (!limits::picture_side.allows(std::ssize(cells) + 1)) {
            limits::picture_side.enforce(std::ssize(line), "Break the text into rows.");
        }
        cells.push_back(cell);
    };
    if (division.kind == Division::Kind::fields) {
        bool quoted = false;
        for (std::size_t start = 0, i = 0; i <= line.size(); ++i) {
            if (i == line.size() || (line[i] == division.separator && !quoted)) {
                add(trimmed(line.substr(start, i - start), " \t\""));
                start = i + 1;
            } else if (line[i] == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
    for (auto rest = line.substr(0, line.find_last_not_of(blanks) + 1); !rest.empty();) {
        const auto before = rest;
        const char32_t c = take_character(rest);
        if (c != ' ' && c != '\t') {
            add(before.substr(0, before.size() - rest.size()));
        } else if (division.kind == Division::Kind::characters_and_blanks) {
            add({});
        }
    }
    return cells;
}

} // namespace ayaori
