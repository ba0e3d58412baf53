#include "weaving/borders.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/repeats.hpp>

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>

namespace ayaori {
namespace {

/// Each is the sum of two places that mirror each other, and is under twice the period.
std::vector<std::int64_t> mirrors_in(const Kinds& kinds) {
    const auto period = period_of<int>(kinds);
    std::vector<std::int64_t> sums;
    for (std::int64_t sum = 0; sum < period && sums.empty(); ++sum) {
        std::int64_t i = 0;
        while (i < period && kinds[i] == kinds[mod(sum - i, period)]) {
            ++i;
        }
        if (i == period) {
            // The one that is nearer to the start of the repeat comes first.
            sums = 2 * sum <= period ? std::vector{sum, sum + period} : std::vector{sum + period, sum};
        }
    }
    return sums;
}

/// A number for each unit of `period` threads.
Kinds unit_kinds(const Kinds& kinds, std::int64_t period) {
    std::map<Kinds, int> known;
    Kinds units;
    for (auto at = kinds.begin(); kinds.end() - at >= period; at += period) {
        units.push_back(known.try_emplace(Kinds(at, at + period), static_cast<int>(known.size())).first->second);
    }
    return units;
}

/// For each place in `period`, how little a cut before it harms: the plainer of the `reach` places on either side.
std::vector<std::int64_t> ease_of_cuts(const std::vector<std::int64_t>& plain, std::int64_t period,
                                       std::int64_t reach) {
    // A stripe in another yarn is no motif.
    std::vector<std::int64_t> plainest(period);
    for (std::int64_t i = 0; i < std::ssize(plain); ++i) {
        plainest[i % period] = std::max(plainest[i % period], plain[i]);
    }
    std::vector<std::int64_t> ease(period);
    for (std::int64_t cut = 0; cut < period; ++cut) {
        std::int64_t before = 0;
        std::int64_t after = 0;
        for (std::int64_t i = 0; i < reach; ++i) {
            before += plainest[mod(cut - 1 - i, period)];
            after += plainest[(cut + i) % period];
        }
        ease[cut] = std::max(before, after);
    }
    return ease;
}

/// The sums of `Lines::plain` over each `unit` threads.
std::vector<std::int64_t> plain_by(const Lines& lines, std::int64_t unit) {
    std::vector<std::int64_t> sums(std::ssize(lines.threads) / unit);
    for (std::int64_t i = 0; i < unit * std::ssize(sums); ++i) {
        sums[i / unit] += lines.plain[i];
    }
    return sums;
}

/// Counted in places of `kinds`, which are `unit` threads each. Nothing if they have no mirror line.
std::optional<Stretch> mirrored_stretch(const Kinds& kinds, const Lines& lines, std::int64_t unit,
                                        std::optional<std::int64_t> wanted, std::int64_t slack) {
    const auto sums = mirrors_in(kinds);
    if (sums.empty()) {
        return std::nullopt;
    }
    const auto period = period_of<int>(kinds);
    const auto cuts = ease_of_cuts(plain_by(lines, unit), period, lines.period / unit);
    const auto ease = [&](const Stretch& each) { return cuts[each.first % period]; };
    const auto off = [&](const Stretch& each) { return std::abs(each.count - wanted.value_or(each.count)); };
    // From a mirror line to the same line, some repeats on. A line through a thread has that thread at both edges.
    std::vector<Stretch> found;
    for (const auto sum : sums) {
        const auto extra = 1 - sum % 2;
        const auto repeats =
            wanted ? std::max<std::int64_t>(1, (*wanted - extra + period / 2) / period) : std::ssize(kinds) / period;
        if (const Stretch whole{(sum + 1) / 2, repeats * period + extra, true}; off(whole) <= slack) {
            found.push_back(whole);
        }
    }
    if (!found.empty()) {
        return std::ranges::max(found, {}, [&](const Stretch& each) { return std::pair(ease(each), -off(each)); });
    }
    // Otherwise only the middle is on a line. The size gives way for edges that fall between the motifs.
    const auto least = std::max<std::int64_t>(1, *wanted - std::max<std::int64_t>(1, slack));
    for (auto count = least; count <= std::max<std::int64_t>(2, *wanted + slack); ++count) {
        for (const auto sum : sums) {
            if ((sum + count) % 2 == 1) {
                found.push_back({mod((sum - count + 1) / 2, period), count, true});
            }
        }
    }
    const auto easiest = std::ranges::max(cuts);
    return std::ranges::max(found, {}, [&](const Stretch& each) {
        return std::tuple(off(each) <= slack && ease(each) == easiest, -off(each), ease(each));
    });
}

/// The longest float that crosses `order`, which counts the lines from within the pattern outwards.
std::int64_t longest_across(const Drawdown& lines, const std::vector<std::int64_t>& order) {
    Drawdown part({lines.ends(), std::ssize(order)});
    for (std::int64_t i = 0; i < part.picks(); ++i) {
        std::ranges::copy(lines.pick(order[i]), part.pick(i).begin());
    }
    return long_floats(transposed(part), 0, false).worst.length;
}

/// Orders to go round and round, the handsomest first: straight draws, and then two lines in turn.
std::vector<std::vector<std::int64_t>> draws_from(const Lines& lines, std::int64_t edge) {
    constexpr std::size_t most_paired = 24;
    std::map<Numbers, std::int64_t> by_shaft;
    for (std::int64_t i = 0; i < std::ssize(lines.threads); ++i) {
        // The nearest, so that it is likely to be in the edge's yarn.
        const auto line = (edge + i) % std::ssize(lines.threads);
        if (!lines.threads[line].on.empty()) {
            by_shaft.try_emplace(lines.threads[line].on, line);
        }
    }
    std::vector<std::int64_t> straight;
    for (const auto& [shafts, line] : by_shaft) {
        straight.push_back(line);
    }
    std::vector<std::vector<std::int64_t>> draws;
    for (int way = 0; way < 2 && !straight.empty(); ++way) {
        std::ranges::reverse(straight);
        auto& draw = draws.emplace_back(straight);
        std::ranges::rotate(draw, draw.begin() + (std::ranges::find(draw, edge) - draw.begin() + 1) % std::ssize(draw));
    }
    straight.resize(std::min(straight.size(), most_paired));
    for (const auto first : straight) {
        for (const auto second : straight) {
            if (first != second && lines.threads[first].on != lines.threads[edge].on) {
                draws.push_back({first, second});
            }
        }
    }
    return draws;
}

/// Each different unit, the plainest first, and in step with the unit that `edge` is in.
std::vector<std::vector<std::int64_t>> blocks_from(const Lines& lines, std::int64_t edge, std::int64_t step) {
    constexpr std::size_t most_tried = 64;

    const Kinds units = unit_kinds(kinds_of(lines.threads, Alike::in_both), lines.period);
    std::multimap<std::int64_t, std::vector<std::int64_t>, std::greater<>> ranked;
    for (std::int64_t unit = 0; unit < std::ssize(units); ++unit) {
        if (units[unit] == std::ssize(ranked)) {
            std::vector<std::int64_t> block;
            std::int64_t plainness = 0;
            for (std::int64_t i = 1; i <= lines.period; ++i) {
                block.push_back(unit * lines.period + mod(edge + i * step, lines.period));
                plainness += lines.plain[block.back()];
            }
            ranked.emplace(plainness, std::move(block));
        }
    }
    std::vector<std::vector<std::int64_t>> blocks;
    for (auto each = ranked.begin(); each != ranked.end() && blocks.size() < most_tried; ++each) {
        blocks.push_back(each->second);
    }
    return blocks;
}

} // namespace

Lines lines_of(const Draft& repeat, bool ends, std::int64_t period) {
    const Drawdown cloth = weave(repeat, {false, true});
    const auto by_end = raised_by_row(transposed(cloth));
    const auto by_pick = raised_by_row(cloth);
    std::map<int, std::int64_t> shown;
    for (std::int64_t x = 0; x < cloth.ends(); ++x) {
        shown[repeat.warp[x].yarn] += by_end[x];
    }
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        shown[repeat.weft[y].yarn] += cloth.ends() - by_pick[y];
    }
    const int commonest = std::ranges::max_element(shown, {}, [](const auto& each) { return each.second; })->first;
    Drawdown plain({cloth.ends(), cloth.picks() + 1});
    const auto ends_in_it = plain.pick(cloth.picks());
    for (std::int64_t x = 0; x < cloth.ends(); ++x) {
        if (repeat.warp[x].yarn == commonest) {
            plain.raise({x, cloth.picks()});
        }
    }
    Drawdown weft_up = cloth;
    weft_up.invert();
    for (std::int64_t y = 0; y < cloth.picks(); ++y) {
        for (std::size_t i = 0; i < ends_in_it.size(); ++i) {
            plain.pick(y)[i] =
                (cloth.pick(y)[i] & ends_in_it[i]) | (repeat.weft[y].yarn == commonest ? weft_up.pick(y)[i] : 0);
        }
    }
    std::ranges::fill(ends_in_it, 0);
    const auto& threads = ends ? repeat.warp : repeat.weft;
    return {ends ? transposed(cloth) : cloth, raised_by_row(ends ? transposed(plain) : plain), threads,
            std::ssize(threads) % period == 0 ? period : 1};
}

