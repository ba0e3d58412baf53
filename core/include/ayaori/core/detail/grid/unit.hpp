#pragma once

#include <ayaori/core/repeat.hpp>

#include <vector>

namespace ayaori {

/// A connected patch of cells that holds each position of the block once, so that its copies tile the plane.
struct Unit {
    /// The cell that it was grown from.
    Offset centre;
    /// The rectangle round it, in which `mask` is 1 on the unit.
    Offset top_left;
    Grid mask;
};

/// The roundest unit of `repeat`'s lattice, centred where it holds the figure most nearly whole.
[[nodiscard]] Unit compact_unit(const Repeat& repeat);

/// A shift of the same width whose lattice is the first one's, turned or flipped.
struct CongruentShift {
    std::int64_t shift;
    Turn turn;
};

/// The other shifts with the same lattice up to a turn or a flip, lowest first.
[[nodiscard]] std::vector<CongruentShift> congruent_shifts(const Lattice& lattice);

} // namespace ayaori
