#pragma once

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/scene.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

/// Planes that are painted a part at a time, as their rows are read, and are never whole in memory. A row of the print
/// crosses `copies` of the plane, each at its own height.
namespace ayaori {

/// On white.
[[nodiscard]] Plane painted_plane(PartPainter paint, PixelSize size, std::int64_t copies);

/// An edge is a blend of its two inks, unless pixels are states. `inking` outlives the plane.
[[nodiscard]] Plane inked_plane(const Inking& inking, PixelSize size, std::int64_t copies, const PixelEncoder& encoder);

} // namespace ayaori
