#include "print/plan/panels.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

void cut_wall(Panels& panels, const Area& all, const Scale& scale, const PrintSettings& settings) {
    const auto width = scale.pixels(*settings.stated_roll());
    panels.overlap = settings.overlap ? scale.pixels(*settings.overlap) : 0;
    if (2 * panels.overlap >= width || panels.bleed + panels.overlap >= width) {
        throw Refusal(
            "panel-too-narrow",
            fmt::format("The overlap and the bleed leave too little of a panel of {}.", settings.stated_roll()->text()),
            {{"Butt the panels", {{"overlap", nullptr}}}, {"Print no bleed", {{"bleed", nullptr}}}},
            "Lower them, or widen `roll`.");
    }
    const auto step = width - panels.overlap;
    // The last panel has to reach the wall itself, so one that would be all bleed is left out.
    // Nor does the rounding of the others to whole pixels make one: the wall is then short by that much.
    const auto exact = [&](const std::optional<Length>& length) { return length ? scale.exact_pixels(*length) : 0; };
    const double needed = (exact(settings.wall->first) + exact(settings.bleed) - exact(settings.overlap)) /
                          (exact(settings.stated_roll()) - exact(settings.overlap));
    const auto count = std::clamp<std::int64_t>(
        std::llround(std::ceil(needed - 1e-9)), 1,
        std::max<std::int64_t>(1, ceil_div(all.size.width - panels.bleed - panels.overlap, step)));
    panels.finished.size.width = std::min(panels.finished.size.width, count * step + panels.overlap - panels.bleed);
    limits::numbered_files.enforce(count, "Give a wider `roll`, or a smaller `wall`.");
    for (std::int64_t i = 0; i < count; ++i) {
        panels.printed.push_back(
            {all.top_left + Offset{i * step, 0}, {std::min(width, all.size.width - i * step), all.size.height}});
    }
}

} // namespace

Panels panels_for(const Scale& scale, const Layout& layout, const PrintSettings& settings) {
    Panels panels{.finished = {{}, scale.period}};
    if (const auto& sides = settings.wall ? settings.wall : settings.size) {
        panels.kind = settings.wall ? Panels::Kind::wall : Panels::Kind::drop;
        const Size size{scale.pixels(sides->first), scale.pixels(sides->second)};
        if (size.width < 1 || size.height < 1) {
            throw Error(fmt::format("{} x {} is less than one pixel. Check the units.", sides->first.text(),
                                    sides->second.text()));
        }
        panels.finished = {first_cell({scale.tile.width, scale.tile.height}, size, placing_of(settings.centre)),
                           {size.width, size.height}};
    } else {
        if (const auto roll = settings.stated_roll();
            roll && layout.kind == Layout::Kind::drop && !settings.for_service()) {
            const auto columns = scale.count_in(*roll, scale.tile.width);
            if (columns > 0 && columns < layout.copies.width) {
                panels.kind = Panels::Kind::strip;
                panels.finished.size.width = columns * scale.tile.width;
            }
        }
        limits::print_side.enforce(std::llround(scale.millimetres(std::max(scale.period.width, scale.period.height))),
                                   "Lower `cell`, or print a part with `size`.");
    }
    const auto bleed = panels.bleed = settings.bleed ? scale.pixels(*settings.bleed) : 0;
    const auto [top_left, size] = panels.finished;
    const Area all{top_left - Offset{bleed, bleed}, {size.width + 2 * bleed, size.height + 2 * bleed}};
    if (settings.wall) {
        cut_wall(panels, all, scale, settings);
    } else {
        panels.printed = {all};
    }
    if (const auto roll = settings.stated_roll(); settings.size && roll && size.width > scale.pixels(*roll)) {
        throw Refusal(
            "wider-than-roll",
            fmt::format("The drop is {} wide, and the roll {}.", settings.size->first.text(), roll->text()),
            {{"Cut it into panels",
              {{"wall", settings.size->first.text() + "x" + settings.size->second.text()}, {"size", nullptr}}}},
            "Print a narrower drop.");
    }
    if (!scale.nominal_dpi) {
        const std::string_view way_out = panels.kind == Panels::Kind::tile
                                             ? "Lower `cell` or `dpi`, or print a part with `size`."
                                             : "Lower `dpi`, or check the size.";
        limits::picture_side.enforce(std::max(all.size.width, all.size.height), way_out);
        limits::print_pixels.enforce(all.size.width, all.size.height, way_out);
    }
    return panels;
}

std::string Panels::label(std::size_t index) const {
    return kind == Kind::wall ? fmt::format("Panel {} of {}", index + 1, printed.size()) : "";
}

PrintPage Panels::page(std::size_t index, const Scale& scale) const {
    const auto& [top_left, size] = printed[index];
    const auto left = std::max(top_left.x, finished.top_left.x);
    const auto right = std::min(top_left.x + size.width, finished.top_left.x + finished.size.width);
    return {scale.millimetres({top_left.x, top_left.y}), scale.millimetres(size),
            scale.millimetres({left - top_left.x, bleed}), scale.millimetres({right - left, finished.size.height}),
            label(index)};
}

void tell_panels(const Panels& panels, const Scale& scale, Facts& facts) {
    const auto pixels = [&](PixelSize size) {
        return scale.nominal_dpi ? "" : fmt::format(", {} x {} pixels", size.width, size.height);
    };
    if (panels.kind == Panels::Kind::tile) {
        return;
    }
    const bool wall = panels.kind == Panels::Kind::wall;
    facts.add(wall                                 ? "Wall"
              : panels.kind == Panels::Kind::strip ? "Strip"
                                                   : "Drop",
              scale.describe(panels.finished.size) + (wall ? "" : pixels(panels.finished.size)));
    const PixelSize first = panels.printed.front().size;
    const PixelSize last = panels.printed.back().size;
    if (panels.bleed > 0) {
        facts.add("Bleed", fmt::format("{:.2f} mm all round{}", scale.millimetres(panels.bleed),
                                       wall ? "" : ", which makes " + scale.describe(first) + pixels(first)));
    }
    if (wall) {
        facts.add("Panels",
                  fmt::format(
                      "{} of {}{}{}", panels.printed.size(), scale.describe(first), pixels(first),
                      last == first ? "" : fmt::format("; the last is {:.2f} mm wide", scale.millimetres(last.width))));
        facts.add("Hanging",
                  fmt::format("from the left, with the tops level{}",
                              panels.overlap == 0 ? " and the edges butted"
                                                  : fmt::format("; each overlaps the one before by {:.2f} mm",
                                                                scale.millimetres(panels.overlap))));
    }
}

} // namespace ayaori
