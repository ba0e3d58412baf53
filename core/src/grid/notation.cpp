#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/notation.hpp>

#include <algorithm>

#include <fmt/format.h>

namespace ayaori {

Notation::Notation(Grid initial, std::int64_t shift, Rule rule)
    : initial_(std::move(initial)), shift_(mod(shift, initial_.width())), rule_(std::move(rule)) {
    limits::initial_value.enforce(initial_.area(), "Use a smaller initial value, or keep the pattern as a picture.");
    const int states = std::max(initial_.states(), rule_.empty() ? 0 : std::ranges::max(rule_) + 1);
    limits::states.enforce(std::max<std::int64_t>(states, std::ssize(rule_)), "Use fewer, as with `colours 36`.");
    if (rule_.empty()) {
        return;
    }
    if (states > std::ssize(rule_)) {
        const auto cells = initial_.cells();
        const auto stray = std::ranges::find_if(cells, [&](State cell) { return cell >= rule_.size(); });
        const auto cause = stray == cells.end() ? fmt::format("It leads to state {}", digit_of(std::ranges::max(rule_)))
                                                : fmt::format("Cell {} of the initial value is {}",
                                                              stray - cells.begin() + 1, digit_of(*stray));
        throw Error(fmt::format("The rule {} covers only states 0 to {}. {}: mend that, or give the rule {} digits.",
                                spell_states(rule_), digit_of(static_cast<State>(rule_.size() - 1)), cause, states));
    }
    if (rule_ == keeping_rule(rule_.size())) {
        rule_.clear();
    }
}

std::string to_string(const Notation& notation) {
    return fmt::format("{}@{}{}{}", spell_initial(notation.initial()), notation.shift(),
                       notation.rule().empty() ? "" : ":", spell_states(notation.rule()));
}

} // namespace ayaori
