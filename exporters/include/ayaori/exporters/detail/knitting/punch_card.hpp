#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

namespace ayaori {

/// How far below the row that the knitter sees the machine reads the card. It moves only the printed numbers.
enum class CardNumbering { plain = 0, silver_reed = 5, brother = 7 };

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

/// A shorter card does not close into a loop.
inline constexpr std::int64_t fewest_card_rows = 36;

struct PunchCard {
    const CardProfile& profile;
    /// As wide as the card: 1 is a hole. The first row is at the bottom.
    Grid holes;
    CardNumbering numbering;
    /// For each row from the first, a short word to print opposite its number. It may have none.
    std::vector<std::string> marks;

    [[nodiscard]] double length() const;
    /// In millimetres, with the card's top left corner at the origin and a calibration square below it.
    /// Black lines are to be cut, and all that is blue is to be drawn.
    [[nodiscard]] Drawing drawing() const;
};

} // namespace ayaori
