#pragma once

#include <ayaori/core/lattice.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/exporters/detail/image/colour_space.hpp>

#include <functional>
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

/// What a file says of its picture.
struct PictureHeader {
    PictureTexts texts;
    ColourSpace space;
    /// What was left out of it.
    Diagnostics notes;
    /// Its format loses detail, so that one colour comes back as many.
    bool lossy = false;
    std::optional<double> dpi;
    /// As TIFF and EXIF count, from 1 to 8.
    int orientation = 1;
};

/// A picture as it was read. It takes a byte a pixel until its 257th colour, and four from then on.
class Picture : public PictureHeader {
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

private:
    void give_up_indices();

    PixelSize size_;
    std::optional<Grid> indices_;
    Palette table_;
    std::unordered_map<std::uint32_t, State> index_of_;
    std::optional<Raster> full_;
};

/// Takes a picture's rows from the top, as they are decoded.
class RowSink {
public:
    virtual ~RowSink() = default;

    /// False if it does not want them.
    virtual bool start(PixelSize size, const PictureHeader& header) = 0;
    /// In the colours that the header's space is still to convert.
    virtual void add(std::span<Colour> row) = 0;
    /// The same row as CMYK, before that is converted. True if it needs no more of this row.
    virtual bool add_inks(std::span<const std::uint8_t> /*row*/) { return false; }
};

/// The rows that `scan` gives, as a picture that is upright.
[[nodiscard]] Picture gathered(const std::function<void(RowSink&)>& scan);

/// `picture` as it is meant to be seen.
[[nodiscard]] Picture upright(Picture picture);

/// Takes the orientation from a block of EXIF data, and the resolution unless that is known.
void read_exif(std::string_view exif, PictureHeader& header);

/// From pixels to a unit of so many inches. Files round it, so one that is nearly whole is made so.
[[nodiscard]] std::optional<double> resolution_of(double pixels, double inches);

/// Throws Error for a picture with no pixels or with a side past the limit.
[[nodiscard]] Size checked_extent(PixelSize size);

[[nodiscard]] Picture picture_on_white(Raster pixels);

} // namespace ayaori
