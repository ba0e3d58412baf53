#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/weave/detail/weaving/plan/measures.hpp>

#include <array>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double centimetres_an_inch = millimetres_per_inch / 10;
constexpr double metres_a_yard = 0.9144;
constexpr double grams_a_pound = 453.59237;
constexpr std::string_view decimal_digits = "0123456789.,";

/// Metres to the kilogram for one yard to the pound.
constexpr double yards_a_pound = 1000 * metres_a_yard / grams_a_pound;

struct CountSystem {
    std::string_view name;
    /// Metres to the kilogram of a single yarn of count 1.
    double metres;
    /// A higher count is a thicker yarn.
    bool by_weight = false;
};

constexpr auto count_systems = std::to_array<CountSystem>({
    {"nm", 1000},
    {"ne", 840 * yards_a_pound},
    {"nec", 840 * yards_a_pound},
    {"cotton", 840 * yards_a_pound},
    {"nel", 300 * yards_a_pound},
    {"lea", 300 * yards_a_pound},
    {"linen", 300 * yards_a_pound},
    {"worsted", 560 * yards_a_pound},
    {"ypp", yards_a_pound},
    {"yd/lb", yards_a_pound},
    {"m/kg", 1},
    {"tex", 1e6, true},
    {"dtex", 1e7, true},
});

/// A comma before three digits parts thousands, since no count has thousandths.
double count_number(std::string text) {
    if (const auto comma = text.find(','); comma != npos && text.size() == comma + 4) {
        text.erase(comma, 1);
    }
    return parse_decimal(text).value_or(0);
}

/// `400m/100g`, as a ball's band has it.
double count_from_band(const std::string& plain) {
    const auto parts = split(plain, "/");
    const auto amount = [](std::string_view part, const Choices<double>& units) {
        const auto digits = std::min(part.find_first_not_of(decimal_digits), part.size());
        const auto unit = std::ranges::find(units, part.substr(digits), &Choices<double>::value_type::first);
        return unit == units.end()
                   ? 0
                   : (digits == 0 ? 1 : count_number(std::string(part.substr(0, digits)))) * unit->second;
    };
    const double kilograms =
        amount(parts.back(), {{"g", 1e-3}, {"kg", 1}, {"oz", grams_a_pound / 16e3}, {"lb", grams_a_pound / 1e3}});
    return parts.size() == 2 && kilograms > 0
               ? amount(parts.front(), {{"m", 1}, {"yd", metres_a_yard}, {"yds", metres_a_yard}}) / kilograms
               : 0;
}

double count_in_system(const std::string& plain) {
    const auto first = std::min(plain.find_first_of(decimal_digits), plain.size());
    const auto last = std::min(plain.find_first_not_of("0123456789.,/", first), plain.size());
    const auto system =
        std::ranges::find(count_systems, plain.substr(0, first) + plain.substr(last), &CountSystem::name);
    const auto figures = plain.substr(first, last - first);
    const auto numbers = split(figures, "/");
    if (system == count_systems.end() || numbers.size() > 2) {
        return 0;
    }
    // The plies come first in some countries and last in others, and are the smaller number.
    const double a = count_number(std::string(numbers.front()));
    const double b = numbers.size() == 2 ? count_number(std::string(numbers.back())) : 0;
    const double count = std::max(a, b);
    const double plies = numbers.size() == 2 ? std::min(a, b) : 1;
    return count <= 0 || plies <= 0 ? 0 : system->metres / plies * (system->by_weight ? 1 / count : count);
}

} // namespace

Density parse_sett(std::string_view text) {
    const auto plain = lower_case(half_width(trimmed(text)));
    const auto digits = std::min(plain.find_first_not_of(decimal_digits), plain.size());
    const auto unit = trimmed(std::string_view(plain).substr(digits), " /-");
    const auto is_one_of = [&](std::string_view names) { return std::ranges::count(words(names), unit) > 0; };
    const double centimetres = is_one_of("cm epc ppc dpc")                   ? 1
                               : is_one_of("in inch epi ppi dpi dent dents") ? centimetres_an_inch
                               : is_one_of("10cm 10")                        ? 10
                                                                             : 0;
    const double count = parse_decimal(plain.substr(0, digits)).value_or(0);
    if (centimetres == 0 || count < 0.1 || count > 10'000) {
        throw UsageError(fmt::format("{} is not a sett. Give threads and their unit, like 8/cm, 80/10cm or 20epi.",
                                     in_quotes(text)));
    }
    return {count, centimetres};
}

