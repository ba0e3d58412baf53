#include <ayaori/weave/detail/weaving/layers.hpp>

#include <algorithm>
#include <numeric>

namespace ayaori {
namespace {

/// The ends or the picks, by the number of threads that each lies over, fewest first.
struct Ranking {
    std::vector<std::int64_t> threads;
    std::vector<std::int64_t> wins;
    /// Those before this one are in a layer already.
    std::int64_t next = 0;

    explicit Ranking(std::vector<std::int64_t> wins_by_thread) : threads(wins_by_thread.size()), wins(wins_by_thread) {
        std::iota(threads.begin(), threads.end(), 0);
        std::ranges::stable_sort(threads, {}, [&](std::int64_t thread) { return wins_by_thread[thread]; });
        std::ranges::sort(wins);
    }

    [[nodiscard]] bool is_done() const { return next == std::ssize(threads); }
    /// The place after the threads that lie over at most `most` others.
    [[nodiscard]] std::int64_t past(std::int64_t most) const {
        return std::max<std::int64_t>(next, std::ranges::upper_bound(wins, most) - wins.begin());
    }

    std::vector<std::int64_t> take_until(std::int64_t place) {
        std::vector taken(threads.begin() + next, threads.begin() + place);
        std::ranges::sort(taken);
        next = place;
        return taken;
    }
};

/// The fewest ends and picks, more than those taken, that lie under all the rest. Such m ends and n picks win only
/// their own m * n crossings, and the best picks to go with m ends are those that win fewer than m.
std::pair<std::int64_t, std::int64_t> next_layer(const Ranking& ends, const Ranking& picks) {
    auto m = ends.next;
    auto n = picks.next;
    std::int64_t surplus = 0;
    do {
        surplus += ends.wins[m++] - n;
        for (; n < std::ssize(picks.wins) && picks.wins[n] < m; ++n) {
            surplus += picks.wins[n] - m;
        }
    } while (surplus > 0);
    return {m, n};
}

} // namespace

std::vector<Layer> layers_of(const Drawdown& cloth) {
    Ranking ends(raised_by_row(transposed(cloth)));
    auto covered = raised_by_row(cloth);
    std::ranges::transform(covered, covered.begin(), [&](std::int64_t raised) { return cloth.ends() - raised; });
    Ranking picks(std::move(covered));
    std::vector<Layer> layers;
    while (!ends.is_done() || !picks.is_done()) {
        // A thread that lies over nothing but the layers below is loose.
        std::pair until(ends.past(picks.next), picks.past(ends.next));
        if (until == std::pair(ends.next, picks.next)) {
            until = next_layer(ends, picks);
        }
        layers.push_back({ends.take_until(until.first), picks.take_until(until.second)});
    }
    std::ranges::reverse(layers);
    return layers;
}

} // namespace ayaori
