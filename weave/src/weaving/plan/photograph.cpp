#include "weaving/plan/photograph.hpp"

#include "photograph/mixing.hpp"
#include "photograph/shading.hpp"
#include "weaving/units.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr Colour dark_yarn{22, 21, 26};
constexpr Colour light_yarn{245, 241, 230};

/// What a weaver who names none may buy.
const Palette& stock_wefts() {
    static const Palette all{dark_yarn,      light_yarn,      {200, 40, 40}, {236, 130, 40},
                             {244, 204, 60}, {50, 130, 70},   {40, 90, 180}, {130, 185, 225},
                             {120, 72, 44},  {226, 170, 138}, {120, 60, 140}};
    return all;
}

Palette different(const Palette& colours) {
    Palette yarns;
    for (Colour colour : colours) {
        colour.alpha = 255;
        if (std::ranges::count(yarns, colour) == 0) {
            yarns.push_back(colour);
            limits::colours.enforce(std::ssize(yarns), "List fewer yarns.");
        }
    }
    return yarns;
}

int mean_tone(const Palette& yarns) {
    std::int64_t sum = 0;
    for (const Colour yarn : yarns) {
        sum += tone_of(yarn);
    }
    return static_cast<int>(sum / std::ssize(yarns));
}

struct TwoYarns {
    Palette warp;
    Palette weft;
};

/// A yarn that is not given contrasts with the other.
TwoYarns two_yarns(const WeaveSettings& settings, Colour dark, Colour light) {
    const auto against = [&](const Palette& other) { return Palette{mean_tone(other) > 127 ? dark : light}; };
    if (settings.palette) {
        const Palette colours = choose_palette(*settings.palette, 2);
        return {settings.warp.value_or(Palette{colours[1]}), settings.weft.value_or(Palette{colours[0]})};
    }
    const Palette warp = settings.warp ? *settings.warp : settings.weft ? against(*settings.weft) : Palette{dark};
    return {warp, settings.weft.value_or(against(warp))};
}

void note_light_warp(Diagnostics& notes) {
    notes.push_back(as_note("light-warp", "The warp is the lighter yarn, so it is raised where the picture is light, "
                                          "and the loom's file looks like a negative."));
}

void note_alike_yarns(int darkest, int lightest, Diagnostics& notes) {
    constexpr int least_range = 40;
    if (lightest - darkest < least_range) {
        notes.push_back(
            as_warning("low-contrast", "The yarns are about as light as each other, so the picture will hardly show.",
                       {{"Take a weft that contrasts", {{"weft", nullptr}}}}, "Give a darker or a lighter `weft`."));
    }
}

/// `piece` is its width and length in the room of an end, if both are given.
CropArea cutout_of(const Raster& photograph, const std::optional<Crop>& crop, std::optional<Point> piece) {
    const Size all{photograph.width(), photograph.height()};
    if (!crop || (crop->kind == Crop::Kind::piece && !piece)) {
        return {photograph, {}, all};
    }
    const Point whole = to_point(all);
    const Point unit = crop->kind == Crop::Kind::percent ? 0.01 * whole : Point{1, 1};
    Point wanted{crop->size.x * unit.x, crop->size.y * unit.y};
    if (crop->kind == Crop::Kind::shape || crop->kind == Crop::Kind::piece) {
        const Point shape = crop->kind == Crop::Kind::piece ? *piece : crop->size;
        wanted = std::min(whole.x / shape.x, whole.y / shape.y) * shape;
    }
    Size size{std::max(1LL, std::llround(wanted.x)), std::max(1LL, std::llround(wanted.y))};
    const Offset corner = crop->corner ? Offset{std::llround(std::floor(crop->corner->x * unit.x)),
                                                std::llround(std::floor(crop->corner->y * unit.y))}
                                       : Offset{(all.width - size.width) / 2, (all.height - size.height) / 2};
    if (size.width > all.width || size.height > all.height || corner.x + size.width > all.width ||
        corner.y + size.height > all.height) {
        throw Refusal("crop-outside",
                      fmt::format("The picture has {} pixels, and `crop` reaches past its edge.", to_string(all)),
                      {{"Weave all of it", {{"crop", nullptr}}}}, "Give a smaller part.");
    }
    return {photograph, corner, size};
}

