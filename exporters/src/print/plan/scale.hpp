#pragma once

#include <ayaori/exporters/detail/print/settings.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// How large the pattern prints. Everything is measured in whole pixels, so nothing can drift along a roll.
struct Scale {
    /// One copy of the pattern.
    PixelSize tile;
    /// The smallest straight repeat of the layout.
    PixelSize period;
    double dpi = 0;
    /// Set for a job of vectors alone. Its pixels are then nanometres, and this is the size of the user's `px`.
    std::optional<double> nominal_dpi;

    [[nodiscard]] double exact_pixels(const Length& length) const;
    /// To the nearest. Throws Error for a length past the limit.
    [[nodiscard]] std::int64_t pixels(const Length& length) const;
    [[nodiscard]] double millimetres(std::int64_t pixels) const;
    [[nodiscard]] Point millimetres(PixelSize size) const {
        return {millimetres(size.width), millimetres(size.height)};
    }
    /// How many of `period` make `length`; 0 if it is no whole number.
    [[nodiscard]] std::int64_t count_in(const Length& length, std::int64_t period) const;
    /// `53.00 x 300.00 mm (2.087 x 11.811 in)`.
    [[nodiscard]] std::string describe(PixelSize size) const;
};

/// What is to be scaled.
struct Subject {
    Size cells;
    Size copies;
    /// Its cells are the pixels of a full-colour picture, which can be resampled.
    bool is_picture = false;
    /// Its cells only give its size, and need not be whole pixels.
    bool is_fine = false;
    /// They are the pixels of a picture in flat colours, and need not be whole pixels either.
    bool is_flat_picture = false;
    /// Its cells to the inch, if it has a size of its own.
    std::optional<double> dpi;

    [[nodiscard]] bool has_whole_cells() const { return !is_picture && !is_fine && !is_flat_picture; }
};

/// Throws Error for a cell under one pixel, and for a size past the limits.
[[nodiscard]] Scale scale_for(const Subject& subject, const PrintSettings& settings, Diagnostics& notes);

} // namespace ayaori
