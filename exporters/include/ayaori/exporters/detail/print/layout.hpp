#pragma once

#include <ayaori/core/pattern.hpp>
#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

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

/// `layout` with as few copies as a tile of `size` needs, given its own symmetry. `same` compares two of its cells.
[[nodiscard]] Layout flattened(Layout layout, Size size, const std::function<bool(Offset, Offset)>& same,
                               CellShape shape);

/// The plane of `tile` in `layout`. Its period is the smallest straight tile.
[[nodiscard]] Plane laid_out(const Plane& tile, const Layout& layout);

/// The cells of a pattern's own grid in `layout`, each cut into `fineness` parts each way.
struct LaidCells {
    const Pattern& pattern;
    Layout layout;
    std::int64_t fineness = 1;

    /// Any part of the plane. A copy that is out of step with the first one's parts shows as ground.
    [[nodiscard]] State operator[](Offset part) const;
    /// The smallest straight tile. Every copy has to be in step.
    [[nodiscard]] Grid tile() const;
    /// The fineness at which every copy is in step.
    [[nodiscard]] std::int64_t fineness_needed() const;
};

} // namespace ayaori
