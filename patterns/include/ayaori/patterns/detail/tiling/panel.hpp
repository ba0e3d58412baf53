#pragma once

#include <ayaori/patterns/detail/tiling/ownership.hpp>

/// The layers that a tiling is painted with.
namespace ayaori {

/// Colours given to the squares of some step, which all their cells inherit.
struct SquareColours {
    Repeat squares;
    /// 0 if they are the tiles themselves.
    std::int64_t depth = 0;
};

[[nodiscard]] SquareColours square_colours_for(const Tiling& tiling, TileColouring colouring);

/// Each colour c of whole tiles becomes `shades` colours from c * `shades` on, which run along the tile part by part.
/// Throws Error if a tile has fewer cells than that.
[[nodiscard]] SquareColours shaded(const Tiling& tiling, const Repeat& tiles, std::int64_t shades);

/// Colours as lighter and darker weaves of one twill or satin. They share their binding points, so no float is
/// longer than the weave's, however the tiles meet.
class ShadedWeave {
public:
    /// Throws Error for more colours than a weave has shades.
    ShadedWeave(TileFill fill, int colours, const Squares& squares);

    [[nodiscard]] Repeat over(const Repeat& colours) const;
    [[nodiscard]] Grid over(Grid colours, Offset top_left) const;

private:
    [[nodiscard]] std::int64_t phase(Offset cell) const;
    [[nodiscard]] State crossing(Offset cell, State colour) const;

    std::int64_t shades_;
    std::int64_t ends_ = 0;
    std::int64_t move_ = 0;
};

/// 1 on a line, one cell wide, between tiles. It has the tiling's symmetries, but for those that swap the two tiles.
/// `ownership` has to reach a cell past the window.
[[nodiscard]] Grid outlines_in(const Ownership& ownership, const SquareLayout& layout, Window window);
/// The same for the whole plane.
[[nodiscard]] Repeat outlines_between(const Tiling& tiling);

/// `motif` in every tile, as far from its edge as it can be. Throws Error if it does not fit.
[[nodiscard]] Repeat motif_in_tiles(const Tiling& tiling, const Grid& motif);

/// `below`, with each state s > 0 of `ink` laid over it as `first + s - 1`. `ink` has all the steps of `below`.
[[nodiscard]] Repeat inked(const Repeat& below, const Repeat& ink, int first);

} // namespace ayaori
