#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/weave/weave_plan.hpp>

namespace ayaori {

/// Threads to the centimetre, on the loom.
struct Sett {
    double ends;
    double picks;
};

struct Allowances {
    /// The share by which a thread is longer than the cloth, for bending round the others.
    double take_up = 0.1;
    /// The warp that is tied on and never woven, and that at each end of each piece.
    double waste_metres = 0.6;
    double fringe_metres = 0;
    std::int64_t pieces = 1;
};

/// One piece on the loom.
struct Woven {
    double width_metres;
    double length_metres;
    /// They go through the cloth's picks from the first, over and over.
    std::int64_t picks;
    /// The cloth's first pick is its top row.
    bool from_the_top = true;
};

/// A thick yarn is another yarn, even in the same colour.
[[nodiscard]] YarnEstimate estimate_yarn(const Cloth& cloth, Woven piece, Allowances allowances);

/// The ends in each dent, over and over: the shortest order that comes within a hundredth of the sett, or else the
/// nearest of up to 12 dents. Both count to the centimetre.
[[nodiscard]] std::vector<int> sleying_for(double sett, double reed);

} // namespace ayaori
