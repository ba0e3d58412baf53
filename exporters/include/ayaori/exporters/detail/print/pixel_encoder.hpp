#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/palette.hpp>

#include <algorithm>
#include <array>
#include <span>

namespace ayaori {

/// RGB in the first three bytes, or CMYK.
using InkValues = std::array<std::uint8_t, 4>;

/// Turns states into the bytes of pixels, and blends two of them on a shape's edge.
class PixelEncoder {
public:
    /// Each state has its own `channels` bytes, and edges mix them.
    PixelEncoder(std::vector<InkValues> inks, int channels) : inks_(std::move(inks)), channels_(channels) {}

    [[nodiscard]] static PixelEncoder rgb(const Palette& palette);
    /// A pixel is the state that covers most of it.
    [[nodiscard]] static PixelEncoder states();
    /// A pixel is an index. The blends are added to `palette` as far as it has room: those with the ground, or
    /// those of `every_pair`.
    [[nodiscard]] static PixelEncoder indexed(Palette& palette, bool every_pair);

    [[nodiscard]] int channels() const { return channels_; }

    /// Each returns the end of what it wrote.
    std::uint8_t* fill(State state, std::int64_t count, std::uint8_t* out) const;
    /// `cover` is how much of each pixel is `inner`, from 0 to 255.
    std::uint8_t* blend(State inner, State outer, std::span<const std::uint8_t> cover, std::uint8_t* out) const;
    /// One pixel that `states` share equally. It is not for indices.
    std::uint8_t* average(std::span<const State> states, std::uint8_t* out) const;

private:
    std::vector<InkValues> inks_;
    int channels_;
    /// For indices: the blends between two states, and the index of each pair's first.
    int steps_ = 0;
    std::vector<std::array<State, 256>> ramps_;
};

} // namespace ayaori
