
#include "weaving/laying.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// A pattern's cloth has its lattice, enlarged by the structure's unit, so one block of it is enough.
Weavability woven(const Repeat& repeat, const Structure& structure) {
    const Size cells = repeat.block().size();
    if (structure.unit == Size{1, 1}) {
        return *weavability_of(repeat);
    }
    const Pattern pattern{repeat, cells};
    const Laying laying(pattern, structure, cells);
    return *weavability_of(
        Repeat(grid_of(laying.crossings({}, laying.span())), structure.unit.width * repeat.lattice().shift()));
}

Structure structure_of(const LoomLimits& loom) {
    const auto names = block_structures();
    return structure_for(names[parse_choice(loom.structure, names)], pattern_of(Repeat(Grid({2, 1}, {0, 1}))));
}

/// A pattern with this many different columns.
Repeat blocks(std::int64_t count) {
    Grid row({count, 1});
    row[{0, 0}] = 1;
    return Repeat(std::move(row), 1);
}

bool keeps_limits(const Weavability& cloth, const LoomLimits& loom) {
    const auto is_short = [&](std::optional<std::int64_t> length) {
        return length && *length <= loom.max_float.value_or(*length);
    };
    return cloth.hangs_together && cloth.shafts <= loom.shafts.value_or(cloth.shafts) && is_short(cloth.warp_float) &&
           is_short(cloth.weft_float);
}

LoomFit fit_in(const Repeat& repeat, const Structure& structure, const LoomLimits& loom) {
    const Weavability drawn = woven(repeat, structure);
    if (loom.shafts && drawn.shafts > *loom.shafts) {
        if (const Weavability other = woven(turned(repeat, turns::quarter), structure); keeps_limits(other, loom)) {
            return {other, true};
        }
    }
    return {drawn};
}

} // namespace

LoomFit fit_on(const Repeat& repeat, const LoomLimits& loom) {
    refuse_if(repeat.block().states() > 2,
              "The pattern has more than two colours. Give it to plan_weave(), with a structure that shows them.");
    return fit_in(repeat, structure_of(loom), loom);
}

PatternLimits limits_of(const LoomLimits& loom) {
    const auto& [name, shafts, max_float] = loom;
    const Structure structure = structure_of(loom);
    refuse_if(shafts.value_or(2) < 2 || max_float.value_or(1) < 1,
              "Cloth takes 2 shafts and floats of 1 at least. Raise `shafts` or `max-float`.");
    if (!shafts && !max_float) {
        return {};
    }
    const auto last_test = [loom, structure](const Repeat& repeat) {
        return keeps_limits(fit_in(repeat, structure, loom).cloth, loom);
    };
    if (structure.unit == Size{1, 1}) {
        return {shafts, max_float, max_float, true, last_test};
    }
    PatternLimits found{.last_test = last_test};
    const Weavability two = woven(blocks(2), structure);
    const Weavability three = woven(blocks(3), structure);
    if (const auto longest = std::max(*two.warp_float, *two.weft_float); max_float && longest > *max_float) {
        throw Refusal(
            "long-float",
            fmt::format("The {} structure has floats of {} whatever the pattern. Raise `max-float`, or choose another "
                        "`structure`.",
                        name, longest));
    }
    if (shafts) {
        const auto each = woven(blocks(4), structure).shafts - three.shafts;
        found.lines = (*shafts - (three.shafts - 3 * each)) / each;
        if (*found.lines < 2) {
            throw Refusal(
                "too-few-shafts",
                fmt::format(
                    "In the {} structure the simplest pattern, of two blocks, takes {}. Raise `shafts`, or choose "
                    "another `structure`.",
                    name, counted(three.shafts - each, "shaft")));
        }
    }
    return found;
}

} // namespace ayaori
