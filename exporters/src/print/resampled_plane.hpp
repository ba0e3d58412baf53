#pragma once

#include <ayaori/exporters/detail/print/plane.hpp>

namespace ayaori {

/// Whether a picture goes on past its sides, and past its top and bottom.
struct EdgeJoins {
    bool across = true;
    bool down = true;
};

/// A period of `source`, which is in RGB or CMYK, brought smoothly to `size`. It is resampled round those edges that
/// join, so that a seamless picture stays so.
[[nodiscard]] Plane resampled(const Plane& source, PixelSize size, EdgeJoins joins = {});

/// The same with each pixel as a block.
[[nodiscard]] Plane in_blocks(const Plane& source, PixelSize size);

/// The same with each pixel the mean of what it covers. In a plane of states, it is the one that covers most.
[[nodiscard]] Plane by_area(const Plane& source, PixelSize size);

} // namespace ayaori
