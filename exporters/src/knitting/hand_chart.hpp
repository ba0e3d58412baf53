#pragma once

#include "knitting/written_rows.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/detail/knitting/machines.hpp>

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// A colourwork chart as it is read from the right side: stitch 1 and row 1 are at the bottom right.
struct HandChart {
    const Grid& face;
    const Palette& yarns;
    Working working;
    /// One stitch of the fabric, in millimetres, if the gauge is known.
    std::optional<Point> stitch;
    /// It is boxed, from the bottom right, where the chart is larger.
    Size repeat;
    /// Printed under the title.
    std::vector<std::string> remarks;

    /// All of it on one sheet of whatever size it takes.
    [[nodiscard]] Drawing whole() const;
    /// The chart in parts, and then the written rows. Each call draws one page. Throws Error past the limit.
    [[nodiscard]] std::vector<std::function<Drawing()>> pages(Point paper) const;
};

} // namespace ayaori
