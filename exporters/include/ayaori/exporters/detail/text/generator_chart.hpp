#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/grid.hpp>

#include <string>

namespace ayaori {

/// A tiling's generator as people draw it: 0 for no cell, 1 for a cell, and 2 and 3 for the origin without and with
/// one. Throws Error.
[[nodiscard]] Grid read_generator_chart(const std::string& text, Diagnostics& notes);

} // namespace ayaori
