#pragma once

#include <ayaori/weave/detail/weaving/structure.hpp>

#include <string_view>

/// The structures in which a cell is a unit of cloth. `states` are those of the pattern, rising, and two at least.
namespace ayaori {

/// Rows are picks. A strand's colour is 0 for the ground's and 1 for the figure's.
struct Units {
    std::string_view ground;
    std::string_view figure;
    std::vector<Strand> warp;
    std::vector<Strand> weft;
    /// The threads of a cell, where the weaves take several cells to come round.
    std::optional<Size> cell;
    std::vector<std::int64_t> ground_ends;
};

/// The shuttles that a structure may take.
inline constexpr std::int64_t most_wefts = 8;
/// A pattern weft is twice the warp's weight.
inline constexpr double pattern_weft = 1.414;

[[nodiscard]] Repeat weave_of(std::string_view rows);

/// Throws Refusal above two colours.
[[nodiscard]] Structure from_units(std::string_view name, const Units& units, const std::vector<State>& states);

/// Throws Refusal above `most_wefts` colours.
void limit_wefts(std::int64_t colours);

/// Each tabby is followed by a pick of each colour but the ground.
[[nodiscard]] Structure summer_and_winter(const std::vector<State>& states, const StructureOptions& options);

[[nodiscard]] Structure huck(const std::vector<State>& states);

/// A profile with one block to a row, threaded A = 1-2, B = 2-3, C = 3-4 and D = 4-1, with an end to a cell. Nothing if
/// `pattern` is not such a profile, or is on four shafts as it is.
[[nodiscard]] std::optional<Pattern> four_shaft_overshot(const Pattern& pattern);

} // namespace ayaori
