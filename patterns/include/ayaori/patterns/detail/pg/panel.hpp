#pragma once

#include <ayaori/patterns/detail/pg/substitution.hpp>

/// The ways to paint a tiling.
namespace ayaori {

/// Colours given to the squares of some step, which all their cells inherit.
struct SquareColours {
    Repeat squares;
    std::int64_t steps_left;
};

[[nodiscard]] SquareColours square_colours_for(const Tiling& tiling, TileColouring colouring);

/// `colours` as lighter and darker weaves of one twill or satin. They share their binding points, so no float is
/// longer than the weave's, however the tiles meet. Throws Error for more colours than a weave has shades.
[[nodiscard]] Repeat woven(const Repeat& colours, TileFill fill, std::int64_t side);

/// 1 on those sub-tiles of depth `part_depth` that are mirrored within their tile.
[[nodiscard]] Repeat mirrored_parts(const Tiling& tiling, std::int64_t part_depth);

/// 1 on a line, one cell wide, between tiles. It has the tiling's glide.
[[nodiscard]] Repeat outlines_between(const Tiling& tiling);

/// `motif` in every tile, as far from its edge as it can be. Throws Error if it does not fit.
[[nodiscard]] Repeat motif_in_tiles(const Tiling& tiling, const Grid& motif);

/// `below`, with each state s > 0 of `ink` laid over it as `first + s - 1`. `ink` has all the steps of `below`.
[[nodiscard]] Repeat inked(const Repeat& below, const Repeat& ink, int first);

} // namespace ayaori
