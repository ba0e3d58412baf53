#include <ayaori/core/detail/drawing/drawing.hpp>

#include <cmath>
#include <numbers>

namespace ayaori {

std::vector<Point> rectangle(Point top_left, Point size) {
    return {top_left, top_left + Point{size.x, 0}, top_left + size, top_left + Point{0, size.y}};
}

std::vector<Point> circle(Point centre, double radius) {
    constexpr int sides = 24;
    std::vector<Point> corners;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        corners.push_back(centre + radius * Point{std::cos(angle), std::sin(angle)});
    }
    return corners;
}

Shape line(Point from, Point to, Pen pen) {
    return {.paths = {{from, to}}, .pen = pen, .closed = false};
}

std::vector<std::vector<Point>> placed(const std::vector<Outline>& outlines, Point origin, double cell) {
    std::vector<std::vector<Point>> paths;
    for (const Outline& outline : outlines) {
        auto& path = paths.emplace_back();
        for (const Offset corner : outline) {
            path.push_back(origin + cell * to_point(corner));
        }
    }
    return paths;
}

} // namespace ayaori
