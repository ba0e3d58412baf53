#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <bit>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <numeric>
#include <utility>

#include <fmt/core.h>

namespace ayaori {
namespace {

std::string_view without_plus(std::string_view text) {
    text = trimmed(text);
    return text.substr(text.starts_with('+') && !text.starts_with("+-") ? 1 : 0);
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        auto diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const auto cost = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter == b[j - 1] ? 0 : 1)});
            diagonal = row[j];
            row[j] = cost;
        }
    }
    return row.back();
}

void add_field(std::vector<std::string_view>& fields, std::string_view field) {
    limits::fields.enforce(std::ssize(fields) + 1, "Break the text into lines, or use a smaller pattern.");
    fields.push_back(field);
}

bool is_odd_blank(char32_t c) {
    return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x3000;
}

/// Byte-order marks, joiners, marks of direction, and the selectors that make a symbol an emoji.
bool is_invisible(char32_t c) {
    return (c >= 0x200b && c <= 0x200f) || (c >= 0x202a && c <= 0x202e) || c == 0x2060 || c == 0xfe0e || c == 0xfe0f ||
           c == 0xfeff;
}

} // namespace

std::string_view trimmed(std::string_view text, std::string_view strip) {
    const auto first = text.find_first_not_of(strip);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(strip) - first + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> fields;
    while (true) {
        const auto end = separators.size() == 1 ? text.find(separators[0]) : text.find_first_of(separators);
        add_field(fields, text.substr(0, end));
        if (end == std::string_view::npos) {
            return fields;
        }
        text.remove_prefix(end + 1);
    }
}

std::vector<std::string_view> words(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> found;
    for (auto start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const auto end = text.find_first_of(separators, start);
        add_field(found, text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return found;
}

std::string_view take_line(std::string_view& text) {
    const auto line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
    text = without_plus(text);
    std::int64_t number = 0;
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    return fault == std::errc{} && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::optional<double> parse_decimal(std::string_view text) {
    std::string pointed(text);
    std::ranges::replace(pointed, ',', '.');
    auto rest = without_plus(pointed);
    const auto number = take_decimal(rest);
    return rest.empty() ? number : std::nullopt;
}

std::optional<double> take_decimal(std::string_view& text) {
    double number = 0;
#ifdef __cpp_lib_to_chars
    const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
    const auto length = fault == std::errc{} ? end - text.data() : 0;
#else
    // This libc++ reads no fractions. strtod() also takes blanks, a plus and hexadecimal, so it is not shown them.
    std::size_t most = 0;
    for (bool point = false; most < text.size(); ++most) {
        const char c = text[most];
        const bool after_e = most > 0 && (text[most - 1] == 'e' || text[most - 1] == 'E');
        if ((c < '0' || c > '9') && c != 'e' && c != 'E' && (c != '.' || std::exchange(point, true)) &&
            (c != '-' || (most > 0 && !after_e)) && (c != '+' || !after_e)) {
            break;
        }
    }
    const std::string start(text.substr(0, most));
    char* end = nullptr;
    errno = 0;
    number = std::strtod(start.c_str(), &end);
    const auto length = errno == ERANGE && number == 0 ? 0 : end - start.c_str();
#endif
    if (length == 0 || !std::isfinite(number)) {
        return std::nullopt;
    }
    text.remove_prefix(length);
    return number;
}

std::string with_plain_times(std::string_view text) {
    std::string plain = lower_case(half_width(text));
    constexpr std::string_view times = "×";
    if (const auto at = plain.find(times); at != std::string::npos) {
        plain.replace(at, times.size(), "x");
    }
    return plain;
}

Size parse_size(std::string_view text) {
    const auto plain = with_plain_times(text);
    const auto sides = split(plain, "x");
    const auto width = parse_integer(sides.front());
    const auto height = parse_integer(sides.back());
    if (sides.size() != 2 || !width || !height || *width < 1 || *height < 1) {
        throw UsageError(
            fmt::format("{} is not a size. Give a width and a height of 1 or more, like 40x30.", in_quotes(text)));
    }
    return {*width, *height};
}

std::string spell_size(Size size) {
    return fmt::format("{}x{}", size.width, size.height);
}

char32_t take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    bool sound = length >= 2 && length <= 4 && length <= text.size();
    char32_t character = lead & (0x7fU >> length);
    for (std::size_t i = 1; sound && i < length; ++i) {
        const auto next = static_cast<unsigned char>(text[i]);
        sound = (next & 0xc0U) == 0x80U;
        character = character << 6U | (next & 0x3fU);
    }
    // Overlong forms and surrogates are not UTF-8.
    sound = sound && character <= 0x10ffff && (character < 0xd800 || character > 0xdfff) &&
            to_utf8(character).size() == length;
    text.remove_prefix(sound ? length : 1);
    return sound || length == 0 ? character : U'\ufffd';
}

std::string to_utf8(char32_t character) {
    if (character < 0x80) {
        return {static_cast<char>(character)};
    }
    const unsigned length = character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
    std::string bytes(length, '\0');
    for (auto i = length - 1; i > 0; --i, character >>= 6U) {
        bytes[i] = static_cast<char>(0x80U | (character & 0x3fU));
    }
    bytes[0] = static_cast<char>((0xff00U >> length) | character);
    return bytes;
}

std::string half_width(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        const char32_t c = take_character(text);
        if (c < 0x80) {
            plain += static_cast<char>(c);
        } else if (c >= 0xff01 && c <= 0xff5e) {
            plain += static_cast<char>(c - 0xfee0);
        } else if (is_odd_blank(c) || c == U'、') {
            plain += c == U'、' ? ',' : ' ';
        } else if (!is_invisible(c)) {
            plain += to_utf8(c);
        }
    }
    return plain;
}

char digit_of(State state) {
    // A message may name a state that has no digit.
    return static_cast<char>(state < 10 ? '0' + state : state < 36 ? 'a' + state - 10 : '?');
}

std::optional<State> state_of(char32_t digit) {
    if (digit >= '0' && digit <= '9') {
        return static_cast<State>(digit - '0');
    }
    const char32_t letter = digit | 0x20U;
    return letter >= 'a' && letter <= 'z' ? std::optional(static_cast<State>(letter - 'a' + 10)) : std::nullopt;
}

std::string in_quotes(std::string_view text) {
    constexpr int longest = 120;
    std::string shown = "'";
    for (int i = 0; i < longest && !text.empty(); ++i) {
        const char32_t c = take_character(text);
        shown += c < 0x20 || (c >= 0x7f && c < 0xa0) ? fmt::format("\\x{:02x}", static_cast<int>(c))
                 : is_invisible(c) || c == 0xa0      ? fmt::format("\\u{:04x}", static_cast<int>(c))
                                                     : to_utf8(c);
    }
    return shown + (text.empty() ? "'" : "...'");
}

std::string abridged(std::string_view text, std::size_t longest) {
    const auto end = (longest - 3) / 2;
    return text.size() <= longest ? std::string(text)
                                  : fmt::format("{}...{}", text.substr(0, end), text.substr(text.size() - end));
}

std::vector<std::string> wrapped(std::string_view text, std::size_t columns) {
    std::vector<std::string> lines;
    for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
        auto rest = text;
        for (std::size_t i = 0; i < std::max<std::size_t>(columns, 1) && !rest.empty(); ++i) {
            take_character(rest);
        }
        auto length = text.size() - rest.size();
        length = rest.empty() ? length : std::min(length, text.rfind(' ', length));
        lines.emplace_back(text.substr(0, length));
        text.remove_prefix(length);
    }
    return lines;
}

