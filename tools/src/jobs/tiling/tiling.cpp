#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"
#include "jobs/tiling/tiling_report.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/generator_chart.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/choice.hpp>
#include <ayaori/patterns/detail/tiling/shape.hpp>
#include <ayaori/patterns/detail/tiling/tile_paths.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

template <TilingGenerator::Family family>
class TilingJob : public Job {
public:
    void declare(Options& options) override {
        choice_.declare(options, family);
        options.text("like", "PATTERN", like_, "a generator close to this silhouette");
        options.put_after("seed");
        options.flag("list", list_,
                     generator_.is_pg()
                         ? "list every connected nine-cell generator of the type; with -o, draw them"
                         : "list every connected generator of the layout, factor and pivot; with -o, draw them");
        generator_.declare(options);
        options.flag("json", json_, "report as JSON");
        options.list("cut", "FILE", cuts_, "an .svg of whole tiles as hairlines, for a laser or vinyl cutter");
        options.value("cell", "LEN", cell_, Length::parse, spell_length, "a cell's side in that file");
        writer_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        if (list_) {
            list(host);
            return;
        }
        writer_.check_outputs();
        const auto cuts = outputs_of(cuts_, {"svg"});
        choose_generator(host);
        if (!generator_.motif.source.empty()) {
            generator_.motif.cells = reader_.open(host, generator_.motif.source).design.pattern.grid();
        }
        if (writer_.size && cuts.empty() && !writer_.centre) {
            generator_.narrow_to(*writer_.size);
        }
        refuse_if(generator_.window && !cuts.empty(), "--cut is for whole tiles. Leave it out, or leave out --window.");
        Diagnostics notes;
        const Tiling tiling = generator_.tiling(notes);
        host.tell(notes);
        generator_.fix(tiling);
        // The check comes first, so that its grid is freed before the panel is made.
        const Cover cover = check_cover(generator_, tiling);
        Design design = design_of(generator_);

        const Size panel = design.pattern.size;
        for (const Output& output : cuts) {
            cut(tiling, output, host);
        }
        if (!generator_.window) {
            set_tracing(tiling, panel);
        }
        writer_.write(std::move(design), host, false);
        const TilingReport findings(generator_, tiling, cover, panel);
        report(host, writer_.names, json_ ? findings.json() : findings.text());
        host.tell(judge_tiling(generator_, tiling, cover));
    }

private:
    void choose_generator(Host& host) {
        Diagnostics notes;
        if (const auto name = choice_.preset; name && (name == "-" || host.has_file(*name))) {
            const auto bytes = host.read(*name);
            const auto text =
                image_format_of(bytes) != nullptr ? std::nullopt : in_file(*name, [&] { return decoded(bytes); });
            choice_.drawn = {*name, text
                                        ? in_file(*name, [&] { return read_generator_chart(half_width(*text), notes); })
                                        : two_tone(reader_.open(host, *name, bytes).design.pattern.grid())};
        }
        if (like_) {
            choice_.like = {*like_, reader_.with_two_colours_at_most().open(host, *like_).design.pattern.grid()};
        }
        choice_.apply(generator_, notes);
        host.tell(notes);
    }

    void set_tracing(const Tiling& tiling, Size panel) {
        const bool whole_tiles = generator_.colouring != TileColouring::parts && !generator_.fill &&
                                 !generator_.outline && !generator_.motif.cells && !generator_.shades;
        if (generator_.view == TilingView::panel) {
            const Offset corner = first_cell(panel, writer_.size.value_or(panel), writer_.placing());
            writer_.trace = [=](const Pattern& pattern, double cell) {
                return traced_panel(tiling, pattern, corner, whole_tiles, cell);
            };
        } else if (generator_.view == TilingView::tile && whole_tiles && generator_.colouring != TileColouring::sign &&
                   generator_.colouring != TileColouring::turns && !writer_.size) {
            writer_.trace = [=](const Pattern& pattern, double cell) {
                return traced_tiles(tiling, {1, 1}, pattern.palette[1], cell);
            };
        }
    }

