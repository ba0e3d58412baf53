#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/fixes.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/print/settings.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// At 254 dpi a pixel is 0.1 mm, so metric sizes are whole pixels. The manual gives the other numbers' sources.
constexpr auto presets = std::to_array<PrintPreset>({
    {"spoonflower-wallpaper", 150, "24in", true, "12ft"},
    {"spoonflower-fabric", 150, "", true},
    {"roll-52cm", 254, "52cm"},
    {"roll-53cm", 254, "53cm"},
    {"roll-70cm", 254, "70cm"},
    {"roll-27in", 300, "27in", false, "27ft"},
});

double parse_dpi(std::string_view text) {
    const double dpi = parse_decimal(half_width(text)).value_or(0);
    if (dpi < 1 || dpi > 100'000) {
        throw UsageError(
            fmt::format("{} is not a resolution. Give dots per inch from 1 to 100,000, like 300.", in_quotes(text)));
    }
    return dpi;
}

/// A margin may be nothing at all, with or without a unit.
std::optional<Length> parse_margin(std::string_view text) {
    const bool nothing = parse_decimal(text.substr(0, text.find_first_not_of("0123456789.,"))) == 0.0;
    return nothing ? std::nullopt : std::optional(Length::parse(text));
}

} // namespace

void PrintSettings::declare(Options& options) {
    using enum CellShape;
    const auto length = [&](const char* name, std::optional<Length>& field, const char* help) {
        options.value(name, "LEN", field, Length::parse, spell_length, help);
    };
    const auto margin = [&](const char* name, std::optional<Length>& field, const char* help) {
        options.value(name, "LEN", field, parse_margin, spell_length, help);
    };
    length("cell", cell,
           "a cell's side, like 2mm, 0.1in or 12px (default: 2mm; a picture has its own size, or else 1px)");
    length("repeat", repeat, "the pattern's width, in place of `cell`");
    options.value("dpi", "N", dpi, parse_dpi, no_spelling, "the printer's resolution (default: 300, or the preset's)");
    options.one_of("preset", "NAME", preset, names_in(presets), "a resolution and a roll");
    length("roll", roll, "the printed width of the roll");
    length("roll-length", roll_length, "for counting the rolls of a wall (default: 10.05m, or the preset's)");
    length("screen", screen, "the circumference of a rotary screen");
    options.flag("fit", fit, "take the nearest size at which the repeat divides the roll, the drop or the screen");
    options.value("size", "LENxLEN", size, parse_lengths, no_spelling, "a whole drop, like 53cmx3m, and not one tile");
    options.value("wall", "LENxLEN", wall, parse_lengths, no_spelling,
                  "a wall, like 4mx2.6m, as panels of the roll's width");
    margin("overlap", overlap, "what each panel of a wall shares with the next");
    margin("bleed", bleed, "more of the pattern round the drop or the wall, to trim off");
    options.flag("centre", centre, "put a repeat in the middle of the drop or the wall, not at the top left");
    options.value(
        "layout", "L", layout, [](std::string_view text) { return Layout::parse(text).name(); },
        [](const std::string& name) { return name; },
        "straight, half-drop, brick, mirror, mirror-across, mirror-down, or a fraction like 1/3-drop or 2/5-brick");
    options.choice<CellShape>("shape", "SHAPE", shape,
                              {{"square", square},
                               {"circle", circle},
                               {"triangle", triangle},
                               {"diamond", diamond},
                               {"star", star},
                               {"cross-stitch", cross_stitch},
                               {"rounded", rounded}},
                              "what the figure's cells are drawn as");
    options.flag(
        "fine", fine,
        "work a tiling at the depth that the resolution calls for, with smooth edges (default, but not for pg)");
    options.flag("stepped", stepped, "print a tiling's own cells");
    declare_file(options, "motif", "PICTURE", motif, "a picture to stand in for each copy of the figure");
    length("motif-width", motif_width, "that picture's width (default: as large as fits the figure)");

    options.choice<ColourMode>("colour-mode", "MODE", mode,
                               {{"rgb", ColourMode::rgb}, {"indexed", ColourMode::indexed}, {"cmyk", ColourMode::cmyk}},
                               "how pixels are stored; rgb unless there is a `profile`");
    declare_file(options, "profile", "FILE", profile, "the printer's ICC profile, for CMYK");
    options.choice<Intent>("intent", "INTENT", intent,
                           {{"relative", Intent::relative},
                            {"perceptual", Intent::perceptual},
                            {"saturation", Intent::saturation},
                            {"absolute", Intent::absolute}},
                           "how colours are brought into the profile's range (default: relative)");
    options.integer("ink-limit", "P", ink_limit, {100, 400}, "the most ink on one spot, in percent, like 280");
    options.flag("rich-black", rich_black, "mix a flat black from all four inks (default: black ink alone)");
    declare_palette(options, palette);
    options.list("colourway", "[NAME=]COLOURS", colourways,
                 "a palette, like moss or dusk=f3ead7,4b2547, that gets files of its own; may be repeated");
    options.list("spot", "STATE=INK", spots,
                 "in a PDF, print that colour as a named ink, like '1=Deep blue'; may be repeated");
    options.flag("overprint", overprint, "spot inks print on top of the ground, which is not left out under them");
    options.flag("bare-ground", bare_ground, "leave the ground unprinted");
    margin("trap", trap, "in separations, how far a lighter ink spreads under a darker");
    options.choice<Compression>(
        "compression", "C", compression,
        {{"none", Compression::none}, {"deflate", Compression::deflate}, {"lzw", Compression::lzw}}, "for TIFF");
    options.integer("quality", "N", quality, {1, 100}, "for JPEG (default: 95)");
    options.flag("marks", marks, "crop marks in a PDF; registration marks and a label on separations");
    options.flag("pdf-x", pdf_x, "write the PDF as PDF/X-4, with the `profile` as its output intent");
    options.flag("strict", strict, "refuse what would otherwise get a warning");
}

