#pragma once

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/layout.hpp>

#include <optional>
#include <set>
#include <string>
#include <vector>

/// What the PDF and the SVG writer share. Lengths are in millimetres, with y down.
namespace ayaori {

enum class PathSyntax { pdf, svg };

/// A tile for a writer that draws it once and places it many times.
///
/// Edges that merely meet let the ground through as a hairline. So the ground goes down once for the whole page, and
/// then each colour for all tiles; a colour reaches under those that follow it, and past the tile's edge.
struct VectorTile {
    struct Layer {
        State state;
        /// Closed outlines, to be filled by the even-odd rule, or else by the nonzero.
        std::string path;
        bool nonzero = false;
    };
    /// Takes a layer's units to millimetres. A negative scale flips it.
    struct Copy {
        Point origin;
        Point scale;
    };

    /// In the layers' own units. They reach one unit past it.
    Size size;
    std::vector<Layer> layers;
    /// In place of layers: pixels, a unit each, with the ring of one more round them.
    std::optional<Bitmap> picture;
    /// Those of one straight repeat.
    std::vector<Copy> copies;
    Point period;
};

struct Tracing {
    PathSyntax syntax;
    /// Takes the corners off the steps.
    bool smooth = false;
    /// No other colour reaches under these, since it would show through.
    std::set<State> overprinted;
};

/// The pattern's grid takes `size`. Throws Error past the limits.
[[nodiscard]] VectorTile traced(LaidCells cells, CellShape shape, Point size, const Tracing& tracing);
/// Its own shapes, which take `size`.
[[nodiscard]] VectorTile layered(const Inking& inking, Point size, const Layout& layout, PathSyntax syntax);
/// `plane` is in RGB or CMYK, and its period takes `size`. It is placed in `layout`.
[[nodiscard]] VectorTile pictured(const Plane& plane, Point size, const Layout& layout);

/// A rectangle of the printed plane.
struct PrintPage {
    /// Of the printed area, with its bleed.
    Point top_left;
    Point size;
    /// The finished part, from the printed area's top left.
    Point trim_top_left;
    Point trim_size;
    /// `Panel 3 of 8`, or empty. It is our own text, and needs no escaping.
    std::string label;
};

/// The straight repeats that can reach a page: the first one's column and row, and how many there are.
struct Placings {
    Offset first;
    Size count;
};

/// Throws Error past the limit.
[[nodiscard]] Placings placings_on(const PrintPage& page, const VectorTile& tile);

/// With no exponent, and digits enough for a thousandth of a millimetre in 100 m.
[[nodiscard]] std::string decimal(double number);

} // namespace ayaori
