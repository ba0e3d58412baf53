#pragma once

#include <ayaori/core/notation.hpp>

/// Rules as maps that can be chained.
namespace ayaori {

[[nodiscard]] Rule keeping_rule(std::size_t states);
/// `first`, and then `second`.
[[nodiscard]] Rule then(Rule first, const Rule& second);
/// A permutation applied `times` times, which may be negative.
[[nodiscard]] Rule repeated(const Rule& rule, std::int64_t times);
/// The steps after which `state` comes back; 0 if it never does.
[[nodiscard]] std::int64_t cycle_length(const Rule& rule, State state);
/// The steps after which all the states of `cells` come back. Each of them does.
[[nodiscard]] std::int64_t order_on(const Rule& rule, const Grid& cells);
/// A digit for each state.
[[nodiscard]] std::string spell_states(std::span<const State> states);

/// The same for each row, with commas between.
[[nodiscard]] std::string spell_initial(const Grid& initial);

} // namespace ayaori
