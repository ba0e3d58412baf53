#include "print/plan/facts.hpp"
#include "print/plan/match.hpp"
#include "print/plan/print_detail.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>

#include <cmath>
#include <set>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The states that need a screen in some colourway. White is the paper, unless it is named as an ink.
std::vector<State> inks_of(const PrintDetail& plan) {
    const auto states = plan.colourways.front().artwork.states();
    for (const auto& [state, name] : plan.spots) {
        if (std::ranges::count(states, state) == 0) {
            throw Refusal("no-such-colour",
                          fmt::format("`spot` names colour {}, but the pattern has {}. The ground is 0.", state,
                                      runs_of({states.begin(), states.end()}, "colour", 6)));
        }
    }
    std::vector<State> inks;
    std::ranges::copy_if(states, std::back_inserter(inks), [&](State state) {
        return plan.spots.contains(state) ||
               std::ranges::any_of(plan.colourways, [&](const PrintDetail::Variant& each) {
                   return on_white(each.artwork.palette()[state]) != Colour{255, 255, 255};
               });
    });
    if (inks.empty() && plan.settings.separations) {
        throw Refusal("no-ink", "The pattern is all white, so it needs no screen.",
                      {{"Colour it", {{"palette", std::string(palette_names().front())}}}}, "Give it colours.");
    }
    return inks;
}

PrintPlan summary_of(const PrintDetail& detail) {
    const Scale& scale = detail.scale;
    const double dpi = scale.nominal_dpi.value_or(scale.dpi);
    const auto measured = [&](PixelSize size) {
        const auto pixels = [&](std::int64_t length) {
            return std::llround(static_cast<double>(length) * (dpi / scale.dpi));
        };
        return PrintSize{{pixels(size.width), pixels(size.height)}, scale.millimetres(size)};
    };
    const auto& pieces = detail.panels.printed;
    const auto width = pieces.back().top_left.x + pieces.back().size.width - pieces.front().top_left.x;
    PrintPlan plan{.dpi = dpi,
                   .printed = measured({width, pieces.front().size.height}),
                   .finished = measured(detail.panels.finished.size),
                   .repeat = measured(scale.period),
                   .inks = detail.inks};
    for (const Area& piece : pieces) {
        plan.panels.push_back(measured(piece.size));
    }
    plan.colourways = names_in(detail.colourways);
    return plan;
}

PrintPlan planned_print(ArtworkSource source, const PrintSettings& asked) {
    asked.check();
    const auto detail = std::make_shared<PrintDetail>(PrintDetail{.settings = asked, .spots = asked.spot_inks()});
    const PrintSettings& settings = detail->settings;
    const auto colourways = settings.named_colourways();
    if (const auto& profile = settings.profile) {
        detail->own_press = in_file(profile->name, [&] {
            return Press(profile->bytes, settings.intent.value_or(Intent::relative),
                         {settings.ink_limit.value_or(400), settings.rich_black});
        });
        constexpr std::size_t device_class = 12;
        if (settings.pdf_x && profile->bytes.substr(device_class, 4) != "prtr") {
            throw Error(fmt::format("{} does not describe a printer, as the profile of a PDF/X has to. Ask the printer "
                                    "for an output profile.",
                                    in_quotes(profile->name)));
        }
    }
    Diagnostics notes;
    Artwork artwork(std::move(source), settings, notes);
    const Scale& scale = detail->scale = scale_for(artwork.subject(), settings, notes);
    detail->panels = panels_for(scale, artwork.layout(), settings);

    Facts facts;
    tell_tile(artwork, scale, facts, notes);
    check_resolution(artwork, scale, settings, notes);
    detail->joins = check_seams(artwork, scale, detail->panels, facts, notes);
    tell_panels(detail->panels, scale, facts);
    const Hanging hanging =
        check_match(scale, artwork.layout(), detail->panels, artwork.joins().across, settings, facts, notes);
    check_service(settings, notes);
    const Press* press = detail->press();
    facts.add("Colour", press != nullptr ? "CMYK, through the profile " + press->name() : "sRGB");
    detail->remarks = facts.sentences();
    for (const Colourway& colourway : colourways) {
        detail->colourways.push_back({colourway.name, artwork.dyed(colourway)});
        if (press != nullptr) {
            tell_inks(detail->colourways.back().artwork, *press, settings.ink_limit, colourway.name, facts, notes);
        }
    }
    detail->inks = inks_of(*detail);
    if (settings.strict) {
        refuse_warnings(notes);
    }

    PrintPlan plan = summary_of(*detail);
    plan.facts = std::move(facts);
    plan.diagnostics = std::move(notes);
    plan.detail = detail;
    plan.seamless = artwork.is_seamless();
    plan.match = hanging.match;
    plan.rolls = hanging.rolls;
    return plan;
}

