#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/weave/looms.hpp>

#include <string>
#include <string_view>

namespace ayaori {

/// How the cells of one pattern become crossings.
struct Structure {
    /// The threads that a cell takes.
    Size unit{1, 1};
    /// For each state, the weave that is laid over its cells: 1 is warp up. All start at the pattern's top left.
    std::vector<Repeat> weaves;
    /// The states whose colours the ends have from the left, and the picks from the top, over and over.
    std::vector<State> warp;
    std::vector<State> weft;
    /// The neighbouring threads that slide over each other in the cloth, so that only one of them shows.
    Size stack{1, 1};
    /// For each state, which thread of a stack is on the face.
    std::vector<int> on_face;

    /// The threads after which every weave comes round.
    [[nodiscard]] Size weave_repeat() const;
};

/// Throws Error if `pattern` has more colours than the structure can show. Its palette has two colours or more.
[[nodiscard]] Structure structure_for(std::string_view name, const Pattern& pattern);

/// Throws UsageError.
[[nodiscard]] const StructureName& structure_named(std::string_view name);

/// The names of those of `kinds`, with a family as `satin5 to satin16`.
[[nodiscard]] std::vector<std::string> structure_ranges(const std::vector<StructureKind>& kinds);

/// Those in which the pattern's different columns set the number of shafts.
[[nodiscard]] std::vector<std::string> block_structures();

} // namespace ayaori
