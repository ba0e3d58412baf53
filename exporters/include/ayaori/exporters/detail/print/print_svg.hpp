#pragma once

#include <ayaori/exporters/detail/print/vector_tile.hpp>

#include <iosfwd>

namespace ayaori {

/// The page at its true size, in sRGB. A ground that is clear is left so.
void write_print_svg(const VectorTile& tile, const Palette& palette, const PrintPage& page, std::ostream& out);

} // namespace ayaori
