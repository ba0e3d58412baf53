#pragma once

#include <ayaori/core/detail/drawing/plan_view.hpp>
#include <ayaori/weave/weave_plan.hpp>

namespace ayaori {

/// The very cloth of the plan. A whole piece has its finished size if that was asked for, or else that on the loom.
[[nodiscard]] PlanView view_of(const WeavePlan& plan, const ViewRequest& request);

} // namespace ayaori
