#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// A photograph against libvips, and each kind of picture at ten times the length.
void time_jacquard(const std::string& ayaori, const Scratch& scratch);

} // namespace ayaori::bench
