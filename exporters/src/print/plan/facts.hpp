#pragma once

#include "print/plan/artwork.hpp"

#include <string>

namespace ayaori {

/// The tile, its true size, and its cells.
void tell_tile(const Artwork& artwork, const Scale& scale, Facts& facts, Diagnostics& notes);

/// A picture with too few pixels for its size is a fault.
void check_resolution(const Artwork& artwork, const Scale& scale, const PrintSettings& settings, Diagnostics& notes);

/// So is a join that shows in the print. Returns those that do not. Where none is printed, the bleed is mirrored.
[[nodiscard]] EdgeJoins check_seams(Artwork& artwork, const Scale& scale, const Panels& panels, Facts& facts,
                                    Diagnostics& notes);

/// The mix of inks for each colour of the artwork. One that the press cannot reach, or only past `limit`, is a fault.
void tell_inks(const Artwork& artwork, const Press& press, std::optional<std::int64_t> limit,
               const std::string& colourway, Facts& facts, Diagnostics& notes);

/// What a print service would make of a job that is not as it asks.
void check_service(const PrintSettings& settings, Diagnostics& notes);

} // namespace ayaori
