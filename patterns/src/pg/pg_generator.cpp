#include "pg/views.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pg/catalogue.hpp>
#include <ayaori/patterns/detail/pg/pg_generator.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// The first depth at which a tile is wide enough to look fractal.
std::int64_t usual_depth(std::int64_t side) {
    std::int64_t depth = 1;
    for (auto width = side; width < 49; width *= side) {
        ++depth;
    }
    return depth;
}

/// Whether the largest grid that `options` need for `tiling` is within the limit.
bool fits(const PgGenerator& options, const Tiling& tiling) {
    const auto allowed = [](Size size) { return limits::grid.allows(size.width + 2, size.height + 2); };
    if (options.view != TilingView::panel) {
        return allowed(options.view == TilingView::tile ? tiling.tile_size() : steps_size(tiling));
    }
    if (options.motif.cells && !allowed(tiling.tile_size())) {
        return false;
    }
    const bool by_tiles = options.colouring == TileColouring::tiles && options.fill != TileFill::signs;
    const auto tiles = by_tiles ? square_colours_for(tiling, options.colouring).squares.block().area() : 2;
    return tiling.depth <= deepest_for(tiling.substitution.side(), tiles);
}

Repeat panel_of(const PgGenerator& options, const Tiling& tiling) {
    std::optional<Repeat> panel;
    if (options.fill == TileFill::signs) {
        const auto part_depth = options.fill_depth.value_or(std::min<std::int64_t>(1, tiling.depth - 1));
        if (part_depth >= tiling.depth) {
            throw UsageError(
                fmt::format("`fill-depth` is the depth of a tile's parts, so it has to be under {}.", tiling.depth));
        }
        panel = mirrored_parts(tiling, part_depth);
    } else {
        auto [squares, steps] = square_colours_for(tiling, options.colouring);
        panel = tiling.substitution.applied(std::move(squares), steps);
        if (options.fill) {
            panel = woven(*panel, *options.fill, tiling.substitution.side());
        }
    }
    if (!options.outline && !options.motif.cells) {
        return std::move(*panel);
    }
    // A fill keeps to two colours. Otherwise ink is a colour of its own, the last and so the darkest.
    const int ink = options.fill ? 1 : panel->block().states();
    if (options.outline) {
        panel = inked(*panel, outlines_between(tiling), ink);
    }
    if (options.motif.cells) {
        panel = inked(*panel, motif_in_tiles(tiling, *options.motif.cells), ink);
    }
    return std::move(*panel);
}

/// At each depth that a hand loom might take, and also by sign, which takes two colours and a smaller repeat.
std::vector<Coarser> shallower(PgGenerator options, std::int64_t depth) {
    constexpr std::int64_t widest_tile = 81;
    Diagnostics notes;
    const auto side = options.tiling(notes).substitution.side();
    std::vector<Coarser> all;
    for (std::int64_t less = 1, width = side; less < depth && width <= widest_tile; ++less, width *= side) {
        options.depth = less;
        options.fill_depth = options.fill_depth ? std::min(*options.fill_depth, less - 1) : options.fill_depth;
        if (options.colouring == TileColouring::tiles && !options.fill) {
            PgGenerator by_sign = options;
            by_sign.colouring = TileColouring::sign;
            all.push_back({by_sign.generate().pattern, fmt::format("at depth {}, coloured by sign", less)});
        }
        all.push_back({options.generate().pattern, fmt::format("at depth {}", less)});
    }
    std::ranges::reverse(all);
    return all;
}

} // namespace

void PgGenerator::declare(Options& options) {
    options.choice<GlideType>("type", "TYPE", type, {{"P", GlideType::p}, {"PL", GlideType::pl}, {"D", GlideType::d}},
                              "the glide, level or diagonal");
    options.text("shape", "ROWS", shape, "a generator in one line, like '..##/#O##/.##./.#..'");
    options.integer("depth", "K", depth, {1, 1'000'000'000},
                    "steps of substitution (default: until a tile is 49 cells wide)");
    options.choice<TilingView>("view", "VIEW", view,
                               {{"panel", TilingView::panel}, {"tile", TilingView::tile}, {"steps", TilingView::steps}},
                               "what to draw");
    options.choice<TileColouring>("colouring", "NAME", colouring,
                                  {{"tiles", TileColouring::tiles},
                                   {"sign", TileColouring::sign},
                                   {"parts", TileColouring::parts},
                                   {"plain", TileColouring::plain}},
                                  "what gets a colour");
    options.flag("outline", outline, "draw a line between tiles");
    options.choice<TileFill>("fill", "NAME", fill,
                             {{"twill", TileFill::twill}, {"satin", TileFill::satin}, {"signs", TileFill::signs}},
                             "two-colour textures for a loom, in place of colours");
    options.integer("fill-depth", "K", fill_depth, {0, 100},
                    "the depth of the parts that `fill signs` shows (default: 1)");
    options.grid("motif", "PATTERN", motif, "draw this inside each tile, mirrored with it");
}

Tiling PgGenerator::tiling(Diagnostics& notes) const {
    const auto preset =
        std::ranges::find_if(tile_presets(), [&](const TilePreset& each) { return !type || each.type == *type; });
    Tiling tiling{shape ? substitution_for(parse_shape(*shape), type, notes) : preset->substitution(), 0};
    const auto wanted = depth.value_or(usual_depth(tiling.substitution.side()));
    tiling.depth = std::min(wanted, deepest_for(tiling.substitution.side(), 2));
    while (tiling.depth > 0 && !fits(*this, tiling)) {
        --tiling.depth;
    }
    if (tiling.depth < wanted) {
        throw Error(fmt::format(
            "Depth {} is past the limit of {} {}. The deepest that fits, with this generator and colouring, is {}.",
            wanted, with_commas(limits::grid.most), limits::grid.what, tiling.depth));
    }
    return tiling;
}

void PgGenerator::fix(const Tiling& tiling) {
    type = tiling.substitution.type();
    shape = spell_shape(tiling.substitution.cells());
    depth = tiling.depth;
}

Design PgGenerator::generate() const {
    if (view != TilingView::panel && (outline || fill || motif.cells)) {
        throw UsageError("`outline`, `fill` and `motif` are drawn on the panel. Leave them out, or leave out `view`.");
    }
    if (fill_depth && fill != TileFill::signs) {
        throw UsageError("`fill-depth` goes with `fill signs`. Add that, or leave it out.");
    }
    Diagnostics notes;
    const Tiling made = tiling(notes);
    Repeat plane = view == TilingView::panel  ? panel_of(*this, made)
                   : view == TilingView::tile ? Repeat(framed(single_tile(made, colouring).grid, {1, 1}, {1, 1}))
                                              : Repeat(steps_of(made, colouring));
    return {.pattern = pattern_of(std::move(plane)),
            .diagnostics = notes,
            .coarser = [options = *this, deepest = made.depth] { return shallower(options, deepest); }};
}

} // namespace ayaori
