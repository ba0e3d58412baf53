#pragma once

#include "weaving/plan/project.hpp"

/// A weaver's own draft, which is kept as it is but for what the settings change.
namespace ayaori {

/// No setting makes other crossings of a cell, so a draft's threading can stay.
[[nodiscard]] bool is_cell_for_crossing(const WeaveSettings& settings);

/// The same, but it may be mirrored and given selvedges, as on a jacquard.
[[nodiscard]] bool keeps_crossings(const WeaveSettings& settings);

/// Its used part. Throws Error if that makes no cloth.
[[nodiscard]] Draft woven_part(const Draft& draft);

/// `design` is its drawdown.
[[nodiscard]] Project from_own_draft(const Draft& own, Design design, const WeaveSettings& settings, Origin origin,
                                     Diagnostics& notes);

} // namespace ayaori
