#include "jobs/commands.hpp"
#include "jobs/pattern_reader.hpp"
#include "jobs/pattern_writer.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/sheet.hpp>
#include <ayaori/patterns/detail/wallpaper/wallpaper.hpp>

namespace ayaori {
namespace {

class WallpaperJob : public Job {
public:
    void declare(Options& options) override {
        generator_.declare(options);
        options.flag("all-groups", all_groups_, "draw a sheet of the motif under all twelve groups");
        writer_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        if (all_groups_ && (generator_.group || writer_.names.empty())) {
            throw UsageError(
                "--all-groups takes the place of --group, and needs a file for its sheet, like -o groups.png.");
        }
        const auto outputs =
            all_groups_ ? writer_.sheet_outputs("--all-groups") : outputs_of(writer_.names, grid_formats());
        Pattern motif = reader_.open(host, generator_.motif.source).design.pattern;
        limits::wallpaper_side.enforce(std::max(motif.size.width, motif.size.height),
                                       "Use a smaller motif; --cells shrinks a chart.");
        generator_.motif.cells = motif.grid();
        motif.palette = motif.palette.size() < 2 ? default_palette(2) : motif.palette;
        if (!all_groups_) {
            Design design = design_of(generator_);
            design.pattern.palette = motif.palette;
            writer_.write(std::move(design), host, true);
            return;
        }
        motif.palette =
            writer_.palette ? choose_palette(*writer_.palette, motif.repeat.block().states()) : motif.palette;
        const Drawing drawing = draw(sheet_of_groups(motif));
        for (const Output& output : outputs) {
            write_drawing(drawing, output, "twelve patterns", writer_.scale.value_or(1), host);
        }
    }

private:
    Sheet sheet_of_groups(const Pattern& motif) {
        const auto across = std::max(motif.size.width, motif.size.height) + 2 * generator_.margin;
        const auto side = std::max<std::int64_t>(48, std::min(6 * across, std::max<std::int64_t>(576, 2 * across)));
        Sheet sheet{.title = generator_.counterchange ? "One motif in twelve counterchanges"
                                                      : "One motif under the twelve plane groups",
                    .subtitle = "Take one with --group NAME.",
                    .columns = 4,
                    .side = static_cast<double>(side * std::max<std::int64_t>(1, 288 / side))};
        for (const auto& [name, group] : plane_groups()) {
            generator_.group = group;
            const Pattern pattern = generator_.generate().pattern;
            sheet.thumbnails.push_back(
                {pattern.repeat.window({}, {side, side}), motif.palette, name, to_string(pattern.size)});
        }
        return sheet;
    }

    WallpaperGenerator generator_;
    bool all_groups_ = false;
    PatternReader reader_;
    PatternWriter writer_;
};

} // namespace

Command wallpaper_command() {
    return {"wallpaper",
            "repeat a motif under a plane symmetry group",
            {"111110,000010,011010,010010,011110,000000@0 --group p4g --size 96x96 --scale 8 -o fret.png",
             "01100,11110,01101@0 --all-groups -o groups.png"},
            make_job<WallpaperJob>};
}

} // namespace ayaori
