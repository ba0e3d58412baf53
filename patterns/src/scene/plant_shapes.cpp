#include "scene/plant_parts.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <numbers>

namespace ayaori {
namespace {

Shape shape_of(const Limb& limb, const PlantView& view) {
    const Point from = view(limb.from);
    const Point to = view(limb.to);
    const double heading = std::atan2(to.y - from.y, to.x - from.x);
    const int steps = view.scale * limb.from_radius > 1 ? 6 : 2;
    Path outline;
    for (int i = 0; i < 2 * (steps + 1); ++i) {
        const bool far = i <= steps;
        const double angle = heading + std::numbers::pi * ((far ? i : i - 1) / static_cast<double>(steps) - 0.5);
        const Point round = std::max(0.2, view.scale * (far ? limb.to_radius : limb.from_radius)) *
                            Point{std::cos(angle), std::sin(angle)};
        const Point axis{std::cos(heading), std::sin(heading)};
        outline.push_back((far ? to : from) + round - (limb.stands ? 0.8 * dot(round, axis) : 0) * axis);
    }
    return {{outline}, lit(limb.colour, 0.85)};
}

Shape shape_of(const Blade& blade, const PlantView& view) {
    Path outline;
    for (const Vector& point : blade.outline(length_of(view.step(blade.length)) > 16 ? 10 : 4)) {
        outline.push_back(view(point));
    }
    return {{outline}, lit(shade_of(blade), 0.96)};
}

} // namespace

Drawing Planting::drawing() const {
    std::vector<std::pair<double, PlantPart>> parts;
    // Parts that lie in one plane differ by the last bit of a sine, which is not the same on every system.
    for_each_part(*this, 1, [&](PlantPart part, const Box&, double depth, double) {
        parts.emplace_back(std::round(depth * 0x1p20), part);
    });
    limits::vector_plant.enforce(std::ssize(parts), "Write a PNG, or use fewer leaves or plants.");
    std::ranges::stable_sort(parts, {}, &std::pair<double, PlantPart>::first);
    Drawing drawing{to_point(pixels), ground.alpha > 0 ? std::optional(ground) : std::nullopt};
    for (const auto& [depth, part] : parts) {
        draw_part(*this, part, [&](const auto& each, const PlantView& view) {
            Shape shape = shape_of(each, view);
            shape.fill = silhouette.value_or(*shape.fill);
            for (Point& point : shape.paths.front()) {
                point.y *= drawing.size.y / extent.y;
            }
            drawing.add(std::move(shape));
        });
    }
    return drawing;
}

} // namespace ayaori
