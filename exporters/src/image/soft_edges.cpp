#include "image/soft_edges.hpp"

#include <algorithm>

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace ayaori {
namespace {

glm::dvec3 point_of(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

/// 1 on the cells that lie in a square of four that all have their ink's own colour.
Grid solid_cells(const Picture& picture, const Palette& inks, const Grid& states) {
    const double noise = picture.lossy ? 14 : 4;
    Grid pure(states.size());
    Grid solid(states.size());
    for (std::int64_t y = 0; y < states.height(); ++y) {
        for (std::int64_t x = 0; x < states.width(); ++x) {
            const State state = states[{x, y}];
            const glm::dvec3 away = point_of(picture.at(x, y)) - point_of(inks[state]);
            pure[{x, y}] = inks[state].alpha == 0 || glm::dot(away, away) <= noise * noise ? 1 : 0;
            const std::array<Offset, 4> square{{{x, y}, {x - 1, y}, {x, y - 1}, {x - 1, y - 1}}};
            if (x > 0 && y > 0 &&
                std::ranges::all_of(square, [&](Offset cell) { return pure[cell] != 0 && states[cell] == state; })) {
                std::ranges::for_each(square, [&](Offset cell) { solid[cell] = 1; });
            }
        }
    }
    return solid;
}

/// The nearer of the two `near` inks of which `colour` is most nearly a blend; nothing if it is none.
std::optional<State> blended_from(Colour colour, const Palette& inks, const std::vector<State>& near) {
    std::optional<State> best;
    double least = 24;
    for (const State a : near) {
        for (const State b : near) {
            const glm::dvec3 along = point_of(inks[b]) - point_of(inks[a]);
            const glm::dvec3 out = point_of(colour) - point_of(inks[a]);
            const double share = std::clamp(glm::dot(out, along) / std::max(1.0, glm::dot(along, along)), 0.0, 1.0);
            if (const double off = glm::length(out - share * along); a < b && off < least) {
                least = off;
                best = share < 0.5 ? a : b;
            }
        }
    }
    return best;
}

} // namespace

void settle_soft_edges(const Picture& picture, const Palette& inks, Grid& states) {
    const Grid solid = solid_cells(picture, inks, states);
    // A photograph has hardly a solid patch.
    if (2 * std::ranges::count(solid.cells(), 1) < solid.area()) {
        return;
    }
    std::vector<State> near;
    for (std::int64_t i = 0; i < states.area(); ++i) {
        const Offset cell{i % states.width(), i / states.width()};
        near.clear();
        for (std::int64_t reach = 1; reach <= 4 && near.size() < 2 && solid[cell] == 0; ++reach) {
            for (std::int64_t k = 0, side = 2 * reach + 1; k < side * side; ++k) {
                const Offset other = cell + Offset{k % side - reach, k / side - reach};
                if (solid.contains(other) && solid[other] != 0 && inks[states[other]].alpha > 0 &&
                    std::ranges::count(near, states[other]) == 0) {
                    near.push_back(states[other]);
                }
            }
        }
        if (near.size() > 1 && inks[states[cell]].alpha > 0 && std::ranges::count(near, states[cell]) == 0) {
            states[cell] = blended_from(picture.at(cell.x, cell.y), inks, near).value_or(states[cell]);
        }
    }
}

} // namespace ayaori
