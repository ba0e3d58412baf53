#include "weaving/units.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/weave/drawdown.hpp>

#include <algorithm>
#include <array>
#include <set>

namespace ayaori {
namespace {

struct BlockRun {
    int block;
    std::int64_t cells;
};

/// Round the repeat. A run that passes the join is the first.
std::vector<BlockRun> block_runs(const std::vector<int>& blocks) {
    std::vector<BlockRun> runs;
    for (const int block : blocks) {
        if (runs.empty() || runs.back().block != block) {
            runs.push_back({block, 0});
        }
        ++runs.back().cells;
    }
    if (runs.size() > 1 && runs.back().block == runs.front().block) {
        runs.front().cells += runs.back().cells;
        runs.pop_back();
    }
    return runs;
}

/// A letter for each block, from 0 for A, such that neighbours in the threading are neighbours round A B C D.
std::optional<std::array<int, 4>> letters_for(const std::vector<BlockRun>& runs) {
    std::array letters{0, 1, 2, 3};
    do {
        bool fits = true;
        for (std::size_t i = 0; i < runs.size(); ++i) {
            fits = fits && (letters[runs[i].block] + letters[runs[(i + 1) % runs.size()].block]) % 2 == 1;
        }
        if (fits) {
            return letters;
        }
    } while (std::next_permutation(letters.begin(), letters.end()));
    return std::nullopt;
}

/// Shafts from 0. Neighbours share an end, so a block has an even count where the order passes through it and an odd
/// one where it turns. Each block's last end is left to the next.
std::vector<int> overshot_threading(const std::vector<BlockRun>& runs, const std::array<int, 4>& letters) {
    const auto count = std::ssize(runs);
    const auto letter = [&](std::int64_t run) { return letters[runs[mod(run, count)].block]; };
    const auto shared = [](int a, int b) { return (a + 1) % 4 == b ? b : a; };
    std::vector<int> shafts;
    for (std::int64_t run = 0; run < count; ++run) {
        const int own = letter(run);
        const int first = shared(letter(run - 1), own);
        const int other = first == own ? (own + 1) % 4 : own;
        const bool turns = letter(run - 1) == letter(run + 1);
        const auto cells = runs[run].cells;
        const auto ends = std::max<std::int64_t>(turns ? 3 : 2, cells - ((cells % 2 == 1) == turns ? 0 : 1));
        for (std::int64_t end = 0; end + 1 < ends; ++end) {
            shafts.push_back(end % 2 == 0 ? first : other);
        }
    }
    return shafts;
}

} // namespace

std::optional<Pattern> four_shaft_overshot(const Pattern& pattern) {
    if (!limits::approximated.allows(pattern.size.width, pattern.size.height) ||
        pattern.repeat.block().colours() != 2) {
        return std::nullopt;
    }
    const Drawdown cells = drawdown_of(pattern);
    const std::vector<int> blocks = row_kinds(transposed(cells));
    const int kinds = std::ranges::max(blocks) + 1;
    std::set<std::pair<int, std::size_t>> as_drawn;
    for (std::size_t x = 0; x < 2 * blocks.size(); ++x) {
        as_drawn.emplace(blocks[x % blocks.size()], x % 2);
    }
    const auto runs = block_runs(blocks);
    const auto letters = kinds <= 4 && as_drawn.size() > 4 ? letters_for(runs) : std::nullopt;
    if (!letters) {
        return std::nullopt;
    }
    std::vector<int> shafts = overshot_threading(runs, *letters);
    // The profile may start partway through its first block.
    const auto before_join =
        std::find_if(blocks.rbegin(), blocks.rend(), [&](int block) { return block != blocks.front(); }) -
        blocks.rbegin();
    std::ranges::rotate(shafts, shafts.begin() + std::max<std::int64_t>(0, before_join - 1));

    const auto census = pattern.repeat.block().census();
    const auto ground = std::ranges::find_if(census, [](std::int64_t count) { return count > 0; }) - census.begin();
    Grid redrawn({std::ssize(shafts), cells.picks()}, static_cast<State>(ground));
    for (std::int64_t y = 0; y < cells.picks(); ++y) {
        std::set<int> woven;
        for (int block = 0; block < kinds; ++block) {
            if (cells[{std::ranges::find(blocks, block) - blocks.begin(), y}]) {
                woven.insert((*letters)[block]);
            }
        }
        if (woven.size() > 1) {
            return std::nullopt;
        }
        for (std::int64_t x = 0; x < redrawn.width() && !woven.empty(); ++x) {
            if (mod(shafts[x] - *woven.begin(), 4) < 2) {
                redrawn[{x, y}] = static_cast<State>(census.size() - 1);
            }
        }
    }
    return pattern_of(Repeat(std::move(redrawn)), pattern.palette);
}

} // namespace ayaori
