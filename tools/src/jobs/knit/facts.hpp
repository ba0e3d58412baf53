#pragma once

#include "jobs/knit/piece.hpp"

#include <functional>

namespace ayaori {

/// `Yarn 2`, or by hand `CC`.
[[nodiscard]] std::string yarn_name(State yarn, const KnitPiece& piece, const KnitSettings& settings);

/// The piece, its structure, and the side that shows the picture.
void tell_piece(const KnitPiece& piece, const KnitSettings& settings, Facts& facts);

/// A line for each yarn. `place` says where it goes on the machine.
void tell_yarns(const KnitPiece& piece, const KnitSettings& settings, const std::function<std::string(State)>& place,
                Facts& facts);

/// Mends the floats if that was asked for, and then reports them, with the rows that have too many colours.
void settle_floats(KnitPiece& piece, const KnitSettings& settings, KnitReport& report);

/// The needles of each pass for a Brother's memory or for a card, checked by knitting them back. Tells how to thread.
[[nodiscard]] Selection selection_for(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report);

} // namespace ayaori
