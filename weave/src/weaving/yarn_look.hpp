#pragma once

#include <ayaori/core/palette.hpp>

#include <array>
#include <cmath>

/// How yarn takes the light. All is in tables, since a preview asks for each of its pixels.
namespace ayaori {

/// Red, green and blue from 0 to 255, and a fourth so that they move as one.
using Tint = std::array<float, 4>;

/// One yarn from shadow to highlight.
struct Shades {
    static constexpr int steps = 256;
    /// The step of a brightness of 1.
    static constexpr float full = 200;

    explicit Shades(Colour colour);

    std::array<Tint, steps> tints;
};

/// Colours that the eye mixes. A channel's square stands for its light.
class LightSum {
public:
    void add(Colour colour, std::int64_t weight) {
        red_ += weight * colour.red * colour.red;
        green_ += weight * colour.green * colour.green;
        blue_ += weight * colour.blue * colour.blue;
        weight_ += weight;
    }

    [[nodiscard]] Colour mean() const {
        const auto channel = [this](std::int64_t sum) {
            return static_cast<std::uint8_t>(std::sqrt(static_cast<float>(sum) / static_cast<float>(weight_) + 0.5F));
        };
        return {channel(red_), channel(green_), channel(blue_)};
    }

private:
    std::int64_t red_ = 0;
    std::int64_t green_ = 0;
    std::int64_t blue_ = 0;
    std::int64_t weight_ = 0;
};

struct YarnLook {
    static constexpr int across = 128;
    static constexpr int twists = 2048;
    /// The places of `twist` that one ply takes.
    static constexpr int ply = 64;
    static constexpr int wobbles = 4096;

    /// From one side of a thread to the other: its height as a share of the middle's, and the light that falls there.
    std::array<float, across + 1> round;
    std::array<float, across + 1> lit;
    /// The light of plies and fibres along a thread, about 0.
    std::array<float, twists> twist;
    /// Smooth noise from -1 to 1, with a bend every 16 places.
    std::array<float, wobbles> wobble;
};

[[nodiscard]] const YarnLook& yarn_look();

} // namespace ayaori
