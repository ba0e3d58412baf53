#pragma once

#include <ayaori/exporters/detail/image/icc.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

#include <string>

namespace ayaori {

/// A printer's CMYK, as its ICC profile describes it. Colours come to it in sRGB.
class Press {
public:
    /// Throws Error unless `profile` is one for CMYK that can be converted to.
    Press(std::string profile, Intent intent);

    [[nodiscard]] const std::string& profile() const { return profile_; }
    [[nodiscard]] const std::string& name() const { return name_; }

    [[nodiscard]] InkValues inks_for(Colour colour) const;
    /// The CIE 2000 difference between `colour` and what the press makes of it.
    [[nodiscard]] double shift_of(Colour colour) const;
    /// What those inks look like, in sRGB.
    [[nodiscard]] Colour proof_of(Colour colour) const;
    [[nodiscard]] Plane converted(const Plane& rgb) const;

private:
    std::string profile_;
    std::string name_;
    IccTransform to_inks_;
    IccTransform to_screen_;
    IccTransform to_lab_;
};

} // namespace ayaori
