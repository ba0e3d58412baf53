#include "weaving/cloth_pictures.hpp"
#include "weaving/draft_sheet.hpp"
#include "weaving/jacquard_sheet.hpp"
#include "weaving/loom_picture.hpp"
#include "weaving/project_sheet.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/weaving/jc5.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

namespace {

OutputFiles draft_as_wif(const WeavePlan& plan, const FileRequest&) {
    return {{"the draft, woven back and compared",
             [&plan](std::ostream& out, const Progress&) { out << wif_text(*plan.draft); }}};
}

/// The page that is asked for, or all of them.
OutputFiles paged_draft(std::int64_t pages, const std::function<Drawing(std::int64_t)>& page,
                        const FileRequest& request) {
    if (request.page > pages) {
        throw Refusal("no-such-page", fmt::format("The draft has {}.", counted(pages, "page")),
                      {{"Take the last", {{"page", pages}}}}, "Give `page` a number up to that.");
    }
    if (request.page || request.format != "pdf") {
        const auto number = request.page.value_or(1);
        // Three pixels for each of the drawing's is 288 dpi, which prints sharply.
        return {drawing_file(fmt::format("page {} of {} of the draft", number, pages), request.format, page(number - 1),
                             3)};
    }
    return {pages_file("the draft on " + counted(pages, "page"), pages, page)};
}

OutputFiles draft_to_print(const WeavePlan& plan, const FileRequest& request) {
    const Point paper = size_of(request.paper);
    const bool whole_pdf = !request.page && request.format == "pdf";
    if (request.sheet.value_or(whole_pdf ? SheetKind::repeats : SheetKind::threads) == SheetKind::repeats &&
        fits_project_sheet(*plan.draft)) {
        const auto sheet = std::make_shared<const ProjectSheet>(plan, paper);
        return paged_draft(sheet->pages(), [sheet](std::int64_t page) { return sheet->page(page); }, request);
    }
    const auto sheet =
        std::make_shared<const DraftSheet>(*plan.draft, plan.origin, plan.detail->title, plan.facts.sentences());
    if (!request.page && request.format != "pdf") {
        return {drawing_file("the draft on one sheet", request.format, sheet->whole())};
    }
    return paged_draft(
        sheet->pages(paper), [sheet, paper](std::int64_t page) { return sheet->page(page, paper); }, request);
}

OutputFiles jacquard_file(const WeavePlan& plan, const FileRequest& request) {
    const Drawdown& cloth = plan.cloth.crossings;
    return {{fmt::format("the loom's file, {} at one bit, read back and compared", to_string(cloth.size())),
             [&cloth, format = image_format_for(request.format)](std::ostream& out, const Progress&) {
                 out << loom_picture(cloth, *format);
             }}};
}

OutputFiles mill_file(const WeavePlan& plan, const FileRequest&) {
    return {{fmt::format("the loom's file, {} in the template's largest area, read back and compared",
                         to_string(plan.cloth.crossings.size())),
             [&plan](std::ostream& out, const Progress&) {
                 const WeaveSettings& settings = plan.detail->settings;
                 out << Jc5File(settings.mill_template->file.bytes).with_design(plan.cloth.crossings, settings.title);
             }}};
}

OutputFiles sheet_to_print(const WeavePlan& plan, const FileRequest& request) {
    return {{"the sheet for the loom", [&plan, request](std::ostream& out, const Progress& progress) {
                 const PageFlow sheet = jacquard_sheet(plan, size_of(request.paper));
                 (request.format == "pdf"
                      ? pages_file("", sheet.pages(), [&](std::int64_t page) { return sheet.page(page); })
                      : drawing_file("", request.format, sheet.page(0)))
                     .write(out, progress);
             }}};
}

OutputFiles near_view(const WeavePlan& plan, const FileRequest& request) {
    return {cloth_from_near(plan, request)};
}
OutputFiles far_view(const WeavePlan& plan, const FileRequest& request) {
    return {cloth_from_afar(plan, request)};
}
OutputFiles face_of_cloth(const WeavePlan& plan, const FileRequest& request) {
    return {cloth_picture(plan, Side::face, request)};
}
OutputFiles back_of_cloth(const WeavePlan& plan, const FileRequest& request) {
    return {cloth_picture(plan, Side::back, request)};
}
OutputFiles floats_of_cloth(const WeavePlan& plan, const FileRequest& request) {
    return {float_map(plan, request.format)};
}

std::vector<FileWriter<WeavePlan>> weave_writers(const Loom& loom) {
    using Writers = std::vector<FileWriter<WeavePlan>>;
    Writers writers = loom.takes_template ? Writers{
        {{Role::main, {"jc5"}, fmt::format("{} file (experimental)", loom.label)}, mill_file},
        {{Role::main, pixel_formats()}, jacquard_file},
    } : loom.jacquard ? Writers{
        {{Role::main, {"tif", "tiff"}, fmt::format("{} file (TIFF)", loom.label)}, jacquard_file},
        {{Role::main, {"bmp"}, fmt::format("{} file (BMP)", loom.label)}, jacquard_file},
        {{Role::main, pixel_formats()}, jacquard_file},
    } : Writers{
        {{Role::main, {"wif"}, "Draft (WIF)"}, draft_as_wif},
        {{Role::main, {"pdf"}, "Draft to print (PDF)"}, draft_to_print},
        {{Role::main, {"svg"}, "Draft (SVG)"}, draft_to_print},
        {{Role::main, {"png"}, "Draft (PNG)"}, draft_to_print},
    };
    if (loom.jacquard) {
        writers.push_back({{Role::main, {"pdf", "svg"}, "Sheet for the loom (PDF)"}, sheet_to_print});
    }
    writers.push_back({{Role::preview, pixel_formats(), "Picture of the cloth (PNG)"}, face_of_cloth});
    writers.push_back({{Role::close_up, pixel_formats(), "The cloth from near (PNG)"}, near_view});
    writers.push_back({{Role::distant, pixel_formats(), "The cloth from across the room (PNG)"}, far_view});
    writers.push_back({{Role::back, pixel_formats(), "Picture of its back (PNG)"}, back_of_cloth});
    writers.push_back({{Role::float_map, drawing_formats(), "Map of long floats (PNG)"}, floats_of_cloth});
    return writers;
}

} // namespace

OutputFiles files_of(const WeavePlan& plan, const FileRequest& request) {
    return files_by(weave_writers(loom_named(plan.loom)), plan, request);
}

MillTemplate read_template(NamedFile file) {
    MillTemplate mill{std::move(file)};
    const Jc5File read = in_file(mill.file.name, [&] { return Jc5File(mill.file.bytes); });
    mill.area = read.largest().name;
    mill.hooks = read.largest().hooks;
    mill.period = read.period();
    return mill;
}

std::vector<FileFormat> formats_of(const Loom& loom) {
    return formats_in(weave_writers(loom));
}

} // namespace ayaori
