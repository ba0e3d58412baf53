#pragma once

#include "photograph/tones.hpp"

/// A photograph in cells that each show one yarn, and that the eye mixes.
namespace ayaori {

/// Those `count` of `owned` that mix the colours of `sample` best, in their order there.
[[nodiscard]] Palette best_yarns(const Palette& owned, std::int64_t count, const Palette& sample,
                                 const ToneCurve& curve);

struct Mixing {
    /// Eight at most.
    Palette yarns;
    /// The steps from one yarn to another, with both ends. With 2, a cell takes the nearest yarn.
    std::int64_t shades = 2;
    bool diffuse = false;
};

/// For each of `size` cells, the yarn that shows.
[[nodiscard]] Grid mixed(const CropArea& cutout, Size size, const ToneCurve& curve, const Mixing& mixing,
                         const Work& work);

} // namespace ayaori
