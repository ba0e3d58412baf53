#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/weave/detail/knitting/stitch.hpp>
#include <ayaori/weave/knit_machines.hpp>

#include <optional>

/// A domestic machine knows one bit for each needle in each pass of the carriage.
namespace ayaori {

struct Pass {
    /// The row of the face, from 0 at the bottom.
    std::int64_t course = 0;
    /// What the selected needles knit.
    State yarn = 0;
    /// What the others knit. In jacquard they wait.
    std::optional<State> ground;
};

struct Selection {
    /// 1 for a selected needle. As on a card, the first pass is the bottom row.
    Grid needles;
    /// From the first.
    std::vector<Pass> passes;
};

/// A pass a row. In each band of two colours the commoner is the ground, and within that the feeders are threaded anew
/// as seldom as can be. Of only two colours, the first is the ground. No row has over two.
[[nodiscard]] Selection stranded(const Grid& face);

/// A pass for each row that is knitted, in one yarn. The needles that it does not select tuck or slip.
[[nodiscard]] Selection by_rows(const Grid& face, Stitching stitching);

/// Every one of `yarns` gets its passes in every row.
[[nodiscard]] Selection separated(const Grid& face, int yarns, Separation method);
[[nodiscard]] std::int64_t passes_per_row(int yarns, Separation method);
/// The rows after which the order of the yarns comes round. A repeat's height has to be a multiple of it.
[[nodiscard]] std::int64_t rows_per_cycle(int yarns, Separation method);
/// Whether the first pass runs towards the colour changer, on the left.
[[nodiscard]] bool starts_from_right(Separation method);

/// The face that `selection` knits; nothing if some stitch gets no yarn, or two.
[[nodiscard]] std::optional<Grid> knitted(const Selection& selection);

} // namespace ayaori
