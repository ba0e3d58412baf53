#pragma once

#include <ayaori/patterns/detail/generator.hpp>
#include <ayaori/patterns/detail/tiling/panel.hpp>
#include <ayaori/patterns/detail/tiling/squares_choice.hpp>

namespace ayaori {

/// The recipes `pg` and `tiling`. They differ in their options and their defaults, and share all else.
struct TilingGenerator : Generator {
    enum class Family { glides, all };

    explicit TilingGenerator(Family of_family) : family(of_family) {}

    Family family;
    /// `pg` chooses by the type, and `tiling` by the squares.
    std::optional<GlideType> type;
    SquaresChoice squares;
    /// As parse_shape() takes it. Without one, the first preset that suits is used.
    std::optional<std::string> shape;
    std::optional<std::int64_t> depth;
    TilingView view = TilingView::panel;
    TileColouring colouring = TileColouring::tiles;
    std::optional<std::int64_t> shades;
    bool outline = false;
    std::optional<TileFill> fill;
    std::optional<std::int64_t> fill_depth;
    GridInput motif;
    /// Only these cells are made.
    std::optional<Size> window;
    std::optional<Offset> at;

    [[nodiscard]] bool is_pg() const { return family == Family::glides; }
    [[nodiscard]] std::string_view name() const override { return is_pg() ? "pg" : "tiling"; }
    void declare(Options& options) override;
    [[nodiscard]] Design generate() const override;
    [[nodiscard]] bool goes_on() const override { return !window; }

    /// Throws Error, naming the deepest that fits, if the depth is past the limit.
    [[nodiscard]] Tiling tiling(Diagnostics& notes) const;
    /// Takes `size` as the window, where that spares making a large panel.
    void narrow_to(Size size);
    /// Writes these out in full, so that the recipe rests on no default, preset or search.
    void fix(const Substitution& substitution);
    void fix(const Tiling& tiling);

private:
    void check() const;
    [[nodiscard]] Substitution substitution(Diagnostics& notes) const;
};

/// Whether `text` starts as a tiling's notation does, with a layout and a colon.
[[nodiscard]] bool is_tiling_notation(std::string_view text);
/// `LAYOUT:FACTOR:PIVOT:SHAPE:DEPTH:COLOURING`, like `p4:2+i:0,1:#O#/##.:3:chequer`. Throws Error.
[[nodiscard]] TilingGenerator parse_tiling(std::string_view text);
[[nodiscard]] std::string spell_tiling(const Tiling& tiling, TileColouring colouring);

} // namespace ayaori
