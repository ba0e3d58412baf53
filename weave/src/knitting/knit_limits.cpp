#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/weave/detail/knitting/holding.hpp>
#include <ayaori/weave/knit_limits.hpp>

namespace ayaori {

PatternLimits knit_limits_of(const KnitLimits& limits) {
    // A longer run is left to the last test.
    constexpr std::int64_t longest_banned = 30;
    const auto max_float = limits.max_float.value_or(usual_knit_float);
    const HoldRule rule = hold_rule(limits.structure, max_float, limits.max_held.value_or(usual_max_held));
    refuse_if(max_float < 1 || rule.down < 1, "`max-float` and `max-held` are 1 at least. Raise them.");
    if (!rule.stitching.holds_stitches()) {
        return {.run_across = limits.structure == KnitStructure::fairisle ? std::optional(max_float) : std::nullopt};
    }
    const bool mosaic = limits.structure == KnitStructure::mosaic;
    PatternLimits found{.last_test = [rule, mosaic](const Repeat& repeat) {
        const Size size = repeat.lattice().rectangle();
        // Two rounds of the block have every run that is short, and most patterns fail on those.
        HoldRule first_rows = rule;
        first_rows.joined_down = false;
        const auto keeps = [&](std::int64_t rows, const HoldRule& each) {
            const Grid face = repeat.window({}, {size.width, rows});
            return held_runs(face, with_best_start(face, each)).count() == 0;
        };
        return (!mosaic || size.height % 2 == 0) && keeps(2 * repeat.block().height() + 2, first_rows) &&
               keeps(size.height, rule);
    }};
    for (std::int64_t row = 0; row < (mosaic ? 2 : 1); ++row) {
        for (const Offset step : {Offset{1, 0}, Offset{0, 1}}) {
            Ban& ban =
                found.bans.emplace_back(Ban{.step = step, .row_parity = mosaic ? std::optional(row) : std::nullopt});
            for (std::int64_t i = 0; i <= std::min(step.y == 0 ? rule.across : rule.down, longest_banned); ++i) {
                ban.cells.push_back(rule.stitching(0, row + i * step.y).is_held() ? 0 : 1);
            }
        }
    }
    if (limits.structure == KnitStructure::tuck) {
        found.figure = 0.72;
    }
    return found;
}

} // namespace ayaori
