#pragma once

#include "weaving/plan/project.hpp"

/// From a draft's repeat to the piece that is asked for.
namespace ayaori {

/// `draft` at the size asked for, from its first end and pick. Its floating selvedges and borders stay at the edges,
/// and only what lies between them is repeated or cut.
[[nodiscard]] Draft resized(Draft draft, const Courses& courses, const WeaveSettings& settings);

/// What is woven before the edges are added: one repeat if it is to be framed, and otherwise all but floating
/// selvedges.
[[nodiscard]] WeaveSettings within_edges(WeaveSettings settings, bool has_floating);

/// The threads that come again.
[[nodiscard]] Draft repeat_in(Draft draft, const Courses& courses);

/// Gives the project's draft, which is one repeat, the settings' size, balance, border and hems.
void frame(Project& project, const WeaveSettings& settings, Diagnostics& notes);

/// An end on no shaft at each edge, in the yarn of its neighbour.
void add_floating_selvedges(Draft& draft);

} // namespace ayaori
