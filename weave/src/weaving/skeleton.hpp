#pragma once

#include <ayaori/weave/draft.hpp>

namespace ayaori {

struct Skeleton {
    Draft draft;
    /// No tie-up for two feet has fewer treadles than this. It is the draft's own count if that is proved least.
    int least_possible;
};

/// `draft` on the fewest treadles found, with each pick on one or two of them. `draft` has one treadle a pick.
/// The search is exact, and stops after a fixed amount of work; it tries hardest to come down to `wanted`.
[[nodiscard]] Skeleton skeleton_for(Draft draft, int wanted);

} // namespace ayaori
