#pragma once

#include <ayaori/core/point.hpp>

namespace ayaori {

/// Which of a pattern's cells lies at each place of something that was made from it. Cell (0, 0) runs from 0 to 1.
struct CellMap {
    Point corner;
    /// For a step to the right, and for a step down.
    Point across{1, 0};
    Point down{0, 1};

    [[nodiscard]] Point at(Point place) const { return corner + place.x * across + place.y * down; }

    /// The same for places that start at `start`, and go by `step` of the present ones.
    [[nodiscard]] CellMap from(Point start, Point step = {1, 1}) const {
        return {at(start), step.x * across, step.y * down};
    }

    /// The same for a thing of `width` with left and right swapped.
    [[nodiscard]] CellMap mirrored(double width) const { return from({width, 0}, {-1, 1}); }

    /// To the cells as they were before a quarter turn clockwise, which left them `width` wide.
    [[nodiscard]] CellMap before_turn(double width) const {
        return {{corner.y, width - corner.x}, {across.y, -across.x}, {down.y, -down.x}};
    }
};

} // namespace ayaori
