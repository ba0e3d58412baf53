#pragma once

#include <ayaori/core/work.hpp>
#include <ayaori/patterns/detail/pavement/field.hpp>

/// Miyata and Itoh, "A Method of Generating Pavement Textures using Square Packing Technique".
namespace ayaori {

struct Particle {
    Point at;
    Point direction;
    double size;
    Point velocity;
};

/// Square particles that have settled under their own forces, with gaps filled and crowds thinned on the way.
/// `largest` is the field's greatest size.
[[nodiscard]] std::vector<Particle> pack(const Road& road, const Field& field, double largest, std::uint64_t seed,
                                         const Work& work);

/// The mean of cos(4 * (bond angle - field angle)) over each particle's four nearest neighbours: 1 for a perfect grid.
[[nodiscard]] double alignment_of(const std::vector<Particle>& particles, const Road& road, double largest);

} // namespace ayaori
