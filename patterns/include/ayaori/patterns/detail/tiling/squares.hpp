#pragma once

#include <ayaori/core/lattice.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/patterns/tiling.hpp>

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

/// The plane as squares, each turned or flipped, and how they divide into cells. Fukuda, Shimizu, Uematsu and Katsuya
/// treat the two glide layouts, in "A Method of Generating Fractal Texture Patterns with Glide Symmetry".
namespace ayaori {

/// A turn for each square, such that one symmetry of the whole carries any square to any other.
class SquareLayout {
public:
    /// `table` has a letter of `erhlxyda` for each turn, and its rows between slashes.
    SquareLayout(std::string_view label, std::string_view table);

    /// Squares with one turn are of one kind. Square (0, 0) is not turned, and is of kind 0.
    [[nodiscard]] int kinds() const { return static_cast<int>(firsts_.size()); }
    [[nodiscard]] int kind_at(Offset square) const { return kinds_[(square.y & 3) * 4 + (square.x & 3)]; }
    [[nodiscard]] Turn turn_at(Offset square) const { return turns_[kind_at(square)]; }
    /// A square of each kind.
    [[nodiscard]] const std::vector<Offset>& firsts() const { return firsts_; }
    /// The steps that keep the kinds.
    [[nodiscard]] const Lattice& lattice() const { return lattice_; }
    [[nodiscard]] bool flips() const;

    /// Where `square` goes under the symmetry that takes (0, 0) to `to`.
    [[nodiscard]] Offset moved(Offset square, Offset to) const { return to + turn_at(to)(square); }
    /// Two classes that a symmetry swaps: mirrored or not, or else turned or not, or else as on a chessboard.
    [[nodiscard]] bool is_minus(Offset square) const;

    std::string_view name;

private:
    std::array<int, 16> kinds_{};
    std::vector<Turn> turns_;
    std::vector<Offset> firsts_;
    Lattice lattice_{1, 0, 1};
};

[[nodiscard]] std::span<const SquareLayout> square_layouts();
/// Throws UsageError.
[[nodiscard]] const SquareLayout& square_layout(std::string_view name);

/// `point` times the complex number `factor`.
template <class Place>
[[nodiscard]] constexpr Place enlarged(Place point, Place factor) {
    return {factor.x * point.x - factor.y * point.y, factor.y * point.x + factor.x * point.y};
}

/// The squares of a layout, each about to be divided into cells: the plane is enlarged by the factor a + bi, and moved
/// by the pivot. A pivot may lie on a half, so it is kept doubled.
class Squares {
public:
    Squares(const SquareLayout& layout, Offset factor, Offset twice_pivot);
    /// One of the paper's types, with `side` x `side` cells to a square.
    Squares(GlideType type, std::int64_t side);

    [[nodiscard]] const SquareLayout& layout() const { return *layout_; }
    [[nodiscard]] Offset factor() const { return factor_; }
    [[nodiscard]] Offset twice_pivot() const { return twice_pivot_; }
    /// The paper's type, if it is one of those.
    [[nodiscard]] std::optional<GlideType> type() const;
    /// The cells in a square, and to the nearest whole those along its side.
    [[nodiscard]] std::int64_t area() const { return dot(factor_, factor_); }
    [[nodiscard]] std::int64_t side() const;
    /// The steps that keep the squares' kinds, in cells.
    [[nodiscard]] const Lattice& lattice() const { return lattice_; }
    /// Any `steps` between squares, in cells.
    [[nodiscard]] Lattice in_cells(const Lattice& steps) const;
    /// The reverse, for a step that leads from square to square.
    [[nodiscard]] Offset in_squares(Offset step) const;

    /// Whether the cells are laid out as the squares are. The rest of this class takes that for granted.
    [[nodiscard]] bool is_valid() const;
    /// Where `cell` of square (0, 0) lies in `square`.
    [[nodiscard]] Offset child(Offset square, Offset cell) const {
        const Offset twice = twice_pivot_ + layout_->turn_at(square)(2 * cell - twice_pivot_);
        return enlarged(square, factor_) + Offset{twice.x / 2, twice.y / 2};
    }
    /// Cells of one class are images of each other under the squares' symmetries. It is below the lattice's area.
    [[nodiscard]] std::int64_t class_of(Offset cell) const;
    /// The first cell whose class an earlier one has, after that earlier one.
    [[nodiscard]] std::optional<std::pair<Offset, Offset>> clash_in(std::span<const Offset> cells) const;
    /// All of `steps` divisions as one.
    [[nodiscard]] Squares repeated(std::int64_t steps) const;

private:
    const SquareLayout* layout_;
    Offset factor_;
    Offset twice_pivot_;
    Lattice lattice_;
};

/// The valid ones among small pivots, the nearest to (0, 0) first. Empty if the layout does not allow the factor.
[[nodiscard]] std::vector<Squares> with_each_pivot(const SquareLayout& layout, Offset factor);
/// The factors a + bi of this area with a over 0 and b not under it, the one that turns least first.
[[nodiscard]] std::vector<Offset> factors_of(std::int64_t area);

/// `2+i`, `2+1i`, `1-2i` or `3`. Throws UsageError.
[[nodiscard]] Offset parse_factor(std::string_view text);
[[nodiscard]] std::string spell_factor(Offset factor);
/// `0.5,0` or `1/2,0`, doubled. Throws UsageError.
[[nodiscard]] Offset parse_pivot(std::string_view text);
[[nodiscard]] std::string spell_pivot(Offset twice_pivot);
/// `type PL`, or `p4 with the factor 2+i and the pivot 0,1`.
[[nodiscard]] std::string describe(const Squares& squares, bool by_type = false);

inline constexpr std::array glide_types{GlideType::p, GlideType::pl, GlideType::d};
[[nodiscard]] std::string_view name_of(GlideType type);

} // namespace ayaori
