#pragma once

#include <ayaori/patterns/detail/tiling/substitution.hpp>

namespace ayaori {

/// A tile's column and row, each modulo 128. The limit on a tile's reach keeps apart any two that come near each other.
using Owner = std::uint16_t;

[[nodiscard]] constexpr Owner owner_of(Offset tile) {
    return static_cast<Owner>((tile.x & 127) | (tile.y & 127) << 8);
}

/// The tile nearest to `near` that `owner` stands for.
[[nodiscard]] constexpr Offset tile_of(Owner owner, Offset near = {}) {
    return near + Offset{((owner - near.x + 64) & 127) - 64, (((owner >> 8) - near.y + 64) & 127) - 64};
}

/// Which tile each cell of the plane belongs to, at two bytes for each cell of the lattice's block.
/// The tiles are laid down, so gaps and overlaps are counted and not assumed away.
class Ownership {
public:
    explicit Ownership(const Tiling& tiling);
    /// Of the cells of `window` alone, at any depth. Only those can be read, and only gaps and overlaps are known.
    Ownership(const Tiling& tiling, Window window);

    [[nodiscard]] Owner operator[](Offset cell) const;
    /// Fills `out` with the owners from `start` to the right.
    void read_row(Offset start, std::span<Owner> out) const;

    [[nodiscard]] std::int64_t gaps() const { return gaps_; }
    [[nodiscard]] std::int64_t overlaps() const { return overlaps_; }

    /// The cells of the block that lie in tiles of kind 0, by their own sign: plus, then minus. They add up to one
    /// tile.
    [[nodiscard]] std::array<std::int64_t, 2> cells_by_sign() const;
    /// How many pieces, joined by edges, a tile is in.
    [[nodiscard]] std::int64_t pieces() const;
    /// Whether the symmetries of `squares` take every cell into the tile that its own tile goes to.
    [[nodiscard]] bool obeys(const Squares& squares) const;

private:
    struct Run {
        std::int64_t end;
        Owner owner;
    };

    void lay(std::int64_t first, std::int64_t length, Owner owner);
    [[nodiscard]] std::vector<Run> runs_in(std::int64_t row) const;
    /// The cell of the block that `cell` is a copy of, and the lattice's steps across and down that lie between.
    [[nodiscard]] std::pair<Offset, Offset> home_of(Offset cell) const;
    [[nodiscard]] Offset tiles_in(Offset wraps) const { return wraps.x * across_ + wraps.y * down_; }
    [[nodiscard]] bool obeys(const Squares& squares, Offset to, Offset corner) const;

    const SquareLayout* layout_;
    Offset top_left_;
    Lattice lattice_;
    /// The lattice's two steps, in tiles.
    Offset across_;
    Offset down_;
    std::vector<Owner> owners_;
    std::int64_t gaps_ = 0;
    std::int64_t overlaps_ = 0;
};

} // namespace ayaori
