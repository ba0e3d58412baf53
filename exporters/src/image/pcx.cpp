#include "bytes.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <utility>

namespace ayaori {
namespace {

constexpr std::size_t pcx_header = 128;

bool looks_like_pcx(std::string_view bytes) {
    return bytes.size() >= pcx_header && bytes[0] == '\n' && static_cast<std::uint8_t>(bytes[1]) <= 5 &&
           static_cast<std::uint8_t>(bytes[2]) <= 1 &&
           (bytes[3] == 1 || bytes[3] == 2 || bytes[3] == 4 || bytes[3] == 8);
}

/// Sixteen colours are in the header, and 256 at the file's end.
Palette pcx_colours(const Bytes& file, std::size_t length, unsigned bits) {
    constexpr std::size_t long_table = 3 * std::size_t{256};
    const bool at_end = bits == 8 && length > pcx_header + long_table && file.byte(length - long_table - 1) == 12;
    Palette table;
    for (std::size_t i = 0; i < std::size_t{1} << bits; ++i) {
        const auto at = (at_end ? length - long_table : 16) + 3 * i;
        const auto grey = static_cast<std::uint8_t>(i);
        table.push_back(bits == 8 && !at_end ? Colour{grey, grey, grey}
                                             : Colour{file.byte(at), file.byte(at + 1), file.byte(at + 2)});
    }
    // Programs disagree on the table of a 1-bit file, and a set bit is white in nearly all.
    const auto is_grey = [](Colour colour) { return colour.red == colour.green && colour.green == colour.blue; };
    return bits == 1 && std::ranges::all_of(table, is_grey) ? Palette{{0, 0, 0}, {255, 255, 255}} : table;
}

Picture read_pcx(std::string_view bytes) {
    const Bytes file(bytes, "PCX");
    const unsigned depth = file.byte(3);
    const unsigned planes = file.byte(65);
    const std::size_t stride = file.number(66, 2);
    const PixelSize size{std::int64_t{file.number(8, 2)} - file.number(4, 2) + 1,
                         std::int64_t{file.number(10, 2)} - file.number(6, 2) + 1};
    const bool full = depth == 8 && (planes == 3 || planes == 4);
    if (std::min(size.width, size.height) < 1 || planes == 0 ||
        (!full && planes * depth > 4 && (depth != 8 || planes != 1)) ||
        static_cast<std::int64_t>(8 * stride) < size.width * depth) {
        throw Error("The PCX file is damaged, or of a rare kind. Save it as a PNG.");
    }
    limits::picture_read.enforce(static_cast<std::int64_t>(8 * stride / depth), size.height,
                                 "Crop the picture or scale it down.");
    const Palette table = full ? Palette{} : pcx_colours(file, bytes.size(), planes * depth);
    Picture picture(size);
    std::vector<std::uint8_t> line(planes * stride);
    std::vector<Colour> row(size.width);
    std::uint64_t at = pcx_header;
    std::uint8_t value = 0;
    unsigned run = 0;
    for (std::int64_t y = 0; y < size.height; ++y) {
        for (std::uint8_t& byte : line) {
            while (run == 0) {
                value = file.byte(at++);
                run = value >= 0xc0 && file.byte(2) == 1 ? std::exchange(value, file.byte(at++)) & 0x3fU : 1;
            }
            byte = value;
            --run;
        }
        for (std::size_t x = 0; x < row.size(); ++x) {
            unsigned index = 0;
            for (unsigned plane = 0; plane < planes && !full; ++plane) {
                index |= (line[plane * stride + x * depth / 8] >> (8 - depth - x * depth % 8) & ((1U << depth) - 1))
                         << (plane * depth);
            }
            row[x] = full ? Colour{line[x], line[stride + x], line[2 * stride + x],
                                   planes == 4 ? line[3 * stride + x] : std::uint8_t{255}}
                          : table[index];
        }
        picture.set_row(y, row);
    }
    return picture;
}

} // namespace

ImageFormat pcx_format() {
    return {"PCX", {"pcx"}, looks_like_pcx, read_pcx, nullptr};
}

} // namespace ayaori
