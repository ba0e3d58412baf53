#pragma once

#include <ayaori/patterns/detail/search/query.hpp>

#include <array>

namespace ayaori {

/// Our idea of ornament. Small flaws are charged for in each cell's 3 x 3 neighbourhood, so a search can work on them a
/// cell at a time; what shows only in the whole is judged at the end.
struct Style {
    Scoring scoring;
    /// By neighbourhood: a bit for each cell, in reading order from the lowest.
    std::array<std::int16_t, 512> flaws;
    /// The share of figure that it aims at.
    double figure;
    /// The mean flaw of a cell in the style's best patterns, and in worthless ones.
    double finest;
    double poorest;
    /// How much it counts that the motif stands out from afar, from 0 to 1.
    double boldness;
    /// The class that it needs, if any.
    std::optional<PatternClass> kind;
};

/// Those that `scoring` stands for.
[[nodiscard]] std::span<const Style> styles_of(Scoring scoring);

/// From 0 to 100, and the same for every turn, flip and move of `repeat`, which is the smallest.
/// Without `symmetry` it is the most that any symmetry could give.
[[nodiscard]] double appeal_of(const Repeat& repeat, const Style& style, const std::optional<Symmetry>& symmetry);

} // namespace ayaori
