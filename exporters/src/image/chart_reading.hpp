#pragma once

#include "image/chart.hpp"
#include "image/straighten.hpp"

#include <ayaori/exporters/detail/image/cells.hpp>

/// From a picture of a chart to a pixel for each of its cells.
namespace ayaori {

struct FoundChart {
    Chart chart;
    /// It has grid lines.
    bool ruled = false;
    /// What `chart` lies on, if that is not the picture itself.
    std::optional<Straightened> straight;
};

/// Throws Error if `cells` are to be found, and none show.
[[nodiscard]] FoundChart chart_for(const Picture& picture, ChartCells cells, Diagnostics& notes);

struct ChartReading {
    /// In even light, and without their symbols.
    Picture cells;
    /// If its symbols tell its cells apart, and not its colours.
    std::optional<Pattern> by_symbols;
    /// 1 for a cell that may be wrong.
    Grid doubts;
};

[[nodiscard]] ChartReading read_chart(const Picture& picture, const FoundChart& found,
                                      std::optional<std::int64_t> colours, Diagnostics& notes);

/// Marks the `cells` whose colour is nearly as far from their own in `palette` as from another.
void doubt_colours(const Picture& cells, const Palette& palette, Grid& doubts);
void warn_of_doubts(const Grid& doubts, Diagnostics& notes);

/// `picture` with a spot of the colour that was read in each cell, and a red frame round each doubtful one.
[[nodiscard]] Raster overlay_of(const Picture& picture, const FoundChart& found, const Pattern& read,
                                const Grid& doubts);

} // namespace ayaori
