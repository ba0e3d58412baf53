#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/print/press.hpp>

#include <fmt/core.h>
#include <fmt/format.h>
#include <lcms2.h>

namespace ayaori {

Press::Press(std::string profile, Intent intent) : profile_(std::move(profile)) {
    const IccProfile press(profile_);
    if (!press) {
        throw Error("It is not an ICC profile. Give the .icc or .icm file that the printer supplies.");
    }
    if (const ColourModel model = press.model(); model != ColourModel::cmyk) {
        throw Error(
            fmt::format("It is a profile for {}, and not for CMYK. Give the printer's CMYK profile, or leave out "
                        "`profile` and print in sRGB.",
                        model == ColourModel::rgb    ? "RGB"
                        : model == ColourModel::grey ? "grey"
                                                     : "another colour space"));
    }
    name_ = press.name();
    const auto screen = IccProfile::srgb();
    to_inks_ = {screen, press, intent};
    to_screen_ = {press, screen, Intent::relative};
    to_lab_ = {screen, IccProfile::lab(), Intent::relative};
    if (!to_inks_ || !to_screen_) {
        throw Error("The profile is damaged, or has no tables to convert colours with. Ask the printer for it again.");
    }
}

InkValues Press::inks_for(Colour colour) const {
    const Colour opaque = on_white(colour);
    InkValues inks{};
    to_inks_(&opaque, inks.data(), 1);
    return inks;
}

Colour Press::proof_of(Colour colour) const {
    Colour seen;
    to_screen_(inks_for(colour).data(), &seen, 1);
    return seen;
}

double Press::shift_of(Colour colour) const {
    const auto lab_of = [this](Colour each) {
        cmsCIELab lab{};
        to_lab_(&each, &lab, 1);
        return lab;
    };
    const cmsCIELab wanted = lab_of(on_white(colour));
    const cmsCIELab printed = lab_of(proof_of(colour));
    return cmsCIE2000DeltaE(&wanted, &printed, 1, 1, 1);
}

Plane Press::converted(const Plane& rgb) const {
    const auto read = [rgb, to_inks = to_inks_](std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) {
        std::vector<std::uint8_t> row(out.size() / 4 * 3);
        rgb.read_within(x, y, row);
        to_inks(row.data(), out.data(), out.size() / 4);
    };
    return {rgb.period, 4, read, rgb.key_within};
}

} // namespace ayaori
