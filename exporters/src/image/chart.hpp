#pragma once

#include <ayaori/exporters/detail/image/picture.hpp>

/// Pictures in which a cell is many pixels: enlargements, and screenshots of charts with their grid lines.
namespace ayaori {

/// The cells along one side, in pixels.
struct Ruling {
    double start = 0;
    double pitch = 1;
    std::int64_t cells = 1;
};

struct Chart {
    Ruling across;
    Ruling down;

    [[nodiscard]] Size cells() const { return {across.cells, down.cells}; }
};

/// `cells` that fill the picture. Throws Error if it has fewer pixels than that.
[[nodiscard]] Chart chart_of(PixelSize pixels, Size cells);

/// The largest cells on whose borders the picture's edges lie, square if they can be. Nothing if there are none.
[[nodiscard]] std::optional<Chart> find_chart(const Picture& picture);

/// The side of the squares of one colour that the picture is made of.
[[nodiscard]] std::int64_t block_side(const Picture& picture);

/// The cells between grid lines, without the margins and the numbers round them. Nothing if there are no such lines,
/// or if all the cells are alike.
[[nodiscard]] std::optional<Chart> find_ruled_chart(const Picture& picture, bool faint = false);
/// How well `chart` lies on the picture's lines: cells with a left side and a top count for it, and others against.
[[nodiscard]] std::int64_t sides_seen(const Picture& picture, const Chart& chart);

/// A pixel for each cell, in the colour of its middle.
[[nodiscard]] Picture sampled(const Picture& picture, const Chart& chart);

} // namespace ayaori
