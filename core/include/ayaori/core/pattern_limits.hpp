#pragma once

#include <ayaori/core/repeat.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// A way that weavers come by patterns: a symmetric threading, treadled as it is drawn in.
struct Drafting {
    enum class Kind {
        /// Runs up and down the shafts.
        twill,
        /// The same in blocks of two cells, with half the shafts up, so that each column has its negative.
        blocks,
        /// Blocks of two shafts in turn.
        overshot,
        /// Bands of figure that cross on a plain ground.
        spots,
    };

    Kind kind;
    /// The different columns that it may have.
    std::int64_t lines;
    /// The share of the results that it is sure of.
    double share = 0;
    /// If its patterns are for another structure than the one asked for: its name, and its test in place of all limits.
    std::string structure;
    std::function<bool(const Repeat&)> test;
};

/// Up to 31 cells in a line that may not occur.
struct Ban {
    Offset step;
    std::vector<State> cells;
    /// Only where the first is in an even row, or an odd one.
    std::optional<std::int64_t> row_parity;
};

/// What a loom or a knitting structure asks of a pattern, in terms that a search understands.
struct PatternLimits {
    /// The most different columns, or else different rows.
    std::optional<std::int64_t> lines;
    /// The most equal cells that follow each other.
    std::optional<std::int64_t> run_across;
    std::optional<std::int64_t> run_down;
    /// Every column has both colours, as cloth needs.
    bool interlaced = false;
    /// It has the last word, and is called from several threads at once. It may be empty.
    std::function<bool(const Repeat&)> last_test;
    /// Neighbouring rows differ, or else neighbouring columns do.
    bool changes_shed = false;
    std::vector<Drafting> draftings;
    /// These guide the search, and the last test has to enforce them.
    std::vector<Ban> bans;
    /// The share of figure to aim for, in place of each style's own.
    std::optional<double> figure;
};

} // namespace ayaori
