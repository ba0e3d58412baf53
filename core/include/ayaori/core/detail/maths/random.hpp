#pragma once

#include <ayaori/core/detail/maths/arithmetic.hpp>

namespace ayaori {

/// SplitMix64 with our own distributions, so that a seed means the same with every standard library.
/// Compilers differ in the order of a call's arguments and of operands, so draw once in each, or within braces.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() { return scramble(state_ += 0x9e3779b97f4a7c15U); }
    /// From 0 to n - 1.
    std::int64_t below(std::int64_t n) { return static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(n)); }
    /// From 0 up to, but short of, 1.
    double unit() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

private:
    std::uint64_t state_;
};

} // namespace ayaori
