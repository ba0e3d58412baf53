#pragma once

#include "drawing/page_flow.hpp"

#include <ayaori/weave/weave_plan.hpp>

namespace ayaori {

/// What a weaver takes to a jacquard: the cloth from afar and from near, the shuttle order, the size and the yarn. It
/// is one page, unless the order of colours is very long.
[[nodiscard]] PageFlow jacquard_sheet(const WeavePlan& plan, Point paper);

} // namespace ayaori
