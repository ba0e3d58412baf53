#pragma once

#include <ayaori/weave/knit_machines.hpp>

#include <cstdint>
#include <span>
#include <string_view>

namespace ayaori {

/// A column of holes, one a row: the first one's centre from the side and from the top, and their diameter.
struct HoleColumn {
    double x = 0;
    double y = 0;
    double diameter = 0;
};

/// Lengths are in millimetres.
struct CardProfile {
    std::string_view machine;
    std::string_view name;
    std::int64_t stitches;
    double width;
    double stitch_pitch;
    double row_pitch;
    HoleColumn pattern;
    HoleColumn tractor;
    /// Its diameter is 0 on a card with no clip holes.
    HoleColumn clip;
    /// Fully punched, at each end.
    int overlap_rows;
    /// How far each side is set in near the ends.
    double set_in;
    /// The last tractor holes are halved by the card's bottom end.
    bool half_holes;
    CardNumbering numbering;
    /// From the side to the middle of the row numbers.
    double numbers_at;
    /// On the usual bed that takes it.
    std::int64_t needles = 200;
};

[[nodiscard]] std::span<const CardProfile> card_profiles();

} // namespace ayaori
