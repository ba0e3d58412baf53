#pragma once

#include <ayaori/patterns/detail/pavement/cutting.hpp>
#include <ayaori/patterns/detail/scene/scene.hpp>

namespace ayaori {

/// Stones on their road, ready to be raised, roughened and lit.
class Pavement : public Scene {
public:
    /// Heights and lengths are shares of a stone.
    struct Surface {
        /// Of the four inner control points: their height, and D, their distance from the sides.
        double height;
        double inset;
        double roughness;
        /// Where the light comes from, in degrees clockwise from the top.
        double light;
        Colour joint;
        /// Stones rise straight from their joints, which lie deep and dark.
        bool crisp = false;
    };

    /// Heights are in the scene's own pixels, and at most `highest`.
    struct Relief {
        Raster colours;
        std::vector<float> heights;
        double highest;
    };

    Pavement(Size pixels, Road road) : pixels_(pixels), road_(std::move(road)) {}

    [[nodiscard]] Size size() const override { return pixels_; }
    [[nodiscard]] Raster paint(PixelSize pixels, const Work& work) const override;
    [[nodiscard]] PartPainter painter(PixelSize pixels) const override;
    /// A closed path for each stone.
    [[nodiscard]] Drawing drawing() const override;

    /// With no light on it. Off the road it is clear.
    [[nodiscard]] Relief relief(PixelSize pixels, const Work& work) const;
    /// Red is to the right and green is up, as OpenGL has them.
    [[nodiscard]] Raster normal_map(const Relief& relief) const;
    [[nodiscard]] const Road& road() const { return road_; }

    Paving paving;
    /// For each stone.
    Palette colours;
    Surface surface{};
    double stone = 0;
    double alignment = 0;
    std::uint64_t seed = 0;

private:
    class Raiser;

    /// Calls `visit(index, moved)` for each stone, and on a torus for its copies that reach the picture.
    void for_each_copy(const std::function<void(std::size_t, Point)>& visit) const;

    Size pixels_;
    Road road_;
};

} // namespace ayaori
