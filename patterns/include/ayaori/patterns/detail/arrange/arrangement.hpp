#pragma once

#include <ayaori/core/scene.hpp>
#include <ayaori/patterns/detail/arrange/cutout.hpp>
#include <ayaori/patterns/detail/scene/symmetries.hpp>

namespace ayaori {

/// One motif in the repeat. Its copies follow from the repeat's motions.
struct Placement {
    std::size_t motif = 0;
    Point at;
    /// Clockwise.
    double degrees = 0;
    /// Pixels of the tile for each of the motif's own.
    double scale = 1;

    /// From the motif's own places to the tile's.
    [[nodiscard]] Similarity map() const;
};

/// `motif,x,y,degrees,scale; ...`, with motifs counted from 1. Throws UsageError.
[[nodiscard]] std::vector<Placement> parse_placements(std::string_view text);
[[nodiscard]] std::string spell_placements(const std::vector<Placement>& placements);

enum class Gesture {
    move,
    /// It changes the size too.
    turn,
    copy,
    remove,
};

/// Motifs on a ground, as a seamless tile. Later ones cover earlier ones.
class Arrangement : public Scene {
public:
    /// Throws Error for a placement of a motif that is not there, and past the limits.
    Arrangement(std::vector<Cutout> cutouts, PlaneRepeat repeat, std::vector<Placement> placements, Size size,
                Colour ground);

    [[nodiscard]] Size size() const override { return size_; }
    [[nodiscard]] Raster paint(PixelSize pixels, const Work& work) const override;
    [[nodiscard]] PartPainter painter(PixelSize pixels) const override;
    [[nodiscard]] Drawing drawing() const override { return drawing_of_pixels(*this); }

    /// The placements after a drag between two places on the tile, which acts on the copy that is nearest the first.
    [[nodiscard]] std::vector<Placement> after(Gesture gesture, Point from, Point to) const;

private:
    std::vector<Cutout> cutouts_;
    PlaneRepeat repeat_;
    std::vector<Placement> placements_;
    Size size_;
    Colour ground_;
};

} // namespace ayaori
