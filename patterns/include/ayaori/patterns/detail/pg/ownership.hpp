#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>

namespace ayaori {

/// Which tile each cell of the plane belongs to, at two bytes for each cell of the 2m x m block.
/// The tiles are laid down cell by cell, so gaps and overlaps are counted and not assumed away.
class Ownership {
public:
    explicit Ownership(const Tiling& tiling);

    [[nodiscard]] Offset tile_at(Offset cell) const {
        const Offset step = bring_home(cell);
        return tiles_[owners_[cell.y * 2 * squares_.side + cell.x]] - step;
    }
    [[nodiscard]] Size block() const { return {2 * squares_.side, squares_.side}; }

    [[nodiscard]] std::int64_t gaps() const { return gaps_; }
    [[nodiscard]] std::int64_t overlaps() const { return overlaps_; }

    /// The cells of the block that lie in plus tiles, by their own sign: plus, then minus. They add up to one tile.
    [[nodiscard]] std::array<std::int64_t, 2> cells_by_sign() const;
    /// How many pieces, joined by edges, a tile is in.
    [[nodiscard]] std::int64_t pieces() const;
    /// Whether the glide takes every cell of the block into the tile that its own tile goes to.
    [[nodiscard]] bool obeys_glide(const Tiling& tiling) const;

private:
    using Owner = std::uint16_t;

    void divide(const Substitution& substitution);
    [[nodiscard]] Owner owner_for(Offset tile);
    /// Brings `cell` into the block, and returns the step that took, in tiles.
    Offset bring_home(Offset& cell) const;

    Squares squares_;
    /// Indices into tiles_. 0 is no tile.
    std::vector<Owner> owners_;
    std::vector<Offset> tiles_;
    std::int64_t gaps_ = 0;
    std::int64_t overlaps_ = 0;
};

} // namespace ayaori