Stretch balanced(const Lines& lines, std::optional<std::int64_t> wanted, std::int64_t slack) {
    const Kinds dyed = kinds_of(lines.threads, Alike::in_both);
    if (const auto stretch = mirrored_stretch(dyed, lines, 1, wanted, slack)) {
        return *stretch;
    }
    // Broad stripes need not keep their place in the threading, as those of colour-and-weave must.
    constexpr std::int64_t narrow_stripes = 8;
    if (period_of<int>(kinds_of(lines.threads, Alike::in_yarn)) > narrow_stripes) {
        Lines plain = lines;
        std::ranges::for_each(plain.threads, [](Thread& thread) { thread = {thread.on}; });
        Stretch stretch = balanced(plain, wanted, slack);
        stretch.restriped = true;
        return stretch;
    }
    const auto unit = lines.period;
    const auto in_units =
        wanted ? std::optional(std::max<std::int64_t>(1, (*wanted + (slack > 0 ? unit / 2 : 0)) / unit)) : std::nullopt;
    const Kinds units = unit_kinds(dyed, unit);
    if (const auto stretch = mirrored_stretch(units, lines, unit, in_units, slack / unit)) {
        return {stretch->first * unit, stretch->count * unit, true};
    }
    const auto period = period_of<int>(units);
    const auto repeats =
        !in_units ? std::ssize(units) / period : (*in_units - 1 + (slack > 0 ? period / 2 : 0)) / period;
    const Stretch whole{0, (repeats * period + 1) * unit};
    return repeats > 0 ? whole : Stretch{0, *wanted};
}

