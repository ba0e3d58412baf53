#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

namespace ayaori {

/// A picture that repeats straight, without end. Its rows are made when they are asked for, from any thread.
struct Plane {
    PixelSize period;
    /// Bytes in a pixel.
    int channels = 1;
    /// The pixels from (x, y) to the right. They all lie within the first period.
    std::function<void(std::int64_t x, std::int64_t y, std::span<std::uint8_t> out)> read_within;
    /// Rows of the first period that have one key are the same.
    std::function<std::uint64_t(std::int64_t y)> key_within;

    /// From anywhere, and of any length.
    void read(Offset start, std::span<std::uint8_t> out) const;
    [[nodiscard]] std::uint64_t key(std::int64_t y) const;
};

/// For a plane whose rows all differ.
[[nodiscard]] inline std::uint64_t row_as_key(std::int64_t y) {
    return static_cast<std::uint64_t>(y);
}

/// A rectangle of `plane`. The bitmap's kind of pixels and its palette are still to be set.
[[nodiscard]] Bitmap window_on(const Plane& plane, Offset top_left, PixelSize size);

/// Spreads `cells` over `pixels` along one side. If that does not come out even, cells differ by a pixel.
class Spread {
public:
    Spread(std::int64_t cells, std::int64_t pixels) : cells_(cells), pixels_(pixels) {}

    /// The first pixel of a cell, which may be one of another period.
    [[nodiscard]] std::int64_t edge(std::int64_t cell) const;
    /// The cell that a pixel of the first period is in.
    [[nodiscard]] std::int64_t cell_at(std::int64_t pixel) const;
    [[nodiscard]] std::int64_t narrowest() const { return pixels_ / cells_; }
    [[nodiscard]] bool is_even() const { return pixels_ % cells_ == 0; }

private:
    std::int64_t cells_;
    std::int64_t pixels_;
};

} // namespace ayaori
