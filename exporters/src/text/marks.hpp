#pragma once

#include "text/fields.hpp"
#include "text/legend.hpp"

#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/grid.hpp>

#include <array>
#include <map>
#include <optional>

namespace ayaori {

/// Whether charts are known to use `symbol` for ground or for figure.
[[nodiscard]] bool is_known_mark(char32_t symbol);
/// A spreadsheet's TRUE or FALSE, in a few languages and any letter case.
[[nodiscard]] std::optional<bool> truth_in(std::string_view word);

/// What the cells of one chart mean. A mark's meaning can hang on the others that the chart has.
class Marks {
public:
    /// What had to be guessed goes to `notes`.
    Marks(const std::vector<TextLine>& lines, Division division, Diagnostics& notes);

    /// Nothing for what is no cell.
    [[nodiscard]] std::optional<State> state_of_cell(std::string_view cell) const;

    /// Empty unless the marks name colours.
    [[nodiscard]] Palette palette() const { return legend_ ? legend_->palette : Palette{}; }

private:
    /// For a chart in letters, words or colours.
    std::optional<Legend> legend_;
    std::array<std::optional<State>, 128> ascii_{};
    std::map<char32_t, State> others_;
};

} // namespace ayaori
