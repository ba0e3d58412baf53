#pragma once

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/palette.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/core/raster.hpp>

#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace ayaori {

[[nodiscard]] constexpr Point to_point(Offset cell) {
    return {static_cast<double>(cell.x), static_cast<double>(cell.y)};
}
[[nodiscard]] constexpr Point to_point(Size size) {
    return to_point(Offset{size.width, size.height});
}

struct Pen {
    Colour colour;
    double width = 1;
};

/// Straight-sided outlines or lines. A place inside an even number of outlines is not filled.
struct Shape {
    std::vector<std::vector<Point>> paths;
    std::optional<Colour> fill;
    std::optional<Pen> pen;
    bool closed = true;
    /// All that any outline goes round is filled.
    bool nonzero = false;
};

struct Circle {
    Point centre;
    double radius;
    std::optional<Colour> fill;
    std::optional<Pen> pen;
};

enum class Align { left, centre, right };
enum class Face { plain, bold, fixed };

/// One line of text; `at` is on its baseline.
struct Label {
    Point at;
    std::string text;
    double size = 12;
    Colour colour;
    Align align = Align::left;
    Face face = Face::plain;
};

/// A grid drawn as squares of side `cell`.
struct Swatch {
    Point top_left;
    double cell;
    Grid grid;
    Palette palette;
};

/// A grid drawn as rectangles of `cell`, each with the symbol of its state.
struct Tiles {
    struct Look {
        Colour fill;
        /// Outlines about the cell's middle.
        std::vector<std::vector<Point>> symbol;
        Colour ink;
    };

    Point top_left;
    Point cell;
    Grid grid;
    std::vector<Look> looks;
};

/// An opaque picture, stretched to `size`.
struct Inset {
    Point top_left;
    Point size;
    Raster picture;
};

/// A sheet or a diagram, ready to be written as pixels or as vectors. Later marks cover earlier ones.
struct Drawing {
    using Mark = std::variant<Shape, Circle, Label, Swatch, Tiles, Inset>;

    Point size;
    std::optional<Colour> background;
    std::vector<Mark> marks;

    void add(Mark mark) { marks.push_back(std::move(mark)); }
};

inline constexpr double pixels_per_millimetre = 96 / 25.4;

namespace paper {
inline constexpr Point a4{793.7, 1122.5};
inline constexpr Point a3{1122.5, 1587.4};
inline constexpr Point letter{816, 1056};
} // namespace paper

/// The colours that all our sheets share.
namespace ink {
inline constexpr Colour white{255, 255, 255};
inline constexpr Colour paper{252, 250, 245};
inline constexpr Colour text{38, 36, 40};
inline constexpr Colour faint{122, 116, 110};
inline constexpr Colour rule{205, 199, 188};
inline constexpr Colour accent{214, 64, 40};
} // namespace ink

[[nodiscard]] std::vector<Point> rectangle(Point top_left, Point size);
[[nodiscard]] std::vector<Point> circle(Point centre, double radius);
[[nodiscard]] Shape line(Point from, Point to, Pen pen);
/// The same as plain shapes. There is one for each row and state, which keeps every path short enough for any reader.
[[nodiscard]] std::vector<Shape> shapes_of(const Tiles& tiles);
/// `outlines` with cells of side `cell`, and corner (0, 0) at `origin`.
[[nodiscard]] std::vector<std::vector<Point>> placed(const std::vector<Outline>& outlines, Point origin, double cell);

class Scene;
struct Work;
/// For a scene that has no flat shapes: its pixels, on white.
[[nodiscard]] Drawing drawing_of_pixels(const Scene& scene);

/// The whole of a scene that has a painter.
[[nodiscard]] Raster painted_in_parts(const Scene& scene, PixelSize pixels, const Work& work);

/// Calls `visit(x, y, length, state)` for each run of equal cells along the rows.
template <class Visit>
void for_each_run(const Grid& grid, Visit visit) {
    for (std::int64_t y = 0; y < grid.height(); ++y) {
        const auto row = grid.row(y);
        for (std::int64_t x = 0, end = 0; x < grid.width(); x = end) {
            while (end < grid.width() && row[end] == row[x]) {
                ++end;
            }
            visit(x, y, end - x, row[x]);
        }
    }
}

} // namespace ayaori
