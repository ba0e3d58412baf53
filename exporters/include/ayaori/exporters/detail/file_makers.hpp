#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/exporters/output.hpp>

namespace ayaori {

/// What the writers of all trades make their files from. Each checks its limits at once, and encodes when asked.

/// The format of a name that has no extension, or that ends with a slash.
inline constexpr std::string_view folder_format = "/";

using Formats = std::vector<std::string>;

[[nodiscard]] Formats operator+(Formats a, const Formats& b);

/// Those that keep every pixel.
[[nodiscard]] Formats pixel_formats();
[[nodiscard]] Formats jpeg_formats();

/// Pixels, SVG and PDF.
[[nodiscard]] Formats drawing_formats();

[[nodiscard]] bool is_among(const std::string& format, const Formats& formats);

/// The extensions of those of `formats` that have `role`.
[[nodiscard]] Formats extensions_of(const std::vector<FileFormat>& formats, Role role);

/// `name` with `-ending` before its extension, unless `ending` is empty.
[[nodiscard]] std::string suffixed(std::string name, const std::string& ending);

/// In a drawing's pixels.
[[nodiscard]] Point size_of(Paper paper);

/// A row of a trade's table of formats.
template <class Plan>
struct FileWriter {
    FileFormat format;
    OutputFiles (*files)(const Plan& plan, const FileRequest& request);
};

template <class Plan>
[[nodiscard]] std::vector<FileFormat> formats_in(const std::vector<FileWriter<Plan>>& writers) {
    std::vector<FileFormat> formats;
    std::ranges::transform(writers, std::back_inserter(formats), &FileWriter<Plan>::format);
    return formats;
}

/// The place of the format that `request` asks for. Throws UsageError if there is none, or for a page or a scale
/// under 1.
[[nodiscard]] std::size_t index_of(const FileRequest& request, const std::vector<FileFormat>& formats);

template <class Plan>
[[nodiscard]] OutputFiles files_by(const std::vector<FileWriter<Plan>>& writers, const Plan& plan,
                                   const FileRequest& request) {
    return writers[index_of(request, formats_in(writers))].files(plan, request);
}

[[nodiscard]] OutputFile text_file(std::string content, std::string bytes);
[[nodiscard]] OutputFile bitmap_file(std::string content, const std::string& format, Bitmap bitmap);
/// `paint` is called when the file is written.
[[nodiscard]] OutputFile raster_file(std::string content, const std::string& format, std::function<Raster()> paint,
                                     std::optional<double> dpi = std::nullopt);
/// As SVG, as PDF, or with `scale` pixels for each of its own.
[[nodiscard]] OutputFile drawing_file(std::string content, const std::string& format, Drawing drawing,
                                      std::int64_t scale = 1, std::optional<double> dpi = std::nullopt);
[[nodiscard]] OutputFile pages_file(std::string content, std::int64_t pages, std::function<Drawing(std::int64_t)> page);
/// As `csv`, or else as a text grid. It refers to `pattern`.
[[nodiscard]] OutputFile cells_file(const std::string& format, const Pattern& pattern);
/// `picture` is the scene's, and outlives the file.
[[nodiscard]] OutputFile scene_file(const Scene& scene, const std::string& format, const Raster& picture);

/// What our own PNGs carry; nothing for another format.
[[nodiscard]] PictureTexts stamp_of(const Design& design, std::int64_t scale, const std::string& format);

} // namespace ayaori
