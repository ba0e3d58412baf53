#pragma once

#include <ayaori/core/detail/request/text.hpp>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// How the lines of a typed chart or a spreadsheet divide into cells.
namespace ayaori {

/// What may stand between two cells, or round one.
inline constexpr std::string_view cell_separators = " \t,;\"";

struct TextLine {
    /// From 1, as an editor shows it.
    std::int64_t number;
    std::string_view text;
};

struct Division {
    enum class Kind {
        /// Each character is a cell, and blanks mean nothing.
        characters,
        /// Each character is a cell, and a blank is ground.
        characters_and_blanks,
        /// Numbers or words between blanks.
        words,
        /// Fields between separators, which may be empty or in quotes.
        fields,
    };
    Kind kind = Kind::characters;
    char separator = ',';
};

/// Up to three digits, as a number is written: `012` is three cells.
[[nodiscard]] bool is_small_number(std::string_view word);

[[nodiscard]] Division division_of(const std::vector<TextLine>& lines);

/// The cells of `line`, without the blanks and quotes round them. An empty one is ground.
[[nodiscard]] std::vector<std::string_view> cells_of(std::string_view line, Division division);

} // namespace ayaori
