#pragma once

#include <cstdint>
#include <stdexcept>
#include <utility>

namespace ayaori {

/// Rounds towards minus infinity; `n` is positive.
[[nodiscard]] constexpr std::int64_t floor_div(std::int64_t a, std::int64_t n) {
    return a / n - (a % n < 0 ? 1 : 0);
}

[[nodiscard]] constexpr std::int64_t ceil_div(std::int64_t a, std::int64_t n) {
    return -floor_div(-a, n);
}

/// From 0 to n - 1, for negative `a` too.
[[nodiscard]] constexpr std::int64_t mod(std::int64_t a, std::int64_t n) {
    const auto rest = a % n;
    return rest < 0 ? rest + n : rest;
}

/// `first * a + second * b == gcd`, which is not negative.
struct Bezout {
    std::int64_t gcd;
    std::int64_t first;
    std::int64_t second;
};

[[nodiscard]] constexpr Bezout bezout(std::int64_t a, std::int64_t b) {
    if (b == 0) {
        return a < 0 ? Bezout{-a, -1, 0} : Bezout{a, 1, 0};
    }
    const auto next = bezout(b, a % b);
    return {next.gcd, next.second, next.first - a / b * next.second};
}

/// The finaliser of SplitMix64: every bit of the result depends on every bit of `z`.
[[nodiscard]] constexpr std::uint64_t scramble(std::uint64_t z) {
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9U;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111ebU;
    return z ^ (z >> 31U);
}

/// A hash of a sequence, from the hash of all before `next`.
[[nodiscard]] constexpr std::uint64_t combined(std::uint64_t before, std::uint64_t next) {
    return scramble(scramble(before + 0x9e3779b97f4a7c15U) ^ next);
}

/// For the length of a container that no limit keeps within 32 bits. Throws std::length_error in place of wrapping.
[[nodiscard]] constexpr std::size_t checked_length(std::int64_t count) {
    if (!std::in_range<std::size_t>(count)) {
        throw std::length_error("The job is too large for this computer's memory.");
    }
    return static_cast<std::size_t>(count);
}

} // namespace ayaori
