#pragma once

#include <ayaori/weave/drawdown.hpp>

#include <algorithm>
#include <bit>

/// A float is a run of equal crossings along a thread, on either face.
namespace ayaori {

/// Where a cloth meets its own start. A repeat has both joins, and floats go on across them; a whole piece has edges.
struct Joins {
    bool across = true;
    bool down = true;
};

/// A float along row `thread`.
struct Float {
    std::int64_t thread = 0;
    std::int64_t start = 0;
    std::int64_t length = 0;
    /// The thread never interlaces. The length is then the whole row.
    bool endless = false;
};

/// Calls `visit(float)` for each float along row `y` that is endless or longer than `limit`.
template <class Visit>
void for_each_float_over(const Drawdown& rows, std::int64_t y, std::int64_t limit, Visit visit, bool joined = true) {
    const auto words = rows.pick(y);
    std::int64_t first = -1;
    std::int64_t last = -1;
    Drawdown::Word before = rows[{rows.ends() - 1, y}] ? 1 : 0;
    for (std::size_t i = 0; i < words.size(); ++i) {
        Drawdown::Word changes = words[i] ^ (words[i] << 1U | before);
        changes &= ~Drawdown::Word{0} >> (i + 1 < words.size() ? 0 : 64 * words.size() - rows.ends());
        before = words[i] >> 63U;
        if (changes == 0) {
            continue;
        }
        const auto base = static_cast<std::int64_t>(64 * i);
        const auto lowest = base + std::countr_zero(changes);
        if (last >= 0 && lowest - last > limit) {
            visit(Float{y, last, lowest - last});
        }
        first = first < 0 ? lowest : first;
        last = base + 63 - std::countl_zero(changes);
        // Only a change that is followed by `limit` quiet places starts a long float, and those are found all at once.
        Drawdown::Word quiet = limit == 0 ? ~Drawdown::Word{0} : limit < 64 ? ~changes >> 1U : 0;
        for (std::int64_t known = 1; known < limit && quiet != 0; known *= 2) {
            quiet &= quiet >> std::min(known, limit - known);
        }
        for (auto starts = changes & quiet; starts != 0; starts &= starts - 1) {
            if (const int bit = std::countr_zero(starts); base + bit != last) {
                visit(Float{y, base + bit, 1 + std::countr_zero(changes >> bit >> 1U)});
            }
        }
    }
    if (!joined && first >= 0) {
        for (const Float& edge : {Float{y, 0, first}, Float{y, last, rows.ends() - last}}) {
            if (edge.length > limit) {
                visit(edge);
            }
        }
    } else if (const auto length = rows.ends() - last + first; first < 0 || length > limit) {
        visit(Float{y, std::max<std::int64_t>(last, 0), length, first < 0});
    }
}

/// The floats of one direction that are over a limit.
struct LongFloats {
    std::int64_t count = 0;
    /// The first endless one, or else the longest; this is set even if it is within the limit.
    Float worst;
};

/// Along the rows. Transpose a cloth for its warp.
[[nodiscard]] LongFloats long_floats(const Drawdown& rows, std::int64_t limit, bool joined = true);

/// True on every crossing of a float along the rows that is over `limit`.
[[nodiscard]] Drawdown marked_floats(const Drawdown& rows, std::int64_t limit, bool joined = true);

} // namespace ayaori
