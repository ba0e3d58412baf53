
#include "weaving/laying.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/plan/piece.hpp>

#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

Structure structure_with_own_weaves(const Pattern& pattern, const WeaveSettings& settings) {
    const auto name = settings.structure_name();
    if (settings.own.empty()) {
        return structure_for(name, pattern, settings.structure_options());
    }
    if (structure_named(name).kind == StructureKind::blocks ||
        structure_named(name).kind == StructureKind::many_wefts) {
        throw UsageError(fmt::format("`own` lays a weave over a colour, which the {} structure has no room for. "
                                     "Lay one over the other colours too, like `structure satin8` or twill4.",
                                     name));
    }
    Structure structure = structure_for(name, pattern, settings.structure_options());
    for (const auto& [state, weave] : settings.own) {
        if (state >= structure.weaves.size()) {
            throw Error(fmt::format("`own` names colour {}, but the pattern's colours are 0 to {}, from the ground up.",
                                    state, structure.weaves.size() - 1));
        }
        structure.weaves[state] = weave;
    }
    return structure;
}

/// The structure's units that one pattern is spread over.
Size units_for(Size cells, Size unit, const WeaveSettings& settings) {
    const auto width = settings.fit
                           ? std::max<std::int64_t>(1, (*settings.ends_wanted() - 2 * settings.selvedge) / unit.width)
                           : cells.width * settings.enlarge.value_or(1);
    double height = static_cast<double>(cells.height) * static_cast<double>(width) / static_cast<double>(cells.width);
    const auto kind = structure_named(settings.structure_name()).kind;
    if (settings.weft_sett &&
        (settings.is_jacquard() || kind == StructureKind::shaded || kind == StructureKind::many_wefts)) {
        height *=
            *settings.weft_sett / *settings.sett * static_cast<double>(unit.width) / static_cast<double>(unit.height);
    }
    const Size units{width, std::max<std::int64_t>(1, std::llround(std::min(height, 1e15)))};
    limits::crossings.enforce(std::max(units.width, units.height), "Enlarge the pattern less.");
    return units;
}

/// The threads between the selvedges. What is left open is `repeats` repeats.
Size body_of(const Laying& laying, const Source& source, const WeaveSettings& settings, std::int64_t repeats) {
    Size repeat = laying.repeat();
    repeat = with_colour_repeat(repeat, settings);
    if (settings.is_jacquard() && source.is_picture) {
        repeat.height = laying.span().height;
    }
    // A repeat of one thread has no room for a binding point.
    const auto open = [&](std::int64_t threads) {
        return repeats *
               (threads == 1 && settings.repairs() ? std::min(settings.max_float, usual_max_float) + 1 : threads);
    };
    // A file that is woven over and over has to leave each shuttle where it began.
    if (const auto pass = std::ssize(laying.structure().weft);
        settings.is_jacquard() && settings.selvedge > 0 && !source.is_picture) {
        repeat.height = std::lcm(repeat.height, 2 * std::lcm(pass, settings.colour_repeat().height));
    }
    const auto ends = settings.ends_wanted();
    const Size body{ends ? *ends - 2 * settings.selvedge : open(repeat.width),
                    settings.picks_wanted().value_or(open(repeat.height))};
    const auto& most = settings.is_jacquard() ? limits::picture_side : limits::threads;
    most.enforce(std::max(body.width + 2 * settings.selvedge, body.height), "Give fewer with `ends` and `picks`.");
    return body;
}

/// One repeat is repaired first and then repeated, so that every repeat of the cloth is bound alike.
Drawdown repaired_by_repeat(const Laying& laying, Offset first, Size body, std::int64_t limit, Threading threading,
                            Leeway leeway) {
    const auto roomy = [](std::int64_t repeat, std::int64_t threads, std::int64_t most) {
        return std::min(threads, repeat * ceil_div(most + 1, repeat));
    };
    const Size part{roomy(laying.repeat().width, body.width, limit),
                    roomy(laying.repeat().height, body.height, limit + leeway.stacked_picks)};
    const auto mended = part == body ? std::nullopt : repaired(laying.crossings(first, part), limit, threading, leeway);
    return mended ? repeated(*mended, body) : laying.crossings(first, body);
}

