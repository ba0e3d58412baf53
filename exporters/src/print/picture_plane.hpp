#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

#include <optional>

/// Planes in RGB that are made from full-colour pictures. The picture and the pattern outlive them.
namespace ayaori {

/// `picture` on white as a tile of `size`. If `smooth`, it is resampled round its own edges, so that a seamless
/// picture stays so; otherwise each pixel becomes a block.
[[nodiscard]] Plane picture_plane(const Raster& picture, PixelSize size, bool smooth);

/// The pattern's grid as a tile of `size`, with `motif` in place of each copy of the figure, on `ground`.
/// The motif is `width` cells wide, or else as large as fits the figure.
[[nodiscard]] Plane motif_plane(const Pattern& pattern, Colour ground, const Raster& motif, PixelSize size,
                                std::optional<double> width);

} // namespace ayaori
