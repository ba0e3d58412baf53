#pragma once

#include <ayaori/core/design.hpp>

namespace ayaori {

/// What read_pattern() opens notations and recipes with.
[[nodiscard]] const Generators& generators();

/// A notation like `1101000@2:10` or `p4:2+i:0,1:#O#/##.:3`, a name like `rosette` or `dragon`, or `test-swatch`.
/// Throws Error.
[[nodiscard]] Design make_pattern(std::string_view name);

/// Whether `name` is a preset's, or is meant as a notation, and so is not a file's.
[[nodiscard]] bool is_pattern_name(std::string_view name);

/// The recipe of `design` with its present palette. A design that has none gets one that lists its cells.
[[nodiscard]] std::string recipe_text(const Design& design);

} // namespace ayaori
