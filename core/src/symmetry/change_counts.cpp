#include "symmetry/change_counts.hpp"

#include <ayaori/core/detail/maths/cyclic.hpp>

#include <numeric>

namespace ayaori {

ChangeCounts::ChangeCounts(const Repeat& repeat) : width_(repeat.block().width()), columns_(width_) {
    std::vector<State> right(width_);
    std::vector<State> below(width_);
    const std::span columns_so_far(columns_);
    for (std::int64_t y = 0; y < repeat.block().height(); ++y) {
        const auto row = repeat.block().row(y);
        repeat.read_row({1, y}, right);
        repeat.read_row({0, y + 1}, below);
        std::int32_t changes = 0;
        for (std::size_t x = 0; x < row.size(); ++x) {
            changes += row[x] != right[x] ? 1 : 0;
            columns_so_far[x] += row[x] != below[x] ? 1 : 0;
        }
        rows_.push_back(changes);
    }
    // The shift strings the block's columns together into fewer, longer ones.
    const auto columns = std::gcd(width_, repeat.lattice().shift());
    for (auto x = columns; x < width_; ++x) {
        columns_[x % columns] += columns_[x];
    }
    columns_.resize(columns);
}

bool ChangeCounts::allows(Turn turn) const {
    const auto lands_on_its_like = [this](std::vector<std::int32_t> counts, Offset way) {
        if (way.x + way.y < 0) {
            std::ranges::reverse(counts);
        }
        return are_rotations(std::move(counts), way.x != 0 ? columns_ : rows_);
    };
    return lands_on_its_like(columns_, turn.right) && lands_on_its_like(rows_, turn.down);
}

bool ChangeCounts::allows_more_steps() const {
    return period_of<std::int32_t>(columns_) < width_ || period_of<std::int32_t>(rows_) < std::ssize(rows_);
}

} // namespace ayaori
