#pragma once

#include "jobs/job.hpp"

namespace ayaori {

/// In the order of the help.
[[nodiscard]] std::vector<Command> commands();

[[nodiscard]] Command shift_command();
[[nodiscard]] Command motif_command();
[[nodiscard]] Command recover_command();
[[nodiscard]] Command search_command();
[[nodiscard]] Command pg_command();
[[nodiscard]] Command tiling_command();
[[nodiscard]] Command wallpaper_command();
[[nodiscard]] Command tree_command();
[[nodiscard]] Command sketch_command();
[[nodiscard]] Command pavement_command();
[[nodiscard]] Command arrange_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command render_command();
[[nodiscard]] Command weave_command();
[[nodiscard]] Command knit_command();
[[nodiscard]] Command print_command();
[[nodiscard]] Command studio_command();

} // namespace ayaori
