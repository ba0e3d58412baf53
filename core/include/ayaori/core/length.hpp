#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace ayaori {

inline constexpr double millimetres_per_inch = 25.4;

/// A length as the user gave it. One in pixels has no size on paper until a resolution is chosen.
class Length {
public:
    /// `2mm`, `53 cm`, `0,5in`, `12px`. Throws UsageError, also when the unit is missing.
    [[nodiscard]] static Length parse(std::string_view text);

    [[nodiscard]] bool in_pixels() const { return unit_ == "px"; }
    /// In inches, feet or yards.
    [[nodiscard]] bool is_imperial() const { return unit_ == "in" || unit_ == "ft" || unit_ == "yd"; }
    [[nodiscard]] double pixels(double dpi) const;
    [[nodiscard]] double millimetres(double dpi) const;
    [[nodiscard]] std::string text() const;

private:
    Length(double amount, std::string_view unit, double millimetres_each)
        : amount_(amount), unit_(unit), millimetres_each_(millimetres_each) {}

    double amount_;
    std::string_view unit_;
    double millimetres_each_;
};

/// A width and a height, like `53cmx3m`, `53 x 300 cm` or `600pxx2in`. Throws UsageError.
[[nodiscard]] std::pair<Length, Length> parse_lengths(std::string_view text);

[[nodiscard]] inline std::string spell_length(const Length& length) {
    return length.text();
}

} // namespace ayaori
