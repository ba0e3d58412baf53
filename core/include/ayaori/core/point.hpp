#pragma once

namespace ayaori {

/// A place or an extent, with y down. In a drawing it is in pixels of 1/96 inch from the top left.
struct Point {
    double x = 0;
    double y = 0;

    friend constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend constexpr Point operator*(double n, Point a) { return {n * a.x, n * a.y}; }
};

} // namespace ayaori
