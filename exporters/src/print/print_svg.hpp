#pragma once

#include "print/vector_tile.hpp"

#include <iosfwd>
#include <ostream>

namespace ayaori {

/// The page at its true size, in sRGB. A ground that is clear is left so.
void write_print_svg(const VectorTile& tile, const Palette& palette, const PrintPage& page, std::ostream& out);

} // namespace ayaori
