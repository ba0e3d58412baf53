#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"
#include "jobs/pg/tiling_report.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/text/generator_chart.hpp>
#include <ayaori/patterns/detail/pg/catalogue.hpp>
#include <ayaori/patterns/detail/pg/choice.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>
#include <ayaori/patterns/detail/pg/tile_paths.hpp>
#include <ayaori/patterns/detail/recipe.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

class PgJob : public Job {
public:
    void declare(Options& options) override {
        choice_.declare(options);
        options.text("like", "PATTERN", like_, "a generator close to this silhouette");
        options.put_after("seed");
        options.flag("list", list_, "list every connected nine-cell generator of the type; with -o, draw them");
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
        Diagnostics notes;
        const Tiling tiling = generator_.tiling(notes);
        host.tell(notes);
        generator_.fix(tiling);
        // The report comes first, so that its grid is freed before the panel is made.
        TilingReport findings(tiling);
        if (generator_.view == TilingView::panel && generator_.colouring == TileColouring::tiles) {
            findings.add_colouring();
        }
        Design design = design_of(generator_);
        const Size panel = design.pattern.size;
        for (const Output& output : cuts) {
            cut(tiling, output, host);
        }
        set_tracing(tiling, panel);
        writer_.write(std::move(design), host, false);
        report(host, writer_.names, json_ ? findings.json(panel) : findings.text(panel));
        host.tell(judge_pieces(findings.pieces(), tiling));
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
                                 !generator_.outline && !generator_.motif.cells;
        if (generator_.view == TilingView::panel) {
            const Offset corner = first_cell(panel, writer_.size.value_or(panel), writer_.placing());
            writer_.trace = [=](const Pattern& pattern, double cell) {
                return traced_panel(tiling, pattern, corner, whole_tiles, cell);
            };
        } else if (generator_.view == TilingView::tile && whole_tiles && generator_.colouring != TileColouring::sign &&
                   !writer_.size) {
            writer_.trace = [=](const Pattern& pattern, double cell) {
                return traced_tiles(tiling, {1, 1}, pattern.palette[1], cell);
            };
        }
    }

    void cut(const Tiling& tiling, const Output& output, Host& host) const {
        const auto side = tiling.squares().side;
        const Size cells = writer_.size.value_or(tiling.squares().lattice().rectangle());
        const Size tiles = generator_.view == TilingView::tile
                               ? Size{1, 1}
                               : Size{ceil_div(cells.width, side), ceil_div(cells.height, side)};
        constexpr double svg_dpi = 96;
        const Drawing drawing = traced_tiles(tiling, tiles, std::nullopt, cell_.millimetres(svg_dpi));
        write_svg(drawing,
                  host.create(output.name,
                              fmt::format("{} on {:.1f} x {:.1f} mm", counted(tiles.width * tiles.height, "tile"),
                                          drawing.size.x, drawing.size.y)),
                  1.0);
    }

    void list(Host& host) const {
        constexpr std::int64_t deepest = 4;
        const auto depth = generator_.depth.value_or(3);
        if (choice_.is_given() || like_ || generator_.shape || depth > deepest) {
            throw UsageError(
                fmt::format("--list draws all the generators, to depth {} at most. Leave it out to use one.", deepest));
        }
        refuse_if(json_ || !cuts_.empty(),
                  "--json and --cut are for one generator. Take one of the list with --number.");
        const auto outputs = writer_.sheet_outputs("--list");
        const auto generators = nine_cell_generators(generator_.type.value_or(GlideType::p));
        Sheet sheet = sheet_of_generators(
            generators, depth, choose_palette(writer_.palette.value_or(std::string(palette_names().front())), 3));
        sheet.subtitle += fmt::format(" Take one with --type {} --number NUMBER.", name_of(generators.front().type()));
        for (const Output& output : outputs) {
            write_drawing(draw(sheet), output, counted(std::ssize(generators), "generator"), writer_.scale.value_or(1),
                          host);
        }
        for (std::size_t i = 0; i < generators.size() && outputs.empty(); ++i) {
            host.out() << fmt::format("{:<36}{}\n", spell_shape(generators[i].cells()), sheet.thumbnails[i].name);
        }
    }

    GeneratorChoice choice_;
    std::optional<std::string> like_;
    bool list_ = false;
    PgGenerator generator_;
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
            make_job<PgJob>};
}

} // namespace ayaori
