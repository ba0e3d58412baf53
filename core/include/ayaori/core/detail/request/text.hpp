#pragma once

#include <ayaori/core/grid.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

inline constexpr auto npos = std::string_view::npos;
inline constexpr std::string_view blanks = " \t\r\n";

[[nodiscard]] std::string_view trimmed(std::string_view text, std::string_view strip = blanks);
[[nodiscard]] std::string lower_case(std::string_view text);
/// Splits at each of `separators`, keeping empty fields. Like words(), it throws Error past the limit of fields.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, std::string_view separators);
/// Splits at runs of `separators`, so that no word is empty.
[[nodiscard]] std::vector<std::string_view> words(std::string_view text, std::string_view separators = blanks);
/// Takes the first line off `text`, and gives it without its end.
std::string_view take_line(std::string_view& text);

/// A whole number with an optional sign and nothing else.
[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view text);
/// A finite number, with a decimal point or a decimal comma.
[[nodiscard]] std::optional<double> parse_decimal(std::string_view text);
/// Takes a finite number like `-.5e3` off the start of `text`, if there is one.
[[nodiscard]] std::optional<double> take_decimal(std::string_view& text);
/// A typed size in lower case and half width, with `x` for its multiplication sign.
[[nodiscard]] std::string with_plain_times(std::string_view text);
/// `40x30`. Throws UsageError.
[[nodiscard]] Size parse_size(std::string_view text);
[[nodiscard]] std::string spell_size(Size size);

/// Takes the first UTF-8 character off `text`, which is not empty. A broken one is a single byte, U+FFFD.
char32_t take_character(std::string_view& text);
[[nodiscard]] std::string to_utf8(char32_t character);
/// `text` with full-width forms and every kind of blank made ASCII, and without the characters that do not show.
[[nodiscard]] std::string half_width(std::string_view text);

/// `0-9a-z` for states 0 to 35.
[[nodiscard]] char digit_of(State state);
/// The reverse, in either letter case.
[[nodiscard]] std::optional<State> state_of(char32_t digit);

/// A user's text fit for a message: in quotes, cut short, with control characters and those that do not show spelt out.
[[nodiscard]] std::string in_quotes(std::string_view text);
/// `text`, or its two ends with dots between if it is longer than `longest` bytes. It is ASCII.
[[nodiscard]] std::string abridged(std::string_view text, std::size_t longest);
/// Lines of at most `columns` characters, broken at blanks where there are any.
[[nodiscard]] std::vector<std::string> wrapped(std::string_view text, std::size_t columns);
/// `1,234,567`.
[[nodiscard]] std::string with_commas(std::int64_t number);
/// `1 cell`, `2 cells`.
[[nodiscard]] std::string counted(std::int64_t number, std::string_view noun);
/// `a, b or c`, with `last_link` as the last word between.
[[nodiscard]] std::string listed(const std::vector<std::string>& items, std::string_view last_link);
/// `ends 1-4, 9 and 12`, cut short after `most_runs`. `numbers` rise.
[[nodiscard]] std::string runs_of(const std::vector<std::int64_t>& numbers, std::string_view noun,
                                  std::size_t most_runs);
/// `(3, -1)`.
[[nodiscard]] std::string to_string(Offset offset);
/// `40 x 30`.
[[nodiscard]] std::string to_string(Size size);
/// ` Did you mean 'x'?` when one of `known` is a slip of the finger away from `typed`; otherwise empty.
[[nodiscard]] std::string did_you_mean(std::string_view typed, const std::vector<std::string>& known);

} // namespace ayaori
