#pragma once

#include <ayaori/weave/cloth.hpp>

#include <cstdint>
#include <vector>

/// Which threads of one repeat go where, so that a piece has matching edges and a border.
namespace ayaori {

/// A repeat's ends, or its picks, in the weaver's order.
struct Lines {
    /// A row each.
    Drawdown crossings;
    /// For each, the crossings that show the cloth's commonest colour.
    std::vector<std::int64_t> plain;
    std::vector<Thread> threads;
    /// The threads after which the structure and its yarns come round.
    std::int64_t period = 1;
};

[[nodiscard]] Lines lines_of(const Draft& repeat, bool ends, std::int64_t period);

/// `count` threads from `first`, round and round the repeat.
struct Stretch {
    std::int64_t first = 0;
    std::int64_t count = 0;
    /// It reads the same from either side, by threads or by units.
    bool mirrored = false;
    /// Its stripes of colour have to be laid afresh for that.
    bool restriped = false;
};

/// About `wanted` threads, or one repeat, that end as they begin. With `slack`, it may be as many threads off, so as to
/// hold whole motifs. Without a mirror line it has whole repeats, and the first unit again.
[[nodiscard]] Stretch balanced(const Lines& lines, std::optional<std::int64_t> wanted, std::int64_t slack);

/// Gives `threads` the yarns of `lines`, from a mirror line of their order outwards both ways. False if it has
/// none, and they start from its first.
[[nodiscard]] bool centre_stripes(std::span<Thread> threads, const Lines& lines);

/// The threads of a border that runs out from `edge`, the nearest first. It is a straight draw if that is sound, and in
/// a structure the plainest block. `before` says that it comes before the pattern.
[[nodiscard]] std::vector<std::int64_t> border_from(const Lines& lines, std::int64_t edge, bool before,
                                                    std::int64_t count, std::int64_t max_float);

} // namespace ayaori
