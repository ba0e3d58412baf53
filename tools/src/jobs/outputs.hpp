#pragma once

#include "jobs/job.hpp"
#include "jobs/shared_options.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/patterns/detail/generator.hpp>

/// The files that `-o` names, and the writers that several jobs share.
namespace ayaori {

struct Output {
    std::string name;
    /// The extension, in lower case and without its dot. It is `-` for the standard output.
    std::string format;
};

/// The format of a name that has no extension, or that ends with a slash.
inline constexpr std::string_view folder_format = "/";

using Formats = std::vector<std::string>;

[[nodiscard]] Formats operator+(Formats a, const Formats& b);

/// The standard output, a text grid, CSV and a recipe: any job can write its pattern as these.
[[nodiscard]] Formats cell_formats();
[[nodiscard]] Formats pixel_formats();
/// Pixels, SVG and PDF.
[[nodiscard]] Formats drawing_formats();

/// Throws UsageError for a name whose extension is not among `formats`.
[[nodiscard]] std::vector<Output> outputs_of(const std::vector<std::string>& names, const Formats& formats);
[[nodiscard]] bool is_among(const Output& output, const Formats& formats);

/// `output` with `-ending` before its extension, unless `ending` is empty.
[[nodiscard]] Output suffixed(Output output, const std::string& ending);

/// What works badly gets a warning, or under --strict an Error.
void warn_or_refuse(const Notes& faults, bool strict, Host& host);

/// Prints a job's report as its result, or as a note if the grid is going to the standard output.
void report(Host& host, const std::vector<std::string>& output_names, const std::string& text);

void write_cells(const Design& design, const Output& output, Host& host);
void write_bitmap(const Bitmap& bitmap, const Output& output, const std::string& content, Host& host);
/// What our own PNGs carry; nothing for another format.
[[nodiscard]] PictureTexts stamp_of_design(const Design& design, std::int64_t scale, const Output& output);
/// As pixels, with that stamp.
[[nodiscard]] Bitmap stamped_bitmap(const Design& design, std::int64_t scale, const Output& output);
void write_drawing(const Drawing& drawing, const Output& output, const std::string& content, std::int64_t scale,
                   Host& host);

/// A size at which `pattern` tiles: its own if that does, or else its rectangular repeat.
[[nodiscard]] Size seamless_size(const Pattern& pattern);

} // namespace ayaori
