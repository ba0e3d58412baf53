#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>

#include <algorithm>
#include <map>

namespace ayaori {
namespace {

using Neighbours = std::vector<Neighbour>;

Neighbours of_squares() {
    Neighbours all;
    for (const Offset step : edge_steps) {
        all.push_back({step, 0.25});
    }
    return all;
}

Neighbours one_step_deeper(const Substitution& substitution, const Neighbours& of_parts) {
    std::map<std::pair<std::int64_t, std::int64_t>, double> lengths;
    double whole = 0;
    for (const Offset part : substitution.cells()) {
        for (const auto [other, share] : of_parts) {
            if (const Offset tile = substitution.parent_of(substitution.layout().moved(other, part));
                tile != Offset{}) {
                lengths[{tile.x, tile.y}] += share;
                whole += share;
            }
        }
    }
    Neighbours deeper;
    for (const auto& [tile, length] : lengths) {
        deeper.push_back({{tile.first, tile.second}, length / whole});
    }
    return deeper;
}

bool parts_are_joined(const Substitution& substitution, const Neighbours& of_parts) {
    const auto& cells = substitution.cells();
    DisjointSets pieces(cells.size());
    auto count = cells.size();
    for (int part = 0; part < std::ssize(cells); ++part) {
        for (const Neighbour& each : of_parts) {
            const Offset beside = substitution.layout().moved(each.tile, cells[part]);
            const int other = substitution.part_of(beside);
            count -= cells[other] == beside && pieces.join(part, other) ? 1 : 0;
        }
    }
    return count == 1;
}

} // namespace

Neighbours neighbours_of(const Tiling& tiling) {
    // Once the same tiles come twice they always will, and by this depth their shares have settled too.
    constexpr std::int64_t deep = 32;
    Neighbours neighbours = of_squares();
    for (std::int64_t step = 0; step < tiling.depth; ++step) {
        Neighbours deeper = one_step_deeper(tiling.substitution, neighbours);
        if (step >= deep && std::ranges::equal(deeper, neighbours, {}, &Neighbour::tile, &Neighbour::tile)) {
            break;
        }
        neighbours = std::move(deeper);
    }
    return neighbours;
}

bool stays_whole(const Substitution& substitution) {
    Neighbours neighbours = of_squares();
    for (auto depths = deepest_for(substitution.squares(), substitution.layout().kinds());
         parts_are_joined(substitution, neighbours);) {
        if (--depths <= 0) {
            return true;
        }
        neighbours = one_step_deeper(substitution, neighbours);
    }
    return false;
}

} // namespace ayaori
