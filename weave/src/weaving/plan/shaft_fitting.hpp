#pragma once

#include <ayaori/weave/detail/weaving/plan/piece.hpp>

#include <string>

/// Bringing cloth onto the shafts and treadles that a loom has.
namespace ayaori {

/// As drawn if that fits, or else turned a quarter clockwise, or else approximated if the settings allow.
/// Throws Error with the shafts needed and the structures that would fit.
[[nodiscard]] Piece piece_on_shafts(const Source& source, const WeaveSettings& settings, Diagnostics& notes);

/// `draft` with the settings' shed, and their liftplan or treadles. If that takes a skeleton tie-up, `remark` says
/// whether it is proved least. Throws Error with the treadles needed.
[[nodiscard]] Draft draft_on_treadles(Draft draft, const WeaveSettings& settings, std::string& remark);

} // namespace ayaori
