#include "jobs/commands.hpp"
#include "jobs/plan_job.hpp"
#include "jobs/terminal_view.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/weave_files.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>
#include <ayaori/weave/detail/weaving/plan/weave_detail.hpp>

#include <cmath>
#include <ostream>

#include <fmt/format.h>

namespace ayaori {
namespace {

Json json_of(const WeavePlan& plan) {
    const auto& draft = plan.draft;
    const auto to_millimetre = [](double metres) { return std::round(1000 * metres) / 1000; };
    Json json{{"loom", plan.loom},
              {"structure", plan.structure},
              {"ends", plan.cloth.crossings.ends()},
              {"picks", plan.picks}};
    json.update(weaving_json(plan.weavability));
    json["shafts"] = draft ? Json(draft->shafts) : Json();
    json["treadles"] = draft && draft->tie_up ? Json(draft->treadles()) : Json();
    json["reed_width_m"] = plan.yarn ? Json(to_millimetre(plan.yarn->width_metres)) : Json();
    json["warp_length_m"] = plan.yarn ? Json(to_millimetre(plan.yarn->warp_length_metres)) : Json();
    json["yarn"] = Json::array();
    for (const auto& [use, metres] : {std::pair("warp", &YarnNeed::warp_metres), {"weft", &YarnNeed::weft_metres}}) {
        for (const YarnNeed& yarn : plan.yarn ? plan.yarn->yarns : std::vector<YarnNeed>()) {
            if (yarn.*metres > 0) {
                Json entry{{"use", use}, {"colour", to_hex(yarn.colour)}, {"metres", to_millimetre(yarn.*metres)}};
                if (!yarn.name.empty()) {
                    entry["name"] = yarn.name;
                }
                if (yarn.heft != 1) {
                    entry["heft"] = yarn.heft;
                }
                if (yarn.metres_a_kilogram) {
                    entry["grams"] = std::round(10'000 * (yarn.*metres) / *yarn.metres_a_kilogram) / 10;
                }
                json["yarn"].push_back(std::move(entry));
            }
        }
    }
    json["heddles"] = draft ? Json(heddles_of(*draft)) : Json();
    json["sleying"] = plan.sleying;
    json["shuttles"] = Json::array();
    for (const Shuttle& each : plan.shuttles) {
        json["shuttles"].push_back({{"colour", to_hex(each.colour)},
                                    {"first_pick", each.first_pick},
                                    {"start", each.from_the_right ? "right" : "left"},
                                    {"turns", each.turns},
                                    {"missed", each.missed}});
    }
    json["weft_order"] = Json::array();
    for (const auto& [colour, picks] : plan.weft_order) {
        json["weft_order"].push_back({{"colour", to_hex(colour)}, {"picks", picks}});
    }
    json["picks_a_pass"] = plan.picks_a_pass;
    json["runners_up"] = Json::array();
    for (const RunnerUp& each : plan.runners_up) {
        json["runners_up"].push_back({{"structure", each.structure},
                                      {"shafts", each.shafts},
                                      {"treadles", each.treadles},
                                      {"turned", each.turned}});
    }
    return json;
}

class WeaveJob : public PlanJob {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_, "a notation, a picture, a text grid, a recipe, a draft, or test-swatch");
        declare_outputs(options, names_,
                        "a .wif, or the draft to print as .pdf, .svg or .png; for a jacquard, a .tif, .bmp or .jc5, "
                        "and its sheet as .pdf");
        options.list("preview", "FILE", faces_, "a .png of the cloth's face in yarn");
        options.list("back", "FILE", backs_, "the same of its back");
        options.list("close-up", "FILE", near_, "its middle from near");
        options.list("distant", "FILE", far_, "all of it from across the room");
        options.list("float-map", "FILE", maps_, "a .png, .svg or .pdf that shows where the long floats are");
        settings_.declare(options);
        options.list("own", "STATE=PATTERN", own_,
                     "weave that colour in a structure of your own, like 1=1100@1; may be repeated");
        options.put_after("structure");
        options.text("template", "FILE", template_, "for jc5: a file that the mill's loom already weaves");
        options.put_after("loom");
        declare_paper(options, paper_, "for pages of the draft");
        options.choice<SheetKind>(
            "sheet", "KIND", sheet_, {{"repeats", SheetKind::repeats}, {"threads", SheetKind::threads}},
            "a printed draft has its repeats in brackets, as a whole PDF does by default, or every thread");
        options.integer("page", "N", page_, {1, limits::pages.most},
                        "draw this one page of the draft; an SVG or a PNG is otherwise one large sheet");
        options.integer("scale", "N", scale_, {1, 100}, "pixels for each end in a preview");
        declare_json(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        check_json();
        if (template_) {
            settings_.mill_template = read_template({*template_, host.read(*template_)});
        }
        settings_.check();
        const auto outputs = checked_outputs();
        const auto formats = formats_of(loom_named(settings_.loom));
        const auto pictures = outputs_of({{Role::preview, faces_},
                                          {Role::back, backs_},
                                          {Role::close_up, near_},
                                          {Role::distant, far_},
                                          {Role::float_map, maps_}},
                                         formats);
        const auto is_drawn = [](const Output& output) { return is_among(output, drawing_formats()); };
        const bool prints = !settings_.is_jacquard() && std::ranges::any_of(outputs, is_drawn);
        host.note_if_idle(page_ && !prints, "`page`", "without a draft to print");
        host.note_if_idle(sheet_ && !prints, "`sheet`", "without a draft to print");
        host.note_if_idle(scale_ && faces_.empty() && backs_.empty() && near_.empty(), "`scale`",
                          "without `preview`, `back` or `close-up`");
        const auto is_titled = [](const Output& output) { return is_among(output, {"pdf", "svg", "jc5"}); };
        host.note_if_idle(settings_.title && settings_.is_jacquard() && std::ranges::none_of(outputs, is_titled),
                          "`title`", "on a jacquard's file");

        const WeavePlan plan = plan_for(outputs, host);
        host.tell(plan.diagnostics);
        offer(plan, host);
        if (std::ranges::any_of(outputs, [&](const Output& output) {
                return output.format == "pdf" || (prints && is_among(output, pixel_formats()));
            })) {
            check_sheet(plan.detail->title, plan.facts, host);
        }

        const auto drawdown = [&] { return pattern_of(Repeat(grid_of(plan.cloth.crossings))); };
        for (const auto* some : {&pictures, &outputs}) {
            for (const Output& output : *some) {
                if (!is_among(output, cell_formats())) {
                    write_files(files_of(plan, {output.format, output.role, *paper_, page_, scale_, sheet_}), output,
                                host);
                } else if (output.format != "json") {
                    write_cells({drawdown()}, output, host);
                }
            }
        }
        if (wants_picture(host)) {
            show(drawdown(), false, host);
        }
        report_plan(plan.facts, json_of(plan),
                    !outputs.empty() || !pictures.empty() ? ""
                    : plan.draft                          ? "cloth.wif, or -o draft.pdf to print"
                    : template_                           ? "cloth.jc5"
                                                          : "cloth.tif, and -o sheet.pdf to print",
                    host);
    }

private:
    /// It writes the pattern's recipe too, if that is among `outputs`.
    WeavePlan plan_for(const std::vector<Output>& outputs, Host& host) {
        read_own_weaves(host);
        settings_.origin = reader_.origin;
        // A photograph has more greys than any weave has shades, so for shading it needs no --colours.
        reader_.any_number = structure_named(settings_.structure_name()).kind == StructureKind::shaded && own_.empty();
        reader_.any_number = reader_.any_number || settings_.chooses_structure() ||
                             (settings_.is_jacquard() && settings_.photograph.says_anything());
        const bool is_file = names_a_file(host, pattern_);
        const auto bytes = is_file ? read_input(host, pattern_) : "";
        Weavable weavable =
            is_file ? reader_.open_to_weave(host, pattern_, bytes, settings_) : reader_.open(host, pattern_);
        auto* opened = std::get_if<Opened>(&weavable);
        for (const Output& output : outputs) {
            if (output.format == "json") {
                Design design = opened != nullptr ? opened->design : reader_.open(host, pattern_, bytes).design;
                apply_palette(settings_.palette, design);
                write_cells(design, output, host);
            }
        }
        if (opened != nullptr) {
            return plan_weave(std::move(*opened), settings_, plain_work());
        }
        auto& [photograph, request] = std::get<1>(weavable);
        request.photograph.name = title_of_file(pattern_);
        return plan_weave(photograph.pixels, request, plain_work());
    }

    [[nodiscard]] std::vector<Output> checked_outputs() const {
        std::vector<FileFormat> of_any_loom;
        for (const Loom& loom : looms()) {
            std::ranges::copy(formats_of(loom), std::back_inserter(of_any_loom));
        }
        const auto outputs = outputs_of(names_, extensions_of(of_any_loom, Role::main) + cell_formats());
        for (const Output& output : outputs) {
            if (!is_among(output, cell_formats() + extensions_of(formats_of(loom_named(settings_.loom)), Role::main))) {
                throw UsageError(
                    fmt::format("{} is a file for {}.", in_quotes(output.name),
                                output.format == "jc5" ? "a mill. Add --loom jc5 and a --template"
                                : settings_.is_jacquard()
                                    ? "a shaft loom. Write a .tif or a .bmp, or leave out --loom " + settings_.loom
                                    : "a jacquard. Add --loom tc2 and --ends, or write a .wif, .pdf, .svg or .png"));
            }
        }
        return outputs;
    }

    void read_own_weaves(Host& host) {
        for (const std::string& item : own_) {
            const auto equals = item.find('=');
            const auto state = parse_integer(item.substr(0, equals)).value_or(-1);
            if (equals == std::string::npos || state < 0 || state >= limits::colours.most ||
                settings_.own.contains(static_cast<State>(state))) {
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
            settings_.own.emplace(state,
                                  Repeat(recoloured(weave.repeat.block(), *lifts), weave.repeat.lattice().shift()));
        }
    }

    std::vector<std::string> own_;
    std::vector<std::string> faces_;
    std::vector<std::string> backs_;
    std::vector<std::string> near_;
    std::vector<std::string> far_;
    std::vector<std::string> maps_;
    std::optional<std::string> template_;
    WeaveSettings settings_;
    std::optional<Paper> paper_ = Paper::a4;
    std::optional<SheetKind> sheet_;
    std::optional<std::int64_t> page_;
    std::optional<std::int64_t> scale_;
};

} // namespace

Command weave_command() {
    return {"weave",
            "make sound cloth of a pattern, and write it for a shaft loom or a jacquard",
            {"1100@1 --sett 8/cm --size 40cmx2m -o twill.wif -o twill.pdf --preview twill.png",
             "1101000@2 --structure summer-winter --shafts 12 --treadles 10 -o runner.wif",
             "rosette --structure auto --shafts 8 --sett 20epi --finished 16inx26in --pieces 4 --balance "
             "--floating-selvedge -o towels.pdf",
             "test-swatch --loom tc2 --ends 440 --fit --selvedge 4 -o test.tif"},
            make_job<WeaveJob>};
}

} // namespace ayaori
