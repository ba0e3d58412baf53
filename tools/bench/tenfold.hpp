#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// The jobs that have no table of their own, each at a large size and at ten times that.
void multiply_by_ten(const std::string& ayaori, const Scratch& scratch);

} // namespace ayaori::bench
