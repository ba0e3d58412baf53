#pragma once

#include <ayaori/exporters/detail/image/bitmap.hpp>

namespace ayaori {

/// A bilevel `screen` in a margin of 15 mm, with a registration target off each corner and `label` above.
/// Screens of one size get their targets in the same places.
[[nodiscard]] Bitmap with_marks(const Bitmap& screen, double dpi, const std::string& label);

} // namespace ayaori
