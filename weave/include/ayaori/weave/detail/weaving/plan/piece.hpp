#pragma once

#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/repair.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <cstdint>
#include <memory>
#include <optional>

namespace ayaori {

/// A pattern as cloth, at the size asked for.
struct Piece {
    Cloth cloth;
    Stacking stacking;
    /// The threads that one pattern takes, and after which the structure comes round.
    Size span;
    Size weave_repeat{1, 1};
    /// Crossings flipped to bind long floats.
    std::int64_t flips = 0;
    /// The shafts that it took before them.
    std::int64_t shafts_unbound = 0;
    bool turned = false;
};

/// A pattern to weave. The piece may keep it, for its preview.
struct Source {
    std::shared_ptr<const Pattern> pattern;
    /// It came from a file, and not from a generator that is known to repeat.
    bool is_picture = false;
};

/// In the settings' structure, with their selvedges, and repaired if they say so. Nothing if the repair fails.
[[nodiscard]] std::optional<Piece> try_piece(const Source& source, const WeaveSettings& settings, Threading threading);
/// The same with a free threading. Throws Error if the repair fails.
[[nodiscard]] Piece piece_for(const Source& source, const WeaveSettings& settings);

} // namespace ayaori
