#include "print/plan/scale.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr double nanometres_per_inch = 25'400'000;

double real(std::int64_t number) {
    return static_cast<double>(number);
}

std::int64_t whole(double number) {
    return std::max<std::int64_t>(1, std::llround(std::min(number, 1e17)));
}

/// A length that a whole number of repeats has to fill.
struct Span {
    double inches;
    /// Copies of the pattern along it.
    double copies;
    std::int64_t cells;

    [[nodiscard]] std::int64_t tile_at(double dpi) const { return whole(inches * dpi / copies); }
    [[nodiscard]] bool is_filled_at(double dpi) const {
        return std::abs(real(tile_at(dpi)) * copies - inches * dpi) <= 0.5;
    }
};

/// With the count of repeats that changes their size least. If `dpi` is given, each has to be whole pixels at it.
Span span_for(double inches, double wanted_inches, std::int64_t copies, std::int64_t cells, std::optional<double> dpi) {
    const double count = inches / (wanted_inches * real(copies));
    const auto first_from = [&](double repeats, double step) -> std::optional<Span> {
        for (; repeats >= 1 && repeats <= 2 * count + 1; repeats += step) {
            if (const Span span{inches, repeats * real(copies), cells}; !dpi || span.is_filled_at(*dpi)) {
                return span;
            }
        }
        return std::nullopt;
    };
    const auto fewer = first_from(std::floor(count), -1);
    const auto more = first_from(std::floor(count) + 1, 1);
    if (!fewer && !more) {
        throw Refusal(
            "no-fit",
            fmt::format("At {} dpi, no repeat of this layout divides the width in whole pixels. Choose another "
                        "`layout`, or give `roll` as a length in place of a preset or pixels.",
                        dpi.value_or(0)));
    }
    const double wanted = count * real(copies);
    return !more || (fewer && wanted / fewer->copies <= more->copies / wanted) ? *fewer : *more;
}

/// The resolution nearest to `dpi` at which both spans are whole tiles. Those of `first` are multiples of `grain`
/// pixels.
double resolution_for(const Span& first, const std::optional<Span>& second, double dpi, std::int64_t grain) {
    constexpr std::int64_t most_tries = 2000;
    if (first.is_filled_at(dpi) && first.tile_at(dpi) % grain == 0 && (!second || second->is_filled_at(dpi))) {
        return dpi;
    }
    const auto nearest = whole(first.inches * dpi / first.copies / real(grain));
    const auto dpi_with = [&](std::int64_t grains) { return real(grains * grain) * first.copies / first.inches; };
    for (std::int64_t i = 0; i < most_tries; ++i) {
        const auto grains = nearest + (i % 2 == 0 ? -i / 2 : i / 2 + 1);
        if (4 * grains > 3 * nearest && 4 * grains < 5 * nearest &&
            (!second || second->is_filled_at(dpi_with(grains)))) {
            return dpi_with(grains);
        }
    }
    return dpi_with(nearest);
}

void fit(Scale& scale, Point wanted_inches, const Subject& subject, const PrintSettings& settings, Diagnostics& notes) {
    const double user_dpi = settings.resolution();

    const auto inches = [&](const Length& length) { return length.pixels(user_dpi) / user_dpi; };
    const auto width = settings.wall ? settings.stated_roll() : settings.match_width();
    // A length in pixels would change with the resolution.
    const bool keeps_dpi =
        settings.for_service() || (width && width->in_pixels()) || (settings.screen && settings.screen->in_pixels());
    const auto fixed = keeps_dpi && !scale.nominal_dpi ? std::optional(user_dpi) : std::nullopt;
    std::optional<Span> across;
    std::optional<Span> down;
    if (width) {
        across = span_for(inches(*width), wanted_inches.x, subject.copies.width, subject.cells.width, fixed);
        // A drop match hangs every next strip lower, so a roll can hold any whole number of columns.
        constexpr double slight_change = 1.1;
        const double change = across->inches / across->copies / wanted_inches.x;
        if (std::max(change, 1 / change) > slight_change && !settings.for_service() &&
            Layout::parse(settings.layout).kind == Layout::Kind::drop) {
            across = span_for(inches(*width), wanted_inches.x, 1, subject.cells.width, fixed);
        }
        wanted_inches = across->inches / across->copies / wanted_inches.x * wanted_inches;
    }
    if (settings.screen) {
        down = span_for(inches(*settings.screen), wanted_inches.y, subject.copies.height, subject.cells.height, fixed);
    }
    const Span& first = across ? *across : *down;
    if (!scale.nominal_dpi && !fixed) {
        // Unless the resolution was asked for, it gives way so that all cells are alike.
        const bool even = !settings.dpi && subject.has_whole_cells() && !(across && down);
        scale.dpi = resolution_for(first, across ? down : std::nullopt, user_dpi, even ? first.cells : 1);
        if (scale.dpi != user_dpi) {
            notes.push_back(
                as_note("dpi-changed",
                        fmt::format("The resolution is {:.6g} dpi and not {}, so that the repeat is whole pixels. "
                                    "Have the file printed at the resolution that it records.",
                                    scale.dpi, user_dpi)));
        }
    }
    const double cell = real(first.tile_at(scale.dpi)) / real(first.cells);
    scale.tile = {across ? across->tile_at(scale.dpi) : whole(cell * real(subject.cells.width)),
                  down ? down->tile_at(scale.dpi) : whole(cell * real(subject.cells.height))};
    if (const double stretch = real(scale.tile.height) / (cell * real(subject.cells.height));
        across && down && std::abs(stretch - 1) > 0.005) {
        notes.push_back(as_note(
            "stretched", fmt::format("To fit both the roll and the screen, the pattern is {:.2g}% {} for its width.",
                                     100 * std::abs(stretch - 1), stretch > 1 ? "taller" : "shorter")));
    }
}

