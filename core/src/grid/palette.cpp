#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/palette.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include <fmt/core.h>

namespace ayaori {
namespace {

/// Colours in the order in which they are added: the ground, the figure, and then the accents.
struct NamedPalette {
    std::string_view name;
    std::string_view colours;
    /// Two tones that lie between the ground and the figure.
    std::string_view between;
};

constexpr std::array<NamedPalette, 7> named_palettes{{
    {"indigo", "f3ead7 1d3557 c4553b e0a93f 5b9490 a9c7c4 6b3a4f 3f6c9b e9c9a0 8a9a5b", "b4c8d8 557ba0"},
    {"madder", "f7ecdc 8c2129 dd9a52 3a2630 6f8f7e e8bfae c65745 51606e ecd59a a8743f", "e8b49c c65b45"},
    {"moss", "f0eedb 2f4a36 93a65a d9b44a 9c5531 5b8266 c9d6b0 3f6068 b98b5e 6b4a3a", "bfcd9f 73905f"},
    {"saffron", "f2c14e 3b2a24 c2562f 2f6f6b e0922f 8a2f2b 8fa05a 5f4a6b d9b98a 4f8fa0", "dd9135 a5532b"},
    {"plum", "f6e7e4 4b2547 c9667c e6b17e 6f8a8c dbb3c3 8d4a7b 3f5566 a9b99b b5533c", "dbaebb 9c6285"},
    {"sea", "eaf2ee 12404f 3f9aa0 eeb868 d9694f a8d5cb 22667f 7d93b5 f1d9b5 8a4f5e", "a3d0c8 428f98"},
    {"ink", "ffffff 000000", "aaaaaa 555555"},
}};

Palette parse_colours(std::string_view list) {
    Palette palette;
    for (const auto word : words(list, " ,;")) {
        palette.push_back(parse_colour(word));
    }
    return palette;
}

/// Moves `colour` by the smallest steps until it is darker than `lighter`.
Colour darker_than(Colour colour, Colour lighter) {
    while (lightness(colour) >= lightness(lighter) && lightness(colour) > 0) {
        --(colour.blue > 0 ? colour.blue : colour.red > 0 ? colour.red : colour.green);
    }
    return colour;
}

Palette light_to_dark(Palette colours, std::size_t count) {
    colours.resize(std::min(colours.size(), count));
    std::ranges::stable_sort(colours, std::greater{}, lightness);
    if (colours.size() == count) {
        return colours;
    }
    // More states than colours: blend between neighbours.
    Palette ramp{colours.front()};
    for (std::size_t i = 1; i < count; ++i) {
        const double place = static_cast<double>(i * (colours.size() - 1)) / static_cast<double>(count - 1);
        const auto before = std::min(static_cast<std::size_t>(place), colours.size() - 2);
        const Colour blend = mix(colours[before], colours[before + 1], place - static_cast<double>(before));
        ramp.push_back(darker_than(blend, ramp.back()));
    }
    return ramp;
}

} // namespace

Colour mix(Colour from, Colour to, double share) {
    const auto channel = [share](int a, int b) { return static_cast<std::uint8_t>(std::lround(a + (b - a) * share)); };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            channel(from.alpha, to.alpha)};
}

std::string to_hex(Colour colour) {
    const auto hex = fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
    return colour.alpha == 255 ? hex : fmt::format("{}{:02x}", hex, colour.alpha);
}

Colour parse_colour(std::string_view text) {
    std::string digits(text.substr(text.starts_with('#') ? 1 : 0));
    if (digits.size() == 3) {
        digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    }
    if (digits.size() == 6) {
        digits += "ff";
    }
    std::uint32_t value = 0;
    const char* end = digits.data() + digits.size();
    if (digits.size() != 8 || std::from_chars(digits.data(), end, value, 16).ptr != end) {
        throw UsageError(fmt::format("{} is not a colour. Write six hex digits, like 1d3557.", in_quotes(text)));
    }
    const auto byte = [value](unsigned shift) { return static_cast<std::uint8_t>(value >> shift); };
    return {byte(24), byte(16), byte(8), byte(0)};
}

std::vector<std::string_view> palette_names() {
    std::vector<std::string_view> names;
    names.reserve(named_palettes.size());
    for (const auto& palette : named_palettes) {
        names.push_back(palette.name);
    }
    return names;
}

Palette choose_palette(std::string_view name_or_colours, int states) {
    limits::colours.enforce(states, "Use fewer colours.");
    const NamedColourway* colourway = colourway_named(name_or_colours);
    const auto name = lower_case(trimmed(colourway != nullptr ? colourway->colours : name_or_colours));
    const auto named = std::ranges::find(named_palettes, name, &NamedPalette::name);
    if (named != named_palettes.end()) {
        // Plain cloth gets two colours as well: a draft has a warp and a weft.
        return light_to_dark(parse_colours(named->colours), std::max(states, 2));
    }
    if (name.find_first_of(" ,;#") == std::string::npos &&
        (name.empty() || name.find_first_not_of("0123456789abcdef") != std::string::npos)) {
        const auto names = palette_names();
        const std::vector<std::string> known(names.begin(), names.end());
        throw UsageError(fmt::format("There is no palette {}.{} Choose {}, or list hex colours like f3ead7,1d3557.",
                                     in_quotes(name), did_you_mean(name, known), listed(known, "or")));
    }
    Palette palette = parse_colours(name);
    limits::colours.enforce(std::ssize(palette), "List fewer colours.");
    if (std::ssize(palette) < states) {
        throw Error(fmt::format("The palette has {}, but the pattern has {}. List one colour for each, ground first.",
                                counted(std::ssize(palette), "colour"), counted(states, "state")));
    }
    return palette;
}

std::optional<Palette> ramp_named(std::string_view name) {
    const auto named = std::ranges::find(named_palettes, lower_case(trimmed(name)), &NamedPalette::name);
    if (named == named_palettes.end()) {
        return std::nullopt;
    }
    const Palette ends = parse_colours(named->colours);
    const Palette between = parse_colours(named->between);
    return Palette{ends[0], between[0], between[1], ends[1]};
}

Palette default_palette(int states) {
    return choose_palette(named_palettes.front().name, states);
}

Colour on_white(Colour colour) {
    return mix({255, 255, 255}, {colour.red, colour.green, colour.blue}, colour.alpha / 255.0);
}

} // namespace ayaori
