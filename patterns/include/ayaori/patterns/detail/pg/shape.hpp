#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/patterns/detail/pg/substitution.hpp>

/// A generator as it is drawn: `#` a cell, `.` none, `O` the origin on a cell and `o` the origin on none.
namespace ayaori {

/// The drawn marks as states of a grid.
enum ShapeMark : State { no_cell, a_cell, bare_origin, origin_cell };

/// Rows between slashes, like `..##/#O##/.##./.#..`. Throws UsageError.
[[nodiscard]] Grid parse_shape(std::string_view text);
[[nodiscard]] std::string spell_shape(std::span<const Offset> cells);

/// The generator that `marks` show. A type or an origin that is not given is found, and a note says which was taken.
[[nodiscard]] Substitution substitution_for(const Grid& marks, std::optional<GlideType> type, Diagnostics& notes);

/// Names the two cells, and draws the generator with them marked.
[[nodiscard]] std::string clash_message(GlideType type, std::span<const Offset> cells, Offset first, Offset second);

} // namespace ayaori
