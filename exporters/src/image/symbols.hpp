#pragma once

#include "image/chart.hpp"

/// The symbols in the cells of a ruled chart.
namespace ayaori {

struct CellMarks {
    /// Each cell's colour behind its symbol.
    Raster grounds;
    /// Its symbol, numbered from the commonest at 1; 0 for none.
    Grid symbols;
    /// The colour that each symbol is drawn in, from 1.
    Palette inks;
    /// 1 where a symbol is faint, or is like no other.
    Grid doubts;
};

/// Nothing if the cells are plain, or too small to hold a symbol. With `colours`, like symbols are joined to make no
/// more.
[[nodiscard]] std::optional<CellMarks> marks_in(const Picture& picture, const Chart& chart,
                                                std::optional<std::int64_t> colours = std::nullopt);

} // namespace ayaori
