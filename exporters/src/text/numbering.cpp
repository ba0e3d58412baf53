#include "text/chart_lines.hpp"
#include "text/legend.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <cmath>
#include <span>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::string_view digits = "0123456789";

/// Three numbers or more that count up or down.
struct Count {
    std::int64_t first = 0;
    std::int64_t last = 0;
    std::int64_t length = 0;

    /// False if `number` is not the next.
    bool add(std::optional<std::int64_t> number) {
        if (!number || *number > 1'000'000'000 || *number < 0 ||
            (length > 0 && (std::abs(*number - last) != 1 || std::abs(*number - first) != length))) {
            return false;
        }
        first = length++ == 0 ? *number : first;
        last = *number;
        return true;
    }
    [[nodiscard]] std::optional<Count> if_long() const { return length >= 3 ? std::optional(*this) : std::nullopt; }
};

/// Takes `3: `, `3 ` or `3,` off the start of `line`, and gives the number.
std::optional<std::int64_t> take_first_number(std::string_view& line) {
    const auto start = std::min(line.find_first_of(digits), line.size());
    const auto end = line.find_first_not_of(digits, start);
    if (end == npos || !trimmed(line.substr(0, start), " \"").empty()) {
        return std::nullopt;
    }
    auto rest = line.substr(end + (line[end] == '"' ? 1 : 0));
    const bool marked =
        rest.starts_with(':') || rest.starts_with(')') || rest.starts_with('|') || rest.starts_with(". ");
    rest.remove_prefix(marked ? 1 : 0);
    const bool parted = !rest.empty() && cell_separators.find(rest.front()) != npos;
    const auto number = marked || parted ? parse_integer(line.substr(start, end - start)) : std::nullopt;
    line = rest.substr(parted ? 1 : 0);
    return number;
}

std::optional<std::int64_t> take_last_number(std::string_view& line) {
    line = line.substr(0, line.find_last_not_of(' ') + 1);
    const auto before = line.find_last_of(" \t,;|");
    const auto number = before == npos ? std::nullopt : parse_integer(trimmed(line.substr(before + 1), "\""));
    line = line.substr(0, before);
    return number;
}

/// If every line has a number that `take` finds, and they count, `lines` lose them.
template <class Take>
std::optional<Count> take_column(std::vector<TextLine>& lines, Take take) {
    Count count;
    if (!std::ranges::all_of(lines, [&](TextLine line) { return count.add(take(line.text)); }) || !count.if_long()) {
        return std::nullopt;
    }
    for (TextLine& line : lines) {
        take(line.text);
    }
    return count;
}

/// Takes the outer field off `line`, after `skipped` empty ones, and gives its number.
std::optional<std::int64_t> take_outer_field(std::string_view& line, Division division, bool front,
                                             std::size_t skipped) {
    std::string_view field;
    for (std::size_t i = 0; i <= skipped; ++i) {
        const auto at = front ? line.find(division.separator) : line.rfind(division.separator);
        field = at == npos ? line : front ? line.substr(0, at) : line.substr(at + 1);
        line = at == npos ? "" : front ? line.substr(at + 1) : line.substr(0, at);
    }
    field = trimmed(field, " \"");
    const double number = parse_decimal(field).value_or(-1);
    return field.empty() ? std::nullopt
                         : std::optional<std::int64_t>(
                               number == std::floor(number) && std::abs(number) < 1e6 ? std::llround(number) : -1);
}

/// The same for a side on which only some rows are numbered, as in flat knitting.
std::optional<Count> take_some(std::vector<TextLine>& lines, bool front) {
    const Division division = division_of(lines);
    const bool fields = division.kind == Division::Kind::fields;
    std::size_t padding = 0;
    for (; fields && padding < 3 &&
           std::ranges::none_of(
               lines, [&](TextLine line) { return take_outer_field(line.text, division, front, padding).has_value(); });
         ++padding) {
    }
    std::vector<TextLine> bare = lines;
    std::vector<Offset> numbered;
    for (std::int64_t y = 0; y < std::ssize(lines); ++y) {
        auto& text = bare[y].text;
        if (const auto number = fields  ? take_outer_field(text, division, front, padding)
                                : front ? take_first_number(text)
                                        : take_last_number(text)) {
            numbered.push_back({*number, y});
        } else if (!fields) {
            text = lines[y].text;
        }
    }
    const auto counts_by = [&](std::int64_t step) {
        return std::ranges::all_of(numbered, [&](Offset each) {
            return each.x >= 0 && each.x < 1'000'000 && each.x - step * each.y == numbered[0].x - step * numbered[0].y;
        });
    };
    if (numbered.size() < 2 || numbered.size() == lines.size() || (!counts_by(1) && !counts_by(-1))) {
        return std::nullopt;
    }
    lines = std::move(bare);
    const std::int64_t step = counts_by(1) ? 1 : -1;
    const auto top = numbered[0].x - step * numbered[0].y;
    return Count{top, top + step * (std::ssize(lines) - 1), std::ssize(lines)};
}

