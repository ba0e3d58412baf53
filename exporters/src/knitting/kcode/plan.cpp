#include "knitting/kcode/writer.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/knitting/kcode_reader.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {

struct KcodeDetail {
    TextSource lines;
    KcodeLayout layout;
};

namespace {

/// Plain text passes a few lines at a time. Any other has to be decoded whole.
TextSource in_whole_lines(TextSource pieces) {
    return [pieces = std::move(pieces)](const std::function<void(std::string_view)>& take) {
        constexpr std::string_view start = ";!knitout";
        std::string rest;
        std::optional<bool> plain;
        pieces([&](std::string_view piece) {
            rest += piece;
            if (const auto end = rest.find_first_of("\r\n"); !plain && end != npos && end + 1 < rest.size()) {
                plain = rest.starts_with(start) && (rest[end] == '\n' || rest[end + 1] == '\n');
            }
            if (plain == true) {
                const auto whole = rest.rfind('\n') + 1;
                take(std::string_view(rest).substr(0, whole));
                limits::program_line.enforce(std::ssize(rest.erase(0, whole)), "Give each operation its own line.");
            }
        });
        const auto text = plain == true ? rest : decoded(rest);
        if (!text) {
            throw Error("It starts as knitout, but is not text throughout. Copy or save it again.");
        }
        take(*text);
    };
}

} // namespace

KcodePlan plan_kcode(TextSource knitout) {
    TextSource lines = in_whole_lines(std::move(knitout));
    KcodeSurvey survey;
    KnitoutReader reader(&kcode_machine(), usual_machine_float, survey.listener());
    lines([&](std::string_view text) { reader.read(text); });
    reader.finish();
    const auto kept = reader.breaches().kept();
    if (const auto error = std::ranges::find_if(kept, is_error, &Breach::rule); error != kept.end()) {
        throw Refusal("faulty-program",
                      fmt::format("For a Kniterate it has {}. Line {}: {}",
                                  counted(reader.breaches().errors(), "error"), error->line, error->text));
    }
    const Simulator& simulator = reader.simulator();
    KcodeLayout layout = survey.finish(simulator.fingerprint());
    KcodePlan plan{layout.time, simulator.span()->second - simulator.span()->first + 1, simulator.stitches()};
    plan.facts.add("Machine", kcode_machine().label);
    plan.facts.add("Program", fmt::format("{}; stitches knitted: {}, on {}", counted(reader.lines(), "line"),
                                          with_commas(plan.stitches), counted(plan.needles, "needle")));
    tell_time(plan.time, plan.facts);
    if (!kept.empty()) {
        plan.diagnostics.push_back(
            as_warning("knitting-rule",
                       fmt::format("The program has {}. Line {}: {}", counted(reader.breaches().warnings(), "warning"),
                                   kept.front().line, kept.front().text)));
    }
    if (layout.use.pauses > 0) {
        plan.diagnostics.push_back(as_warning(
            "no-pause", "No pause is known in k-code, so the machine will knit straight through each 'pause'.", {},
            "Stop it yourself."));
    }
    plan.detail = std::make_shared<const KcodeDetail>(KcodeDetail{std::move(lines), std::move(layout)});
    return plan;
}

OutputFile kcode_file(const KcodePlan& plan) {
    return {"the k-code, knitted in the simulator and compared",
            [detail = plan.detail](std::ostream& out, const Progress&) {
                write_kcode(detail->lines, detail->layout, out);
            }};
}

} // namespace ayaori
