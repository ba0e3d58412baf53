#pragma once

#include "weaving/plan/project.hpp"

/// A jacquard's project: the whole cloth, and no draft.
namespace ayaori {

/// A draft or a loom's file is cloth already, and gets no structure unless one is asked for.
void choose_for_jacquard(const Opened& opened, WeaveSettings& settings, Diagnostics& notes);

[[nodiscard]] Project jacquard_project(Opened opened, const WeaveSettings& settings, Diagnostics& notes);
[[nodiscard]] Project jacquard_project(const Source& source, const WeaveSettings& settings, Diagnostics& notes);

/// Of its width, its edges, its layers and a mill's template.
void note_jacquard(const Project& project, const std::vector<Shuttle>& shuttles, const WeaveSettings& settings,
                   Diagnostics& notes);

/// Gives the picks the room that the weaver's setts leave them, for the pictures.
void space_picks(Cloth& cloth, const WeaveSettings& settings);

} // namespace ayaori
