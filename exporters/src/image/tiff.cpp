#include "image/tiff_file.hpp"
#include "image/tiff_samples.hpp"
#include "image/tiff_writer.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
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

bool is_lab(int sense) {
    return sense == PHOTOMETRIC_CIELAB || sense == PHOTOMETRIC_ICCLAB;
}

std::size_t channels_of(const TiffFile& file, int sense) {
    const bool coloured =
        sense == PHOTOMETRIC_RGB || (is_lab(sense) && file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL) >= 3);
    return sense == PHOTOMETRIC_SEPARATED ? 4 : coloured ? 3 : 1;
}

/// Makes 16-bit samples what a profile expects: not multiplied by alpha, rising with light, and Lab as ICC 4 has it.
void make_plain(std::span<std::uint16_t> samples, std::size_t channels, std::size_t step, int sense, bool bytes,
                bool premultiplied) {
    for (; !samples.empty(); samples = samples.subspan(step)) {
        for (std::size_t i = 0; i < channels; ++i) {
            std::uint32_t value = samples[i];
            if (premultiplied && samples[channels] > 0) {
                value = value * 65'535 / samples[channels];
            }
            if (is_lab(sense) && i > 0) {
                value = (bytes ? value & 0xff00U : value) ^ (sense == PHOTOMETRIC_CIELAB ? 0x8000U : 0);
                value += value >> 8U;
            }
            value = std::min<std::uint32_t>(value, 65'535);
            samples[i] = static_cast<std::uint16_t>(sense == PHOTOMETRIC_MINISWHITE ? 65'535 - value : value);
        }
    }
}

/// Greys, indices, RGB, Lab or inks, with or without alpha.
void read_samples(const TiffFile& file, PixelSize size, int sense, const ColourSpace& space, RowSink& sink) {
    TiffSamples samples(file, size, sense == PHOTOMETRIC_PALETTE, space.is_deep());
    const std::size_t channels = channels_of(file, sense);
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
        const std::span<const std::uint8_t> values = step > channels ? bare : stored;
        if (channels == 4 && !has_alpha && sink.add_inks(values)) {
            continue;
        }
        if (space.is_deep()) {
            make_plain(samples.deep_row(y), channels, step, sense,
                       file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) == 8, premultiplied);
            space.from_deep(samples.deep_row(y), channels, step, row);
        } else if (channels == 4) {
            space.from_inks(values, row);
        }
        for (std::size_t x = 0; x < row.size() && channels < 4 && !space.is_deep(); ++x) {
            row[x] = channels == 1 ? table[values[x]] : Colour{values[3 * x], values[3 * x + 1], values[3 * x + 2]};
        }
        for (std::size_t x = 0; x < row.size() && has_alpha; ++x) {
            const auto alpha = stored[x * step + channels];
            row[x].alpha = sense == PHOTOMETRIC_PALETTE && alpha + 1U == table.size() ? 255 : alpha;
        }
        sink.add(row);
    }
}

/// YCbCr and the rest, which libtiff turns into RGB.
void read_colours(const TiffFile& file, PixelSize size, RowSink& sink) {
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
        sink.add(row);
    }
}

bool has_plain_samples(const TiffFile& file, int sense) {
    return (sense <= PHOTOMETRIC_PALETTE || sense == PHOTOMETRIC_SEPARATED || is_lab(sense)) &&
           file.field<std::uint16_t>(TIFFTAG_COMPRESSION) != COMPRESSION_OJPEG;
}

ColourSpace space_of(const TiffFile& file, int sense) {
    std::uint32_t length = 0;
    const char* profile = nullptr;
    TIFFGetField(file.get(), TIFFTAG_ICCPROFILE, &length, &profile);
    return {is_lab(sense) && channels_of(file, sense) == 3     ? ColourModel::lab
            : sense <= PHOTOMETRIC_MINISBLACK || is_lab(sense) ? ColourModel::grey
            : sense == PHOTOMETRIC_SEPARATED                   ? ColourModel::cmyk
                                                               : ColourModel::rgb,
            {profile, length},
            file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) > 8 && has_plain_samples(file, sense)};
}

/// A smaller copy, as a preview is, does not count as a page.
bool has_more_pages(const TiffFile& file) {
    return TIFFReadDirectory(file.get()) != 0 &&
           (file.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) & (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) == 0;
}

PixelSize size_in(const TiffFile& file) {
    // libtiff passes over a colour map that is cut off, and would show its indices as greys.
    file.expect(!file.ran_out());
    return {file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH), file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH)};
}

PictureHeader header_in(const ByteSource& bytes) {
    const TiffFile file(bytes);
    const auto sense = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
    const auto compression = file.field<std::uint16_t>(TIFFTAG_COMPRESSION);
    PictureHeader header{.space = space_of(file, sense),
                         .lossy = compression == COMPRESSION_JPEG || compression == COMPRESSION_OJPEG,
                         .orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION)};
    if (const auto unit = file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT); unit != RESUNIT_NONE) {
        header.dpi = resolution_of(file.field<float>(TIFFTAG_XRESOLUTION),
                                   unit == RESUNIT_CENTIMETER ? 10 / millimetres_per_inch : 1);
    }
    const auto dropped = file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL) -
                         static_cast<int>(channels_of(file, sense)) -
                         (extra_of(file) == EXTRASAMPLE_UNSPECIFIED ? 0 : 1);
    if (dropped > 0 && has_plain_samples(file, sense)) {
        header.notes.push_back(as_note(
            "channel-dropped",
            fmt::format("The TIFF has {} beyond its colours, such as a spot colour or a saved selection, which is left "
                        "out. To print a spot colour, merge it into the picture, or save it as a file of its own.",
                        counted(dropped, "channel"))));
    }
    if (has_more_pages(file)) {
        header.notes.push_back(
            as_note("first-page-only", "The TIFF has more than one page or layer, and only the first is read."));
    }
    return header;
}

void scan_tiff(const ByteSource& bytes, RowSink& sink) {
    const TiffFile file(bytes);
    const PixelSize size = size_in(file);
    const PictureHeader header = header_in(bytes);
    if (const auto sense = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC); sink.start(size, header)) {
        has_plain_samples(file, sense) ? read_samples(file, size, sense, header.space, sink)
                                       : read_colours(file, size, sink);
    }
}

Picture read_tiff(std::string_view bytes) {
    const TiffFile file(source_of(bytes));
    const auto sense = file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC);
    if (file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL) != 1 ||
        file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE) != 1 || TIFFIsTiled(file.get()) != 0 ||
        sense > PHOTOMETRIC_MINISBLACK) {
        return gathered(std::bind_front(scan_tiff, source_of(bytes)));
    }
    Picture picture = read_bilevel(file, size_in(file), sense == PHOTOMETRIC_MINISWHITE);
    static_cast<PictureHeader&>(picture) = header_in(source_of(bytes));
    return upright(std::move(picture));
}

bool is_tiff(std::string_view bytes) {
    using namespace std::string_view_literals;
    return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                               [&](std::string_view magic) { return bytes.starts_with(magic); });
}

} // namespace

ImageFormat tiff_format() {
    return {"TIFF",
            {"tif", "tiff"},
            is_tiff,
            read_tiff,
            [](const Bitmap& bitmap, std::ostream& out) {
                write_tiff(bitmap, out); },
            scan_tiff};
}

} // namespace ayaori
