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
    /// The warp that is tied on and never woven.
    double waste_metres = 0.6;
};

/// For ends of the colours `warp`, woven for `picks` picks whose colours go through `weft` over and over.
[[nodiscard]] YarnEstimate estimate_yarn(const Palette& warp, const Palette& weft, std::int64_t picks, Sett sett,
                                         Allowances allowances);

} // namespace ayaori
