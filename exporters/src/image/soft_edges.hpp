#pragma once

#include <ayaori/exporters/detail/image/picture.hpp>

namespace ayaori {

/// `states` are the nearest of `inks` to each pixel. In a drawing, the blend on an edge between two inks may be nearest
/// to a third, which would then outline the shape. Each such pixel goes to one of the two.
void settle_soft_edges(const Picture& picture, const Palette& inks, Grid& states);

} // namespace ayaori
