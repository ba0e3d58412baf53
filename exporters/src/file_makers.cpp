#include "drawing/painter.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

Formats operator+(Formats a, const Formats& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Formats pixel_formats() {
    Formats formats;
    for (const ImageFormat& format : image_formats()) {
        if (format.write != nullptr && !format.lossy) {
            formats.insert(formats.end(), format.extensions.begin(), format.extensions.end());
        }
    }
    return formats;
}

Formats jpeg_formats() {
    return {"jpg", "jpeg"};
}

Formats drawing_formats() {
    return pixel_formats() + Formats{"svg", "pdf"};
}

Point size_of(Paper paper) {
    return paper == Paper::a4 ? paper::a4 : paper == Paper::a3 ? paper::a3 : paper::letter;
}

bool is_among(const std::string& format, const Formats& formats) {
    return std::ranges::count(formats, format) > 0;
}

Formats extensions_of(const std::vector<FileFormat>& formats, Role role) {
    Formats all;
    for (const FileFormat& format : formats) {
        std::ranges::copy_if(format.extensions, std::back_inserter(all), [&](const std::string& extension) {
            return format.role == role && !is_among(extension, all);
        });
    }
    return all;
}

std::string suffixed(std::string name, const std::string& ending) {
    return name.insert(std::min(name.rfind('.'), name.size()), ending.empty() ? "" : "-" + ending);
}

std::size_t index_of(const FileRequest& request, const std::vector<FileFormat>& formats) {
    refuse_if(request.page.value_or(1) < 1 || request.scale.value_or(1) < 1,
              "`page` and `scale` count from 1. Give 1 or more.");
    limits::picture_side.enforce(request.scale.value_or(1), "Lower `scale`.");
    const auto found = std::ranges::find_if(formats, [&](const FileFormat& format) {
        return format.role == request.role && is_among(request.format, format.extensions);
    });
    if (found == formats.end()) {
        const Formats known = extensions_of(formats, request.role);
        throw UsageError(known.empty() ? "There is no file of that role here. Ask for the main one."
                                       : fmt::format("{} is not a format of this file. Choose {}.",
                                                     in_quotes(request.format), listed(known, "or")));
    }
    return found - formats.begin();
}

OutputFile text_file(std::string content, std::string bytes) {
    return {std::move(content), [bytes = std::move(bytes)](std::ostream& out, const Progress&) { out << bytes; }};
}

OutputFile bitmap_file(std::string content, const std::string& format, Bitmap bitmap) {
    return {std::move(content), [writer = image_format_for(format),
                                 bitmap = std::move(bitmap)](std::ostream& out, const Progress& progress) {
                Bitmap watched = bitmap;
                watched.progress = progress;
                writer->write(watched, out);
            }};
}

OutputFile raster_file(std::string content, const std::string& format, std::function<Raster()> paint,
                       std::optional<double> dpi) {
    return {std::move(content),
            [writer = image_format_for(format), paint = std::move(paint), dpi](std::ostream& out, const Progress&) {
                const Raster picture = paint();
                Bitmap bitmap = bitmap_of(picture);
                bitmap.dpi = dpi;
                writer->write(bitmap, out);
            }};
}

OutputFile drawing_file(std::string content, const std::string& format, Drawing drawing, std::int64_t scale,
                        std::optional<double> dpi) {
    const auto kept = std::make_shared<const Drawing>(std::move(drawing));
    if (format == "svg") {
        return {std::move(content), [kept](std::ostream& out, const Progress&) { write_svg(*kept, out); }};
    }
    if (format == "pdf") {
        return pages_file(std::move(content), 1, [kept](std::int64_t) { return *kept; });
    }
    painted_size(*kept, scale);
    return raster_file(std::move(content), format, [kept, scale] { return painted(*kept, scale); }, dpi);
}

OutputFile pages_file(std::string content, std::int64_t pages, std::function<Drawing(std::int64_t)> page) {
    return {std::move(content),
            [pages, page = std::move(page)](std::ostream& out, const Progress&) { write_pdf(pages, page, out); }};
}

OutputFile cells_file(const std::string& format, const Pattern& pattern) {
    return {to_string(pattern.size) + " cells", [&pattern, csv = format == "csv"](std::ostream& out, const Progress&) {
                (csv ? write_csv_grid : write_text_grid)(pattern, out);
            }};
}

OutputFile scene_file(const Scene& scene, const std::string& format, const Raster& picture) {
    Bitmap bitmap = bitmap_of(picture);
    // A recipe that holds large motifs would double the file, and some programs refuse so long a text.
    constexpr std::size_t longest_stamp = 500'000;
    bitmap.texts =
        scene.recipe.empty() || scene.recipe.size() > longest_stamp ? PictureTexts{} : stamp_for(scene.recipe);
    return bitmap_file(to_string(Size{picture.width(), picture.height()}) + " pixels", format, std::move(bitmap));
}

PictureTexts stamp_of(const Design& design, std::int64_t scale, const std::string& format) {
    return format == "png" ? stamp_for(design.pattern, scale,
                                       design.recipe.empty() ? "" : with_palette(design.recipe, design.pattern.palette))
                           : PictureTexts{};
}

} // namespace ayaori
