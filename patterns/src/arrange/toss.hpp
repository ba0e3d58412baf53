#pragma once

#include <ayaori/patterns/detail/arrange/arrangement.hpp>

namespace ayaori {

struct Toss {
    const std::vector<Cutout>& cutouts;
    const PlaneRepeat& repeat;
    /// The least room between two outlines.
    double gap = 0;
    /// The most degrees from upright, either way.
    double turn = 0;
    /// The share by which the smallest copy is smaller than the largest.
    double vary = 0;

    /// `count` motifs as large as fit, up to a scale of `largest`, and spread evenly. Empty if not even dots keep the
    /// gap.
    [[nodiscard]] std::vector<Placement> thrown(std::int64_t count, double largest, std::uint64_t seed,
                                                const Progress& progress) const;
    /// The same from where they lie. None grows.
    [[nodiscard]] std::vector<Placement> tidied(std::vector<Placement> placements, const Progress& progress) const;
    /// The least room between two of `placements`, or a little less; under 0 where they overlap.
    [[nodiscard]] double closest(const std::vector<Placement>& placements) const;
};

} // namespace ayaori
