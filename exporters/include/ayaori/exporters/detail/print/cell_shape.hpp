#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/print_request.hpp>

namespace ayaori {

/// Within the square from (0, 0) to (1, 1). Empty for the shapes that are circles.
[[nodiscard]] std::vector<Point> corners_of(CellShape shape);
/// Of a shape that is a circle.
[[nodiscard]] double radius_of(CellShape shape);

/// How much of each pixel the shape covers, from 0 to 255, in a cell of `size`.
[[nodiscard]] Grid coverage_of(CellShape shape, Size size);

/// The colour of a rounded cell's corner, outside its circle. The corner touches the cells `beside`, `beyond` (above
/// or below) and `across` the diagonal. Of two diagonals that cross, the higher state's is joined.
[[nodiscard]] constexpr State corner_state(State own, State beside, State beyond, State across) {
    if (beside == own || beyond == own) {
        return own;
    }
    if (beside == beyond) {
        return across == own && own > beside ? own : beside;
    }
    return across != own && (beside == 0 || beyond == 0) ? 0 : own;
}

} // namespace ayaori
