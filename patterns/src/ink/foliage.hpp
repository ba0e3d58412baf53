#pragma once

#include "ink/plate.hpp"

namespace ayaori {

/// A leaf that lies along the x axis from its base at 0 to its tip at 1.
struct LeafShape {
    std::string_view name;
    /// One side, from the base to the tip, without teeth and with them.
    Path plain;
    Path half;
    /// Those on that side.
    std::vector<Path> veins;
    /// Its edge is smooth enough to turn over.
    bool turns = false;
    /// For a frond, the leaflets on each side, which fill that outline.
    int leaflets = 0;
    /// Places spread evenly over both sides.
    Path samples;
};

/// Null for `none`.
[[nodiscard]] const LeafShape* leaf_shape_named(std::string_view name);

/// One leaf on a plant.
struct PosedLeaf {
    const LeafShape* shape;
    /// Where its stalk leaves the stem, and from there to its tip if it were straight.
    Point foot;
    Point reach;
    /// The stalk's share of that.
    double stalk = 0;
    /// How far the midrib curves, and curves back. `side` is 1 or -1, and mirrors it all.
    double bend = 0;
    double recurve = 0;
    double side = 1;
    /// One half is foreshortened to this share.
    double tilt = 1;
    bool dark = false;
    /// Its edge is folded over, and shows the underside.
    bool turned = false;

    /// From the shape's own places to the plate's.
    [[nodiscard]] Point operator()(Point place) const {
        const double u = stalk + (1 - stalk) * place.x;
        const double v = (1 - stalk) * place.y * (place.y < 0 ? tilt : 1);
        const double slope = u * (2 * bend - 3 * recurve * u);
        const double level = 1 / std::sqrt(1 + slope * slope);
        return foot + (u - v * slope * level) * reach +
               side * (u * u * (bend - recurve * u) + v * level) * across(reach);
    }
    [[nodiscard]] Path outline() const { return mapped(both_halves(shape->half), *this); }
    /// From the foot to `end` of the way along the blade.
    [[nodiscard]] Path midrib(double end) const;
};

void draw_leaf(Plate& plate, const PosedLeaf& leaf);
/// Flat, with no outline, as the foliage behind is.
void draw_pale_leaf(Plate& plate, const PosedLeaf& leaf);

} // namespace ayaori
