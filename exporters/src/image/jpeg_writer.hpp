#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <iosfwd>

namespace ayaori {

/// Of RGB or CMYK, with colour at full resolution, so that a tile's edges still meet. Throws Error.
void write_jpeg(const Bitmap& bitmap, std::ostream& out);

} // namespace ayaori
