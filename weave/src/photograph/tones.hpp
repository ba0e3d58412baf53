#pragma once

#include "photograph/resampling.hpp"

#include <ayaori/weave/photograph.hpp>

#include <array>

namespace ayaori {

/// From 0 for black to 255.
[[nodiscard]] constexpr std::uint8_t tone_of(Colour colour) {
    return static_cast<std::uint8_t>((lightness(colour) + 500) / 1000);
}

/// A channel from 0 to 255, on a scale from 0 to 1 on which yarns mix in proportion to their shares of the face. It
/// lies between sRGB and linear light, since threads shade each other.
[[nodiscard]] double mixing_value(double channel);

/// Some tens of thousands of its pixels, spread evenly, on white.
[[nodiscard]] Palette sample_of(const CropArea& cutout);

/// Stretches the sample's tones to the whole range, and brings their middle towards the range's.
[[nodiscard]] Levels levels_for(const Palette& sample);
/// What spreads the sample's tones well, after `levels`.
[[nodiscard]] std::int64_t contrast_for(const Palette& sample, Levels levels);

/// For each tone of a photograph, where it lies from the darkest cloth at 0 to the lightest at 1.
using ToneCurve = std::array<double, 256>;

[[nodiscard]] ToneCurve tone_curve(Levels levels, std::int64_t contrast);

} // namespace ayaori
