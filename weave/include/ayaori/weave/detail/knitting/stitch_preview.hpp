#pragma once

#include <ayaori/core/palette.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/core/repeat.hpp>

namespace ayaori {

/// A stitch's height as a share of its width, where no gauge is given.
inline constexpr double usual_stitch_height = 0.86;

/// `shown` stitches of `face`, from its top left, as lit stocking stitch. Each takes `stitch` pixels.
[[nodiscard]] Raster stitch_preview(const Repeat& face, const Palette& yarns, Size shown, PixelSize stitch);

/// The same for any stitches: `fabric` holds codes of Stitch. Held loops stretch, and purls stand out in bumps.
[[nodiscard]] Raster fabric_preview(const Repeat& fabric, const Palette& yarns, Size shown, PixelSize stitch);

/// A piece that was knitted in the round, standing on a table.
struct Tube {
    /// Of all its rounds at their full width, as fabric_preview() gives them.
    const Raster& fabric;
    /// For each round from the bottom, the share of its stitches that is left. They are in the middle of each wedge.
    std::vector<double> shares;
    std::int64_t wedges = 1;
};

[[nodiscard]] Raster tube_preview(const Tube& tube, PixelSize pixels);

} // namespace ayaori
