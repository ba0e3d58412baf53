#pragma once

#include <ayaori/core/detail/drawing/inking.hpp>
#include <ayaori/patterns/detail/scene/planting.hpp>

#include <glm/geometric.hpp>

/// What the pixels and the flat shapes of a shaded planting share.
namespace ayaori {

/// From the upper left, and the front. It turns and flips with each copy, so that a group holds exactly.
inline constexpr Vector sunlight{-0.50, -0.58, 0.64};

/// The same as mix(), without a call for each sample.
[[nodiscard]] inline Colour lit(Colour colour, double share) {
    const Colour from = share > 1 ? colour : Colour{12, 16, 26};
    const Colour to = share > 1 ? Colour{255, 252, 236} : colour;
    const double way = share > 1 ? std::min(1.0, 0.6 * (share - 1)) : share;
    const auto channel = [way](int a, int b) {
        return static_cast<std::uint8_t>((static_cast<int>(2 * (a + (b - a) * way)) + 1) / 2);
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue),
            channel(from.alpha, to.alpha)};
}

[[nodiscard]] inline Colour shade_of(const Blade& blade) {
    const double facing = std::abs(glm::dot(glm::normalize(glm::cross(blade.length, blade.breadth)), sunlight));
    return lit(blade.colour, blade.petal ? 0.88 + 0.18 * facing : 0.8 + 0.36 * facing);
}

/// One copy's way from a plant to the picture. Depth is not scaled, so that copies of a plant meet alike.
struct PlantView {
    Similarity place;
    double scale;
    double depth;

    explicit PlantView(const Planting::Copy& copy)
        : place(copy.place), scale(length_of(place.right)), depth(1e4 * static_cast<double>(copy.plant)) {}
    [[nodiscard]] Point operator()(Vector at) const { return place({at.x, at.y}); }
    [[nodiscard]] Point step(Vector along) const { return place.step({along.x, along.y}); }
};

/// A limb or a blade of some copy. Limbs count first.
struct PlantPart {
    std::uint32_t copy;
    std::uint32_t index;
};

/// Calls `visit(part, box, depth, nearest)` for each part that may reach the picture.
template <class Visit>
void for_each_part(const Planting& planting, double margin, const Visit& visit) {
    for (std::uint32_t copy = 0; copy < static_cast<std::uint32_t>(planting.copies.size()); ++copy) {
        const PlantView view(planting.copies[copy]);
        const Plant& plant = planting.plants[planting.copies[copy].plant];
        std::uint32_t index = 0;
        const auto take = [&](Vector from, Vector to, double radius) {
            const Point a = view(from);
            const Point b = view(to);
            const double reach = view.scale * radius + margin;
            const Box box{{std::min(a.x, b.x) - reach, std::min(a.y, b.y) - reach},
                          {std::max(a.x, b.x) + reach, std::max(a.y, b.y) + reach}};
            if (box.most.x > 0 && box.least.x < planting.extent.x && box.most.y > 0 &&
                box.least.y < planting.extent.y) {
                visit(PlantPart{copy, index}, box, view.depth + (from.z + to.z) / 2,
                      view.depth + std::max(from.z, to.z) + 1.01 * reach / view.scale);
            }
            ++index;
        };
        for (const Limb& limb : plant.limbs) {
            take(limb.from, limb.to, std::max(limb.from_radius, limb.to_radius));
        }
        for (const Blade& blade : plant.blades) {
            take(blade.base, blade.base + blade.length, glm::length(blade.breadth));
        }
    }
}

template <class Draw>
void draw_part(const Planting& planting, PlantPart part, const Draw& draw) {
    const Planting::Copy& copy = planting.copies[part.copy];
    const Plant& plant = planting.plants[copy.plant];
    if (part.index < plant.limbs.size()) {
        draw(plant.limbs[part.index], PlantView(copy));
    } else {
        draw(plant.blades[part.index - plant.limbs.size()], PlantView(copy));
    }
}

} // namespace ayaori
