#pragma once

#include <ayaori/core/grid.hpp>

/// Stranded knitting: each yarn of a row floats behind the stitches of the others.
namespace ayaori {

/// Whether a row's last stitch is followed by its first, as in a repeat or a round.
enum class RowEnds { open, joined };

/// The floats of one yarn. A float is the number of stitches between two of its uses in a row.
struct YarnFloats {
    std::int64_t longest = 0;
    /// The first stitch that the lowest of the longest passes.
    Offset start;
    /// How many are over the limit.
    std::int64_t too_long = 0;
};

/// For each of `yarns` states.
[[nodiscard]] std::vector<YarnFloats> floats_of(const Grid& face, int yarns, RowEnds ends, std::int64_t max_float);

/// The rows with more than `most` colours, counted from 1 at the bottom.
[[nodiscard]] std::vector<std::int64_t> rows_with_more_colours(const Grid& face, int most);

/// Calls `visit(yarn, first, length)` for each float of `row`. One that crosses the join runs past the row's end.
template <class Visit>
void for_each_float(std::span<const State> row, int yarns, RowEnds ends, Visit visit) {
    std::vector<std::int64_t> first(yarns, -1);
    std::vector<std::int64_t> last(yarns, -1);
    const auto width = std::ssize(row);
    for (std::int64_t x = 0; x < width; ++x) {
        const State yarn = row[x];
        if (last[yarn] < 0) {
            first[yarn] = x;
        } else if (x - last[yarn] > 1) {
            visit(yarn, last[yarn] + 1, x - last[yarn] - 1);
        }
        last[yarn] = x;
    }
    for (int yarn = 0; yarn < yarns && ends == RowEnds::joined; ++yarn) {
        if (const auto length = first[yarn] + width - last[yarn] - 1; last[yarn] >= 0 && length > 0) {
            visit(static_cast<State>(yarn), (last[yarn] + 1) % width, length);
        }
    }
}

} // namespace ayaori
