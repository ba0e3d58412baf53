#pragma once

#include <span>
#include <string_view>

namespace ayaori {

/// Colours for the block and engraved looks, whose name stands for its list wherever a palette does.
struct NamedColourway {
    std::string_view name;
    /// The ground, and then the inks in the order that they are added: the line, the foliage behind, the leaves, the
    /// flowers, the darker leaves, and the flowers' hearts.
    std::string_view colours;
};

[[nodiscard]] std::span<const NamedColourway> named_colourways();
/// In any letter case. Null if there is none.
[[nodiscard]] const NamedColourway* colourway_named(std::string_view name);

} // namespace ayaori