/// The photograph's part, and how its tones are taken.
struct Print {
    CropArea cutout;
    Palette sample;
    ToneCurve curve;
    std::string words;
};

Print print_of(const Raster& photograph, const WeaveSettings& settings, std::optional<Point> piece) {
    const PhotographRequest& request = settings.photograph;
    const CropArea cutout = cutout_of(photograph, request.crop, piece);
    Palette sample = sample_of(cutout);
    const Levels levels = request.levels.value_or(levels_for(sample));
    // A weaver who sets the levels has judged the tones.
    const auto contrast = request.contrast.value_or(request.levels ? 0 : contrast_for(sample, levels));
    const bool whole = cutout.size == Size{photograph.width(), photograph.height()};
    return {cutout, std::move(sample), tone_curve(levels, contrast),
            fmt::format("{} pixels{}; levels {},{},{:g}; contrast {}", to_string(cutout.size),
                        whole ? "" : fmt::format(" from {}", to_string(cutout.corner)), levels.black, levels.white,
                        levels.gamma, contrast)};
}

/// A structure, and the colours that its strands name.
struct Dressed {
    Structure structure;
    Palette colours;
};

Structure structure_in(const Palette& yarns, const WeaveSettings& settings) {
    std::vector<State> states(yarns.size());
    std::iota(states.begin(), states.end(), 0);
    return structure_for(settings.structure_name(), pattern_of(Repeat(Grid({std::ssize(states), 1}, states)), yarns),
                         settings.structure_options());
}

Dressed in_shades_of(const TwoYarns& yarns, const WeaveSettings& settings, Diagnostics& notes) {
    constexpr std::int64_t usual_shades = 25;
    const auto points = points_of(settings.structure_name());
    const auto most = most_shades(std::ssize(points));
    const auto shades = settings.photograph.shades.value_or(std::min(most, usual_shades));
    if (shades > most) {
        throw Refusal(
            "too-many-shades",
            fmt::format("The {} structure has {} at most.", settings.structure_name(), counted(most, "shade")),
            {{"Take them all", {{"shades", most}}}}, "Lower `shades`.");
    }
    const int warp = mean_tone(yarns.warp);
    const int weft = mean_tone(yarns.weft);
    note_alike_yarns(std::min(warp, weft), std::max(warp, weft), notes);
    if (warp > weft) {
        note_light_warp(notes);
    }
    Palette colours(shades, yarns.weft.front());
    colours.back() = yarns.warp.front();
    return {{.weaves = shade_weaves(points, shades), .warp = {{static_cast<State>(shades - 1)}}, .weft = {{0}}},
            colours};
}

/// The weaver's wefts, or those of a palette, or else some that can be bought.
Palette wefts_to_choose_from(const WeaveSettings& settings, Diagnostics& notes) {
    const auto shuttles = settings.photograph.shuttles;
    if (!settings.weft) {
        return settings.palette ? different(choose_palette(*settings.palette, static_cast<int>(shuttles.value_or(4))))
                                : stock_wefts();
    }
    Palette owned = different(*settings.weft);
    if (owned.size() < 2) {
        throw Refusal("one-weft",
                      fmt::format("A photograph in {} is mixed from two wefts or more, and `weft` has one.",
                                  settings.structure_name()),
                      {{"Let Ayaori choose them", {{"weft", nullptr}}}}, "List all that you own.");
    }
    note_if_idle(shuttles > std::ssize(owned), "`shuttles`", "above the number of wefts", notes);
    return owned;
}

Palette wefts_for(const Print& print, const WeaveSettings& settings, Diagnostics& notes) {
    constexpr std::int64_t usual_shuttles = 4;
    Palette owned = wefts_to_choose_from(settings, notes);
    const auto count =
        settings.photograph.shuttles.value_or(std::ssize(owned) > most_wefts ? usual_shuttles : most_wefts);
    if (count >= std::ssize(owned)) {
        return owned;
    }
    notes.push_back(
        as_note("wefts-chosen",
                fmt::format("Of {}, the {} that mix the picture best are used.{}",
                            settings.weft ? counted(std::ssize(owned), "weft") : "a set of common colours", count,
                            settings.weft ? " `shuttles` says how many." : " List your own with `weft`.")));
    return best_yarns(owned, count, print.sample, print.curve);
}

