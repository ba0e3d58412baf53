#pragma once

#include <ayaori/patterns/detail/pg/ownership.hpp>
#include <ayaori/patterns/detail/pg/pg_generator.hpp>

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
    /// In place of a preset: a generator as it was drawn, in the marks of substitution_for().
    std::optional<NamedGrid> drawn;
    std::optional<std::int64_t> number;
    bool random = false;
    std::optional<NamedGrid> like;
    std::optional<std::int64_t> seed;
    std::optional<std::int64_t> side;

    void declare(Options& options);
    [[nodiscard]] bool is_given() const { return preset || drawn || number || random || like; }
    /// Puts the chosen generator into `pg` as its shape and type.
    void apply(PgGenerator& pg, Diagnostics& notes) const;
};

struct Cover {
    std::int64_t gaps = 0;
    std::int64_t overlaps = 0;
    bool obeys_glide = false;
};

/// Throws Error for a gap, an overlap or a broken glide.
Cover check_cover(const Ownership& ownership, const Tiling& tiling);

/// A warning if each tile is in several `pieces`.
[[nodiscard]] Diagnostics judge_pieces(std::int64_t pieces, const Tiling& tiling);

/// All that is not ground, as a generator's marks.
[[nodiscard]] Grid two_tone(Grid cells);

} // namespace ayaori
