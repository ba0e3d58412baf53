#include "jobs/check/knitout_report.hpp"

#include "jobs/json_text.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <set>

#include <fmt/format.h>

namespace ayaori {

std::string knitout_report_text(const ProgramCheck& program) {
    const Breaches& breaches = program.breaches;
    const auto span = program.simulator.span();
    std::string text;
    std::set<KnittingRule> rules;
    for (const auto& [line, rule, cause] : breaches.kept()) {
        text += fmt::format("line {}: {}: {} [{}]\n", line, is_error(rule) ? "error" : "warning", cause, name_of(rule));
        rules.insert(rule);
    }
    for (const KnittingRule rule : rules) {
        if (const auto more = breaches.count(rule) - Breaches::most_kept; more > 0) {
            text += fmt::format("and {} more of the kind [{}]\n", with_commas(more), name_of(rule));
        }
    }
    Facts table;
    table.add("Machine", fmt::format("{}, {} needles", program.machine.label, program.machine.needles));
    table.add("Program", fmt::format("{}; stitches knitted: {}{}", counted(program.lines, "line"),
                                     with_commas(program.simulator.stitches()),
                                     span ? fmt::format(", on needles {} to {}", span->first, span->second) : ""));
    table.add("Verdict", text.empty() ? "it keeps every rule"
                         : breaches.errors() == 0
                             ? fmt::format("it compiles, with {}", counted(breaches.warnings(), "warning"))
                             : fmt::format("it cannot be knitted: {} and {}", counted(breaches.errors(), "error"),
                                           counted(breaches.warnings(), "warning")));
    return text + (text.empty() ? "" : "\n") + as_text(table);
}

std::string knitout_report_json(const ProgramCheck& program) {
    const Breaches& breaches = program.breaches;
    Json errors = Json::array();
    Json warnings = Json::array();
    Json counts = Json::object();
    for (const auto& [line, rule, cause] : breaches.kept()) {
        (is_error(rule) ? errors : warnings).push_back({{"line", line}, {"rule", name_of(rule)}, {"message", cause}});
        counts[std::string(name_of(rule))] = breaches.count(rule);
    }
    const auto span = program.simulator.span();
    return a_key_a_line({{"machine", program.machine.name},
                         {"lines", program.lines},
                         {"stitches", program.simulator.stitches()},
                         {"needle_span", span ? Json::array({span->first, span->second}) : Json()},
                         {"errors", errors},
                         {"warnings", warnings},
                         {"counts", counts}});
}

} // namespace ayaori
