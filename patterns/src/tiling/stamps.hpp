#pragma once

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/tiling/substitution.hpp>

#include <algorithm>
#include <functional>

namespace ayaori {

/// A tile of a few thousand cells as runs along its rows, once for each kind of square. The last steps of a
/// substitution are taken together by laying these down.
class Stamps {
public:
    /// Their depth is at most `steps`.
    Stamps(const Substitution& substitution, std::int64_t steps);

    [[nodiscard]] std::int64_t depth() const { return depth_; }
    [[nodiscard]] const Squares& squares() const { return squares_; }

    /// Calls `visit(first, length, wraps)` for the runs of the tile of `square`, brought into the block of `lattice`.
    /// `first` counts along the block's rows. `wraps` are the lattice's steps, across and down, that were taken off.
    template <class Visit>
    void lay_round(Offset square, const Lattice& lattice, const Visit& visit) const {
        const Offset origin = enlarged(square, squares_.factor());
        const auto width = lattice.width();
        for (auto [at, length] : runs_[squares_.layout().kind_at(square)]) {
            at = at + origin;
            Offset wraps;
            if (at.y < 0 || at.y >= lattice.rows()) {
                wraps.y = floor_div(at.y, lattice.rows());
                at = at - wraps.y * Offset{lattice.shift(), lattice.rows()};
            }
            if (at.x < 0 || at.x >= width) {
                wraps.x = floor_div(at.x, width);
                at.x -= wraps.x * width;
            }
            for (; length > 0; at.x = 0, ++wraps.x) {
                const auto count = std::min(length, width - at.x);
                visit(at.y * width + at.x, count, wraps);
                length -= count;
            }
        }
    }

    /// Calls `visit(first, length)` for what lies in `window`.
    template <class Visit>
    void lay_on(Offset square, Window window, const Visit& visit) const {
        const Offset origin = enlarged(square, squares_.factor()) - window.top_left;
        for (const auto& [start, length] : runs_[squares_.layout().kind_at(square)]) {
            const Offset at = start + origin;
            const auto from = std::max<std::int64_t>(at.x, 0);
            const auto to = std::min(at.x + length, window.size.width);
            if (at.y >= 0 && at.y < window.size.height && from < to) {
                visit(at.y * window.size.width + from, to - from);
            }
        }
    }

    /// Visits each square whose tile may reach into `window`.
    void for_each_over(Window window, const std::function<void(Offset)>& visit) const;

private:
    struct Run {
        Offset start;
        std::int64_t length;
    };

    std::int64_t depth_;
    Squares squares_;
    /// Counted from the enlarged square.
    std::vector<std::vector<Run>> runs_;
    /// No run has a cell farther than this from there, along either axis.
    std::int64_t reach_ = 0;
};

} // namespace ayaori
