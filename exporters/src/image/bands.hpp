#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <string>

/// A repeating picture has few different bands of rows, so each is compressed once and written many times.
namespace ayaori {

struct Band {
    std::int64_t first = 0;
    std::int64_t rows = 0;
    /// Bands with one key have the same bytes.
    std::uint64_t key = 0;
};

/// The band of `bitmap`'s rows from `first`, cut short at the bottom.
[[nodiscard]] Band band_of(const Bitmap& bitmap, std::int64_t first, std::int64_t rows);

struct Packed {
    std::string bytes;
    /// Of the bytes before compression, if the format needs one.
    std::uint32_t checksum = 0;
};

/// Compresses a band. It runs on several threads at once, each with a `scratch` of its own that it may keep.
using Packer = std::function<Packed(const Band& band, std::vector<std::uint8_t>& scratch)>;

/// Gives each of `bands` to `put`, in order, until it returns false. Memory does not grow with their number.
void pack_bands(const std::vector<Band>& bands, const Packer& pack,
                const std::function<bool(const Band&, const Packed&)>& put, const Progress& progress);

} // namespace ayaori
