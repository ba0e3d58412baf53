#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/core/raster.hpp>

#include <iosfwd>

namespace ayaori {

/// Two pixels a character, one above the other, in 24-bit colour.
void write_half_blocks(const Raster& pixels, std::ostream& out);

/// The top left `cells` of `pattern`, with `shrink` x `shrink` cells averaged into each pixel.
[[nodiscard]] Raster thumbnail(const Pattern& pattern, Size cells, std::int64_t shrink);

} // namespace ayaori
