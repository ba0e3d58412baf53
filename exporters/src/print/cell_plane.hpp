#pragma once

#include <ayaori/exporters/detail/print/cell_shape.hpp>
#include <ayaori/exporters/detail/print/layout.hpp>
#include <ayaori/exporters/detail/print/pixel_encoder.hpp>

#include <cstdint>
#include <set>

namespace ayaori {

/// One copy of the pattern's grid, `size` pixels large. The layout tells rounded cells what lies past its edges.
/// The pattern outlives the plane.
[[nodiscard]] Plane cell_plane(const LaidCells& cells, PixelSize size, CellShape shape, PixelEncoder encoder);

/// Where ink `state` prints, as 1s, given a plane of states. It spreads `trap` pixels under the colours that are
/// darker, and lies under all of those `above` it.
[[nodiscard]] Plane separation_of(const Plane& states, const Palette& palette, State state, std::int64_t trap,
                                  const std::set<State>& above = {});

} // namespace ayaori
