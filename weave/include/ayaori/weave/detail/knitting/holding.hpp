#pragma once

#include <ayaori/weave/detail/knitting/stitch.hpp>

/// Mosaic, tuck and slip leave some stitches of each row unknitted. Their rules bound the runs of such held cells.
namespace ayaori {

inline constexpr std::int64_t usual_max_held = 4;
/// On a domestic machine, and by hand without a gauge.
inline constexpr std::int64_t usual_knit_float = 5;

struct HoldRule {
    Stitching stitching;
    /// The most held cells side by side, and one above the other.
    std::int64_t across = 1;
    std::int64_t down = 1;
    /// Whether a run goes on across each join.
    bool joined_across = true;
    bool joined_down = true;
};

[[nodiscard]] HoldRule hold_rule(KnitStructure structure, std::int64_t max_float, std::int64_t max_held);

/// The runs of one direction that are too long.
struct LongRuns {
    std::int64_t count = 0;
    /// The longest of all, even within the rule, and its leftmost or lowest cell. One with no end is as long as its
    /// line.
    std::int64_t longest = 0;
    Offset start;
};

struct HeldRuns {
    LongRuns across;
    LongRuns down;

    [[nodiscard]] std::int64_t count() const { return across.count + down.count; }
};

[[nodiscard]] HeldRuns held_runs(const Grid& face, const HoldRule& rule);

/// 1 on each cell of the runs that are too long.
[[nodiscard]] Grid runs_past_rule(const Grid& face, const HoldRule& rule);

/// `rule` with the first yarn under which a mosaic breaks it least.
[[nodiscard]] HoldRule with_best_start(const Grid& face, HoldRule rule);

struct RuleRepair {
    Grid face;
    std::int64_t flips = 0;
    /// No fewer would do.
    bool fewest = true;
};

/// Makes held cells knit, until `face` keeps the rule. Throws Error past the limit.
[[nodiscard]] RuleRepair with_rule_kept(Grid face, const HoldRule& rule);

} // namespace ayaori
