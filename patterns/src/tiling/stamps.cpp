#include "tiling/stamps.hpp"

#include <ayaori/core/range.hpp>

#include <limits>

namespace ayaori {

Stamps::Stamps(const Substitution& substitution, std::int64_t steps)
    : depth_(std::min(steps, std::max<std::int64_t>(1, deepest_for(substitution.squares(), 1, 20'000)))),
      squares_(substitution.squares().repeated(depth_)) {
    std::vector<Offset> tile{{}};
    for (std::int64_t step = 0; step < depth_; ++step) {
        std::vector<Offset> finer;
        for (const Offset square : tile) {
            for (const Offset part : substitution.cells()) {
                finer.push_back(substitution.squares().child(square, part));
            }
        }
        tile = std::move(finer);
    }
    std::vector<Offset> cells(tile.size());
    for (const Offset square : substitution.layout().firsts()) {
        std::ranges::transform(tile, cells.begin(), [&](Offset cell) {
            return squares_.child(square, cell) - enlarged(square, squares_.factor());
        });
        std::ranges::sort(cells, {}, [](Offset cell) { return std::pair(cell.y, cell.x); });
        auto& runs = runs_.emplace_back();
        for (const Offset cell : cells) {
            if (runs.empty() || cell != runs.back().start + Offset{runs.back().length, 0}) {
                runs.push_back({cell, 0});
            }
            ++runs.back().length;
            reach_ = std::max({reach_, std::abs(cell.x), std::abs(cell.y)});
        }
    }
}

void Stamps::for_each_over(Window window, const std::function<void(Offset)>& visit) const {
    const Offset low = window.top_left - Offset{reach_, reach_};
    const Offset high = window.top_left + Offset{window.size.width + reach_, window.size.height + reach_};
    const Offset factor = squares_.factor();
    const auto [top, bottom] = std::minmax({squares_.in_squares(low).y, squares_.in_squares({low.x, high.y}).y,
                                            squares_.in_squares({high.x, low.y}).y, squares_.in_squares(high).y});
    for (auto y = top - 1; y <= bottom + 1; ++y) {
        // The squares of a row lie on a slanted line, which each pair of the window's sides cuts short.
        Range row{std::numeric_limits<std::int64_t>::min(), std::numeric_limits<std::int64_t>::max()};
        const auto keep_between = [&row](std::int64_t slope, std::int64_t least, std::int64_t most) {
            if (slope != 0) {
                row = {std::max(row.least, ceil_div(slope > 0 ? least : -most, std::abs(slope))),
                       std::min(row.most, floor_div(slope > 0 ? most : -least, std::abs(slope)))};
            }
        };
        keep_between(factor.x, low.x + factor.y * y, high.x + factor.y * y);
        keep_between(factor.y, low.y - factor.x * y, high.y - factor.x * y);
        for (auto x = row.least; x <= row.most; ++x) {
            visit({x, y});
        }
    }
}

} // namespace ayaori
