#include "jobs/check/findings.hpp"
#include "jobs/wording.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ayaori {
namespace {

std::string meaning_of(PlaneGroup group) {
    constexpr std::array meanings{"repeats only",
                                  "half turns",
                                  "parallel mirrors",
                                  "glides: mirrored and moved along",
                                  "mirrors, with glides between them",
                                  "mirrors in two directions",
                                  "mirrors one way, glides the other, and half turns",
                                  "glides in two directions, and half turns",
                                  "mirrors in two directions, staggered",
                                  "quarter turns",
                                  "quarter turns, and mirrors in four directions",
                                  "quarter turns, with mirrors between their centres"};
    return fmt::format("{} ({})", name_of(group), meanings.at(static_cast<std::size_t>(group)));
}

std::string meaning_of(PatternClass kind) {
    constexpr std::array meanings{"muji: one colour", "komon: the figure falls into separate pieces",
                                  "shima: the figure runs on in one direction",
                                  "koshi: the figure runs on in two directions"};
    return fmt::format("{} ({})", name_of(kind), meanings.at(static_cast<std::size_t>(kind)));
}

void add_lattice(Facts& table, const Findings& findings) {
    const Lattice& lattice = findings.repeat.lattice();
    const Size repeat = lattice.rectangle();
    table.add("Repeat",
              fmt::format("{} cells{}", to_string(repeat),
                          findings.size == repeat ? "" : fmt::format(", in a grid of {}", to_string(findings.size))));
    table.add("Lattice", fmt::format("{}; the pattern comes back {} to the right, and {} to the right and {} down",
                                     name_of(lattice.shape()), lattice.width(), lattice.shift(), lattice.rows()));
    std::vector<std::string> steps;
    for (const Offset step : lattice.nearest()) {
        steps.push_back(fmt::format("{} at {:.2f}", to_string(step), std::sqrt(static_cast<double>(dot(step, step)))));
    }
    table.add("Nearest copies", listed(steps, "and") + " cells");
    std::vector<std::string> shifts;
    shifts.reserve(findings.congruent.size());
    for (const auto& [shift, turn] : findings.congruent) {
        shifts.push_back(fmt::format("{} ({})", shift,
                                     turn == turns::quarter    ? "turned a quarter"
                                     : turn == turns::diagonal ? "turned and flipped"
                                                               : "mirrored"));
    }
    table.add("Congruent shifts", shifts.empty() ? "none" : listed(shifts, "and"));
    table.add("Unit", counted(lattice.area(), "cell"));
    if (findings.unit && findings.unit->mask.width() <= 60 && findings.unit->mask.height() <= 40) {
        for (const std::string& row : unit_rows(findings)) {
            table.add("", row);
        }
    }
}

void add_score(Facts& table, const Findings& findings) {

    const auto first_of = [](const std::vector<std::int64_t>& all) {
        constexpr std::size_t most_shown = 16;
        return fmt::format("{}{}", fmt::join(std::span(all).first(std::min(all.size(), most_shown)), " "),
                           all.size() > most_shown ? " ... (more in --json)" : "");
    };
    table.add("Score", fmt::format("V = {:.4f}, from evenness L = {:.4f} and cohesion C = {:.4f}",
                                   findings.score->value, findings.score->evenness, findings.score->cohesion));
    table.add("Autocorrelation", "R(0), R(1), ... = " + first_of(findings.autocorrelation->figure_pairs));
    table.add("", "S(0), S(1), ... = " + first_of(findings.autocorrelation->equal_pairs));
}

void add_weaving(Facts& table, const Findings& findings, std::int64_t max_float) {
    const Weavability& weaving = *findings.weaving;
    if (const auto& draft = findings.draft) {
        table.add("Draft", fmt::format("{} by {}, on {} and {}; {} shed", counted(draft->threads.width, "end"),
                                       counted(draft->threads.height, "pick"), counted(draft->shafts, "shaft"),
                                       draft->treadles ? counted(*draft->treadles, "treadle") : "a liftplan",
                                       draft->shed == Shed::rising ? "rising" : "sinking"));
        if (draft->unused != Size{}) {
            table.add("", fmt::format("{} and {} are unused, and are left out below",
                                      counted(draft->unused.width, "end"), counted(draft->unused.height, "pick")));
        }
        table.add("Taken for",
                  fmt::format("{}; {}",
                              draft->joins.across ? "one repeat, so floats are counted across its join"
                                                  : "a whole width, so floats stop at its selvedges",
                              draft->joins.down ? "its treadling repeats" : "its treadling is woven once"));
        if (const auto& effect = draft->colour_effect) {
            table.add("Colour effect",
                      fmt::format("the yarns show {}, in a repeat of {}", counted(effect->block().colours(), "colour"),
                                  to_string(effect->lattice().rectangle())));
        }
    }
    table.add("Loom", fmt::format("{} and {} are enough, with one crossing a cell", counted(weaving.shafts, "shaft"),
                                  counted(weaving.treadles, "treadle")));
    if (findings.verdict) {
        findings.verdict->add_to(table);
        return;
    }
    const auto length = [max_float](std::optional<std::int64_t> longest, std::string_view thread,
                                    std::string_view crossed) {
        return !longest ? fmt::format("endless: some {} never interlaces", thread)
                        : fmt::format("{} at most{}", counted(*longest, crossed),
                                      *longest > max_float ? fmt::format(", which is long (over {})", max_float) : "");
    };
    table.add("Warp floats", length(weaving.warp_float, "end", "pick"));
    table.add("Weft floats", length(weaving.weft_float, "pick", "end"));
    table.add("Hangs together", weaving.hangs_together ? "yes, it weaves as one piece of cloth"
                                                       : "no: woven like this, the cloth comes apart");
}

} // namespace

std::string report_text(const Findings& findings, std::int64_t max_float) {
    Facts table;
    if (findings.notation) {
        table.add("Notation", abridged(to_string(*findings.notation), 76));
    }
    table.add("Colours", std::to_string(findings.colours));
    add_lattice(table, findings);
    table.gap();
    table.add("Symmetry", meaning_of(findings.symmetry.group));
    table.add("With colour swaps", meaning_of(findings.symmetry.colour_group));
    table.add("Counterchange", findings.symmetry.counterchange ? "yes: figure and ground have the same shape" : "no");
    table.add("Class", meaning_of(findings.kind));
    if (findings.score) {
        add_score(table, findings);
    }
    table.gap();
    if (findings.weaving) {
        add_weaving(table, findings, max_float);
    } else {
        table.add("Loom", "a crossing shows only warp or weft, so add --colours 2 to see how it weaves");
    }
    return as_text(table);
}

} // namespace ayaori
