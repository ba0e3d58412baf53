#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/palette.hpp>
#include <ayaori/weave/knit_machines.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace ayaori {

/// A pattern made to measure for one machine.
struct KnitPiece {
    /// As the machine's file has them. States are the yarns, with none left out between.
    Grid stitches;
    /// Two at least, and opaque.
    Palette yarns;
    /// The stitches and rows that one pattern takes.
    Size repeat;
    /// The stitches and rows of the fabric. A card, or a Brother given a `size`, repeats the file to make them.
    Size fabric;
    /// Its rows join end to start, as in a repeat or a round.
    bool joined = true;
    KnitStructure structure = KnitStructure::fairisle;
    /// Set where the file holds passes, and not rows.
    std::optional<Separation> separation;
    /// The digits that a Brother pattern came with, from the first row knitted; empty if none are kept.
    std::vector<std::uint8_t> memo;
    /// Stitches that were changed to break long floats or to keep the structure's rule, and whether fewer are proved
    /// not to do.
    std::int64_t mended = 0;
    bool mended_fewest = true;
    /// In a mosaic, the yarn of the bottom row.
    State first_yarn = 0;

    /// The states of such a piece are kinds of stitch, and it is knitted in the first of `yarns`.
    [[nodiscard]] bool is_in_one_yarn() const {
        return structure == KnitStructure::tuck || structure == KnitStructure::knit_purl ||
               (structure == KnitStructure::slip && !is_stranded());
    }
    [[nodiscard]] int yarn_count() const { return is_in_one_yarn() ? 1 : static_cast<int>(yarns.size()); }
    [[nodiscard]] bool is_stranded() const {
        return structure == KnitStructure::fairisle || (structure == KnitStructure::slip && yarns.size() > 2);
    }
};

} // namespace ayaori
