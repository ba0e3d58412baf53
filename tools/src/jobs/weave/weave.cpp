#include "jobs/commands.hpp"
#include "jobs/terminal_view.hpp"
#include "jobs/weave/pictures.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>
#include <ayaori/exporters/detail/weaving/draft_sheet.hpp>
#include <ayaori/exporters/detail/weaving/loom_picture.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>

#include <ostream>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

class WeaveJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_, "a notation, a picture, a text grid, a recipe, a draft, or test-swatch");
        declare_outputs(options, names_,
                        "a .wif, or the draft to print as .pdf, .svg or .png; for tc2, a .tif or .bmp");
        options.list("preview", "FILE", faces_, "a .png of the cloth's face in yarn");
        options.list("back", "FILE", backs_, "the same of its back");
        options.list("float-map", "FILE", maps_, "a .png, .svg or .pdf that shows where the long floats are");
        settings_.declare(options);
        declare_paper(options, paper_, "for pages of the draft");
        options.integer("page", "N", page_, {1, limits::pages.most},
                        "draw this one page of the draft; an SVG or a PNG is otherwise one large sheet");
        options.integer("scale", "N", scale_, {1, 100}, "pixels for each end in a preview");
        reader_.declare(options);
    }

    void run(Host& host) override {
        settings_.check();
        const auto outputs = checked_outputs();
        const auto faces = outputs_of(faces_, pixel_formats());
        const auto backs = outputs_of(backs_, pixel_formats());
        const auto maps = outputs_of(maps_, drawing_formats());
        settings_.tell_what_is_idle(host);
        const auto is_drawn = [](const Output& output) { return is_among(output, drawing_formats()); };
        host.note_if_idle(page_ && (settings_.loom == Loom::tc2 || std::ranges::none_of(outputs, is_drawn)), "--page",
                          "without a draft to print");
        host.note_if_idle(scale_ && faces.empty() && backs.empty(), "--scale", "without --preview or --back");
        read_own_weaves(host);
        // A photograph has more greys than any weave has shades, so for shading it needs no --colours.
        const bool shaded = kind_of(settings_.structure_name()) == StructureKind::shaded && settings_.own.empty();
        reader_.any_number = shaded;
        Opened opened = reader_.open(host, pattern_);
        for (const Output& output : outputs) {
            if (output.format == "json") {
                Design design = opened.design;
                apply_palette(settings_.palette, design.pattern);
                write_cells(design, output, host);
            }
        }
        const Project project = plan_project(std::move(opened), settings_, reader_.origin, host);
        for (const Output& output : faces) {
            write_preview(project, settings_, Side::face, scale_, output, host);
        }
        for (const Output& output : backs) {
            write_preview(project, settings_, Side::back, scale_, output, host);
        }
        for (const Output& output : maps) {
            write_float_map(project, settings_.max_float, output, host);
        }
        for (const Output& output : outputs) {
            write(project, output, host);
        }
        if (outputs.empty() && host.screen()) {
            show(drawdown_pattern(project), false, host);
        }
        report(host, names_, as_text(project.facts));
        if (outputs.size() + faces.size() + backs.size() + maps.size() == 0) {
            host.note(fmt::format("No file was written. Add -o {}.",
                                  project.draft ? "cloth.wif, or -o draft.pdf to print" : "cloth.tif"));
        }
    }

