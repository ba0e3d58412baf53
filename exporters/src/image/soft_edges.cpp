#include "image/soft_edges.hpp"

#include <algorithm>

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace ayaori {
namespace {

glm::dvec3 point_of(Colour colour) {
    return {colour.red, colour.green, colour.blue};
}

bool are_within(Colour a, Colour b, double distance) {
    const glm::dvec3 away = point_of(a) - point_of(b);
    return glm::dot(away, away) <= distance * distance;
}

/// 1 on the cells that lie in a square of four with one ink, and all in its colour or all in another. A drawing may
/// have more colours than there are inks.
Grid solid_cells(const Picture& picture, const Palette& inks, const Grid& states) {
    const double noise = picture.lossy ? 14 : 4;
    Grid pure(states.size());
    Grid solid(states.size());
    for (std::int64_t y = 0; y < states.height(); ++y) {
        for (std::int64_t x = 0; x < states.width(); ++x) {
            const State state = states[{x, y}];
            const Colour colour = picture.at(x, y);
            pure[{x, y}] = inks[state].alpha == 0 || are_within(colour, inks[state], noise) ? 1 : 0;
            const std::array<Offset, 4> square{{{x, y}, {x - 1, y}, {x, y - 1}, {x - 1, y - 1}}};
            const auto all = [&](const auto& holds) { return std::ranges::all_of(square, holds); };
            if (x > 0 && y > 0 && all([&](Offset cell) { return states[cell] == state; }) &&
                (all([&](Offset cell) { return pure[cell] != 0; }) ||
                 all([&](Offset cell) { return are_within(picture.at(cell.x, cell.y), colour, 2); }))) {
                std::ranges::for_each(square, [&](Offset cell) { solid[cell] = 1; });
            }
        }
    }
    return solid;
}

/// What lies on one side of an edge: its colour in the picture, and its ink.
struct EdgeSide {
    Colour colour;
    State state;
};

/// The ink of the nearer of the two sides of which `colour` is most nearly a blend; nothing if it is none.
std::optional<State> blended_from(Colour colour, const std::vector<EdgeSide>& near) {
    std::optional<State> best;
    double least = 24;
    for (auto a = near.begin(); a != near.end(); ++a) {
        for (auto b = a + 1; b != near.end(); ++b) {
            const glm::dvec3 along = point_of(b->colour) - point_of(a->colour);
            const glm::dvec3 out = point_of(colour) - point_of(a->colour);
            const double share = std::clamp(glm::dot(out, along) / std::max(1.0, glm::dot(along, along)), 0.0, 1.0);
            if (const double off = glm::length(out - share * along); off < least) {
                least = off;
                best = share < 0.5 ? a->state : b->state;
            }
        }
    }
    return best;
}

/// Finds the sides of the edge that a pixel lies on.
struct EdgeFinder {
    const Picture& picture;
    const Palette& inks;
    Grid nearest;
    Grid solid;

    /// Calls `visit(side, is_solid)` for the opaque pixels that are `reach` from `cell`.
    template <class Visit>
    void for_each_at(Offset cell, std::int64_t reach, Visit visit) const {
        for (auto y = -reach; y <= reach; ++y) {
            for (auto x = -reach; x <= reach; x += std::abs(y) == reach ? 1 : 2 * reach) {
                if (const Offset at = cell + Offset{x, y}; solid.contains(at) && inks[nearest[at]].alpha > 0) {
                    visit(EdgeSide{picture.at(at.x, at.y), nearest[at]}, solid[at] != 0);
                }
            }
        }
    }

    [[nodiscard]] State ink_for(Offset cell) const {
        constexpr std::size_t most_sides = 6;
        const Colour colour = picture.at(cell.x, cell.y);
        std::vector<EdgeSide> near;
        for (std::int64_t reach = 1; reach <= 4; ++reach) {
            for_each_at(cell, reach, [&](EdgeSide side, bool is_solid) {
                const auto is_same = [&](EdgeSide each) {
                    return each.state == side.state && are_within(each.colour, side.colour, 16);
                };
                if (is_solid && near.size() < most_sides && std::ranges::none_of(near, is_same)) {
                    near.push_back(side);
                }
            });
            if (const auto ink = blended_from(colour, near)) {
                return *ink;
            }
        }
        if (near.empty()) {
            return nearest[cell];
        }
        // A thin line has no solid side, and its colour is that of its strongest pixel.
        const auto strength = [&](EdgeSide side) {
            return glm::length(point_of(side.colour) - point_of(near[0].colour));
        };
        EdgeSide core{colour, nearest[cell]};
        for (std::int64_t reach = 1; reach <= 2; ++reach) {
            for_each_at(cell, reach,
                        [&](EdgeSide side, bool) { core = strength(side) > strength(core) ? side : core; });
        }
        near.push_back(core);
        if (std::ranges::count(near, nearest[cell], &EdgeSide::state) > 0) {
            return nearest[cell];
        }
        return blended_from(colour, near).value_or(nearest[cell]);
    }
};

} // namespace

void settle_soft_edges(const Picture& picture, const Palette& inks, Grid& states) {
    const EdgeFinder edges{picture, inks, states, solid_cells(picture, inks, states)};
    // A photograph has hardly a solid side.
    if (2 * std::ranges::count(edges.solid.cells(), 1) < states.area()) {
        return;
    }
    for (std::int64_t y = 0; y < states.height(); ++y) {
        for (std::int64_t x = 0; x < states.width(); ++x) {
            if (const Offset cell{x, y}; edges.solid[cell] == 0 && inks[states[cell]].alpha > 0) {
                states[cell] = edges.ink_for(cell);
            }
        }
    }
}

} // namespace ayaori
