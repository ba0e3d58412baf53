#include "image/tiff_file.hpp"
#include "image/tiff_samples.hpp"
#include "image/tiff_writer.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>
#include <memory>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Loom files are one bit deep and can be very long, so they go straight to a byte a pixel.
Picture read_bilevel(const TiffFile& file, PixelSize size, bool white_is_zero) {
    Grid indices(checked_extent(size));
    std::vector<std::uint8_t> bits(TIFFScanlineSize(file.get()));
    for (std::int64_t y = 0; y < size.height; ++y) {
        file.expect(TIFFReadScanline(file.get(), bits.data(), static_cast<std::uint32_t>(y)) > 0);
        const auto row = indices.row(y);
        for (std::size_t x = 0; x < row.size(); ++x) {
            row[x] = bits[x / 8] >> (7 - x % 8) & 1;
        }
    }
    constexpr Colour white{255, 255, 255};
    return {std::move(indices), white_is_zero ? Palette{white, {}} : Palette{{}, white}};
}

Palette colour_map(const TiffFile& file) {
    std::array<std::uint16_t*, 3> levels{};
    file.expect(TIFFGetField(file.get(), TIFFTAG_COLORMAP, levels.data(), &levels[1], &levels[2]) != 0);
    const std::size_t count = std::size_t{1} << file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE);
    // Some old writers put levels of 8 bits there.
    const bool low = std::ranges::all_of(
        levels, [&](const std::uint16_t* each) { return *std::max_element(each, each + count) < 256; });
    Palette table(count);
    for (std::size_t i = 0; i < count; ++i) {
        const auto channel = [&](std::size_t c) { return static_cast<std::uint8_t>(levels[c][i] >> (low ? 0 : 8)); };
        table[i] = {channel(0), channel(1), channel(2)};
    }
    return table;
}

/// The colour of each value of a picture's one sample.
Palette table_of(const TiffFile& file, int sense) {
    if (sense == PHOTOMETRIC_PALETTE) {
        return colour_map(file);
    }
    Palette greys(256);
    for (std::size_t i = 0; i < greys.size(); ++i) {
        const auto level = static_cast<std::uint8_t>(sense == PHOTOMETRIC_MINISWHITE ? 255 - i : i);
        greys[i] = {level, level, level};
    }
    return greys;
}

/// What the first sample after the colours is.
int extra_of(const TiffFile& file) {
    std::uint16_t count = 0;
    std::uint16_t* kinds = nullptr;
    TIFFGetFieldDefaulted(file.get(), TIFFTAG_EXTRASAMPLES, &count, &kinds);
    return count > 0 ? kinds[0] : EXTRASAMPLE_UNSPECIFIED;
}

/// Greys, indices, RGB or inks, with or without alpha.
Picture read_samples(const TiffFile& file, PixelSize size, int sense, const ColourSpace& space) {
    Picture picture(size);
    TiffSamples samples(file, size, sense == PHOTOMETRIC_PALETTE);
    const std::size_t channels = sense == PHOTOMETRIC_SEPARATED ? 4 : sense == PHOTOMETRIC_RGB ? 3 : 1;
    const std::size_t step = samples.count();
    if (step < channels) {
        throw Error("The TIFF has too few inks or channels for CMYK or RGB. Save it as one of those.");
    }
    // A further sample that is not called alpha is a selection or a spot colour that an editor has saved.
    const int extra = step > channels ? extra_of(file) : EXTRASAMPLE_UNSPECIFIED;
    const bool has_alpha = extra != EXTRASAMPLE_UNSPECIFIED;
    const bool premultiplied = extra == EXTRASAMPLE_ASSOCALPHA && sense != PHOTOMETRIC_PALETTE;
    const Palette table = channels == 1 ? table_of(file, sense) : Palette{};
    std::vector<std::uint8_t> bare(channels * size.width);
    std::vector<Colour> row(size.width);
    for (std::int64_t y = 0; y < size.height; ++y) {
        const auto stored = samples.row(y);
        for (std::size_t i = 0; i < bare.size() && step > channels; ++i) {
            const auto pixel = stored.subspan(i / channels * step);
            const int alpha = premultiplied && pixel[channels] > 0 ? pixel[channels] : 255;
            bare[i] = static_cast<std::uint8_t>(std::min(255, (255 * pixel[i % channels] + alpha / 2) / alpha));
        }
        const auto values = step > channels ? bare : stored;
        if (channels == 4) {
            space.from_inks(values, row);
        }
        for (std::size_t x = 0; x < row.size() && channels < 4; ++x) {
            row[x] = channels == 1 ? table[values[x]] : Colour{values[3 * x], values[3 * x + 1], values[3 * x + 2]};
        }
        for (std::size_t x = 0; x < row.size() && has_alpha; ++x) {
            const auto alpha = stored[x * step + channels];
            row[x].alpha = sense == PHOTOMETRIC_PALETTE && alpha + 1U == table.size() ? 255 : alpha;
        }
        picture.set_row(y, row);
    }
    return picture;
}

