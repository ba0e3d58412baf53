#include "text/legend.hpp"

#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <ranges>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// From light to dark: white, cream, light, yellow, orange, green, red, purple, dark, navy, blue or black, and black.
constexpr std::string_view colour_initials = "wclyogrpdnbk";

bool are_colour_initials(const MarkCounts& marks) {
    // Without a pale colour, these are more likely to be purl, or the letters of yarns.
    const bool pale = marks.contains("w");
    return std::ranges::all_of(marks | std::views::keys, [&](const std::string& mark) {
        return mark.size() == 1 && colour_initials.find(mark) != npos && (pale || (mark != "p" && mark != "c"));
    });
}

} // namespace

bool is_main_colour(std::string_view mark) {
    constexpr std::array<std::string_view, 9> names{"mc",         "main",   "main colour", "main color", "bg",
                                                    "background", "ground", "hf",          "地"};
    return std::ranges::count(names, mark) > 0;
}

bool names_a_yarn(std::string_view mark) {
    const auto stem = trimmed(mark, "0123456789");
    return is_main_colour(mark) || stem == "cc" || (mark.size() > 1 && mark.starts_with('c') && stem == "c") ||
           (colour_called(mark) && !parse_integer(mark));
}

bool are_initials(const MarkCounts& marks) {
    return marks.size() > 1 &&
           (are_colour_initials(marks) || (marks.size() == 2 && marks.contains("k") && marks.contains("p")));
}

Legend legend_for(const MarkCounts& marks, const std::string& blank, Diagnostics& notes) {
    limits::colours.enforce(std::ssize(marks), "Use fewer kinds of mark, or keep it as a picture.");
    std::vector<std::string> order;
    std::ranges::copy(marks | std::views::keys, std::back_inserter(order));
    const auto colour_of = [](const std::string& mark) {
        return mark.empty() ? Colour{255, 255, 255} : colour_called(mark);
    };
    const bool coloured =
        std::ranges::all_of(order, [&](const std::string& mark) { return colour_of(mark).has_value(); });
    const bool initials = are_colour_initials(marks);
    std::ranges::stable_sort(order, {}, [&](const std::string& mark) {
        return coloured ? -lightness(*colour_of(mark))
                        : static_cast<int>(initials ? colour_initials.find(mark) : mark.size());
    });
    const bool short_main = marks.size() == 2 && marks.contains("m") && marks.contains("c");
    auto ground = short_main ? order.begin() + 1 : std::ranges::find_if(order, is_main_colour);
    std::string_view why = "the main colour";
    if (ground == order.end() && marks.contains(blank)) {
        ground = std::ranges::find(order, blank);
        why = "a blank";
    } else if (ground == order.end()) {
        ground = coloured || initials
                     ? order.begin()
                     : std::ranges::max_element(order, {}, [&](const std::string& mark) { return marks.at(mark); });
        why = coloured || initials ? "the lightest" : "the commonest";
    }
    std::rotate(order.begin(), ground, ground + 1);

    Legend legend;
    std::vector<std::string> told;
    constexpr std::size_t most_told = 6;
    for (std::size_t state = 0; state < order.size(); ++state) {
        legend.states[order[state]] = static_cast<State>(state);
        if (coloured) {
            legend.palette.push_back(*colour_of(order[state]));
        }
        if (state > 0 && state <= most_told) {
            told.push_back(state == most_told ? "so on"
                                              : fmt::format("{} as colour {}", in_quotes(order[state]), state));
        }
    }
    notes.push_back(
        as_note("marks-assumed", fmt::format("{} is read as the ground, since it is {}{}. `invert` reverses the order.",
                                             order[0].empty() ? "An empty cell" : in_quotes(order[0]), why,
                                             told.empty() ? "" : "; " + listed(told, "and"))));
    return legend;
}

} // namespace ayaori