/// A cell shows one weft between two binding ends.
Dressed in_wefts(const Palette& wefts, const WeaveSettings& settings) {
    Dressed dressed{structure_in(wefts, settings), wefts};
    dressed.structure.unit.width = 2;
    dressed.structure.warp = {{static_cast<State>(wefts.size())}};
    dressed.colours.push_back(dark_yarn);
    return dressed;
}

/// The structure orders the two yarns by itself.
Dressed in_two_yarns(const TwoYarns& yarns, const WeaveSettings& settings) {
    Palette colours{yarns.weft.front(), yarns.warp.front()};
    const Structure structure = structure_in(colours, settings);
    if (structure.warp.size() > 1) {
        // Both yarns are in the warp, where the weaver may have listed them.
        Palette all = yarns.warp;
        all.insert(all.end(), yarns.weft.begin(), yarns.weft.end());
        all = different(all);
        colours = {all.front(), all[std::min<std::size_t>(1, all.size() - 1)]};
    } else if (structure.warp.front().colour == 0) {
        std::swap(colours[0], colours[1]);
    }
    return {structure, colours};
}

/// Says when the piece is not as long as the picture.
void note_length(std::int64_t picks, const WeaveSettings& settings, Diagnostics& notes) {
    const auto wanted = settings.picks_wanted().value_or(picks);
    if (50 * std::abs(wanted - picks) <= picks) {
        return;
    }
    notes.push_back(
        as_note("picture-length", fmt::format("The picture is {} long, and is {} to {}.", counted(picks, "pick"),
                                              wanted < picks ? "cut" : "repeated", with_commas(wanted))));
    notes.back().proposals = {{"Crop it to the piece's shape", {{"crop", "fill"}, {"fit"}, {"enlarge", nullptr}}}};
    notes.back().proposals.front().changes.resize(settings.enlarge ? 3 : 2);
}

} // namespace

std::string structure_for_photograph(const WeaveSettings& settings) {
    // A colour that comes twice makes it an order of stripes.
    const bool owned = settings.weft && settings.weft->size() > 1 && settings.weft->size() <= limits::colours.most &&
                       different(*settings.weft).size() == settings.weft->size();
    return !settings.structure && !settings.treadling && (owned || settings.photograph.shuttles)
               ? "samite"
               : settings.structure_name();
}

