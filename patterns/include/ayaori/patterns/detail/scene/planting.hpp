#pragma once

#include <ayaori/core/detail/drawing/plant.hpp>
#include <ayaori/patterns/detail/scene/ink_options.hpp>
#include <ayaori/patterns/detail/scene/symmetries.hpp>

namespace ayaori {

struct Flora;
struct InkedPlants;

/// How plants repeat in the block and engraved looks.
enum class PlantLayout { trail, ogee, stripe, scroll, half_drop, toss };

/// Plants on a picture. They are in the viewer's terms: x to the right, y down, and z towards the eye.
class Planting : public Scene {
public:
    struct Copy {
        std::size_t plant;
        Similarity place;
    };

    [[nodiscard]] Size size() const override { return pixels; }
    /// With a depth for each sample, so that every limb and leaf hides just what is behind it.
    [[nodiscard]] Raster paint(PixelSize wanted, const Work& work) const override;
    [[nodiscard]] PartPainter painter(PixelSize wanted) const override;
    /// Flat shapes, from the back to the front.
    [[nodiscard]] Drawing drawing() const override;

    Size pixels;
    /// The part of the plane that the picture shows, from the origin.
    Point extent;
    Colour ground;
    /// Everything in this one colour, with no light.
    std::optional<Colour> silhouette;
    /// Thick limbs show the grain of their bark.
    bool barked = false;
    /// A later one is in front of an earlier.
    std::vector<Plant> plants;
    std::vector<Copy> copies;
};

/// What trees and sketches share: foliage, colours, and the way they are set on a picture or scattered over a tile.
class PlantGenerator : public SceneGenerator {
public:
    void declare(Options& options) override;

protected:
    enum class Leaf { none, oval, round, lance, needle };

    /// How a kind of plant looks. Lengths are in the plant's own units.
    struct Look {
        Leaf leaf;
        double leaf_size;
        int leaves_each;
        /// The share of twigs that flower.
        double blossom;
        Colour bark;
        Colour leaf_colour;
        Colour blossom_colour;
    };

    void fill_in_look(const Look& usual, double variation);
    /// `usual`, with what the options change.
    [[nodiscard]] Look look_from(Look usual) const;
    /// Leaves and flowers along a twig. Their faces tend towards `light`.
    static void add_foliage(Plant& plant, const Limb& twig, const Look& look, Vector light, Random& random);

    /// With the picture's size and colours, and no plants yet.
    [[nodiscard]] std::unique_ptr<Planting> empty_planting(bool tiled) const;
    /// One plant in the middle, or under `tile` several that are scattered. `grow` makes one from a seed.
    [[nodiscard]] std::unique_ptr<Planting> plant_out(const std::function<Plant(std::uint64_t)>& grow, bool upright,
                                                      double crowding, const Work& work) const;
    /// Sets a plant down under each motion, as often as it reaches into the picture.
    static void repeat(Planting& planting, const PlaneRepeat& tiling, Plant plant, const Similarity& place);
    [[nodiscard]] PlaneRepeat tiling_for(Planting& planting) const;

    /// Whether it is in the block or the engraved look, which a `layout` alone asks for.
    [[nodiscard]] bool is_inked() const { return inking_.is_inked() || (layout_ && !inking_.look); }
    void fill_in_inks(const Flora& usual, PlantLayout usual_layout);
    /// Once they are filled in: `usual`, with what the options change.
    [[nodiscard]] InkedPlants inked_plants(const Flora& usual, Diagnostics& notes) const;

    InkOptions inking_;
    std::optional<PlantLayout> layout_;
    std::optional<double> variation_;
    std::optional<std::string> group_;
    std::optional<std::int64_t> count_;

private:
    std::optional<Leaf> leaf_;
    std::optional<double> leaf_size_;
    std::optional<double> blossom_;
    std::optional<Colour> bark_;
    std::optional<Colour> leaf_colour_;
    std::optional<Colour> blossom_colour_;
    std::optional<Colour> ground_;
    bool silhouette_ = false;
};

} // namespace ayaori
