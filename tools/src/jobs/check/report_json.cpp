#include "jobs/check/findings.hpp"
#include "jobs/json_text.hpp"

#include <cmath>

namespace ayaori {
namespace {

Json pair_of(std::int64_t a, std::int64_t b) {
    return Json::array({a, b});
}

Json json_of(const Lattice& lattice) {
    Json nearest = Json::array();
    for (const Offset step : lattice.nearest()) {
        nearest.push_back(pair_of(step.x, step.y));
    }
    return {{"basis", Json::array({pair_of(lattice.width(), 0), pair_of(lattice.shift(), lattice.rows())})},
            {"nearest", nearest},
            {"shape", name_of(lattice.shape())}};
}

Json unit_of(const Findings& findings) {
    const auto& unit = findings.unit;
    return {{"cells", findings.repeat.lattice().area()},
            {"top_left", unit ? pair_of(unit->top_left.x, unit->top_left.y) : Json()},
            {"rows", unit ? Json(unit_rows(findings)) : Json()}};
}

} // namespace

std::string report_json(const Findings& findings) {
    const Size repeat = findings.repeat.lattice().rectangle();
    Json json{{"repeat", pair_of(repeat.width, repeat.height)},
              {"colours", findings.colours},
              {"lattice", json_of(findings.repeat.lattice())},
              {"unit", unit_of(findings)},
              {"congruent_shifts", Json::array()},
              {"symmetry", name_of(findings.symmetry.group)},
              {"colour_symmetry", name_of(findings.symmetry.colour_group)},
              {"counterchange", findings.symmetry.counterchange},
              {"class", name_of(findings.kind)}};
    for (const CongruentShift& each : findings.congruent) {
        json["congruent_shifts"].push_back(each.shift);
    }
    if (const auto& score = findings.score) {
        const auto rounded = [](double value) { return std::round(value * 1e4) / 1e4; };
        json["score"] = {
            {"L", rounded(score->evenness)}, {"C", rounded(score->cohesion)}, {"V", rounded(score->value)}};
        json["autocorrelation"] = {{"R", findings.autocorrelation->figure_pairs},
                                   {"S", findings.autocorrelation->equal_pairs}};
    }
    json["weaving"] = findings.weaving ? weaving_json(*findings.weaving) : Json();
    if (findings.verdict && findings.verdict->layers().size() > 1) {
        for (const Layer& layer : findings.verdict->layers()) {
            json["layers"].push_back({{"ends", layer.ends}, {"picks", layer.picks}});
        }
    }
    if (const auto& draft = findings.draft) {
        const Fold fold = findings.verdict->fold();
        json["draft"] = {
            {"ends", draft->threads.width},
            {"picks", draft->threads.height},
            {"unused_ends", draft->unused.width},
            {"unused_picks", draft->unused.height},
            {"shafts", draft->shafts},
            {"treadles", draft->treadles ? Json(*draft->treadles) : Json()},
            {"rising_shed", draft->shed == Shed::rising},
            {"taken_for", draft->joins.across ? "repeat" : "whole"},
            {"fold", fold == Fold::none ? Json() : Json(fold == Fold::one_edge ? "double-width" : "tube")}};
        if (const auto& effect = draft->colour_effect) {
            const Size size = effect->lattice().rectangle();
            json["colour_effect"] = {{"repeat", pair_of(size.width, size.height)},
                                     {"colours", effect->block().colours()}};
        }
    }
    return a_key_a_line(json);
}

} // namespace ayaori
