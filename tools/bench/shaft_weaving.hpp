#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// A yarn preview against libvips, and the jobs that a weaver waits for against the plain draft.
void time_shaft_weaving(const std::string& ayaori, const Scratch& scratch);

} // namespace ayaori::bench
