#include "jobs/print/files.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/print/print_pdf.hpp>
#include <ayaori/exporters/detail/print/print_svg.hpp>
#include <ayaori/exporters/detail/text/colour_names.hpp>

#include <ostream>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

Output for_panel(const Output& output, const Panels& panels, std::size_t index) {
    const int digits = panels.printed.size() > 99 ? 3 : 2;
    return suffixed_output(output, panels.kind == Panels::Kind::wall ? fmt::format("{:0{}}", index + 1, digits) : "");
}

std::string content_of(const Panels& panels, std::size_t index) {
    return panels.kind == Panels::Kind::tile   ? "one seamless tile"
           : panels.kind == Panels::Kind::drop ? "the drop"
                                               : lower_case(panels.label(index));
}

void write_pixels(Bitmap bitmap, const Output& output, const std::string& content, const PrintFiles& files) {
    // Remembered as Spoonflower's limit, and not confirmed.
    constexpr std::streamoff largest_upload = 40'000'000;
    bitmap.dpi = files.sheets.scale.dpi;
    bitmap.compression = files.settings.compression;
    bitmap.progress = [&](double done) { files.host.progress("Writing " + in_quotes(output.name), done); };
    std::ostream& out = files.host.create(output.name, content);
    image_format_for(output.format)->write(bitmap, out);
    if (files.settings.for_service() && out.tellp() > largest_upload) {
        files.faults.push_back(fmt::format("{} is over 40 MB, which Spoonflower may refuse. Upload one tile, as a PNG.",
                                           in_quotes(output.name)));
    }
}

/// A tile of plain squares is the pattern itself, so it carries what our own PNGs do.
PictureTexts stamp_of(const PrintFiles& files, const Output& output) {
    const auto& [artwork, scale, panels] = std::tie(files.sheets.artwork, files.sheets.scale, files.sheets.panels);
    const Size cells = artwork.subject().cells;
    const auto cell = scale.period.width / cells.width;
    const bool plain = artwork.is_flat() && files.settings.shape == CellShape::square &&
                       panels.kind == Panels::Kind::tile && scale.period == scale.tile &&
                       scale.period == PixelSize{cell * cells.width, cell * cells.height};
    return plain ? ayaori::stamp_of(*artwork.design(), cell, output.format) : PictureTexts{};
}

} // namespace

void PrintFiles::write_print(const Output& output) const {
    const Panels& panels = sheets.panels;
    const Output named = suffixed_output(output, colourway);
    if (output.format == "pdf") {
        std::vector<PrintPage> pages;
        for (std::size_t i = 0; i < panels.printed.size(); ++i) {
            pages.push_back(panels.page(i, sheets.scale));
        }
        const VectorTile tile = sheets.artwork.vectors(sheets.scale, sheets.press, PathSyntax::pdf);
        write_print_pdf(tile, {sheets.artwork.palette(), sheets.press, sheets.spots, settings.marks}, pages,
                        host.create(named.name, panels.kind == Panels::Kind::wall ? "a page for each panel"
                                                                                  : content_of(panels, 0)));
        return;
    }
    if (panels.kind == Panels::Kind::wall) {
        host.expect_numbered(named.name);
    }
    const auto tile = output.format == "svg"
                          ? std::optional(sheets.artwork.vectors(sheets.scale, nullptr, PathSyntax::svg))
                          : std::nullopt;
    for (std::size_t i = 0; i < panels.printed.size(); ++i) {
        const Output file = for_panel(named, panels, i);
        if (tile) {
            write_print_svg(*tile, sheets.artwork.palette(), panels.page(i, sheets.scale),
                            host.create(file.name, content_of(panels, i)));
        } else {
            Bitmap bitmap = sheets.artwork.pixels(panels.printed[i], sheets.scale, sheets.press);
            bitmap.texts = stamp_of(*this, output);
            write_pixels(std::move(bitmap), file, content_of(panels, i), *this);
        }
    }
}

void PrintFiles::write_separations(const Output& output, const std::vector<State>& inks) const {
    host.expect_numbered(output.name);
    for (std::size_t i = 0; i < sheets.panels.printed.size(); ++i) {
        for (const State ink : inks) {
            const auto name =
                sheets.spots.contains(ink) ? in_quotes(sheets.spots.at(ink)) : described(sheets.artwork.palette()[ink]);
            write_pixels(sheets.artwork.separation(sheets.panels.printed[i], sheets.scale, ink),
                         suffixed_output(for_panel(output, sheets.panels, i), fmt::format("ink{}", ink)),
                         fmt::format("the screen for {}; black prints", name), *this);
        }
    }
}

void PrintFiles::write_sheet(const Drawing& sheet, const Output& output, const std::string& content) const {
    constexpr int detail = 2;
    if (!is_among(output, pixel_formats())) {
        return write_drawing(sheet, output, content, 1, host);
    }
    const Raster picture = painted(sheet, detail);
    Bitmap bitmap = bitmap_of(picture);
    bitmap.dpi = 96 * detail;
    write_bitmap(bitmap, output, content, host);
}

} // namespace ayaori
