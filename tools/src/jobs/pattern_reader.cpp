#include "jobs/pattern_reader.hpp"

#include "jobs/disk_contents.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/exporters/detail/weaving/dtx.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/detail/weaving/wpo.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>
#include <ayaori/patterns/detail/shift/spelling.hpp>
#include <ayaori/patterns/detail/test_swatch.hpp>

#include <fmt/core.h>

namespace ayaori {
namespace {

ChartCells parse_cells(std::string_view text) {
    return lower_case(trimmed(text)) == "auto" ? ChartCells{} : parse_size(text);
}

Opened opened_notation(std::string_view text) {
    ShiftGenerator generator(parse_notation(text));
    return {.design = design_of(generator), .generated = true, .goes_on = true};
}

/// A drawdown shows lifts and not yarns, so it takes the draft's colours only where they read the same way.
Opened opened_draft(Draft draft, Origin origin, Notes notes) {
    Palette palette{draft.yarns[draft.weft.front().yarn], draft.yarns[draft.warp.front().yarn]};
    if (lightness(palette[0]) <= lightness(palette[1])) {
        palette = default_palette(2);
    }
    return {{.pattern = pattern_of(Repeat(grid_of(weave(draft, origin))), palette), .notes = std::move(notes)},
            std::move(draft)};
}

/// `logo@2x.png` is a file's name, and `1.00@2` a mistyped notation.
bool is_meant_as_notation(std::string_view text) {
    const auto sign = text.find_last_of("@|");
    const auto dot = text.rfind('.');
    const bool extension = dot != npos && dot > sign && dot + 1 < text.size() && text[dot + 1] > '9';
    return sign != npos && !extension && text.find('/') == npos;
}

/// A line of words above a notation would otherwise be read as its first cells.
std::string_view without_title(std::string_view text, Notes& notes) {
    constexpr std::string_view letters = "abcdefghijklmnopqrstuvwxyz";
    const auto rows = trimmed(text);
    const auto last_letter = lower_case(rows).find_last_of(letters);
    const auto end = last_letter == npos ? npos : rows.find('\n', last_letter);
    const auto title = trimmed(rows.substr(0, end));
    if (end == npos || title.ends_with(',') || title.find_first_of("0123456789") == 0 ||
        (title == lower_case(title) && title.find_first_of(" #") == npos)) {
        return text;
    }
    notes.push_back(fmt::format("{} is taken as a title.", in_quotes(title)));
    return rows.substr(end);
}

/// Says what a file is that people may well take for a pattern, and how to make it one.
void refuse_other_kinds(std::string_view bytes, const std::optional<std::string>& text) {
    using namespace std::string_view_literals;
    const auto start = text ? trimmed(*text) : bytes;
    const auto is = [&](std::string_view magic, std::size_t at = 0) {
        return start.substr(std::min(at, start.size())).starts_with(magic);
    };
    if (is("PK\3\4") || is("\xd0\xcf\x11\xe0")) {
        throw Error("It is a spreadsheet, a document or an archive. Save the chart as CSV or as plain text.");
    }
    if (is("{\\rtf")) {
        throw Error("It is rich text. Save it as plain text.");
    }
    const auto picture = !text && is("GIF8")      ? "a GIF picture"sv
                         : !text && is("WEBP", 8) ? "a WebP picture"sv
                         : !text && is("ftyp", 4) ? "a HEIC or AVIF picture"sv
                         : !text && is("8BPS")    ? "a Photoshop picture"sv
                         : is("%PDF")             ? "a PDF"sv
                         : is("<")                ? "SVG or other markup"sv
                                                  : ""sv;
    if (!picture.empty()) {
        throw Error(fmt::format(
            "It is {}, which is not a kind of file that can be read as a pattern. Save it as a PNG.", picture));
    }
    if (!text) {
        throw Error("It is not a kind of file that can be read. "
                    "Give a PNG, TIFF, BMP or JPEG picture, a text or CSV grid, a recipe, a draft or a Brother disk.");
    }
}

/// Null for the recipe of a grid.
std::unique_ptr<Scene> scene_in(std::string_view recipe) {
    const auto generator = generator_in(recipe);
    const auto* painter = dynamic_cast<const SceneGenerator*>(generator.get());
    if (painter == nullptr) {
        return nullptr;
    }
    auto scene = painter->make({});
    scene->recipe = recipe_of(*generator);
    return scene;
}

} // namespace

void PatternReader::declare(Options& options) {
    options.integer("colours", "N", reading_.colours, {2, limits::colours.most},
                    "reduce a photograph or a soft-edged picture to N colours");
    options.value("cells", "WxH|auto", reading_.cells, parse_cells, spell_size,
                  "read an enlarged chart as this many cells");
    options.flag("invert", invert_, "swap figure and ground: the darkest colour becomes the ground");
    options.choice<Origin>("origin", "CORNER", origin_,
                           {{"top-right", {true, true}},
                            {"top-left", {false, true}},
                            {"bottom-right", {true, false}},
                            {"bottom-left", {false, false}}},
                           "where a draft has its first end and pick");
    options.integer("pattern", "N", pattern_number_, {901, 999}, "the pattern to read from a Brother disk, like 901");
    options.integer("track", "N", track_, {1, 40}, "the track that it is on");
}

Opened PatternReader::from_picture(Picture picture) const {
    auto [pattern, recipe, notes] = pattern_in(std::move(picture), reading_);
    return {{std::move(pattern), std::nullopt, is_sound_recipe(recipe) ? recipe : "", std::move(notes)}};
}

/// A scene is painted afresh, a pixel to a cell.
Opened PatternReader::from_recipe(std::string_view text) const {
    const auto scene = scene_in(text);
    if (!scene) {
        return {.design = open_recipe(text), .generated = true, .goes_on = generator_in(text)->name() != "grid"};
    }
    if (!reading_.colours && !reading_.any_number) {
        throw Error(
            "It is the recipe of a full-colour picture. Say what it is to become, like --colours 4 --cells 200x200.");
    }
    const Size cells = reading_.cells.value_or(ChartCells{}) == ChartCells{} ? scene->size() : *reading_.cells;
    Picture picture = picture_on_white(scene->paint({cells.width, cells.height}, {}));
    PictureReading reading = reading_;
    reading.cells.reset();
    return {{pattern_in(std::move(picture), reading).pattern}};
}

Opened PatternReader::from_bytes(std::string_view bytes) const {
    if (bytes.empty()) {
        throw Error("It is empty. Copy or save it again.");
    }
    if (const ImageFormat* format = image_format_of(bytes)) {
        return from_picture(format->read(bytes));
    }
    if (looks_like_brother(bytes)) {
        const BrotherPattern stored = DiskContents(bytes, track_).chosen(pattern_number_).pattern;
        return {.design = {pattern_of(Repeat(stored.needles))},
                .memo = stored.has_memo() ? stored.memo : std::vector<std::uint8_t>{}};
    }
    Notes notes;
    if (looks_like_wpo(bytes)) {
        Draft draft = read_wpo(bytes, notes);
        return opened_draft(std::move(draft), origin_, notes);
    }
    auto text = decoded(bytes);
    refuse_other_kinds(bytes, text);
    text = with_plain_lines(std::move(*text));
    if (looks_like_knitout(*text)) {
        throw Error("It is a knitout program, and no pattern. 'ayaori check' runs it in the simulator.");
    }
    if (looks_like_recipe(*text)) {
        return from_recipe(*text);
    }
    if (looks_like_dtx(*text) || looks_like_wif(*text)) {
        Draft draft = (looks_like_dtx(*text) ? read_dtx : read_wif)(*text, notes);
        return opened_draft(std::move(draft), origin_, notes);
    }
    if (looks_like_notation(half_width(*text))) {
        Opened opened = opened_notation(without_title(*text, notes));
        opened.design.notes.insert(opened.design.notes.begin(), notes.begin(), notes.end());
        return opened;
    }
    Pattern pattern = pattern_of(Repeat(read_text_grid(*text, notes)));
    return {{.pattern = std::move(pattern), .notes = notes}};
}

Opened PatternReader::adjusted(Opened opened, Host& host) const {
    host.pass_on(opened.design.notes);
    opened.design.notes.clear();
    const Pattern& pattern = opened.design.pattern;
    if (reading_.colours && pattern.repeat.block().states() > *reading_.colours) {
        opened.design = {with_colours(pattern, *reading_.colours)};
    }
    if (invert_) {
        if (opened.draft) {
            host.note("--invert takes only the draft's drawdown. Its threading, yarns and title are not kept.");
        }
        opened.design = {inverted(std::move(opened.design.pattern))};
        opened.draft.reset();
    }
    return opened;
}

void PatternReader::tell_what_is_idle(const Opened& opened, std::string_view bytes, Host& host) const {
    if (reading_.cells && image_format_of(bytes) == nullptr && opened.design.pattern.size != reading_.cells) {
        host.note("--cells is for pictures, and has no effect here.");
    }
    if ((track_ || pattern_number_) && !looks_like_brother(bytes)) {
        host.note("--pattern and --track are for Brother disks, and have no effect here.");
    }
}

Opened PatternReader::open(Host& host, const std::string& name, std::string_view bytes) const {
    Opened opened = in_file(name, [&] { return from_bytes(bytes); });
    tell_what_is_idle(opened, bytes, host);
    return adjusted(std::move(opened), host);
}

Opened PatternReader::open(Host& host, const std::string& name) const {
    if (names_a_file(host, name)) {
        return open(host, name, read_input(host, name));
    }
    const NamedPattern* preset = pattern_named(name);
    Opened opened = name == test_swatch_name ? Opened{{pattern_of(Repeat(test_swatch()))}}
                                             : opened_notation(preset != nullptr ? preset->notation : name);
    tell_what_is_idle(opened, "", host);
    return adjusted(std::move(opened), host);
}

std::unique_ptr<Scene> PatternReader::keep_scene(const std::string& name, std::string_view bytes) const {
    if (reading_.colours || reading_.cells || invert_ || !limits::recipe_file.allows(std::ssize(bytes)) ||
        image_format_of(bytes) != nullptr || looks_like_brother(bytes) || looks_like_wpo(bytes)) {
        return nullptr;
    }
    return in_file(name, [&] {
        const auto text = decoded(bytes);
        return text && looks_like_recipe(*text) ? scene_in(*text) : nullptr;
    });
}

Printable PatternReader::open_or_keep_picture(Host& host, const std::string& name) const {
    if (reading_.colours || reading_.cells || invert_ || !names_a_file(host, name)) {
        return open(host, name);
    }
    const auto bytes = read_input(host, name);
    const ImageFormat* format = image_format_of(bytes);
    if (format == nullptr) {
        auto scene = keep_scene(name, bytes);
        return scene ? Printable(std::move(scene)) : open(host, name, bytes);
    }
    return in_file(name, [&]() -> Printable {
        Picture picture = format->read(bytes);
        if (picture.lossy || !picture.is_indexed() ||
            (!stamp_in(picture.texts) && !limits::states.allows(picture.indices().colours()))) {
            host.pass_on(picture.notes);
            host.pass_on(picture.space.notes(reading_.for_press));
            return std::move(picture).take_pixels();
        }
        return adjusted(from_picture(std::move(picture)), host);
    });
}

void declare_pattern(Options& options, std::string& name, const std::string& help) {
    options.text("input", "PATTERN", name, help).operand = true;
}

bool names_a_file(Host& host, const std::string& name) {
    if (name == "-" || host.has_file(name)) {
        return true;
    }
    if (name.find_first_not_of("0123456789,") == npos) {
        throw Error(
            fmt::format("{} is neither a file nor a whole notation. A notation ends with its shift, like 1101000@2.",
                        in_quotes(name)));
    }
    return name != test_swatch_name && pattern_named(name) == nullptr && !is_meant_as_notation(half_width(name));
}

std::string read_input(Host& host, const std::string& name) {
    if (name == "-" || !host.has_folder(name)) {
        return host.read(name);
    }
    const auto file = [&](const std::string& inside) {
        const auto path = name + "/" + inside;
        return host.has_file(path) ? std::optional(host.read(path)) : std::nullopt;
    };
    return in_file(name, [&] { return BrotherDisk::from_folder(file).image(); });
}

std::string quoted_name(const std::string& name) {
    return name == "-" ? "The standard input" : in_quotes(name);
}

} // namespace ayaori
