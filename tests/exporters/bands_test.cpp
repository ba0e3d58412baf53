#include "image/bands.hpp"
#include "image/tiff_writer.hpp"
#include "support/laws.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <atomic>
#include <sstream>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// Noise of `levels` values that repeats every `period` rows, each of which comes `run` times.
Bitmap noise(PixelSize size, std::int64_t period, std::int64_t run, int levels) {
    const auto key = [=](std::int64_t y) { return static_cast<std::uint64_t>(y % period / run); };
    const auto read = [=](std::int64_t y, std::span<std::uint8_t> row) {
        Random random(key(y));
        std::ranges::generate(row, [&] { return static_cast<std::uint8_t>(random.below(levels)); });
    };
    return {.size = size, .pixels = Bitmap::Pixels::rgb, .read_row = read, .row_key = key, .period = period};
}

/// libpng and libtiff decode it, and share no code with our encoders.
bool reads_back(const Bitmap& bitmap, const std::string& bytes) {
    const Picture picture = image_format_of(bytes)->read(bytes);
    std::vector<std::uint8_t> row(bitmap.row_bytes());
    for (std::int64_t y = 0; y < bitmap.size.height; ++y) {
        bitmap.read_row(y, row);
        for (std::int64_t x = 0; x < bitmap.size.width; ++x) {
            if (picture.at(x, y) != Colour{row[3 * x], row[3 * x + 1], row[3 * x + 2]}) {
                return false;
            }
        }
    }
    return picture.size() == bitmap.size;
}

} // namespace

TEST_CASE("Bands that are written many times give the plain rows, at any period") {
    for_all(24, [] {
        Bitmap bitmap = noise({any(1, 3000), any(1, 900)}, any(1, 400), any(1, 40), static_cast<int>(any(1, 256)));
        bitmap.compression = static_cast<Compression>(any(0, 2));
        for (const auto* extension : {"png", "tif"}) {
            std::ostringstream out;
            image_format_for(extension)->write(bitmap, out);
            HOLDS(reads_back(bitmap, out.str()));
        }
    });
}

TEST_CASE("An LZW strip may end at any width of code, and on a full table") {
    for (std::int64_t width = 1; width < 1500; ++width) {
        for (const std::int64_t seed : {0, 1, 2}) {
            Bitmap bitmap = noise({width, 1}, 1, 1, 256 - 60 * static_cast<int>(seed));
            bitmap.compression = Compression::lzw;
            std::ostringstream out;
            write_tiff(bitmap, out);
            REQUIRE(reads_back(bitmap, out.str()));
        }
    }
}

TEST_CASE("BigTIFF is written only when the compressed file needs it") {
    Bitmap bitmap = noise({900, 400}, 400, 1, 2);
    const auto written = [&](std::int64_t most) {
        std::ostringstream out;
        write_tiff(bitmap, out, most);
        CHECK(reads_back(bitmap, out.str()));
        return out.str().substr(0, 3);
    };
    CHECK(written(600'000) == "II*");
    CHECK(written(100'000) == "II+");
    bitmap.compression = Compression::none;
    CHECK(written(600'000) == "II+");
}

TEST_CASE("Each different band is packed once, even when they outgrow the memory kept for them") {
    std::vector<Band> bands;
    for (std::int64_t i = 0; i < 60; ++i) {
        bands.push_back({i, 1, static_cast<std::uint64_t>(i % 20)});
    }
    const auto bytes_of = [](const Band& band) { return std::string(1 << 20, static_cast<char>(band.key)); };
    std::atomic<int> packs = 0;
    std::int64_t next = 0;
    double done = 0;
    pack_bands(
        bands,
        [&](const Band& band, auto&) { return ++packs, Packed{bytes_of(band), static_cast<std::uint32_t>(band.key)}; },
        [&](const Band& band, const Packed& packed) {
            return band.first == next++ && packed.bytes == bytes_of(band) && packed.checksum == band.key;
        },
        [&](double share) { done = share; });
    CHECK((packs == 20 && next == 60 && done == 1));
    CHECK_THROWS_AS(pack_bands(
                        bands, [](const Band&, auto&) -> Packed { throw std::bad_alloc(); },
                        [](const Band&, const Packed&) { return true; }, {}),
                    std::bad_alloc);
}
