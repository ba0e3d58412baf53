#include "jobs/commands.hpp"
#include "jobs/print/facts.hpp"
#include "jobs/print/files.hpp"
#include "jobs/terminal_view.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/painter.hpp>

#include <set>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

struct Outputs {
    std::vector<Output> prints;
    std::vector<Output> grids;
    std::vector<Output> separations;
    std::vector<Output> proofs;
    std::vector<Output> plans;

    [[nodiscard]] bool has(const Formats& formats) const {
        return std::ranges::any_of(prints, [&](const Output& output) { return is_among(output, formats); });
    }
};

class PrintJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_, "any pattern, or a full-colour picture to use as the tile");
        declare_outputs(options, names_, "a .tif, .png, .pdf or .svg of the tile, the drop or the panels");
        options.list("separations", "FILE", separations_,
                     "a 1-bit .tif or .png for each ink, with its number added to the name");
        options.list("proof", "FILE", proofs_,
                     "a .pdf, .svg or .png sheet with the pattern at true size, rulers and swatches");
        options.list("plan", "FILE", plans_, "a wall's hanging plan (default: a PDF beside the first output)");
        declare_paper(options, paper_, "for the proof and the plan");
        settings_.declare(options);
        reader_.declare(options);
    }

    void run(Host& host) override {
        settings_.check();
        const Outputs outputs = checked_outputs();
        const auto colourways = settings_.colourways();
        const auto press = read_press(host);
        reader_.for_press = press.has_value();
        Artwork artwork(pattern_, reader_, settings_, !separations_.empty(), host);
        check_artwork(artwork, outputs);

        Notes notes;
        const bool vectors_only = !outputs.prints.empty() && !outputs.has(pixel_formats()) && separations_.empty();
        const Scale scale = scale_for(artwork.subject(), settings_, vectors_only, notes);
        const Panels panels = panels_for(scale, settings_);
        Facts facts;
        Notes faults;
        tell_tile(artwork, scale, facts, faults);
        tell_panels(panels, scale, facts);
        check_match(scale, artwork.layout(), settings_, facts, faults);
        check_service(settings_, faults);
        facts.add("Colour", press ? "CMYK, through the profile " + press->name() : "sRGB");
        const PrintSheets sheets{
            artwork, scale, panels, press ? &*press : nullptr, settings_.spots(), size_of(*paper_), facts.sentences()};
        const auto inks = inks_of(artwork, colourways);
        for (const Colourway& colourway : colourways) {
            artwork.dye(colourway);
            if (press) {
                tell_inks(artwork, *press, colourway.name, facts, faults);
            }
        }
        limits::numbered_files.enforce(
            static_cast<std::int64_t>(panels.printed.size() *
                                      (outputs.prints.size() * colourways.size() + separations_.size() * inks.size())),
            "Print fewer colourways, formats or inks in one run.");
        if (settings_.strict) {
            warn_or_refuse(faults, true, host);
        }

        write(outputs, artwork, sheets, colourways, inks, faults, host);
        for (const auto& text : notes) {
            host.note(text);
        }
        warn_or_refuse(faults, settings_.strict, host);
        if (names_.empty() && host.screen() && artwork.design() != nullptr) {
            show(artwork.design()->pattern, false, host);
        }
        report(host, names_, as_text(facts));
        if (names_.size() + separations_.size() + proofs_.size() + plans_.size() == 0) {
            host.note("No file was written. Add -o with a name that ends in .tif, .png, .pdf or .svg.");
        }
    }

