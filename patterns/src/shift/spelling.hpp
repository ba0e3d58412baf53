#pragma once

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/patterns/notation.hpp>

#include <string_view>

/// The parts of a notation, for callers that are given them one by one.
namespace ayaori {

/// Whether `text` is meant as a notation, sound or not, and not as a chart that uses `@` or `|` as a mark.
[[nodiscard]] bool looks_like_notation(std::string_view text);

/// `0110,1100`, or the paper's `4:(0110)`.
[[nodiscard]] Grid parse_initial(std::string_view text);
[[nodiscard]] Rule parse_rule(std::string_view text);

/// What may be a slip in a sound notation: one odd digit among many 0s and 1s.
[[nodiscard]] Diagnostics doubts_about(const Notation& notation);

} // namespace ayaori
