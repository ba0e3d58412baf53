#pragma once

#include <ayaori/patterns/detail/tiling/ownership.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// Cells, with the name that messages give them. It may be empty.
struct NamedGrid {
    std::string name;
    Grid cells;
};

/// A request's ways to choose a generator.
struct GeneratorChoice {
    std::optional<std::string> preset;
    /// In place of a preset: a generator as it was drawn, in the marks of ShapeMark.
    std::optional<NamedGrid> drawn;
    std::optional<std::int64_t> number;
    bool random = false;
    std::optional<NamedGrid> like;
    std::optional<std::int64_t> seed;
    std::optional<std::int64_t> side;

    void declare(Options& options, TilingGenerator::Family family);
    [[nodiscard]] bool is_given() const { return preset || drawn || number || random || like; }
    /// Puts the chosen generator into `tiling` as its shape and its squares.
    void apply(TilingGenerator& tiling, Diagnostics& notes) const;
    /// Those that `random` and `number` choose within, and that a list shows.
    [[nodiscard]] Squares squares_for(const TilingGenerator& tiling) const;
};

/// What is measured on the grid of a tiling.
struct Cover {
    /// The tiling's own, unless only a window of a large panel is wanted.
    std::int64_t depth = 0;
    std::int64_t gaps = 0;
    std::int64_t overlaps = 0;
    bool is_symmetric = false;
    std::int64_t pieces = 0;
    std::array<std::int64_t, 2> cells_by_sign{};
};

/// Throws Error for a gap, an overlap or a broken symmetry.
[[nodiscard]] Cover check_cover(const TilingGenerator& options, const Tiling& tiling);

/// Tells of a tile in pieces, and of colours that hide the tiles.
[[nodiscard]] Diagnostics judge_tiling(const TilingGenerator& options, const Tiling& tiling, const Cover& cover);

/// All that is not ground, as a generator's marks.
[[nodiscard]] Grid two_tone(Grid cells);

} // namespace ayaori
