#pragma once

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/repeat.hpp>
#include <ayaori/patterns/tiling.hpp>

#include <optional>
#include <string_view>

/// Fractal tilings with glide symmetry, after Fukuda, Shimizu, Uematsu and Katsuya, "A Method of Generating Fractal
/// Texture Patterns with Glide Symmetry". The plane is a grid of plus and minus squares, mirror images of each other.
namespace ayaori {

inline constexpr std::array glide_types{GlideType::p, GlideType::pl, GlideType::d};

[[nodiscard]] std::string_view name_of(GlideType type);

/// The signed squares of one type, each about to be divided into `side` x `side` cells.
struct Squares {
    GlideType type;
    std::int64_t side;

    [[nodiscard]] bool is_minus(Offset square) const {
        return ((square.x + (type == GlideType::d ? square.y : 0)) & 1) != 0;
    }
    /// A generator's cell as it lies under a minus square. Doing it twice gives the cell back.
    [[nodiscard]] Offset mirrored(Offset cell) const {
        return type == GlideType::d ? Offset{cell.y, cell.x} : Offset{cell.x, (type == GlideType::p ? 1 : 0) - cell.y};
    }
    [[nodiscard]] Offset child(Offset square, Offset cell) const {
        return side * square + (is_minus(square) ? mirrored(cell) : cell);
    }
    /// From 0 to side * side - 1. Cells of one class are images of each other under the squares' glides and steps.
    [[nodiscard]] std::int64_t class_of(Offset cell) const;
    /// The steps that keep the signs, in cells.
    [[nodiscard]] Lattice lattice() const { return {2 * side, type == GlideType::d ? side : 0, side}; }
    /// The first cell whose class an earlier one has, after that earlier one.
    [[nodiscard]] std::optional<std::pair<Offset, Offset>> clash_in(std::span<const Offset> cells) const;
};

/// The n of a generator of n * n cells. Throws Error if there is no such n, or if it is even or under 3.
[[nodiscard]] std::int64_t side_for(std::int64_t cells);

/// A valid generator: the cells that replace the plus square (0, 0). Its images cover every cell once.
class Substitution {
public:
    /// Throws Error, and shows two cells that clash if that is the fault.
    Substitution(GlideType type, std::vector<Offset> cells);

    [[nodiscard]] const Squares& squares() const { return squares_; }
    [[nodiscard]] GlideType type() const { return squares_.type; }
    [[nodiscard]] std::int64_t side() const { return squares_.side; }
    /// In reading order.
    [[nodiscard]] const std::vector<Offset>& cells() const { return cells_; }

    /// Which of cells() `cell` is an image of.
    [[nodiscard]] int part_of(Offset cell) const { return part_by_class_[squares_.class_of(cell)]; }
    /// The square that `cell` comes from.
    [[nodiscard]] Offset parent_of(Offset cell) const;

    /// Every square replaced, `steps` times over; a cell keeps its square's state. The lattice has to keep the signs.
    [[nodiscard]] Repeat applied(Repeat plane, std::int64_t steps) const;
    /// The same for the squares of a patch that are not ground.
    [[nodiscard]] Mask applied(Mask patch, std::int64_t steps) const;

private:
    Squares squares_;
    std::vector<Offset> cells_;
    std::vector<int> part_by_class_;
};

/// A generator, taken `depth` times. Tile (I, J) is all that comes from that square.
struct Tiling {
    Substitution substitution;
    std::int64_t depth;

    /// The squares at the scale of the finished cells: their side is m.
    [[nodiscard]] Squares squares() const;
    /// Where `cell` of tile (0, 0) lies in `tile`.
    [[nodiscard]] Offset moved(Offset cell, Offset tile) const;
    /// Tile (0, 0), as 1.
    [[nodiscard]] Mask tile() const { return substitution.applied({{}, Grid({1, 1}, 1)}, depth); }
    /// The size of that mask, found without making it.
    [[nodiscard]] Size tile_size() const;
};

/// The greatest depth at which `tiles` tiles of a generator with this `side` fit in a grid.
[[nodiscard]] std::int64_t deepest_for(std::int64_t side, std::int64_t tiles);

} // namespace ayaori