PrintPlan checked_print(ArtworkSource source, const PrintRequest& request, const Work& work) {
    // It is needed again only if fixes are tried.
    return checked_plan(PrintSettings{request}, work, [&](const PrintSettings& settings) {
        return planned_print(work.try_fixes ? ArtworkSource(source) : std::move(source), settings);
    });
}

} // namespace

PrintPlan plan_print(Printable printable, const PrintRequest& request, const Work& work) {
    if (auto* picture = std::get_if<Photograph>(&printable)) {
        const Plane pixels = plane_of(std::make_shared<const Raster>(std::move(picture->pixels)));
        return checked_print(std::make_shared<const Original>(Original{pixels, picture->dpi, picture->lossy}), request,
                             work);
    }
    auto* opened = std::get_if<Opened>(&printable);
    return checked_print(opened != nullptr ? ArtworkSource(std::move(*opened))
                                           : std::get<std::shared_ptr<const Scene>>(printable),
                         request, work);
}

PrintPlan plan_print(std::shared_ptr<const Original> original, const PrintRequest& request, const Work& work) {
    return checked_print(std::move(original), request, work);
}

PrintPlan plan_print(Design design, const PrintRequest& request, const Work& work) {
    return plan_print(Printable(Opened{std::move(design)}), request, work);
}

Design tile_of(const PrintPlan& plan) {
    const Artwork& artwork = plan.detail->colourways.front().artwork;
    if (!artwork.has_cells()) {
        throw Refusal("no-cells", "A full-colour picture has no grid or recipe.",
                      {{"Reduce it to 4 colours", {{"colours", 4}}}}, "Read it with `colours`.");
    }
    return artwork.tile_cells();
}

Diagnostics judge_upload(const PrintPlan& plan, const std::string& name, std::int64_t bytes) {
    // Remembered as Spoonflower's limit, and not confirmed.
    constexpr std::int64_t largest_upload = 40'000'000;
    const PrintSettings& settings = plan.detail->settings;
    Diagnostics found;
    if (settings.for_service() && bytes > largest_upload) {
        found.push_back(as_warning("upload-too-large",
                                   fmt::format("{} is over 40 MB, which Spoonflower may refuse.", in_quotes(name)), {},
                                   "Upload one tile, as a PNG or a JPEG."));
    }
    const bool jpeg = is_among(lower_case(name.substr(name.rfind('.') + 1)), jpeg_formats());
    if (const double off = std::abs(std::round(plan.dpi) / plan.dpi - 1) * plan.printed.millimetres.x;
        jpeg && off > 0.05) {
        found.push_back(as_warning(
            "dpi-rounded",
            fmt::format("A JPEG records whole dots per inch and not {:.6g}, so {} prints {:.2f} mm off its width.",
                        plan.dpi, in_quotes(name), off),
            {}, "Write a TIFF or a PNG."));
    }
    if (settings.strict) {
        refuse_warnings(found);
    }
    return found;
}

} // namespace ayaori
