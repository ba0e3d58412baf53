#include "text/chart_lines.hpp"
#include "text/legend.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <map>
#include <optional>

#include <fmt/format.h>

namespace ayaori {
namespace {

using Table = std::vector<std::vector<std::string_view>>;

/// Like `MC = white` or `x: red`, and unlike `Row 1: red`.
bool is_key_entry(std::string_view text) {
    const auto sign = text.find_first_of("=:");
    const auto meaning = sign == npos ? std::string_view() : trimmed(text.substr(sign + 1));
    const auto mark = trimmed(text.substr(0, sign));
    const bool is_label =
        mark.size() > 1 && mark.find_first_of("0123456789") != npos && !names_a_yarn(lower_case(mark));
    return !is_label && (sign == npos || text[sign] == '=' || !parse_integer(mark)) && meaning.size() > 2 &&
           meaning.find_first_not_of(" .-_=:xXoO#*0123456789") != npos;
}

/// The fields of a table that may be a key's: words that come once. A row's label has a digit, and is none.
class KeyWords {
public:
    explicit KeyWords(const Table& table) {
        for (const auto& row : table) {
            for (const auto field : row) {
                if (field.size() > 2 && (field.front() == '#' || field.find_first_of("0123456789") == npos)) {
                    ++counts_[field];
                }
            }
        }
    }

    /// It takes 2 to make a key.
    [[nodiscard]] int weight_of(std::string_view field) const {
        const auto found = counts_.find(field);
        return is_key_entry(field) ? 2 : found != counts_.end() && found->second == 1 ? 1 : 0;
    }

private:
    std::map<std::string_view, std::int64_t> counts_;
};

/// The innermost column to leave out at one side: the empty one that sets a key apart, or else the key's own.
std::optional<std::int64_t> key_column(const Table& table, const KeyWords& known, bool left) {
    constexpr int widest_key = 4;
    const auto width = std::ssize(std::ranges::max(table, {}, [](const auto& row) { return row.size(); }));
    const auto is_filled = [](std::string_view field) { return !field.empty(); };
    std::optional<std::int64_t> entries;
    int weight = 0;
    for (std::int64_t i = 0, columns = 0; i + 1 < width && columns <= widest_key; ++i) {
        const auto x = left ? i : width - 1 - i;
        bool empty = true;
        for (const auto& row : table) {
            if (x >= std::ssize(row) || row[x].empty()) {
                continue;
            }
            empty = false;
            // A title, or a key below, has a line to itself.
            const auto is_cell = [&](std::string_view field) {
                return is_filled(field) && known.weight_of(field) == 0;
            };
            if (known.weight_of(row[x]) > 0 && (left ? std::count_if(row.begin() + x + 1, row.end(), is_cell)
                                                     : std::count_if(row.begin(), row.begin() + x, is_cell)) > 0) {
                weight += known.weight_of(row[x]);
                entries = is_key_entry(row[x]) ? x : entries;
            }
        }
        if (empty && weight >= 2) {
            return x;
        }
        // Past an entry that is whole in one field, the chart begins.
        if (entries && entries != x) {
            break;
        }
        columns += empty ? 0 : 1;
    }
    return entries;
}

/// Where field `number` begins; `npos` if there are fewer.
std::size_t start_of_field(std::string_view line, char separator, std::int64_t number) {
    std::size_t at = 0;
    for (bool quoted = false; number > 0 && at < line.size(); ++at) {
        quoted = quoted != (line[at] == '"');
        number -= line[at] == separator && !quoted ? 1 : 0;
    }
    return number > 0 ? npos : at;
}

/// In typed text, two blanks or more set an entry apart.
bool cut_typed_key(std::vector<TextLine>& lines) {
    bool cut = false;
    for (TextLine& line : lines) {
        const auto gap = line.text.substr(0, line.text.find(" = ")).rfind("  ");
        if (gap != npos && line.text.find(" = ") != npos && is_key_entry(line.text.substr(gap)) &&
            !trimmed(line.text.substr(0, gap)).empty()) {
            line.text = line.text.substr(0, gap);
            cut = true;
        }
    }
    return cut;
}

} // namespace

void drop_key(std::vector<TextLine>& lines, Diagnostics& notes) {
    // Nobody writes a key beside a larger chart.
    constexpr std::size_t longest = 4000;
    if (lines.size() < 2 || lines.size() > longest / 4 ||
        std::ranges::any_of(lines, [](const TextLine& line) { return line.text.size() > longest; })) {
        return;
    }
    const auto tell = [&](std::string_view side) {
        notes.push_back(
            as_note("key-left-out", fmt::format("The words on the {} are taken as a key, and left out.", side)));
    };
    const Division division = division_of(lines);
    if (division.kind != Division::Kind::fields) {
        if (cut_typed_key(lines)) {
            tell("right");
        }
        return;
    }
    Table table(lines.size());
    std::ranges::transform(lines, table.begin(), [&](const TextLine& line) { return cells_of(line.text, division); });
    const KeyWords known(table);
    for (const bool left : {false, true}) {
        if (const auto column = key_column(table, known, left)) {
            for (TextLine& line : lines) {
                const auto at = start_of_field(line.text, division.separator, *column + (left ? 1 : 0));
                line.text = at == npos ? line.text : left ? line.text.substr(at) : line.text.substr(0, at - 1);
            }
            return tell(left ? "left" : "right");
        }
    }
}

} // namespace ayaori
