#include "print/original.hpp"
#include "sheets/oxs.hpp"
#include "sheets/worksheet.hpp"
#include "weaving/draft_formats.hpp"

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg_scene.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/knitting/disk_contents.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/reading_parts.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/exporters/detail/weaving/jc5.hpp>
#include <ayaori/exporters/reading.hpp>
#include <ayaori/weave/cloth.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {

namespace {

/// A drawdown shows lifts and not yarns, so it takes the draft's colours only where they read the same way.
Opened opened_draft(const DraftFormat& format, std::string_view content, const ReadRequest& request) {
    const Origin origin = request.origin;
    Diagnostics notes;
    Draft draft = format.read(content, notes);
    if (request.colour_effect) {
        return {{.pattern = colour_effect(cloth_of(draft, origin)), .diagnostics = std::move(notes)},
                std::move(draft),
                true};
    }
    Palette palette{draft.yarns[draft.weft.front().yarn], draft.yarns[draft.warp.front().yarn]};
    if (lightness(palette[0]) <= lightness(palette[1])) {
        palette = default_palette(2);
    }
    return {{.pattern = pattern_of(Repeat(grid_of(weave(draft, origin))), palette), .diagnostics = std::move(notes)},
            std::move(draft)};
}

/// Says what a file is that people may well take for a pattern, and how to make it one.
void refuse_other_kinds(std::string_view bytes, const std::optional<std::string>& text) {
    using namespace std::string_view_literals;
    const auto start = text ? trimmed(*text) : bytes;
    const auto is = [&](std::string_view magic, std::size_t at = 0) {
        return start.substr(std::min(at, start.size())).starts_with(magic);
    };
    if (is("PK\3\4") || is("\xd0\xcf\x11\xe0")) {
        throw Error("It is an archive, a document or an old kind of spreadsheet. Save the chart as XLSX, ODS or CSV.");
    }
    if (is("{\\rtf")) {
        throw Error("It is rich text. Save it as plain text.");
    }
    const auto picture = !text && is("ftyp", 4) ? "a HEIC or AVIF picture"sv
                         : !text && is("8BPS")  ? "a Photoshop picture"sv
                         : is("%PDF")           ? "a PDF"sv
                         : is("<")              ? "a web page or other markup"sv
                                                : ""sv;
    if (!picture.empty()) {
        throw Error(fmt::format(
            "It is {}, which is not a kind of file that can be read as a pattern. Save it as a PNG.", picture));
    }
    if (!text) {
        throw Error("It is not a kind of file that can be read. "
                    "Give a PNG, TIFF, BMP, JPEG, GIF, WebP, PCX, PBM or SVG picture, a chart as text, CSV, XLSX, ODS "
                    "or OXS, a recipe, a draft, a JC5 file or a Brother disk.");
    }
}

PictureReading reading_of(const ReadRequest& request) {
    return {request.colours, request.cells, request.any_number, request.for_press, request.overlay};
}

bool is_photograph(const Picture& picture) {
    return picture.lossy || !picture.is_indexed() ||
           (!stamp_in(picture.texts) && !limits::states.allows(picture.indices().colours()));
}

Opened from_picture(Picture picture, const Generators& generators, const ReadRequest& request) {
    const bool ours = stamp_in(picture.texts).has_value();
    const bool chart = request.cells || (std::min(picture.size().width, picture.size().height) < least_flat_artwork &&
                                         !is_photograph(picture));
    const auto dpi = ours || chart ? std::nullopt : meant_resolution(picture.dpi);
    auto [pattern, recipe, notes, overlay] = pattern_in(std::move(picture), reading_of(request));
    return {.design = {std::move(pattern), std::nullopt, recipe.empty() ? "" : generators.sound_recipe(recipe),
                       std::move(notes)},
            .pictured = !ours,
            .dpi = dpi,
            .overlay = overlay};
}

Opened from_jc5(std::string_view bytes, const ReadRequest& request) {
    const Jc5File file(bytes);
    const Jc5File::Area& area = request.area ? file.area_named(*request.area) : file.largest();
    const Diagnostic note = as_note(
        "experimental",
        fmt::format("JC5 is experimental: it has no public specification. This is its area {}, one of {}. That 1 is "
                    "raised, hook 1 on the left and the first row at the bottom is assumed, and not known.",
                    in_quotes(area.name), file.areas().size()));
    return {.design = {.pattern = pattern_of(Repeat(grid_of(file.lifts_in(area)))), .diagnostics = {note}},
            .lifts = true};
}

/// A scene is painted afresh, a pixel to a cell.
Opened from_scene(const Scene& scene, const ReadRequest& request) {
    const bool counted_out = request.cells.value_or(ChartCells{}) != ChartCells{};
    if (scene.inking) {
        return {.design = design_of(scene.inking, counted_out ? request.cells : std::nullopt),
                .pictured = true,
                .dpi = counted_out ? std::nullopt : scene.dpi};
    }
    if (!request.colours && !request.any_number) {
        throw Refusal("full-colour",
                      scene.recipe.empty() ? "It is a drawing in full colour."
                                           : "It is the recipe of a full-colour picture.",
                      {{"Make cells of it, in four colours", {{"colours", 4}, {"cells", "200x200"}}},
                       {"Make cells of it, in two", {{"colours", 2}, {"cells", "200x200"}}}},
                      "Say what it is to become, with `colours` and `cells`.");
    }
    // A drawing that has a true size is taken at a printer's resolution.
    constexpr double most_pixels = 40e6;
    const Point own = to_point(scene.size());
    const double wanted = request.printed_width && (scene.dpi || scene.detail)
                              ? static_cast<double>(*request.printed_width) / own.x
                              : 300 / scene.dpi.value_or(300);
    const double finer = std::min(wanted, std::max(scene.dpi ? 0.0 : 1.0, std::sqrt(most_pixels / (own.x * own.y))));
    const Size cells =
        counted_out ? *request.cells
                    : Size{std::max(1LL, std::llround(finer * own.x)), std::max(1LL, std::llround(finer * own.y))};
    PictureReading reading = reading_of(request);
    reading.cells.reset();
    return {.design = {.pattern =
                           pattern_in(picture_on_white(scene.paint({cells.width, cells.height}, {})), reading).pattern,
                       .diagnostics = scene.recipe.empty() ? scene.diagnostics : Diagnostics{}},
            .pictured = true,
            .dpi = scene.dpi && !counted_out ? std::optional(*scene.dpi * static_cast<double>(cells.width) / own.x)
                                             : std::nullopt};
}

/// TempoWeave's file is a zip, which names its parts in plain text.
void refuse_tempoweave(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4") && bytes.find("twamain.waf") != npos) {
        throw Error("It is a TempoWeave project (.twa), which is not read. In TempoWeave, save it as a WIF.");
    }
}

