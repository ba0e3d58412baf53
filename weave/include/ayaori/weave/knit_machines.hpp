#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

enum class KnitStructure {
    /// Stranded on one bed.
    fairisle,
    /// Double-bed jacquard with one of three backings.
    birdseye,
    striped,
    tubular,
    /// A cell is two rows. The yarns take turns, and a cell of the other colour is slipped.
    mosaic,
    /// In one yarn: 1 knits, and 0 tucks or slips. Three colours or more in `slip` are knitted a pass each.
    tuck,
    slip,
    /// The back has the colours swapped.
    double_knit,
    /// In one yarn: 1 is purled on the face.
    knit_purl,
};

/// A piece that is knitted by hand, with its edges and its shaping.
enum class Garment { scarf, cowl, hat };

struct KnitStructureName {
    std::string_view name;
    std::string_view label;
    KnitStructure structure;
};

[[nodiscard]] std::span<const KnitStructureName> knit_structures();
[[nodiscard]] std::string_view name_of(KnitStructure structure);

/// How the colours of a row are spread over passes, for double-bed jacquard with a colour changer on the left.
enum class Separation {
    /// Two colours, a pass each: A B, B A.
    classic,
    /// Each colour for two passes, which doubles the height.
    twice,
    /// Each colour, and then a pass that selects nothing.
    blank,
    /// The first two colours as in `classic`, and the others between them as in `blank`.
    middle,
    /// As `middle`, with the colours taking turns to be first and last.
    pluto,
};

/// How far below the row that the knitter sees the machine reads the card. It moves only the printed numbers.
enum class CardNumbering { plain = 0, silver_reed = 5, brother = 7 };

/// Machines that take the same kind of file.
enum class KnitFamily { knitout, brother, ayab, card, hand };

struct KnitMachine {
    std::string name;
    std::string label;
    KnitFamily family;
    /// On its usual bed. A hand knitter has no bound.
    std::optional<std::int64_t> needles;
    std::vector<KnitStructure> structures;
    /// Those that it takes, of the options that are not for every machine.
    std::vector<std::string> options;
};

[[nodiscard]] std::vector<KnitMachine> knit_machines();

} // namespace ayaori
