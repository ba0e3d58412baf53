#pragma once

#include "print/resampled_plane.hpp"

#include <ayaori/exporters/detail/print/layout.hpp>

namespace ayaori {

/// Whether copies of `tile` meet in `layout` with no step that the picture does not also have within it. `noise` is the
/// mean step, of 255, that a join may add unseen.
[[nodiscard]] EdgeJoins joins_of(const Plane& tile, const Layout& layout, double noise);

} // namespace ayaori