Opened from_text(std::string_view text, const Generators& generators, const ReadRequest& request) {
    if (looks_like_knitout(text)) {
        throw Error("It is a knitout program, and no pattern. 'ayaori check' runs it in the simulator, and 'ayaori "
                    "knit' compiles it.");
    }
    if (generators.is_recipe(text)) {
        const auto scene = generators.scene_in(text);
        return scene ? from_scene(*scene, request) : Opened{generators.design_in(text)};
    }
    if (const DraftFormat* format = draft_format_of(text, false)) {
        return opened_draft(*format, text, request);
    }
    if (auto design = generators.notation_in(text)) {
        return {std::move(*design)};
    }
    Diagnostics notes;
    Pattern pattern = looks_like_oxs(text) ? read_oxs(text, notes) : read_text_chart(text, notes);
    return {{.pattern = std::move(pattern), .diagnostics = notes}};
}

Opened from_bytes(std::string_view bytes, const Generators& generators, const ReadRequest& request) {
    if (bytes.empty()) {
        throw Error("It is empty. Copy or save it again.");
    }
    if (const ImageFormat* format = image_format_of(bytes)) {
        return from_picture(format->read(bytes), generators, request);
    }
    refuse_tempoweave(bytes);
    for (const auto open : {xlsx_workbook, ods_workbook}) {
        if (const auto workbook = open(bytes)) {
            Diagnostics notes;
            Pattern pattern = chart_in(*workbook, request.worksheet, notes);
            return {{.pattern = std::move(pattern), .diagnostics = notes}};
        }
    }
    if (looks_like_jc5(bytes)) {
        return from_jc5(bytes, request);
    }
    if (looks_like_brother(bytes)) {
        const BrotherPattern stored = DiskContents(bytes, request.track).chosen(request.pattern).pattern;
        return {{.pattern = pattern_of(Repeat(stored.needles)),
                 .memo = stored.has_memo() ? stored.memo : std::vector<std::uint8_t>{}}};
    }
    if (const DraftFormat* format = draft_format_of(bytes, true)) {
        return opened_draft(*format, bytes, request);
    }
    auto text = decoded(bytes);
    if (text && looks_like_svg(*text)) {
        return from_scene(*svg_scene(*text), request);
    }
    if (!text || !looks_like_oxs(*text)) {
        refuse_other_kinds(bytes, text);
    }
    return from_text(with_plain_lines(std::move(*text)), generators, request);
}

