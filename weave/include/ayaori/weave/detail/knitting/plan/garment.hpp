#pragma once

#include <ayaori/weave/detail/knitting/plan/piece.hpp>

namespace ayaori {

/// Gives `settings`, which ask for a piece, their shaping, their stitches and their rows. Returns the pattern's least
/// repeat, placed so that the piece is symmetric where it can be. Throws Error for what cannot be made.
[[nodiscard]] Pattern shape_garment(const Pattern& pattern, KnitSettings& settings, KnitReport& report);

} // namespace ayaori
