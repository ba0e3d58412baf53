#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ayaori {

/// A wallpaper in the block or the engraved look. Its name stands for its recipe wherever a PATTERN does, and so does
/// `name:colourway`.
struct NamedDesign {
    std::string_view name;
    std::string_view description;
    /// `sketch`, `tree` or `pavement`.
    std::string_view generator;
    /// Its other keys, as JSON.
    std::string_view keys;
    /// Those that it was chosen in. The first is its own.
    std::vector<std::string_view> colourways;

    /// In its own colourway if none is given.
    [[nodiscard]] std::string recipe(std::string_view colourway = "") const;
};

[[nodiscard]] std::span<const NamedDesign> named_designs();

/// The recipe that a name like `river-willow` or `river-willow:woad` stands for, in any letter case. Empty if it is no
/// design's. Throws UsageError for a colourway that is not known.
[[nodiscard]] std::string recipe_named(std::string_view name);

} // namespace ayaori
