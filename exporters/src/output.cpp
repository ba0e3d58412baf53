#include "sheets/oxs.hpp"
#include "sheets/worksheet.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/output.hpp>

#include <filesystem>
#include <fstream>

#include <fmt/format.h>

namespace ayaori {

namespace {

void save_one(const std::filesystem::path& name, const OutputFile& file) {
    // All of it is made first, so that a refusal leaves an older file whole.
    const std::string bytes = file.bytes();
    std::ofstream out(name, std::ios::binary);
    out << bytes;
    if (out.close(); !out) {
        throw Error(
            fmt::format("Cannot write {}. Check its folder, and the room on the disk.", in_quotes(name.string())));
    }
}

OutputFiles design_as_pixels(const Design& design, const FileRequest& request) {
    const Size size = design.pattern.size;
    const auto scale = request.scale.value_or(1);
    const bool tiny = !request.scale && std::max(size.width, size.height) < 200;
    Bitmap bitmap = bitmap_of(design.pattern, scale);
    bitmap.texts = stamp_of(design, scale, request.format);
    return {bitmap_file(fmt::format("{} cells, {} each{}", to_string(size),
                                    scale == 1 ? "a pixel" : fmt::format("{0} x {0} pixels", scale),
                                    tiny ? "; `scale 12` makes it larger" : ""),
                        request.format, std::move(bitmap))};
}

OutputFiles design_as_squares(const Design& design, const FileRequest& request) {
    const Pattern& pattern = design.pattern;
    limits::vector_cells.enforce(pattern.size.width, pattern.size.height, "Write a PNG, or a part with `size`.");
    const auto cell = static_cast<double>(request.scale.value_or(10));
    return {drawing_file(
        to_string(pattern.size) + " cells", request.format,
        {cell * to_point(pattern.size), std::nullopt, {Swatch{{}, cell, pattern.grid(), pattern.palette}}})};
}

OutputFiles design_as_text(const Design& design, const FileRequest& request) {
    return {cells_file(request.format, design.pattern)};
}

OutputFiles design_as_chart(const Design& design, const FileRequest& request) {
    return {text_file("a chart of " + to_string(design.pattern.size),
                      (request.format == "oxs" ? to_oxs : to_xlsx)(design.pattern, design.name))};
}

std::vector<FileWriter<Design>> design_writers() {
    return {
        {{Role::main, {"png"}, "PNG"}, design_as_pixels},
        {{Role::main, {"tif", "tiff"}, "TIFF"}, design_as_pixels},
        {{Role::main, {"svg"}, "SVG"}, design_as_squares},
        {{Role::main, {"bmp"}, "BMP"}, design_as_pixels},
        {{Role::main, pixel_formats()}, design_as_pixels},
        {{Role::main, {"txt"}, "Text grid"}, design_as_text},
        {{Role::main, {"csv"}, "Spreadsheet (CSV)"}, design_as_text},
        {{Role::main, {"xlsx"}, "Spreadsheet with fills (XLSX)"}, design_as_chart},
        {{Role::main, {"oxs"}, "Cross stitch (OXS)"}, design_as_chart},
    };
}

OutputFiles scene_as_pixels(const Scene& scene, const FileRequest& request) {
    const Size size{request.scale.value_or(1) * scene.size().width, request.scale.value_or(1) * scene.size().height};
    limits::picture_read.enforce(size.width, size.height, "Lower `scale`.");
    return {{to_string(size) + " pixels",
             [&scene, size, format = request.format](std::ostream& out, const Progress& progress) {
                 const Raster picture = scene.paint({size.width, size.height}, {.progress = progress});
                 scene_file(scene, format, picture).write(out, {});
             }}};
}

OutputFiles scene_as_shapes(const Scene& scene, const FileRequest& request) {
    return {drawing_file("flat shapes", request.format, scene.drawing())};
}

std::vector<FileWriter<Scene>> scene_writers() {
    return {
        {{Role::main, {"png"}, "PNG"}, scene_as_pixels},
        {{Role::main, {"tif", "tiff"}, "TIFF"}, scene_as_pixels},
        {{Role::main, {"svg", "pdf"}, "SVG"}, scene_as_shapes},
        {{Role::main, {"bmp"}, "BMP"}, scene_as_pixels},
        {{Role::main, pixel_formats()}, scene_as_pixels},
    };
}

} // namespace

std::string OutputFile::bytes() const {
    refuse_if(!write, "A folder has no bytes of its own. Take its files from `folder`.");
    std::stringstream out;
    write(out, {});
    return std::move(out).str();
}

std::string OutputFile::name_from(const std::string& name) const {
    return suffixed(suffixed(name, variant), part.value_or(""));
}

void save(const std::string& name, const OutputFiles& files) {
    for (const OutputFile& file : files) {
        if (file.write) {
            save_one(file.name_from(name), file);
            continue;
        }
        std::error_code there_already;
        std::filesystem::create_directory(name, there_already);
        for (const auto& [inside, bytes] : file.folder) {
            save_one(std::filesystem::path(name) / inside, text_file("", bytes));
        }
    }
}

OutputFiles files_of(const Design& design, const FileRequest& request) {
    check_parts_of(design.pattern);
    return files_by(design_writers(), design, request);
}

std::vector<FileFormat> design_formats() {
    return formats_in(design_writers());
}

OutputFiles files_of(const Scene& scene, const FileRequest& request) {
    return files_by(scene_writers(), scene, request);
}

std::vector<FileFormat> scene_formats() {
    return formats_in(scene_writers());
}

std::string_view name_of(Role role) {
    constexpr std::array names{"main",  "preview", "back",     "float-map", "separations",
                               "proof", "plan",    "close-up", "distant"};
    return names[static_cast<std::size_t>(role)];
}

} // namespace ayaori
