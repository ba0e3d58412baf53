#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

/// What our own PNGs carry, so that they open with the same states and their recipe.
namespace ayaori {

struct Stamp {
    /// Pixels along a cell's side.
    std::int64_t scale = 1;
    /// CRC-32 of the cells. It tells whether the picture has been edited since.
    std::uint32_t checksum = 0;
    Palette palette;
    std::string recipe;
};

/// `recipe` may be empty.
[[nodiscard]] PictureTexts stamp_for(const Pattern& pattern, std::int64_t scale, const std::string& recipe);
/// For a full-colour picture, which has no cells.
[[nodiscard]] PictureTexts stamp_for(const std::string& recipe);

[[nodiscard]] std::optional<Stamp> stamp_in(const PictureTexts& texts);

/// Whether `pixels`, as states, are still what `stamp` was made for.
[[nodiscard]] bool is_unedited(const Grid& pixels, const Stamp& stamp);

} // namespace ayaori
