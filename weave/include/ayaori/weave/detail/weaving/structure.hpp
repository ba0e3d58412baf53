#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/weave/looms.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace ayaori {

/// A thread of a structure. Its sizes count the room of one end as 1.
struct Strand {
    /// The state whose colour it has.
    State colour = 0;
    double spacing = 1;
    double thickness = 1;
};

/// How the cells of one pattern become crossings.
struct Structure {
    /// The threads that a cell takes.
    Size unit{1, 1};
    /// For each state, the weave that is laid over its cells: 1 is warp up. All start at the pattern's top left.
    std::vector<Repeat> weaves;
    /// The ends from the left, and the picks from the top, over and over.
    std::vector<Strand> warp;
    std::vector<Strand> weft;
    /// The picks that a warp float passes without growing longer, since they lie on top of others.
    std::int64_t stacked_picks = 0;
    /// The ends of the first cells that go on shafts 1 and 2 by custom, since all blocks share them.
    std::vector<std::int64_t> ground_ends;
    /// The picks of one pass lie on top of each other, so a warp float is counted in passes.
    std::int64_t picks_a_pass = 1;
    /// Every second end and pick weave one layer, and the others another.
    bool two_layers = false;

    /// The threads after which every weave comes round.
    [[nodiscard]] Size weave_repeat() const;
    /// The picks that take the room of one end.
    [[nodiscard]] double picks_an_end() const;
    /// A cell's height in the cloth, over its width.
    [[nodiscard]] double cell_shape() const;
    /// All threads are alike in size.
    [[nodiscard]] bool is_even() const;
};

/// What a weaver may say of a structure.
struct StructureOptions {
    std::optional<Treadling> treadling;
    /// The unit is repeated, across or down, until a cell is about square in the cloth.
    bool square = false;
    /// The weaver's own ratio, in place of the structure's.
    std::optional<double> picks_an_end;
    /// Shades are woven with the warp as their light yarn.
    bool light_warp = false;
};

/// Throws Error if `pattern` has more colours than the structure can show. Its palette has two colours or more.
[[nodiscard]] Structure structure_for(std::string_view name, const Pattern& pattern,
                                      const StructureOptions& options = {});

/// The binding points of a shaded structure: for each pick, its end.
[[nodiscard]] std::vector<std::int64_t> points_of(std::string_view name);

/// Throws UsageError.
[[nodiscard]] const StructureName& structure_named(std::string_view name);

/// How clearly a pattern shows in it, and how readily it weaves, from 0 to 1. It is 0 if it is no choice for shafts.
[[nodiscard]] double clarity_of(std::string_view name);

/// `pattern` as the structure takes it, if that is not as it is: overshot has a threading of its own for a profile of
/// three or four blocks.
[[nodiscard]] std::optional<Pattern> redrawn_for(std::string_view name, const Pattern& pattern);

/// The names of those of `kinds`, with a family as `satin5 to satin16`.
[[nodiscard]] std::vector<std::string> structure_ranges(const std::vector<StructureKind>& kinds);

/// Those in which the pattern's different columns set the number of shafts.
[[nodiscard]] std::vector<std::string> block_structures();

} // namespace ayaori
