#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

struct UnitOfLength {
    std::string_view name;
    double millimetres;
};

constexpr std::array<UnitOfLength, 7> units{
    {{"mm", 1}, {"cm", 10}, {"m", 1000}, {"in", 25.4}, {"ft", 304.8}, {"yd", 914.4}, {"px", 0}}};

} // namespace

Length Length::parse(std::string_view text) {
    const auto plain = lower_case(half_width(trimmed(text)));
    const auto digits = std::min(plain.find_first_not_of("0123456789.,+-"), plain.size());
    const auto amount = parse_decimal(std::string_view(plain).substr(0, digits));
    const auto name = trimmed(std::string_view(plain).substr(digits));
    if (!amount || *amount <= 0) {
        throw UsageError(
            fmt::format("{} is not a length. Give a number above 0 and a unit, like 2mm.", in_quotes(text)));
    }
    const auto unit = std::ranges::find(units, name, &UnitOfLength::name);
    if (unit == units.end()) {
        throw UsageError(fmt::format("{} has no unit{}. End it with mm, cm, m, in, ft, yd or px, like {}mm.",
                                     in_quotes(text), name.empty() ? "" : " that is known", *amount));
    }
    // Nobody measures to a thousandth of a millimetre or of a pixel, so that comma may part thousands.
    if (const auto comma = plain.find(',');
        unit->millimetres <= 1 && *amount >= 1 && comma <= 3 && digits == comma + 4) {
        const auto whole = plain.substr(0, comma);
        const auto rest = plain.substr(comma + 1, 3);
        throw UsageError(fmt::format("{0} may be {1}{2}{3} or {1}.{2}{3}. Write the one that is meant.",
                                     in_quotes(text), whole, rest, name));
    }
    return {*amount, unit->name, unit->millimetres};
}

std::pair<Length, Length> parse_lengths(std::string_view text) {
    const auto plain = with_plain_times(text);
    // The x of a `px` that ends the width may do for both.
    const auto second = plain.find_first_of("0123456789.,", std::min(plain.find('x'), plain.size()));
    const auto sign = second == std::string::npos ? second : plain.rfind('x', second);
    if (sign == std::string::npos || sign == 0) {
        throw UsageError(fmt::format("{} is not a width and a length. Write them like 40cmx2m.", in_quotes(text)));
    }
    const auto width = plain.substr(0, sign + (plain[sign - 1] == 'p' ? 1 : 0));
    const auto length = plain.substr(sign + 1);
    // In `53 x 300 cm` one unit does for both.
    const auto unit = length.substr(length.find_last_of("0123456789") + 1);
    return {Length::parse(parse_decimal(trimmed(width)) ? width + unit : width), Length::parse(length)};
}

double Length::pixels(double dpi) const {
    return in_pixels() ? amount_ : millimetres(dpi) * dpi / millimetres_per_inch;
}

double Length::millimetres(double dpi) const {
    return amount_ * (in_pixels() ? millimetres_per_inch / dpi : millimetres_each_);
}

std::string Length::text() const {
    return fmt::format("{}{}", amount_, unit_);
}

} // namespace ayaori
