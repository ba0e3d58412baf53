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
    /// Stitches that were changed to break long floats, and whether fewer are proved not to do.
    std::int64_t mended = 0;
    bool mended_fewest = true;

    [[nodiscard]] int yarn_count() const { return static_cast<int>(yarns.size()); }
    [[nodiscard]] bool is_stranded() const { return structure == KnitStructure::fairisle; }
};

} // namespace ayaori
