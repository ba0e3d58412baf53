#include "pg/invent.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/pg/catalogue.hpp>
#include <ayaori/patterns/detail/pg/choice.hpp>
#include <ayaori/patterns/detail/pg/shape.hpp>
#include <ayaori/patterns/detail/recipe.hpp>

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

Substitution preset_generator(const std::string& name, std::optional<GlideType> type) {
    const auto preset = std::ranges::find(tile_presets(), lower_case(name), &TilePreset::name);
    if (preset == tile_presets().end()) {
        const auto names = names_in(tile_presets());
        throw Error(fmt::format("There is no file or preset {}.{} The presets are {}.", in_quotes(name),
                                did_you_mean(name, names), listed(names, "and")));
    }
    refuse_if(type && *type != preset->type,
              fmt::format("The preset {} is of type {}. Leave out `type`.", preset->name, name_of(preset->type)));
    return preset->substitution();
}

Substitution numbered_generator(std::int64_t number, GlideType type) {
    const auto all = nine_cell_generators(type);
    refuse_if(number > std::ssize(all), fmt::format("The list of type {} ends at {}. Give `number` a number from it.",
                                                    name_of(type), all.size()));
    return all[number - 1];
}

Substitution closest_generator(const NamedGrid& like, std::optional<GlideType> type,
                               std::optional<std::int64_t> given_side, Diagnostics& notes) {
    const Grid silhouette = two_tone(like.cells);
    // A drawing that has a generator's number of cells is taken cell for cell.
    const auto cells = std::ranges::count(silhouette.cells(), a_cell);
    const auto root = std::llround(std::sqrt(static_cast<double>(cells)));
    const auto side = given_side.value_or(root * root == cells && root % 2 == 1 && root >= 3 && root <= 21 ? root : 15);
    std::optional<Likeness> best;
    for (const GlideType each : glide_types) {
        if (each == type.value_or(each)) {
            Likeness found = naming(like, [&] { return generator_like(silhouette, {each, side}); });
            if (!best || found.overlap > best->overlap) {
                best = std::move(found);
            }
        }
    }
    notes.push_back(
        as_note("closest-generator",
                fmt::format("The closest generator found, of type {} with {} cells, lies {:.0f}% on the silhouette.",
                            name_of(best->substitution.type()), side * side, 100 * best->overlap)));
    return best->substitution;
}

} // namespace

Grid two_tone(Grid cells) {
    std::ranges::transform(cells.cells(), cells.cells().begin(),
                           [](State state) { return state == 0 ? no_cell : a_cell; });
    return cells;
}

void GeneratorChoice::declare(Options& options) {
    const auto widest = static_cast<std::int64_t>(std::sqrt(static_cast<double>(limits::generator.most)));
    options.text("generator", "FILE", preset,
                 "a generator drawn in # . O and o, or a preset: " + listed(names_in(tile_presets()), "or"));
    options.integer("number", "N", number, {1, 1'000'000}, "the generator with this number in `list`");
    options.flag("random", random, "a random generator whose tile is one piece");
    options.integer("seed", "S", seed, {0, std::numeric_limits<std::int64_t>::max()}, "for `random` (default: 1)");
    options.integer("side", "N", side, {2, widest},
                    "the odd n of a generator of n x n cells (default: 3 for `random`, 15 for `like`)");
}

void GeneratorChoice::apply(PgGenerator& pg, Diagnostics& notes) const {
    refuse_if(
        std::ranges::count(
            std::array{preset || drawn, number.has_value(), random, like.has_value(), pg.shape.has_value()}, true) > 1,
        "Give only one of `generator`, `shape`, `number`, `random` and `like`.");
    refuse_if((seed && !random) || (side && !random && !like),
              "`seed` goes with `random`, and `side` with `random` or `like`. Add one, or leave them out.");
    if (side) {
        static_cast<void>(side_for(*side * *side));
    }
    if (!is_given()) {
        return;
    }
    const GlideType type = pg.type.value_or(GlideType::p);
    const Substitution chosen = drawn ? naming(*drawn, [&] { return substitution_for(drawn->cells, pg.type, notes); })
                                : preset ? preset_generator(*preset, pg.type)
                                : number ? numbered_generator(*number, type)
                                : like   ? closest_generator(*like, pg.type, side, notes)
                                         : random_generator({type, side.value_or(3)}, seed.value_or(1));
    pg.type = chosen.type();
    pg.shape = spell_shape(chosen.cells());
}

Cover check_cover(const Ownership& ownership, const Tiling& tiling) {
    const Cover cover{ownership.gaps(), ownership.overlaps(), ownership.obeys_glide(tiling)};
    if (cover.gaps > 0 || cover.overlaps > 0 || !cover.obeys_glide) {
        throw Error(fmt::format("The grid has {} and {}{}, so nothing was saved. This is a fault in Ayaori.",
                                counted(cover.gaps, "gap"), counted(cover.overlaps, "overlap"),
                                cover.obeys_glide ? "" : ", and breaks the glide"));
    }
    return cover;
}

Diagnostics judge_pieces(std::int64_t pieces, const Tiling& tiling) {
    if (pieces <= 1) {
        return {};
    }
    return {
        as_warning("tile-in-pieces",
                   fmt::format("At depth {} each tile is in {}. They still fill the plane, but would be cut out apart.",
                               tiling.depth, counted(pieces, "piece")))};
}

Design make_tiling(const TilingRequest& request) {
    GeneratorChoice choice{request.preset,
                           std::nullopt,
                           request.number,
                           request.random,
                           request.like ? std::optional(NamedGrid{"", *request.like}) : std::nullopt,
                           request.seed,
                           request.side};
    PgGenerator pg;
    std::tie(pg.type, pg.shape, pg.depth, pg.view, pg.colouring) =
        std::tie(request.type, request.shape, request.depth, request.view, request.colouring);
    std::tie(pg.outline, pg.fill, pg.fill_depth, pg.motif.cells) =
        std::tie(request.outline, request.fill, request.fill_depth, request.motif);
    Options options;
    choice.declare(options);
    pg.declare(options);
    options.check_numbers();

    Diagnostics notes;
    choice.apply(pg, notes);
    const Tiling tiling = pg.tiling(notes);
    pg.fix(tiling);
    {
        // Its grid is freed before the panel is made.
        const Ownership ownership(tiling);
        check_cover(ownership, tiling);
        add_all(notes, judge_pieces(ownership.pieces(), tiling));
    }
    Design design = design_of(pg);
    add_all(design.diagnostics, notes);
    return design;
}

} // namespace ayaori
