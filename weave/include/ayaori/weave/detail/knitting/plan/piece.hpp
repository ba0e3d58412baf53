#pragma once

#include <ayaori/core/detail/grid/cell_map.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/facts.hpp>
#include <ayaori/weave/detail/knitting/plan/settings.hpp>
#include <ayaori/weave/detail/knitting/strands.hpp>
#include <ayaori/weave/knit_piece.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace ayaori {

/// What a plan has to tell the knitter.
struct KnitReport {
    Facts facts;
    Diagnostics diagnostics;
    /// From the piece's stitches to the pattern's cells.
    CellMap cells;

    void warn(std::string code, std::string text, std::vector<Fix> proposals = {}, std::string advice = "") {
        diagnostics.push_back(as_warning(std::move(code), std::move(text), std::move(proposals), std::move(advice)));
    }
};

[[nodiscard]] inline RowEnds ends_of(const KnitPiece& piece) {
    return piece.joined ? RowEnds::joined : RowEnds::open;
}

/// Slip passes are stranded work.
[[nodiscard]] inline Stitching stitching_of(const KnitPiece& piece) {
    return {piece.is_stranded() ? KnitStructure::fairisle : piece.structure, piece.first_yarn};
}

/// With the piece's own joins.
[[nodiscard]] HoldRule rule_of(const KnitPiece& piece, const KnitSettings& settings);

/// The least steps after which `stitches` are the same, though the last repeat may be cut short.
[[nodiscard]] Size least_steps(const Grid& stitches);

/// With its long floats broken or its rule kept, if the settings say so. Throws Error for what the machine cannot knit.
[[nodiscard]] KnitPiece knit_piece(const Design& design, const KnitSettings& settings, KnitReport& report);

/// Proposals that several diagnostics share.
[[nodiscard]] Fix fewer_colours(std::int64_t colours);
[[nodiscard]] Fix on_both_beds();

} // namespace ayaori
