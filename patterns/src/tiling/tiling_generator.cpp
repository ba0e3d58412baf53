#include "tiling/invent.hpp"
#include "tiling/painting.hpp"
#include "tiling/views.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

#include <utility>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Those of `pg` come first.
Choices<TileColouring> colourings(bool of_pg) {
    using enum TileColouring;
    Choices<TileColouring> all{{"tiles", tiles},
                               {"sign", sign},
                               {"parts", parts},
                               {"plain", plain},
                               {"chequer", chequer},
                               {"turns", turns},
                               {"counterchange", counterchange}};
    all.resize(of_pg ? 4 : all.size());
    return all;
}

Offset parse_cell(std::string_view text) {
    const std::string plain = half_width(text);
    const auto parts = words(plain, ",; ()");
    refuse_if(parts.size() != 2, fmt::format("{} is not a cell. Write x and y, like -100,40.", in_quotes(text)));
    constexpr Range near{-1'000'000'000'000'000, 1'000'000'000'000'000};
    return {parse_integer_in(parts[0], near), parse_integer_in(parts[1], near)};
}

/// The first depth at which a tile is wide enough to look fractal.
std::int64_t usual_depth(const TilingGenerator& options, const Squares& squares) {
    return depth_for(squares, options.is_pg() ? 49 * 49 : 80 * 80);
}

/// Whether the largest grid that `options` need for `tiling` is within the limit.
bool fits(const TilingGenerator& options, const Tiling& tiling) {
    const auto allowed = [](Size size) { return limits::grid.allows(size.width + 2, size.height + 2); };
    if (options.view != TilingView::panel) {
        return allowed(options.view == TilingView::tile ? tiling.tile_frame().size : steps_size(tiling));
    }
    if (options.motif.cells && !allowed(tiling.tile_frame().size)) {
        return false;
    }
    const bool by_parts = options.colouring == TileColouring::parts || options.fill == TileFill::signs;
    const auto tiles =
        square_colours_for(tiling, by_parts ? TileColouring::sign : options.colouring).squares.block().area();
    return tiling.depth <= deepest_for(tiling.substitution.squares(), tiles);
}

/// At each depth that a hand loom might take, and also in two colours, which take a smaller repeat.
std::vector<Coarser> shallower(TilingGenerator options, const Tiling& tiling) {
    constexpr std::int64_t widest = 81;
    options.fix(tiling);
    // A few cells have no room for shades, and without those a plain tiling would be blank.
    if (std::exchange(options.shades, std::nullopt) && options.colouring == TileColouring::plain) {
        options.colouring = TileColouring::counterchange;
    }
    std::vector<Coarser> all;
    for (Tiling less{tiling.substitution, 1}; less.depth < tiling.depth && less.squares().side() <= widest;
         ++less.depth) {
        if (less.squares().lattice().rectangle().width > 4 * widest) {
            continue;
        }
        options.depth = less.depth;
        options.fill_depth = options.fill_depth ? std::min(*options.fill_depth, less.depth - 1) : options.fill_depth;
        const bool in_two = options.colouring == TileColouring::sign ||
                            options.colouring == TileColouring::counterchange ||
                            options.colouring == TileColouring::plain;
        if (!options.fill && (options.is_pg() ? options.colouring == TileColouring::tiles : !in_two)) {
            TilingGenerator two = options;
            two.colouring = options.is_pg() ? TileColouring::sign : TileColouring::counterchange;
            all.push_back(
                {two.generate().pattern, fmt::format("at depth {}, {}", less.depth,
                                                     options.is_pg() ? "coloured by sign" : "as a counterchange")});
        }
        all.push_back({options.generate().pattern, fmt::format("at depth {}", less.depth)});
    }
    std::ranges::reverse(all);
    return all;
}

} // namespace

