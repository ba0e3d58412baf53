#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// Panels at about ten times the cells, windows at any depth, and a fine print.
void deepen_tilings(const std::string& ayaori, const Scratch& scratch);

} // namespace ayaori::bench
