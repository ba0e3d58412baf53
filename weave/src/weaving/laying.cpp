#include "weaving/laying.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/weave/detail/weaving/shuttles.hpp>

#include <algorithm>
#include <numeric>
#include <utility>

namespace ayaori {

Laying::Laying(const Pattern& pattern, Structure structure, Size units)
    : pattern_(pattern), structure_(std::move(structure)), units_(units) {}

Size Laying::repeat() const {
    const Size weaves = structure_.weave_repeat();
    return {std::lcm(span().width, weaves.width), std::lcm(span().height, weaves.height)};
}

Offset Laying::cell_at(Offset crossing) const {
    // By the middle of each unit, so that a stretched pattern keeps its symmetry.
    const auto cell = [](std::int64_t thread, std::int64_t unit, std::int64_t cells, std::int64_t units) {
        return (2 * mod(floor_div(thread, unit), units) + 1) * cells / (2 * units);
    };
    return {cell(crossing.x, structure_.unit.width, pattern_.size.width, units_.width),
            cell(crossing.y, structure_.unit.height, pattern_.size.height, units_.height)};
}

Drawdown Laying::crossings(Offset first, Size threads) const {
    Drawdown cloth(threads);
    // Many greys share a few shades, and each different weave is spread across the width only once.
    std::vector<const Repeat*> weaves;
    std::vector<Drawdown> spread;
    std::vector<State> weave_of_state;
    for (const Repeat& weave : structure_.weaves) {
        const auto known =
            std::ranges::find_if(weaves, [&](const Repeat* other) { return *other == weave; }) - weaves.begin();
        weave_of_state.push_back(static_cast<State>(known));
        if (known == std::ssize(weaves)) {
            weaves.push_back(&weave);
            const Size size{threads.width, std::min(threads.height, weave.lattice().rectangle().height)};
            spread.push_back(drawdown_of(Pattern{seen_from(weave, first), size}));
        }
    }
    std::vector<std::int64_t> columns(threads.width);
    for (std::int64_t x = 0; x < threads.width; ++x) {
        columns[x] = cell_at({first.x + x, 0}).x;
    }
    // Row w says which ends of the present row of cells are in weave w.
    Drawdown areas({threads.width, std::ssize(spread)});
    std::vector<State> cells(std::ranges::max(columns) + 1);
    const auto period = repeat().height;
    for (std::int64_t y = 0, present = -1; y < threads.height; ++y) {
        if (y >= period) {
            std::ranges::copy(cloth.pick(y - period), cloth.pick(y).begin());
            continue;
        }
        if (const auto row = cell_at({0, first.y + y}).y; std::exchange(present, row) != row) {
            pattern_.repeat.read_row({0, row}, cells);
            areas = Drawdown(areas.size());
            for (std::int64_t x = 0; x < threads.width; ++x) {
                areas.raise({x, weave_of_state[cells[columns[x]]]});
            }
        }
        const auto pick = cloth.pick(y);
        for (std::int64_t weave = 0; weave < areas.picks(); ++weave) {
            const auto lifts = spread[weave].pick(y % spread[weave].picks());
            for (std::size_t i = 0; i < pick.size(); ++i) {
                pick[i] |= areas.pick(weave)[i] & lifts[i];
            }
        }
    }
    return cloth;
}

Cloth Laying::dyed(Drawdown crossings, Offset first) const {
    // Only the ratios matter, until the weaver gives a sett.
    constexpr double end_centimetres = 0.125;
    Cloth cloth{std::move(crossings)};
    const bool even = structure_.is_even();
    const auto lay = [&](const std::vector<Strand>& order, std::int64_t start, std::int64_t count, Palette& colours,
                         std::vector<ThreadSize>& sizes) {
        for (std::int64_t i = 0; i < count; ++i) {
            const Strand& strand = order[mod(start + i, std::ssize(order))];
            colours.push_back(pattern_.palette[strand.colour]);
            colours.back().alpha = 255;
            if (!even) {
                sizes.push_back({end_centimetres * strand.spacing, end_centimetres * strand.thickness});
            }
        }
    };
    lay(structure_.warp, first.x, cloth.crossings.ends(), cloth.warp, cloth.warp_sizes);
    lay(structure_.weft, first.y, cloth.crossings.picks(), cloth.weft, cloth.weft_sizes);
    return cloth;
}

Cloth with_selvedges(const Cloth& cloth, std::int64_t ends, std::int64_t picks_a_pass, std::int64_t first_row) {
    const auto body = cloth.crossings.ends();
    Cloth wider{Drawdown({body + 2 * ends, cloth.crossings.picks()}), cloth.warp, cloth.weft, cloth.warp_sizes,
                cloth.weft_sizes};
    wider.warp.insert(wider.warp.begin(), ends, cloth.warp.front());
    wider.warp.insert(wider.warp.end(), ends, cloth.warp.back());
    if (!cloth.warp_sizes.empty()) {
        wider.warp_sizes.insert(wider.warp_sizes.begin(), ends, cloth.warp_sizes.front());
        wider.warp_sizes.insert(wider.warp_sizes.end(), ends, cloth.warp_sizes.back());
    }
    std::vector<State> row(body + 2 * ends);
    const std::vector<int> shuttles = shuttle_of_rows(cloth);
    std::vector<std::int64_t> sheds;
    for (std::int64_t y = 0; y < cloth.crossings.picks(); ++y) {
        if (shuttles[y] == std::ssize(sheds)) {
            sheds.push_back(floor_div(first_row + y, picks_a_pass));
        }
        const auto shed = sheds[shuttles[y]]++;
        for (std::int64_t i = 0; i < ends; ++i) {
            // The two outermost ends are in opposite sheds, so that a shuttle is caught at both edges.
            row[i] = static_cast<State>(mod(i + shed, 2));
            row[row.size() - 1 - i] = 1 - row[i];
        }
        cloth.crossings.read_pick(y, std::span(row).subspan(ends, body));
        wider.crossings.write_pick(y, row);
    }
    return wider;
}

} // namespace ayaori
