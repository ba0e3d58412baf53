#pragma once

#include <ayaori/core/notation.hpp>
#include <ayaori/core/repeat.hpp>

#include <string>
#include <string_view>
#include <vector>

/// The shift automaton of Sakamoto and Takagi, "Pattern Generation Using a 1-D, 1-Neighbor Cellular Automaton".
namespace ayaori {

/// Reads `0110,1100@2:10`, or the paper's `14:(01101001100101)|5;01`. Throws Error with the place of a fault.
[[nodiscard]] Notation parse_notation(std::string_view text);
[[nodiscard]] std::string to_paper_string(const Notation& notation);

/// The first `rows` rows of the run.
[[nodiscard]] Grid run(const Notation& notation, std::int64_t rows);
/// The rows that pass before the run repeats. It is 0 when the rule is a permutation.
[[nodiscard]] std::int64_t unsettled_rows(const Notation& notation);
/// The true smallest repeat, from the first settled row.
[[nodiscard]] Repeat repeat_of(const Notation& notation);

/// The initial value written `times` times. The pattern stays the same.
[[nodiscard]] Notation widened(const Notation& notation, std::int64_t times);
/// One period of the initial value. The pattern stays the same.
[[nodiscard]] Notation narrowed(const Notation& notation);
/// Rule 10 for 01, and 01 for 10. Throws Error for any other rule.
[[nodiscard]] Notation opposite(const Notation& notation);

} // namespace ayaori