/// `bytes` are empty for a design that was made.
Opened adjusted(Opened opened, std::string_view bytes, const ReadRequest& request) {
    Design& design = opened.design;
    if (request.cells && image_format_of(bytes) == nullptr && !opened.pictured) {
        design.diagnostics.push_back(as_note("no-effect", "`cells` is for pictures, and has no effect here."));
    }
    if ((request.track || request.pattern) && !looks_like_brother(bytes)) {
        design.diagnostics.push_back(
            as_note("no-effect", "`pattern` and `track` are for Brother disks, and have no effect here."));
    }
    note_if_idle(request.worksheet && !bytes.starts_with("PK") && !bytes.starts_with('<'), "`worksheet`",
                 "but on a spreadsheet", design.diagnostics);
    note_if_idle(request.overlay && !opened.overlay, "`overlay`",
                 "but on a picture that is read with `cells`, and is not one of our own PNGs", design.diagnostics);
    note_if_idle(request.area && !looks_like_jc5(bytes), "`area`", "but on a JC5 file", design.diagnostics);
    if (request.colour_effect && !opened.draft) {
        design.diagnostics.push_back(as_note("no-effect", "`colour-effect` is for drafts, and has no effect here."));
    }
    const auto change_cells = [&design](const std::function<Pattern(Pattern)>& change) {
        design.pattern = change(std::move(design.pattern));
        design.notation.reset();
        design.recipe.clear();
        design.fine.reset();
        design.inking.reset();
        design.tones.clear();
        std::erase_if(design.diagnostics, [](const Diagnostic& each) { return each.code == "no-ground"; });
        if (design.coarser) {
            design.coarser = [change, made = std::move(design.coarser)] {
                auto all = made();
                std::ranges::for_each(all, [&](Coarser& each) { each.pattern = change(std::move(each.pattern)); });
                return all;
            };
        }
    };
    if (request.colours && design.pattern.repeat.block().states() > *request.colours) {
        change_cells([most = *request.colours](const Pattern& pattern) { return with_colours(pattern, most); });
    }
    if (request.invert) {
        if (opened.draft && !opened.colour_effect) {
            design.diagnostics.push_back(
                as_note("draft-not-kept",
                        "`invert` takes only the draft's drawdown. Its threading, yarns and title are not kept."));
        }
        change_cells(inverted);
        opened.lifts = opened.lifts || (opened.draft && !opened.colour_effect);
        opened.draft.reset();
    }
    return opened;
}

void check_request(ReadRequest request) {
    Options options;
    declare_reading(options, request);
    options.check_numbers();
    refuse_if(request.cells && *request.cells != Size{} && std::min(request.cells->width, request.cells->height) < 1,
              "`cells` has an empty side. Give 1 or more each way.");
}

bool asks_for_cells(const ReadRequest& request) {
    return request.colours || request.cells || request.invert;
}

ChartCells parse_cells(std::string_view text) {
    return lower_case(trimmed(text)) == "auto" ? ChartCells{} : parse_size(text);
}

} // namespace

