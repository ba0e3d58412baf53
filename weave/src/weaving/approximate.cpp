#include "weaving/approximate.hpp"

#include <ayaori/core/detail/request/limits.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>

namespace ayaori {
namespace {

// Ends are rows here. A grouping gives each its group's number.
using Grouping = std::vector<int>;

std::int64_t distance(std::span<const Drawdown::Word> a, std::span<const Drawdown::Word> b) {
    std::int64_t count = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        count += std::popcount(a[i] ^ b[i]);
    }
    return count;
}

/// Each new group starts from the end that is farthest from all the others' first ends.
Grouping spread_out(const Drawdown& ends, std::int64_t groups) {
    Grouping grouping(ends.picks());
    std::vector<std::int64_t> away(ends.picks(), std::numeric_limits<std::int64_t>::max());
    for (int group = 0; group < groups && std::ranges::max(away) > 0; ++group) {
        const auto first = ends.pick(std::ranges::max_element(away) - away.begin());
        for (std::int64_t end = 0; end < ends.picks(); ++end) {
            if (const auto apart = distance(first, ends.pick(end)); apart < away[end]) {
                away[end] = apart;
                grouping[end] = group;
            }
        }
    }
    return grouping;
}

/// For each group and pick, its raised ends less its lowered ones.
using Votes = std::vector<std::vector<std::int32_t>>;

Votes votes_of(const Drawdown& ends, const Grouping& grouping) {
    Votes votes(std::ranges::max(grouping) + 1, std::vector<std::int32_t>(ends.ends()));
    for (std::int64_t end = 0; end < ends.picks(); ++end) {
        for (std::int64_t pick = 0; pick < ends.ends(); ++pick) {
            votes[grouping[end]][pick] += ends[{pick, end}] ? 1 : -1;
        }
    }
    return votes;
}

/// Merges the two groups whose merging changes the fewest crossings, until `kinds` are left.
Grouping merged(const Drawdown& ends, Grouping grouping, std::size_t kinds) {
    Votes votes = votes_of(ends, grouping);
    const auto count = votes.size();
    const auto cost = [&](std::size_t a, std::size_t b) {
        std::int32_t lost = 0;
        for (std::size_t pick = 0; pick < votes[a].size(); ++pick) {
            lost += std::abs(votes[a][pick]) + std::abs(votes[b][pick]) - std::abs(votes[a][pick] + votes[b][pick]);
        }
        return lost;
    };
    constexpr auto never = std::numeric_limits<std::int32_t>::max();
    std::vector<std::int32_t> costs(count * count, never);
    for (std::size_t pair = 0; pair < costs.size(); ++pair) {
        costs[pair] = pair / count < pair % count ? cost(pair / count, pair % count) : never;
    }
    for (auto left = count; left > kinds; --left) {
        const std::size_t pair = std::ranges::min_element(costs) - costs.begin();
        const auto [kept, gone] = std::pair(pair / count, pair % count);
        std::ranges::transform(votes[kept], votes[gone], votes[kept].begin(), std::plus{});
        std::ranges::replace(grouping, static_cast<int>(gone), static_cast<int>(kept));
        for (std::size_t other = 0; other < count; ++other) {
            costs[other * count + gone] = costs[gone * count + other] = never;
            auto& with_kept = costs[std::min(kept, other) * count + std::max(kept, other)];
            with_kept = with_kept == never ? never : cost(kept, other);
        }
    }
    return grouping;
}

/// Each end as the majority of its group has it. A tie goes to the group's first end, so it is a real one's shape.
Drawdown by_majority(const Drawdown& ends, const Grouping& grouping) {
    const Votes votes = votes_of(ends, grouping);
    Drawdown result(ends.size());
    std::vector<std::int64_t> first(votes.size(), -1);
    for (std::int64_t end = 0; end < ends.picks(); ++end) {
        const int group = grouping[end];
        first[group] = first[group] < 0 ? end : first[group];
        for (std::int64_t pick = 0; pick < ends.ends(); ++pick) {
            if (votes[group][pick] > 0 || (votes[group][pick] == 0 && ends[{pick, first[group]}])) {
                result.raise({pick, end});
            }
        }
    }
    return result;
}

/// Each end goes to the nearest of the different ends of `shapes`.
Grouping regrouped(const Drawdown& ends, const Drawdown& shapes) {
    const Grouping kinds = row_kinds(shapes);
    std::vector<std::int64_t> examples(std::ranges::max(kinds) + 1);
    for (std::int64_t end = 0; end < ends.picks(); ++end) {
        examples[kinds[end]] = end;
    }
    Grouping grouping(ends.picks());
    for (std::int64_t end = 0; end < ends.picks(); ++end) {
        const auto nearest = std::ranges::min_element(
            examples, {}, [&](std::int64_t example) { return distance(shapes.pick(example), ends.pick(end)); });
        grouping[end] = static_cast<int>(nearest - examples.begin());
    }
    return grouping;
}

} // namespace

Drawdown with_merged_ends(const Drawdown& cloth, std::int64_t kinds) {
    limits::approximated.enforce(cloth.ends(), cloth.picks(), "Use a smaller pattern.");
    const Drawdown ends = transposed(cloth);
    // Merging by pairs takes time with the square of the groups, so very many ends are first grouped roughly.
    const auto affordable =
        std::clamp<std::int64_t>(std::llround(std::sqrt(4e8 / static_cast<double>(cloth.picks()))), 1, 600);
    const Grouping rough = spread_out(ends, std::max(kinds, affordable));
    Drawdown shapes = by_majority(ends, kinds < affordable ? merged(ends, rough, kinds) : rough);
    for (int round = 0; round < 8; ++round) {
        Drawdown better = by_majority(ends, regrouped(ends, shapes));
        if (better == shapes) {
            break;
        }
        shapes = std::move(better);
    }
    return transposed(shapes);
}

} // namespace ayaori
