#include "print/plan/facts.hpp"

#include "print/plan/sheets.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori {

void tell_tile(const Artwork& artwork, const Scale& scale, Facts& facts, Diagnostics& notes) {
    const auto [cells, copies, is_picture, is_fine] = artwork.subject();
    const bool vectors = scale.nominal_dpi.has_value();
    facts.add("Tile", fmt::format("{} {}{}", to_string(Size{cells.width * copies.width, cells.height * copies.height}),
                                  is_picture ? "pixels of the picture" : "cells",
                                  vectors ? ""
                                          : fmt::format(", {} x {} pixels at {:.6g} dpi", scale.period.width,
                                                        scale.period.height, scale.dpi)));
    facts.add("True size", scale.describe(scale.period));
    const Layout& layout = artwork.layout();
    if (layout.kind != Layout::Kind::straight && copies == Size{1, 1}) {
        facts.add("Layout", layout.name() + ", which leaves this pattern as it is");
    } else if (layout.kind != Layout::Kind::straight) {
        const bool brick = layout.kind == Layout::Kind::brick;
        const bool rounded = !vectors && (brick ? scale.tile.width : scale.tile.height) % layout.whole != 0;
        facts.add("Layout", fmt::format("{}, flattened: {} copies of the pattern make the tile{}", layout.name(),
                                        to_string(copies), rounded ? "; the step is rounded to whole pixels" : ""));
    }
    const double side = scale.millimetres(scale.tile.width) / static_cast<double>(cells.width);
    const Spread across(cells.width, scale.tile.width);
    const Spread down(cells.height, scale.tile.height);
    if (artwork.is_scene()) {
        facts.add("Picture", "drawn from its recipe, at the printer's resolution");
    } else if (is_fine) {
        facts.add("Edges", "fine: the tiling is worked as deep as the resolution calls for");
    } else if (is_picture) {
        facts.add("Picture", fmt::format("{:.4g} of its own pixels to the inch", millimetres_per_inch / side));
    } else if (vectors) {
        facts.add("Cell", fmt::format("{:.5g} mm", side));
    } else if (across.is_even() && down.is_even()) {
        facts.add("Cell", fmt::format("{}, {:.4g} mm", counted(across.narrowest(), "pixel"), side));
    } else {
        facts.add("Cell", fmt::format("{} or {} pixels, {:.4g} mm on average", across.narrowest(),
                                      across.narrowest() + 1, side));
        if (across.narrowest() < 4) {
            const double enough = std::ceil(4 * millimetres_per_inch / side + 1);
            notes.push_back(as_warning("uneven-cells", "Cells this small show that they differ by a pixel.",
                                       {{"Raise the resolution", {{"dpi", fmt::format("{:.0f}", enough)}}}},
                                       "Set the size with `cell`."));
        }
    }
}

void tell_inks(const Artwork& artwork, const Press& press, const std::string& colourway, Facts& facts,
               Diagnostics& notes) {
    // A difference of 5 is plain to see, even with the two colours apart.
    constexpr double plain_shift = 5;
    constexpr std::size_t most_listed = 12;
    const auto states = artwork.states();
    const auto within = colourway.empty() ? "" : " of " + in_quotes(colourway);
    std::vector<std::int64_t> dulled;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const Colour colour = artwork.palette()[states[i]];
        if (i < most_listed && colour.alpha > 0) {
            facts.add("", fmt::format("colour {}{}, {}: {}", states[i], within, described(colour),
                                      describe_inks(press.inks_for(colour))));
        }
        if (press.shift_of(colour) > plain_shift) {
            dulled.push_back(states[i]);
        }
    }
    if (!dulled.empty()) {
        notes.push_back(
            as_warning("out-of-gamut",
                       fmt::format("This printer cannot reach {}{}, and the print will differ visibly. See how with "
                                   "`proof`, or choose another `palette`.",
                                   runs_of(dulled, "colour", 6), within)));
    }
}

void check_service(const PrintSettings& settings, Diagnostics& notes) {
    if (!settings.for_service()) {
        return;
    }
    if (settings.resolution() != settings.preset_row()->dpi) {
        notes.push_back(
            as_warning("service-dpi",
                       fmt::format("Spoonflower prints at {} dpi, so a file at {} may come out at another size.",
                                   settings.preset_row()->dpi, settings.resolution()),
                       {{"Take its resolution", {{"dpi", nullptr}}}}));
    }
    if (settings.profile) {
        Fix in_rgb{"Stay in sRGB", {{"profile", nullptr}}};
        if (settings.intent) {
            in_rgb.changes.push_back({"intent", nullptr});
        }
        if (settings.mode) {
            in_rgb.changes.push_back({"colour-mode", nullptr});
        }
        notes.push_back(as_warning("service-cmyk",
                                   "Spoonflower turns every upload into sRGB, so CMYK only loses colours.", {in_rgb}));
    }
}

} // namespace ayaori
