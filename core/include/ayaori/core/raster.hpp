#pragma once

#include <ayaori/core/palette.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace ayaori {

/// An extent in pixels.
struct PixelSize {
    std::int64_t width = 0;
    std::int64_t height = 0;

    friend constexpr bool operator==(PixelSize, PixelSize) = default;
};

/// A full-colour picture, with (0, 0) at the top left.
class Raster {
public:
    /// Throws Error when `size` is empty or past the limit.
    explicit Raster(PixelSize size, Colour fill = {});

    [[nodiscard]] PixelSize size() const { return size_; }
    [[nodiscard]] std::int64_t width() const { return size_.width; }
    [[nodiscard]] std::int64_t height() const { return size_.height; }

    [[nodiscard]] Colour at(std::int64_t x, std::int64_t y) const { return pixels_[y * width() + x]; }
    [[nodiscard]] Colour& at(std::int64_t x, std::int64_t y) { return pixels_[y * width() + x]; }
    [[nodiscard]] std::span<const Colour> row(std::int64_t y) const { return pixels().subspan(y * width(), width()); }
    [[nodiscard]] std::span<Colour> row(std::int64_t y) { return pixels().subspan(y * width(), width()); }
    [[nodiscard]] std::span<const Colour> pixels() const { return pixels_; }
    [[nodiscard]] std::span<Colour> pixels() { return pixels_; }

    friend bool operator==(const Raster&, const Raster&) = default;

private:
    PixelSize size_;
    std::vector<Colour> pixels_;
};

} // namespace ayaori
