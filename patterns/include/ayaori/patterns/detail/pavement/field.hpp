#pragma once

#include <ayaori/patterns/detail/pavement/road.hpp>

#include <functional>

namespace ayaori {

enum class Bond { outline, constant, fans, circles, waves, guides };

/// How the stones want to lie at each place.
struct Field {
    /// A unit vector along one pair of a stone's sides.
    std::function<Point(Point)> direction;
    std::function<double(Point)> size;
    /// Whether a stone there is in a course of the accent colour.
    std::function<bool(Point)> is_accent;
    /// Where the first stones are laid, in order.
    std::vector<Point> starts;
    /// How dark a stone there is in flat inks, from 0 to 1. It is empty where that is left to chance.
    std::function<double(Point)> tone;
};

struct FieldPlan {
    Bond bond;
    double stone;
    /// The middle's stones are this many times as large as the edge's.
    double grade;
    /// For a constant field, in radians.
    double angle;
    std::vector<Path> guides;
};

/// `road` outlives the field.
[[nodiscard]] Field field_for(const FieldPlan& plan, const Road& road);

} // namespace ayaori