/// `1,2,3,4`, a spreadsheet's `A,B,C,D`, or `1234567890123` over a typed chart. Letters count from 1,001, past any
/// state.
std::optional<Count> count_along(std::string_view line) {
    line = trimmed(line, cell_separators);
    Count count;
    if (line.find_first_not_of(digits) == npos) {
        const int step = line.size() > 1 && (line[0] - '0' + 1) % 10 == line[1] - '0' ? 1 : 9;
        const auto jumps = [&](char a, char b) { return (a - '0' + step) % 10 != b - '0'; };
        return std::ranges::adjacent_find(line, jumps) == line.end()
                   ? Count{1, std::ssize(line), std::ssize(line)}.if_long()
                   : std::nullopt;
    }
    while (!line.empty()) {
        const auto word = line.substr(0, line.find_first_of(cell_separators));
        const bool lettered =
            word.size() <= 2 && std::ranges::all_of(word, [](char c) { return c >= 'A' && c <= 'Z'; });
        if (!count.add(lettered ? 1001 + word.back() - 'A' + (word.size() == 2 ? 26 * (word[0] - 'A' + 1) : 0)
                                : parse_integer(word))) {
            return std::nullopt;
        }
        line = trimmed(line.substr(word.size()), cell_separators);
    }
    return count.if_long();
}

/// The highest state that is written in digits, or in letters other than x and o; nothing if no cell is a number.
std::optional<std::int64_t> highest_in(const std::vector<TextLine>& lines) {
    std::optional<std::int64_t> highest;
    bool has_digits = false;
    for (const TextLine& line : lines) {
        const auto cells = words(line.text, cell_separators);
        for (const auto word : cells) {
            if (const auto number = parse_decimal(word); cells.size() > 1 && number && std::abs(*number) < 1000 &&
                                                         (is_small_number(word) || word.find('.') != npos)) {
                highest = std::max<std::int64_t>(highest.value_or(0), std::llround(*number));
                has_digits = true;
                continue;
            }
            if (cells.size() > 1 && names_a_yarn(lower_case(word))) {
                continue;
            }
            has_digits = has_digits || word.find_first_of(digits) != npos;
            for (const char c : lower_case(word)) {
                if (const auto state = state_of(c); state && c != 'x' && c != 'o') {
                    highest = std::max<std::int64_t>(highest.value_or(0), *state < 10 ? *state : 10'000);
                }
            }
        }
    }
    return has_digits ? highest : std::nullopt;
}

/// Knitters start at the bottom, and a list is typed from the top, so bare numbers cannot settle it.
std::string about_order(const Count& rows) {
    return rows.first > rows.last
               ? fmt::format(" The rows stay as they are typed, with row {} at the bottom.", rows.last)
               : fmt::format(" The rows stay as they are typed, with row {0} at the top. To have it at the bottom, "
                             "label each like 'Row {0}'.",
                             rows.first);
}

} // namespace

void drop_numbering(std::vector<TextLine>& lines, Diagnostics& notes) {
    if (lines.size() < 2) {
        return;
    }
    std::vector<TextLine> body = lines;
    std::vector<std::pair<std::string, Count>> found;
    const auto note = [&](const char* side, std::optional<Count> count) {
        if (count) {
            found.emplace_back(side, *count);
        }
        return count.has_value();
    };
    const auto take_columns = [&] {
        const bool left = note("on the left", take_column(body, take_first_number));
        return note("on the right", take_column(body, take_last_number)) || left;
    };
    if (!take_columns()) {
        if (note("along the top", count_along(body.front().text))) {
            body.erase(body.begin());
        }
        if (body.size() > 1 && note("along the bottom", count_along(body.back().text))) {
            body.pop_back();
        }
        if (!take_columns()) {
            note("on the left", take_some(body, true));
            note("on the right", take_some(body, false));
        }
    }
    if (found.empty()) {
        return;
    }
    // Among cells that are numbers too, a count has to run well past them. Unparted digits are always cells there.
    const auto highest = highest_in(body);
    const auto is_parted = [](const TextLine& line) { return trimmed(line.text).find_first_of(" \t,;:)|") != npos; };
    const auto runs_past = [&](std::int64_t margin) {
        return std::ranges::any_of(lines, is_parted) && std::ranges::any_of(found, [&](const auto& each) {
                   const auto [least, most] = std::minmax(each.second.first, each.second.last);
                   return most >= *highest + margin && (least <= 1 || least == 1001);
               });
    };
    // No grid of numbers has a label's colon or quotes, or a row of cells as one of its words.
    const auto row = trimmed(body[body.size() / 2].text);
    const bool typed = body.size() == lines.size() && row.size() > 3 && row.find_first_of(cell_separators) == npos;
    const bool worded = lines[lines.size() / 2].text.find_first_of(":)|\"") != npos && row.find('"') == npos;
    std::vector<std::string> sides;
    std::string order;
    for (const auto& [side, count] : found) {
        sides.push_back(side);
        order = side.starts_with("on ") ? about_order(count) : order;
    }
    if (!highest || typed || worded || (runs_past(found.size() > 1 ? 2 : 3) && *highest > 0 && *highest < 1000)) {
        notes.push_back(
            as_note("numbering-left-out", fmt::format("The numbering {} is left out.{}", listed(sides, "and"), order)));
        lines = std::move(body);
    } else if (runs_past(2)) {
        notes.push_back(as_note(
            "numbering-kept",
            fmt::format("The numbers {} count on by one, and are read as cells. If they number the chart, delete them.",
                        listed(sides, "and"))));
    }
}

} // namespace ayaori
