#pragma once

#include "image/tiff_file.hpp"

#include <ayaori/core/raster.hpp>

#include <span>
#include <vector>

namespace ayaori {

/// A TIFF's samples as a byte each, pixel after pixel, whatever their depth and however they are stored. libtiff's own
/// general reader knows few depths, and gives no inks.
class TiffSamples {
public:
    /// Indices into a palette keep their values; other samples are scaled to 0 to 255. If `deep`, they are also kept
    /// at 16 bits. Throws Error.
    TiffSamples(const TiffFile& file, PixelSize size, bool indices, bool deep);

    /// In a pixel.
    [[nodiscard]] std::size_t count() const { return count_; }
    /// Rows are asked for in order. Each lasts until the next call.
    [[nodiscard]] std::span<const std::uint8_t> row(std::int64_t y);
    /// The row that was last asked for.
    [[nodiscard]] std::span<std::uint16_t> deep_row(std::int64_t y);

private:
    void read_band(std::int64_t top);
    [[nodiscard]] std::uint64_t sample(const std::uint8_t* line, std::size_t index, std::uint64_t full) const;

    const TiffFile& file_;
    PixelSize size_;
    bool indices_;
    std::size_t count_;
    std::size_t bits_;
    int format_;
    std::size_t planes_;
    bool tiled_;
    /// What is decoded at once: a tile, a strip of one plane, or a row.
    PixelSize block_;
    std::vector<std::uint8_t> stored_;
    std::vector<std::uint8_t> band_;
    std::vector<std::uint16_t> deep_band_;
};

} // namespace ayaori
