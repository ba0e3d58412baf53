#pragma once

#include <ayaori/core/detail/grid/cell_map.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>

#include <optional>

namespace ayaori {

/// What the pictures and sheets of a plan need besides its cloth.
struct WeaveDetail {
    WeaveSettings settings;
    /// The cloth without a draft's unused threads, if it has any. That is what the verdict is on.
    std::optional<Drawdown> used;
    ThreadNumbers numbers;
    FloatRule rule;
    /// The ends and picks of border and hem that come before the pattern.
    Size margin;
    /// For a sheet's heading.
    std::string title;
    /// The threads that one pattern takes.
    Size span;
    /// From the crossings to the pattern's cells. Nothing if it was redrawn, or is a draft.
    std::optional<CellMap> cells;
};

} // namespace ayaori
