#pragma once

#include "photograph/tones.hpp"

#include <ayaori/core/repeat.hpp>

/// A photograph in shades of a warp and a weft.
namespace ayaori {

/// The shades of a weave of `ends`, when they grow by one crossing of its repeat at a time.
[[nodiscard]] constexpr std::int64_t most_shades(std::int64_t ends) {
    return (ends - 2) * ends + 1;
}

/// `count` weaves, from the one with only the binding `points` raised to the one with only one end down in each pick.
/// Each has all the raised crossings of the one before, so no float grows where they meet.
[[nodiscard]] std::vector<Repeat> shade_weaves(const std::vector<std::int64_t>& points, std::int64_t count);

struct Shading {
    std::vector<Repeat> weaves;
    /// The yarns' tones.
    int warp = 0;
    int weft = 255;
    bool diffuse = false;
};

/// For each of `size` crossings, the weave that it takes.
[[nodiscard]] Grid shaded(const CropArea& cutout, Size size, const ToneCurve& curve, const Shading& shading,
                          const Work& work);

} // namespace ayaori
