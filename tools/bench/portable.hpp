#pragma once

#include "measure.hpp"

namespace ayaori::bench {

/// The WebAssembly command `script` under Node.js, against the native one on one processor.
void race_webassembly(const std::string& ayaori, const std::string& script, const Scratch& scratch);

} // namespace ayaori::bench
