#pragma once

#include "knitting/plan/families.hpp"

/// Pictures of a plan's knitting, in yarn.
namespace ayaori {

/// The pixels of a stitch that is `across` wide.
[[nodiscard]] PixelSize stitch_of(std::int64_t across, const KnitDetail& plan);

/// `shown` stitches and rows of the piece, from its top left and over and over. A domestic machine mirrors it.
[[nodiscard]] Raster patterned_face(const KnitDetail& plan, Size shown, PixelSize stitch);
/// The same, but a garment has its borders.
[[nodiscard]] Raster flat_face(const KnitDetail& plan, Size shown, PixelSize stitch);

/// Whether it is a hat or a cowl, and would not fall over.
[[nodiscard]] bool stands(const KnitDetail& plan);

} // namespace ayaori
