#include "weaving/simplify.hpp"

#include <algorithm>
#include <numeric>

namespace ayaori {

Pattern in_two_tones(const Pattern& pattern) {
    const auto census = pattern.repeat.block().census();
    std::vector<std::size_t> states;
    for (std::size_t state = 0; state < census.size(); ++state) {
        states.insert(states.end(), census[state] > 0 ? 1 : 0, state);
    }
    const auto light = [&](std::size_t state) {
        return static_cast<double>(lightness(on_white(pattern.palette[state])));
    };
    std::ranges::stable_sort(states, std::greater{}, light);
    const auto sums = [&](std::size_t from, std::size_t to) {
        std::pair<double, double> cells_and_light;
        for (auto i = from; i < to; ++i) {
            cells_and_light.first += static_cast<double>(census[states[i]]);
            cells_and_light.second += static_cast<double>(census[states[i]]) * light(states[i]);
        }
        return cells_and_light;
    };
    // Otsu's threshold.
    std::pair<double, std::size_t> best{-1, 1};
    for (std::size_t cut = 1; cut < states.size(); ++cut) {
        const auto [pale, pale_light] = sums(0, cut);
        const auto [dark, dark_light] = sums(cut, states.size());
        const double apart = pale_light / pale - dark_light / dark;
        best = std::max(best, {pale * dark * apart * apart, cut});
    }
    std::vector<State> tones(census.size());
    for (auto i = best.second; i < states.size(); ++i) {
        tones[states[i]] = 1;
    }
    const auto commonest = [&](auto from, auto to) {
        return on_white(pattern.palette[from == to ? states.back()
                                                   : *std::ranges::max_element(from, to, {}, [&](std::size_t state) {
                                                         return census[state];
                                                     })]);
    };
    const auto cut = states.begin() + static_cast<std::ptrdiff_t>(best.second);
    return {Repeat(recoloured(pattern.repeat.block(), tones), pattern.repeat.lattice().shift()),
            pattern.size,
            {commonest(states.begin(), cut), commonest(cut, states.end())}};
}

Pattern shrunk(const Pattern& pattern, std::int64_t side) {
    constexpr std::int64_t samples = 7;
    const Size own = pattern.size;
    const auto longest = std::max(own.width, own.height);
    if (longest <= side) {
        return pattern;
    }
    Grid cells({std::max<std::int64_t>(1, own.width * side / longest),
                std::max<std::int64_t>(1, own.height * side / longest)});
    std::vector<std::int64_t> darkness(cells.area());
    const auto place = [](std::int64_t sample, std::int64_t count, std::int64_t length) {
        return (2 * sample + 1) * length / (2 * samples * count);
    };
    for (std::int64_t y = 0; y < samples * cells.height(); ++y) {
        for (std::int64_t x = 0; x < samples * cells.width(); ++x) {
            darkness[y / samples * cells.width() + x / samples] +=
                pattern.repeat[{place(x, cells.width(), own.width), place(y, cells.height(), own.height)}] != 0 ? 1 : 0;
        }
    }
    auto ranked = darkness;
    std::ranges::sort(ranked, std::greater{});
    const auto figure = std::accumulate(ranked.begin(), ranked.end(), std::int64_t{0}) / (samples * samples);
    const auto bar = std::max<std::int64_t>(1, ranked[std::min(figure, cells.area() - 1)]);
    std::ranges::transform(darkness, cells.cells().begin(), [bar](std::int64_t dark) { return dark >= bar ? 1 : 0; });
    const Size size = cells.size();
    return {Repeat(std::move(cells)), size, pattern.palette};
}

} // namespace ayaori
