#include "shift/spelling.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/shift/shift_generator.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The paper's panel shows the run as it goes, unsettled rows and all.
Design panel_of(const Notation& notation) {
    Design design{pattern_of(repeat_of(notation)), notation};
    const auto side = notation.width();
    const auto period = design.pattern.size.height;
    if (const auto unsettled = unsettled_rows(notation); unsettled > 0) {
        design = {pattern_of(Repeat(run(notation, side)))};
        design.diagnostics.push_back(
            as_note("does-not-tile",
                    fmt::format("The rule is no permutation: the run settles after {}, so the panel does not tile.",
                                counted(unsettled, "row"))));
    } else if (side % period != 0) {
        design.diagnostics.push_back(
            as_note("does-not-tile", fmt::format("The {0} x {0} panel does not tile: its rows repeat after {1}. "
                                                 "Leave out `panel` for a repeat that does.",
                                                 side, period)));
    }
    design.pattern.size = {side, side};
    return design;
}

} // namespace

Design shift_design(Notation notation) {
    Design design{pattern_of(repeat_of(notation))};
    if (const auto unsettled = unsettled_rows(notation); unsettled > 0) {
        design.diagnostics.push_back(as_note(
            "unsettled-rows", fmt::format("The rule {} is no permutation: the run settles into its repeat after {}, "
                                          "and the grid starts there.",
                                          spell_states(notation.rule()), counted(unsettled, "row"))));
    }
    design.notation = std::move(notation);
    return design;
}

ShiftGenerator::ShiftGenerator(const Notation& notation)
    : initial(spell_initial(notation.initial())), shift(notation.shift()),
      rule(notation.rule().empty() ? std::nullopt : std::optional(notation.rule())) {}

void ShiftGenerator::declare(Options& options) {
    constexpr std::int64_t far = 1'000'000'000'000;
    options.text("initial", "INITIAL", initial, "the initial value, like 1101000 or 0110,1100, or a whole notation")
        .operand = true;
    options.integer("shift", "D", shift, {-far, far}, "cells that each row moves to the right");
    options.value("rule", "F", rule, parse_rule, spell_states,
                  "what states 0, 1, ... become: 01 keeps them, 10 inverts them");
    options.flag("narrow", narrow, "keep one period of the initial value");
    options.integer("widen", "N", widen, {1, limits::initial_value.most}, "write the initial value N times");
    options.flag("opposite", take_opposite, "use the other rule of 01 and 10");
    options.flag("panel", panel, "give the paper's w x w panel in place of the smallest repeat");
}

Notation ShiftGenerator::notation() const {
    const bool whole = half_width(initial).find_first_of("@|") != std::string::npos;
    const Notation given = whole ? parse_notation(initial) : Notation(parse_initial(initial), 0);
    if (!whole && !shift) {
        throw UsageError("The shift is missing. Add one, like `shift 3`, or see them all with `all-shifts`.");
    }
    Notation result(given.initial(), shift.value_or(given.shift()), rule.value_or(given.rule()));
    if (narrow) {
        result = narrowed(result);
    }
    if (widen) {
        result = widened(result, *widen);
    }
    return take_opposite ? opposite(result) : result;
}

Design ShiftGenerator::generate() const {
    const Notation automaton = notation();
    Design design = panel ? panel_of(automaton) : shift_design(automaton);
    const Diagnostics doubts = doubts_about(automaton);
    design.diagnostics.insert(design.diagnostics.end(), doubts.begin(), doubts.end());
    return design;
}

} // namespace ayaori
