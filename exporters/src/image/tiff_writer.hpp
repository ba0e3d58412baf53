#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <iosfwd>

namespace ayaori {

/// Not every program reads BigTIFF, so it is written only if the file would pass `most_classic_bytes`.
void write_tiff(const Bitmap& bitmap, std::ostream& out, std::int64_t most_classic_bytes = 0xffffffff);

} // namespace ayaori
