#pragma once

#include "print/plan/artwork.hpp"

#include <string>

namespace ayaori {

/// The tile, its true size, and its cells.
void tell_tile(const Artwork& artwork, const Scale& scale, Facts& facts, Diagnostics& notes);

/// The mix of inks for each colour of the artwork. One that the press cannot reach is a fault.
void tell_inks(const Artwork& artwork, const Press& press, const std::string& colourway, Facts& facts,
               Diagnostics& notes);

/// What a print service would make of a job that is not as it asks.
void check_service(const PrintSettings& settings, Diagnostics& notes);

} // namespace ayaori
