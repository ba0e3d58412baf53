#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/detail/knitting/cards.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace ayaori {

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
    /// The same on pages of `paper`, from the first row up. They overlap, and are marked where they join.
    [[nodiscard]] std::vector<Drawing> pages(Point paper) const;
};

} // namespace ayaori
