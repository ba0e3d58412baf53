#pragma once

#include <ayaori/core/detail/grid/layout.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/plane.hpp>

namespace ayaori {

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
