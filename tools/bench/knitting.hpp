#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// Knitout, k-code and hand charts. `generator` and `compiler` are public scripts to race, and may be empty.
void time_knitting(const std::string& ayaori, const std::string& generator, const std::string& compiler,
                   const Scratch& scratch);

} // namespace ayaori::bench
