#pragma once

#include <ayaori/core/raster.hpp>

namespace ayaori {

/// Takes the uneven light of a photograph out of a chart that has a pixel for each cell. False, with nothing changed,
/// if the light is even.
bool even_out_light(Raster& cells);

} // namespace ayaori
