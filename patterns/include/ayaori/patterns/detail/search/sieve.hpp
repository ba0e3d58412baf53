#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

/// The paper's method at speed: random initial values in machine words, sifted by their autocorrelation.
namespace ayaori {

/// `plain` is the baseline: one 64-bit popcount for each lag of each candidate, with nothing left out.
enum class Instructions { plain, portable, avx2, avx512 };

[[nodiscard]] bool can_run(Instructions instructions);
[[nodiscard]] Instructions fastest_instructions();

/// Cell x of an initial value is bit x mod 64 of word x / 64.
using Ring = std::span<const std::uint64_t>;

struct Sieve {
    /// A shift to try, and its L squared.
    struct Shift {
        int shift;
        double weight;
    };
    /// Takes a candidate whose V may reach the bar at this shift, and returns the bar from then on.
    using Callback = std::function<double(Ring ring, int shift)>;

    int width;
    /// The chance of figure, in 256ths, from 1 to 255.
    int density;
    std::vector<Shift> shifts;

    /// Draws `count` candidates from `seed`. They are the same ones under any instructions, though not in the same
    /// order.
    void sift(std::uint64_t seed, std::int64_t count, double bar, Instructions instructions,
              const Callback& caught) const;
    /// One initial value of up to 64 cells. Returns the bar.
    double sift_one(std::uint64_t ring, double bar, const Callback& caught) const;
};

} // namespace ayaori