void PrintSettings::check() const {
    refuse_if(std::isnan(resolution()) || resolution() < 1 || resolution() > 100'000,
              "A resolution is 1 to 100,000 dots per inch. Give `dpi` one of those.");
    refuse_if(separations && vectors_only, "Separations are made of pixels. Do not ask for vectors only.");
    refuse_if(trap && !separations, "`trap` is for `separations`. Add those, or leave it out.");
    refuse_if(motif && separations, "A `motif` is printed in full colour, and has no `separations`.");
    refuse_if(fine && (stepped || shape != CellShape::square || motif),
              "`fine` leaves no cells for `stepped`, `shape` or `motif`. Leave out one or the other.");
    refuse_if(cell && repeat, "`cell` and `repeat` both set the size. Give one.");
    refuse_if(size && wall, "`size` is one drop, and `wall` is several. Give one.");
    refuse_if(wall && !stated_roll(),
              "`wall` needs the width of a panel. Add `roll`, like `roll 53cm`, or a `preset`.");
    refuse_if(overlap && !wall, "`overlap` is for the panels of a `wall`. Add one, or leave it out.");
    refuse_if(bleed && !size && !wall, "A tile with `bleed` would not repeat. Add `size` or `wall`, or leave it out.");
    refuse_if(centre && !size && !wall, "`centre` needs `size` or `wall` to be in the middle of.");
    refuse_if(fit && !size && !stated_roll() && !screen,
              "`fit` needs something to fit. Add `roll`, `screen`, `size` or a `preset`.");
    refuse_if(colour_mode() == ColourMode::cmyk && !profile,
              "CMYK differs from one printer to the next. Ask yours for an ICC profile, and name it with `profile`.");
    refuse_if(profile && colour_mode() != ColourMode::cmyk, "`profile` is for `colour-mode` cmyk. RGB is always sRGB.");
    refuse_if(intent && !profile, "`intent` needs a `profile`.");
    refuse_if((ink_limit || rich_black) && !profile,
              "`ink-limit` and `rich-black` are for CMYK. Name the printer's `profile`.");
    refuse_if(
        pdf_x && !profile,
        "A PDF/X names the press that it is for. Ask the printer for an ICC profile, and name it with `profile`.");
    refuse_if(overprint && spots.empty(), "`overprint` is for named inks. Add a `spot`, like `spot 1=Gold`.");
    refuse_if(roll_length && !wall, "`roll-length` counts the rolls for a `wall`. Add one, or leave it out.");
    refuse_if(palette && !colourways.empty(),
              "`palette` and `colourway` both set the colours. Give each as a `colourway`.");
    refuse_if(motif_width && !motif, "`motif-width` needs a `motif`.");
    refuse_if(motif && (Layout::parse(layout).kind != Layout::Kind::straight || shape != CellShape::square),
              "A `motif` stands on the pattern's own lattice, in place of its cells. Leave out `layout` and `shape`.");
    refuse_if(motif && (mode == ColourMode::indexed || !spots.empty()),
              "A `motif` is printed in full colour. Leave out `colour-mode` indexed and `spot`.");
}

