#pragma once

#include <ayaori/weave/weave_plan.hpp>

#include <string>
#include <string_view>

/// Setts, counts and lengths, as weavers type and read them. Each parse throws UsageError.
namespace ayaori {

/// So many threads, or dents, over a length.
struct Density {
    double count;
    double centimetres;

    [[nodiscard]] double a_centimetre() const { return count / centimetres; }
};

/// `8/cm`, `80/10cm`, `20epi`, `12dpi`.
[[nodiscard]] Density parse_sett(std::string_view text);

/// `10` or `7.5%`, under 90.
[[nodiscard]] double parse_percent(std::string_view text);

/// `Ne 8/2`, `Nm 28/2`, `3360ypp`, `400m/100g`, as metres to the kilogram.
[[nodiscard]] double parse_yarn_count(std::string_view text);

/// `navy=1d3557`, with a comma and a count if it is known.
[[nodiscard]] NamedYarn parse_named_yarn(std::string_view text);

/// `4*1d3557,f3ead7`.
[[nodiscard]] Palette parse_colour_order(std::string_view text);

/// A length of cloth. It refuses pixels.
[[nodiscard]] Length parse_cloth_length(std::string_view text);

/// In centimetres or inches.
[[nodiscard]] std::string short_length_text(double centimetres, bool inches);
/// In metres or yards; rounded up from 100.
[[nodiscard]] std::string long_length_text(double metres, bool yards);
/// Rounded up.
[[nodiscard]] std::string weight_text(double grams, bool ounces);
/// `threads` is `e` for ends, `p` for picks or `d` for dents.
[[nodiscard]] std::string sett_text(double a_centimetre, char threads, const ClothUnits& units);

} // namespace ayaori
