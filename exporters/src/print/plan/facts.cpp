#include "print/plan/facts.hpp"

#include "print/plan/sheets.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori {

void tell_tile(const Artwork& artwork, const Scale& scale, Facts& facts, Diagnostics& notes) {
    const auto [cells, copies, is_picture, is_fine, is_flat_picture, own_dpi] = artwork.subject();
    const bool vectors = scale.nominal_dpi.has_value();
    facts.add("Tile", fmt::format("{} {}{}", to_string(Size{cells.width * copies.width, cells.height * copies.height}),
                                  is_picture || is_flat_picture ? "pixels of the picture" : "cells",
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
        facts.add("Picture", "drawn afresh, at the printer's resolution");
    } else if (is_fine) {
        facts.add("Edges", "fine: the tiling is worked as deep as the resolution calls for");
    } else if (is_picture || is_flat_picture) {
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

void check_resolution(const Artwork& artwork, const Scale& scale, const PrintSettings& settings, Diagnostics& notes) {
    constexpr double fewest = 72;
    const auto pixels = artwork.own_pixels();
    // A size in cells asks for the pixels to show.
    if (!pixels || settings.cell) {
        return;
    }
    const double own = *pixels / static_cast<double>(scale.tile.width) * scale.dpi;
    if (own >= std::min(fewest, settings.resolution()) - 0.5) {
        return;
    }
    const double widest = std::floor(*pixels / fewest * millimetres_per_inch);
    notes.push_back(as_warning("low-resolution",
                               fmt::format("At this size the picture has {:.3g} pixels to the inch, and will look "
                                           "blurred from near. A wall wants {} or more, and cloth 150.",
                                           own, fewest),
                               {{"Print it smaller", {{"repeat", fmt::format("{}mm", widest)}}}},
                               "Use a picture with more pixels."));
}

EdgeJoins check_seams(Artwork& artwork, const Scale& scale, const Panels& panels, Facts& facts, Diagnostics& notes) {
    const EdgeJoins joins = artwork.joins();
    const auto [corner, size] = panels.finished;
    const auto crosses = [&](std::int64_t start, std::int64_t length, std::int64_t tile) {
        // A picture that was sized to the wall may miss it by its own rounding.
        const auto slack = 1 + tile / 2000;
        return start < -slack || start + length > tile + slack;
    };
    const bool repeated = panels.kind == Panels::Kind::tile || panels.kind == Panels::Kind::strip;
    const bool sides =
        repeated || crosses(corner.x, size.width + (panels.kind == Panels::Kind::drop ? scale.tile.width / 100 : 0),
                            scale.tile.width);
    const bool ends = repeated || crosses(corner.y, size.height, scale.tile.height);
    if (artwork.layout().copies == Size{1, 1}) {
        artwork.mirror_past(!joins.across && !sides, !joins.down && !ends);
    }
    const EdgeJoins shown{joins.across || !sides, joins.down || !ends};
    if (shown.across && shown.down) {
        return shown;
    }
    const std::string edges = !shown.across && !shown.down ? "left and right edges, and its top and bottom edges,"
                              : shown.down                 ? "left and right edges"
                                                           : "top and bottom edges";
    const auto layout = artwork.layout().name();
    facts.add("Seam", fmt::format("the picture's {} do not meet", edges));
    std::vector<Fix> proposals{{"Mirror it", {{"layout", "mirror"}}}};
    if (panels.kind == Panels::Kind::wall) {
        const Point wall = scale.millimetres(size);
        const Point tile = scale.millimetres(scale.tile);
        proposals.push_back({"Cover the wall with one copy",
                             {{"repeat", fmt::format("{}mm", std::ceil(std::max(wall.x, wall.y * tile.x / tile.y)))}}});
    }
    notes.push_back(
        as_warning("seam",
                   fmt::format("The picture's {} do not meet in a {} layout, so a line will show where it repeats.",
                               edges, layout),
                   proposals, "Make a tile that joins with 'ayaori arrange'."));
    return shown;
}

void tell_inks(const Artwork& artwork, const Press& press, std::optional<std::int64_t> limit,
               const std::string& colourway, Facts& facts, Diagnostics& notes) {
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
    const double load = artwork.load_on(press);
    const auto most = static_cast<double>(limit.value_or(400));
    facts.add("", fmt::format("the most ink on one spot{}: {:.0f}%", within, std::min(load, most)));
    if (load > most + 0.5) {
        notes.push_back(as_warning(
            "ink-limit",
            fmt::format(
                "The darkest colours{} ask for {:.0f}% of ink, and are held to {}%, so they print a little paler.",
                within, load, most),
            {}, "See how with `proof`, or ask the printer for a profile that has this limit."));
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
        if (settings.ink_limit) {
            in_rgb.changes.push_back({"ink-limit", nullptr});
        }
        if (settings.mode) {
            in_rgb.changes.push_back({"colour-mode", nullptr});
        }
        notes.push_back(as_warning("service-cmyk",
                                   "Spoonflower turns every upload into sRGB, so CMYK only loses colours.", {in_rgb}));
    }
}

} // namespace ayaori
