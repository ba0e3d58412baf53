#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/grid.hpp>
#include <ayaori/core/palette.hpp>

#include <map>

namespace ayaori {

/// What each mark of a chart in letters, words or colours stands for. Marks are in lower case.
struct Legend {
    std::map<std::string, State> states;
    /// Empty unless every mark names a colour.
    Palette palette;
};

/// How often each mark comes. The empty one counts the cells that are left empty as ground.
using MarkCounts = std::map<std::string, std::int64_t>;

/// Whether `mark`, in lower case, is how a pattern names its main colour.
[[nodiscard]] bool is_main_colour(std::string_view mark);
/// Whether it is that, a contrast colour like `cc2`, or a colour's name or code.
[[nodiscard]] bool names_a_yarn(std::string_view mark);
/// Whether all are the first letters of colours, or are k and p.
[[nodiscard]] bool are_initials(const MarkCounts& marks);

/// The ground is the main colour, or `blank` if that is among the marks, or the lightest colour, or else the commonest
/// mark. A note says what was taken.
[[nodiscard]] Legend legend_for(const MarkCounts& marks, const std::string& blank, Diagnostics& notes);

} // namespace ayaori
