#include "drawing/painter.hpp"

#include <ayaori/exporters/detail/print/cell_shape.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ayaori {
namespace {

/// `count` corners round `centre`, from the top, at the two radii in turn.
std::vector<Point> rosette(Point centre, int count, double even, double odd) {
    std::vector<Point> corners;
    for (int i = 0; i < count; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        corners.push_back(centre + (i % 2 == 0 ? even : odd) * Point{std::sin(angle), -std::cos(angle)});
    }
    return corners;
}

} // namespace

std::vector<Point> corners_of(CellShape shape) {
    switch (shape) {
    case CellShape::square:
        return rectangle({}, {1, 1});
    case CellShape::triangle:
        return {{0.5, 0}, {1, 1}, {0, 1}};
    case CellShape::diamond:
        return {{0.5, 0}, {1, 0.5}, {0.5, 1}, {0, 0.5}};
    case CellShape::star:
        return rosette({0.5, 0.55}, 10, 0.525, 0.25);
    case CellShape::cross_stitch: {
        // Each thread swells in the middle and narrows to its hole.
        const std::array<Point, 5> quarter{{{-.48, -.40}, {-.40, -.48}, {-.22, -.39}, {0, -.2}, {.22, -.39}}};
        std::vector<Point> corners;
        for (Point axis{1, 0}; corners.size() < 4 * quarter.size(); axis = {-axis.y, axis.x}) {
            for (const Point point : quarter) {
                corners.push_back(Point{0.5, 0.5} + point.x * axis + point.y * Point{-axis.y, axis.x});
            }
        }
        return corners;
    }
    case CellShape::circle:
    case CellShape::rounded:
        break;
    }
    return {};
}

double radius_of(CellShape shape) {
    // Dots that touched would blot where they meet.
    return shape == CellShape::circle ? 0.46 : 0.5;
}

Grid coverage_of(CellShape shape, Size size) {
    auto outline = corners_of(shape);
    if (outline.empty()) {
        outline = rosette({0.5, 0.5}, 720, radius_of(shape), radius_of(shape));
    }
    const Point extent = to_point(size);
    for (Point& point : outline) {
        point = {point.x * extent.x, point.y * extent.y};
    }
    const Raster picture = painted({extent, std::nullopt, {Shape{{outline}, Colour{}}}});
    Grid coverage(size);
    std::ranges::transform(picture.pixels(), coverage.cells().begin(), &Colour::alpha);
    return coverage;
}

} // namespace ayaori
