#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/pattern.hpp>

#include <iosfwd>

namespace ayaori {

/// A line a row: digits, chart marks or a spreadsheet's fields. `text` has been through decoded().
/// Throws Error with the line and the column at fault.
[[nodiscard]] Pattern read_text_chart(std::string_view text, Diagnostics& notes);
/// Its cells alone.
[[nodiscard]] Grid read_text_grid(std::string_view text, Diagnostics& notes);

/// `0-9a-z`, a line a row.
void write_text_grid(const Pattern& pattern, std::ostream& out);
/// Numbers between commas.
void write_csv_grid(const Pattern& pattern, std::ostream& out);

} // namespace ayaori
