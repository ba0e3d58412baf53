#include "jobs/check/knitout_report.hpp"

#include "jobs/json_text.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <set>

#include <fmt/format.h>

namespace ayaori {

std::string knitout_report_text(KnitoutReader& reader) {
    const Breaches& breaches = reader.breaches();
    const auto span = reader.simulator().span();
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
    table.add("Machine", fmt::format("{}, {} needles", reader.machine().label, reader.machine().needles));
    table.add("Program", fmt::format("{}; stitches knitted: {}{}", counted(reader.lines(), "line"),
                                     with_commas(reader.simulator().stitches()),
                                     span ? fmt::format(", on needles {} to {}", span->first, span->second) : ""));
    table.add("Verdict", text.empty() ? "it keeps every rule"
                         : breaches.errors() == 0
                             ? fmt::format("it compiles, with {}", counted(breaches.warnings(), "warning"))
                             : fmt::format("it cannot be knitted: {} and {}", counted(breaches.errors(), "error"),
                                           counted(breaches.warnings(), "warning")));
    return text + (text.empty() ? "" : "\n") + as_text(table);
}

std::string knitout_report_json(KnitoutReader& reader) {
    const Breaches& breaches = reader.breaches();
    Json errors = Json::array();
    Json warnings = Json::array();
    Json counts = Json::object();
    for (const auto& [line, rule, cause] : breaches.kept()) {
        (is_error(rule) ? errors : warnings).push_back({{"line", line}, {"rule", name_of(rule)}, {"message", cause}});
        counts[std::string(name_of(rule))] = breaches.count(rule);
    }
    const auto span = reader.simulator().span();
    return a_key_a_line({{"machine", reader.machine().name},
                         {"lines", reader.lines()},
                         {"stitches", reader.simulator().stitches()},
                         {"needle_span", span ? Json::array({span->first, span->second}) : Json()},
                         {"errors", errors},
                         {"warnings", warnings},
                         {"counts", counts}});
}

} // namespace ayaori