void declare_reading(Options& options, ReadRequest& request) {
    options.integer("colours", "N", request.colours, {2, limits::colours.most},
                    "reduce a photograph or a soft-edged picture to N colours");
    options.value("cells", "WxH|auto", request.cells, parse_cells, spell_size,
                  "read an enlarged chart as this many cells");
    options.flag("invert", request.invert, "swap figure and ground: the darkest colour becomes the ground");
    options.flag("colour-effect", request.colour_effect,
                 "take a draft in the colours of its yarns, and not as its drawdown");
    options.choice<Origin>("origin", "CORNER", request.origin,
                           {{"top-right", {true, true}},
                            {"top-left", {false, true}},
                            {"bottom-right", {true, false}},
                            {"bottom-left", {false, false}}},
                           "where a draft has its first end and pick");
    options.integer("pattern", "N", request.pattern, {901, 999}, "the pattern to read from a Brother disk, like 901");
    options.integer("track", "N", request.track, {1, 40}, "the track that it is on");
    options.text("worksheet", "NAME", request.worksheet,
                 "the sheet of a spreadsheet, by name or number (default: the first with a chart)");
    options.text("area", "NAME", request.area,
                 "the area to read from a JC5 file, by name or number (default: the largest)");
}

Opened read_pattern(std::string_view bytes, const Generators& generators, const ReadRequest& request) {
    check_request(request);
    return adjusted(from_bytes(bytes, generators, request), bytes, request);
}

Opened read_pattern(Design design, const ReadRequest& request) {
    check_request(request);
    check_parts_of(design.pattern);
    return adjusted({std::move(design)}, "", request);
}

std::shared_ptr<const Scene> read_scene(std::string_view bytes, const Generators& generators,
                                        const ReadRequest& request) {
    if (asks_for_cells(request) || !limits::recipe_file.allows(std::ssize(bytes)) ||
        image_format_of(bytes) != nullptr || looks_like_brother(bytes) || draft_format_of(bytes, true) != nullptr) {
        return nullptr;
    }
    const auto text = decoded(bytes);
    return text && looks_like_svg(*text)         ? svg_scene(*text)
           : text && generators.is_recipe(*text) ? generators.scene_in(*text)
                                                 : nullptr;
}

Photograph photograph_of(Picture picture, bool for_press) {
    Diagnostics notes = picture.notes;
    add_all(notes, picture.space.notes(for_press));
    const auto dpi = picture.dpi;
    const bool lossy = picture.lossy;
    return {std::move(picture).take_pixels(), std::move(notes), dpi, lossy};
}

Printable read_printable(std::string_view bytes, const Generators& generators, const ReadRequest& request) {
    const ImageFormat* format = asks_for_cells(request) ? nullptr : image_format_of(bytes);
    if (format == nullptr) {
        auto scene = read_scene(bytes, generators, request);
        return scene ? Printable(std::move(scene)) : read_pattern(bytes, generators, request);
    }
    Picture picture = format->read(bytes);
    if (is_photograph(picture)) {
        return photograph_of(std::move(picture), request.for_press);
    }
    return adjusted(from_picture(std::move(picture), generators, request), bytes, request);
}

std::shared_ptr<const Original> read_original(const ByteSource& file, const ReadRequest& request,
                                              const PrintRequest& printing) {
    std::string start(16, '\0');
    start.resize(file.read(0, start));
    const ImageFormat* format = asks_for_cells(request) ? nullptr : image_format_of(start);
    if (format == nullptr || format->scan == nullptr) {
        return nullptr;
    }
    return spooled(std::bind_front(format->scan, file), printing.profile ? printing.profile->bytes : "");
}

Weavable read_weavable(std::string_view bytes, const Generators& generators, const ReadRequest& request,
                       const WeaveRequest& weaving) {
    const ImageFormat* format = request.colours || request.cells ? nullptr : image_format_of(bytes);
    if (format == nullptr) {
        Opened opened = read_pattern(bytes, generators, request);
        if (const auto inking = opened.design.inking) {
            opened.design = design_of(inking, inking->size);
        }
        return opened;
    }
    check_request(request);
    Picture picture = format->read(bytes);
    auto asked = is_photograph(picture) ? for_photograph(weaving, {picture.size(), picture.lossy}) : std::nullopt;
    if (!asked) {
        return adjusted(from_picture(std::move(picture), generators, request), bytes, request);
    }
    Photograph photograph = photograph_of(std::move(picture), false);
    for (Colour& pixel : request.invert ? photograph.pixels.pixels() : std::span<Colour>()) {
        const Colour seen = on_white(pixel);
        pixel = {static_cast<std::uint8_t>(255 - seen.red), static_cast<std::uint8_t>(255 - seen.green),
                 static_cast<std::uint8_t>(255 - seen.blue)};
    }
    return std::pair(std::move(photograph), std::move(*asked));
}

} // namespace ayaori