Source photograph_source(const Raster& photograph, WeaveSettings& settings, const Work& work, Facts& facts,
                         Diagnostics& notes) {
    constexpr std::int64_t usual_mixes = 17;
    const PhotographRequest& request = settings.photograph;
    settings.structure = structure_for_photograph(settings);
    const StructureKind kind = structure_named(*settings.structure).kind;
    const TwoYarns yarns = two_yarns(settings, dark_yarn, light_yarn);
    note_if_idle(request.shuttles && kind != StructureKind::many_wefts, "`shuttles`", "but in taquete and samite",
                 notes);
    const auto body = *settings.ends_wanted() - 2 * settings.selvedge;
    // The wefts are chosen before the piece's shape is known, since their number sets it.
    Dressed dressed = kind == StructureKind::shaded ? in_shades_of(yarns, settings, notes)
                      : kind == StructureKind::many_wefts
                          ? in_wefts(wefts_for(print_of(photograph, settings, {}), settings, notes), settings)
                          : in_two_yarns(yarns, settings);
    const Size unit = dressed.structure.unit;
    settings.picks_an_end = dressed.structure.picks_an_end();
    const double ratio = settings.weft_sett ? *settings.weft_sett / *settings.sett : settings.picks_an_end;
    const auto picks = settings.picks_wanted();
    const bool fills = request.crop && request.crop->kind == Crop::Kind::piece;
    note_if_idle(fills && !picks, "`crop fill`", "without a length, from `picks` or `size`", notes);
    const Print print = print_of(
        photograph, settings,
        picks ? std::optional(Point{static_cast<double>(body), static_cast<double>(*picks) / ratio}) : std::nullopt);

    const bool fits = settings.fit || (request.fits_unasked && !settings.enlarge);
    const auto ends = fits ? body : print.cutout.size.width * settings.enlarge.value_or(1);
    const double length = ratio * static_cast<double>(ends) * static_cast<double>(print.cutout.size.height) /
                          static_cast<double>(print.cutout.size.width);
    const Size cells{ceil_div(ends, unit.width),
                     fits && fills && picks
                         ? ceil_div(*picks, unit.height)
                         : std::max(1LL, std::llround(std::min(length, 1e15) / static_cast<double>(unit.height)))};
    limits::picture_side.enforce(std::max(ends, cells.height * unit.height), "Crop the picture, or enlarge it less.");
    limits::crossings.enforce(ends, cells.height * unit.height, "Crop the picture, or enlarge it less.");
    if (fits && !settings.fit && print.cutout.size.width != body) {
        notes.push_back(
            as_note("fitted", fmt::format("The picture's {} are fitted to {}. With `enlarge 1`, a pixel is an end.",
                                          counted(print.cutout.size.width, "pixel"), counted(body, "end"))));
    }
    note_length(cells.height * unit.height, settings, notes);

    const auto count = std::ssize(dressed.structure.weaves);
    const auto shades = kind == StructureKind::shaded ? count : request.shades.value_or(usual_mixes);
    const Palette shown(dressed.colours.begin(), dressed.colours.begin() + std::ptrdiff_t(count));
    Grid grid =
        kind == StructureKind::shaded
            ? shaded(print.cutout, cells, print.curve,
                     {dressed.structure.weaves, mean_tone(yarns.warp), mean_tone(yarns.weft), request.diffuse}, work)
            : mixed(print.cutout, cells, print.curve, {shown, shades, request.diffuse}, work);
    if (kind == StructureKind::many_wefts && settings.warp && mean_tone(*settings.warp) > 127) {
        notes.push_back(as_note("pale-colours", "The warp binds the wefts on the face, so a light one makes the "
                                                "picture pale. A dark warp gives deeper colours."));
    }
    if (kind != StructureKind::shaded) {
        note_alike_yarns(tone_of(std::ranges::min(shown, {}, tone_of)), tone_of(std::ranges::max(shown, {}, tone_of)),
                         notes);
        settings.weft.reset();
        settings.warp = kind == StructureKind::many_wefts ? settings.warp : std::nullopt;
    }
    const bool unstepped = request.diffuse && kind != StructureKind::shaded;
    note_if_idle(unstepped && request.shades, "`shades`", "beside `diffuse` in this structure", notes);
    facts.add("Photograph", fmt::format("{}; {}{}", print.words, unstepped ? "yarns" : counted(shades, "shade"),
                                        request.diffuse ? " diffused" : ""));
    return {std::make_shared<Pattern>(Pattern{Repeat(std::move(grid)), cells, std::move(dressed.colours)}), true,
            std::move(dressed.structure)};
}

void follow_warp(const Pattern& picture, WeaveSettings& settings, Diagnostics& notes) {
    if ((!settings.warp && !settings.weft) || !settings.is_jacquard() || !settings.own.empty() ||
        structure_named(settings.structure_name()).kind != StructureKind::shaded) {
        return;
    }
    const TwoYarns yarns = two_yarns(settings, on_white(picture.palette.back()), on_white(picture.palette.front()));
    settings.light_warp = mean_tone(yarns.warp) > mean_tone(yarns.weft);
    if (settings.light_warp) {
        note_light_warp(notes);
    }
}

std::optional<WeaveRequest> for_photograph(WeaveRequest request, PictureKind picture) {
    const WeaveSettings settings{request};
    settings.check();
    if (!settings.is_jacquard() || !request.own.empty()) {
        return std::nullopt;
    }
    const bool wider = picture.size.width > *settings.ends_wanted() - 2 * request.selvedge;
    request.photograph.fits_unasked = !request.enlarge && (picture.lossy || wider || request.photograph.crop);
    const bool is_photograph = request.photograph.fits_unasked || request.fit || request.photograph.says_anything() ||
                               structure_named(structure_for_photograph(settings)).kind != StructureKind::shaded;
    return is_photograph ? std::optional(std::move(request)) : std::nullopt;
}

} // namespace ayaori
