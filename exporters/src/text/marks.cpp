#include "text/marks.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/range.hpp>

#include <algorithm>
#include <cmath>
#include <ranges>
#include <set>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Each list runs from the marks that are likeliest to be the ground to those that are likeliest to be the figure.
constexpr std::u32string_view ground_marks = U"._·・･-–—−ー□▢◻◽⬜☐口白░◇△▽☆♡•○◯〇⚪";
constexpr std::u32string_view figure_marks = U"+*×✕✖✗✓✔%&@#☒☑◎▒▲▼◆★♥●⚫黒▪◾◼■⬛▓█";

/// The cells of one character that a chart has, by their kind. Letters are in lower case.
struct Census {
    std::u32string digits;
    std::u32string letters;
    std::u32string ground;
    std::u32string figure;
    std::u32string unknown;
    bool has_empty = false;
    /// Cells of several characters: numbers and words.
    bool has_long = false;
};

Census census_of(const std::vector<TextLine>& lines, Division division) {
    constexpr std::size_t most_symbols = 256;
    Census census{.has_empty = division.kind == Division::Kind::characters_and_blanks};
    std::array<bool, 128> ascii{};
    std::set<char32_t> symbols;
    const auto add = [&](char32_t symbol) {
        if (symbol < ascii.size()) {
            ascii[symbol] = true;
        } else if (symbols.size() < most_symbols) {
            symbols.insert(symbol);
        }
    };
    for (const TextLine& line : lines) {
        if (division.kind <= Division::Kind::characters_and_blanks) {
            for (auto rest = line.text; !rest.empty();) {
                add(take_character(rest));
            }
            continue;
        }
        for (auto cell : cells_of(line.text, division)) {
            census.has_empty = census.has_empty || cell.empty();
            const char32_t first = cell.empty() ? ' ' : take_character(cell);
            census.has_long = census.has_long || !cell.empty();
            add(cell.empty() ? first : ' ');
        }
    }
    for (char32_t c = '!'; c < ascii.size(); ++c) {
        if (ascii[c]) {
            symbols.insert(c >= 'A' && c <= 'Z' ? c | 0x20U : c);
        }
    }
    for (const char32_t symbol : symbols) {
        const auto state = state_of(symbol);
        (state                               ? (*state < 10 ? census.digits : census.letters)
         : ground_marks.find(symbol) != npos ? census.ground
         : figure_marks.find(symbol) != npos ? census.figure
                                             : census.unknown) += symbol;
    }
    std::ranges::sort(census.ground, {}, [](char32_t mark) { return ground_marks.find(mark); });
    std::ranges::sort(census.figure, {}, [](char32_t mark) { return figure_marks.find(mark); });
    return census;
}

std::string named(const std::u32string& marks) {
    std::vector<std::string> names;
    constexpr std::size_t most_named = 5;
    for (const char32_t mark : marks.substr(0, most_named)) {
        names.push_back(in_quotes(to_utf8(mark)));
    }
    if (marks.size() > most_named) {
        names.back() = fmt::format("{} more", marks.size() - most_named + 1);
    }
    return listed(names, "and");
}

/// Moves what stands for ground or for figure in this chart to those lists.
void settle(Census& census, Diagnostics& notes) {
    auto& [digits, letters, ground, figure, unknown, has_empty, has_long] = census;
    const bool marks_only = digits.empty() && !has_long;
    const bool has_ground = !ground.empty() || has_empty;
    const auto move = [](std::u32string& from, std::u32string& to) {
        to += from.back();
        from.pop_back();
    };
    bool guessed = false;
    if (marks_only && letters == U"ox" && !has_ground && figure.empty()) {
        move(letters, figure);
        move(letters, ground);
        guessed = true;
    } else if (letters == U"x" || (letters.size() == 1 && marks_only && has_ground)) {
        move(letters, figure);
    } else if (marks_only && letters == U"o" && !figure.empty()) {
        move(letters, ground);
        guessed = true;
    }
    if (marks_only && letters.empty() && unknown.size() == 1 && (!ground.empty() || has_empty) == figure.empty()) {
        move(unknown, figure.empty() ? figure : ground);
        guessed = true;
    } else if (marks_only && letters.empty() && figure.empty() && ground.size() == (has_empty ? 1 : 2) &&
               (!has_empty || ground_marks.find(ground[0]) >= ground_marks.find(U'•'))) {
        move(ground, figure);
        guessed = true;
    } else if (marks_only && letters.empty() && ground.empty() && !has_empty && figure.size() == 2) {
        std::ranges::reverse(figure);
        move(figure, ground);
        guessed = true;
    }
    if (guessed) {
        notes.push_back(
            as_note("marks-assumed", fmt::format("{} is read as figure, and {} as ground. `invert` swaps them.",
                                                 named(figure), ground.empty() ? "an empty cell" : named(ground))));
    }
}

void tell_doubts(const Census& census, Diagnostics& notes) {
    for (const auto& [marks, role] : {std::pair(census.ground, "ground"), std::pair(census.figure, "figure")}) {
        if (marks.size() > 1) {
            notes.push_back(as_note(
                "marks-assumed",
                fmt::format("{} are all read as {}. If they are different colours, write those as 1, 2 and so on.",
                            named(marks), role)));
        }
    }
    const auto& letters = census.letters;
    if (!letters.empty() && census.digits.find_first_not_of(U"01") == npos && !census.has_long &&
        census.unknown.empty()) {
        notes.push_back(
            as_note("marks-assumed",
                    fmt::format("{} {} read by the alphabet, in which a is state 10. If that is not meant, write "
                                "the colours as 0, 1, 2 and so on, ground first, or all as capitals.",
                                named(letters), letters.size() == 1 ? "is" : "are")));
    }
}

