#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>

#include <iosfwd>

namespace ayaori {

/// `bitmap` as a PNG inside a URL.
[[nodiscard]] std::string png_url(const Bitmap& bitmap);

/// Labels stay text. With `millimetres`, one unit of the drawing is that long on paper.
void write_svg(const Drawing& drawing, std::ostream& out, std::optional<double> millimetres = std::nullopt);

} // namespace ayaori