bool centre_stripes(std::span<Thread> threads, const Lines& lines) {
    const auto mirrors = mirrors_in(kinds_of(lines.threads, Alike::in_yarn));
    const auto middle = mirrors.empty() ? 0 : (mirrors.front() + 1) / 2;
    const auto count = std::ssize(threads);
    for (std::int64_t i = 0; i < count; ++i) {
        threads[i].yarn = lines.threads[(middle + std::abs(2 * i + 1 - count) / 2) % std::ssize(lines.threads)].yarn;
    }
    return !mirrors.empty();
}

std::vector<std::int64_t> border_from(const Lines& lines, std::int64_t edge, bool before, std::int64_t count,
                                      std::int64_t max_float) {
    if (count == 0) {
        return {};
    }
    const std::int64_t step = before ? -1 : 1;
    const auto size = std::ssize(lines.threads);
    std::vector<std::int64_t> within;
    for (auto i = std::min<std::int64_t>(max_float, size); i >= 0; --i) {
        within.push_back(mod(edge - i * step, size));
    }
    std::vector<std::int64_t> best(count, edge);
    auto least = std::numeric_limits<std::int64_t>::max();
    for (const auto& round : lines.period > 2 ? blocks_from(lines, edge, step) : draws_from(lines, edge)) {
        std::vector<std::int64_t> order = within;
        bool goes_on = lines.period <= 2 && round.size() > 2;
        for (std::int64_t i = 0; i < count; ++i) {
            order.push_back(round[i % std::ssize(round)]);
            goes_on = goes_on && lines.threads[order.back()].on == lines.threads[mod(edge + (i + 1) * step, size)].on;
        }
        // More of the pattern is no border.
        if (goes_on) {
            continue;
        }
        if (const auto longest = longest_across(lines.crossings, order); longest < least) {
            least = longest;
            best.assign(order.end() - count, order.end());
        }
        if (least <= max_float) {
            break;
        }
    }
    return best;
}

} // namespace ayaori
