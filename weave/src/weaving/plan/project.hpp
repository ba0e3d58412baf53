#pragma once

#include <ayaori/weave/detail/weaving/plan/piece.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <optional>
#include <string>

namespace ayaori {

/// The cloth, and the draft that weaves it.
struct Project {
    Piece piece;
    /// A jacquard has none.
    std::optional<Draft> draft;
    Origin origin;
    /// As WeaveDetail has them.
    std::optional<Drawdown> used;
    ThreadNumbers numbers;
    /// Empty unless the tie-up is a skeleton.
    std::string tie_up_remark;
};

/// The draft is woven back and compared. Throws Error for what cannot work.
[[nodiscard]] Project project_for(Opened opened, const WeaveSettings& settings, Diagnostics& notes);

/// Nothing without a sett.
[[nodiscard]] std::optional<YarnEstimate> yarn_for(const Project& project, const WeaveSettings& settings);

/// The first rows of the facts: the cloth, the loom and the yarn.
[[nodiscard]] Facts facts_of(const Project& project, const WeaveSettings& settings);

} // namespace ayaori
