#pragma once

#include "jobs/pattern_reader.hpp"
#include "jobs/verdict.hpp"
#include "jobs/weave/piece.hpp"

namespace ayaori {

/// All that goes to the loom, checked: the cloth, the draft that weaves it, and what the weaver is told.
struct Project {
    Piece piece;
    /// A jacquard has none.
    std::optional<Draft> draft;
    Origin origin;
    /// The cloth without a draft's unused threads, if it has any. That is what the verdict is on.
    std::optional<Drawdown> used;
    ThreadNumbers numbers;
    Facts facts;
};

/// A weaver's own draft is kept as it is, but for what the settings change. Notes and warnings go to `host`.
/// Throws Error for what cannot work, and under --strict for what works badly.
[[nodiscard]] Project plan_project(Opened opened, const WeaveSettings& settings, Origin origin, Host& host);

/// The first rows of the facts: the cloth, the loom and the yarn.
[[nodiscard]] Facts facts_of(const Project& project, const WeaveSettings& settings, const std::string& tie_up_remark);

} // namespace ayaori
