#pragma once

#include "text/fields.hpp"

#include <ayaori/core/diagnostic.hpp>

#include <string_view>
#include <vector>

/// What people write round a chart, and is no part of it.
namespace ayaori {

/// If `text` is a table between bars, as Markdown has it, its cells between semicolons. Lines keep their numbers.
[[nodiscard]] std::string without_bars(std::string text, Diagnostics& notes);

/// Cuts off a key that stands to one side of the rows.
void drop_key(std::vector<TextLine>& lines, Diagnostics& notes);

/// The lines of `text` that are not blank, without a title above or a key below or beside. A line of nothing but tabs
/// is kept, as it may be a spreadsheet's row of ground.
[[nodiscard]] std::vector<TextLine> chart_lines(std::string_view text, Diagnostics& notes);

/// If every line has a label like `Row 3` at its start or its end, takes those off and puts the lowest at the bottom.
/// Throws Error if a row is missing or comes twice.
bool follow_row_labels(std::vector<TextLine>& lines, Diagnostics& notes);

/// Takes off the numbers of the rows and of the columns, on whichever sides they are.
void drop_numbering(std::vector<TextLine>& lines, Diagnostics& notes);

} // namespace ayaori
