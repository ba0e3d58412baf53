#pragma once

#include "jobs/job.hpp"

#include <ayaori/core/pattern.hpp>

namespace ayaori {

/// Shows `pattern` on the terminal of `host`. Unless `exact`, a small one is repeated to fill the view.
void show(const Pattern& pattern, bool exact, Host& host);

} // namespace ayaori
