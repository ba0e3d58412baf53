#pragma once

#include <ayaori/core/lattice.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/exporters/detail/image/colour_space.hpp>

#include <map>
#include <optional>
#include <string>
#include <unordered_map>

namespace ayaori {

/// Text that travels inside a picture file, by keyword.
using PictureTexts = std::map<std::string, std::string>;

[[nodiscard]] constexpr std::uint32_t packed(Colour c) {
    return std::uint32_t{c.alpha} << 24U | std::uint32_t{c.red} << 16U | std::uint32_t{c.green} << 8U | c.blue;
}

/// A picture as it was read. It takes a byte a pixel until its 257th colour, and four from then on.
class Picture {
public:
    /// The rows are still to be set. Throws Error past the limits.
    explicit Picture(PixelSize size);
    /// `table` has a colour for every index.
    Picture(Grid indices, Palette table);

    [[nodiscard]] PixelSize size() const { return size_; }
    [[nodiscard]] Colour at(std::int64_t x, std::int64_t y) const {
        return full_ ? full_->at(x, y) : table_[(*indices_)[{x, y}]];
    }
    void set_row(std::int64_t y, std::span<const Colour> row);

    [[nodiscard]] bool is_indexed() const { return !full_; }
    [[nodiscard]] const Palette& table() const { return table_; }
    [[nodiscard]] const Grid& indices() const { return *indices_; }
    [[nodiscard]] Grid take_indices() && { return std::move(*indices_); }

    /// In sRGB, unlike the colours that the others give.
    [[nodiscard]] Raster take_pixels() &&;

    PictureTexts texts;
    ColourSpace space;
    /// What was left out of it.
    Diagnostics notes;
    /// Its format loses detail, so that one colour comes back as many.
    bool lossy = false;

private:
    void give_up_indices();

    PixelSize size_;
    std::optional<Grid> indices_;
    Palette table_;
    std::unordered_map<std::uint32_t, State> index_of_;
    std::optional<Raster> full_;
};

/// `picture` as it is meant to be seen, given its TIFF or EXIF orientation from 1 to 8.
[[nodiscard]] Picture upright(Picture picture, int orientation);

/// The orientation in a block of EXIF data; 1 if it has none.
[[nodiscard]] int orientation_in(std::string_view exif);

/// Throws Error for a picture with no pixels or with a side past the limit.
[[nodiscard]] Size checked_extent(PixelSize size);

[[nodiscard]] Picture picture_on_white(Raster pixels);

} // namespace ayaori
