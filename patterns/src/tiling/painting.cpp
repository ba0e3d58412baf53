#include "tiling/painting.hpp"

#include "tiling/fine.hpp"
#include "tiling/views.hpp"

#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Takes the squares of some step down to cells: all of them, or those of the window.
class Canvas {
public:
    Canvas(const TilingGenerator& options, const Tiling& tiling) : tiling_(tiling) {
        if (options.window) {
            window_ = {options.at.value_or(Offset{}), *options.window};
        }
    }

    [[nodiscard]] Repeat cells_of(const SquareColours& colours) const {
        const auto steps = tiling_.depth - colours.depth;
        return window_ ? Repeat(tiling_.substitution.applied(colours.squares, steps, *window_))
                       : tiling_.substitution.applied(colours.squares, steps);
    }

    /// 1 on those sub-tiles of depth `part_depth` whose sign is not their tile's.
    [[nodiscard]] Repeat turned_parts(std::int64_t part_depth) const {
        const Repeat signs = square_colours_for(tiling_, TileColouring::sign).squares;
        const Repeat tiles = cells_of({signs});
        const Repeat parts = cells_of({signs, tiling_.depth - part_depth});
        Grid block = parts.window({}, tiles.block().size());
        std::ranges::transform(block.cells(), tiles.block().cells(), block.cells().begin(), std::bit_xor<State>());
        return Repeat(std::move(block), tiles.lattice().shift());
    }

    [[nodiscard]] Repeat woven(const Repeat& colours, const ShadedWeave& weave) const {
        return window_ ? Repeat(weave.over(colours.block(), window_->top_left)) : weave.over(colours);
    }

    [[nodiscard]] Repeat outlines() const {
        if (!window_) {
            return outlines_between(tiling_);
        }
        const Window wider{window_->top_left - Offset{1, 1}, {window_->size.width + 2, window_->size.height + 2}};
        return Repeat(outlines_in(Ownership(tiling_, wider), tiling_.layout(), *window_));
    }

private:
    const Tiling& tiling_;
    std::optional<Window> window_;
};

/// Each colour's shades lie close together, with a step to the next colour's. Ink is darker than them all.
std::vector<double> tones_for(int colours, std::int64_t shades, int inks) {
    std::vector<double> tones;
    const auto step = std::floor(1.5 * static_cast<double>(shades));
    for (int colour = 0; colour < colours; ++colour) {
        for (std::int64_t shade = 0; shade < shades; ++shade) {
            tones.push_back(colour * step + static_cast<double>(shade));
        }
    }
    const double darkest = tones.back();
    for (int ink = 1; ink <= inks; ++ink) {
        tones.push_back(darkest + ink * std::max(1.0, 0.6 * darkest) / inks);
    }
    const double last = std::max(1.0, tones.back());
    std::ranges::transform(tones, tones.begin(), [last](double tone) { return tone / last; });
    return tones;
}

Design panel_of(const TilingGenerator& options, const Tiling& tiling) {
    const Canvas canvas(options, tiling);
    std::optional<Repeat> panel;
    std::optional<SquareColours> colours;
    const auto shades = options.fill ? 1 : options.shades.value_or(1);
    int states = 2;
    if (options.fill == TileFill::signs) {
        const auto part_depth = options.fill_depth.value_or(std::min<std::int64_t>(1, tiling.depth - 1));
        refuse_if(part_depth >= tiling.depth,
                  fmt::format("`fill-depth` is the depth of a tile's parts, so it has to be under {}.", tiling.depth));
        panel = canvas.turned_parts(part_depth);
    } else {
        colours = square_colours_for(tiling, options.colouring);
        colours = options.shades ? shaded(tiling, colours->squares, *options.shades) : colours;
        panel = canvas.cells_of(*colours);
        if (options.fill) {
            panel =
                canvas.woven(*panel, {*options.fill, colours->squares.block().states(), tiling.substitution.squares()});
        } else {
            states = colours->squares.block().states();
        }
    }
    // A fill keeps to two colours. Otherwise ink is a colour of its own, the last and so the darkest.
    const int ink = options.fill ? 1 : states;
    if (options.outline) {
        panel = inked(*panel, canvas.outlines(), ink);
    }
    if (options.motif.cells) {
        panel = inked(*panel, motif_in_tiles(tiling, *options.motif.cells), ink);
    }
    const int inks = std::max(options.outline ? 1 : 0, options.motif.cells ? options.motif.cells->states() - 1 : 0);
    // The tones are those of the whole tiling, of which a window may show only a few.
    Design design{.pattern = {std::move(*panel)},
                  .tones =
                      tones_for(static_cast<int>(states / shades), shades, ink + inks - std::min(states, ink + inks))};
    design.pattern.size = design.pattern.repeat.lattice().rectangle();
    if (!options.fill && !options.window) {
        design.fine = fine_form_of({tiling, *colours, options.outline, options.motif.cells}, !options.is_pg());
    }
    if (!options.window && is_slanted(design.pattern.repeat.lattice()) && tiling.squares().factor().y != 0) {
        const auto side = tiling.squares().side();
        design.pattern.size = {std::max<std::int64_t>(256, 6 * side), std::max<std::int64_t>(192, 4 * side)};
    }
    return design;
}

Design view_of(const TilingGenerator& options, const Tiling& tiling) {
    const Grid cells = options.view == TilingView::tile
                           ? framed(single_tile(tiling, options.colouring).grid, {1, 1}, {1, 1})
                           : steps_of(tiling, options.colouring);
    return {.pattern = {Repeat(cells), cells.size()}, .tones = tones_for(cells.states(), 1, 0)};
}

} // namespace

Design painted_tiling(const TilingGenerator& options, const Tiling& tiling) {
    Design design = options.view == TilingView::panel ? panel_of(options, tiling) : view_of(options, tiling);
    design.tonal = !options.is_pg();
    design.pattern.palette = palette_for(design, palette_names().front());
    return design;
}

} // namespace ayaori
