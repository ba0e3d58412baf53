#pragma once

#include "print/plan/artwork.hpp"

#include <ayaori/exporters/print_plan.hpp>

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// All that the files of a plan are made from. Its artworks refer to its settings, so it stays where it is made.
struct PrintDetail {
    struct Variant {
        std::string name;
        Artwork artwork;
    };

    PrintSettings settings;
    std::optional<Press> own_press;
    /// One at least. Screens and the hanging plan are the same in all, and are made from the first.
    std::vector<Variant> colourways;
    Scale scale;
    Panels panels;
    /// False where a seam shows.
    EdgeJoins joins;
    std::map<State, std::string> spots;
    std::vector<State> inks;
    /// What the sheets say.
    std::vector<std::string> remarks;

    /// Null for sRGB.
    [[nodiscard]] const Press* press() const { return own_press ? &*own_press : nullptr; }
};

} // namespace ayaori
