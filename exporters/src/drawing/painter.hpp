#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <ostream>

/// Drawings through cairo.
namespace ayaori {

/// `scale` pixels for each of the drawing's. Throws Error past the limits.
[[nodiscard]] Raster painted(const Drawing& drawing, std::int64_t scale = 1);
/// The same, with nothing painted.
PixelSize painted_size(const Drawing& drawing, std::int64_t scale);

/// One of cairo's pixels.
[[nodiscard]] Colour unmultiplied(std::uint32_t pixel);

/// Asks for the pages one at a time, from 0. Labels stay text. With `millimetres`, one unit of a drawing is that long
/// on paper.
void write_pdf(std::int64_t pages, const std::function<Drawing(std::int64_t)>& page, std::ostream& out,
               std::optional<double> millimetres = std::nullopt);

} // namespace ayaori
