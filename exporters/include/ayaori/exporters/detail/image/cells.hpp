#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>

#include <memory>

/// From a picture's colours to a pattern's states.
namespace ayaori {

/// The cells of an enlarged chart. A size of 0 x 0 means that they are to be found.
using ChartCells = Size;

struct PictureReading {
    std::optional<std::int64_t> colours;
    std::optional<ChartCells> cells;
    /// A picture with too many colours is reduced without being asked.
    bool any_number = false;
    /// The colours are to be made into inks.
    bool for_press = false;
    bool overlay = false;
};

struct PicturePattern {
    Pattern pattern;
    /// What one of our own PNGs was made from, if it has not been edited.
    std::string recipe;
    Diagnostics notes;
    /// As Opened has it.
    std::shared_ptr<const Raster> overlay;
};

/// What is clear is ground; the opaque colours follow from light to dark. Our own PNGs keep their states.
[[nodiscard]] PicturePattern pattern_in(Picture picture, const PictureReading& reading);

/// `pattern` in at most `most` colours, numbered as a picture's are.
[[nodiscard]] Pattern with_colours(const Pattern& pattern, std::int64_t most);

/// The states in reverse, under the same palette. A clear ground stays ground, unless it is one of only two colours.
[[nodiscard]] Pattern inverted(Pattern pattern);

} // namespace ayaori
