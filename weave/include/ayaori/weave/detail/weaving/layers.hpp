#pragma once

#include <ayaori/weave/drawdown.hpp>

namespace ayaori {

/// Threads that hold each other, or threads that are held by nothing and lie at one height.
struct Layer {
    /// Columns and rows of the drawdown, rising.
    std::vector<std::int64_t> ends;
    std::vector<std::int64_t> picks;

    [[nodiscard]] bool is_loose() const { return ends.empty() || picks.empty(); }
};

/// From the face to the back. Sound cloth is one layer.
[[nodiscard]] std::vector<Layer> layers_of(const Drawdown& cloth);

} // namespace ayaori
