#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

namespace ayaori {

/// Gives `put` the zlib stream of `bitmap`'s filtered rows, in pieces, until it returns false.
/// `depth` is the bits that each of the bitmap's bytes is packed to.
void write_png_data(const Bitmap& bitmap, int depth, const std::function<bool(std::string_view)>& put);

} // namespace ayaori
