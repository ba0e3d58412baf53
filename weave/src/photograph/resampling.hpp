#pragma once

#include <ayaori/core/grid.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/core/work.hpp>

#include <functional>

namespace ayaori {

/// A rectangle of a photograph's pixels.
struct CropArea {
    const Raster& photograph;
    Offset corner;
    Size size;

    [[nodiscard]] std::span<const Colour> row(std::int64_t y) const {
        return photograph.row(corner.y + y).subspan(corner.x, size.width);
    }
};

/// Calls `take(y, row)` once for each row of `cutout` at `size`, on white, in any order and from any thread.
void resample(const CropArea& cutout, Size size, const Work& work,
              const std::function<void(std::int64_t, std::span<const Colour>)>& take);

} // namespace ayaori
