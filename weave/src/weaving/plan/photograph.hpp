#pragma once

#include "weaving/plan/project.hpp"

/// From a photograph to the cells and the structure that weave it.
namespace ayaori {

/// The structure that the settings give a photograph.
[[nodiscard]] std::string structure_for_photograph(const WeaveSettings& settings);

/// `settings` lose the yarns that the structure now holds, and gain its ratio of picks. `facts` say what was chosen.
[[nodiscard]] Source photograph_source(const Raster& photograph, WeaveSettings& settings, const Work& work,
                                       Facts& facts, Diagnostics& notes);

/// A picture's cells keep their tones under a light warp, by raising it where they are light.
void follow_warp(const Pattern& picture, WeaveSettings& settings, Diagnostics& notes);

} // namespace ayaori
