#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/exporters/detail/image/colour_space.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

void set_channels(std::span<const std::uint8_t> rgb, std::span<Colour> colours) {
    for (std::size_t i = 0; i < colours.size(); ++i) {
        colours[i] = {rgb[3 * i], rgb[3 * i + 1], rgb[3 * i + 2], colours[i].alpha};
    }
}

} // namespace

ColourSpace::ColourSpace(ColourModel model, std::string_view profile, bool deep) : model_(model) {
    if (model == ColourModel::lab) {
        transform_ = {IccProfile::lab(), IccProfile::srgb(), Intent::relative, true};
        deep_ = true;
        return;
    }
    // Programs leave an RGB profile on a picture that they save as greys.
    const IccProfile own(profile);
    if (own && (own.model() == model || (model == ColourModel::grey && own.model() == ColourModel::rgb))) {
        model_ = own.model();
        transform_ = {own, IccProfile::srgb(), Intent::relative};
        name_ = own.name();
        ink_profile_ = model == ColourModel::cmyk ? profile : "";
    }
    passed_over_ = !profile.empty() && !transform_;
    if (model_ != ColourModel::cmyk && is_all_but_srgb()) {
        transform_ = {};
    }
    if (deep && transform_) {
        transform_ = {own, IccProfile::srgb(), Intent::relative, true};
        deep_ = true;
    }
}

/// The many profiles of sRGB differ in their rounding, which must not change a colour that was typed in.
bool ColourSpace::is_all_but_srgb() const {
    constexpr std::array<std::uint8_t, 6> levels{0, 40, 96, 150, 204, 255};
    constexpr int rounding = 3;
    Palette probes;
    for (std::size_t i = 0; i < levels.size() * levels.size() * levels.size(); ++i) {
        const auto red = levels[i % 6];
        probes.push_back(model_ == ColourModel::grey ? Colour{red, red, red}
                                                     : Colour{red, levels[i / 6 % 6], levels[i / 36]});
    }
    Palette converted = probes;
    to_srgb(converted);
    return std::ranges::equal(probes, converted, [](Colour a, Colour b) {
        return std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)}) <= rounding;
    });
}

void ColourSpace::to_srgb(std::span<Colour> colours) const {
    if (!transform_ || model_ == ColourModel::cmyk || deep_) {
        return;
    }
    const std::size_t channels = model_ == ColourModel::grey ? 1 : 3;
    std::vector<std::uint8_t> stored(3 * colours.size());
    for (std::size_t i = 0; i < colours.size(); ++i) {
        std::ranges::copy(std::array{colours[i].red, colours[i].green, colours[i].blue}, &stored[channels * i]);
    }
    std::vector<std::uint8_t> rgb(3 * colours.size());
    transform_(stored.data(), rgb.data(), colours.size());
    set_channels(rgb, colours);
}

void ColourSpace::from_deep(std::span<const std::uint16_t> samples, std::size_t channels, std::size_t step,
                            std::span<Colour> colours) const {
    const std::size_t wanted = model_ == ColourModel::grey ? 1 : model_ == ColourModel::cmyk ? 4 : 3;
    std::vector<std::uint16_t> stored(wanted * colours.size());
    for (std::size_t i = 0; i < stored.size(); ++i) {
        stored[i] = samples[i / wanted * step + std::min(i % wanted, channels - 1)];
    }
    std::vector<std::uint8_t> rgb(3 * colours.size());
    transform_(stored.data(), rgb.data(), colours.size());
    set_channels(rgb, colours);
}

void ColourSpace::from_inks(std::span<const std::uint8_t> inks, std::span<Colour> colours) const {
    std::vector<std::uint8_t> rgb(3 * colours.size());
    if (transform_) {
        transform_(inks.data(), rgb.data(), colours.size());
    }
    for (std::size_t i = 0; i < rgb.size() && !transform_; ++i) {
        rgb[i] = static_cast<std::uint8_t>((255 - inks[i / 3 * 4 + i % 3]) * (255 - inks[i / 3 * 4 + 3]) / 255);
    }
    set_channels(rgb, colours);
}

Diagnostics ColourSpace::notes(bool for_press) const {
    const bool inks = model_ == ColourModel::cmyk;
    Diagnostics notes;
    if (model_ == ColourModel::lab) {
        notes.push_back(as_note("colours-converted", "The picture's colours are converted to sRGB from Lab."));
    } else if (transform_) {
        notes.push_back(
            as_note("colours-converted", fmt::format("The picture's {} are converted to sRGB from its profile, {}.",
                                                     inks ? "inks" : "colours", name_)));
    } else if (inks) {
        notes.push_back(
            as_note("colours-guessed",
                    "The picture is CMYK with no profile that can be used, so its colours are a rough guess. "
                    "Embed the profile, or save it as RGB."));
    } else if (passed_over_) {
        notes.push_back(as_note("colours-guessed",
                                "The picture's colour profile cannot be used, so its colours are taken as sRGB."));
    }
    if (inks && for_press) {
        notes.push_back(as_note(
            "inks-changed",
            "The picture's CMYK goes through sRGB and back, so its mixes of ink change: pure black is no "
            "longer one ink. They are kept if its profile is the printer's, and it is printed in full colour."));
    }
    return notes;
}

} // namespace ayaori