/// Nothing if some cells are numbers, which say themselves what state they are.
std::optional<MarkCounts> counts_in(const std::vector<TextLine>& lines, Division division) {
    MarkCounts counts;
    std::int64_t rows = 0;
    std::int64_t filled = 0;
    Range span{limits::picture_side.most, 0};
    for (const TextLine& line : lines) {
        const auto cells = cells_of(line.text, division);
        const auto before = filled;
        for (std::int64_t x = 0; x < std::ssize(cells); ++x) {
            if (cells[x].empty()) {
                continue;
            }
            if ((parse_decimal(cells[x]) && (cells[x].size() != 6 || !colour_called(cells[x]))) || truth_in(cells[x])) {
                return std::nullopt;
            }
            ++counts[lower_case(cells[x])];
            ++filled;
            span = {std::min(span.least, x), std::max(span.most, x)};
            limits::colours.enforce(std::ssize(counts), "Use fewer kinds of mark, or keep it as a picture.");
        }
        rows += filled > before ? 1 : 0;
    }
    const auto is_prose = [](std::string_view mark) {
        return !names_a_yarn(mark) && (take_character(mark), !mark.empty());
    };
    if (2 * std::ssize(counts) > filled && std::ranges::any_of(counts | std::views::keys, is_prose)) {
        throw Error("Hardly a word in it comes twice, so it is no chart. Give one whose cells are a few marks, like MC "
                    "and CC.");
    }
    // Empty cells round a full rectangle are only a spreadsheet's padding.
    const bool has_main = std::ranges::any_of(counts | std::views::keys, is_main_colour);
    if (const auto gaps = rows * (span.most - span.least + 1) - filled;
        gaps > 0 && division.kind == Division::Kind::fields && !has_main) {
        counts[""] = gaps;
    }
    return counts.empty() ? std::nullopt : std::optional(counts);
}

/// We write states 10 to 35 as small letters with nothing between, and such a grid keeps its meaning.
bool may_be_ours(const std::vector<TextLine>& lines, const MarkCounts& counts) {
    constexpr std::size_t fewest_for_initials = 8;
    return std::ranges::all_of(lines,
                               [](const TextLine& line) {
                                   return trimmed(line.text).find_first_not_of("abcdefghijklmnopqrstuvwxyz") == npos;
                               }) &&
           (!are_initials(counts) || lines.size() * lines.front().text.size() < fewest_for_initials);
}

} // namespace

bool is_known_mark(char32_t symbol) {
    return ground_marks.find(symbol) != npos || figure_marks.find(symbol) != npos;
}

std::optional<bool> truth_in(std::string_view word) {
    static const std::map<std::string, bool> known{{"true", true},    {"false", false},    {"wahr", true},
                                                   {"falsch", false}, {"vrai", true},      {"faux", false},
                                                   {"vero", true},    {"verdadero", true}, {"falso", false}};
    const auto found = word.size() < 4 ? known.end() : known.find(lower_case(word));
    return found == known.end() ? std::nullopt : std::optional(found->second);
}

Marks::Marks(const std::vector<TextLine>& lines, Division division, Diagnostics& notes) {
    Census census = census_of(lines, division);
    Diagnostics guesses;
    settle(census, guesses);
    // Text in an encoding that is not read comes out as such letters, two for each mark.
    const bool garbled = std::ranges::any_of(
        census.unknown, [](char32_t c) { return (c >= 0x80 && c < 0x100) || (c > 0xff60 && c < 0xffa0); });
    const bool worded =
        !garbled && census.digits.empty() && (census.has_long || !census.letters.empty() || !census.unknown.empty());
    if (const auto counts = worded ? counts_in(lines, division) : std::nullopt;
        counts && !may_be_ours(lines, *counts)) {
        legend_ = legend_for(*counts, census.ground.empty() ? "" : to_utf8(census.ground.front()), notes);
        return;
    }
    add_all(notes, guesses);
    tell_doubts(census, notes);
    const auto mean = [this](char32_t mark, State state) {
        if (mark >= ascii_.size()) {
            others_[mark] = state;
            return;
        }
        ascii_[mark] = state;
        ascii_[mark >= 'a' && mark <= 'z' ? mark - 0x20 : mark] = state;
    };
    for (const char32_t digit : census.digits + census.letters) {
        mean(digit, *state_of(digit));
    }
    for (const char32_t mark : census.ground + census.figure) {
        mean(mark, census.figure.find(mark) == npos ? 0 : 1);
    }
}

std::optional<State> Marks::state_of_cell(std::string_view cell) const {
    if (cell.empty()) {
        return 0;
    }
    if (legend_) {
        return legend_->states.at(lower_case(cell));
    }
    auto rest = cell;
    if (const char32_t mark = take_character(rest); rest.empty()) {
        return mark < ascii_.size()     ? ascii_[mark]
               : others_.contains(mark) ? std::optional(others_.at(mark))
                                        : std::nullopt;
    }
    if (const auto truth = truth_in(cell)) {
        return *truth ? 1 : 0;
    }
    const double number = parse_decimal(cell).value_or(-1);
    const bool whole =
        number >= 0 && number < static_cast<double>(limits::colours.most) && number == std::floor(number);
    return whole ? std::optional(static_cast<State>(number)) : std::nullopt;
}

} // namespace ayaori
