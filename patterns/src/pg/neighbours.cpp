#include <ayaori/core/detail/maths/disjoint_sets.hpp>
#include <ayaori/patterns/detail/pg/neighbours.hpp>

#include <set>

namespace ayaori {
namespace {

Neighbours of_squares() {
    return {{{edge_steps.begin(), edge_steps.end()}, {edge_steps.begin(), edge_steps.end()}}};
}

Neighbours one_step_deeper(const Substitution& substitution, const Neighbours& of_parts) {
    const Squares& squares = substitution.squares();
    Neighbours deeper;
    for (const Offset tile : {Offset{0, 0}, Offset{1, 0}}) {
        std::set<std::pair<std::int64_t, std::int64_t>> seen{{0, 0}};
        for (const Offset cell : substitution.cells()) {
            const Offset part = squares.child(tile, cell);
            for (const Offset step : of_parts[squares.is_minus(part) ? 1 : 0]) {
                if (const Offset away = substitution.parent_of(part + step) - tile;
                    seen.emplace(away.x, away.y).second) {
                    deeper[tile.x].push_back(away);
                }
            }
        }
    }
    return deeper;
}

bool parts_are_joined(const Substitution& substitution, const Neighbours& of_parts) {
    const auto& cells = substitution.cells();
    DisjointSets pieces(cells.size());
    auto count = cells.size();
    for (int part = 0; part < std::ssize(cells); ++part) {
        for (const Offset step : of_parts[substitution.squares().is_minus(cells[part]) ? 1 : 0]) {
            const int other = substitution.part_of(cells[part] + step);
            count -= cells[other] == cells[part] + step && pieces.join(part, other) ? 1 : 0;
        }
    }
    return count == 1;
}

} // namespace

Neighbours neighbours_of(const Tiling& tiling) {
    Neighbours neighbours = of_squares();
    for (std::int64_t step = 0; step < tiling.depth; ++step) {
        neighbours = one_step_deeper(tiling.substitution, neighbours);
    }
    return neighbours;
}

bool stays_whole(const Substitution& substitution) {
    Neighbours neighbours = of_squares();
    for (auto depths = deepest_for(substitution.side(), 2); parts_are_joined(substitution, neighbours);) {
        if (--depths <= 0) {
            return true;
        }
        neighbours = one_step_deeper(substitution, neighbours);
    }
    return false;
}

} // namespace ayaori