void TilingGenerator::declare(Options& options) {
    if (is_pg()) {
        options.choice<GlideType>("type", "TYPE", type,
                                  {{"P", GlideType::p}, {"PL", GlideType::pl}, {"D", GlideType::d}},
                                  "the glide, level or diagonal");
    } else {
        options.one_of("layout", "L", squares.layout, names_in(square_layouts()), "how the squares are turned");
        options.value("factor", "A+Bi", squares.factor, parse_factor, spell_factor,
                      "what each step enlarges by, like 3 or 2+i; a generator has A x A + B x B cells");
        options.value("pivot", "X,Y", squares.twice_pivot, parse_pivot, spell_pivot,
                      "the point that a generator is turned about, like 0.5,0 (default: the nearest that works)");
    }
    options.text("shape", "ROWS", shape, "a generator in one line, like '..##/#O##/.##./.#..'");
    options.integer("depth", "K", depth, {1, 1'000'000'000},
                    fmt::format("steps of substitution (default: until a tile is {} cells wide)", is_pg() ? 49 : 80));
    options.choice<TilingView>("view", "VIEW", view,
                               {{"panel", TilingView::panel}, {"tile", TilingView::tile}, {"steps", TilingView::steps}},
                               "what to draw");
    options.choice<TileColouring>("colouring", "NAME", colouring, colourings(is_pg()), "what gets a colour");
    if (!is_pg()) {
        options.integer("shades", "N", shades, {1, 64}, "shade each tile's parts in this many tones of its colour");
    }
    options.flag("outline", outline, "draw a line between tiles");
    options.choice<TileFill>("fill", "NAME", fill,
                             {{"twill", TileFill::twill}, {"satin", TileFill::satin}, {"signs", TileFill::signs}},
                             "two-colour textures for a loom, in place of colours");
    options.integer("fill-depth", "K", fill_depth, {0, 100},
                    "the depth of the parts that `fill signs` shows (default: 1)");
    options.grid("motif", "PATTERN", motif,
                 is_pg() ? "draw this inside each tile, mirrored with it"
                         : "draw this inside each tile, turned with it");
    if (!is_pg()) {
        options.value("window", "WxH", window, parse_size, spell_size,
                      "make only these cells, which do not repeat; any depth will do");
        options.value(
            "at", "X,Y", at, parse_cell, [](Offset cell) { return fmt::format("{},{}", cell.x, cell.y); },
            "the window's top left cell (default: 0,0)");
    }
}

Substitution TilingGenerator::substitution(Diagnostics& notes) const {
    if (shape) {
        const Grid marks = parse_shape(*shape);
        return is_pg() ? glide_substitution(marks, type, notes) : squares.substitution(marks, notes);
    }
    if (is_pg()) {
        return std::ranges::find_if(tile_presets(), [&](const TilePreset& each) { return !type || each.type == *type; })
            ->substitution();
    }
    for (const NamedTiling& each : named_tilings()) {
        // A named one's pivot would not be the nearest that was promised.
        Substitution named = each.substitution();
        const Offset factor = named.squares().factor();
        if (each.structure.empty() && squares.allows(named.squares()) &&
            (squares.twice_pivot ||
             with_each_pivot(named.layout(), factor).front().twice_pivot() == named.squares().twice_pivot())) {
            return named;
        }
    }
    return random_generator(squares.squares({3, 0}), 1);
}

Tiling TilingGenerator::tiling(Diagnostics& notes) const {
    check();
    Tiling tiling{substitution(notes), 0};
    const auto wanted = depth.value_or(usual_depth(*this, tiling.substitution.squares()));
    if (window) {
        limits::tiling_depth.enforce(wanted, "Lower `depth`.");
        tiling.depth = wanted;
        return tiling;
    }
    tiling.depth = std::min(wanted, deepest_for(tiling.substitution.squares(), tiling.layout().kinds()));
    while (tiling.depth > 0 && !fits(*this, tiling)) {
        --tiling.depth;
    }
    if (tiling.depth < wanted && (depth || is_pg() || tiling.depth == 0)) {
        throw Error(fmt::format(
            "Depth {} is past the limit of {} {}. The deepest that fits, with this generator and colouring, is {}.{}",
            wanted, with_commas(limits::grid.most), limits::grid.what, tiling.depth,
            is_pg() || view != TilingView::panel || motif.cells ? "" : " A `window` can be made at any depth."));
    }
    return tiling;
}

void TilingGenerator::narrow_to(Size size) {
    if (is_pg() || window || view != TilingView::panel || motif.cells || (!depth && !at)) {
        return;
    }
    constexpr std::int64_t small_panel = 4'000'000;
    Diagnostics notes;
    const Squares made = substitution(notes).squares();
    const auto cells = limits::grid.allows(size.width, size.height) ? size.width * size.height : limits::grid.most;
    if (at || *depth > deepest_for(made, made.layout().kinds(), std::max(small_panel, cells))) {
        window = size;
    }
}

void TilingGenerator::fix(const Substitution& substitution) {
    const Squares& made = substitution.squares();
    type = made.type();
    squares = {std::string(made.layout().name), made.factor(), made.twice_pivot()};
    shape = spell_shape(substitution.cells());
}

void TilingGenerator::fix(const Tiling& tiling) {
    fix(tiling.substitution);
    depth = tiling.depth;
}

void TilingGenerator::check() const {
    refuse_if(view != TilingView::panel && (outline || fill || motif.cells),
              "`outline`, `fill` and `motif` are drawn on the panel. Leave them out, or leave out `view`.");
    refuse_if(view != TilingView::panel && (shades || window),
              "`shades` and `window` are for the panel. Leave them out, or leave out `view`.");
    refuse_if(fill_depth && fill != TileFill::signs, "`fill-depth` goes with `fill signs`. Add that, or leave it out.");
    refuse_if(shades && (colouring == TileColouring::parts || fill == TileFill::signs),
              "`shades` is for colours of whole tiles. Leave it out, or leave out `colouring parts` and `fill signs`.");
    refuse_if(at && !window, "`at` is where a `window` starts. Add one, or leave it out.");
    refuse_if(window && motif.cells, "A `motif` is placed in a whole tile. Leave it out, or leave out `window`.");
}

Design TilingGenerator::generate() const {
    Diagnostics notes;
    const Tiling made = tiling(notes);
    Design design = painted_tiling(*this, made);
    design.diagnostics.insert(design.diagnostics.begin(), notes.begin(), notes.end());
    if (!window) {
        design.coarser = [options = *this, made] { return shallower(options, made); };
    }
    return design;
}

bool is_tiling_notation(std::string_view text) {
    const std::string plain = lower_case(half_width(trimmed(text).substr(0, 64)));
    const auto colon = plain.find(':');
    return colon != npos && std::ranges::count(square_layouts(), trimmed(std::string_view(plain).substr(0, colon)),
                                               &SquareLayout::name) > 0;
}

TilingGenerator parse_tiling(std::string_view text) {
    constexpr std::array names{"layout", "factor", "pivot", "shape", "depth", "colouring"};
    const std::string plain = half_width(text);
    const auto fields = split(plain, ":");
    if (fields.size() > names.size()) {
        throw Error(
            "A tiling's notation has six parts at most, like p4:2+i:0,1:#O#/##.:3:chequer. Leave out the rest.");
    }
    TilingGenerator generator(TilingGenerator::Family::all);
    Options options;
    generator.declare(options);
    for (std::size_t i = 0; i < fields.size(); ++i) {
        try {
            if (const auto field = trimmed(fields[i]); !field.empty()) {
                options.find(names[i])->set(field);
            }
        } catch (const UsageError& fault) {
            throw Error(fmt::format("Part {} of the tiling's notation, its {}: {}", i + 1, names[i], fault.what()));
        }
    }
    return generator;
}

std::string spell_tiling(const Tiling& tiling, TileColouring colouring) {
    const Squares& squares = tiling.substitution.squares();
    const auto all = colourings(false);
    return fmt::format("{}:{}:{}:{}:{}:{}", squares.layout().name, spell_factor(squares.factor()),
                       spell_pivot(squares.twice_pivot()), spell_shape(tiling.substitution.cells()), tiling.depth,
                       std::ranges::find(all, colouring, &Choices<TileColouring>::value_type::second)->first);
}

} // namespace ayaori
