#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/grid/layout.hpp>
#include <ayaori/core/detail/maths/random.hpp>

namespace ayaori {

/// A move, a turn or a flip of the plane, perhaps with a change of size.
struct Similarity {
    Point right{1, 0};
    Point down{0, 1};
    Point origin;

    [[nodiscard]] Point step(Point p) const { return p.x * right + p.y * down; }
    [[nodiscard]] Point operator()(Point p) const { return origin + step(p); }
    /// Any map that is not flat has one.
    [[nodiscard]] Similarity inverse() const {
        const double area = cross(right, down);
        const Similarity back{{down.y / area, -right.y / area}, {-down.x / area, right.x / area}};
        return {back.right, back.down, Point{} - back.step(origin)};
    }
    /// This, after `first`.
    [[nodiscard]] Similarity after(const Similarity& first) const {
        return {step(first.right), step(first.down), (*this)(first.origin)};
    }
};

[[nodiscard]] std::vector<std::string> wallpaper_groups();
[[nodiscard]] bool is_hexagonal(std::string_view group);

/// One of the 17 plane groups, on a rectangle that repeats straight.
struct PlaneRepeat {
    /// It has the tile's width. Its height is the tile's too, unless the group is hexagonal.
    Point period;
    /// One for each copy in the rectangle.
    std::vector<Similarity> motions;

    /// Throws Error if a tile of `size` cannot have the group.
    PlaneRepeat(std::string_view name, Size size);
    /// The smallest straight tile of `layout`.
    PlaneRepeat(const Layout& layout, Size size);

    /// The shortest of the steps that lead to the same place in some tile.
    [[nodiscard]] Point shortest(Point step) const {
        return {step.x - period.x * std::round(step.x / period.x), step.y - period.y * std::round(step.y / period.y)};
    }

    /// The same place in the first tile.
    [[nodiscard]] Point within(Point place) const { return 0.5 * period + shortest(place - 0.5 * period); }

    /// `count` places that, with all their copies, lie as far apart as a few tries find.
    [[nodiscard]] std::vector<Point> scatter(std::int64_t count, Random& random) const;
};

} // namespace ayaori
