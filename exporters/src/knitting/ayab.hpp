#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/palette.hpp>

#include <vector>

/// AYAB reduces every picture to its own palette, so a file cannot name its yarns. These foresee what it will do.
namespace ayaori {

/// `yarns`, two to six, if AYAB is sure to keep them apart. Otherwise stand-ins, in the same order of lightness.
[[nodiscard]] Palette ayab_colours(const Palette& yarns);

/// The states of `face` as AYAB's ribber modes letter them, from A: the commonest first.
[[nodiscard]] std::vector<State> ayab_ribber_order(const Grid& face, const Palette& colours);

/// Of two states, the one whose needles AYAB selects on a single bed: the rarer.
[[nodiscard]] State ayab_selected(const Grid& face, const Palette& colours);

} // namespace ayaori
