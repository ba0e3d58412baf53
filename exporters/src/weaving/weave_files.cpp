#include "weaving/cloth_pictures.hpp"
#include "weaving/draft_sheet.hpp"
#include "weaving/loom_picture.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/weave_files.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

namespace {

OutputFiles draft_as_wif(const WeavePlan& plan, const FileRequest&) {
    return {text_file("the draft, woven back and compared", wif_text(*plan.draft))};
}

OutputFiles draft_to_print(const WeavePlan& plan, const FileRequest& request) {
    const auto sheet = std::make_shared<const DraftSheet>(*plan.draft, plan.origin, plan.facts.sentences());
    const Point paper = size_of(request.paper);
    if (!request.page && request.format != "pdf") {
        return {drawing_file("the draft on one sheet", request.format, sheet->whole())};
    }
    const auto pages = sheet->pages(paper);
    if (request.page > pages) {
        throw Refusal("no-such-page", fmt::format("The draft has {}.", counted(pages, "page")),
                      {{"Take the last", {{"page", pages}}}}, "Give `page` a number up to that.");
    }
    if (request.page) {
        // Three pixels for each of the drawing's is 288 dpi, which prints sharply.
        return {drawing_file(fmt::format("page {} of {} of the draft", *request.page, pages), request.format,
                             sheet->page(*request.page - 1, paper), 3)};
    }
    return {pages_file("the draft on " + counted(pages, "page"), pages,
                       [sheet, paper](std::int64_t page) { return sheet->page(page, paper); })};
}

OutputFiles jacquard_file(const WeavePlan& plan, const FileRequest& request) {
    const Drawdown& cloth = plan.cloth.crossings;
    return {{fmt::format("the loom's file, {} at one bit, read back and compared", to_string(cloth.size())),
             [&cloth, format = image_format_for(request.format)](std::ostream& out, const Progress&) {
                 out << loom_picture(cloth, *format);
             }}};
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
    Writers writers = loom.jacquard ? Writers{
        {{Role::main, {"tif", "tiff"}, fmt::format("{} file (TIFF)", loom.label)}, jacquard_file},
        {{Role::main, {"bmp"}, fmt::format("{} file (BMP)", loom.label)}, jacquard_file},
        {{Role::main, pixel_formats()}, jacquard_file},
    } : Writers{
        {{Role::main, {"wif"}, "Draft (WIF)"}, draft_as_wif},
        {{Role::main, {"pdf"}, "Draft to print (PDF)"}, draft_to_print},
        {{Role::main, {"svg"}, "Draft (SVG)"}, draft_to_print},
        {{Role::main, {"png"}, "Draft (PNG)"}, draft_to_print},
    };
    writers.push_back({{Role::preview, pixel_formats(), "Picture of the cloth (PNG)"}, face_of_cloth});
    writers.push_back({{Role::back, pixel_formats(), "Picture of its back (PNG)"}, back_of_cloth});
    writers.push_back({{Role::float_map, drawing_formats(), "Map of long floats (PNG)"}, floats_of_cloth});
    return writers;
}

} // namespace

OutputFiles files_of(const WeavePlan& plan, const FileRequest& request) {
    return files_by(weave_writers(loom_named(plan.loom)), plan, request);
}

std::vector<FileFormat> formats_of(const Loom& loom) {
    return formats_in(weave_writers(loom));
}

} // namespace ayaori
