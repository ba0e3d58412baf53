#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

#include <optional>

namespace ayaori {

/// The pattern's grid as an RGB tile of `size`, with `motif` in place of each copy of the figure, on `ground`.
/// The motif is `width` cells wide, or else as large as fits the figure.
[[nodiscard]] Plane motif_plane(const Pattern& pattern, Colour ground, const Raster& motif, PixelSize size,
                                std::optional<double> width);

} // namespace ayaori
