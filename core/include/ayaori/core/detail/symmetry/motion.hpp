#pragma once

#include <ayaori/core/symmetry.hpp>

#include <vector>

namespace ayaori {

/// The symmetry p -> turn(p) + step.
struct Motion {
    Turn turn;
    Offset step;
    /// It exchanges figure and ground.
    bool swaps = false;

    [[nodiscard]] constexpr Offset operator()(Offset p) const { return turn(p) + step; }
};

/// In a centred lattice the rows along the axis of `flip` are staggered.
[[nodiscard]] bool is_centred(const Lattice& lattice, Turn flip);

/// Names a group from its translations and one motion for each turn that occurs, other than none.
[[nodiscard]] PlaneGroup group_of(const std::vector<Motion>& motions, const Lattice& lattice);

} // namespace ayaori
