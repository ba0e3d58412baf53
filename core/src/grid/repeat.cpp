#include "symmetry/change_counts.hpp"
#include "symmetry/matching.hpp"

#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/core/repeat.hpp>

#include <algorithm>

namespace ayaori {
namespace {

/// Fills `out` with the cells from `start` along `step`, which is one cell up, down, left or right.
void read_line(const Repeat& repeat, Offset start, Offset step, std::span<State> out) {
    if (step.y == 0) {
        repeat.read_row(step.x > 0 ? start : start + (std::ssize(out) - 1) * step, out);
        if (step.x < 0) {
            std::ranges::reverse(out);
        }
        return;
    }
    const Lattice& lattice = repeat.lattice();
    Offset p = lattice.reduce(start);
    for (State& cell : out) {
        cell = repeat.block()[p];
        p.y += step.y;
        if (p.y < 0 || p.y == lattice.rows()) {
            p = p - step.y * Offset{lattice.shift(), lattice.rows()};
            p.x += p.x < 0 ? lattice.width() : p.x >= lattice.width() ? -lattice.width() : 0;
        }
    }
}

/// Plain comparing finds these much faster than the search for all steps, which is then left with a small block.
Repeat without_straight_repeats(const Repeat& repeat) {
    const Grid& block = repeat.block();
    const auto width = least_period(block.width(), [&](std::int64_t step) {
        for (std::int64_t y = 0; y < block.height(); ++y) {
            if (!repeats_after(block.row(y), step)) {
                return false;
            }
        }
        return true;
    });
    const bool straight = repeat.lattice().shift() % width == 0;
    const auto rows = least_period(block.height(), [&](std::int64_t step) {
        return straight && repeats_after(block.cells(), step * block.width());
    });
    return Repeat(repeat.window({}, {width, rows}), repeat.lattice().shift());
}

} // namespace

Repeat::Repeat(Grid block, std::int64_t shift)
    : block_(std::move(block)), lattice_(block_.width(), shift, block_.height()) {}

void Repeat::read_row(Offset start, std::span<State> out) const {
    const Offset first = lattice_.reduce(start);
    const auto row = block_.row(first.y);
    for (auto part = row.subspan(first.x); !out.empty(); part = row) {
        const auto count = std::min(part.size(), out.size());
        std::copy_n(part.begin(), count, out.begin());
        out = out.subspan(count);
    }
}

Grid Repeat::window(Offset top_left, Size size) const {
    Grid grid(size);
    for (std::int64_t y = 0; y < size.height; ++y) {
        read_row({top_left.x, top_left.y + y}, grid.row(y));
    }
    return grid;
}

Repeat smallest(const Repeat& repeat) {
    Repeat shorter = without_straight_repeats(repeat);
    if (!ChangeCounts(shorter).allows_more_steps()) {
        return shorter;
    }
    const Lattice own = own_lattice(shorter, Colouring::kept);
    return Repeat(shorter.window({}, {own.width(), own.rows()}), own.shift());
}

Repeat turned(const Repeat& repeat, Turn turn) {
    const Lattice lattice = repeat.lattice().turned(turn);
    const Turn back = turn.inverse();
    Grid block({lattice.width(), lattice.rows()});
    for (std::int64_t y = 0; y < block.height(); ++y) {
        read_line(repeat, y * back.down, back.right, block.row(y));
    }
    return Repeat(std::move(block), lattice.shift());
}

Repeat seen_from(const Repeat& repeat, Offset top_left) {
    return Repeat(repeat.window(top_left, repeat.block().size()), repeat.lattice().shift());
}

} // namespace ayaori
