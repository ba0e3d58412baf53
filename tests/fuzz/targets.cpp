#include "fuzz/targets.hpp"

#include "bytes.hpp"
#include "fuzz/memory_job.hpp"
#include "studio/requests.hpp"
#include "zip.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/text_grid.hpp>
#include <ayaori/exporters/detail/weaving/dbw.hpp>
#include <ayaori/exporters/detail/weaving/dtx.hpp>
#include <ayaori/exporters/detail/weaving/jc5.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/detail/weaving/wpo.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>
#include <ayaori/patterns/generators.hpp>

#include <sstream>

#include <zlib.h>

namespace ayaori::fuzz {
namespace {

/// Keeps a target to its own parser.
void only_if(bool is_its_kind) {
    if (!is_its_kind) {
        throw Error("It is of another kind.");
    }
}

std::string as_text(std::string_view bytes) {
    auto text = decoded(bytes);
    only_if(text.has_value());
    return std::move(*text);
}

void feed_text(std::string_view bytes) {
    expect_fit_to_show(in_quotes(bytes));
    const auto text = as_text(bytes);
    std::string spelt;
    for (std::string_view rest = text; !rest.empty();) {
        spelt += to_utf8(take_character(rest));
    }
    expect(spelt == text && text.find('\r') == std::string::npos, "decoded text is UTF-8 with LF line ends");
    expect(half_width(half_width(text)) == half_width(text), "half_width() leaves nothing to do");
}

void feed_notation(std::string_view bytes) {
    const Notation notation = parse_notation(bytes);
    expect(parse_notation(to_string(notation)) == notation, "a notation reads back");
    expect(parse_notation(to_paper_string(notation)) == notation, "the paper's spelling reads back");
    const auto first = unsettled_rows(notation);
    const Grid rows = run(notation, first + 3);
    const Grid plane = repeat_of(notation).window({}, {rows.width(), 3});
    expect(std::ranges::equal(rows.cells().subspan(first * rows.width()), plane.cells()), "a repeat is its run");
}

void feed_grid(std::string_view bytes) {
    Diagnostics notes;
    const Grid cells = read_text_grid(as_text(bytes), notes);
    std::ranges::for_each(notes, expect_fit_to_show, &Diagnostic::text);
    std::ostringstream saved;
    write_csv_grid({Repeat(cells), cells.size(), {}}, saved);
    expect(read_text_grid(saved.view(), notes) == cells, "a CSV grid reads back");
}

void feed_recipe(std::string_view bytes) {
    const auto text = as_text(bytes);
    const auto generator = generator_in(text);
    const auto saved = recipe_of(*generator);
    expect(!sound_recipe(saved).empty(), "a recipe reads back");
    if (dynamic_cast<SceneGenerator*>(generator.get()) == nullptr) {
        const Design design = open_recipe(text);
        expect(open_recipe(recipe_text(design)).pattern.repeat == design.pattern.repeat, "a recipe keeps its cells");
    }
}

void feed_scene(std::string_view bytes) {
    const auto generator = generator_in(as_text(bytes));
    const auto* painter = dynamic_cast<SceneGenerator*>(generator.get());
    only_if(painter != nullptr);
    static_cast<void>(painter->make({})->paint({16, 16}, {}));
}

void feed_tiling(std::string_view bytes) {
    TilingGenerator generator = parse_tiling(bytes);
    only_if(generator.shape.has_value() && generator.shape->size() < 100);
    generator.depth = 1;
    Diagnostics notes;
    const auto spelt = spell_tiling(generator.tiling(notes), generator.colouring);
    expect(spell_tiling(parse_tiling(spelt).tiling(notes), generator.colouring) == spelt,
           "a tiling's notation reads back");
}

void feed_pg(std::string_view bytes) {
    run_job("pg", {{"generator", "file"}, {"depth", "1"}}, bytes);
}

void feed_lengths(std::string_view bytes) {
    const auto [width, height] = parse_lengths(bytes);
    for (const Length& length : {width, height}) {
        expect(std::isfinite(length.pixels(300)) && length.millimetres(300) >= 0, "a length can be measured");
        expect(Length::parse(length.text()).text() == length.text(), "a length reads back");
    }
}

/// A command's name, and then a line of `name=value` for each option.
void feed_options(std::string_view bytes) {
    const auto lines = split(bytes, "\n");
    Settings settings;
    for (const auto line : std::span(lines).subspan(1)) {
        if (const auto sign = line.find('='); sign != std::string_view::npos) {
            settings.emplace_back(line.substr(0, sign), line.substr(sign + 1));
        }
    }
    set_options(lines.front(), settings);
}

void feed_shard(std::string_view bytes) {
    run_job("search", {{"merge", "file"}}, bytes);
}

void use_draft(std::string_view bytes) {
    run_job("check", {{"input", "file"}}, bytes);
    run_job("weave", {{"input", "file"}, {"output", "a.wif"}}, bytes);
}

void feed_wif(std::string_view bytes) {
    only_if(looks_like_wif(as_text(bytes)));
    use_draft(bytes);
}

void feed_dtx(std::string_view bytes) {
    only_if(looks_like_dtx(as_text(bytes)));
    use_draft(bytes);
}

void feed_kcode(std::string_view bytes) {
    only_if(looks_like_kcode(bytes));
    run_job("check", {{"input", "file"}}, bytes);
}

void feed_compiler(std::string_view bytes) {
    only_if(looks_like_knitout(as_text(bytes)));
    run_job("knit", {{"input", "file"}, {"output", "command.kc"}}, bytes);
}

void feed_jc5(std::string_view bytes) {
    const Jc5File file(bytes);
    const std::string again = file.with_design(file.lifts_in(file.largest()), std::nullopt);
    expect(Jc5File(again).period() == file.period(), "a template's other areas are kept");
    run_job("check", {{"input", "file"}, {"area", "1"}}, bytes);
}

void feed_dbw(std::string_view bytes) {
    only_if(looks_like_dbw(as_text(bytes)));
    use_draft(bytes);
}

void feed_wpo(std::string_view bytes) {
    only_if(looks_like_wpo(bytes));
    use_draft(bytes);
}

void feed_knitout(std::string_view bytes) {
    only_if(looks_like_knitout(as_text(bytes)));
    run_job("check", bytes.size() % 2 == 0 ? Settings{{"input", "file"}} : Settings{{"input", "file"}, {"json", ""}},
            bytes);
}

void use_brother(const std::string& bytes, std::string_view machine) {
    run_job("check", {{"input", "file"}, {"list", ""}, {"json", ""}}, bytes);
    run_job("knit", {{"input", "1100@1"}, {"machine", machine}, {"into", "file"}, {"output", "a.img"}}, bytes);
}

/// A track's directory and the patterns at its end, with the empty room between left out. The first byte picks the
/// machine.
void feed_track(std::string_view bytes) {
    only_if(!bytes.empty() && bytes.size() <= 2049);
    const bool small = bytes.front() % 2 == 0;
    std::string track(bytes.substr(1));
    track.insert(std::min<std::size_t>(track.size(), 70), (small ? 2048 : 32768) - track.size(), '\0');
    use_brother(track, small ? "kh930" : "kh940");
}

/// The track that each of the 80 sectors belongs to, and then the first sectors.
void feed_disk(std::string_view bytes) {
    constexpr std::size_t sectors = 80;
    only_if(bytes.size() >= sectors);
    std::string image(bytes.substr(sectors));
    image.resize(sectors * 1024);
    for (const char track : bytes.substr(0, sectors)) {
        image += track + std::string(11, '\0');
    }
    use_brother(image, "kh930");
}

void use_picture(const ImageFormat& format, std::string_view bytes) {
    only_if(format.recognises(bytes));
    run_job("render", {{"input", "file"}, {"colours", "4"}, {"output", "a.json"}}, bytes);
    run_job("print", {{"input", "file"}, {"cell", "1px"}}, bytes);
}

void use_chart(std::string_view bytes) {
    run_job("render", {{"input", "file"}, {"output", "a.xlsx"}, {"output", "a.oxs"}}, bytes);
}

/// A part's path and its text take turns, a line each. They are zipped here, or hardly any change would pass the
/// checksums.
void feed_xlsx(std::string_view bytes) {
    FolderFiles parts;
    while (!bytes.empty() && parts.size() < 9) {
        const auto path = take_line(bytes);
        only_if(!path.empty() && path.size() < 99 && !path.ends_with('/') &&
                std::ranges::all_of(path, [](char c) { return c > ' ' && c <= '~'; }));
        parts[std::string(path)] = take_line(bytes);
    }
    only_if(!parts.empty());
    use_chart(zipped("", parts));
}

void feed_chart(std::string_view bytes) {
    only_if(netpbm_format().recognises(bytes));
    run_job("render", {{"input", "file"}, {"cells", "auto"}, {"overlay", "a.png"}, {"output", "a.json"}}, bytes);
}

/// Each chunk's checksum is mended first, or hardly any change would get past libpng.
void feed_png(std::string_view bytes) {
    std::string file(bytes);
    for (std::size_t at = 8; at + 12 <= file.size();) {
        const std::size_t length = Bytes(file, "PNG").number(at, 4, true);
        if (length > file.size() - at - 12) {
            break;
        }
        const auto sum = crc32_z(0, reinterpret_cast<const Bytef*>(&file[at + 4]), length + 4);
        at += length + 12;
        for (std::size_t i = 0; i < 4; ++i) {
            file[at - 1 - i] = static_cast<char>(sum >> (8 * i));
        }
    }
    use_picture(png_format(), file);
}

void feed_exif(std::string_view bytes) {
    Picture picture(Grid({3, 2}), {{}});
    read_exif(bytes, picture);
    const int orientation = picture.orientation;
    expect(upright(std::move(picture)).size() ==
               (orientation >= 5 && orientation <= 8 ? PixelSize{2, 3} : PixelSize{3, 2}),
           "orientations 5 to 8 turn a picture on its side");
}

/// A line with the text of our stamp; a byte each for the width, the colours wanted and the cells across and down;
/// and then a byte a pixel. It reaches the code that no decoder's checks stand before.
void feed_pixels(std::string_view bytes) {
    const auto end = bytes.find('\n');
    only_if(end != std::string_view::npos && end + 5 < bytes.size());
    const auto byte = [&](std::int64_t i) { return static_cast<std::uint8_t>(bytes[end + 1 + i]); };
    const std::int64_t width = byte(0) % 64 + 1;
    Picture picture({width, (std::ssize(bytes.substr(end)) - 5) / width});
    std::vector<Colour> row(width);
    for (std::int64_t y = 0; y < picture.size().height; ++y) {
        for (std::int64_t x = 0; x < width; ++x) {
            const auto value = byte(4 + y * width + x);
            row[x] = {value, value, static_cast<std::uint8_t>(value == 1 ? x + y * width : value),
                      static_cast<std::uint8_t>(value > 1 && value < 10 ? 32 * (value - 2) : 255)};
        }
        picture.set_row(y, row);
    }
    picture.texts = stamp_for(pattern_of(Repeat(Grid({1, 1}))), 1, "");
    picture.texts.begin()->second = bytes.substr(0, end);
    picture.lossy = byte(0) >= 128;
    PictureReading reading;
    if (byte(1) >= 2) {
        reading.colours = byte(1);
    }
    if (byte(2) < 128) {
        reading.cells = byte(2) == 0 || byte(3) == 0 ? ChartCells{} : ChartCells{byte(2), byte(3)};
    }
    const Pattern pattern = pattern_in(std::move(picture), reading).pattern;
    expect(pattern.repeat.block().states() <= std::ssize(pattern.palette), "each state has a colour");
}

void use_paths(const std::vector<Path>& paths) {
    for (const Path& path : parse_paths(spell_paths(paths))) {
        expect(std::ranges::all_of(path, [](Point p) { return std::isfinite(p.x + p.y); }), "points are finite");
    }
}

void feed_outline(std::string_view bytes) {
    run_job("pavement", {{"outline", "file"}, {"stone", "40"}, {"size", "100x100"}, {"output", "a.svg"}}, bytes);
}

void feed_stroke(std::string_view bytes) {
    run_job("sketch", {{"stroke", "file"}, {"least", "0.7"}, {"size", "100x100"}, {"output", "a.svg"}}, bytes);
}

/// The rule for `a`, and on the next line that for `c`.
void feed_rules(std::string_view bytes) {
    const auto lines = words(bytes, "\n");
    only_if(!lines.empty());
    run_job("sketch",
            {{"stroke", "0,0 9,30"},
             {"step", "10"},
             {"least", "0.5"},
             {"rule-a", lines.front()},
             {"rule-c", lines.back()},
             {"output", "a.svg"}},
            "");
}

/// The jobs that only the studio's page asks for. The others have targets of their own.
void feed_request(std::string_view bytes) {
    studio::Payload request = studio::unpack(bytes);
    const Json command = request.head.value("command", Json());
    only_if(command == "look" || command == "paint" || command == "shifts" || command == "reshape" ||
            command == "trace" || command == "redraft");

    const studio::Payload answer = studio::answer_to(std::move(request));
    expect(studio::pack(answer).find('\n') != std::string::npos, "an answer starts with one line");
    if (answer.head.contains("error")) {
        throw Error(answer.head.at("error").get<std::string>());
    }
}

constexpr auto all_targets = std::to_array<Target>({
    {"text", feed_text},
    {"notation", feed_notation},
    {"grid", feed_grid},
    {"recipe", feed_recipe},
    {"scene", feed_scene},
    {"pg", feed_pg},
    {"tiling", feed_tiling},
    {"lengths", feed_lengths},
    {"options", feed_options},
    {"shard", feed_shard},
    {"wif", feed_wif},
    {"dtx", feed_dtx},
    {"dbw", feed_dbw},
    {"jc5", feed_jc5},
    {"wpo", feed_wpo},
    {"knitout", feed_knitout},
    {"kcode", feed_kcode},
    {"compiler", feed_compiler},
    {"track", feed_track},
    {"disk", feed_disk},
    {"png", feed_png},
    {"bmp", [](std::string_view bytes) { use_picture(bmp_format(), bytes); }},
    {"tiff", [](std::string_view bytes) { use_picture(tiff_format(), bytes); }},
    {"jpeg", [](std::string_view bytes) { use_picture(jpeg_format(), bytes); }},
    {"webp", [](std::string_view bytes) { use_picture(webp_format(), bytes); }},
    {"gif", [](std::string_view bytes) { use_picture(gif_format(), bytes); }},
    {"pcx", [](std::string_view bytes) { use_picture(pcx_format(), bytes); }},
    {"netpbm", [](std::string_view bytes) { use_picture(netpbm_format(), bytes); }},
    {"xlsx", feed_xlsx},
    {"ods", use_chart},
    {"oxs", use_chart},
    {"chart", feed_chart},
    {"exif", feed_exif},
    {"pixels", feed_pixels},
    {"points", [](std::string_view bytes) { use_paths(parse_paths(bytes)); }},
    {"path-data", [](std::string_view bytes) { use_paths(read_path_data(bytes)); }},
    {"svg", [](std::string_view bytes) { use_paths(read_svg_paths(as_text(bytes))); }},
    {"outline", feed_outline},
    {"stroke", feed_stroke},
    {"rules", feed_rules},
    {"request", feed_request},
});

} // namespace

bool Target::accepts(std::string_view bytes) const {
    try {
        feed(bytes);
        return true;
    } catch (const Error& fault) {
        const std::string_view message = fault.what();
        expect_fit_to_show(message);
        // A writer says this when its own check fails. The words could also be quoted from the input.
        constexpr std::string_view confession = "is a fault in Ayaori";
        expect(message.find(confession) == std::string_view::npos || message.find('\'') != std::string_view::npos,
               message);
        return false;
    }
}

std::span<const Target> targets() {
    return all_targets;
}

} // namespace ayaori::fuzz
