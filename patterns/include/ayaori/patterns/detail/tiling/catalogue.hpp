#pragma once

#include <ayaori/patterns/detail/sheet.hpp>
#include <ayaori/patterns/detail/tiling/substitution.hpp>

/// Generators to choose from.
namespace ayaori {

struct TilePreset {
    std::string_view name;
    GlideType type;
    std::string_view shape;

    [[nodiscard]] Substitution substitution() const;
};

/// The first is the default, and the first of each type is that type's. Their tiles are one piece at every depth.
[[nodiscard]] const std::vector<TilePreset>& tile_presets();

/// Every valid generator that is joined by edges and holds the origin, the most compact first. Users pick from this
/// list by number, so its order must not change. Throws Error past the limit.
[[nodiscard]] std::vector<Substitution> connected_generators(const Squares& squares);

/// A numbered card for each, with its tile at `depth`. Tiles that are in pieces are pale and say so. It has no title.
[[nodiscard]] Sheet sheet_of_generators(const std::vector<Substitution>& generators, std::int64_t depth,
                                        const Palette& palette);

} // namespace ayaori
