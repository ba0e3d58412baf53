#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <cmath>

namespace ayaori {

using Path = std::vector<Point>;

[[nodiscard]] constexpr double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

[[nodiscard]] constexpr double cross(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

[[nodiscard]] inline double length_of(Point a) {
    return std::sqrt(dot(a, a));
}

/// A quarter turn clockwise, as seen with y down.
[[nodiscard]] constexpr Point across(Point a) {
    return {-a.y, a.x};
}

[[nodiscard]] Point nearest_on(Point from, Point to, Point point);

/// `x,y x,y ...`, with a line end or a semicolon between paths. A table with a point to a line is one path,
/// or several between empty lines. It may have a title, and a heading that says which columns are x and y.
/// Repeated points are dropped. Throws UsageError.
[[nodiscard]] std::vector<Path> parse_paths(std::string_view text);
[[nodiscard]] std::string spell_paths(const std::vector<Path>& paths);

} // namespace ayaori
