#include <ayaori/exporters/detail/drawing/obj.hpp>

#include <algorithm>
#include <numbers>
#include <ostream>

#include <fmt/core.h>
#include <glm/geometric.hpp>

namespace ayaori {

void write_obj(const Plant& plant, std::ostream& out) {
    constexpr int sides = 6;
    std::int64_t vertices = 0;
    const auto vertex = [&](Vector at) {
        out << fmt::format("v {:.5f} {:.5f} {:.5f}\n", at.x, at.z, -at.y);
        ++vertices;
    };
    const auto face = [&](std::int64_t first, int count, int step) {
        out << 'f';
        for (int i = 0; i < count; ++i) {
            out << ' ' << first + i * step;
        }
        out << '\n';
    };
    out << "g wood\n";
    for (const Limb& limb : plant.limbs) {
        const Vector axis = glm::normalize(limb.to - limb.from);
        const Vector first =
            glm::normalize(glm::cross(axis, std::abs(axis.x) < 0.7 ? Vector(1, 0, 0) : Vector(0, 1, 0)));
        const auto start = vertices + 1;
        for (int side = 0; side < sides; ++side) {
            const double angle = 2 * std::numbers::pi * side / sides;
            const Vector outwards = std::cos(angle) * first + std::sin(angle) * glm::cross(axis, first);
            vertex(limb.from + limb.from_radius * outwards);
            vertex(limb.to + limb.to_radius * outwards);
        }
        for (int side = 0; side < sides; ++side) {
            const auto here = start + 2 * side;
            const auto next = start + 2 * ((side + 1) % sides);
            out << fmt::format("f {} {} {} {}\n", here, next, next + 1, here + 1);
        }
        face(start + 2 * (sides - 1), sides, -2);
        face(start + 1, sides, 2);
    }
    out << (plant.blades.empty() ? "" : "g leaves\n");
    for (const Blade& blade : plant.blades) {
        std::ranges::for_each(blade.outline(sides / 2), vertex);
        face(vertices - sides + 1, sides, 1);
    }
}

} // namespace ayaori