double parse_percent(std::string_view text) {
    const double percent = parse_decimal(trimmed(half_width(text), "% ")).value_or(-1);
    refuse_if(percent < 0 || percent >= 90,
              fmt::format("{} is not a percentage from 0 to under 90. Give one like 10.", in_quotes(text)));
    refuse_if(percent > 0 && percent < 0.5 && text.find('%') == npos,
              fmt::format("{0} may be {1:g}% or {2:g}%. Write the one that is meant.", in_quotes(text), percent,
                          100 * percent));
    return percent;
}

double parse_yarn_count(std::string_view text) {
    auto plain = lower_case(half_width(text));
    std::erase(plain, ' ');
    refuse_if(!plain.empty() && plain.find_first_not_of("0123456789.,/") == npos,
              fmt::format("{0} means another length for each fibre. Say which count it is, like 'Ne {1}' for cotton, "
                          "'NeL {1}' for linen or 'Nm {1}'.",
                          in_quotes(text), abridged(plain, 12)));
    const double metres = std::max(count_in_system(plain), count_from_band(plain));
    refuse_if(metres < 10 || metres > 1e7,
              fmt::format("{} is not a yarn's count. Give one like 'Ne 8/2', 'Nm 28/2', 3360ypp or 400m/100g.",
                          in_quotes(text)));
    return metres;
}

NamedYarn parse_named_yarn(std::string_view text) {
    const auto equals = text.rfind('=');
    const auto name = trimmed(text.substr(0, equals));
    refuse_if(equals == npos || name.empty(),
              fmt::format("{} is not a name and a colour. Write it like navy=1d3557, or 'navy=1d3557,Ne 8/2'.",
                          in_quotes(text)));
    const auto rest = text.substr(equals + 1);
    const auto comma = rest.find(',');
    NamedYarn yarn{parse_colour(trimmed(rest.substr(0, comma))), std::string(name)};
    if (comma != npos) {
        yarn.metres_a_kilogram = parse_yarn_count(rest.substr(comma + 1));
    }
    return yarn;
}

Palette parse_colour_order(std::string_view text) {
    Palette yarns;
    for (const auto item : words(text, " ,;")) {
        const auto star = item.find('*');
        const auto times =
            star == npos ? 1 : parse_integer_in(item.substr(0, star), {1, limits::threads.most - std::ssize(yarns)});
        yarns.insert(yarns.end(), times, parse_colour(item.substr(star + 1)));
    }
    refuse_if(yarns.empty(), "There is no colour. List hex colours, like 4*1d3557,f3ead7.");
    return yarns;
}

Length parse_cloth_length(std::string_view text) {
    const Length length = Length::parse(text);
    refuse_if(length.in_pixels(),
              "Cloth is not measured in pixels. Give a length like 40cm, or count threads with `ends` and `picks`.");
    return length;
}

std::string short_length_text(double centimetres, bool inches) {
    return inches ? fmt::format("{:.1f} in", centimetres / centimetres_an_inch) : fmt::format("{:.1f} cm", centimetres);
}

std::string long_length_text(double metres, bool yards) {
    const double length = yards ? metres / metres_a_yard : metres;
    const std::string_view unit = yards ? "yd" : "m";
    return length < 100 ? fmt::format("{:.2f} {}", length, unit)
                        : fmt::format("{:.0f} {}", std::ceil(length - 1e-6), unit);
}

std::string weight_text(double grams, bool ounces) {
    return ounces ? fmt::format("{:.1f} oz", std::ceil(160 * grams / grams_a_pound - 1e-6) / 10)
                  : fmt::format("{:.0f} g", std::ceil(grams - 1e-6));
}

std::string sett_text(double a_centimetre, char threads, const ClothUnits& units) {
    const double length = threads == 'd' ? units.reed_length : units.sett_length;
    const double count = std::round(100 * a_centimetre * length) / 100;
    return length == 1    ? fmt::format("{:g}/cm", count)
           : length == 10 ? fmt::format("{:g}/10 cm", count)
                          : fmt::format("{:g} {}pi", count, threads);
}

} // namespace ayaori
