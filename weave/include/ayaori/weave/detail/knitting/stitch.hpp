#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/weave/knit_machines.hpp>

namespace ayaori {

/// What a needle does in one row, as the knit face shows it.
enum class Loop : std::uint8_t { knit, purl, slip, tuck };

struct Stitch {
    Loop loop = Loop::knit;
    /// The one that passes the needle.
    State yarn = 0;

    /// So that a Grid can hold a fabric.
    [[nodiscard]] State code() const { return static_cast<State>(4 * yarn + static_cast<int>(loop)); }
    [[nodiscard]] static Stitch of(State code) { return {static_cast<Loop>(code % 4), static_cast<State>(code / 4)}; }
    [[nodiscard]] bool is_held() const { return loop == Loop::slip || loop == Loop::tuck; }
};

/// How the cells of a piece become stitches.
struct Stitching {
    KnitStructure structure = KnitStructure::fairisle;
    /// Of a mosaic's bottom row.
    State first_yarn = 0;

    [[nodiscard]] std::int64_t rows_a_cell() const { return structure == KnitStructure::mosaic ? 2 : 1; }
    [[nodiscard]] bool holds_stitches() const {
        return structure == KnitStructure::mosaic || structure == KnitStructure::tuck ||
               structure == KnitStructure::slip;
    }
    /// Each row has one yarn.
    [[nodiscard]] bool is_by_rows() const { return holds_stitches() || structure == KnitStructure::knit_purl; }
    [[nodiscard]] bool is_jacquard() const { return structure != KnitStructure::fairisle && !is_by_rows(); }

    /// `row` counts the rows of cells, from 0 at the bottom.
    [[nodiscard]] Stitch operator()(State cell, std::int64_t row) const {
        if (structure == KnitStructure::mosaic) {
            const auto yarn = static_cast<State>((first_yarn + row) & 1);
            return {cell == yarn ? Loop::knit : Loop::slip, yarn};
        }
        if (structure == KnitStructure::knit_purl) {
            return {cell != 0 ? Loop::purl : Loop::knit};
        }
        return !holds_stitches() ? Stitch{Loop::knit, cell}
                                 : Stitch{cell != 0                          ? Loop::knit
                                          : structure == KnitStructure::tuck ? Loop::tuck
                                                                             : Loop::slip};
    }

    /// The yarn that casts on and binds off: the lowest that `face` has. A mosaic's first row slips stitches of it.
    [[nodiscard]] State edge_yarn(const Grid& face) const;
    /// The code of each stitch of `face`, with a row for each that is knitted.
    [[nodiscard]] Grid fabric_of(const Grid& face) const;
};

} // namespace ayaori
