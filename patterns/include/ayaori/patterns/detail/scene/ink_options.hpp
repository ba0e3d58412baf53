#pragma once

#include <ayaori/patterns/detail/scene/scene.hpp>

namespace ayaori {

enum class SceneLook { shaded, block, engraved };

/// The inks of a picture in the block or the engraved look.
struct InkScheme {
    bool engraved = false;
    /// The ground, and then each ink, in the order of a NamedColourway.
    Palette palette;
};

/// The options that choose between the looks, and the inks of the flat ones.
struct InkOptions {
    std::optional<SceneLook> look;
    std::optional<std::int64_t> inks;
    std::optional<std::string> colourway;

    void declare(Options& options);
    /// `inks` or `colourway` alone asks for the block look.
    [[nodiscard]] bool is_inked() const { return look ? look != SceneLook::shaded : inks || colourway; }
    /// Sets what a flat look leaves open. Throws UsageError for options that do not go together.
    void fill_in(std::string_view usual_colourway, std::int64_t usual_inks);
    /// Once they are filled in.
    [[nodiscard]] InkScheme scheme() const;
    /// Throws UsageError if `inks` or `colourway` is given for the shaded look.
    void check_shaded() const;
};

/// Notes those of `names` that `generator` was given, since they do nothing in a flat look.
void note_idle_in_ink(Generator& generator, const std::vector<std::string>& names, const InkScheme& scheme,
                      Diagnostics& notes);

} // namespace ayaori