    void cut(const Tiling& tiling, const Output& output, Host& host) const {
        const auto side = tiling.squares().side();
        const Size tiles = generator_.view == TilingView::tile ? Size{1, 1}
                           : writer_.size
                               ? Size{ceil_div(writer_.size->width, side), ceil_div(writer_.size->height, side)}
                               : tiling.layout().lattice().rectangle();
        constexpr double svg_dpi = 96;
        const Drawing drawing = traced_tiles(tiling, tiles, std::nullopt, cell_.millimetres(svg_dpi));
        write_svg(drawing,
                  host.create(output.name,
                              fmt::format("{} on {:.1f} x {:.1f} mm", counted(tiles.width * tiles.height, "tile"),
                                          drawing.size.x, drawing.size.y)),
                  1.0);
    }

    void list(Host& host) const {
        const Squares squares = choice_.squares_for(generator_);
        const auto deepest = deepest_for(squares, 1, 81 * 81);
        const auto depth = generator_.depth.value_or(depth_for(squares, 600));
        if (choice_.is_given() || like_ || generator_.shape || depth > deepest) {
            throw UsageError(
                fmt::format("--list draws all the generators, to depth {} at most. Leave it out to use one.", deepest));
        }
        refuse_if(json_ || !cuts_.empty(),
                  "--json and --cut are for one generator. Take one of the list with --number.");
        const auto outputs = writer_.sheet_outputs("--list");
        const auto generators = connected_generators(squares);
        Sheet sheet = sheet_of_generators(
            generators, depth, choose_palette(writer_.palette.value_or(std::string(palette_names().front())), 3));
        sheet.title = fmt::format("The {} connected {}generators of {}", with_commas(std::ssize(generators)),
                                  generator_.is_pg() ? "nine-cell " : "", describe(squares, generator_.is_pg()));
        sheet.subtitle += generator_.is_pg()
                              ? fmt::format(" Take one with --type {} --number NUMBER.", name_of(*squares.type()))
                              : " Take one with --number NUMBER in place of --list.";
        for (const Output& output : outputs) {
            write_drawing(draw(sheet), output, counted(std::ssize(generators), "generator"), writer_.scale.value_or(1),
                          host);
        }
        for (std::size_t i = 0; i < generators.size() && outputs.empty(); ++i) {
            const auto shape = spell_shape(generators[i].cells());
            host.out() << (generator_.is_pg() ? fmt::format("{:<36}{}\n", shape, sheet.thumbnails[i].name)
                                              : fmt::format("{:<18}{}\n", sheet.thumbnails[i].name, shape));
        }
    }

    GeneratorChoice choice_;
    std::optional<std::string> like_;
    bool list_ = false;
    TilingGenerator generator_{family};
    bool json_ = false;
    std::vector<std::string> cuts_;
    Length cell_ = Length::parse("1mm");
    PatternReader reader_;
    PatternWriter writer_;
};

} // namespace

Command pg_command() {
    return {"pg",
            "make a fractal tiling with glide symmetry",
            {"--size 486x324 --scale 2 -o tiling.png",
             "--type D --random --seed 7 --depth 3 --fill twill -o cloth.json", "--type PL --list -o generators.png"},
            make_job<TilingJob<TilingGenerator::Family::glides>>};
}

Command tiling_command() {
    return {"tiling",
            "make a fractal tiling under any symmetry of the square grid: dragons, pinwheels and houndstooths",
            {"--size 640x400 -o dragons.png",
             "--layout p4 --factor 2+i --shape '#O#/##.' --shades 3 --palette madder -o pinwheels.json",
             "--layout p2 --factor 2+i --list -o generators.png"},
            make_job<TilingJob<TilingGenerator::Family::all>>};
}

} // namespace ayaori
