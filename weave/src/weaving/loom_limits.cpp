
#include "weaving/laying.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/pattern.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <tuple>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// A pattern's cloth has its lattice, enlarged by the structure's unit, so one block of it is enough. Where a weave
/// takes two cells to come round, the lattice is doubled.
Repeat woven(const Repeat& repeat, const Structure& structure) {
    if (structure.unit == Size{1, 1}) {
        return repeat;
    }
    const Size period = structure.weave_repeat();
    const std::int64_t times = period == structure.unit ? 1 : 2;
    const Size cells{times * repeat.block().width(), times * repeat.block().height()};
    const Pattern pattern{repeat, cells};
    const Laying laying(pattern, structure, cells);
    return Repeat(grid_of(laying.crossings({}, laying.span())),
                  times * structure.unit.width * repeat.lattice().shift());
}

std::string structure_name(const LoomLimits& loom) {
    const auto names = block_structures();
    return names[parse_choice(loom.structure.value_or("direct"), names)];
}

Structure structure_of(const LoomLimits& loom) {
    return structure_for(structure_name(loom), pattern_of(Repeat(Grid({2, 1}, {0, 1}))));
}

/// As plan_weave() takes it.
Repeat as_woven(const Repeat& repeat, const LoomLimits& loom) {
    const auto redrawn = loom.structure
                             ? redrawn_for(*loom.structure, Pattern{repeat, repeat.lattice().rectangle(), Palette(2)})
                             : std::nullopt;
    return redrawn ? redrawn->repeat : repeat;
}

LoomFit fit_as_it_lies(const Repeat& repeat, const Structure& structure, const LoomLimits& loom) {
    const Repeat cloth = woven(as_woven(repeat, loom), structure);
    LoomFit fit{*weavability_of(cloth)};
    const Grid rows = cloth.window({}, {cloth.block().width(), cloth.block().height() + 1});
    for (std::int64_t y = 1; y < rows.height() && structure.weft.size() == 1; ++y) {
        fit.repeats_a_shed = fit.repeats_a_shed || std::ranges::equal(rows.row(y - 1), rows.row(y));
    }
    return fit;
}

/// A pattern with this many different columns, each at an even and at an odd place.
Repeat in_blocks(std::int64_t count) {
    Grid cells({2 * count, count});
    for (std::int64_t x = 0; x < cells.width(); ++x) {
        cells[{x, x / 2}] = 1;
    }
    return Repeat(std::move(cells));
}

bool is_for_a_loom(const LoomLimits& loom) {
    return loom.shafts || loom.treadles;
}

std::optional<std::int64_t> max_float_of(const LoomLimits& loom) {
    return loom.max_float || !is_for_a_loom(loom) ? loom.max_float : usual_max_float;
}

bool keeps_limits(const LoomFit& fit, const LoomLimits& loom) {
    const Weavability& cloth = fit.cloth;
    const auto is_short = [&](std::optional<std::int64_t> length) {
        return length && *length <= max_float_of(loom).value_or(*length);
    };
    return cloth.hangs_together && cloth.shafts <= loom.shafts.value_or(cloth.shafts) &&
           cloth.treadles <= loom.treadles.value_or(cloth.treadles) && is_short(cloth.warp_float) &&
           is_short(cloth.weft_float) && (!fit.repeats_a_shed || loom.repeated_sheds || !is_for_a_loom(loom));
}

LoomFit fit_in(const Repeat& repeat, const Structure& structure, const LoomLimits& loom) {
    const LoomFit drawn = fit_as_it_lies(repeat, structure, loom);
    if (loom.shafts && drawn.cloth.shafts > *loom.shafts) {
        const Repeat clockwise =
            seen_from(turned(repeat, turns::quarter), {1 - repeat.lattice().rectangle().height, 0});
        if (LoomFit other = fit_as_it_lies(clockwise, structure, loom); keeps_limits(other, loom)) {
            other.turned = true;
            return other;
        }
    }
    return drawn;
}

std::function<bool(const Repeat&)> test_for(const LoomLimits& loom) {
    return [loom, structure = structure_of(loom)](const Repeat& repeat) {
        return keeps_limits(fit_in(repeat, structure, loom), loom);
    };
}

