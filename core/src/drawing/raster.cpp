#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/system/large_pages.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/raster.hpp>

namespace ayaori {

Raster::Raster(PixelSize size, Colour fill) : size_(size) {
    if (size.width < 1 || size.height < 1) {
        throw Error("A picture needs at least one pixel.");
    }
    limits::picture_read.enforce(size.width, size.height, "Crop the picture or scale it down.");
    reserve_large(pixels_, size.width * size.height);
    // Copying a row is several times quicker than setting each pixel's four bytes.
    pixels_.assign(size.width, fill);
    const auto row = pixels_;
    for (std::int64_t y = 1; y < size.height; ++y) {
        pixels_.insert(pixels_.end(), row.begin(), row.end());
    }
}

} // namespace ayaori
