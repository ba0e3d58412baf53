#include <ayaori/core/detail/grid/colourways.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/scene/ink_options.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr std::int64_t most_inks = 6;

Palette colours_of(std::string_view colourway) {
    const NamedColourway* named = colourway_named(colourway);
    Palette palette;
    try {
        std::ranges::transform(words(named != nullptr ? named->colours : colourway, " ,"), std::back_inserter(palette),
                               parse_colour);
    } catch (const UsageError&) {
        palette.clear();
    }
    if (palette.size() < 2 || std::ssize(palette) > 1 + most_inks) {
        throw UsageError(fmt::format("{} is not a colourway. Choose {}; or list a ground and 1 to {} inks in hex.",
                                     in_quotes(colourway), listed(names_in(named_colourways()), "or"), most_inks));
    }
    return palette;
}

} // namespace

void InkOptions::declare(Options& options) {
    using enum SceneLook;
    options.choice<SceneLook>(
        "look", "LOOK", look, {{"shaded", shaded}, {"block", block}, {"engraved", engraved}},
        "lit and in full colour (default), flat in a few inks, or in one ink's line and hatching");
    options.integer("inks", "N", inks, {1, most_inks}, "the inks on the ground, which implies the block look");
    const auto copy = [](std::string_view text) { return std::string(text); };
    options
        .value(
            "colourway", "COLOURS", colourway,
            [](std::string_view text) { return static_cast<void>(colours_of(text)), std::string(text); }, copy,
            fmt::format("for the block and engraved looks: {}; or hex colours, the ground first",
                        listed(names_in(named_colourways()), "or")))
        .choices = names_in(named_colourways());
}

void InkOptions::check_shaded() const {
    refuse_if(inks || colourway, "`inks` and `colourway` are for flat inks. Give `look block`, or leave them out.");
}

void InkOptions::fill_in(std::string_view usual_colourway, std::int64_t usual_inks) {
    look = look.value_or(SceneLook::block);
    const bool engraved = look == SceneLook::engraved;
    refuse_if(engraved && inks.value_or(1) != 1, "An engraving has one ink. Leave out `inks`, or give `look block`.");
    colourway = colourway.value_or(std::string(engraved ? "delft" : usual_colourway));
    const auto listed_inks = std::ssize(colours_of(*colourway)) - 1;
    inks = inks.value_or(engraved ? 1 : colourway_named(*colourway) != nullptr ? usual_inks : listed_inks);
    refuse_if(*inks > listed_inks, fmt::format("`colourway` lists a ground and {}, and `inks` is {}. List more "
                                               "colours, or leave out `inks`.",
                                               counted(listed_inks, "ink"), *inks));
}

InkScheme InkOptions::scheme() const {
    Palette palette = colours_of(*colourway);
    palette.resize(1 + *inks);
    return {look == SceneLook::engraved, palette};
}

void note_idle_in_ink(Generator& generator, const std::vector<std::string>& names, const InkScheme& scheme,
                      Diagnostics& notes) {
    Options options;
    generator.declare(options);
    for (const std::string& name : names) {
        note_if_idle(options.find(name)->get().has_value(), "`" + name + "`",
                     scheme.engraved ? "in the engraved look" : "in the block look", notes);
    }
}

} // namespace ayaori
