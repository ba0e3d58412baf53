#pragma once

#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

namespace ayaori {

/// The cells that `options` ask for, with their tones and their fine form.
[[nodiscard]] Design painted_tiling(const TilingGenerator& options, const Tiling& tiling);

} // namespace ayaori
