#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/drawing/resampling.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>

namespace ayaori {

Raster halved(const Raster& picture) {
    Raster half({ceil_div(picture.width(), 2), ceil_div(picture.height(), 2)});
    for (std::int64_t y = 0; y < half.height(); ++y) {
        for (std::int64_t x = 0; x < half.width(); ++x) {
            half.at(x, y) = colour_of(blended_at(picture, to_point(Offset{2 * x + 1, 2 * y + 1})));
        }
    }
    return half;
}

} // namespace ayaori
