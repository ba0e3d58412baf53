#pragma once

#include "ink/flowers.hpp"
#include "ink/foliage.hpp"

namespace ayaori {

/// A kind of flower or fruit, and how a plant bears it.
struct Bearing {
    Bloom kind = Bloom::none;
    /// Its radius, and the least distance between two, in leaves.
    double radius = 0;
    double apart = 0;
};

/// How a kind of plant grows on a flat tile. All lengths but the first are in leaves.
struct Flora {
    std::string_view name;
    std::string_view leaf;
    /// A leaf with its stalk, in the plate's units.
    double size;
    double stalk;
    /// The radians between a leaf and its stem, and the way along the stem from one leaf to the next.
    double splay;
    double pitch;
    /// Between stems.
    double spacing;
    /// The main stem's.
    double width;
    /// How much a shoot may turn, in radians, and how much it likes to rise, or to hang if that is negative.
    double curl;
    double rise;
    Bearing flower;
    Bearing fruit;
    /// What goes in the last gaps.
    Bearing filler;
    /// The leaf of the foliage behind.
    std::string_view behind = "laurel";
    std::string_view colourway = "sage";
    int inks = 6;
    /// How far leaves stray from the rule, from 0 to 1.
    double variation = 0.5;
    /// Small gaps are left open, as line work needs.
    bool airy = false;

    /// With its leaves and all else `factor` times as large.
    [[nodiscard]] Flora scaled(double factor) const {
        Flora copy = *this;
        copy.size *= factor;
        return copy;
    }
};

/// The presets of `sketch`.
[[nodiscard]] std::span<const Flora> all_flora();
[[nodiscard]] const Flora& flora_named(std::string_view name);
/// The small, close foliage that lies behind `front`.
[[nodiscard]] Flora flora_behind(const Flora& front);

} // namespace ayaori
