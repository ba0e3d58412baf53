#pragma once

#include "print/plan/artwork.hpp"

#include <map>
#include <string>
#include <vector>

namespace ayaori {

/// What the sheets for people are made from.
struct PrintSheets {
    const Artwork& artwork;
    const Scale& scale;
    const Panels& panels;
    /// Null for sRGB.
    const Press* press;
    std::map<State, std::string> spots;
    Point paper;
    /// The report, a sentence a line.
    std::vector<std::string> remarks;
    /// False where a seam shows.
    EdgeJoins joins;

    /// The artwork at its true size between rulers, from farther away, and as swatches.
    [[nodiscard]] Drawing proof(const std::string& colourway) const;
    /// The wall with its numbered panels, and where each one's edges fall.
    [[nodiscard]] Drawing hanging_plan() const;
};

/// Of a plane in RGB.
[[nodiscard]] Raster part_of(const Plane& plane, Offset start, PixelSize size);

/// `C 12, M 0, Y 30, K 4`, in percent.
[[nodiscard]] std::string describe_inks(InkValues inks);

} // namespace ayaori
