#include "jobs/commands.hpp"
#include "jobs/plan_job.hpp"
#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/print/settings.hpp>
#include <ayaori/exporters/print_plan.hpp>

#include <fmt/ranges.h>

namespace ayaori {
namespace {

Json json_of(const PrintPlan& plan) {
    const auto metres = [](double millimetres) { return std::round(1000 * millimetres) / 1e6; };
    const auto measures = [&](const PrintSize& size) {
        return Json{{"width_px", size.pixels.width},
                    {"height_px", size.pixels.height},
                    {"width_m", metres(size.millimetres.x)},
                    {"height_m", metres(size.millimetres.y)}};
    };
    Json json = measures(plan.printed);
    json.update({{"dpi", plan.dpi},
                 {"panels", plan.panels.size()},
                 {"panel_sizes", Json::array()},
                 {"finished", measures(plan.finished)},
                 {"repeat", measures(plan.repeat)},
                 {"inks", plan.inks},
                 {"seamless", plan.seamless}});
    if (!plan.match.empty()) {
        json["match"] = plan.match;
    }
    if (plan.rolls > 0) {
        json["rolls"] = plan.rolls;
    }
    for (const PrintSize& panel : plan.panels) {
        json["panel_sizes"].push_back(measures(panel));
    }
    return json;
}

bool has_any(const std::vector<Output>& outputs, const Formats& formats) {
    return std::ranges::any_of(outputs, [&](const Output& output) { return is_among(output, formats); });
}

class PrintJob : public PlanJob {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_, "any pattern, or a full-colour picture to use as the tile");
        declare_outputs(options, names_, "a .tif, .png, .jpg, .pdf or .svg of the tile, the drop or the panels");
        options.list("separations", "FILE", separations_,
                     "a 1-bit .tif or .png for each ink, with its number added to the name");
        options.list("proof", "FILE", proofs_,
                     "a .pdf, .svg or .png sheet with the pattern at true size, rulers and swatches");
        options.list("plan", "FILE", plans_, "a wall's hanging plan (default: a PDF beside the first output)");
        declare_paper(options, paper_, "for the proof and the plan");
        settings_.declare(options);
        declare_json(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        reader_.offers_colour_effect = true;
        check_json();
        settings_.separations = !separations_.empty();
        settings_.check();
        std::vector<Output> prints;
        std::vector<Output> grids;
        for (const Output& output : outputs_of(names_, extensions_of(print_formats(), Role::main) + cell_formats())) {
            (is_among(output, cell_formats()) ? grids : prints).push_back(output);
        }
        const auto others = other_outputs(prints);
        settings_.vectors_only =
            !prints.empty() && !has_any(prints, pixel_formats() + jpeg_formats()) && separations_.empty();
        static_cast<void>(settings_.named_colourways());

        for (auto* file : {&settings_.profile, &settings_.motif}) {
            if (*file) {
                (*file)->bytes = host.read((*file)->name);
            }
        }
        reader_.for_press = settings_.profile.has_value();
        if (settings_.repeat && settings_.shape == CellShape::square && !settings_.vectors_only) {
            reader_.printed_width = std::llround(std::min(1e9, settings_.repeat->pixels(settings_.resolution())));
        }
        std::optional<Design> shown;
        const PrintPlan plan = planned(host, shown);

        limits::numbered_files.enforce(
            static_cast<std::int64_t>(
                plan.panels.size() * (prints.size() * plan.colourways.size() + separations_.size() * plan.inks.size())),
            "Print fewer colourways, formats or inks in one run.");

        const auto tile = grids.empty() ? std::nullopt : std::optional(tile_of(plan));
        host.tell(plan.diagnostics);
        offer(plan, host);
        if (std::ranges::any_of(others, [&](const Output& output) {
                return output.role == Role::separations ? settings_.marks : output.format != "svg";
            })) {
            check_sheet(fmt::format("{}{}", fmt::join(plan.colourways, ""), fmt::join(settings_.spots, "")), plan.facts,
                        host);
        }
        write(plan, prints, host);
        write(plan, others, host);
        for (const Output& output : grids) {
            write_cells(*tile, output, host);
        }
        if (shown) {
            shown->pattern.size = seamless_size(shown->pattern);
            apply_palette(settings_.named_colourways().front().colours, *shown);
            show(shown->pattern, false, host);
        }
        report_plan(plan.facts, json_of(plan),
                    names_.empty() && others.empty() ? "with a name that ends in .tif, .png, .jpg, .pdf or .svg" : "",
                    host);
    }

private:
    /// Sets `shown` to the cells, if the terminal is to get a picture of them.
    [[nodiscard]] PrintPlan planned(Host& host, std::optional<Design>& shown) const {
        if (auto original = settings_.needs_cells() ? nullptr : reader_.open_original(host, pattern_, settings_)) {
            return plan_print(std::move(original), settings_, plain_work());
        }
        Printable printable =
            settings_.needs_cells() ? reader_.open(host, pattern_) : reader_.open_or_keep_picture(host, pattern_);
        if (const auto* opened = std::get_if<Opened>(&printable); opened != nullptr && wants_picture(host)) {
            shown = opened->design;
        }
        return plan_print(std::move(printable), settings_, plain_work());
    }