void check_length(const Length& length, double dpi) {
    limits::print_side.enforce(whole(length.millimetres(dpi)), fmt::format("Check the unit of {}.", length.text()));
}

void refuse_tiny_cell(double pixels, const PrintSettings& settings) {
    if (pixels < 1 - 1e-9) {
        const double dpi = settings.resolution();
        throw Refusal("cell-too-small",
                      fmt::format("A cell of {:.3g} mm is less than one pixel at {} dpi.",
                                  pixels / dpi * millimetres_per_inch, dpi),
                      {{"Raise the resolution", {{"dpi", fmt::format("{:.0f}", std::ceil(dpi / pixels))}}},
                       {"Take the usual size", {{settings.repeat ? "repeat" : "cell", nullptr}}}},
                      fmt::format("Raise `{}`.", settings.repeat ? "repeat" : "cell"));
    }
}

} // namespace

double Scale::exact_pixels(const Length& length) const {
    return nominal_dpi ? length.pixels(*nominal_dpi) * dpi / *nominal_dpi : length.pixels(dpi);
}

std::int64_t Scale::pixels(const Length& length) const {
    check_length(length, nominal_dpi.value_or(dpi));
    return std::llround(exact_pixels(length));
}

double Scale::millimetres(std::int64_t pixels) const {
    return real(pixels) / dpi * millimetres_per_inch;
}

std::int64_t Scale::count_in(const Length& length, std::int64_t period) const {
    const double pixels = exact_pixels(length);
    const auto count = std::llround(pixels / real(period));
    return std::abs(pixels - real(count * period)) <= 0.5 * dpi / nominal_dpi.value_or(dpi) ? count : 0;
}

std::string Scale::describe(PixelSize size) const {
    const Point sides = millimetres(size);
    return fmt::format("{:.2f} x {:.2f} mm ({:.3f} x {:.3f} in)", sides.x, sides.y, sides.x / millimetres_per_inch,
                       sides.y / millimetres_per_inch);
}

Scale scale_for(const Subject& subject, const PrintSettings& settings, Diagnostics& notes) {
    const bool vectors_only = settings.vectors_only;
    const double dpi = settings.resolution();
    Scale scale{.dpi = vectors_only ? nanometres_per_inch : dpi,
                .nominal_dpi = vectors_only ? std::optional(dpi) : std::nullopt};
    const Length cell = settings.cell.value_or(Length::parse(subject.is_picture ? "1px" : "2mm"));
    for (const auto& length :
         {std::optional(cell), settings.repeat, settings.match_width(), settings.stated_roll(), settings.screen}) {
        if (length) {
            check_length(*length, dpi);
        }
    }
    const Point cells = to_point(subject.cells);
    const bool own_size = subject.dpi && !settings.cell && !settings.repeat;
    const double wanted = settings.repeat ? settings.repeat->pixels(dpi) / cells.x
                          : own_size      ? dpi / *subject.dpi
                                          : cell.pixels(dpi);
    const bool has_cells = subject.has_whole_cells();
    refuse_tiny_cell(!has_cells ? wanted * std::min(cells.x, cells.y) : wanted, settings);

    // With no size asked for, the nearest that fits a preset's roll is as good as any.
    if (settings.fit || (settings.preset && !settings.cell && !settings.repeat && !subject.is_picture && !own_size &&
                         settings.stated_roll() && !settings.wall)) {
        fit(scale, wanted / dpi * cells, subject, settings, notes);
        if (has_cells && !vectors_only) {
            refuse_tiny_cell(std::min(real(scale.tile.width) / cells.x, real(scale.tile.height) / cells.y), settings);
        }
    } else if (vectors_only || settings.repeat || subject.is_picture || own_size || (!has_cells && wanted < 1)) {
        const auto width = whole(wanted * cells.x * scale.dpi / dpi);
        scale.tile = {width, whole(real(width) * cells.y / cells.x)};
    } else {
        scale.tile = {whole(std::round(wanted) * cells.x), whole(std::round(wanted) * cells.y)};
        if (const double ratio = std::round(wanted) / wanted; std::abs(ratio - 1) > 1e-6 && !cell.in_pixels()) {
            notes.push_back(as_note(
                "size-rounded",
                fmt::format("Cells are whole pixels, so the tile is {:.2g}% {} than at {} a cell. {} makes it exact.",
                            100 * std::abs(ratio - 1), ratio > 1 ? "larger" : "smaller", cell.text(),
                            settings.for_service() ? fmt::format("`repeat` {:.7g}mm", cell.millimetres(dpi) * cells.x)
                                                   : fmt::format("`dpi {:.7g}`", dpi * ratio))));
        }
    }
    if (std::max(scale.tile.width, scale.tile.height) > 1'000'000'000'000'000) {
        throw Error("The repeat would be over a thousand kilometres long. Lower `cell`.");
    }
    scale.period = {scale.tile.width * subject.copies.width, scale.tile.height * subject.copies.height};
    return scale;
}

} // namespace ayaori
