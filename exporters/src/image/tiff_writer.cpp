#include "image/tiff_writer.hpp"

#include "image/bands.hpp"
#include "image/lzw.hpp"
#include "image/tiff_file.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <algorithm>
#include <set>
#include <sstream>
#include <unordered_set>

namespace ayaori {
namespace {

using enum Bitmap::Pixels;

std::int64_t line_bytes(const Bitmap& bitmap) {
    return bitmap.pixels == bilevel ? ceil_div(bitmap.size.width, 8) : bitmap.row_bytes();
}

int scheme_of(Compression compression) {
    return compression == Compression::none  ? COMPRESSION_NONE
           : compression == Compression::lzw ? COMPRESSION_LZW
                                             : COMPRESSION_ADOBE_DEFLATE;
}

/// Each sample is stored less the one to its left, which turns flat colour into zeros.
bool is_predicted(const Bitmap& bitmap) {
    return bitmap.channels() > 1 && bitmap.compression != Compression::none;
}

std::vector<Band> strips_of(const Bitmap& bitmap, std::int64_t rows) {
    std::vector<Band> strips;
    for (std::int64_t first = 0; first < bitmap.size.height; first += rows) {
        strips.push_back(band_of(bitmap, first, rows));
    }
    return strips;
}

std::int64_t different_rows(const std::vector<Band>& strips) {
    std::unordered_set<std::uint64_t> seen;
    std::int64_t rows = 0;
    for (const Band& strip : strips) {
        rows += seen.insert(strip.key).second ? strip.rows : 0;
    }
    return rows;
}

std::int64_t largest_divisor(std::int64_t number, std::int64_t most) {
    auto divisor = std::min(number, most);
    while (number % divisor != 0) {
        --divisor;
    }
    return divisor;
}

/// Tall strips compress best, but strips come again only if their height divides the period, or lies within a run
/// of equal rows. So the tallest is taken that leaves little to compress.
std::vector<Band> choose_strips(const Bitmap& bitmap) {
    const auto height = bitmap.size.height;
    const auto rows_in = [&](std::int64_t bytes) {
        return std::clamp<std::int64_t>(bytes / line_bytes(bitmap), 1, height);
    };
    const auto tallest = rows_in(bitmap.row_key ? 2'500'000 : 1 << 18);
    if (bitmap.one_strip || !bitmap.row_key || tallest == height) {
        return strips_of(bitmap, bitmap.one_strip ? height : tallest);
    }
    const auto shortest = rows_in(1 << 16);
    std::set<std::int64_t, std::greater<>> heights{tallest};
    if (const auto period = bitmap.period; period > 0 && period < height) {
        const auto rows = period <= tallest ? tallest / period * period : largest_divisor(period, tallest);
        heights.insert(rows >= shortest ? rows : period <= rows_in(16 << 20) ? period : tallest);
    }
    const auto first_key = bitmap.key_of(0);
    std::int64_t run = 1;
    while (run < height && bitmap.key_of(run) == first_key) {
        ++run;
    }
    for (auto most = std::min(run / 2, tallest); most >= shortest; most /= 2) {
        const auto divisor = largest_divisor(run, most);
        heights.insert(2 * divisor > most && divisor >= shortest ? divisor : most);
    }
    const auto little = std::max(rows_in(16 << 20), height / 16);
    std::vector<Band> best;
    std::int64_t least = 2 * height;
    for (const auto rows : heights) {
        auto strips = strips_of(bitmap, rows);
        // A shorter strip makes a larger file, so it has to save a good part of the work.
        if (const auto work = different_rows(strips); 4 * work <= 3 * least) {
            best = std::move(strips);
            least = work;
        }
        if (least <= little) {
            break;
        }
    }
    return best;
}

/// libtiff's codec can be reached only through a file, so the strip is written as one and cut out again.
std::string deflated(std::span<std::uint8_t> bytes, const Bitmap& bitmap) {
    std::ostringstream out;
    const TiffFile file(out, false);
    TIFFSetField(file.get(), TIFFTAG_IMAGEWIDTH, static_cast<std::uint32_t>(line_bytes(bitmap)));
    TIFFSetField(file.get(), TIFFTAG_IMAGELENGTH, static_cast<std::uint32_t>(std::ssize(bytes) / line_bytes(bitmap)));
    TIFFSetField(file.get(), TIFFTAG_BITSPERSAMPLE, 8);
    TIFFSetField(file.get(), TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
    TIFFSetField(file.get(), TIFFTAG_COMPRESSION, COMPRESSION_ADOBE_DEFLATE);
    // In a photograph a longer search finds little more.
    if (bitmap.palette.empty()) {
        TIFFSetField(file.get(), TIFFTAG_ZIPQUALITY, 4);
    }
    file.expect(TIFFWriteEncodedStrip(file.get(), 0, bytes.data(), std::ssize(bytes)) > 0);
    return std::string(out.view().substr(TIFFGetStrileOffset(file.get(), 0), TIFFGetStrileByteCount(file.get(), 0)));
}

Packed pack_strip(const Bitmap& bitmap, const Band& strip, std::vector<std::uint8_t>& scratch) {
    const auto length = line_bytes(bitmap);
    scratch.resize(std::max<std::size_t>(scratch.size(), strip.rows * length + bitmap.row_bytes()));
    const auto row = std::span(scratch).last(bitmap.row_bytes());
    const int step = bitmap.channels();
    for (std::int64_t i = 0; i < strip.rows; ++i) {
        const auto y = strip.first + i;
        const auto line = std::span(scratch).subspan(i * length, length);
        if (i > 0 && bitmap.key_of(y) == bitmap.key_of(y - 1)) {
            std::copy_n(line.begin() - length, length, line.begin());
            continue;
        }
        bitmap.read_row(y, row);
        pack_bits(row, bitmap.pixels == bilevel ? 1 : 8);
        std::ranges::copy(row.first(is_predicted(bitmap) ? step : length), line.begin());
        if (is_predicted(bitmap)) {
            std::ranges::transform(row.subspan(step), row, line.begin() + step, std::minus<std::uint8_t>{});
        }
    }
    const auto bytes = std::span(scratch).first(strip.rows * length);
    return {bitmap.compression == Compression::none  ? std::string(reinterpret_cast<char*>(bytes.data()), bytes.size())
            : bitmap.compression == Compression::lzw ? lzw_encoded(bytes)
                                                     : deflated(bytes, bitmap)};
}

void set_colour_map(TIFF* tiff, const Palette& palette) {
    std::array<std::array<std::uint16_t, 256>, 3> map{};
    for (std::size_t i = 0; i < palette.size(); ++i) {
        const Colour colour = on_white(palette[i]);
        map[0][i] = static_cast<std::uint16_t>(colour.red * 257);
        map[1][i] = static_cast<std::uint16_t>(colour.green * 257);
        map[2][i] = static_cast<std::uint16_t>(colour.blue * 257);
    }
    TIFFSetField(tiff, TIFFTAG_COLORMAP, map[0].data(), map[1].data(), map[2].data());
}

void set_fields(TIFF* tiff, const Bitmap& bitmap, std::int64_t strip_rows) {
    TIFFSetField(tiff, TIFFTAG_IMAGEWIDTH, static_cast<std::uint32_t>(bitmap.size.width));
    TIFFSetField(tiff, TIFFTAG_IMAGELENGTH, static_cast<std::uint32_t>(bitmap.size.height));
    TIFFSetField(tiff, TIFFTAG_BITSPERSAMPLE, bitmap.pixels == bilevel ? 1 : 8);
    TIFFSetField(tiff, TIFFTAG_SAMPLESPERPIXEL, bitmap.channels());
    TIFFSetField(tiff, TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG);
    TIFFSetField(tiff, TIFFTAG_ORIENTATION, ORIENTATION_TOPLEFT);
    TIFFSetField(tiff, TIFFTAG_PHOTOMETRIC,
                 bitmap.pixels == bilevel   ? PHOTOMETRIC_MINISWHITE
                 : bitmap.pixels == indexed ? PHOTOMETRIC_PALETTE
                 : bitmap.pixels == cmyk    ? PHOTOMETRIC_SEPARATED
                                            : PHOTOMETRIC_RGB);
    TIFFSetField(tiff, TIFFTAG_COMPRESSION, scheme_of(bitmap.compression));
    TIFFSetField(tiff, TIFFTAG_ROWSPERSTRIP, static_cast<std::uint32_t>(strip_rows));
    if (is_predicted(bitmap)) {
        TIFFSetField(tiff, TIFFTAG_PREDICTOR, PREDICTOR_HORIZONTAL);
    }
    if (bitmap.pixels == indexed) {
        set_colour_map(tiff, bitmap.palette);
    } else if (bitmap.pixels == cmyk) {
        TIFFSetField(tiff, TIFFTAG_INKSET, INKSET_CMYK);
    } else if (bitmap.pixels == rgba) {
        const std::uint16_t alpha = EXTRASAMPLE_UNASSALPHA;
        TIFFSetField(tiff, TIFFTAG_EXTRASAMPLES, 1, &alpha);
    }
    if (!bitmap.profile.empty()) {
        TIFFSetField(tiff, TIFFTAG_ICCPROFILE, static_cast<std::uint32_t>(bitmap.profile.size()),
                     bitmap.profile.data());
    }
    // Some programs take a TIFF with no resolution for 1 dpi.
    TIFFSetField(tiff, TIFFTAG_XRESOLUTION, bitmap.dpi.value_or(72));
    TIFFSetField(tiff, TIFFTAG_YRESOLUTION, bitmap.dpi.value_or(72));
    TIFFSetField(tiff, TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
}

/// False if the strips pass `room` bytes. Each has bytes of its own, since few readers take strips that share them.
bool write_strips(const Bitmap& bitmap, const std::vector<Band>& strips, std::optional<std::int64_t> room,
                  std::ostream& out) {
    const TiffFile file(out, !room);
    set_fields(file.get(), bitmap, strips.front().rows);
    std::uint32_t number = 0;
    std::int64_t length = 0;
    const auto put = [&](const Band&, const Packed& packed) {
        length += std::ssize(packed.bytes);
        if (room && length > *room) {
            return false;
        }
        // libtiff does not write to the bytes.
        file.expect(TIFFWriteRawStrip(file.get(), number++, const_cast<char*>(packed.bytes.data()),
                                      std::ssize(packed.bytes)) > 0);
        return out.good();
    };
    pack_bands(
        strips, [&](const Band& strip, auto& scratch) { return pack_strip(bitmap, strip, scratch); }, put,
        bitmap.progress);
    file.expect(TIFFWriteDirectory(file.get()) != 0);
    return length <= room.value_or(length);
}

} // namespace

void write_tiff(const Bitmap& bitmap, std::ostream& out, std::int64_t most_classic_bytes) {
    const auto strips = choose_strips(bitmap);
    const auto directory = 2048 + 8 * std::ssize(strips) + std::ssize(bitmap.profile);
    const auto room = most_classic_bytes - directory;
    const bool too_large = bitmap.compression == Compression::none && line_bytes(bitmap) * bitmap.size.height > room;
    // The compressed size shows only in the writing. The second try is longer, so it covers the first.
    if (too_large || !write_strips(bitmap, strips, room, out)) {
        write_strips(bitmap, strips, std::nullopt, out);
    }
    // ImageMagick takes a file that is much smaller than one of its rows for damaged, and plain patterns pack that
    // well.
    if (const std::int64_t length = out.seekp(0, std::ios::end).tellp(); out) {
        out << std::string(std::max<std::int64_t>(0, bitmap.row_bytes() / 2 - length), '\0');
    }
}

} // namespace ayaori
