#pragma once

#include <ayaori/core/point.hpp>
#include <ayaori/core/raster.hpp>
#include <ayaori/weave/cloth.hpp>

namespace ayaori {

enum class Side { face, back };

/// The width and the length of `cloth`, with the mean room of an end as 1.
[[nodiscard]] Point extent_of(const Cloth& cloth);

/// The room of each end or pick, in that unit.
[[nodiscard]] std::vector<double> rooms_of(const Cloth& cloth, bool warp);

/// The cloth of `draft` as it lies on the loom: the shuttle goes over a floating selvedge and comes back under it.
[[nodiscard]] Cloth cloth_to_show(const Draft& draft, Origin origin);

/// A picture of `pixels`, with `cloth` as lit, twisted yarn, repeated from the crossing `first`. An end takes
/// `pitch` pixels on average. Threads keep their spacing and thickness, so thick floats spread over their neighbours.
/// The back is seen as when the picture is turned over like a page.
[[nodiscard]] Raster yarn_preview(const Cloth& cloth, Side side, PixelSize pixels, double pitch, Offset first = {});

/// The same at under two pixels an end: `extent` of the cloth, with a pixel for every `ends` of the room of an end.
[[nodiscard]] Raster reduced_preview(const Cloth& cloth, Side side, Point extent, std::int64_t ends);

/// `extent` of the face from so far off that no thread shows, with `longest` pixels along its longer side.
[[nodiscard]] Raster distant_view(const Cloth& cloth, Point extent, std::int64_t longest);

/// `extent` of the face in `pixels`, with as much of its threads as they can show.
[[nodiscard]] Raster whole_view(const Cloth& cloth, Point extent, PixelSize pixels);

/// The middle of the face, with `pitch` pixels an end.
[[nodiscard]] Raster close_up(const Cloth& cloth, PixelSize pixels, double pitch);

} // namespace ayaori
