#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

enum class StructureKind {
    /// A cell is a crossing.
    direct,
    /// A cell is a unit of several threads each way, and the pattern's different columns are blocks.
    blocks,
    /// A weave is laid over the picture, in a shade for each colour.
    shaded,
    /// Each row takes a pick of each colour.
    many_wefts,
};

/// The tie-down ends that the four pattern picks of a summer and winter cell raise: 1212, 1221, 2112 or 1111.
enum class Treadling { singles, x, o, dukagang };

/// In place of a structure's name: the planner chooses.
inline constexpr std::string_view auto_structure = "auto";

/// A way to make cloth of a pattern.
struct StructureName {
    std::string name;
    StructureKind kind;
    /// Those that differ only in their number of ends share this. It is empty for the others.
    std::string family;
    /// A menu for a shaft loom, or for a jacquard, offers it.
    bool for_shafts = false;
    bool for_jacquard = false;
    /// What a jacquard weaves in its place, or empty.
    std::string on_jacquard;
};

[[nodiscard]] std::vector<StructureName> weave_structures();

struct Loom {
    std::string_view name;
    std::string_view label;
    /// It lifts each end by itself, and takes a picture in place of a draft.
    bool jacquard;
    std::string_view usual_structure;
    /// Its width is a multiple of this many ends.
    std::int64_t heddles_a_module = 1;
    /// Its file is made from one that it already weaves.
    bool takes_template = false;
};

/// The first is the default.
[[nodiscard]] std::span<const Loom> looms();

/// Throws UsageError.
[[nodiscard]] const Loom& loom_named(std::string_view name);

} // namespace ayaori
