#pragma once

#include <ayaori/core/detail/system/threads.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>
#include <ayaori/exporters/print_request.hpp>

#include <functional>

namespace ayaori {

/// A picture to write. Its rows are pulled one at a time, in any order and from any thread, so it is never
/// whole in memory. It refers to the thing that it was made from.
struct Bitmap {
    /// Bilevel and indexed pixels take a byte each. In a bilevel picture 1 is black.
    /// `grey16` is for PNG alone, and has its high byte first.
    enum class Pixels { bilevel, indexed, rgb, rgba, cmyk, grey16 };

    PixelSize size;
    Pixels pixels = Pixels::indexed;
    /// Under RGB or CMYK, it tells a writer that the picture is of flat colours.
    Palette palette;
    std::function<void(std::int64_t y, std::span<std::uint8_t> row)> read_row;
    /// Rows with one key are the same. Without it, all are taken to differ.
    std::function<std::uint64_t(std::int64_t y)> row_key;
    /// The rows after which it repeats, if it is known to.
    std::int64_t period = 0;
    std::optional<double> dpi;
    /// The ICC profile of a TIFF. A PNG in colour is marked as sRGB.
    std::string profile;
    Compression compression = Compression::deflate;
    /// Of a JPEG, from 1 to 100.
    int quality = 95;
    /// Loom software is known to take a TIFF of one strip.
    bool one_strip = false;
    /// Few of its pixels come again, so a PNG does not look far for them.
    bool grainy = false;
    PictureTexts texts;
    Progress progress;

    /// The bytes in a pixel.
    [[nodiscard]] int channels() const {
        return pixels == Pixels::rgb ? 3 : pixels == Pixels::grey16 ? 2 : pixels > Pixels::rgb ? 4 : 1;
    }
    [[nodiscard]] std::uint64_t key_of(std::int64_t y) const {
        return row_key ? row_key(y) : static_cast<std::uint64_t>(y);
    }
    [[nodiscard]] std::int64_t row_bytes() const { return size.width * channels(); }
};

/// Each cell is `scale` pixels square. Throws Error past the limits.
[[nodiscard]] Bitmap bitmap_of(const Pattern& pattern, std::int64_t scale);
[[nodiscard]] Bitmap bitmap_of(const Raster& raster);

/// Packs the numbers of `row` into its own start, at `depth` bits each, with the leftmost highest.
void pack_bits(std::span<std::uint8_t> row, int depth);

} // namespace ayaori
