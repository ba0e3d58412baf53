#pragma once

#include <ayaori/core/grid.hpp>

#include <optional>

/// A domestic machine knows one bit for each needle in each pass of the carriage.
namespace ayaori {

/// How the colours of a row are spread over passes, for double-bed jacquard with a colour changer on the left.
enum class Separation {
    /// Two colours, a pass each: A B, B A.
    classic,
    /// Each colour for two passes, which doubles the height.
    twice,
    /// Each colour, and then a pass that selects nothing.
    blank,
    /// The first two colours as in `classic`, and the others between them as in `blank`.
    middle,
    /// As `middle`, with the colours taking turns to be first and last.
    pluto,
};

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

/// A pass a row, with the two feeders threaded anew as seldom as the rows allow. No row has over two colours.
[[nodiscard]] Selection stranded(const Grid& face);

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
