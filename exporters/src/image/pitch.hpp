#pragma once

#include "image/chart.hpp"

#include <map>

/// Finds the even spacing of a picture's edges, as a peak in their spectrum.
namespace ayaori {

/// A picture's rows, or its columns.
struct Lines {
    const Picture& picture;
    bool rows;
    /// Its grid lines hardly show.
    bool faint = false;

    [[nodiscard]] std::int64_t count() const { return rows ? picture.size().height : picture.size().width; }
    [[nodiscard]] std::int64_t length() const { return rows ? picture.size().width : picture.size().height; }
    [[nodiscard]] Colour at(std::int64_t line, std::int64_t i) const {
        return rows ? picture.at(i, line) : picture.at(line, i);
    }
};

/// How often an edge falls at each quarter of a pixel.
using Edges = std::map<std::int64_t, double>;

/// How well a pitch has to suit the edges, from 0 to 1.
struct Strictness {
    double least_fit;
    /// Of the best pitch's fit.
    double least_share;
    /// The least pitch, in pixels.
    double finest;
};

/// The widest pitch that suits all of `sides` well enough.
[[nodiscard]] std::optional<double> common_pitch(const std::vector<const Edges*>& sides, std::int64_t length,
                                                 Strictness strictness);

/// A cell at the border counts if its middle is in the picture.
[[nodiscard]] Ruling ruling_of(const Edges& edges, double pitch, std::int64_t length);

} // namespace ayaori
