
#include "weaving/laying.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/plan/piece.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

Structure structure_with_own_weaves(const Pattern& pattern, const WeaveSettings& settings) {
    const auto name = settings.structure_name();
    if (settings.own.empty()) {
        return structure_for(name, pattern);
    }
    if (structure_named(name).kind == StructureKind::blocks ||
        structure_named(name).kind == StructureKind::many_wefts) {
        throw UsageError(fmt::format("`own` lays a weave over a colour, which the {} structure has no room for. "
                                     "Lay one over the other colours too, like `structure satin8` or twill4.",
                                     name));
    }
    Structure structure = structure_for(name, pattern);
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
    if (settings.is_jacquard() && source.is_picture) {
        repeat.height = laying.span().height;
    }
    // A repeat of one thread has no room for a binding point.
    const auto open = [&](std::int64_t threads) {
        return repeats *
               (threads == 1 && settings.repairs() ? std::min(settings.max_float, usual_max_float) + 1 : threads);
    };
    const auto ends = settings.ends_wanted();
    const Size body{ends ? *ends - 2 * settings.selvedge : open(repeat.width),
                    settings.picks_wanted().value_or(open(repeat.height))};
    const auto& most = settings.is_jacquard() ? limits::picture_side : limits::threads;
    most.enforce(std::max(body.width + 2 * settings.selvedge, body.height), "Give fewer with `ends` and `picks`.");
    return body;
}

/// One repeat is repaired first and then repeated, so that every repeat of the cloth is bound alike.
Drawdown repaired_by_repeat(const Laying& laying, Offset first, Size body, std::int64_t limit, Threading threading) {
    const auto roomy = [limit](std::int64_t repeat, std::int64_t threads) {
        return std::min(threads, repeat * ceil_div(limit + 1, repeat));
    };
    const Size part{roomy(laying.repeat().width, body.width), roomy(laying.repeat().height, body.height)};
    const auto mended = part == body ? std::nullopt : repaired(laying.crossings(first, part), limit, threading);
    return mended ? repeated(*mended, body) : laying.crossings(first, body);
}

std::optional<Piece> laid(const Source& source, const WeaveSettings& settings, Threading threading,
                          std::int64_t repeats) {
    const Pattern& pattern = *source.pattern;
    const Structure structure = structure_with_own_weaves(pattern, settings);
    const Laying laying(pattern, structure, units_for(pattern.size, structure.unit, settings));
    const Size body = body_of(laying, source, settings, repeats);
    const Offset first = first_cell(laying.span(), body, placing_of(settings.centre));
    const auto edged = [&](Drawdown crossings) {
        Cloth cloth = laying.dyed(std::move(crossings), first);
        return settings.selvedge > 0 ? with_selvedges(cloth, settings.selvedge, structure.stack.height, first.y)
                                     : cloth;
    };
    Piece piece{edged(laying.crossings(first, body)), {structure.stack}, laying.span(), structure.weave_repeat()};
    if (settings.repairs()) {
        auto mended = repaired(edged(repaired_by_repeat(laying, first, body, settings.max_float, threading)).crossings,
                               settings.max_float, threading);
        if (!mended) {
            return std::nullopt;
        }
        piece.flips = differences(piece.cloth.crossings, *mended);
        piece.shafts_unbound = !settings.is_jacquard() ? shafts_for(piece.cloth.crossings) : 0;
        piece.cloth.crossings = std::move(*mended);
    }
    const Offset shift = first - Offset{settings.selvedge, 0};
    const auto ends = piece.cloth.crossings.ends();
    if (structure.stack != Size{1, 1}) {
        const auto left = settings.mirror ? ends + shift.x : -shift.x;
        piece.stacking.first = {mod(left, structure.stack.width), mod(-shift.y, structure.stack.height)};
        piece.stacking.on_face = [keep = source.pattern, laying, shift, ends, mirror = settings.mirror](Offset place) {
            return laying.structure()
                .on_face[laying.state_at(shift + Offset{mirror ? ends - 1 - place.x : place.x, place.y})];
        };
        piece.stacking.mirrored = settings.mirror;
    }
    if (settings.mirror) {
        piece.cloth = mirrored(std::move(piece.cloth));
    }
    return piece;
}

} // namespace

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
