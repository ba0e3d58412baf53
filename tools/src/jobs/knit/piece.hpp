#pragma once

#include "jobs/knit/settings.hpp"

#include <ayaori/core/facts.hpp>
#include <ayaori/weave/detail/knitting/strands.hpp>

namespace ayaori {

/// A pattern made to measure for one machine.
struct KnitPiece {
    /// As the machine's file has them. States are the yarns, with none left out between.
    Grid stitches;
    /// Two at least, and opaque.
    Palette yarns;
    /// The stitches and rows that one pattern takes.
    Size repeat;
    /// The stitches and rows of the fabric. A card, or a Brother under --size, repeats the file to make them.
    Size fabric;
    RowEnds ends = RowEnds::joined;
    KnitStructure structure = KnitStructure::fairisle;
    /// Set where the file holds passes, and not rows.
    std::optional<Separation> separation;
    /// The digits that a Brother pattern came with, from the first row knitted; empty if none are kept.
    std::vector<std::uint8_t> memo;

    [[nodiscard]] int yarn_count() const { return static_cast<int>(yarns.size()); }
    [[nodiscard]] bool is_stranded() const { return structure == KnitStructure::fairisle; }
};

/// What a run has to tell the knitter.
struct KnitReport {
    Facts facts;
    /// What will work badly.
    Notes faults;
};

/// `memo` is the pattern's own, and may be empty. Throws Error for what the machine cannot knit.
[[nodiscard]] KnitPiece knit_piece(const Pattern& pattern, std::span<const std::uint8_t> memo,
                                   const KnitSettings& settings, KnitReport& report);

} // namespace ayaori