private:
    [[nodiscard]] std::vector<Output> checked_outputs() const {
        const auto outputs = outputs_of(names_, Formats{"wif"} + drawing_formats() + cell_formats());
        const bool jacquard = settings_.loom == Loom::tc2;
        for (const Output& output : outputs) {
            if (!is_among(output,
                          cell_formats() + (jacquard ? pixel_formats() : Formats{"wif", "pdf", "svg", "png"}))) {
                throw UsageError(fmt::format(
                    "{} is a file for {}.", in_quotes(output.name),
                    jacquard ? "a shaft loom. Write a .tif or a .bmp, or leave out --loom tc2"
                             : "a jacquard. Add --loom tc2 and --ends, or write a .wif, .pdf, .svg or .png"));
            }
        }
        return outputs;
    }

    void read_own_weaves(Host& host) {
        for (const std::string& item : settings_.own) {
            const auto equals = item.find('=');
            const auto state = parse_integer(item.substr(0, equals)).value_or(-1);
            if (equals == std::string::npos || state < 0 || state >= limits::colours.most ||
                settings_.own_weaves.contains(static_cast<State>(state))) {
                throw UsageError(
                    fmt::format("--own: {} does not start with a new colour's number. Write it like 1=1100@1; "
                                "the ground is 0.",
                                in_quotes(item)));
            }
            const auto name = item.substr(equals + 1);
            const Pattern weave = PatternReader().open(host, name).design.pattern;
            const auto lifts = lifts_of(weave.repeat.block());
            if (!lifts) {
                throw Error(fmt::format(
                    "{} has more than two colours, so it is no weave. Draw it in two, with raised ends dark.",
                    quoted_name(name)));
            }
            settings_.own_weaves.emplace(
                state, Repeat(recoloured(weave.repeat.block(), *lifts), weave.repeat.lattice().shift()));
        }
    }

    static Pattern drawdown_pattern(const Project& project) {
        return pattern_of(Repeat(grid_of(project.piece.cloth.crossings)));
    }

    void write(const Project& project, const Output& output, Host& host) const {
        const Drawdown& cloth = project.piece.cloth.crossings;
        if (output.format == "json") {
            return;
        }
        if (is_among(output, cell_formats())) {
            write_cells({drawdown_pattern(project)}, output, host);
        } else if (!project.draft) {
            const auto bytes = loom_picture(cloth, *image_format_for(output.format));
            host.create(output.name,
                        fmt::format("the loom's file, {} at one bit, read back and compared", to_string(cloth.size())))
                << bytes;
        } else if (output.format == "wif") {
            const auto text = wif_text(*project.draft);
            host.create(output.name, "the draft, woven back and compared") << text;
        } else {
            print_draft(project, output, host);
        }
    }

    void print_draft(const Project& project, const Output& output, Host& host) const {
        const DraftSheet sheet(*project.draft, project.origin, project.facts.sentences());
        const Point paper = size_of(*paper_);
        if (!page_ && output.format != "pdf") {
            write_drawing(sheet.whole(), output, "the draft on one sheet", 1, host);
            return;
        }
        const auto pages = sheet.pages(paper);
        if (page_ > pages) {
            throw Error(fmt::format("The draft has {}. Give --page a number up to that.", counted(pages, "page")));
        }
        if (page_) {
            // Three pixels for each of the drawing's is 288 dpi, which prints sharply.
            write_drawing(sheet.page(*page_ - 1, paper), output,
                          fmt::format("page {} of {} of the draft", *page_, pages), 3, host);
        } else {
            write_pdf(
                pages, [&](std::int64_t page) { return sheet.page(page, paper); },
                host.create(output.name, "the draft on " + counted(pages, "page")));
        }
    }

    std::string pattern_;
    std::vector<std::string> names_;
    std::vector<std::string> faces_;
    std::vector<std::string> backs_;
    std::vector<std::string> maps_;
    WeaveSettings settings_;
    std::optional<Paper> paper_ = Paper::a4;
    std::optional<std::int64_t> page_;
    std::optional<std::int64_t> scale_;
    PatternReader reader_;
};

} // namespace

Command weave_command() {
    return {"weave",
            "make sound cloth of a pattern, and write it for a shaft loom or a jacquard",
            {"1100@1 --sett 8/cm --size 40cmx2m -o twill.wif -o twill.pdf --preview twill.png",
             "1101000@2 --structure summer-winter --shafts 12 --treadles 10 -o runner.wif",
             "test-swatch --loom tc2 --ends 440 --fit --selvedge 4 -o test.tif"},
            make_job<WeaveJob>};
}

} // namespace ayaori
