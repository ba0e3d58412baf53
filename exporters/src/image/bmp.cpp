#include "bytes.hpp"

#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <ostream>

#include <fmt/core.h>
#include <fmt/format.h>

// Written out here because the small libraries for BMP skip run lengths or fill in a cut-off file without a word.
namespace ayaori {
namespace {

constexpr std::size_t file_header = 14;
constexpr std::size_t info_header = 40;

enum Coding : std::uint32_t { plain = 0, runs_of_bytes = 1, runs_of_nibbles = 2, masked = 3, masked_with_alpha = 6 };

struct Header {
    PixelSize size;
    bool top_first = false;
    std::uint32_t depth = 0;
    std::uint32_t coding = plain;
    std::size_t pixels_at = 0;
    Palette table;
    /// Red, green, blue and alpha.
    std::array<std::uint32_t, 4> masks{0xff0000, 0xff00, 0xff, 0};

    [[nodiscard]] std::size_t stride() const { return (size.width * depth + 31) / 32 * 4; }
    [[nodiscard]] std::int64_t row_of(std::int64_t stored) const {
        return top_first ? stored : size.height - 1 - stored;
    }
};

Header header_of(const Bytes& bytes) {
    const std::size_t length = bytes.number(file_header, 4);
    const bool os2 = length == 12;
    const std::int64_t height =
        os2 ? std::int64_t{bytes.number(20, 2)} : static_cast<std::int32_t>(bytes.number(22, 4));
    Header header{.size = {bytes.number(18, os2 ? 2 : 4), std::abs(height)},
                  .top_first = height < 0,
                  .depth = bytes.number(os2 ? 24 : 28, 2),
                  .coding = os2 ? plain : bytes.number(30, 4),
                  .pixels_at = bytes.number(10, 4)};
    const auto [depth, coding] = std::pair(header.depth, header.coding);
    const bool has_masks = (coding == masked || coding == masked_with_alpha) && (depth == 16 || depth == 32);
    const bool is_plain = coding == plain && (depth == 24 || (std::has_single_bit(depth) && depth <= 32));
    const bool has_runs = (coding == runs_of_bytes && depth == 8) || (coding == runs_of_nibbles && depth == 4);
    if (!has_masks && !is_plain && !has_runs) {
        throw Error(
            fmt::format("This kind of BMP ({} bits, compression {}) cannot be read. Save it as a PNG.", depth, coding));
    }
    if (has_masks) {
        for (std::size_t i = 0; i < (length >= 56 || coding == masked_with_alpha ? 4U : 3U); ++i) {
            header.masks[i] = bytes.number(file_header + info_header + 4 * i, 4);
        }
    } else if (depth == 16) {
        header.masks = {0x7c00, 0x3e0, 0x1f, 0};
    } else if (depth <= 8) {
        const std::size_t entry = os2 ? 3 : 4;
        for (auto at = file_header + length; at + entry <= header.pixels_at && header.table.size() < 1U << depth;
             at += entry) {
            header.table.push_back({bytes.byte(at + 2), bytes.byte(at + 1), bytes.byte(at)});
        }
    }
    return header;
}

/// Pixel `x` of a row whose pixels are `depth` bits each, the leftmost in the high bits.
State index_at(std::string_view row, std::size_t x, std::size_t depth) {
    return static_cast<State>(static_cast<unsigned char>(row[x * depth / 8]) >> (8 - depth - x * depth % 8) &
                              ((1 << depth) - 1));
}

Grid read_runs(const Bytes& bytes, const Header& header) {
    Grid indices(checked_extent(header.size));
    Offset pen;
    const auto put = [&](State index) {
        if (indices.contains(pen)) {
            indices[{pen.x, header.row_of(pen.y)}] = index;
        }
        ++pen.x;
    };
    for (auto at = header.pixels_at; pen.y < indices.height(); at += 2) {
        const std::size_t count = bytes.byte(at);
        const std::size_t value = bytes.byte(at + 1);
        if (count > 0) {
            for (std::size_t i = 0; i < count; ++i) {
                put(index_at(bytes.slice(at + 1, 1), i % (8 / header.depth), header.depth));
            }
        } else if (value < 2) {
            // The end of a row, or of the picture.
            pen = {0, value == 0 ? pen.y + 1 : indices.height()};
        } else if (value == 2) {
            pen = pen + Offset{bytes.byte(at + 2), bytes.byte(at + 3)};
            at += 2;
        } else {
            const auto literal = bytes.slice(at + 2, (value * header.depth + 15) / 16 * 2);
            for (std::size_t i = 0; i < value; ++i) {
                put(index_at(literal, i, header.depth));
            }
            at += literal.size();
        }
    }
    return indices;
}

Grid read_indices(std::string_view rows, const Header& header) {
    Grid indices(checked_extent(header.size));
    for (std::int64_t y = 0; y < indices.height(); ++y) {
        const auto row = rows.substr(y * header.stride());
        for (std::int64_t x = 0; x < indices.width(); ++x) {
            indices[{x, header.row_of(y)}] = index_at(row, x, header.depth);
        }
    }
    return indices;
}

Picture read_colours(const Bytes& rows, const Header& header) {
    Picture picture(header.size);
    std::vector<Colour> row(header.size.width);
    const std::size_t length = header.depth / 8;
    for (std::int64_t y = 0; y < header.size.height; ++y) {
        for (std::size_t x = 0; x < row.size(); ++x) {
            const std::uint64_t pixel = rows.number(y * header.stride() + x * length, length);
            const auto channel = [&](std::uint32_t mask) {
                return static_cast<std::uint8_t>(mask == 0 ? 255 : ((pixel & mask) * 255 + mask / 2) / mask);
            };
            row[x] = {channel(header.masks[0]), channel(header.masks[1]), channel(header.masks[2]),
                      channel(header.masks[3])};
        }
        picture.set_row(header.row_of(y), row);
    }
    return picture;
}

Picture read_pixels(const Bytes& bytes) {
    const Header header = header_of(bytes);
    const Size size = checked_extent(header.size);
    if (header.coding == runs_of_bytes || header.coding == runs_of_nibbles) {
        return {read_runs(bytes, header), header.table};
    }
    // The last row may lack its padding.
    const auto rows =
        bytes.slice(header.pixels_at, (size.height - 1) * header.stride() + (size.width * header.depth + 7) / 8);
    return header.depth <= 8 ? Picture(read_indices(rows, header), header.table) : read_colours({rows, "BMP"}, header);
}

Picture read_bmp(std::string_view file) {
    constexpr std::size_t fifth_header = 124;
    const Bytes bytes(file, "BMP");
    Picture picture = read_pixels(bytes);
    if (bytes.number(file_header, 4) >= info_header) {
        picture.dpi = resolution_of(bytes.number(file_header + 24, 4), 1000 / millimetres_per_inch);
    }
    if (bytes.number(file_header, 4) >= fifth_header && bytes.slice(file_header + 56, 4) == "DEBM") {
        const auto at = std::min(file.size(), file_header + bytes.number(file_header + 112, 4));
        picture.space = {ColourModel::rgb, file.substr(at, bytes.number(file_header + 116, 4))};
    }
    return picture;
}

/// BMP's order is blue, green, red, and what is clear goes on white.
void to_bgr(std::span<std::uint8_t> row, std::size_t channels) {
    for (std::size_t from = 0, to = 0; from < row.size(); from += channels) {
        const Colour colour =
            on_white({row[from], row[from + 1], row[from + 2], channels == 4 ? row[from + 3] : State{255}});
        for (const auto channel : {colour.blue, colour.green, colour.red}) {
            row[to++] = channel;
        }
    }
}

void write_bmp(const Bitmap& bitmap, std::ostream& out) {
    const bool bilevel = bitmap.pixels == Bitmap::Pixels::bilevel;
    const Header header{.size = bitmap.size, .depth = bilevel ? 1U : bitmap.channels() == 1 ? 8U : 24U};
    const std::size_t colours = bitmap.channels() == 1 ? bitmap.palette.size() : 0;
    const std::size_t pixels_at = file_header + info_header + 4 * colours;
    const std::uint64_t pixel_bytes = header.stride() * bitmap.size.height;
    if (pixels_at + pixel_bytes > 0xffffffffU) {
        throw Error("A BMP file holds at most 4 GiB. Write a TIFF or a PNG.");
    }
    const auto put = [&](std::initializer_list<std::uint64_t> numbers) {
        for (const std::uint64_t number : numbers) {
            for (unsigned shift = 0; shift < 32; shift += 8) {
                out.put(static_cast<char>(number >> shift));
            }
        }
    };
    const std::uint64_t per_metre = std::lround(bitmap.dpi.value_or(72) * 1000 / millimetres_per_inch);
    const std::uint64_t one_plane_and_depth = 1U | header.depth << 16U;
    out << "BM";
    put({pixels_at + pixel_bytes, 0, pixels_at});
    put({info_header, std::uint64_t(bitmap.size.width), std::uint64_t(bitmap.size.height), one_plane_and_depth, plain,
         pixel_bytes, per_metre, per_metre, colours, 0});
    for (std::size_t i = 0; i < colours; ++i) {
        put({packed(on_white(bitmap.palette[i])) & 0xffffffU});
    }
    std::vector<std::uint8_t> buffer(bitmap.row_bytes() + 4);
    const auto row = std::span(buffer).first(bitmap.row_bytes());
    for (auto y = bitmap.size.height - 1; y >= 0 && out; --y) {
        bitmap.read_row(y, row);
        if (bilevel) {
            pack_bits(row, 1);
        } else if (bitmap.channels() > 1) {
            to_bgr(row, bitmap.channels());
        }
        std::fill_n(buffer.begin() + (bitmap.size.width * header.depth + 7) / 8, 3, 0);
        out.write(reinterpret_cast<const char*>(buffer.data()), static_cast<std::streamsize>(header.stride()));
    }
}

/// A text grid may start with the letters BM too, but has no zero byte.
bool is_bmp(std::string_view bytes) {
    return bytes.starts_with("BM") && bytes.substr(0, 18).find('\0') != std::string_view::npos;
}

} // namespace

ImageFormat bmp_format() {
    return {"BMP", {"bmp"}, is_bmp, read_bmp, write_bmp};
}

} // namespace ayaori
