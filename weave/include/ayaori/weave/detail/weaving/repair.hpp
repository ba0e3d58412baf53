#pragma once

#include <ayaori/weave/drawdown.hpp>

namespace ayaori {

/// Whether a repair may tell equal ends apart, which can take more shafts.
/// `tied` keeps them too, but first gives some ends over to binding the weft, on two more shafts.
enum class Threading { free, kept, tied };

/// What a repair allows besides its limit.
struct Leeway {
    /// A warp float may pass so many more picks, since they lie on top of others.
    std::int64_t stacked_picks = 0;
    /// The first and the last end catch the shuttles, and are flipped only as a last resort.
    bool spares_edges = false;
};

/// `cloth` with few crossings flipped, so that no float in warp or weft, across the joins too, is over `limit`.
/// Wide areas are bound on the points of a satin, and elsewhere the flips avoid each other, so that no line shows.
/// Nothing if no way was found; there is none for a cloth one thread wide, or for plain weave on an odd count.
[[nodiscard]] std::optional<Drawdown> repaired(Drawdown cloth, std::int64_t limit,
                                               Threading threading = Threading::free, Leeway leeway = {});

[[nodiscard]] std::int64_t differences(const Drawdown& a, const Drawdown& b);

} // namespace ayaori
