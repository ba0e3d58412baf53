#pragma once

#include "jobs/job.hpp"
#include "studio/payload.hpp"

#include <ayaori/core/detail/drawing/plan_view.hpp>

namespace ayaori::studio {

/// A request's `preview`: the export's own job is run, and its plan is shown in place of being written.
struct PlanPreview {
    /// Without it there is no picture.
    std::optional<ViewRequest::Kind> show;
    PixelSize room{256, 256};
    std::int64_t zoom = 100;
    std::int64_t coarse = 1;
    bool marks = false;
    bool files = false;
    bool fixes = false;

    void declare(Options& options);
    [[nodiscard]] ViewRequest request() const;
};

/// What the page is told of `view`. Its pixels go as the files `picture`, in RGBA, and `marks`.
[[nodiscard]] Json send_view(const PlanView& view, Host& host);

/// As a file of bare RGBA. Returns its size.
[[nodiscard]] Json send_picture(const std::string& name, const Raster& picture, Host& host);

} // namespace ayaori::studio
