#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// Times `print` beside libvips on the same jobs, and has libvips compare the pixels.
void race_printing(const std::string& ayaori, const Scratch& scratch);

} // namespace ayaori::bench