private:
    [[nodiscard]] Outputs checked_outputs() const {
        Outputs outputs{.separations = outputs_of(separations_, pixel_formats()),
                        .proofs = outputs_of(proofs_, drawing_formats()),
                        .plans = outputs_of(plans_, drawing_formats())};
        for (const Output& output : outputs_of(names_, drawing_formats() + cell_formats())) {
            (is_among(output, cell_formats()) ? outputs.grids : outputs.prints).push_back(output);
        }
        refuse_if(settings_.profile && outputs.has({"png", "svg", "bmp"}),
                  "A PNG, an SVG or a BMP cannot hold CMYK. Write a .tif or a .pdf.");
        refuse_if(settings_.marks && !outputs.has({"pdf"}),
                  "--marks is for a PDF. Add -o with a .pdf, or leave it out.");
        refuse_if(!settings_.spots().empty() && !outputs.has({"pdf"}) && separations_.empty() && proofs_.empty(),
                  "--spot is for a PDF. Add -o with a .pdf, or leave it out.");
        refuse_if(settings_.trap && separations_.empty(), "--trap is for --separations. Add those, or leave it out.");
        refuse_if(settings_.motif && !separations_.empty(),
                  "A --motif is printed in full colour, and has no --separations.");
        refuse_if(!plans_.empty() && !settings_.wall, "--plan is for a --wall. Add one, or leave it out.");
        if (settings_.wall && plans_.empty() && !outputs.prints.empty()) {
            const std::string& first = outputs.prints.front().name;
            outputs.plans.push_back({first.substr(0, first.rfind('.')) + "-plan.pdf", "pdf"});
        }
        return outputs;
    }

    [[nodiscard]] std::optional<Press> read_press(Host& host) const {
        if (!settings_.profile) {
            return std::nullopt;
        }
        const auto bytes = host.read(*settings_.profile);
        return in_file(*settings_.profile, [&] { return Press(bytes, settings_.intent.value_or(Intent::relative)); });
    }

    void check_artwork(const Artwork& artwork, const Outputs& outputs) const {
        if (artwork.design() == nullptr && !outputs.grids.empty()) {
            throw Error(quoted_name(pattern_) +
                        " is a full-colour picture, and has no grid or recipe. Add --colours, like --colours 4.");
        }
        const auto states = artwork.states();
        for (const auto& [state, name] : settings_.spots()) {
            if (std::ranges::count(states, state) == 0) {
                throw Error(fmt::format("--spot names colour {}, but the pattern has {}. The ground is 0.", state,
                                        runs_of({states.begin(), states.end()}, "colour", 6)));
            }
        }
    }

    /// The states that need a screen in some colourway. White is the paper, unless it is named as an ink.
    [[nodiscard]] std::vector<State> inks_of(Artwork& artwork, const std::vector<Colourway>& colourways) const {
        std::set<State> inks;
        const auto spots = settings_.spots();
        for (const Colourway& colourway : colourways) {
            artwork.dye(colourway);
            for (const State state : artwork.states()) {
                if (on_white(artwork.palette()[state]) != Colour{255, 255, 255} || spots.contains(state)) {
                    inks.insert(state);
                }
            }
        }
        if (inks.empty() && !separations_.empty()) {
            throw Error("The pattern is all white, so it needs no screen. Give it a --palette.");
        }
        return {inks.begin(), inks.end()};
    }

    void write(const Outputs& outputs, Artwork& artwork, const PrintSheets& sheets,
               const std::vector<Colourway>& colourways, const std::vector<State>& inks, Notes& faults,
               Host& host) const {
        const auto proof = [&](std::int64_t index) {
            artwork.dye(colourways[index]);
            return sheets.proof(colourways[index].name);
        };
        for (const Output& output : outputs.proofs) {
            if (output.format == "pdf") {
                write_pdf(std::ssize(colourways), proof,
                          host.create(output.name, "the proof, on " + counted(std::ssize(colourways), "page")));
            }
        }
        for (std::int64_t index = 0; index < std::ssize(colourways); ++index) {
            artwork.dye(colourways[index]);
            const PrintFiles files{settings_, sheets, colourways[index].name, host, faults};
            for (const Output& output : outputs.prints) {
                files.write_print(output);
            }
            for (const Output& output : outputs.proofs) {
                if (output.format != "pdf") {
                    files.write_sheet(proof(index), suffixed_output(output, files.colourway), "the proof");
                }
            }
            // Screens, the plan and the cells are the same in every colourway.
            for (const Output& output : index == 0 ? outputs.separations : std::vector<Output>{}) {
                files.write_separations(output, inks);
            }
            for (const Output& output : index == 0 ? outputs.plans : std::vector<Output>{}) {
                files.write_sheet(sheets.hanging_plan(), output, "the hanging plan");
            }
        }
        artwork.dye(colourways.front());
        for (const Output& output : outputs.grids) {
            write_cells(artwork.tile_cells(), output, host);
        }
    }

    std::string pattern_;
    std::vector<std::string> names_;
    std::vector<std::string> separations_;
    std::vector<std::string> proofs_;
    std::vector<std::string> plans_;
    std::optional<Paper> paper_ = Paper::a4;
    PrintSettings settings_;
    PatternReader reader_;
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
