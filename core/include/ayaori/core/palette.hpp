#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

/// An sRGB colour. Alpha 0 is clear, and is not multiplied into the channels.
struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    friend constexpr bool operator==(Colour, Colour) = default;
};

/// The colour of each state, from the ground up.
using Palette = std::vector<Colour>;

/// Rec. 601 luma, from 0 for black to 255,000 for white.
[[nodiscard]] constexpr int lightness(Colour c) {
    return 299 * c.red + 587 * c.green + 114 * c.blue;
}

/// The colour `share` of the way from `from` to `to`.
[[nodiscard]] Colour mix(Colour from, Colour to, double share);

/// `#rrggbb`, with two more digits for a colour that is not opaque.
[[nodiscard]] std::string to_hex(Colour colour);

/// Reads `#rgb`, `#rrggbb` or `#rrggbbaa`; the `#` may be left out. Throws UsageError.
[[nodiscard]] Colour parse_colour(std::string_view text);

/// The names that choose_palette() knows. The first is the default.
[[nodiscard]] std::vector<std::string_view> palette_names();

/// Colours for `states` states from a palette's name, or from a list of hex colours that is at least that long.
/// A named palette runs from light to dark, so a picture made with it reads back with the same states.
[[nodiscard]] Palette choose_palette(std::string_view name_or_colours, int states);

[[nodiscard]] Palette default_palette(int states);

/// The opaque colour that `colour` gives on white paper.
[[nodiscard]] Colour on_white(Colour colour);

} // namespace ayaori
