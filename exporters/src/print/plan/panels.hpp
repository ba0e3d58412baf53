#pragma once

#include "print/plan/scale.hpp"
#include "print/vector_tile.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace ayaori {

/// A rectangle of the printed plane, in pixels.
struct Area {
    Offset top_left;
    PixelSize size;
};

/// The pieces that are printed: one tile, one drop, or the panels of a wall from its left.
struct Panels {
    /// A strip is one repeat's height of a roll with a drop match, whose straight tile would not fit the roll.
    enum class Kind { tile, strip, drop, wall };

    Kind kind = Kind::tile;
    /// What is left when the bleed is trimmed off.
    Area finished;
    std::vector<Area> printed;
    std::int64_t overlap = 0;
    std::int64_t bleed = 0;

    /// `Panel 3 of 8`; empty unless this is a wall.
    [[nodiscard]] std::string label(std::size_t index) const;
    [[nodiscard]] PrintPage page(std::size_t index, const Scale& scale) const;
};

/// Throws Error for a size that cannot be printed.
[[nodiscard]] Panels panels_for(const Scale& scale, const Layout& layout, const PrintSettings& settings);

void tell_panels(const Panels& panels, const Scale& scale, Facts& facts);

} // namespace ayaori
