#pragma once

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/patterns/detail/scene/symmetries.hpp>

#include <algorithm>
#include <numbers>

/// The plane geometry of the block and engraved looks.
namespace ayaori {

inline constexpr double half_turn = std::numbers::pi;

[[nodiscard]] inline Point heading(double radians) {
    return {std::cos(radians), std::sin(radians)};
}
[[nodiscard]] inline double angle_of(Point way) {
    return std::atan2(way.y, way.x);
}
[[nodiscard]] inline Point normalised(Point way) {
    return 1 / std::max(1e-12, length_of(way)) * way;
}
[[nodiscard]] inline Point between(Point from, Point to, double share) {
    return from + share * (to - from);
}
[[nodiscard]] inline double between(double least, double most, Random& random) {
    return least + (most - least) * random.unit();
}
[[nodiscard]] inline double either_side(Random& random) {
    return random.below(2) == 0 ? 1 : -1;
}
/// Takes the origin to `at`, and (1, 0) to `at + reach`.
[[nodiscard]] inline Similarity frame_at(Point at, Point reach) {
    return {reach, across(reach), at};
}

template <class Map>
[[nodiscard]] Path mapped(Path path, const Map& map) {
    std::ranges::transform(path, path.begin(), map);
    return path;
}

/// `curve` from 0 to 1, in `pieces` pieces.
template <class Curve>
[[nodiscard]] Path plotted(int pieces, const Curve& curve) {
    Path path;
    for (int i = 0; i <= pieces; ++i) {
        path.push_back(curve(static_cast<double>(i) / pieces));
    }
    return path;
}

/// A point that a curve is drawn towards, or, if it is sharp, passes through.
struct Knot {
    double x;
    double y;
    bool sharp = false;
};

/// From the first knot to the last, which are taken as sharp.
[[nodiscard]] Path curve_through(std::span<const Knot> knots);
[[nodiscard]] Path arc_between(Point from, Point towards, Point to, int pieces = 8);
/// `half`, which runs from the x axis and back to it, and its mirror image.
[[nodiscard]] Path both_halves(const Path& half);
[[nodiscard]] Path oval(Point centre, Point reach, double breadth = 1, int pieces = 24);

[[nodiscard]] double length_along(const Path& path);
/// With its points at even steps of about `step`.
[[nodiscard]] Path evenly(const Path& path, double step);
[[nodiscard]] Point tangent_at(const Path& path, std::size_t index);
/// Positive if it runs clockwise.
[[nodiscard]] double signed_area(const Path& ring);
/// Moved outwards by `distance`.
[[nodiscard]] Path widened(const Path& ring, double distance);

/// The outline of a line that tapers from `first` to `last`, with round ends.
[[nodiscard]] Path ribbon(const Path& line, double first, double last);
/// The outline of a cut made by a graver: it swells to `width`, and ends in points.
[[nodiscard]] Path swelled(const Path& line, double width);

using Segment = std::array<Point, 2>;
/// The parts within `ring` of lines that run along `way`, `pitch` apart.
[[nodiscard]] std::vector<Segment> hatching(const Path& ring, Point way, double pitch);

} // namespace ayaori
