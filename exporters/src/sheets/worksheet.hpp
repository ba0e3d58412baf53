#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/pattern.hpp>

#include <functional>
#include <map>
#include <optional>

/// Charts that are kept in spreadsheets.
namespace ayaori {

struct CellStyle {
    std::optional<Colour> fill;
    /// It has lines on two sides or more.
    bool boxed = false;
};

struct SheetCell {
    CellStyle style;
    std::string text;
};

struct Worksheet {
    /// By row and then column, from 0. Cells with nothing to show are left out.
    std::map<std::pair<std::int64_t, std::int64_t>, SheetCell> cells;

    /// Throws Error past the limit.
    void put(Offset at, SheetCell cell);
};

struct WorksheetEntry {
    std::string name;
    bool hidden = false;
    /// Throws Error.
    std::function<Worksheet()> read;
};

using Workbook = std::vector<WorksheetEntry>;

/// Nothing if it is another kind of file. `bytes` outlive the workbook. Throws Error.
[[nodiscard]] std::optional<Workbook> xlsx_workbook(std::string_view bytes);
[[nodiscard]] std::optional<Workbook> ods_workbook(std::string_view bytes);

/// The chart of the sheet with that name or number, or else of the first that has one. Throws Error.
[[nodiscard]] Pattern chart_in(const Workbook& workbook, const std::optional<std::string>& wanted, Diagnostics& notes);

/// Filled cells, with numbers, a key and `title`. Throws Error past the limits.
[[nodiscard]] std::string to_xlsx(const Pattern& pattern, std::string_view title);

/// Like `AB12`.
[[nodiscard]] std::string cell_name(Offset cell);

} // namespace ayaori
