#pragma once

#include <ayaori/core/grid.hpp>

#include <string>
#include <string_view>

namespace ayaori {

/// How copies of a tile are set side by side.
struct Layout {
    /// In a drop each column is lower than the one on its left; in a brick each row is right of the one above.
    enum class Kind { straight, drop, brick, mirror };

    Kind kind = Kind::straight;
    /// The step of a drop or a brick is `part` / `whole` of the tile, in lowest terms.
    std::int64_t part = 0;
    std::int64_t whole = 1;
    /// The copies across and down in the smallest straight tile.
    Size copies{1, 1};

    /// `straight`, `half-drop`, `brick`, `mirror`, `mirror-across`, `mirror-down`, `1/3-drop` or `2/5-brick`.
    /// Throws UsageError.
    [[nodiscard]] static Layout parse(std::string_view text);
    [[nodiscard]] std::string name() const;

    /// How far copy `index` is moved along a side of `length`, to the nearest whole.
    [[nodiscard]] std::int64_t step(std::int64_t index, std::int64_t length) const;
};

} // namespace ayaori