/// The yarns that the weaver has said, which the selvedges have to know.
void dye_by_weaver(Cloth& cloth, const Source& source, const WeaveSettings& settings, Offset first) {
    const auto repeat = [](auto& threads, const auto& order, std::int64_t start, std::int64_t count) {
        threads.resize(order.empty() ? 0 : count);
        for (std::int64_t i = 0; i < std::ssize(threads); ++i) {
            threads[i] = order[mod(start + i, std::ssize(order))];
        }
    };
    const Size size = cloth.crossings.size();
    if (source.yarns) {
        repeat(cloth.warp, source.yarns->warp, first.x, size.width);
        repeat(cloth.warp_sizes, source.yarns->warp_sizes, first.x, size.width);
        repeat(cloth.weft, source.yarns->weft, first.y, size.height);
        repeat(cloth.weft_sizes, source.yarns->weft_sizes, first.y, size.height);
    }
    if (settings.weft && settings.selvedge > 0) {
        repeat(cloth.weft, *settings.weft, 0, size.height);
        if (settings.is_jacquard() || !settings.origin.top) {
            std::ranges::reverse(cloth.weft);
        }
    }
}

/// A threading of its own is made of the enlarged blocks, since its ends cannot be enlarged afterwards.
std::optional<Pattern> redrawn_enlarged(const Pattern& pattern, const WeaveSettings& settings) {
    const auto times = settings.enlarge.value_or(1);
    if (times == 1 || settings.structure_name() != "overshot" ||
        !limits::approximated.allows(times * pattern.size.width, times * pattern.size.height)) {
        return std::nullopt;
    }
    Grid cells({times * pattern.size.width, times * pattern.size.height});
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        for (std::int64_t x = 0; x < cells.width(); ++x) {
            cells[{x, y}] = pattern.repeat[{x / times, y / times}];
        }
    }
    return redrawn_for(settings.structure_name(), pattern_of(Repeat(std::move(cells)), pattern.palette));
}

