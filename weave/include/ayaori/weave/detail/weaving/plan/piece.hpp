#pragma once

#include <ayaori/core/detail/grid/cell_map.hpp>
#include <ayaori/weave/detail/weaving/double_cloth.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/repair.hpp>

#include <cstdint>
#include <memory>
#include <optional>

namespace ayaori {

/// A pattern as cloth, at the size asked for.
struct Piece {
    Cloth cloth;

    /// The threads that one pattern takes, and after which the structure comes round.
    Size span;
    Size weave_repeat{1, 1};
    /// Crossings flipped to bind long floats, and those that they are among.
    std::int64_t flips = 0;
    std::int64_t crossings = 1;
    /// The shafts that it took before them.
    std::int64_t shafts_unbound = 0;
    bool turned = false;
    /// As the structure has them.
    std::int64_t stacked_picks = 0;
    double cell_shape = 1;
    /// Columns whose shafts come first.
    std::vector<std::int64_t> ground_ends;
    std::int64_t picks_a_pass = 1;
    /// Of a jacquard's structure in two layers.
    std::optional<DoubleCloth> layers;
    /// From its crossings to the cells of its source, which are `source_width` across. Nothing if they were redrawn.
    std::optional<CellMap> cells;
    std::int64_t source_width = 0;
};

/// A pattern to weave.
struct Source {
    std::shared_ptr<const Pattern> pattern;
    /// It came from a file, and not from a generator that is known to repeat.
    bool is_picture = false;
    /// A photograph brings its own, and has been sized for it, a cell to a unit.
    std::optional<Structure> structure;
    /// A draft's, as large as the pattern. They take the place of the structure's.
    std::shared_ptr<const Cloth> yarns;
};

/// The threads after which `repeat` and the settings' orders of colours come round together, if a draft can hold them.
[[nodiscard]] Size with_colour_repeat(Size repeat, const WeaveSettings& settings);

/// A quarter turn clockwise.
[[nodiscard]] Source turned_clockwise(const Source& source);

/// In the settings' structure, with their selvedges, and repaired if they say so. Nothing if the repair fails.
[[nodiscard]] std::optional<Piece> try_piece(const Source& source, const WeaveSettings& settings, Threading threading);
/// The same with a free threading. Throws Error if the repair fails.
[[nodiscard]] Piece piece_for(const Source& source, const WeaveSettings& settings);

} // namespace ayaori
