#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/core/repeat.hpp>

namespace ayaori {

/// A stitch's height as a share of its width, where no gauge is given.
inline constexpr double usual_stitch_height = 0.86;

/// `shown` stitches of `face`, from its top left, as lit stocking stitch. Each takes `stitch` pixels.
[[nodiscard]] Raster stitch_preview(const Repeat& face, const Palette& yarns, Size shown, PixelSize stitch);

} // namespace ayaori
