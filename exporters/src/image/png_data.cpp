#include "image/png_data.hpp"

#include "image/bands.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <zlib.h>

namespace ayaori {
namespace {

enum Filter : std::uint8_t { none = 0, sub = 1, up = 2 };

/// A band of rows that all equal the one above it is nothing but zeros, wherever it stands.
std::uint64_t echo_key(std::int64_t rows) {
    return combined(~std::uint64_t{0}, static_cast<std::uint64_t>(rows));
}

std::vector<Band> bands_of(const Bitmap& bitmap, std::int64_t line_bytes) {
    // Deflate looks back 32 KiB, so starting afresh this seldom costs next to nothing.
    const auto most_rows = std::max<std::int64_t>(1, (1 << 20) / line_bytes);
    const auto fewest_echoes = ceil_div(1 << 15, line_bytes);
    const auto height = bitmap.size.height;
    // Bands start again with each period, so that the next period has the same ones.
    const auto cycle = bitmap.period > 0 ? bitmap.period * ceil_div(most_rows, bitmap.period) : height;
    std::vector<Band> bands;
    std::int64_t first = 0;
    for (std::int64_t y = 0; y < height;) {
        const auto end = std::min(height, (y / cycle + 1) * cycle);
        const auto key = bitmap.key_of(y++);
        auto next = y;
        while (next < end && bitmap.key_of(next) == key) {
            ++next;
        }
        const bool echoes = next - y >= fewest_echoes;
        y = echoes ? y : next;
        if (echoes || y == end || y - first >= most_rows) {
            bands.push_back(band_of(bitmap, first, y - first));
            for (; y < next; y += bands.back().rows) {
                const auto rows = std::min(most_rows, next - y);
                bands.push_back({y, rows, echo_key(rows)});
            }
            first = y;
        }
    }
    return bands;
}

void subtract(std::span<const std::uint8_t> from, std::span<const std::uint8_t> less, std::span<std::uint8_t> out) {
    std::transform(from.begin(), from.end(), less.begin(), out.begin(), std::minus<std::uint8_t>{});
}

/// Fills `lines`, which has room for two rows of pixels after the band.
void filter_rows(const Bitmap& bitmap, const Band& band, int depth, std::int64_t line_bytes,
                 std::span<std::uint8_t> lines) {
    const auto length = line_bytes - 1;
    auto row = lines.last(2 * bitmap.row_bytes()).first(bitmap.row_bytes());
    auto above = lines.last(bitmap.row_bytes());
    const int step = bitmap.channels();
    for (std::int64_t i = 0; i < band.rows; ++i) {
        const auto y = band.first + i;
        const auto line = lines.subspan(i * line_bytes, line_bytes);
        const auto out = line.subspan(1);
        if (band.key == echo_key(band.rows) || (i > 0 && bitmap.key_of(y) == bitmap.key_of(y - 1))) {
            line[0] = up;
            std::ranges::fill(out, 0);
            continue;
        }
        bitmap.read_row(y, row);
        pack_bits(row, depth);
        if (i > 0 && std::ranges::equal(row.first(length), above.first(length))) {
            line[0] = up;
            std::ranges::fill(out, 0);
        } else if (step == 1) {
            line[0] = none;
            std::ranges::copy(row.first(length), out.begin());
        } else if (i > 0 && bitmap.palette.empty()) {
            line[0] = up;
            subtract(row, above, out);
        } else {
            // The first row of a band may not lean on the one above. Flat colours turn into zeros this way.
            line[0] = sub;
            std::ranges::copy(row.first(step), out.begin());
            subtract(row.subspan(step), row, out.subspan(step));
        }
        std::swap(row, above);
    }
}

/// Raw deflate blocks that end on a whole byte and refer to nothing before them, so that they can stand anywhere.
std::string deflated(std::span<std::uint8_t> bytes, int level, int strategy) {
    z_stream stream{};
    if (deflateInit2(&stream, level, Z_DEFLATED, -MAX_WBITS, 8, strategy) != Z_OK) {
        throw std::bad_alloc();
    }
    std::string packed;
    std::array<char, 1 << 15> buffer;
    stream.next_in = bytes.data();
    stream.avail_in = static_cast<uInt>(bytes.size());
    do {
        stream.next_out = reinterpret_cast<Bytef*>(buffer.data());
        stream.avail_out = buffer.size();
        deflate(&stream, Z_SYNC_FLUSH);
        packed.append(buffer.data(), buffer.size() - stream.avail_out);
    } while (stream.avail_out == 0);
    deflateEnd(&stream);
    return packed;
}

} // namespace

void write_png_data(const Bitmap& bitmap, int depth, const std::function<bool(std::string_view)>& put) {
    constexpr std::size_t chunk_bytes = 1 << 16;
    const auto line_bytes = 1 + ceil_div(bitmap.row_bytes() * depth, 8);
    // In a photograph a longer search finds little more, and takes several times as long.
    const int level = bitmap.palette.empty() && bitmap.size.width * bitmap.size.height > 4'000'000 ? 3 : 6;
    const auto pack = [&](const Band& band, std::vector<std::uint8_t>& scratch) {
        const auto bytes = band.rows * line_bytes;
        scratch.resize(std::max<std::size_t>(scratch.size(), bytes + 2 * bitmap.row_bytes()));
        filter_rows(bitmap, band, depth, line_bytes, scratch);
        return Packed{deflated(std::span(scratch).first(bytes), level, bitmap.grainy ? Z_RLE : Z_DEFAULT_STRATEGY),
                      static_cast<std::uint32_t>(adler32_z(1, scratch.data(), bytes))};
    };
    std::string chunk = "\x78\x9c";
    uLong checksum = 1;
    bool going = true;
    const auto gather = [&](const Band& band, const Packed& packed) {
        checksum = adler32_combine(checksum, packed.checksum, band.rows * line_bytes);
        chunk += packed.bytes;
        if (chunk.size() >= chunk_bytes) {
            going = put(chunk);
            chunk.clear();
        }
        return going;
    };
    pack_bands(bands_of(bitmap, line_bytes), pack, gather, bitmap.progress);
    // An empty last block, and then the checksum.
    chunk.append({'\x03', '\0'});
    for (const unsigned shift : {24U, 16U, 8U, 0U}) {
        chunk += static_cast<char>(checksum >> shift);
    }
    if (going) {
        put(chunk);
    }
}

} // namespace ayaori
