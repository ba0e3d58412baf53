#include <ayaori/core/detail/grid/outline.hpp>

#include <algorithm>

namespace ayaori {

Mask mask_of(std::span<const Offset> cells) {
    const auto [left, right] = std::ranges::minmax(cells, {}, &Offset::x);
    const auto [top, bottom] = std::ranges::minmax(cells, {}, &Offset::y);
    Mask mask{{left.x, top.y}, Grid({right.x - left.x + 1, bottom.y - top.y + 1})};
    for (const Offset cell : cells) {
        mask.grid[cell - mask.top_left] = 1;
    }
    return mask;
}

std::vector<Offset> figure_of(const Grid& grid) {
    std::vector<Offset> figure;
    for (std::int64_t i = 0; i < grid.area(); ++i) {
        if (grid.cells()[i] != 0) {
            figure.push_back({i % grid.width(), i / grid.width()});
        }
    }
    return figure;
}

Grid framed(const Grid& grid, Offset before, Offset after) {
    Grid frame({before.x + grid.width() + after.x, before.y + grid.height() + after.y});
    for (std::int64_t y = 0; y < grid.height(); ++y) {
        std::ranges::copy(grid.row(y), frame.row(before.y + y).begin() + before.x);
    }
    return frame;
}

std::vector<Outline> outlines_of(const Grid& grid) {
    const auto inside = [&](Offset cell) { return grid.contains(cell) && grid[cell] != 0; };
    // For each heading from a corner: the cell ahead on the right hand. That of the heading before is on the left.
    constexpr std::array<Offset, 4> ahead{{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};
    std::vector<bool> top_edge_traced(grid.area());
    std::vector<Outline> outlines;
    for (std::int64_t i = 0; i < grid.area(); ++i) {
        const Offset start{i % grid.width(), i / grid.width()};
        if (grid.cells()[i] == 0 || top_edge_traced[i] || inside(start + Offset{0, -1})) {
            continue;
        }
        Outline& outline = outlines.emplace_back();
        Offset corner = start;
        std::size_t heading = 0;
        do {
            if (heading == 0) {
                top_edge_traced[corner.y * grid.width() + corner.x] = true;
            }
            corner = corner + edge_steps[heading];
            const std::size_t left = (heading + 3) % 4;
            const auto next = !inside(corner + ahead[heading]) ? (heading + 1) % 4
                              : inside(corner + ahead[left])   ? left
                                                               : heading;
            if (next != heading) {
                outline.push_back(corner);
            }
            heading = next;
        } while (corner != start || heading != 0);
    }
    return outlines;
}

} // namespace ayaori
