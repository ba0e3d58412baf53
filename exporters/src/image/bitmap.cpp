#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <algorithm>

namespace ayaori {

Bitmap bitmap_of(const Pattern& pattern, std::int64_t scale) {
    constexpr std::string_view way_out = "Write a part with `size`, or make the cells smaller.";
    limits::picture_side.enforce(std::max(pattern.size.width, pattern.size.height), scale, way_out);
    const PixelSize size{pattern.size.width * scale, pattern.size.height * scale};
    limits::picture_written.enforce(size.width, size.height, way_out);
    const auto read_row = [&pattern, scale](std::int64_t y, std::span<std::uint8_t> row) {
        pattern.repeat.read_row({0, y / scale}, row.first(pattern.size.width));
        for (auto x = pattern.size.width - 1; x >= 0 && scale > 1; --x) {
            std::fill_n(row.begin() + x * scale, scale, State{row[x]});
        }
    };
    return {size, Bitmap::Pixels::indexed, pattern.palette, read_row,
            [scale](std::int64_t y) { return static_cast<std::uint64_t>(y / scale); }};
}

Bitmap bitmap_of(const Raster& raster) {
    const bool opaque = std::ranges::all_of(raster.pixels(), [](Colour colour) { return colour.alpha == 255; });
    const auto read_row = [&raster, opaque](std::int64_t y, std::span<std::uint8_t> row) {
        auto out = row.begin();
        for (const Colour colour : raster.row(y)) {
            const std::array channels{colour.red, colour.green, colour.blue, colour.alpha};
            out = std::copy_n(channels.begin(), opaque ? 3 : 4, out);
        }
    };
    return {raster.size(), opaque ? Bitmap::Pixels::rgb : Bitmap::Pixels::rgba, {}, read_row};
}

void pack_bits(std::span<std::uint8_t> row, int depth) {
    const std::size_t each = 8 / depth;
    for (std::size_t x = 0, byte = 0; each > 1 && x < row.size(); ++byte) {
        unsigned bits = 0;
        for (const auto end = x + each; x < end; ++x) {
            bits = bits << depth | (x < row.size() ? row[x] : 0U);
        }
        row[byte] = static_cast<std::uint8_t>(bits);
    }
}

} // namespace ayaori