/// How weavers draft for a structure, where that is not by its blocks alone.
std::vector<Drafting> draftings_for(const LoomLimits& loom) {
    using enum Drafting::Kind;
    const auto shafts = std::min(loom.shafts.value_or(8), loom.treadles.value_or(16));
    const auto name = structure_name(loom);
    const auto other = [&](Drafting::Kind kind, const std::string& structure, double share) {
        LoomLimits in_that = loom;
        in_that.structure = structure;
        // It is given as its drawdown, which has to be sound with one shuttle too.
        const auto test = [laid = structure_of(in_that), in_that, drawdown = test_for(loom)](const Repeat& repeat) {
            return keeps_limits(fit_as_it_lies(repeat, laid, in_that), in_that) &&
                   drawdown(woven(as_woven(repeat, in_that), laid));
        };
        return Drafting{kind, shafts, share, structure, test};
    };
    if (shafts < 4) {
        return {};
    }
    if (mixes_structures(loom)) {
        return {{twill, shafts, 0.17},
                other(overshot, "overshot", 0.25),
                other(blocks, "shadow", 0.17),
                other(spots, "huck", 0.17)};
    }
    return name == "direct"                    ? std::vector<Drafting>{{twill, shafts}}
           : name == "overshot"                ? std::vector<Drafting>{{overshot, shafts, 0.75}}
           : name == "shadow" || name == "rep" ? std::vector<Drafting>{{blocks, shafts, 0.5}}
           : name == "huck"                    ? std::vector<Drafting>{{spots, shafts, shafts < 6 ? 1 : 0.25}}
                                               : std::vector<Drafting>{};
}

} // namespace

LoomFit fit_on(const Repeat& repeat, const LoomLimits& loom) {
    refuse_if(repeat.block().states() > 2,
              "The pattern has more than two colours. Give it to plan_weave(), with a structure that shows them.");
    return fit_in(repeat, structure_of(loom), loom);
}

Cloth cloth_on(const Repeat& repeat, const LoomLimits& loom, const Palette& palette, Size most) {
    const Repeat lying = fit_on(repeat, loom).turned
                             ? seen_from(turned(repeat, turns::quarter), {1 - repeat.lattice().rectangle().height, 0})
                             : repeat;
    const Pattern pattern = pattern_of(as_woven(lying, loom), palette);
    const Laying laying(pattern, structure_for(structure_name(loom), pattern, {.square = true}), pattern.size);
    const Size size{std::min(most.width, laying.repeat().width), std::min(most.height, laying.repeat().height)};
    return laying.dyed(laying.crossings({}, size), {});
}

PatternLimits limits_of(const LoomLimits& loom) {
    const auto name = structure_name(loom);
    const auto max_float = max_float_of(loom);
    const Structure structure = structure_of(loom);
    refuse_if(loom.shafts.value_or(2) < 2 || loom.treadles.value_or(2) < 2 || max_float.value_or(1) < 1,
              "Cloth takes 2 shafts, 2 treadles and floats of 1 at least. Raise `shafts`, `treadles` or `max-float`.");
    if (!max_float) {
        return {};
    }
    PatternLimits found{.lines = loom.shafts && loom.treadles ? std::min(loom.shafts, loom.treadles)
                                 : loom.shafts                ? loom.shafts
                                                              : loom.treadles,
                        .last_test = test_for(loom)};
    found.draftings = is_for_a_loom(loom) ? draftings_for(loom) : found.draftings;
    if (structure.unit.width == 1) {
        // A cell is an end, so a run across is a float. In overshot the tabby binds the warp.
        found.run_across = max_float;
        found.run_down = structure.unit.height == 1 ? max_float : std::nullopt;
        found.interlaced = structure.unit.height == 1;
        found.changes_shed = structure.weft.size() == 1 && is_for_a_loom(loom) && !loom.repeated_sheds;
        return found;
    }
    const auto of_blocks = [&](std::int64_t count) { return *weavability_of(woven(in_blocks(count), structure)); };
    const Weavability three = of_blocks(3);
    const Weavability four = of_blocks(4);
    if (const auto longest = std::max(*three.warp_float, *three.weft_float); longest > *max_float) {
        throw Refusal(
            "long-float",
            fmt::format("The {} structure has floats of {} whatever the pattern. Raise `max-float`, or choose another "
                        "`structure`.",
                        name, longest));
    }
    found.lines.reset();
    for (const auto& [most, field, noun] :
         {std::tuple(loom.shafts, &Weavability::shafts, "shaft"), {loom.treadles, &Weavability::treadles, "treadle"}}) {
        if (!most) {
            continue;
        }
        const auto each = four.*field - three.*field;
        const auto lines = (*most - (three.*field - 3 * each)) / each;
        // Two blocks may take fewer than that, where they share.
        const auto least =
            std::min(three.*field - each, (*weavability_of(woven(Repeat(Grid({2, 1}, {0, 1}), 1), structure))).*field);
        if (*most < least) {
            throw Refusal(fmt::format("too-few-{}s", noun),
                          fmt::format("In the {} structure the simplest pattern, of two blocks, takes {}. Raise `{}s`, "
                                      "or choose another `structure`.",
                                      name, counted(least, noun), noun));
        }
        found.lines = std::max<std::int64_t>(2, std::min(lines, found.lines.value_or(lines)));
    }
    return found;
}

} // namespace ayaori
