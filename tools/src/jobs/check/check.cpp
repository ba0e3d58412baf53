#include "jobs/check/disk_report.hpp"
#include "jobs/check/findings.hpp"
#include "jobs/check/knitout_report.hpp"
#include "jobs/commands.hpp"
#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>
#include <ayaori/exporters/detail/knitting/knitout_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/weave/detail/weaving/plan/settings.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

class CheckJob : public Job {
public:
    void declare(Options& options) override {
        declare_pattern(options, pattern_,
                        "a notation, a picture, a text grid, a recipe or a draft; knitout or k-code to simulate; or a "
                        "Brother disk or track to list");
        options.flag("json", json_, "report as JSON");
        options.integer("max-float", "N", max_float_, {1, limits::threads.most},
                        "call a float long if it passes more threads, or needles, than this");
        declare_draft_is(options, draft_is_);
        declare_outputs(options, names_,
                        "a .png, .svg or .pdf of the lattice and the unit over the pattern, or of a disk's patterns; "
                        "or the pattern itself as .txt, .csv or .json");
        declare_palette(options, palette_);
        options.flag("list", list_, "list a Brother disk or track even if it holds just one pattern");
        options.one_of("machine", "M", make_, names_in(flat_beds()),
                       "judge knitout for this machine, whatever its headers say");
        reader_.declare(options);
    }

    void run(Host& host) override {
        const auto outputs = outputs_of(names_, drawing_formats() + cell_formats());
        const auto bytes = names_a_file(host, pattern_) ? std::optional(read_input(host, pattern_)) : std::nullopt;
        const bool other = bytes && image_format_of(*bytes) == nullptr;
        const bool disk = other && looks_like_brother(*bytes);
        const auto start = other && !disk ? in_file(pattern_, [&] { return decoded_start(*bytes); }) : "";
        if (looks_like_knitout(start) || looks_like_kcode(start)) {
            return simulate(*bytes, host);
        }
        if (make_ || (list_ && !disk)) {
            throw UsageError(fmt::format("{} is for {}, which {} is not. Leave it out.", make_ ? "--machine" : "--list",
                                         make_ ? "a knitout program" : "a Brother disk or track", in_quotes(pattern_)));
        }
        if (disk) {
            const auto contents = in_file(pattern_, [&] { return DiskContents(*bytes, reader_.track); });
            if (list_ || (!reader_.pattern && contents.all().size() != 1)) {
                return list(contents, host);
            }
        }
        check(bytes ? reader_.open(host, pattern_, *bytes) : reader_.open(host, pattern_), outputs, host);
    }

private:
    void check(Opened opened, const std::vector<Output>& outputs, Host& host) const {
        apply_palette(palette_, opened.design);
        host.note_if_idle(draft_is_ && !opened.draft, "`draft-is`", "on what is no draft");
        const Findings findings = examine(opened, reader_.origin, max_float_, draft_is_);
        // The report holds even if a picture of it is refused.
        report(host, names_, json_ ? report_json(findings) : report_text(findings, max_float_));
        for (const Output& output : outputs) {
            if (is_among(output, cell_formats())) {
                write_cells(opened.design, output, host);
            } else {
                write_drawing(lattice_picture(findings, opened.design.pattern.palette), output,
                              "the lattice and the unit", 1, host);
            }
        }
    }

    void simulate(std::string_view bytes, Host& host) const {
        if (!names_.empty()) {
            throw UsageError("A knitout program gets a report and no picture. Leave out -o.");
        }
        const auto text = in_file(pattern_, [&] { return decoded(bytes); });
        if (!text) {
            throw Error(quoted_name(pattern_) +
                        ": It starts as knitout, but is not text throughout. Copy or save it again.");
        }
        if (looks_like_kcode(*text)) {
            KcodeReader program(max_float_);
            program.read(*text);
            program.finish();
            return judge(program.check(), host);
        }
        KnitoutReader program(make_ ? &flat_bed_named(*make_) : nullptr, max_float_);
        program.read_mark(bytes);
        program.read(*text);
        program.finish();
        judge(program.check(), host);
    }

    void judge(const ProgramCheck& program, Host& host) const {
        report(host, names_, json_ ? knitout_report_json(program) : knitout_report_text(program));
        for (const Breach& breach : program.breaches.kept()) {
            if (is_error(breach.rule)) {
                throw Error(fmt::format("{} has {}. Line {}: {}", quoted_name(pattern_),
                                        counted(program.breaches.errors(), "error"), breach.line, breach.text));
            }
        }
    }

    void list(const DiskContents& contents, Host& host) const {
        for (const Output& output : outputs_of(names_, drawing_formats())) {
            write_drawing(disk_sheet(contents, palette_ ? choose_palette(*palette_, 2) : default_palette(2)), output,
                          "the patterns on one sheet", 1, host);
        }
        report(host, names_, json_ ? disk_json(contents) : disk_text(contents));
        if (!json_ && !contents.all().empty()) {
            host.note(
                fmt::format("Any command reads one of them with --pattern {}.", contents.all().front().pattern.number));
        }
    }

    std::string pattern_;
    bool json_ = false;
    bool list_ = false;
    std::optional<std::string> make_;
    std::int64_t max_float_ = usual_max_float;
    std::optional<DraftIs> draft_is_;
    std::vector<std::string> names_;
    std::optional<std::string> palette_;
    PatternReader reader_;
};

} // namespace

Command check_command() {
    return {"check",
            "report a pattern's repeat, symmetry and weavability, or a knitting program's faults",
            {"10000@2", "0011110000011110011000011111000011@21 --json -o lattice.png"},
            make_job<CheckJob>};
}

} // namespace ayaori
