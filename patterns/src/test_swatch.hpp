#pragma once

#include <ayaori/core/grid.hpp>

#include <string_view>

namespace ayaori {

inline constexpr std::string_view test_swatch_name = "test-swatch";

/// 24 x 16 cells with no symmetry: L on the left, R on the right, an arrow that points up, and a bar at the bottom.
/// Once made, it shows whether a machine mirrors, starts from the top, or swaps figure and ground.
[[nodiscard]] Grid test_swatch();

} // namespace ayaori
