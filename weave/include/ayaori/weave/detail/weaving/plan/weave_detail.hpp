#pragma once

#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/verdict.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <optional>

namespace ayaori {

/// What the pictures of a plan need besides its cloth.
struct WeaveDetail {
    WeaveSettings settings;
    Stacking stacking;
    /// The cloth without a draft's unused threads, if it has any. That is what the verdict is on.
    std::optional<Drawdown> used;
    ThreadNumbers numbers;
};

} // namespace ayaori
