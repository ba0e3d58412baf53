#pragma once

#include "drawing/page_flow.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/weave_plan.hpp>

#include <cstdint>
#include <vector>

namespace ayaori {

/// Whether its shafts and its treadles fit across a page.
[[nodiscard]] bool fits_project_sheet(const Draft& draft);

/// All that a weaver takes to the loom: a picture of the cloth, the plan, the winding order, and a draft with its
/// repeats in brackets.
class ProjectSheet {
public:
    /// `plan` has a draft, and outlives the sheet. Throws Error past the limit of pages.
    ProjectSheet(const WeavePlan& plan, Point paper);

    [[nodiscard]] std::int64_t pages() const { return flow_.pages(); }
    [[nodiscard]] Drawing page(std::int64_t number) const;

private:
    /// The first page, down to the draft.
    void start(double picture_height);

    void add_plan();
    void add_yarns();
    void add_draft();

    const WeavePlan& plan_;
    const Draft& draft_;
    Point paper_;
    PageFlow flow_;
    double picture_height_ = 0;
};

} // namespace ayaori
