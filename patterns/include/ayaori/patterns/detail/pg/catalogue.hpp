#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>
#include <ayaori/patterns/detail/sheet.hpp>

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

/// Every valid generator of nine cells that is joined by edges and holds the origin, the most compact first.
/// Users pick from this list by number, so its order must not change.
[[nodiscard]] std::vector<Substitution> nine_cell_generators(GlideType type);

/// A numbered card for each, with its tile at `depth`. Tiles that are in pieces are pale and say so.
[[nodiscard]] Sheet sheet_of_generators(const std::vector<Substitution>& generators, std::int64_t depth,
                                        const Palette& palette);

} // namespace ayaori
