#include "print/plan/match.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// `a (10 across) and b (11)`: the sizes next to the present one that divide `length`.
std::string nearest_sizes(double length, double period, std::int64_t copies, double to_width, std::string_view way) {
    std::vector<std::string> sizes;
    for (const double count : {std::floor(length / period), std::floor(length / period) + 1}) {
        if (count >= 1) {
            sizes.push_back(
                fmt::format("{:.5g}mm ({} {})", to_width * length / count / static_cast<double>(copies), count, way));
        }
    }
    return listed(sizes, "and");
}

Diagnostic misfit(const char* code, const std::string& fault, const std::string& widths, const Scale& scale) {
    return as_warning(
        code,
        fmt::format("{} One copy of the pattern is {:.2f} mm wide; the nearest such widths that fit are {}.", fault,
                    scale.millimetres(scale.tile.width), widths),
        {{"Take the closest size", {{"fit"}}}}, "Try another size or resolution.");
}

double millimetres_of(const Length& length, const Scale& scale) {
    return scale.exact_pixels(length) / scale.dpi * millimetres_per_inch;
}

/// Tells the match of strips that are `width` wide, and returns how much lower each hangs than the one before.
std::optional<std::int64_t> tell_match(const Length& width, const Scale& scale, const Layout& layout, Facts& facts) {
    const double height = scale.millimetres(scale.period.height);
    if (const auto count = scale.count_in(width, scale.period.width); count > 0) {
        facts.add("Match", fmt::format("straight, with {} across {}; the repeat is {:.2f} mm high",
                                       counted(count, "repeat"), width.text(), height));
        return 0;
    }
    const auto columns = layout.kind == Layout::Kind::drop ? scale.count_in(width, scale.tile.width) : 0;
    if (columns == 0) {
        return std::nullopt;
    }
    const auto step = layout.step(columns, scale.tile.height);
    facts.add("Match",
              layout.whole == 2
                  ? fmt::format("a half-drop match across {}: hang each drop {:.2f} mm lower than the one on its left, "
                                "so that every second strip is half a repeat down",
                                width.text(), scale.millimetres(step))
                  : fmt::format("a drop match across {}: hang each strip {:.2f} mm lower than the one on its left; the "
                                "repeat is {:.2f} mm high",
                                width.text(), scale.millimetres(step), height));
    return step;
}

/// Paper that matches is cut from a running roll, and loses what lies between the strips. `step` is unset for panels.
std::int64_t tell_rolls(const Scale& scale, const Panels& panels, std::optional<std::int64_t> step,
                        const PrintSettings& settings, Facts& facts) {
    constexpr double trimming = 100;
    const Length roll = settings.roll_length.value_or(
        Length::parse(settings.preset ? settings.preset_row()->length : PrintPreset{}.length));
    const double repeat = scale.millimetres(scale.period.height);
    const double printed = scale.millimetres(panels.printed.front().size.height);
    const double strip = step ? std::max(printed, scale.millimetres(panels.finished.size.height) + trimming) : printed;
    const double lower = scale.millimetres(step.value_or(0));
    const double pitch = step ? std::ceil((strip + lower) / repeat - 1e-9) * repeat - lower : strip;
    // A roll may begin anywhere in the repeat.
    const double spare = millimetres_of(roll, scale) - strip - (step ? repeat : 0);
    const auto each = static_cast<std::int64_t>(std::floor(spare / pitch + 1e-3)) + 1;
    const auto count = std::ssize(panels.printed);
    if (each < 1 && step) {
        return tell_rolls(scale, panels, std::nullopt, settings, facts);
    }
    if (each < 1) {
        facts.add("Rolls", fmt::format("a roll of {} is too short for a panel; order {:.2f} m in all", roll.text(),
                                       static_cast<double>(count) * strip / 1000));
        return 0;
    }
    const auto rolls = ceil_div(count, each);
    facts.add("Rolls",
              step ? fmt::format("{} of {}, for {} of {:.2f} m with room to trim. A roll gives {}, one every {:.2f} m",
                                 rolls, roll.text(), counted(count, "strip"), strip / 1000, each, pitch / 1000)
                   : fmt::format("{} of {}. A roll holds {} of {:.2f} m", rolls, roll.text(), counted(each, "panel"),
                                 strip / 1000));
    return rolls;
}

void check_screen(const Length& screen, const Scale& scale, const Layout& layout, Facts& facts, Diagnostics& notes) {
    if (const auto count = scale.count_in(screen, scale.period.height); count > 0) {
        facts.add("Screen", fmt::format("{} round {}", counted(count, "repeat"), screen.text()));
        return;
    }
    const double period = scale.millimetres(scale.period.height);
    const Point tile = scale.millimetres(scale.tile);
    notes.push_back(misfit(
        "screen-seam",
        fmt::format("The repeat's height of {:.2f} mm does not divide the screen's {}, so a seam shows at each turn.",
                    period, screen.text()),
        nearest_sizes(millimetres_of(screen, scale), period, layout.copies.height, tile.x / tile.y, "round"), scale));
}

} // namespace

Hanging check_match(const Scale& scale, const Layout& layout, const Panels& panels, bool joins,
                    const PrintSettings& settings, Facts& facts, Diagnostics& notes) {
    Hanging hanging;
    if (const auto width = settings.wall ? settings.stated_roll() : settings.match_width()) {
        // Panels that overlap do not begin where a roll does.
        const bool as_roll = !settings.wall || (joins && panels.overlap == 0);

        const auto step = as_roll ? tell_match(*width, scale, layout, facts) : std::nullopt;
        hanging.match = !step ? "none" : *step == 0 ? "straight" : layout.whole == 2 ? "half-drop" : "drop";
        if (settings.wall) {
            if (!step) {
                facts.add("Match", "each panel has its own place: hang them by their numbers");
            }
            hanging.rolls = tell_rolls(scale, panels, step, settings, facts);
        } else if (!step) {
            const double period = scale.millimetres(scale.period.width);
            notes.push_back(
                misfit("no-match",
                       fmt::format("The repeat of {:.2f} mm does not divide {}, so a drop will not match the next.",
                                   period, width->text()),
                       nearest_sizes(millimetres_of(*width, scale), period, layout.copies.width, 1, "across"), scale));
        }
    }
    if (settings.screen) {
        check_screen(*settings.screen, scale, layout, facts, notes);
    }
    return hanging;
}

} // namespace ayaori
