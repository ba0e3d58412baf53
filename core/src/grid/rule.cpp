#include <ayaori/core/detail/grid/rule.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {

Rule keeping_rule(std::size_t states) {
    Rule rule(states);
    std::iota(rule.begin(), rule.end(), 0);
    return rule;
}

Rule then(Rule first, const Rule& second) {
    for (State& state : first) {
        state = second[state];
    }
    return first;
}

Rule repeated(const Rule& rule, std::int64_t times) {
    Rule result = keeping_rule(rule.size());
    for (State& state : result) {
        for (auto steps = mod(times, cycle_length(rule, state)); steps > 0; --steps) {
            state = rule[state];
        }
    }
    return result;
}

std::int64_t cycle_length(const Rule& rule, State state) {
    State now = state;
    for (std::int64_t steps = 1; steps <= std::ssize(rule); ++steps) {
        now = rule[now];
        if (now == state) {
            return steps;
        }
    }
    return 0;
}

std::int64_t order_on(const Rule& rule, const Grid& cells) {
    const auto census = cells.census();
    std::int64_t order = 1;
    for (std::size_t state = 0; state < census.size(); ++state) {
        order = census[state] > 0 ? std::lcm(order, cycle_length(rule, static_cast<State>(state))) : order;
    }
    return order;
}

std::string spell_states(std::span<const State> states) {
    std::string digits(states.size(), '0');
    std::ranges::transform(states, digits.begin(), digit_of);
    return digits;
}

std::string spell_initial(const Grid& initial) {
    std::string text = spell_states(initial.row(0));
    for (std::int64_t y = 1; y < initial.height(); ++y) {
        text += "," + spell_states(initial.row(y));
    }
    return text;
}

} // namespace ayaori
