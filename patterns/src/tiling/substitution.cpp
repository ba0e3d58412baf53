#include "tiling/stamps.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/shape.hpp>
#include <ayaori/patterns/detail/tiling/substitution.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

namespace ayaori {
namespace {

/// The least and the greatest coordinates of some cells.
struct Bounds {
    Offset low;
    Offset high;

    void take(Offset p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    [[nodiscard]] Size size() const { return {high.x - low.x + 1, high.y - low.y + 1}; }
};

/// Calls `visit(cell, state)` for each cell that comes from a square of `patch`.
template <class Visit>
void for_each_child(const Substitution& substitution, const Mask& patch, Visit visit) {
    for (std::int64_t y = 0; y < patch.grid.height(); ++y) {
        for (std::int64_t x = 0; x < patch.grid.width(); ++x) {
            if (const State state = patch.grid[{x, y}]; state != 0) {
                for (const Offset cell : substitution.cells()) {
                    visit(substitution.squares().child(patch.top_left + Offset{x, y}, cell), state);
                }
            }
        }
    }
}

} // namespace

Substitution::Substitution(const Squares& squares, std::vector<Offset> cells)
    : squares_(squares), cells_(std::move(cells)), sources_(squares.lattice().area(), -1) {
    if (std::ssize(cells_) != squares.area()) {
        throw Error(count_message(squares, std::ssize(cells_)));
    }
    std::ranges::sort(cells_, {}, [](Offset cell) { return std::pair(cell.y, cell.x); });
    const double growth = std::sqrt(static_cast<double>(squares.area())) - 1;
    for (const Offset cell : cells_) {
        limits::generator_reach.enforce(std::max(std::abs(cell.x), std::abs(cell.y)) / squares.side(),
                                        "Draw the cells closer to the origin.");
        const Offset away = 2 * cell - squares.twice_pivot();
        limits::tile_reach.enforce(std::llround(std::sqrt(static_cast<double>(dot(away, away))) / 2 / growth),
                                   "Draw the cells closer to the pivot, or leave out `pivot`.");
    }
    int source = 0;
    for (const Offset cell : cells_) {
        for (const Offset square : layout().firsts()) {
            if (std::exchange(sources_[squares.lattice().position(squares.child(square, cell))], source++) >= 0) {
                throw Error(clash_message(squares, cells_));
            }
        }
    }
}

Offset Substitution::parent_of(Offset cell, std::int64_t steps) const {
    for (; steps > 0; --steps) {
        const int source = source_of(cell);
        const Offset square = layout().firsts()[source % layout().kinds()];
        cell = square + squares_.in_squares(cell - squares_.child(square, cells_[source / layout().kinds()]));
    }
    return cell;
}

Repeat Substitution::applied(Repeat plane, std::int64_t steps) const {
    if (steps == 0) {
        return plane;
    }
    const Stamps stamps(*this, steps);
    plane = applied(std::move(plane), steps - stamps.depth());
    const Lattice lattice = stamps.squares().in_cells(plane.lattice());
    Grid block({lattice.width(), lattice.rows()});
    State* const cells = block.cells().data();
    for (std::int64_t y = 0; y < plane.block().height(); ++y) {
        for (std::int64_t x = 0; x < plane.block().width(); ++x) {
            stamps.lay_round({x, y}, lattice,
                             [cells, state = plane.block()[{x, y}]](std::int64_t first, std::int64_t length, Offset) {
                                 std::fill_n(cells + first, length, state);
                             });
        }
    }
    return Repeat(std::move(block), lattice.shift());
}

Grid Substitution::applied(const Repeat& plane, std::int64_t steps, Window window) const {
    const Stamps stamps(*this, steps);
    Grid cells(window.size);
    stamps.for_each_over(window, [&](Offset square) {
        const State state = plane[parent_of(square, steps - stamps.depth())];
        stamps.lay_on(square, window, [&](std::int64_t first, std::int64_t length) {
            std::fill_n(cells.cells().data() + first, length, state);
        });
    });
    return cells;
}

Mask Substitution::applied(Mask patch, std::int64_t steps) const {
    for (; steps > 0; --steps) {
        std::optional<Bounds> bounds;
        for_each_child(*this, patch,
                       [&](Offset cell, State) { (bounds ? *bounds : bounds.emplace(Bounds{cell, cell})).take(cell); });
        Mask next{bounds->low, Grid(bounds->size())};
        for_each_child(*this, patch, [&](Offset cell, State state) { next.grid[cell - next.top_left] = state; });
        patch = std::move(next);
    }
    return patch;
}

Window Tiling::tile_frame() const {
    Bounds bounds;
    for (std::int64_t step = 0; step < depth; ++step) {
        const Squares smaller = substitution.squares().repeated(step);
        const Offset first = smaller.child(substitution.cells().front(), bounds.low);
        Bounds next{first, first};
        for (const Offset part : substitution.cells()) {
            next.take(smaller.child(part, bounds.low));
            next.take(smaller.child(part, bounds.high));
        }
        bounds = next;
    }
    return {bounds.low, bounds.size()};
}

std::int64_t deepest_for(const Squares& squares, std::int64_t tiles, std::optional<std::int64_t> cells) {
    std::int64_t depth = 0;
    for (tiles *= squares.area(); tiles <= cells.value_or(limits::grid.most); tiles *= squares.area()) {
        ++depth;
    }
    return depth;
}

std::int64_t depth_for(const Squares& squares, double cells) {
    std::int64_t depth = 0;
    for (double area = 1; area < cells; area *= static_cast<double>(squares.area())) {
        ++depth;
    }
    return depth;
}

} // namespace ayaori
