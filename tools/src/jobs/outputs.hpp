#pragma once

#include "jobs/job.hpp"
#include "jobs/shared_options.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/patterns/detail/generator.hpp>

/// The files that `-o` names, and the writers that several jobs share.
namespace ayaori {

struct Output {
    std::string name;
    /// The extension, in lower case and without its dot. It is `-` for the standard output.
    std::string format;
    Role role = Role::main;
};

/// The standard output, a text grid, CSV and a recipe: any job can write its pattern as these.
[[nodiscard]] Formats cell_formats();

/// Throws UsageError for a name whose extension is not among `formats`.
[[nodiscard]] std::vector<Output> outputs_of(const std::vector<std::string>& names, const Formats& formats);
/// The same for the names that each role has been given.
[[nodiscard]] std::vector<Output> outputs_of(const std::vector<std::pair<Role, std::vector<std::string>>>& names,
                                             const std::vector<FileFormat>& formats);

[[nodiscard]] bool is_among(const Output& output, const Formats& formats);

/// Prints a job's report as its result, or as a note if the grid is going to the standard output.
void report(Host& host, const std::vector<std::string>& output_names, const std::string& text);

void write_cells(const Design& design, const Output& output, Host& host);
void write_bitmap(const Bitmap& bitmap, const Output& output, const std::string& content, Host& host);
void write_drawing(Drawing drawing, const Output& output, const std::string& content, std::int64_t scale, Host& host);

void write_files(const OutputFiles& files, const Output& output, Host& host);

} // namespace ayaori
