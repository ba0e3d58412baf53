#include "print/plan/print_detail.hpp"
#include "print/plan/sheets.hpp"
#include "print/print_pdf.hpp"
#include "print/print_svg.hpp"
#include "print/screen_marks.hpp"
#include "text/colour_names.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>

#include <mutex>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// What several files share. It is made for the first that is written, since a scene takes long to paint.
template <class Value>
class Shared {
public:
    explicit Shared(std::function<Value(const Progress&)> make) : make_(std::move(make)) {}

    const Value& get(const Progress& progress = {}) {
        const std::scoped_lock lock(mutex_);
        return value_ ? *value_ : value_.emplace(make_(progress));
    }

private:
    std::function<Value(const Progress&)> make_;
    std::mutex mutex_;
    std::optional<Value> value_;
};

std::optional<std::string> panel_number(const Panels& panels, std::size_t index) {
    const int digits = panels.printed.size() > 99 ? 3 : 2;
    return panels.kind == Panels::Kind::wall ? std::optional(fmt::format("{:0{}}", index + 1, digits)) : std::nullopt;
}

std::string content_of(const PrintDetail& plan, std::size_t index) {
    using enum Panels::Kind;
    const auto kind = plan.panels.kind;
    return kind == tile    ? (plan.colourways.front().artwork.is_seamless() ? "one seamless tile" : "one tile")
           : kind == strip ? "one repeat of the roll"
           : kind == drop  ? "the drop"
                           : lower_case(plan.panels.label(index));
}

void write_pixels(Bitmap bitmap, const PrintDetail& plan, const std::string& format, std::ostream& out,
                  const Progress& progress) {
    bitmap.dpi = plan.scale.dpi;
    bitmap.compression = plan.settings.compression;
    bitmap.quality = static_cast<int>(plan.settings.quality.value_or(bitmap.quality));
    bitmap_file("", format, std::move(bitmap)).write(out, progress);
}

/// A tile of plain squares is the pattern itself, so it carries what our own PNGs do.
PictureTexts tile_stamp(const PrintDetail& plan, const Artwork& artwork, const std::string& format) {
    const Scale& scale = plan.scale;
    const Size cells = artwork.subject().cells;
    const auto cell = scale.period.width / cells.width;
    const bool plain = artwork.is_flat() && !artwork.is_fine() && plan.settings.shape == CellShape::square &&
                       plan.panels.kind == Panels::Kind::tile && scale.period == scale.tile &&
                       scale.period == PixelSize{cell * cells.width, cell * cells.height};
    return plain && format == "png" ? stamp_of(artwork.cells(), cell, format) : PictureTexts{};
}

OutputFiles print_as_pixels(const PrintDetail& plan, const FileRequest& request) {
    plan.settings.check_format(request.format);
    OutputFiles files;
    for (const PrintDetail::Variant& each : plan.colourways) {
        const auto windows = std::make_shared<Shared<Artwork::Windows>>(
            [&](const Progress& progress) { return each.artwork.pixels(plan.scale, plan.press(), progress); });
        each.artwork.check_painting(plan.scale.tile);
        if (!each.artwork.is_scene()) {
            windows->get();
        }
        for (std::size_t i = 0; i < plan.panels.printed.size(); ++i) {
            const auto write = [&plan, &each, windows, i, format = request.format](std::ostream& out,
                                                                                   const Progress& progress) {
                Bitmap bitmap = windows->get(progress)(plan.panels.printed[i]);
                bitmap.texts = tile_stamp(plan, each.artwork, format);
                write_pixels(std::move(bitmap), plan, format, out, progress);
            };
            files.push_back({content_of(plan, i), write, each.name, panel_number(plan.panels, i)});
        }
    }
    return files;
}

OutputFiles print_as_vectors(const PrintDetail& plan, const FileRequest& request) {
    plan.settings.check_format(request.format);
    const Panels& panels = plan.panels;
    const auto syntax = request.format == "pdf" ? PathSyntax::pdf : PathSyntax::svg;
    std::vector<PrintPage> pages;
    for (std::size_t i = 0; i < panels.printed.size(); ++i) {
        pages.push_back(panels.page(i, plan.scale));
    }
    OutputFiles files;
    for (const PrintDetail::Variant& each : plan.colourways) {
        const auto tile = std::make_shared<Shared<VectorTile>>([&plan, &each, syntax](const Progress& progress) {
            return each.artwork.vectors(plan.scale, plan.press(), syntax, progress);
        });
        each.artwork.check_painting(each.artwork.placed_pixels(plan.scale));
        if (!each.artwork.is_scene()) {
            static_cast<void>(placings_on(pages.front(), tile->get()));
        }
        if (syntax == PathSyntax::pdf) {
            const auto write = [&plan, &each, tile, pages](std::ostream& out, const Progress& progress) {
                write_print_pdf(tile->get(progress),
                                {each.artwork.palette(), plan.press(), plan.spots, plan.settings.marks,
                                 plan.settings.overprint, plan.settings.pdf_x},
                                pages, out, progress);
            };
            files.push_back(
                {panels.kind == Panels::Kind::wall ? "a page for each panel" : content_of(plan, 0), write, each.name});
            continue;
        }
        for (std::size_t i = 0; i < pages.size(); ++i) {
            const auto write = [&each, tile, page = pages[i]](std::ostream& out, const Progress& progress) {
                write_print_svg(tile->get(progress), each.artwork.palette(), page, out);
            };
            files.push_back({content_of(plan, i), write, each.name, panel_number(panels, i)});
        }
    }
    return files;
}

