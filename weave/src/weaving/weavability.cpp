#include <ayaori/core/detail/maths/cyclic.hpp>
#include <ayaori/weave/drawdown.hpp>
#include <ayaori/weave/weavability.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace ayaori {
namespace {

/// The plane's rows are the block's, moved by multiples of the shift. Two block rows give the same ones if one is a
/// rotation of the other by such a multiple.
std::int64_t different_rows(const Repeat& repeat) {
    std::set<std::pair<std::int64_t, std::vector<State>>> families;
    std::int64_t count = 0;
    for (std::int64_t y = 0; y < repeat.block().height(); ++y) {
        auto row = repeat.block().row(y);
        row = row.first(period_of(row));
        const auto stride = std::gcd(std::ssize(row), repeat.lattice().shift());
        const auto start = stride == std::ssize(row) ? 0 : least_rotation(row);
        std::vector<State> standard(row.size());
        std::ranges::rotate_copy(row, row.begin() + start, standard.begin());
        count += families.emplace(start % stride, std::move(standard)).second ? std::ssize(row) / stride : 0;
    }
    return count;
}

std::optional<std::int64_t> longest_run(const Grid& block) {
    std::int64_t longest = 0;
    for (std::int64_t y = 0; y < block.height(); ++y) {
        const auto row = block.row(y);
        // The run that ends the row goes on at its start.
        std::int64_t run = std::find(row.rbegin(), row.rend(), 1 - row.back()) - row.rbegin();
        if (run == block.width()) {
            return std::nullopt;
        }
        State before = row.back();
        for (const State cell : row) {
            run = (run & -std::int64_t{cell == before}) + 1;
            longest = std::max(longest, run);
            before = cell;
        }
    }
    return longest;
}

/// The `threads` threads that lie over the fewest others, and the crossings that they win between them.
struct Lowest {
    std::int64_t threads;
    std::int64_t wins;
};

/// Threads run along the rows of `repeat`, and are on top where the cell is `on_top`. Equal threads go in together.
std::vector<Lowest> lowest_threads(const Repeat& repeat, State on_top) {
    std::map<std::int64_t, std::int64_t> threads_by_wins;
    for (std::int64_t y = 0; y < repeat.block().height(); ++y) {
        threads_by_wins[std::ranges::count(repeat.block().row(y), on_top)] +=
            repeat.lattice().rectangle().height / repeat.block().height();
    }
    std::vector<Lowest> sets{{0, 0}};
    for (const auto& [wins, threads] : threads_by_wins) {
        sets.push_back({sets.back().threads + threads, sets.back().wins + threads * wins});
    }
    return sets;
}

/// Some m ends and n picks lie under all the rest exactly when they win only their own m * n crossings. If any do,
/// those with the fewest wins do.
bool hangs_together(const std::vector<Lowest>& ends, const std::vector<Lowest>& picks) {
    const auto all = ends.back().threads + picks.back().threads;
    for (const Lowest& some_ends : ends) {
        for (const Lowest& some_picks : picks) {
            const auto threads = some_ends.threads + some_picks.threads;
            if (threads > 0 && threads < all &&
                some_ends.wins + some_picks.wins == some_ends.threads * some_picks.threads) {
                return false;
            }
        }
    }
    return true;
}

} // namespace

std::optional<Weavability> weavability_of(const Repeat& repeat) {
    const auto lifts = lifts_of(repeat.block());
    if (!lifts) {
        return std::nullopt;
    }
    const Repeat picks(recoloured(repeat.block(), *lifts), repeat.lattice().shift());
    const Repeat ends = turned(picks, turns::diagonal);
    return Weavability{different_rows(ends), different_rows(picks), longest_run(ends.block()),
                       longest_run(picks.block()), hangs_together(lowest_threads(ends, 1), lowest_threads(picks, 0))};
}

} // namespace ayaori
