#pragma once

#include <ayaori/core/raster.hpp>
#include <ayaori/weave/cloth.hpp>

#include <functional>

namespace ayaori {

/// Threads that slide over each other once the cloth is off the loom, as the layers of a double cloth do.
struct Stacking {
    /// The neighbouring ends and picks of which only one shows.
    Size stack{1, 1};
    /// Where the first whole stack starts.
    Offset first;
    /// Which of them is on the face, at the stack that starts at this crossing. Unset if there is one to a stack.
    std::function<int(Offset)> on_face;
    /// The ends of a stack count from its right.
    bool mirrored = false;
};

enum class Side { face, back };

/// A picture of `pixels`, with `cloth` as lit, twisted yarn, repeated from the top left of its face. An end is `pitch`
/// pixels wide, and a pick `stretch` times that. The back is seen as when the picture is turned over like a page.
[[nodiscard]] Raster yarn_preview(const Cloth& cloth, const Stacking& stacking, Side side, PixelSize pixels,
                                  double pitch, double stretch);

} // namespace ayaori
