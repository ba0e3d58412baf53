#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/weave/draft.hpp>

namespace ayaori {

/// A pattern as it was read.
struct Opened {
    Design design;
    /// The draft that it is the drawdown of, unless the reading has changed its cells.
    std::optional<Draft> draft;
};

} // namespace ayaori
