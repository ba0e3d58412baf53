#include "support/plain_cloth.hpp"

#include <algorithm>
#include <set>

namespace ayaori::test {
namespace {

using Threads = std::vector<std::vector<State>>;

std::optional<std::int64_t> longest_float(const Threads& threads) {
    std::int64_t longest = 0;
    for (const auto& thread : threads) {
        for (std::size_t start = 0; start < thread.size(); ++start) {
            std::size_t length = 1;
            while (thread[(start + length) % thread.size()] == thread[start]) {
                if (++length > thread.size()) {
                    return std::nullopt;
                }
            }
            longest = std::max(longest, static_cast<std::int64_t>(length));
        }
    }
    return longest;
}

std::vector<bool> reached_from(const Grid& drawdown, std::int64_t start, State end_is_lower) {
    const auto ends = drawdown.width();
    std::vector<bool> reached(ends + drawdown.height());
    reached[start] = true;
    for (std::vector<std::int64_t> open{start}; !open.empty();) {
        const auto thread = open.back();
        open.pop_back();
        for (std::int64_t other = thread < ends ? ends : 0; other < (thread < ends ? std::ssize(reached) : ends);
             ++other) {
            const State crossing = drawdown[{std::min(thread, other), std::max(thread, other) - ends}];
            if (!reached[other] && (crossing == end_is_lower) == (thread < ends)) {
                reached[other] = true;
                open.push_back(other);
            }
        }
    }
    return reached;
}

} // namespace

std::vector<std::vector<bool>> carried_along(const Grid& drawdown) {
    std::vector<std::vector<bool>> carried(drawdown.width() + drawdown.height());
    for (std::int64_t thread = 0; thread < std::ssize(carried); ++thread) {
        carried[thread] = reached_from(drawdown, thread, 0);
    }
    return carried;
}

std::int64_t longest_within(const Grid& drawdown) {
    std::int64_t longest = 0;
    for (std::int64_t i = 0, run = 0; i < drawdown.area(); ++i) {
        run = i % drawdown.width() > 0 && drawdown.cells()[i] == drawdown.cells()[i - 1] ? run + 1 : 1;
        longest = std::max(longest, run);
    }
    return longest;
}

Weavability plain_weavability(const Grid& drawdown) {
    Threads ends(drawdown.width());
    Threads picks(drawdown.height());
    for (std::int64_t y = 0; y < drawdown.height(); ++y) {
        for (std::int64_t x = 0; x < drawdown.width(); ++x) {
            ends[x].push_back(drawdown[{x, y}]);
            picks[y].push_back(drawdown[{x, y}]);
        }
    }
    const auto reaches_all = [&](State way) { return std::ranges::count(reached_from(drawdown, 0, way), false) == 0; };
    return {std::ssize(std::set(ends.begin(), ends.end())), std::ssize(std::set(picks.begin(), picks.end())),
            longest_float(ends), longest_float(picks), reaches_all(0) && reaches_all(1)};
}

} // namespace ayaori::test
