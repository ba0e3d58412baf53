#pragma once

#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <cstdint>
#include <span>
#include <vector>

/// What comes again in a threading, a treadling or an order of colours.
namespace ayaori {

/// Things as numbers from 0, the same for equal things.
using Kinds = std::vector<int>;

enum class Alike { in_shafts, in_yarn, in_both };

/// For picks, `in_shafts` goes by their treadles.
[[nodiscard]] Kinds kinds_of(std::span<const Thread> threads, Alike how);

/// `length` places from `first`, and the same again, `times` in all.
struct Bracket {
    std::int64_t first = 0;
    std::int64_t length = 0;
    std::int64_t times = 1;
    /// The brackets that it lies within.
    int depth = 0;

    [[nodiscard]] std::int64_t end() const { return first + length * times; }
};

/// A sequence with each repeat written once.
struct Folded {
    /// The places that are left, rising.
    std::vector<std::int64_t> shown;
    /// By their first places, an outer one before those within it.
    std::vector<Bracket> brackets;
};

/// The largest repeats are taken first, and those within them down to `depth` levels.
[[nodiscard]] Folded folded(const Kinds& kinds, int depth);

/// How a draft's ends, or its picks, are laid out: what comes before the repeats, they, and what follows.
struct Course {
    /// Ends on no shaft, at each edge.
    std::int64_t floating = 0;
    /// Threads of a border, within those.
    std::int64_t lead = 0;
    std::int64_t trail = 0;
    /// The threads that come again, from the end of the lead.
    std::int64_t period = 0;
    /// It has edges of its own, and is not meant to follow itself.
    bool whole = false;
};

struct Courses {
    Course warp;
    Course weft;
    /// The orders of colours may have other edges, or another repeat.
    Course warp_yarns;
    Course weft_yarns;
};

/// No format says whether a draft is a repeat. Unless that is `said`, its warp or its weft is taken for whole if it has
/// floating selvedges or borders, or stops partway through a repeat, as a balanced one does.
[[nodiscard]] Courses courses_of(const Draft& draft, std::optional<DraftIs> said);

} // namespace ayaori