/// YCbCr, Lab and the rest, which libtiff turns into RGB.
Picture read_colours(const TiffFile& file, PixelSize size) {
    std::array<char, 1024> reason{};
    TIFFRGBAImage image{};
    if (TIFFRGBAImageOK(file.get(), reason.data()) == 0 ||
        TIFFRGBAImageBegin(&image, file.get(), 1, reason.data()) == 0) {
        throw Error(
            fmt::format("This kind of TIFF cannot be read ({}). Save it as 8-bit RGB or as a PNG.", reason.data()));
    }
    const std::unique_ptr<TIFFRGBAImage, void (*)(TIFFRGBAImage*)> ending(&image, TIFFRGBAImageEnd);
    // libtiff would flip the picture but never turn it, so it is left as stored.
    image.req_orientation = image.orientation;
    const auto band = std::clamp<std::int64_t>(
        file.field<std::uint32_t>(TIFFIsTiled(file.get()) != 0 ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP), 1,
        size.height);
    limits::picture_read.enforce(size.width, band, "Crop the picture or scale it down.");
    Picture picture(size);
    std::vector<std::uint32_t> pixels(size.width * band);
    std::vector<Colour> row(size.width);
    for (std::int64_t y = 0; y < size.height; ++y) {
        if (y % band == 0) {
            image.row_offset = static_cast<int>(y);
            const auto rows = static_cast<std::uint32_t>(std::min(band, size.height - y));
            file.expect(TIFFRGBAImageGet(&image, pixels.data(), image.width, rows) != 0);
        }
        std::ranges::transform(std::span(pixels).subspan(y % band * size.width, size.width), row.begin(),
                               [](std::uint32_t pixel) {
                                   return Colour{std::uint8_t(TIFFGetR(pixel)), std::uint8_t(TIFFGetG(pixel)),
                                                 std::uint8_t(TIFFGetB(pixel))};
                               });
        picture.set_row(y, row);
    }
    return picture;
}

ColourSpace space_of(const TiffFile& file, int sense) {
    std::uint32_t length = 0;
    const char* profile = nullptr;
    TIFFGetField(file.get(), TIFFTAG_ICCPROFILE, &length, &profile);
    return {sense <= PHOTOMETRIC_MINISBLACK  ? ColourModel::grey
            : sense == PHOTOMETRIC_SEPARATED ? ColourModel::cmyk
                                             : ColourModel::rgb,
            {profile, length}};
}

/// A smaller copy, as a preview is, does not count as a page.
bool has_more_pages(const TiffFile& file) {
    return TIFFReadDirectory(file.get()) != 0 &&
           (file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0;
}

Picture read_tiff(std::string_view bytes) {
    const TiffFile file(bytes);
    // libtiff passes over a colour map that is cut off, and would show its indices as greys.
    file.expect(!file.ran_out());
    const PixelSize size{file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH), file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH)};
    const auto sense = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
    const auto compression = file.field<std::uint16_t>(TIFFTAG_COMPRESSION);
    const int orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION);
    const bool bilevel = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL) == 1 &&
                         file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) == 1 && TIFFIsTiled(file.get()) == 0 &&
                         sense <= PHOTOMETRIC_MINISBLACK;
    const bool plain =
        (sense <= PHOTOMETRIC_PALETTE || sense == PHOTOMETRIC_SEPARATED) && compression != COMPRESSION_OJPEG;
    const ColourSpace space = space_of(file, sense);
    Picture picture = bilevel ? read_bilevel(file, size, sense == PHOTOMETRIC_MINISWHITE)
                      : plain ? read_samples(file, size, sense, space)
                              : read_colours(file, size);
    picture.space = space;
    picture.lossy = compression == COMPRESSION_JPEG || compression == COMPRESSION_OJPEG;
    if (has_more_pages(file)) {
        picture.notes.push_back(
            as_note("first-page-only", "The TIFF has more than one page or layer, and only the first is read."));
    }
    return upright(std::move(picture), orientation);
}

bool is_tiff(std::string_view bytes) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                               [&](std::string_view magic) { return bytes.starts_with(magic); });
}

} // namespace

ImageFormat tiff_format() {
    return {"TIFF", {"tif", "tiff"}, is_tiff, read_tiff, [](const Bitmap& bitmap, std::ostream& out) {
                write_tiff(bitmap, out);
            }};
}

} // namespace ayaori
