#pragma once

#include <ayaori/weave/detail/weaving/layers.hpp>
#include <ayaori/weave/draft.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <array>
#include <optional>
#include <vector>

/// A weft is one thread that turns at the edges. Picks of one yarn and thickness are on one shuttle.
namespace ayaori {

/// In order of first use. A weft catches an edge end only if that end changes side between the pick that leaves and
/// the pick that returns. `repeats` says that the first pick follows the last.
[[nodiscard]] std::vector<Shuttle> shuttles_of(const Draft& draft, Origin origin, bool repeats);

/// The same for a jacquard's cloth, which is woven once from its bottom row.
[[nodiscard]] std::vector<Shuttle> shuttles_of(const Cloth& cloth);

/// For each row, its shuttle's number. They count from 0 in order of first use from the top.
[[nodiscard]] std::vector<int> shuttle_of_rows(const Cloth& cloth);

[[nodiscard]] bool has_floating_selvedges(const Draft& draft);

/// The picks, from 1, that go back through the shed of the pick before on the same shuttle, and so pull it out.
[[nodiscard]] std::vector<std::int64_t> repeated_sheds(const Draft& draft, bool repeats);

/// Where the shuttles join layers that do not interlace.
enum class Fold { none, one_edge, both_edges };

/// `layers` are those of the cloth of `draft`, which has no unused thread.
[[nodiscard]] Fold fold_of(const std::vector<Layer>& layers, const Draft& draft, Origin origin);

/// Two sets of shafts that take the threaded ends in turn, the first end's first. Nothing if there are none.
[[nodiscard]] std::optional<std::array<Numbers, 2>> tabby_of(const Draft& draft);

/// The treadle that moves just those of the threaded shafts; or else those that some pick presses for it. Empty if
/// there are none.
[[nodiscard]] Numbers treadles_for(const Numbers& shed, const Draft& draft);

/// Adds the treadles that tabby lacks, if the threading allows it and the draft has a tie-up. With `one_foot`, a tabby
/// that took two treadles gets its own.
void tie_up_tabby(Draft& draft, bool one_foot = false);

/// Whether every second pick is tabby, in turn and in a yarn of its own, as in overshot.
[[nodiscard]] bool uses_tabby(const Draft& draft);

} // namespace ayaori
