#pragma once

#include <ayaori/exporters/detail/image/icc.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

#include <string>

namespace ayaori {

struct InkCoverage {
    /// The most on one spot, in percent.
    std::int64_t limit = 400;
    bool rich_black = false;
};

/// A printer's CMYK, as its ICC profile describes it. Colours come to it in sRGB.
class Press {
public:
    /// Throws Error unless `profile` is one for CMYK that can be converted to.
    Press(std::string profile, Intent intent, InkCoverage inking = {});

    [[nodiscard]] const std::string& profile() const { return profile_; }
    [[nodiscard]] const std::string& name() const { return name_; }

    /// For a flat colour, within the limit.
    [[nodiscard]] InkValues inks_for(Colour colour) const;
    /// The percent of ink that `colour` would take with no limit.
    [[nodiscard]] double load_of(Colour colour) const;
    /// The most of that on some hundred rows of `plane`, which is in RGB or CMYK.
    [[nodiscard]] double load_of(const Plane& plane) const;
    /// The CIE 2000 difference between `colour` and what the press makes of it.
    [[nodiscard]] double shift_of(Colour colour) const;
    /// What those inks look like, in sRGB.
    [[nodiscard]] Colour proof_of(Colour colour) const;
    /// `plane` is in RGB, or in these inks already. Its black stays rich: black ink alone is paler than the shadows
    /// round it.
    [[nodiscard]] Plane converted(const Plane& plane) const;
    /// What a plane of these inks looks like.
    [[nodiscard]] Plane shown(const Plane& inks) const;

private:
    [[nodiscard]] bool is_plain_black(Colour colour) const;
    [[nodiscard]] InkValues mix_for(Colour colour) const;

    InkCoverage inking_;
    std::string profile_;
    std::string name_;
    IccTransform to_inks_;
    IccTransform to_screen_;
    IccTransform to_lab_;
};

} // namespace ayaori
