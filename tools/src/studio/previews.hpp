#pragma once

#include "studio/payload.hpp"

#include <ayaori/core/fine_form.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/core/raster.hpp>

/// Pictures of a pattern that fill a screen of `room` pixels, with cells `cell` pixels wide.
namespace ayaori::studio {

/// The page enlarges `picture` by `zoom`, and repeats it if it `tiles`.
struct Preview {
    Raster picture;
    double zoom = 1;
    bool tiles = false;
};

[[nodiscard]] Preview flat_preview(const Pattern& pattern, PixelSize room, double cell);
/// A tiling without its stair-steps.
[[nodiscard]] Preview fine_preview(const FineForm& form, const Palette& palette, PixelSize room, double cell);
/// Two colours cross directly. More are the wefts of a samite, on a warp of the commonest.
[[nodiscard]] Preview woven_preview(const Pattern& pattern, PixelSize room, double cell);
[[nodiscard]] Preview knitted_preview(const Pattern& pattern, PixelSize room, double cell);
[[nodiscard]] Raster resized(const Raster& picture, PixelSize size);

/// A pixel to a cell, clear but where a thread passes more than `limit` others. Nothing above two colours.
[[nodiscard]] std::optional<Raster> float_marks(const Pattern& pattern, PixelSize room, double cell,
                                                std::int64_t limit);
/// In cells: the outline of a unit near the middle, its centre, the steps to its nearest copies, and all its copies.
[[nodiscard]] Json lattice_marks(const Pattern& pattern, PixelSize room, double cell);

} // namespace ayaori::studio
