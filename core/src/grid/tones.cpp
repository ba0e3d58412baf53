#include <ayaori/core/detail/grid/tones.hpp>

#include <algorithm>
#include <cmath>

#include <glm/glm.hpp>

namespace ayaori {
namespace {

// The matrices of Ottosson's Oklab, in which equal steps look equal. They are listed row by row.
const glm::dmat3& to_cones() {
    static const glm::dmat3 matrix =
        glm::transpose(glm::dmat3(0.4122214708, 0.5363325363, 0.0514459929, 0.2119034982, 0.6806995451, 0.1073969566,
                                  0.0883024619, 0.2817188376, 0.6299787005));
    return matrix;
}

const glm::dmat3& to_opponents() {
    static const glm::dmat3 matrix =
        glm::transpose(glm::dmat3(0.2104542553, 0.7936177850, -0.0040720468, 1.9779984951, -2.4285922050, 0.4505937099,
                                  0.0259040371, 0.7827717662, -0.8086757660));
    return matrix;
}

glm::dvec3 oklab_of(Colour colour) {
    const auto light = [](int byte) {
        const double value = byte / 255.0;
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    const glm::dvec3 cones = to_cones() * glm::dvec3(light(colour.red), light(colour.green), light(colour.blue));
    return to_opponents() * glm::dvec3(std::cbrt(cones.x), std::cbrt(cones.y), std::cbrt(cones.z));
}

Colour colour_of(glm::dvec3 oklab) {
    const auto byte = [](double light) {
        const double value = light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
        return static_cast<std::uint8_t>(std::lround(255 * std::clamp(value, 0.0, 1.0)));
    };
    const glm::dvec3 roots = glm::inverse(to_opponents()) * oklab;
    const glm::dvec3 light = glm::inverse(to_cones()) * (roots * roots * roots);
    return {byte(light.x), byte(light.y), byte(light.z)};
}

Colour tone_on(const Palette& ramp, double tone) {
    const double place = tone * static_cast<double>(ramp.size() - 1);
    const auto before = std::min(static_cast<std::size_t>(place), ramp.size() - 2);
    const double share = place - static_cast<double>(before);
    if (share < 1e-9 || share > 1 - 1e-9) {
        return ramp[share < 0.5 ? before : before + 1];
    }
    const glm::dvec3 from = oklab_of(on_white(ramp[before]));
    const glm::dvec3 to = oklab_of(on_white(ramp[before + 1]));
    // Half way between two lone colours is often grey, so their tones take the hue of the stronger.
    const double stronger = std::hypot(to.y, to.z) >= std::hypot(from.y, from.z) ? 1 : -1;
    const double hue = share + (ramp.size() == 2 ? 1.6 * stronger * share * (1 - share) : 0);
    return colour_of(from + glm::dvec3(share, hue, hue) * (to - from));
}

} // namespace

Palette palette_for(const Design& design, std::string_view name_or_colours) {
    const int states = design.pattern.repeat.block().states();
    const auto named = ramp_named(name_or_colours);
    if (std::ssize(design.tones) < std::max(2, states) || (named && !design.tonal)) {
        return choose_palette(name_or_colours, states);
    }
    const Palette ramp = named ? *named : choose_palette(name_or_colours, 1);
    if (!named && (ramp.size() < 2 || ramp.size() >= design.tones.size())) {
        return choose_palette(name_or_colours, states);
    }
    Palette palette;
    for (const double tone : design.tones) {
        palette.push_back(tone_on(ramp, tone));
    }
    return palette;
}

} // namespace ayaori
