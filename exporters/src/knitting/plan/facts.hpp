#pragma once

#include <ayaori/weave/detail/knitting/plan/piece.hpp>
#include <ayaori/weave/detail/knitting/selection.hpp>

#include <functional>
#include <string>

namespace ayaori {

/// `Yarn 2`, or by hand `CC`.
[[nodiscard]] std::string yarn_name(State yarn, const KnitPiece& piece, const KnitSettings& settings);

/// The piece, its structure, and the side that shows the picture.
void tell_piece(const KnitPiece& piece, const KnitSettings& settings, Facts& facts);

/// A line for each yarn. `place` says where it goes on the machine.
void tell_yarns(const KnitPiece& piece, const KnitSettings& settings, const std::function<std::string(State)>& place,
                Facts& facts);

/// Like `40.0 x 50.0 cm (15.7 x 19.7 in)`. It needs a gauge.
[[nodiscard]] std::string finished_size(const KnitPiece& piece, const KnitSettings& settings);

/// The floats and the rows that have too many colours, or the rule of a structure that holds stitches.
void judge_structure(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report);

/// The needles of each pass for a Brother's memory or for a card, checked by knitting them back. Tells how to thread.
[[nodiscard]] Selection selection_for(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report);

} // namespace ayaori
