#pragma once

#include <ayaori/core/raster.hpp>

namespace ayaori {

/// Makes the paper round a painting clear, and takes its tint out of the soft edge. Paper that the paint closes in
/// stays. False, with nothing changed, if the picture's border is not of one colour.
bool clear_paper(Raster& picture);

/// Without its clear margins. Throws Error if nothing shows.
[[nodiscard]] Raster without_margins(const Raster& picture);

} // namespace ayaori