std::string with_commas(std::int64_t number) {
    auto digits = std::to_string(number);
    for (auto at = std::ssize(digits) - 3; at > (number < 0 ? 1 : 0); at -= 3) {
        digits.insert(at, 1, ',');
    }
    return digits;
}

std::string counted(std::int64_t number, std::string_view noun) {
    return fmt::format("{} {}{}", with_commas(number), noun, number == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::string_view last_link) {
    std::string list;
    for (std::size_t i = 0; i < items.size(); ++i) {
        list += i == 0 ? "" : i + 1 < items.size() ? ", " : fmt::format(" {} ", last_link);
        list += items[i];
    }
    return list;
}

std::string runs_of(const std::vector<std::int64_t>& numbers, std::string_view noun, std::size_t most_runs) {
    std::vector<std::string> runs;
    std::size_t next = 0;
    while (next < numbers.size() && runs.size() < most_runs) {
        const auto first = numbers[next++];
        auto last = first;
        for (; next < numbers.size() && numbers[next] == last + 1; ++next) {
            ++last;
        }
        runs.push_back(first == last ? std::to_string(first) : fmt::format("{}-{}", first, last));
    }
    if (next < numbers.size()) {
        runs.push_back(fmt::format("{} more", numbers.size() - next));
    }
    return fmt::format("{}{} {}", noun, numbers.size() == 1 ? "" : "s", listed(runs, "and"));
}

std::string to_string(Offset offset) {
    return fmt::format("({}, {})", offset.x, offset.y);
}

std::string to_string(Size size) {
    return fmt::format("{} x {}", size.width, size.height);
}

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known) {
    const auto slips = [typed = lower_case(typed.substr(0, 64))](const std::string& name) {
        return edit_distance(typed, name);
    };
    const auto best = std::ranges::min_element(known, {}, slips);
    const bool near = best != known.end() && slips(*best) <= 2 && slips(*best) * 2 <= best->size();
    return near ? fmt::format(" Did you mean '{}'?", *best) : "";
}

} // namespace ayaori
