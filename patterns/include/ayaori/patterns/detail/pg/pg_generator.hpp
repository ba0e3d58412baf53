#pragma once

#include <ayaori/patterns/detail/generator.hpp>
#include <ayaori/patterns/detail/pg/panel.hpp>

namespace ayaori {

struct PgGenerator : Generator {
    std::optional<GlideType> type;
    /// As parse_shape() takes it. Without one, the first preset of the type is used.
    std::optional<std::string> shape;
    std::optional<std::int64_t> depth;
    TilingView view = TilingView::panel;
    TileColouring colouring = TileColouring::tiles;
    bool outline = false;
    std::optional<TileFill> fill;
    std::optional<std::int64_t> fill_depth;
    GridInput motif;

    [[nodiscard]] std::string_view name() const override { return "pg"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;

    /// Throws Error, naming the deepest that fits, if the depth is past the limit.
    [[nodiscard]] Tiling tiling(Diagnostics& notes) const;
    /// Writes `tiling` out in full, so that the recipe rests on no default, preset or search.
    void fix(const Tiling& tiling);
};

} // namespace ayaori
