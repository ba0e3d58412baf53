#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

/// Sequences whose end joins their start.
namespace ayaori {

/// The least divisor of `length` that `holds`. If a step holds, so do its multiples, and `length` itself does.
template <class Holds>
[[nodiscard]] std::int64_t least_period(std::int64_t length, Holds holds) {
    auto period = length;
    for (std::int64_t factor = 2, rest = length; rest > 1; ++factor) {
        factor = factor * factor > rest ? rest : factor;
        for (; rest % factor == 0; rest /= factor) {
            period = holds(period / factor) ? period / factor : period;
        }
    }
    return period;
}

/// Whether `items` are the same `step` places on.
template <class Item>
[[nodiscard]] bool repeats_after(std::span<const Item> items, std::int64_t step) {
    return std::equal(items.begin() + step, items.end(), items.begin());
}

template <class Item>
[[nodiscard]] std::int64_t period_of(std::span<const Item> items) {
    return least_period(std::ssize(items), [&](std::int64_t step) { return repeats_after(items, step); });
}

/// Where the first of the rotations that sort first begins.
template <class Item>
[[nodiscard]] std::int64_t least_rotation(std::span<const Item> items) {
    const auto length = std::ssize(items);
    const auto at = [&](std::int64_t i) { return items[i < length ? i : i - length]; };
    std::int64_t a = 0;
    std::int64_t b = 1;
    for (std::int64_t matched = 0; a < length && b < length && matched < length;) {
        if (at(a + matched) == at(b + matched)) {
            ++matched;
            continue;
        }
        (at(a + matched) > at(b + matched) ? a : b) += matched + 1;
        b += a == b ? 1 : 0;
        matched = 0;
    }
    return std::min(a, b);
}

template <class Item>
[[nodiscard]] bool are_rotations(std::vector<Item> a, std::vector<Item> b) {
    for (auto* items : {&a, &b}) {
        std::ranges::rotate(*items, items->begin() + least_rotation<Item>(*items));
    }
    return a == b;
}

/// The least step after which `items` are the same, though the last repeat may be cut short.
template <class Item>
[[nodiscard]] std::int64_t least_step(std::span<const Item> items) {
    // For each length, the longest start that is also its end.
    std::vector<std::size_t> borders(items.size() + 1);
    for (std::size_t i = 1, border = 0; i < items.size(); ++i) {
        while (border > 0 && items[i] != items[border]) {
            border = borders[border];
        }
        border += items[i] == items[border] ? 1 : 0;
        borders[i + 1] = border;
    }
    return static_cast<std::int64_t>(items.size() - borders.back());
}

} // namespace ayaori
