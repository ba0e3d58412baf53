#include "photograph/resampling.hpp"
#include "weaving/yarn_look.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace ayaori {
namespace {

/// Along the rows, and turned over its diagonal, so that twice does both ways.
Raster blurred_and_turned(const Raster& picture) {
    constexpr std::array<std::int64_t, 9> weights{1, 8, 28, 56, 70, 56, 28, 8, 1};
    Raster result({picture.height(), picture.width()});
    Work{}.for_each(picture.height(), [&](std::int64_t y) {
        for (std::int64_t x = 0; x < picture.width(); ++x) {
            LightSum sum;
            for (std::int64_t i = 0; i < std::ssize(weights); ++i) {
                if (const auto at = x + i - 4; at >= 0 && at < picture.width()) {
                    sum.add(picture.at(at, y), weights[i]);
                }
            }
            result.at(y, x) = sum.mean();
        }
    });
    return result;
}

template <class Threads>
Threads threads_from(const Threads& all, std::int64_t first, std::int64_t count) {
    Threads part;
    for (std::int64_t i = 0; i < count && !all.empty(); ++i) {
        part.push_back(all[mod(first + i, std::ssize(all))]);
    }
    return part;
}

Raster at_size(const Raster& picture, PixelSize size) {
    Raster view(size);
    resample({picture, {}, {picture.width(), picture.height()}}, {view.width(), view.height()}, {},
             [&](std::int64_t y, std::span<const Colour> row) { std::ranges::copy(row, view.row(y).begin()); });
    return view;
}

} // namespace

Raster whole_view(const Cloth& cloth, Point extent, PixelSize pixels) {
    const double pitch = static_cast<double>(pixels.width) / extent.x;
    if (pitch >= 3) {
        return yarn_preview(cloth, Side::face, pixels, pitch);
    }
    // Threads of a fraction of a pixel more or less would beat against the pixels.
    if (pitch > 1) {
        return at_size(
            yarn_preview(cloth, Side::face,
                         {std::max(1LL, std::llround(3 * extent.x)), std::max(1LL, std::llround(3 * extent.y))}, 3),
            pixels);
    }
    return at_size(reduced_preview(cloth, Side::face, extent, static_cast<std::int64_t>(1 / pitch)), pixels);
}

Raster distant_view(const Cloth& cloth, Point extent, std::int64_t longest) {
    const double scale = static_cast<double>(longest) / std::max(extent.x, extent.y);
    const auto ends = std::max<std::int64_t>(1, static_cast<std::int64_t>(0.7 / scale));
    const Raster soft = blurred_and_turned(blurred_and_turned(reduced_preview(cloth, Side::face, extent, ends)));
    return at_size(soft,
                   {std::max(1LL, std::llround(scale * extent.x)), std::max(1LL, std::llround(scale * extent.y))});
}

Raster close_up(const Cloth& cloth, PixelSize pixels, double pitch) {
    const Size all = cloth.crossings.size();
    const double picks_an_end = static_cast<double>(all.height) / extent_of(cloth).y;
    // A small cloth is repeated, and a large one has threads to spare.
    const Size part{std::min<std::int64_t>(all.width, std::llround(static_cast<double>(pixels.width) / pitch) + 8),
                    std::min<std::int64_t>(
                        all.height, std::llround((static_cast<double>(pixels.height) / pitch + 8) * picks_an_end))};
    const Offset first{(all.width - part.width) / 2, (all.height - part.height) / 2};
    return yarn_preview({repeated(cloth.crossings, part, first), threads_from(cloth.warp, first.x, part.width),
                         threads_from(cloth.weft, first.y, part.height),
                         threads_from(cloth.warp_sizes, first.x, part.width),
                         threads_from(cloth.weft_sizes, first.y, part.height)},
                        Side::face, pixels, pitch);
}

} // namespace ayaori
