#pragma once

#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

namespace ayaori {

/// A tiling kept under a name that stands for it wherever a PATTERN does.
struct NamedTiling {
    std::string_view name;
    /// What it was chosen for, like `8 shafts`.
    std::string_view use;
    /// The structure that it takes on that loom or card; empty for a wall.
    std::string_view structure;
    std::string_view notation;
    std::string_view palette;
    std::optional<std::int64_t> shades;
    bool outline = false;

    [[nodiscard]] TilingGenerator generator() const;
    [[nodiscard]] Substitution substitution() const;
};

/// The first is the default, and the first for a wall in each layout is that layout's.
[[nodiscard]] std::span<const NamedTiling> named_tilings();
/// In any letter case. Null if there is none.
[[nodiscard]] const NamedTiling* tiling_named(std::string_view name);

} // namespace ayaori
