#pragma once

#include "jobs/outputs.hpp"
#include "jobs/print/sheets.hpp"

namespace ayaori {

/// Writes the files of one colourway, whose name ends theirs.
struct PrintFiles {
    const PrintSettings& settings;
    const PrintSheets& sheets;
    const std::string& colourway;
    Host& host;
    Notes& faults;

    /// The tile, the drop or the panels, in the format of `output`.
    void write_print(const Output& output) const;
    void write_separations(const Output& output, const std::vector<State>& inks) const;
    /// A proof or a plan, at its true size.
    void write_sheet(const Drawing& sheet, const Output& output, const std::string& content) const;
};

} // namespace ayaori
