#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/point.hpp>

#include <functional>
#include <span>

namespace ayaori {

/// Fills `out` with the states at `first`, `first + step` and so on. It may be called from several threads at once.
using FineReader = std::function<void(Point first, Point step, std::span<State> out)>;

/// A design as shapes, which can be drawn at any resolution. Places are in the design's cells, from the top left corner
/// of cell (0, 0).
struct FineForm {
    /// The sides of a rectangle that repeats straight. They are slanted if the upright one would be very large.
    Point across;
    Point down;
    /// Their lengths, in whole cells.
    Size size;
    /// It is printed in place of the cells, unless those are asked for.
    bool is_usual = false;
    /// For detail as small as `pitch` cells.
    std::function<FineReader(double pitch)> reader;

    [[nodiscard]] bool is_slanted() const { return across.y != 0; }
};

} // namespace ayaori
