#include "jobs/commands.hpp"
#include "jobs/plan_job.hpp"
#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/weave/detail/knitting/plan/settings.hpp>

namespace ayaori {
namespace {

Json json_of(const KnitPlan& plan, const KnitSettings& settings) {
    const KnitPiece& piece = plan.piece();
    Json yarns = Json::array();
    auto census = piece.stitches.census();
    census.resize(piece.yarns.size());
    for (std::size_t yarn = 0; yarn < census.size(); ++yarn) {
        yarns.push_back({{"colour", to_hex(piece.yarns[yarn])}, {"stitches", census[yarn]}});
    }
    const auto metres = [&](std::int64_t count, double Point::* side) {
        return settings.stitch ? Json(std::round(static_cast<double>(count) * (*settings.stitch).*side) / 1000)
                               : Json();
    };
    return {{"machine", plan.machine},
            {"structure", name_of(piece.structure)},
            {"stitches", piece.stitches.width()},
            {"rows", piece.stitches.height()},
            {"colours", piece.yarn_count()},
            {"yarns", yarns},
            {"fabric_stitches", piece.fabric.width},
            {"fabric_rows", piece.fabric.height},
            {"width_m", metres(piece.fabric.width, &Point::x)},
            {"length_m", metres(piece.fabric.height, &Point::y)},
            {"mended", piece.mended}};
}

/// `piece.svg or -o piece.pdf`.
std::string example_names(const std::vector<FileFormat>& formats) {
    std::vector<std::string> names;
    for (const FileFormat& format : formats) {
        const std::string& extension = format.extensions.front();
        if (format.role == Role::main && (!format.label.empty() || extension == folder_format)) {
            names.push_back((names.empty() ? "piece" : "-o piece") +
                            (extension == folder_format ? extension : "." + extension));
        }
    }
    return listed(names, "or");
}

class KnitJob : public PlanJob {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_,
                        "a notation, a picture, a text grid, a recipe, a Brother disk, or test-swatch");
        declare_outputs(
            options, names_,
            "knitout as .k; for a Brother, a .dat track, an .img disk, or a folder/ or its .zip; for AYAB, a .png; a "
            "card as .svg or .pdf; a chart as .pdf, .svg or .png, and its written rows as .txt");
        options.list("preview", "FILE", previews_, "a .png of the knit face in yarn");
        options.integer("scale", "N", scale_, {2, 100}, "pixels across each stitch in a preview");
        settings_.declare(options);
        declare_paper(options, paper_, "hand: for the pages of a PDF (default: a4)");
        declare_json(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        check_json();
        settings_.check();
        if (paper_) {
            settings_.check_machine_takes("paper");
        }
        const auto formats = formats_of(settings_.row());
        const Formats own = extensions_of(formats, Role::main);
        Formats others = cell_formats();
        std::erase_if(others, [&](const std::string& format) { return is_among(format, own); });
        const auto outputs = outputs_of(names_, own + others);
        const auto previews = outputs_of({{Role::preview, previews_}}, formats);
        host.note_if_idle(scale_ && previews.empty(), "`scale`", "without `preview`");

        Design design = reader_.open(host, pattern_).design;
        apply_palette(settings_.palette, design.pattern);
        if (settings_.into) {
            settings_.into->bytes = read_input(host, settings_.into->name);
        }
        const KnitPlan plan = plan_knit(design, settings_, plain_work());
        host.tell(plan.diagnostics);

        const auto stitches = [&] { return Design{pattern_of(Repeat(plan.piece().stitches), plan.piece().yarns)}; };
        for (const auto* some : {&outputs, &previews}) {
            for (const Output& output : *some) {
                if (!is_among(output, others)) {
                    write_files(files_of(plan, {output.format, output.role, paper_.value_or(Paper::a4), {}, scale_}),
                                output, host);
                }
            }
        }
        for (const Output& output : outputs) {
            if (is_among(output, others)) {
                write_cells(output.format == "json" ? design : stitches(), output, host);
            }
        }
        if (wants_picture(host)) {
            show(stitches().pattern, false, host);
        }
        const bool no_file = outputs.empty() && previews.empty();
        report_plan(plan.facts, json_of(plan, settings_), no_file ? example_names(formats) : "", host);
        if (no_file && !json_ && settings_.family() == KnitFamily::hand) {
            write_rows(plan, host.out() << '\n');
        }
    }

private:
    std::vector<std::string> previews_;
    std::optional<std::int64_t> scale_;
    std::optional<Paper> paper_;
    KnitSettings settings_;
};

} // namespace

Command knit_command() {
    return {
        "knit",
        "write a pattern for a knitting machine, a punch card or a hand chart",
        {"00011001110111110011000100@5 --machine hand --gauge 26x28 --keep-rows -o chart.pdf --preview chart.png",
         "00011001110111110011000100@5 --machine kniterate --structure birdseye --stitches 104 --rows 144 -o scarf.k",
         "test-swatch --machine kh930 --mirror --fix-floats -o disk.img", "11101000@3 --machine card24 -o card.svg"},
        make_job<KnitJob>};
}

} // namespace ayaori
