#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/palette.hpp>
#include <ayaori/exporters/detail/image/icc.hpp>

#include <span>

namespace ayaori {

/// What the numbers in a picture file mean. Greys and RGB stay as they are stored until cells have been told apart,
/// since two of them may come to one colour in sRGB. Inks, Lab and samples of over 8 bits are converted as
/// they are read.
class ColourSpace {
public:
    /// sRGB.
    ColourSpace() = default;
    /// `profile` may be empty. One that is damaged, or is not for `model`, is passed over.
    ColourSpace(ColourModel model, std::string_view profile, bool deep = false);

    /// Whether its pixels have to go through from_deep().
    [[nodiscard]] bool is_deep() const { return deep_ && transform_; }
    /// Whether they are the inks of `profile`.
    [[nodiscard]] bool has_inks_of(std::string_view profile) const { return is_same_profile(ink_profile_, profile); }

    /// From the stored greys or RGB to sRGB, keeping alpha.
    void to_srgb(std::span<Colour> colours) const;
    /// Four bytes of `inks` make each of `colours`, keeping alpha.
    void from_inks(std::span<const std::uint8_t> inks, std::span<Colour> colours) const;

    /// Each of `colours` is made from the first `channels` of its `step` samples, keeping alpha. Lab is as ICC 4 has
    /// it.
    void from_deep(std::span<const std::uint16_t> samples, std::size_t channels, std::size_t step,
                   std::span<Colour> colours) const;

    /// What becomes of the colours. `for_press` says that they are to be made into inks afterwards.
    [[nodiscard]] Diagnostics notes(bool for_press) const;

private:
    [[nodiscard]] bool is_all_but_srgb() const;

    ColourModel model_ = ColourModel::rgb;
    IccTransform transform_;
    std::string name_;
    std::string ink_profile_;
    bool passed_over_ = false;
    bool deep_ = false;
};

} // namespace ayaori
