#pragma once

#include "weaving/plan/project.hpp"

/// The yarns, setts and spare treadles of a project, which change no crossing.
namespace ayaori {

/// The picks that take the room of one end: the structure's, or those of a draft that is kept.
[[nodiscard]] double picks_an_end_for(const Opened& opened, const WeaveSettings& settings, Diagnostics& notes);

/// The weaver's own colours, title and sett.
void dress(Project& project, const WeaveSettings& settings);

void name_yarns(Project& project, const WeaveSettings& settings, Diagnostics& notes);

/// Its treadles are added unasked for a whole piece, and where the loom has room for them.
void add_tabby(Project& project, const WeaveSettings& settings, Diagnostics& notes);

} // namespace ayaori
