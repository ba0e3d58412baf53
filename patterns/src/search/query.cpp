#include <ayaori/patterns/detail/search/hooked_cross.hpp>
#include <ayaori/patterns/detail/search/query.hpp>

#include <algorithm>

namespace ayaori {
namespace {

/// A row of one colour is a run without end.
bool has_run_over(const Grid& rows, std::int64_t most) {
    for (std::int64_t y = 0; y < rows.height(); ++y) {
        const auto row = rows.row(y);
        auto run = std::find(row.rbegin(), row.rend(), 1 - row.back()) - row.rbegin();
        if (run == rows.width()) {
            return true;
        }
        State before = row.back();
        for (const State cell : row) {
            run = cell == before ? run + 1 : 1;
            before = cell;
            if (run > most) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

Choices<Scoring> scorings() {
    using enum Scoring;
    return {{"ornament", ornament}, {"fret", fret}, {"diamond", diamond}, {"bold", bold},
            {"spot", spot},         {"lace", lace}, {"paper", paper}};
}

std::string name_of(Scoring scoring) {
    const auto all = scorings();
    return std::ranges::find(all, scoring, &Choices<Scoring>::value_type::second)->first;
}

bool Query::has_constraints() const {
    return symmetry || counterchange || kind || lines || run_across || run_down || card || last_test;
}

bool Query::admits(const Repeat& repeat, const std::optional<Symmetry>& known) const {
    if ((card && *card % repeat.lattice().width() != 0) || (run_across && has_run_over(repeat.block(), *run_across)) ||
        (run_down && has_run_over(turned(repeat, turns::diagonal).block(), *run_down)) ||
        (kind && class_of(repeat) != *kind)) {
        return false;
    }
    if (symmetry || counterchange) {
        const Symmetry found = known ? *known : symmetry_of(repeat);
        if (found.group != symmetry.value_or(found.group) || (counterchange && !found.counterchange)) {
            return false;
        }
    }
    return (!last_test || last_test(repeat)) && (hooked_crosses || !has_hooked_cross(repeat));
}

} // namespace ayaori