std::optional<Length> PrintSettings::stated_roll() const {
    return roll || !preset || preset_row()->roll.empty() ? roll : Length::parse(preset_row()->roll);
}

std::optional<Length> PrintSettings::match_width() const {
    return wall ? std::nullopt : size ? size->first : stated_roll();
}

std::vector<Colourway> PrintSettings::named_colourways() const {
    std::vector<Colourway> all;
    for (const std::string& text : colourways) {
        const auto equals = text.find('=');
        const auto colours = text.substr(equals + 1);
        const auto known = palette_names();
        auto name = equals != std::string::npos ? std::string(trimmed(text.substr(0, equals)))
                    : std::ranges::count(known, colours) > 0 || colourway_named(colours) != nullptr
                        ? colours
                        : std::to_string(all.size() + 1);
        const bool plain = std::ranges::none_of(name, [](unsigned char c) { return c < ' ' || c == '/' || c == '\\'; });
        refuse_if(
            name.empty() || !plain || name.size() > 100,
            fmt::format("`colourway`: {} cannot end a file's name. Give a short name with no slash.", in_quotes(name)));
        refuse_if(std::ranges::count(all, name, &Colourway::name) > 0,
                  fmt::format("`colourway`: the name {} is used twice. Give each its own, like NAME=COLOURS.",
                              in_quotes(name)));
        static_cast<void>(choose_palette(colours, 1));
        all.push_back({std::move(name), colours});
    }
    return all.empty() ? std::vector{Colourway{"", palette}} : all;
}

std::map<State, std::string> PrintSettings::spot_inks() const {
    std::map<State, std::string> all;
    for (const std::string& text : spots) {
        const auto equals = std::min(text.find('='), text.size());
        const auto state = parse_integer(text.substr(0, equals)).value_or(-1);
        const auto name = std::string(trimmed(std::string_view(text).substr(std::min(equals + 1, text.size()))));
        refuse_if(state < 0 || state >= limits::colours.most || name.empty(),
                  fmt::format("`spot`: {} is not a colour's number and an ink. Write it like '1=Deep blue'; the ground "
                              "is 0.",
                              in_quotes(text)));
        const bool taken = std::ranges::any_of(all, [&](const auto& other) { return other.second == name; });
        refuse_if(all.contains(static_cast<State>(state)),
                  fmt::format("`spot`: colour {} is named twice. Give it one ink.", state));
        refuse_if(taken, fmt::format("`spot`: the name {} is used twice. Give each ink its own.", in_quotes(name)));
        refuse_if(name == "All" || name == "None" || name.size() > 127,
                  fmt::format("`spot`: {} cannot name an ink. A name has 127 bytes at most, and PDF "
                              "keeps All and None for itself.",
                              in_quotes(name)));
        all.emplace(state, name);
    }
    return all;
}

std::set<State> PrintSettings::overprinted() const {
    std::set<State> all;
    for (const auto& [state, name] : overprint ? spot_inks() : std::map<State, std::string>{}) {
        all.insert(state);
    }
    return all;
}

bool PrintSettings::needs_cells() const {
    return separations || mode == ColourMode::indexed || shape != CellShape::square || motif || palette ||
           !colourways.empty() || !spots.empty() || bare_ground;
}

const PrintPreset* PrintSettings::preset_row() const {
    return preset ? &presets[parse_choice(*preset, names_in(presets))] : nullptr;
}

std::span<const PrintPreset> print_presets() {
    return presets;
}

PrintRequest with_fix(const PrintRequest& request, const Fix& fix) {
    return changed(PrintSettings{request}, fix.changes);
}

void PrintSettings::check_format(const std::string& format) const {
    refuse_if(profile && is_among(format, {"png", "svg", "bmp"}),
              "A PNG, an SVG or a BMP cannot hold CMYK. Write a .tif or a .pdf.");
    refuse_if(mode == ColourMode::indexed && is_among(format, jpeg_formats()),
              "A JPEG cannot hold indexed colour. Write a .png or a .tif, or leave out `colour-mode`.");
    refuse_if(vectors_only && is_among(format, pixel_formats() + jpeg_formats()),
              "The plan is for vectors only. Write a PDF or an SVG, or plan again without that.");
}

} // namespace ayaori
