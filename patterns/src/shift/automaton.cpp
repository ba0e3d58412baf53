#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/notation.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// `count` rows of the run, from row `first`.
Grid rows_from(const Notation& notation, std::int64_t first, std::int64_t count) {
    const Repeat moved(notation.initial(), notation.shift());
    Grid rows = moved.window({0, first}, {notation.width(), count});
    if (notation.rule().empty()) {
        return rows;
    }
    Rule applied = keeping_rule(notation.rule().size());
    for (std::int64_t y = 0, steps = 0; y < count; ++y) {
        for (; steps < (first + y) / notation.initial().height(); ++steps) {
            applied = then(applied, notation.rule());
        }
        for (State& cell : rows.row(y)) {
            cell = applied[cell];
        }
    }
    return rows;
}

} // namespace

Grid run(const Notation& notation, std::int64_t rows) {
    return rows_from(notation, 0, rows);
}

std::int64_t unsettled_rows(const Notation& notation) {
    const Rule& rule = notation.rule();
    std::vector<std::int64_t> steps_to_cycle(limits::states.most);
    for (std::size_t state = 0; state < rule.size(); ++state) {
        for (auto now = static_cast<State>(state); cycle_length(rule, now) == 0; now = rule[now]) {
            ++steps_to_cycle[state];
        }
    }
    std::int64_t unsettled = 0;
    const Grid& initial = notation.initial();
    for (std::int64_t y = 0; y < initial.height(); ++y) {
        for (const State cell : initial.row(y)) {
            unsettled = std::max(unsettled, y + 1 + (steps_to_cycle[cell] - 1) * initial.height());
        }
    }
    return unsettled;
}

Repeat repeat_of(const Notation& notation) {
    const auto first = unsettled_rows(notation);
    const auto rows = notation.initial().height();
    const auto order = notation.rule().empty() ? 1 : order_on(notation.rule(), rows_from(notation, first, rows));
    limits::grid.enforce(
        notation.initial().area(), order,
        fmt::format("The rule takes {} to come round; use one with shorter cycles.", counted(order, "step")));
    return smallest(Repeat(rows_from(notation, first, order * rows), order * notation.shift()));
}

Notation widened(const Notation& notation, std::int64_t times) {
    const Grid& initial = notation.initial();
    limits::initial_value.enforce(initial.area(), times, "Widen it fewer times.");
    return {Repeat(initial).window({}, {times * initial.width(), initial.height()}), notation.shift(), notation.rule()};
}

Notation narrowed(const Notation& notation) {
    const Repeat tile(notation.initial());
    const Size size{smallest(tile).lattice().width(), notation.initial().height()};
    return {tile.window({}, size), notation.shift(), notation.rule()};
}

Notation opposite(const Notation& notation) {
    const Rule inverting{1, 0};
    if (notation.initial().states() > 2 || !(notation.rule().empty() || notation.rule() == inverting)) {
        throw Error(
            "Only a two-state pattern under rule 01 or 10 has an opposite. Give the rule that you want instead.");
    }
    return {notation.initial(), notation.shift(), notation.rule().empty() ? inverting : Rule{}};
}

} // namespace ayaori
