#include "jobs/commands.hpp"
#include "jobs/plan_job.hpp"
#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/weave/detail/knitting/plan/settings.hpp>

#include <cmath>

namespace ayaori {
namespace {

void add_time(const std::optional<MachineTime>& time, Json& json) {
    json["strokes"] = time ? Json(time->strokes) : Json();
    json["seconds"] = time ? Json(std::llround(time->seconds)) : Json();
}

Json json_of(const KnitPlan& plan, const KnitSettings& settings) {
    const KnitPiece& piece = plan.piece();
    Json yarns = Json::array();
    for (std::size_t yarn = 0; yarn < plan.yarn_stitches.size(); ++yarn) {
        yarns.push_back({{"colour", to_hex(piece.yarns[yarn])}, {"stitches", plan.yarn_stitches[yarn]}});
        if (!plan.metres.empty()) {
            yarns.back()["metres"] = plan.metres[yarn];
        }
    }
    const auto metres = [&](std::int64_t count, double Point::* side) {
        return settings.stitch ? Json(std::round(static_cast<double>(count) * (*settings.stitch).*side) / 1000)
                               : Json();
    };
    const Size size = settings.piece ? piece.fabric : piece.stitches.size();
    Json json{{"machine", plan.machine},
              {"structure", name_of(piece.structure)},
              {"stitches", size.width},
              {"rows", size.height},
              {"colours", piece.yarn_count()},
              {"yarns", yarns},
              {"fabric_stitches", piece.fabric.width},
              {"fabric_rows", piece.fabric.height},
              {"width_m", metres(piece.fabric.width, &Point::x)},
              {"length_m", metres(piece.fabric.height, &Point::y)},
              {"mended", piece.mended}};
    json["first_yarn"] = piece.structure == KnitStructure::mosaic ? Json(piece.first_yarn) : Json();
    add_time(plan.time, json);
    json["cast_on"] = plan.sections.empty() ? Json() : Json(plan.cast_on);
    json["sections"] = Json::array();
    for (const auto& [title, rows, stitches] : plan.sections) {
        json["sections"].push_back({{"title", title}, {"rows", rows}, {"stitches", stitches}});
    }
    return json;
}

void note_kcode_name(const std::vector<Output>& outputs, Host& host) {
    for (const Output& output : outputs) {
        if (output.format == "kc" && title_of_file(output.name) != "command") {
            host.tell(
                as_note("kcode-name", "The machine runs only a file named command.kc. Give it that name on the card."));
        }
    }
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
        declare_pattern(
            options, pattern_,
            "a notation, a picture, a text grid, a recipe, a Brother disk, test-swatch; or knitout, for its k-code");
        declare_outputs(options, names_,
                        "knitout as .k, or a Kniterate's command.kc; for a Brother, a .dat track, an .img disk, or a "
                        "folder/ or its .zip; for AYAB, a .png; a "
                        "card as .svg or .pdf; a chart as .pdf, .svg or .png, and its written rows as .txt");
        options.list("preview", "FILE", previews_, "a .png of the knit face in yarn");
        options.integer("scale", "N", scale_, {2, 100}, "pixels across each stitch in a preview");
        settings_.declare(options);
        declare_paper(options, paper_, "hand, cards: for the pages of a PDF (default: a4; a card's own size)");
        options.choice<SheetKind>("sheet", "KIND", sheet_,
                                  {{"repeats", SheetKind::repeats}, {"stitches", SheetKind::threads}},
                                  "hand: a chart has each repeat once, as a PDF does by default, or every stitch");
        declare_json(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        reader_.offers_colour_effect = true;
        check_json();
        if (is_knitout(host)) {
            return compile(host);
        }
        settings_.check();
        if (paper_) {
            settings_.check_machine_takes("paper");
        }
        if (sheet_) {
            settings_.check_machine_takes("sheet");
        }
        const auto formats = formats_of(settings_.row());
        const Formats own = extensions_of(formats, Role::main);
        Formats others = cell_formats();
        std::erase_if(others, [&](const std::string& format) { return is_among(format, own); });
        const auto outputs = outputs_of(names_, own + others);
        const auto previews = outputs_of({{Role::preview, previews_}}, formats);
        host.note_if_idle(scale_ && previews.empty(), "`scale`", "without `preview`");
        host.note_if_idle(paper_ && settings_.card() != nullptr &&
                              std::ranges::count(outputs, "pdf", &Output::format) == 0,
                          "`paper`", "without a PDF");
        note_kcode_name(outputs, host);

        Design design = reader_.open(host, pattern_).design;
        apply_palette(settings_.palette, design);
        if (settings_.into) {
            settings_.into->bytes = read_input(host, settings_.into->name);
        }
        const KnitPlan plan = plan_knit(design, settings_, plain_work());
        host.tell(plan.diagnostics);
        offer(plan, host);
        if (settings_.row().family == KnitFamily::hand && std::ranges::count(outputs, "pdf", &Output::format) > 0) {
            check_sheet(design.name, plan.facts, host);
        }

        const auto stitches = [&] { return Design{pattern_of(Repeat(plan.piece().stitches), plan.piece().yarns)}; };
        for (const auto* some : {&outputs, &previews}) {
            for (const Output& output : *some) {
                if (!is_among(output, others)) {
                    write_files(files_of(plan, {output.format,
                                                output.role,
                                                paper_.value_or(Paper::a4),
                                                {},
                                                scale_,
                                                sheet_,
                                                paper_.has_value()}),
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
    [[nodiscard]] bool is_knitout(Host& host) const {
        std::string start;
        if ((pattern_ == "-" || host.has_file(pattern_)) && !host.has_folder(pattern_)) {
            host.read_in_pieces(pattern_, [&](std::string_view piece) {
                start = piece.substr(0, 8192);
                return false;
            });
        }
        return image_format_of(start) == nullptr &&
               looks_like_knitout(in_file(pattern_, [&] { return decoded_start(start); }));
    }

    void compile(Host& host) {
        const auto given = [](auto job) {
            Options options;
            job.declare(options);
            std::map<std::string, std::optional<std::string>> values;
            for (const Option& option : options.all()) {
                values[option.name] = option.get();
            }
            return values;
        };
        auto usual = given(KnitJob());
        for (const auto& [name, value] : given(*this)) {
            refuse_if(value != usual[name] && !is_among(name, {"input", "output", "machine", "json", "strict"}),
                      fmt::format("{} is a knitout program, which is compiled as it is. Leave out `{}`.",
                                  quoted_name(pattern_), name));
        }
        refuse_if(settings_.machine && (settings_.row().bed == nullptr || !settings_.row().bed->takes_kcode),
                  fmt::format("{} is a knitout program, which is compiled only for a Kniterate. Leave out `machine`.",
                              quoted_name(pattern_)));
        const auto outputs = outputs_of(names_, {"kc"});
        const KcodePlan plan = in_file(pattern_, [&] {
            return plan_kcode([&host, name = pattern_](const std::function<void(std::string_view)>& take) {
                host.read_in_pieces(name, [&](std::string_view piece) {
                    take(piece);
                    return true;
                });
            });
        });
        if (settings_.strict) {
            refuse_warnings(plan.diagnostics);
        }
        host.tell(plan.diagnostics);
        note_kcode_name(outputs, host);
        for (const Output& output : outputs) {
            host.write(output.name, kcode_file(plan));
        }
        Json json{{"machine", kcode_machine().name},
                  {"structure", nullptr},
                  {"stitches", plan.needles},
                  {"rows", nullptr},
                  {"colours", nullptr}};
        add_time(plan.time, json);
        report_plan(plan.facts, json, outputs.empty() ? "command.kc" : "", host);
    }

    std::vector<std::string> previews_;
    std::optional<SheetKind> sheet_;
    std::optional<std::int64_t> scale_;
    std::optional<Paper> paper_;
    KnitSettings settings_;
};

} // namespace

Command knit_command() {
    return {"knit",
            "write a pattern for a knitting machine, a punch card or a hand knitter",
            {"snowflake --piece hat --gauge 24x28 -o hat.pdf --preview hat.png",
             "00011001110111110011000100@5 --machine hand --gauge 26x28 --keep-rows -o chart.pdf --preview chart.png",
             "rosette --machine kniterate --structure birdseye --stitches 108 --rows 144 -o command.kc",
             "test-swatch --machine kh930 --mirror --fix-floats -o disk.img",
             "11101000@3 --machine card24 -o card.svg"},
            make_job<KnitJob>};
}

} // namespace ayaori
