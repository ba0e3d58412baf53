#pragma once

#include <ayaori/core/design.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace ayaori {

/// The glide's axis is level in P and PL, where a square's edge runs through cell centres or along cell edges.
/// In D it is at 45 degrees.
enum class GlideType { p, pl, d };

enum class TilingView { panel, tile, steps };

enum class TileColouring { tiles, sign, parts, plain, chequer, turns, counterchange };
/// Two-colour textures that stand in for the colours.
enum class TileFill { twill, satin, signs };

/// A fractal tiling. The fields are the options of `ayaori pg` and `ayaori tiling`, which the manual explains. It is
/// made as `pg` makes it, unless it asks for something that only `tiling` has.
struct TilingRequest {
    std::optional<GlideType> type;

    /// The generator comes from one of these five at most. With none, it is the first preset of the type.
    std::optional<std::string> preset;
    std::optional<std::string> shape;
    std::optional<std::int64_t> number;
    bool random = false;
    /// A silhouette: all that is not ground.
    std::optional<Grid> like;
    std::optional<std::int64_t> seed;
    std::optional<std::int64_t> side;

    std::optional<std::int64_t> depth;
    TilingView view = TilingView::panel;
    TileColouring colouring = TileColouring::tiles;
    bool outline = false;
    std::optional<TileFill> fill;
    std::optional<std::int64_t> fill_depth;
    std::optional<Grid> motif;

    /// These three are spelt as they are typed: `p4`, `2+i` and `0,1`.
    std::optional<std::string> layout;
    std::optional<std::string> factor;
    std::optional<std::string> pivot;
    std::optional<std::int64_t> shades;
    std::optional<Size> window;
    std::optional<Offset> at;
};

/// Its tiles have been found to cover the plane once, and to obey the symmetries. Throws UsageError for options that do
/// not go together, and Error for what cannot work.
[[nodiscard]] Design make_tiling(const TilingRequest& request = {});

} // namespace ayaori
