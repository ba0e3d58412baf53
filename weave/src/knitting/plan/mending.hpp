#pragma once

#include <ayaori/weave/detail/knitting/plan/piece.hpp>

namespace ayaori {

/// Chooses a mosaic's first yarn. If the settings say so, it breaks the long floats or keeps the structure's rule.
void mend(KnitPiece& piece, const KnitSettings& settings);

} // namespace ayaori
