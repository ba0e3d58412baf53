#pragma once

#include <ayaori/weave/detail/weaving/plan/settings.hpp>

namespace ayaori {

/// Sets the structure that shows the pattern best in sound cloth on the loom, and gives the runners-up. A pattern that
/// is sound as it is stays so. If none fits, `opened` becomes the nearest pattern that does. A note says what was done.
[[nodiscard]] std::vector<RunnerUp> choose_structure(Opened& opened, WeaveSettings& settings, Diagnostics& notes);

} // namespace ayaori
