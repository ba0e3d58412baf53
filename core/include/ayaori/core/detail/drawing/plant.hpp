#pragma once

#include <ayaori/core/palette.hpp>

#include <glm/vec3.hpp>

namespace ayaori {

using Vector = glm::dvec3;

/// A tapering tube with round ends.
struct Limb {
    Vector from;
    Vector to;
    double from_radius;
    double to_radius;
    Colour colour;
    /// Its ends are flat, as those of a trunk that stands on the ground.
    bool stands = false;
};

/// A flat leaf or petal.
struct Blade {
    Vector base;
    /// From the base to the tip, and from the midrib to the widest edge.
    Vector length;
    Vector breadth;
    Colour colour;
    bool petal = false;

    /// The share of the full breadth at `along`, from 0 at the base to 1 at the tip.
    [[nodiscard]] double width_at(double along) const;
    /// Round its edge.
    [[nodiscard]] std::vector<Vector> outline(int steps_each_side) const;
};

struct Plant {
    std::vector<Limb> limbs;
    std::vector<Blade> blades;
};

} // namespace ayaori
