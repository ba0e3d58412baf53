#pragma once

#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/exporters/print_plan.hpp>
#include <ayaori/weave/detail/weaving/plan/view.hpp>

namespace ayaori {

/// The knit face as it will come off the needles. A whole hat or cowl stands on a table.
[[nodiscard]] PlanView view_of(const KnitPlan& plan, const ViewRequest& request);

/// In the first colourway. The whole of a tile is a wall that is hung with it.
[[nodiscard]] PlanView view_of(const PrintPlan& plan, const ViewRequest& request);

} // namespace ayaori
