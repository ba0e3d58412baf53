#include "tiling/invent.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/recipe.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/choice.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/shape.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>

#include <array>
#include <cmath>
#include <limits>

#include <fmt/format.h>

namespace ayaori {
namespace {

template <class Step>
auto naming(const NamedGrid& grid, const Step& step) {
    return grid.name.empty() ? step() : in_file(grid.name, step);
}

std::vector<std::string> preset_names(TilingGenerator::Family family) {
    auto names = names_in(tile_presets());
    if (family == TilingGenerator::Family::all) {
        const auto named = names_in(named_tilings());
        names.insert(names.begin(), named.begin(), named.end());
    }
    return names;
}

Substitution preset_generator(const std::string& name, const TilingGenerator& tiling) {
    const auto preset = std::ranges::find(tile_presets(), lower_case(name), &TilePreset::name);
    const NamedTiling* named = tiling.is_pg() ? nullptr : tiling_named(name);
    if (preset == tile_presets().end() && named == nullptr) {
        const auto names = preset_names(tiling.family);
        throw Error(fmt::format("There is no file or preset {}.{} The presets are {}.", in_quotes(name),
                                did_you_mean(name, names), listed(names, "and")));
    }
    Substitution found = named != nullptr ? named->substitution() : preset->substitution();
    refuse_if(tiling.is_pg() ? tiling.type && tiling.type != preset->type : !tiling.squares.allows(found.squares()),
              fmt::format("The preset {} is of {}. Leave out {}.", lower_case(name),
                          describe(found.squares(), tiling.is_pg()),
                          tiling.is_pg() ? "`type`" : "`layout`, `factor` and `pivot`"));
    return found;
}

Substitution numbered_generator(std::int64_t number, const Squares& squares, bool by_type) {
    const auto all = connected_generators(squares);
    refuse_if(number > std::ssize(all), fmt::format("The list of {} ends at {}. Give `number` a number from it.",
                                                    describe(squares, by_type), all.size()));
    return all[number - 1];
}

/// A small factor has so few generators that moves cannot lead from one to another.
Substitution any_generator(const Squares& squares, std::uint64_t seed) {
    constexpr std::int64_t few_cells = 8;
    if (squares.area() > few_cells) {
        return random_generator(squares, seed);
    }
    auto all = connected_generators(squares);
    const auto whole = std::ranges::stable_partition(all, stays_whole).begin() - all.begin();
    return all[Random(seed).below(whole > 0 ? whole : std::ssize(all))];
}

Substitution drawn_generator(const NamedGrid& drawn, const TilingGenerator& tiling, Diagnostics& notes) {
    if (tiling.is_pg()) {
        return naming(drawn, [&] { return glide_substitution(drawn.cells, tiling.type, notes); });
    }
    try {
        return naming(drawn, [&] { return tiling.squares.substitution(drawn.cells, notes); });
    } catch (const Refusal& refusal) {
        Diagnostics all = refusal.diagnostics();
        for (Fix& fix : all.back().proposals) {
            if (fix.changes.back().option == "shape") {
                fix.changes.push_back({"generator", nullptr});
            }
        }
        throw Refusal(std::move(all));
    }
}

Substitution closest_generator(const NamedGrid& like, const TilingGenerator& tiling,
                               std::optional<std::int64_t> given_side, Diagnostics& notes) {
    const Grid silhouette = two_tone(like.cells);
    // A drawing that has a generator's number of cells is taken cell for cell.
    const auto cells = std::ranges::count(silhouette.cells(), a_cell);
    const auto root = std::llround(std::sqrt(static_cast<double>(cells)));
    const auto side = given_side.value_or(root * root == cells && root % 2 == 1 && root >= 3 && root <= 21 ? root : 15);
    std::vector<Squares> open;
    for (const GlideType each : glide_types) {
        open.insert(open.end(), tiling.is_pg() && each == tiling.type.value_or(each) ? 1 : 0, {each, side});
    }
    if (!tiling.is_pg()) {
        // Unless one is asked for, the layouts that leave a tile most free.
        for (const std::string layout : {"p1", "p2", "pg", "pgg-turned"}) {
            SquaresChoice choice = tiling.squares;
            choice.layout = choice.layout.value_or(layout);
            choice.factor = given_side ? Offset{side, 0} : choice.factor;
            if (open.empty() || (!tiling.squares.layout && !choice.factor && !choice.twice_pivot)) {
                open.push_back(choice.squares({side, 0}));
            }
        }
    }
    std::optional<Likeness> best;
    for (const Squares& squares : open) {
        Likeness found = naming(like, [&] { return generator_like(silhouette, squares); });
        if (!best || found.overlap > best->overlap) {
            best = std::move(found);
        }
    }
    const Squares& taken = best->substitution.squares();
    notes.push_back(
        as_note("closest-generator",
                fmt::format("The closest generator found, of {}{} with {} cells, lies {:.0f}% on the silhouette.",
                            describe(taken, tiling.is_pg()), tiling.is_pg() ? "" : ", and", taken.area(),
                            100 * best->overlap)));
    return best->substitution;
}

} // namespace

Grid two_tone(Grid cells) {
    std::ranges::transform(cells.cells(), cells.cells().begin(),
                           [](State state) { return state == 0 ? no_cell : a_cell; });
    return cells;
}

void GeneratorChoice::declare(Options& options, TilingGenerator::Family family) {
    const auto widest = static_cast<std::int64_t>(std::sqrt(static_cast<double>(limits::generator.most)));
    options.text("generator", "FILE", preset,
                 "a generator drawn in # . O and o, or a preset: " + listed(preset_names(family), "or"));
    options.integer("number", "N", number, {1, 1'000'000}, "the generator with this number in `list`");
    options.flag("random", random, "a random generator whose tile is one piece");
    options.integer("seed", "S", seed, {0, std::numeric_limits<std::int64_t>::max()}, "for `random` (default: 1)");
    options.integer("side", "N", side, {2, widest},
                    family == TilingGenerator::Family::glides
                        ? "the odd n of a generator of n x n cells (default: 3 for `random`, 15 for `like`)"
                        : "for `random` and `like`, the same as `factor N` (default: near 3, and near 15)");
}

Squares GeneratorChoice::squares_for(const TilingGenerator& tiling) const {
    if (tiling.is_pg()) {
        return {tiling.type.value_or(GlideType::p), side.value_or(3)};
    }
    SquaresChoice choice = tiling.squares;
    choice.factor = side ? Offset{*side, 0} : choice.factor;
    return choice.squares({3, 0});
}

void GeneratorChoice::apply(TilingGenerator& tiling, Diagnostics& notes) const {
    refuse_if(std::ranges::count(
                  std::array{preset || drawn, number.has_value(), random, like.has_value(), tiling.shape.has_value()},
                  true) > 1,
              "Give only one of `generator`, `shape`, `number`, `random` and `like`.");
    refuse_if((seed && !random) || (side && !random && !like),
              "`seed` goes with `random`, and `side` with `random` or `like`. Add one, or leave them out.");
    refuse_if(side && tiling.squares.factor, "`side` and `factor` both set the generator's size. Give one.");
    if (side && tiling.is_pg()) {
        static_cast<void>(side_for(*side * *side));
    }
    if (is_given()) {
        tiling.fix(drawn    ? drawn_generator(*drawn, tiling, notes)
                   : preset ? preset_generator(*preset, tiling)
                   : number ? numbered_generator(*number, squares_for(tiling), tiling.is_pg())
                   : like   ? closest_generator(*like, tiling, side, notes)
                            : any_generator(squares_for(tiling), seed.value_or(1)));
    }
}

Cover check_cover(const TilingGenerator& options, const Tiling& tiling) {
    constexpr std::int64_t behind_a_window = 1'000'000;
    Tiling whole = tiling;
    Cover cover;
    if (options.window) {
        const Ownership window(tiling, {options.at.value_or(Offset{}), *options.window});
        cover = {.gaps = window.gaps(), .overlaps = window.overlaps()};
        whole.depth = std::min(tiling.depth,
                               deepest_for(tiling.substitution.squares(), tiling.layout().kinds(), behind_a_window));
    }
    const Ownership ownership(whole);
    cover = {whole.depth,
             cover.gaps + ownership.gaps(),
             cover.overlaps + ownership.overlaps(),
             ownership.obeys(whole.squares()),
             ownership.pieces(),
             ownership.cells_by_sign()};
    if (cover.gaps > 0 || cover.overlaps > 0 || !cover.is_symmetric) {
        throw Error(fmt::format("The grid has {} and {}{}, so nothing was saved. This is a fault in Ayaori.",
                                counted(cover.gaps, "gap"), counted(cover.overlaps, "overlap"),
                                cover.is_symmetric ? "" : ", and breaks the symmetry"));
    }
    return cover;
}

Diagnostics judge_tiling(const TilingGenerator& options, const Tiling& tiling, const Cover& cover) {
    Diagnostics notes;
    if (cover.pieces > 1) {
        notes.push_back(as_warning(
            "tile-in-pieces",
            fmt::format("At depth {} each tile is in {}. They still fill the plane, but would be cut out apart.",
                        cover.depth, counted(cover.pieces, "piece"))));
    }
    if (options.view != TilingView::panel) {
        return notes;
    }
    if (options.colouring == TileColouring::turns && tiling.layout().kinds() == 1 && !options.shades &&
        !options.outline) {
        notes.push_back(as_warning("one-colour", "No tile of p1 is turned, so they all get one colour.",
                                   {{"Keep neighbours apart", {{"colouring", "tiles"}}}}, "Use `colouring tiles`."));
    }
    if (options.colouring == TileColouring::counterchange && !options.outline) {
        if (const double apart = counterchange_for(tiling).apart; apart < 1) {
            notes.push_back(as_note(
                "tiles-merge",
                fmt::format(
                    "Two colours cannot keep all these tiles apart: {:.0f}% of each outline shows, and tiles of "
                    "one colour run together. Figure and ground still have one shape.",
                    std::floor(100 * apart))));
        }
    }
    return notes;
}

Design make_tiling(const TilingRequest& request) {
    GeneratorChoice choice{request.preset,
                           std::nullopt,
                           request.number,
                           request.random,
                           request.like ? std::optional(NamedGrid{"", *request.like}) : std::nullopt,
                           request.seed,
                           request.side};
    const bool general = request.layout || request.factor || request.pivot || request.shades || request.window ||
                         request.at || request.colouring > TileColouring::plain ||
                         (request.preset && tiling_named(*request.preset) != nullptr);
    refuse_if(general && request.type, "`type` is for the options of pg alone. Give `layout` in its place.");
    TilingGenerator made(general ? TilingGenerator::Family::all : TilingGenerator::Family::glides);
    std::tie(made.type, made.shape, made.depth, made.view, made.colouring, made.shades) =
        std::tie(request.type, request.shape, request.depth, request.view, request.colouring, request.shades);
    std::tie(made.outline, made.fill, made.fill_depth, made.motif.cells, made.window) =
        std::tie(request.outline, request.fill, request.fill_depth, request.motif, request.window);
    Options options;
    choice.declare(options, made.family);
    made.declare(options);
    options.check_numbers();
    const auto at = request.at ? std::optional(fmt::format("{},{}", request.at->x, request.at->y)) : std::nullopt;
    for (const auto& [name, text] :
         {std::pair("layout", request.layout), {"factor", request.factor}, {"pivot", request.pivot}, {"at", at}}) {
        if (text) {
            options.find(name)->set_or_blame(*text);
        }
    }

    Diagnostics notes;
    choice.apply(made, notes);
    const Tiling tiling = made.tiling(notes);
    made.fix(tiling);
    add_all(notes, judge_tiling(made, tiling, check_cover(made, tiling)));
    Design design = design_of(made);
    add_all(design.diagnostics, notes);
    return design;
}

} // namespace ayaori
