#pragma once

#include "jobs/job.hpp"

namespace ayaori {

inline constexpr std::string_view purpose =
    "Ayaori makes exact repeating patterns, checks them, and writes them for looms, knitting machines and printers.";
inline constexpr std::string_view what_a_pattern_is =
    "A PATTERN is a notation like 1101000@2:10, or a picture, a text grid, a recipe or a draft.";

/// What is said of one command, whether in its help, the man page or the manual.
struct Synopsis {
    struct Entry {
        /// `-o, --output FILE`, or an operand's placeholder.
        std::string term;
        /// With the default, if there is one.
        std::string meaning;
    };

    std::string usage;
    std::vector<Entry> entries;
    /// Whole command lines.
    std::vector<std::string> examples;
};

[[nodiscard]] Synopsis synopsis_of(const Command& command);

[[nodiscard]] std::string overview(const std::vector<Command>& commands);
[[nodiscard]] std::string help_for(const Command& command);

} // namespace ayaori
