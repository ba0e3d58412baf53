#pragma once

#include "jobs/job.hpp"
#include "studio/watcher.hpp"

namespace ayaori::studio {

/// Runs the command that `request` names. A refusal is an answer too: it has an `error`.
[[nodiscard]] Payload answer_to(Payload request, const Watcher& watcher = {});
/// The same for a packed request and answer.
[[nodiscard]] std::string packed_answer_to(std::string_view body, const Watcher& watcher);

/// All that the page has to know before it starts: each command's options, the palettes and the presets.
[[nodiscard]] Json catalogue();

/// Jobs that only the page asks for.
[[nodiscard]] Command look_command();
[[nodiscard]] Command paint_command();
[[nodiscard]] Command shifts_command();
[[nodiscard]] Command reshape_command();
[[nodiscard]] Command trace_command();
[[nodiscard]] Command cut_out_command();
[[nodiscard]] Command drag_command();
[[nodiscard]] Command redraft_command();

} // namespace ayaori::studio
