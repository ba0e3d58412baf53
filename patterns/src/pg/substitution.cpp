#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>
#include <ayaori/patterns/detail/pg/substitution.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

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

std::string_view name_of(GlideType type) {
    return type == GlideType::p ? "P" : type == GlideType::pl ? "PL" : "D";
}

std::int64_t Squares::class_of(Offset cell) const {
    const Offset square{floor_div(cell.x, side), floor_div(cell.y, side)};
    const Offset home = is_minus(square) ? mirrored(cell) : cell;
    return mod(home.y, side) * side + mod(home.x, side);
}

std::optional<std::pair<Offset, Offset>> Squares::clash_in(std::span<const Offset> cells) const {
    std::vector<const Offset*> first_of(side * side);
    for (const Offset& cell : cells) {
        const Offset*& first = first_of[class_of(cell)];
        if (first != nullptr) {
            return std::pair(*first, cell);
        }
        first = &cell;
    }
    return std::nullopt;
}

std::int64_t side_for(std::int64_t cells) {
    limits::generator.enforce(cells, "To come close to a large drawing, use `like`.");
    const auto side = static_cast<std::int64_t>(std::sqrt(static_cast<double>(cells)));
    const auto above = std::max<std::int64_t>(3, side + 1 + side % 2);
    const auto sizes = above == 3 ? "9" : fmt::format("{} or {}", (above - 2) * (above - 2), above * above);
    if (side * side != cells || side < 2) {
        throw Error(
            fmt::format("The generator has {}, which is not a square of 3 or more, so it cannot replace n x n cells. "
                        "Give it {} cells.",
                        counted(cells, "cell"), sizes));
    }
    if (side % 2 == 0) {
        throw Error(
            fmt::format("The generator has {} cells, so n is {}, and even. A glide by an even n lands plus cells on "
                        "plus cells, and the signs stop alternating. Give it {} cells, for an odd n.",
                        cells, side, sizes));
    }
    return side;
}

Substitution::Substitution(GlideType type, std::vector<Offset> cells)
    : squares_{type, side_for(std::ssize(cells))}, cells_(std::move(cells)), part_by_class_(cells_.size()) {
    std::ranges::sort(cells_, {}, [](Offset cell) { return std::pair(cell.y, cell.x); });
    for (const Offset cell : cells_) {
        limits::generator_reach.enforce(std::max(std::abs(cell.x), std::abs(cell.y)) / side(),
                                        "Draw the cells closer to the origin.");
    }
    if (const auto clash = squares_.clash_in(cells_)) {
        throw Error(clash_message(type, cells_, clash->first, clash->second));
    }
    for (std::size_t part = 0; part < cells_.size(); ++part) {
        part_by_class_[squares_.class_of(cells_[part])] = static_cast<int>(part);
    }
}

Offset Substitution::parent_of(Offset cell) const {
    const Offset part = cells_[part_of(cell)];
    const Offset step = cell - (squares_.lattice().contains(cell - part) ? part : squares_.mirrored(part));
    return {step.x / side(), step.y / side()};
}

Repeat Substitution::applied(Repeat plane, std::int64_t steps) const {
    for (; steps > 0; --steps) {
        const Grid& squares = plane.block();
        const Lattice lattice(side() * squares.width(), side() * plane.lattice().shift(), side() * squares.height());
        Grid block({lattice.width(), lattice.rows()});
        for (std::int64_t y = 0; y < squares.height(); ++y) {
            for (std::int64_t x = 0; x < squares.width(); ++x) {
                const State state = squares[{x, y}];
                for (const Offset part : cells_) {
                    const Offset cell = squares_.child({x, y}, part);
                    block[block.contains(cell) ? cell : lattice.reduce(cell)] = state;
                }
            }
        }
        plane = Repeat(std::move(block), lattice.shift());
    }
    return plane;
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

Squares Tiling::squares() const {
    Squares scaled{substitution.type(), 1};
    for (std::int64_t step = 0; step < depth; ++step) {
        scaled.side *= substitution.side();
    }
    return scaled;
}

Offset Tiling::moved(Offset cell, Offset tile) const {
    const Squares scaled = squares();
    if (scaled.is_minus(tile)) {
        cell = scaled.mirrored(cell);
        // In P each step moves the axis half a cell down, and the later steps enlarge that.
        cell.y += scaled.type == GlideType::p ? (scaled.side - 1) / (substitution.side() - 1) - 1 : 0;
    }
    return scaled.side * tile + cell;
}

Size Tiling::tile_size() const {
    Bounds bounds;
    for (Tiling smaller{substitution, 0}; smaller.depth < depth; ++smaller.depth) {
        const Offset first = smaller.moved(bounds.low, substitution.cells().front());
        Bounds next{first, first};
        for (const Offset part : substitution.cells()) {
            next.take(smaller.moved(bounds.low, part));
            next.take(smaller.moved(bounds.high, part));
        }
        bounds = next;
    }
    return bounds.size();
}

std::int64_t deepest_for(std::int64_t side, std::int64_t tiles) {
    std::int64_t depth = 0;
    for (auto cells = tiles; limits::grid.allows(cells, side * side); cells *= side * side) {
        ++depth;
    }
    return depth;
}

} // namespace ayaori