    /// The screens and the sheets. Throws UsageError for options that no output can use.
    [[nodiscard]] std::vector<Output> other_outputs(const std::vector<Output>& prints) const {
        auto others = outputs_of(
            {{Role::separations, separations_}, {Role::proof, proofs_}, {Role::hanging_plan, plans_}}, print_formats());
        refuse_if(settings_.marks && !has_any(prints, {"pdf"}) && separations_.empty(),
                  "--marks is for a PDF or for --separations. Add one, or leave it out.");
        refuse_if(settings_.pdf_x && !prints.empty() && !has_any(prints, {"pdf"}),
                  "--pdf-x is for a PDF. Add -o with a .pdf, or leave it out.");
        refuse_if(settings_.quality && !prints.empty() && !has_any(prints, jpeg_formats()),
                  "--quality is for a JPEG. Add -o with a .jpg, or leave it out.");
        refuse_if(!settings_.spot_inks().empty() && !has_any(prints, {"pdf"}) && separations_.empty() &&
                      proofs_.empty(),
                  "--spot is for a PDF. Add -o with a .pdf, or leave it out.");
        refuse_if(!plans_.empty() && !settings_.wall, "--plan is for a --wall. Add one, or leave it out.");
        for (const Output& output : prints) {
            settings_.check_format(output.format);
        }
        if (settings_.wall && plans_.empty() && !prints.empty()) {
            const std::string& first = prints.front().name;
            others.push_back({first.substr(0, first.rfind('.')) + "-plan.pdf", "pdf", Role::hanging_plan});
        }
        return others;
    }

    void write(const PrintPlan& plan, const std::vector<Output>& outputs, Host& host) const {
        for (const Output& output : outputs) {
            const bool uploaded = is_among(output, pixel_formats() + jpeg_formats()) &&
                                  (output.role == Role::main || output.role == Role::separations);
            for (const OutputFile& file : files_of(plan, {output.format, output.role, *paper_})) {
                const auto bytes = host.write(output.name, file);
                host.tell(uploaded ? judge_upload(plan, file.name_from(output.name), bytes) : Diagnostics());
            }
        }
    }

    std::vector<std::string> separations_;
    std::vector<std::string> proofs_;
    std::vector<std::string> plans_;
    std::optional<Paper> paper_ = Paper::a4;
    PrintSettings settings_;
};

} // namespace

Command print_command() {
    return {
        "print",
        "write a seamless tile, a drop or a wall's panels for a wallpaper or fabric printer",
        {"0011110000011110011000011111000011@21 --shape rounded --palette moss --preset spoonflower-fabric -o tile.png",
         "0011110000011110011000011111000011@21 --cell 3mm --size 53cmx3m --fit -o drop.tif --proof proof.pdf",
         "test-swatch --layout half-drop --cell 1cm --wall 2mx2.4m --roll 70cm --overlap 1cm --bleed 2cm -o wall.pdf"},
        make_job<PrintJob>};
}

} // namespace ayaori
