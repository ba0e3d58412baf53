#pragma once

#include <ayaori/core/point.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>

/// Undoes the tilt and the keystone of a photograph or a scan of something ruled.
namespace ayaori {

/// From a straightened picture to its source.
struct Perspective {
    /// One family of lines: its slope in the middle, and how much that grows from there to a side.
    struct Lean {
        double slope = 0;
        double spread = 0;
    };

    Lean upright;
    Lean level;
    /// Each picture's middle, and its pixels to half the source's longer side.
    Point middle;
    double unit = 1;
    Point source_middle;
    double source_unit = 1;

    [[nodiscard]] Point operator()(Point place) const;
    /// No line is off by over a pixel or so of the source.
    [[nodiscard]] bool is_square_on() const;
};

struct Straightened {
    Picture picture;
    Perspective perspective;
};

/// The leans at which the edges of `picture` line up best, within 15 degrees.
[[nodiscard]] Perspective perspective_of(const Picture& picture);

/// With no more than `longest` pixels along the source's longer side.
[[nodiscard]] Straightened straightened(const Picture& picture, Perspective perspective, double longest);

} // namespace ayaori
