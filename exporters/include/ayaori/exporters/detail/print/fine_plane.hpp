#pragma once

#include <ayaori/core/fine_form.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

namespace ayaori {

/// One repeat of `form`, `size` pixels large. An edge is a blend of its two colours, unless pixels are states.
[[nodiscard]] Plane fine_plane(const FineForm& form, PixelSize size, PixelEncoder encoder);

/// The same as a state for each pixel.
[[nodiscard]] Grid fine_grid(const FineForm& form, PixelSize size);

} // namespace ayaori
