#include "shift/spelling.hpp"

#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <set>

#include <fmt/format.h>

namespace ayaori {
namespace {

bool is_blank(char32_t c) {
    return c < 0x80 && blanks.find(static_cast<char>(c)) != npos;
}

std::string_view unbracketed(std::string_view text) {
    text = trimmed(text);
    const bool bracketed =
        (text.starts_with('(') && text.ends_with(')')) || (text.starts_with('[') && text.ends_with(']'));
    return bracketed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

/// A capital among digits alone is more likely a slip, as O for 0, than state 24.
bool spells_with_capitals(std::string_view text) {
    std::set<char> letters;
    for (const char c : lower_case(text)) {
        if (c >= 'a' && c <= 'z') {
            letters.insert(c);
        }
    }
    return letters.size() >= 2 || (!letters.empty() && text.find_first_of("23456789") != npos);
}

/// `name` is `the rule` or the like.
std::vector<State> parse_states(std::string_view text, bool capitals, std::string_view name) {
    std::vector<State> states;
    while (!text.empty()) {
        const char32_t digit = take_character(text);
        if (is_blank(digit)) {
            continue;
        }
        const auto state = state_of(digit);
        if (!state || (!capitals && digit >= 'A' && digit <= 'Z')) {
            throw Error(
                fmt::format("{} at position {} of {} is not a state. Use 0 and 1, or 0-9 and a-z for more colours.",
                            in_quotes(to_utf8(digit)), states.size() + 1, name));
        }
        states.push_back(*state);
    }
    if (states.empty()) {
        throw Error(fmt::format("There are no digits in {}. A notation reads like 1101000@2 or 0110,1100@2:10.", name));
    }
    return states;
}

void refuse_lines_that_may_be_rows(std::string_view cells) {
    std::vector<std::size_t> lengths;
    for (const auto line : words(cells, "\r\n")) {
        lengths.push_back(trimmed(line).size());
    }
    std::erase(lengths, 0);
    if (lengths.size() > 1 && std::ranges::count(lengths, lengths[0]) == std::ssize(lengths) &&
        cells.find(',') == npos) {
        throw Error("The initial value runs over lines of one length, which may be its rows or one long row. "
                    "Put commas between rows, or join the lines.");
    }
}

} // namespace

bool looks_like_notation(std::string_view text) {
    text = trimmed(text);
    const auto last_line = text.substr(text.find_last_of("\r\n") + 1);
    const auto sign = last_line.find_first_of("@|");
    if (sign == npos || last_line.find_first_of("@|", sign + 1) != npos) {
        return false;
    }
    const auto before = text.substr(0, text.size() - last_line.size() + sign);
    const auto after = trimmed(last_line.substr(sign + 1), " \t+-");
    const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
    return after.empty() ? last_line.size() == text.size() && std::ranges::any_of(before, is_digit)
                         : is_digit(after.front()) && !before.empty();
}

Grid parse_initial(std::string_view text) {
    const std::string plain = half_width(text);
    std::string_view cells = plain;
    std::optional<std::int64_t> stated;
    if (const auto colon = cells.find(':'); colon != npos) {
        stated = parse_integer(cells.substr(0, colon));
        if (!stated) {
            throw Error(fmt::format("{} before the colon is not a width. Write 4:(1100)|1;01, or 1100@1:01.",
                                    in_quotes(cells.substr(0, colon))));
        }
        cells.remove_prefix(colon + 1);
    } else {
        refuse_lines_that_may_be_rows(cells);
    }
    cells = unbracketed(cells);
    limits::initial_value.enforce(std::ranges::count_if(cells, [](char c) { return state_of(c).has_value(); }),
                                  "Use a smaller initial value, or keep the pattern as a picture.");
    const bool capitals = spells_with_capitals(cells);
    const auto rows = split(cells, ",");
    std::vector<State> states;
    std::int64_t width = 0;
    for (std::size_t y = 0; y < rows.size(); ++y) {
        const auto name = rows.size() == 1 ? "the initial value" : fmt::format("row {} of the initial value", y + 1);
        const auto row = parse_states(rows[y], capitals, name);
        width = y == 0 ? std::ssize(row) : width;
        if (std::ssize(row) != width) {
            throw Error(fmt::format("Row {} of the initial value has {}, but row 1 has {}. Make the rows equally long.",
                                    y + 1, counted(std::ssize(row), "cell"), width));
        }
        states.insert(states.end(), row.begin(), row.end());
    }
    if (stated && *stated != width) {
        throw Error(fmt::format("The width is given as {}, but the initial value has {}. Mend the cells, or write {}:.",
                                *stated, counted(width, "cell"), width));
    }
    return {{width, std::ssize(rows)}, std::move(states)};
}

Rule parse_rule(std::string_view text) {
    const std::string plain = half_width(text);
    return parse_states(unbracketed(plain), spells_with_capitals(plain), "the rule");
}

Notation parse_notation(std::string_view text) {
    limits::recipe_file.enforce(std::ssize(text), "Keep a pattern this large as a PNG.");
    const std::string plain = half_width(text);
    const std::string_view whole = trimmed(plain, " \t\r\n\"'");
    const auto sign = whole.find_first_of("@|");
    if (sign == npos) {
        throw Error(fmt::format("{} has no shift. A notation reads like 1101000@2.", in_quotes(whole)));
    }
    if (const auto signs = std::ranges::count(whole, whole[sign]); signs > 1) {
        throw Error(fmt::format("There are {} '{}' signs, and a notation has one. Give one notation at a time.", signs,
                                whole[sign]));
    }
    Grid initial = parse_initial(whole.substr(0, sign));
    const auto rest = whole.substr(sign + 1);
    const auto mark = rest.find_first_of(":;");
    const auto shift = parse_integer(rest.substr(0, mark));
    if (!shift) {
        throw Error(
            fmt::format("The shift {} at position {} is not a whole number. A notation reads like 1101000@2:10.",
                        in_quotes(trimmed(rest.substr(0, mark))), sign + 2));
    }
    return {std::move(initial), *shift, mark == npos ? Rule{} : parse_rule(rest.substr(mark + 1))};
}

std::string to_paper_string(const Notation& notation) {
    const Rule rule =
        notation.rule().empty() ? keeping_rule(std::max(2, notation.initial().states())) : notation.rule();
    return fmt::format("{}:({})|{};{}", notation.width(), spell_initial(notation.initial()), notation.shift(),
                       spell_states(rule));
}

Diagnostics doubts_about(const Notation& notation) {
    const auto cells = notation.initial().cells();
    const auto odd = [](State cell) { return cell > 1; };
    const auto first = std::ranges::find_if(cells, odd);
    if (std::ranges::count_if(cells, odd) != 1 || *first == 2) {
        return {};
    }
    return {as_note(
        "odd-digit",
        fmt::format("The '{}' at position {} is read as colour {}, among cells that are all 0 or 1. Is it a slip?",
                    digit_of(*first), first - cells.begin() + 1, *first))};
}

} // namespace ayaori
