#pragma once

#include <ayaori/core/detail/drawing/plant.hpp>

#include <optional>

#include <glm/gtc/quaternion.hpp>

/// Matsusaka and Shimasaki, "Generation of tree pattern using three dimensional space fractals in quaternion".
/// The trunk runs from A at the origin to D at (0, 0, 1). Angles are in degrees.
namespace ayaori {

/// v -> scale * turn v turn^-1 + origin.
struct Contraction {
    glm::dquat turn{1, 0, 0, 0};
    double scale = 1;
    Vector origin{0};

    [[nodiscard]] Vector operator()(Vector v) const { return scale * (turn * v) + origin; }
    /// This, after `first`.
    [[nodiscard]] Contraction after(const Contraction& first) const {
        return {turn * first.turn, scale * first.scale, (*this)(first.origin)};
    }
};

/// It leaves the trunk at B, at height `gamma`, and ends at C: `alpha` from the axis, at height `beta`, and turned by
/// `phi` about it. `xi` twists it about itself. The leader is the branch with alpha 0 and beta 1.
struct Branch {
    double alpha;
    double beta;
    double gamma;
    double xi;
    double phi;
    /// r_B and r_C, and the lambda by which each use scales the radii that follow.
    double base_radius;
    double tip_radius;
    double taper;

    [[nodiscard]] Contraction map() const;
    [[nodiscard]] bool leads() const { return alpha == 0 && beta == 1; }
};

struct Habit {
    /// With the leader, if there is one.
    std::vector<Branch> branches;
    /// r_A.
    double trunk_radius;
    /// The maps are used this often, but not on a branch that is shorter than `twig`.
    int depth;
    double twig;
    /// How far each branch strays from its map, and bends down (or up, if negative), from 0 to 1.
    double variation = 0;
    double droop = 0;
    /// Bare trunk below A.
    double bole = 0;
};

/// The limbs of a tree. The last of each line is a twig, and those are listed apart.
struct Wood {
    std::vector<Limb> limbs;
    std::vector<Limb> twigs;
};

/// Throws Error for a map that does not contract, and for a tree past the budget.
[[nodiscard]] Wood grow(const Habit& habit, std::uint64_t seed);

} // namespace ayaori
