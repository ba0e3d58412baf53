#pragma once

#include "drawing/page_flow.hpp"
#include "knitting/hand/directions.hpp"

namespace ayaori {

/// All that a hand knitter's pages are made from.
struct HandSheet {
    const KnitPiece& piece;
    const KnitSettings& settings;
    const HandPattern& pattern;
    const Directions& directions;
    /// The size, the gauge and the yarn.
    const Facts& needs;
    const Diagnostics& diagnostics;
    /// Of the finished piece, at a size.
    std::function<Raster(PixelSize)> picture;

    /// The pattern to knit from, with each repeat once. Without `paper` it is one sheet.
    [[nodiscard]] PageFlow in_repeats(std::optional<Point> paper) const;
    /// The chart of every stitch. With `paper` it is in parts, and every row is written out after it.
    [[nodiscard]] PageFlow in_stitches(std::optional<Point> paper) const;
};

} // namespace ayaori
