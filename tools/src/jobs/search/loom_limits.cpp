#include "jobs/search/loom_limits.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

#include <fmt/core.h>

namespace ayaori {
namespace {

/// Each cell becomes a unit of threads, so the cloth has the pattern's lattice, enlarged.
Weavability woven(const Repeat& repeat, const std::string& name) {
    if (name == "direct") {
        return *weavability_of(repeat);
    }
    const Structure structure = structure_for(name, pattern_of(Repeat(Grid({2, 1}, {0, 1}))));
    const auto [across, down] = structure.unit;
    Grid block({across * repeat.block().width(), down * repeat.block().height()});
    for (std::int64_t y = 0; y < block.height(); ++y) {
        for (std::int64_t x = 0; x < block.width(); ++x) {
            block[{x, y}] = structure.weaves[repeat.block()[{x / across, y / down}]][{x, y}];
        }
    }
    return *weavability_of(Repeat(std::move(block), across * repeat.lattice().shift()));
}

/// A pattern with this many different columns.
Repeat blocks(std::int64_t count) {
    Grid row({count, 1});
    row[{0, 0}] = 1;
    return Repeat(std::move(row), 1);
}

} // namespace

bool LoomLimits::allows(const Weavability& cloth) const {
    const auto is_short = [&](std::optional<std::int64_t> length) {
        return length && *length <= max_float.value_or(*length);
    };
    return cloth.hangs_together && cloth.shafts <= shafts.value_or(cloth.shafts) && is_short(cloth.warp_float) &&
           is_short(cloth.weft_float);
}

LoomLimits::Fit LoomLimits::fit(const Repeat& repeat) const {
    const Weavability drawn = woven(repeat, structure);
    if (shafts && drawn.shafts > *shafts) {
        if (const Weavability other = woven(turned(repeat, turns::quarter), structure); allows(other)) {
            return {other, true};
        }
    }
    return {drawn};
}

void LoomLimits::constrain(Query& query) const {
    if (!shafts && !max_float) {
        return;
    }
    query.last_test = [limits = *this](const Repeat& repeat) { return limits.allows(limits.fit(repeat).cloth); };
    if (structure == "direct") {
        query.lines = shafts;
        query.interlaced = true;
        query.run_down = max_float;
        query.run_across = query.run_across && max_float ? std::min(query.run_across, max_float)
                           : max_float                   ? max_float
                                                         : query.run_across;
        return;
    }
    const Weavability two = woven(blocks(2), structure);
    const Weavability three = woven(blocks(3), structure);
    if (const auto longest = std::max(*two.warp_float, *two.weft_float); max_float && longest > *max_float) {
        throw Error(
            fmt::format("The {} structure has floats of {} whatever the pattern. Raise --max-float, or choose another "
                        "--structure.",
                        structure, longest));
    }
    if (shafts) {
        const auto each = woven(blocks(4), structure).shafts - three.shafts;
        query.lines = (*shafts - (three.shafts - 3 * each)) / each;
        if (*query.lines < 2) {
            throw Error(fmt::format(
                "In the {} structure the simplest pattern, of two blocks, takes {}. Raise --shafts, or choose "
                "another --structure.",
                structure, counted(three.shafts - each, "shaft")));
        }
    }
}

} // namespace ayaori
