#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/system/large_pages.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/grid.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {
namespace {

Size checked(Size size) {
    if (size.width < 1 || size.height < 1) {
        throw Error("A grid needs at least one cell.");
    }
    limits::grid.enforce(size.width, size.height, "Use a smaller pattern or size.");
    return size;
}

} // namespace

Grid::Grid(Size size, State fill) : size_(checked(size)) {
    reserve_large(cells_, area());
    cells_.assign(area(), fill);
}

Grid::Grid(Size size, std::vector<State> cells) : size_(checked(size)), cells_(std::move(cells)) {
    if (std::ssize(cells_) != area()) {
        throw Error("A grid's cells must number its width times its height.");
    }
}

int Grid::states() const {
    // std::max on values, unlike max_element, is vectorised.
    return std::accumulate(cells_.begin(), cells_.end(), State{0}, [](State a, State b) { return std::max(a, b); }) + 1;
}

std::vector<std::int64_t> Grid::census() const {
    std::vector<std::int64_t> counts(states());
    if (counts.size() == 2) {
        const auto figure = std::accumulate(cells_.begin(), cells_.end(), std::int32_t{0});
        return {area() - figure, figure};
    }
    for (const State state : cells_) {
        ++counts[state];
    }
    return counts;
}

int Grid::colours() const {
    return static_cast<int>(std::ranges::count_if(census(), [](std::int64_t count) { return count > 0; }));
}

Grid recoloured(Grid grid, std::span<const State> map) {
    if (std::ssize(map) < grid.states()) {
        throw Error("A map of states must cover every state of the grid.");
    }
    for (State& state : grid.cells()) {
        state = map[state];
    }
    return grid;
}

} // namespace ayaori