OutputFiles screens(const PrintDetail& plan, const FileRequest& request) {
    refuse_if(!plan.settings.separations, "The plan has no screens. Plan again with `separations`.");
    const Artwork& artwork = plan.colourways.front().artwork;
    std::map<State, Artwork::Windows> windows;
    for (const State ink : plan.inks) {
        windows.emplace(ink, artwork.separation(plan.scale, ink));
    }
    OutputFiles files;
    for (std::size_t i = 0; i < plan.panels.printed.size(); ++i) {
        const auto number = panel_number(plan.panels, i);
        for (const State ink : plan.inks) {
            const auto name =
                plan.spots.contains(ink) ? in_quotes(plan.spots.at(ink)) : described(artwork.palette()[ink]);
            // The number is that of the file's name, and of the proof.
            const auto label =
                fmt::format("Ink {}: {}. {} in all{}", ink, name, counted(std::ssize(plan.inks), "screen"),
                            number ? ". " + plan.panels.label(i) : "");
            const auto write = [&plan, window = windows.at(ink), i, label,
                                format = request.format](std::ostream& out, const Progress& progress) {
                const Bitmap screen = window(plan.panels.printed[i]);
                write_pixels(plan.settings.marks ? with_marks(screen, plan.scale.dpi, label) : screen, plan, format,
                             out, progress);
            };
            files.push_back({fmt::format("the screen for {}; black prints", name), write, "",
                             fmt::format("{}ink{}", number ? *number + "-" : "", ink)});
        }
    }
    return files;
}

PrintSheets sheets_of(const PrintDetail& plan, std::size_t colourway, Paper paper) {
    return {plan.colourways[colourway].artwork,
            plan.scale,
            plan.panels,
            plan.press(),
            plan.spots,
            size_of(paper),
            plan.remarks,
            plan.joins};
}

/// At its true size.
OutputFile sheet_file(std::string content, const std::string& format, Drawing sheet) {
    constexpr int detail = 2;
    return drawing_file(std::move(content), format, std::move(sheet), detail, 96 * detail);
}

OutputFiles proofs(const PrintDetail& plan, const FileRequest& request) {
    const auto proof = [&plan, paper = request.paper](std::int64_t index) {
        return sheets_of(plan, index, paper).proof(plan.colourways[index].name);
    };
    const auto count = std::ssize(plan.colourways);
    if (request.format == "pdf") {
        return {pages_file("the proof, on " + counted(count, "page"), count, proof)};
    }
    OutputFiles files;
    for (std::int64_t index = 0; index < count; ++index) {
        files.push_back(sheet_file("the proof", request.format, proof(index)));
        files.back().variant = plan.colourways[index].name;
    }
    return files;
}

OutputFiles hanging_plan(const PrintDetail& plan, const FileRequest& request) {
    refuse_if(!plan.settings.wall, "A hanging plan is for a `wall`. Add one.");
    return {sheet_file("the hanging plan", request.format, sheets_of(plan, 0, request.paper).hanging_plan())};
}

std::vector<FileWriter<PrintDetail>> print_writers() {
    return {
        {{Role::main, {"tif", "tiff"}, "TIFF"}, print_as_pixels},
        {{Role::main, {"png"}, "PNG"}, print_as_pixels},
        {{Role::main, jpeg_formats(), "JPEG"}, print_as_pixels},
        {{Role::main, pixel_formats()}, print_as_pixels},
        {{Role::main, {"pdf"}, "PDF"}, print_as_vectors},
        {{Role::main, {"svg"}, "SVG"}, print_as_vectors},
        {{Role::separations, {"tif", "tiff"}, "Separations (TIFF)"}, screens},
        {{Role::separations, pixel_formats()}, screens},
        {{Role::proof, {"pdf"}, "Proof sheet (PDF)"}, proofs},
        {{Role::proof, drawing_formats()}, proofs},
        {{Role::hanging_plan, drawing_formats()}, hanging_plan},
    };
}

} // namespace

OutputFiles files_of(const PrintPlan& plan, const FileRequest& request) {
    return files_by(print_writers(), *plan.detail, request);
}

std::vector<FileFormat> print_formats() {
    return formats_in(print_writers());
}

} // namespace ayaori
