#pragma once

#include <ayaori/core/point.hpp>
#include <ayaori/core/raster.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// The part of a photograph that is woven.
struct Crop {
    enum class Kind {
        /// `size` and `corner` are in pixels, or in percent of each side.
        pixels,
        percent,
        /// The largest part in the middle that has the proportions of `size`, or those of the piece.
        shape,
        piece,
    };

    Kind kind = Kind::piece;
    Point size;
    /// From the top left. Without it, the part is in the middle.
    std::optional<Point> corner;
};

/// The tones from 0 to 255 that become the darkest and the lightest cloth. A gamma above 1 lightens those between.
struct Levels {
    int black = 0;
    int white = 255;
    double gamma = 1;
};

/// How a photograph becomes cloth. What is left out is chosen from the photograph.
struct PhotographRequest {
    std::optional<Crop> crop;
    std::optional<Levels> levels;
    /// From -100 to 100.
    std::optional<std::int64_t> contrast;
    /// The steps from one yarn to another, with both ends.
    std::optional<std::int64_t> shades;
    bool diffuse = false;
    /// How many of the wefts to use.
    std::optional<std::int64_t> shuttles;
    /// It is fitted to the loom, and the plan says so, since the weaver did not ask.
    bool fits_unasked = false;
    /// What the photograph is called, for the sheet.
    std::string name;

    [[nodiscard]] bool says_anything() const { return crop || levels || contrast || shades || diffuse || shuttles; }
};

/// What a picture's file is like.
struct PictureKind {
    PixelSize size;
    /// Its format loses detail, so that its pixels were not set one by one.
    bool lossy = false;
};

} // namespace ayaori
