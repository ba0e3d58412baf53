#pragma once

#include "ink/thicket.hpp"

#include <ayaori/patterns/detail/scene/planting.hpp>

namespace ayaori {

/// A picture of plants in the block or the engraved look.
struct InkedPlants {
    InkScheme scheme;
    Size size;
    std::uint64_t seed;
    /// Nothing for one plant that stands alone.
    std::optional<PlantLayout> layout;
    std::optional<std::string> group;
    std::optional<std::int64_t> count;
    Flora flora;

    /// The picture in a plate's units, and its group. Throws Error.
    [[nodiscard]] PlaneRepeat repeat() const;
};

/// The main stems of a layout, and all that grows on them. `stroke` is the user's own stem, or empty; with `in_place`
/// its points are pixels.
[[nodiscard]] Thicket grown_sprays(const InkedPlants& plants, const Path& stroke, bool in_place);
[[nodiscard]] std::unique_ptr<Scene> inked_sprays(const InkedPlants& plants, const Path& stroke, bool in_place);

/// Pale foliage, wherever `depth` is above 0.
void draw_foliage_behind(Plate& plate, const InkedPlants& plants, const std::function<double(Point)>& depth);

} // namespace ayaori
