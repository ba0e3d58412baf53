#pragma once

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/repeat.hpp>
#include <ayaori/patterns/detail/tiling/squares.hpp>

/// Fractal tilings: every square is replaced by the cells of a generator, again and again.
namespace ayaori {

/// A rectangle of cells.
struct Window {
    Offset top_left;
    Size size;
};

/// A valid generator: the cells that replace square (0, 0). Its images cover every cell once.
class Substitution {
public:
    /// Throws Error, and shows two cells that clash if that is the fault.
    Substitution(const Squares& squares, std::vector<Offset> cells);

    [[nodiscard]] const Squares& squares() const { return squares_; }
    [[nodiscard]] const SquareLayout& layout() const { return squares_.layout(); }
    /// In reading order.
    [[nodiscard]] const std::vector<Offset>& cells() const { return cells_; }

    /// Which of cells() `cell` is an image of.
    [[nodiscard]] int part_of(Offset cell) const { return source_of(cell) / layout().kinds(); }
    /// The square that `cell` comes from, so many steps back.
    [[nodiscard]] Offset parent_of(Offset cell, std::int64_t steps = 1) const;

    /// Every square replaced, `steps` times over; a cell keeps its square's state. The lattice has to keep the kinds.
    [[nodiscard]] Repeat applied(Repeat plane, std::int64_t steps) const;
    /// A part of the same, in a time that goes by its own size.
    [[nodiscard]] Grid applied(const Repeat& plane, std::int64_t steps, Window window) const;
    /// The same for the squares of a patch that are not ground.
    [[nodiscard]] Mask applied(Mask patch, std::int64_t steps) const;

private:
    [[nodiscard]] int source_of(Offset cell) const { return sources_[squares_.lattice().position(cell)]; }

    Squares squares_;
    std::vector<Offset> cells_;
    /// For each cell of the lattice's block: its part times the kinds, plus the kind of its square.
    std::vector<int> sources_;
};

/// A generator, taken `depth` times. Tile (I, J) is all that comes from that square.
struct Tiling {
    Substitution substitution;
    std::int64_t depth;

    [[nodiscard]] const SquareLayout& layout() const { return substitution.layout(); }
    /// The squares at the scale of the finished cells, so that their child() moves a cell from tile to tile. This and
    /// the next two are for a depth at which a tile fits in a grid.
    [[nodiscard]] Squares squares() const { return substitution.squares().repeated(depth); }
    /// Tile (0, 0), as 1.
    [[nodiscard]] Mask tile() const { return substitution.applied(Mask{{}, Grid({1, 1}, 1)}, depth); }
    /// The place of that mask, found without making it.
    [[nodiscard]] Window tile_frame() const;
};

/// The greatest depth at which `tiles` tiles have at most `cells` cells, which are those of a grid unless given.
[[nodiscard]] std::int64_t deepest_for(const Squares& squares, std::int64_t tiles,
                                       std::optional<std::int64_t> cells = std::nullopt);
/// The least depth at which a tile has `cells` cells.
[[nodiscard]] std::int64_t depth_for(const Squares& squares, double cells);

} // namespace ayaori
