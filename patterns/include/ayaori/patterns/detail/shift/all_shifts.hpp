#pragma once

#include <ayaori/patterns/detail/sheet.hpp>
#include <ayaori/patterns/notation.hpp>

namespace ayaori {

/// The initial value of `notation` under every distinct shift. With two states each comes under rule 01 and then
/// under 10; otherwise under the rule that keeps and under the notation's own.
[[nodiscard]] std::vector<Notation> all_shifts(const Notation& notation);

/// A labelled card for each of `notations`, in the palette called `colours`.
[[nodiscard]] Sheet sheet_of_shifts(const std::vector<Notation>& notations, std::string_view colours);

} // namespace ayaori