std::optional<Piece> laid(const Source& source, const WeaveSettings& settings, Threading threading,
                          std::int64_t repeats) {
    const auto enlarged = source.structure ? std::nullopt : redrawn_enlarged(*source.pattern, settings);
    const auto redrawn =
        source.structure || enlarged ? enlarged : redrawn_for(settings.structure_name(), *source.pattern);
    const Pattern& pattern = redrawn ? *redrawn : *source.pattern;
    const Structure structure = source.structure ? *source.structure : structure_with_own_weaves(pattern, settings);
    const Laying laying(pattern, structure,
                        source.structure || enlarged ? pattern.size
                                                     : units_for(pattern.size, structure.unit, settings));
    const Size body = body_of(laying, source, settings, repeats);
    const Offset first = first_cell(laying.span(), body, placing_of(settings.centre));
    const auto edged = [&](Drawdown crossings) {
        Cloth cloth = laying.dyed(std::move(crossings), first);
        dye_by_weaver(cloth, source, settings, first);
        return settings.selvedge > 0 ? with_selvedges(cloth, settings.selvedge, std::ssize(structure.weft), first.y)
                                     : cloth;
    };
    Piece piece{edged(laying.crossings(first, body)), laying.span(), structure.weave_repeat()};
    piece.picks_a_pass = structure.picks_a_pass;
    piece.stacked_picks = structure.stacked_picks + (structure.picks_a_pass - 1) * settings.max_float;
    piece.cell_shape = structure.cell_shape();
    if (settings.repairs()) {
        auto start =
            source.structure
                ? piece.cloth.crossings
                : edged(repaired_by_repeat(laying, first, body, settings.max_float, threading, {piece.stacked_picks}))
                      .crossings;
        auto mended =
            repaired(std::move(start), settings.max_float, threading, {piece.stacked_picks, settings.selvedge > 0});
        if (!mended) {
            return std::nullopt;
        }
        piece.flips = differences(piece.cloth.crossings, *mended);
        piece.crossings = mended->ends() * mended->picks();
        piece.shafts_unbound = !settings.is_jacquard() ? shafts_for(piece.cloth.crossings) : 0;
        piece.cloth.crossings = std::move(*mended);
    }
    if (structure.two_layers && settings.is_jacquard()) {
        const Offset skipped{mod(first.x, 2), mod(first.y, 2)};
        piece.layers = double_cloth_in(piece.cloth.crossings, skipped + Offset{settings.selvedge, 0},
                                       {body.width - skipped.x, body.height - skipped.y});
    }
    for (const auto end : structure.ground_ends) {
        if (const auto x = mod(end - first.x, piece.weave_repeat.width); x < body.width) {
            piece.ground_ends.push_back(settings.selvedge + (settings.mirror ? body.width - 1 - x : x));
        }
    }
    if (settings.mirror) {
        piece.cloth = mirrored(std::move(piece.cloth));
    }
    if (!redrawn && !source.structure) {
        const Point cells = to_point(pattern.size);
        const Point threads = to_point(piece.span);
        const CellMap map = CellMap{}
                                .from({}, {cells.x / threads.x, cells.y / threads.y})
                                .from(to_point(first - Offset{settings.selvedge, 0}));
        piece.cells = settings.mirror ? map.mirrored(static_cast<double>(piece.cloth.crossings.ends())) : map;
        piece.source_width = pattern.size.width;
    }
    return piece;
}

} // namespace

Size with_colour_repeat(Size repeat, const WeaveSettings& settings) {
    const Size colours = settings.colour_repeat();
    const auto both = [](std::int64_t weave, std::int64_t yarns) {
        return limits::threads.allows(weave) && limits::threads.allows(std::lcm(weave, yarns)) ? std::lcm(weave, yarns)
                                                                                               : weave;
    };
    const Size all{both(repeat.width, colours.width), both(repeat.height, colours.height)};
    return limits::named_layers.allows(settings.ends_wanted().value_or(all.width),
                                       settings.picks_wanted().value_or(all.height))
               ? all
               : repeat;
}

Source turned_clockwise(const Source& source) {
    const Pattern& pattern = *source.pattern;
    // The bottom left cell comes to the top left.
    Repeat plane = seen_from(turned(pattern.repeat, turns::quarter), {1 - pattern.size.height, 0});
    return {std::make_shared<Pattern>(
                Pattern{std::move(plane), {pattern.size.height, pattern.size.width}, pattern.palette}),
            source.is_picture};
}

std::optional<Piece> try_piece(const Source& source, const WeaveSettings& settings, Threading threading) {
    auto piece = laid(source, settings, threading, 1);
    // An odd or a tiny repeat may be impossible to bind where two are not.
    return piece || (settings.ends_wanted() && settings.picks_wanted()) ? std::move(piece)
                                                                        : laid(source, settings, threading, 2);
}

Piece piece_for(const Source& source, const WeaveSettings& settings) {
    auto piece = try_piece(source, settings, Threading::free);
    if (!piece) {
        throw Refusal("cannot-bind",
                      fmt::format("No way was found to bind every float over {} at this size.", settings.max_float),
                      {{"Allow longer floats", {{"max-float", std::max(settings.max_float + 1, usual_max_float)}}},
                       {"Leave them unbound", {{"fix-floats", nullptr}}}},
                      "Give even numbers of 2 or more for `ends` and `picks`.");
    }
    return std::move(*piece);
}

} // namespace ayaori
