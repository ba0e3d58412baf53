#include "image/lighting.hpp"

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace ayaori {
namespace {

/// The light's logarithm is taken to be a polynomial of the fourth degree over the chart.
constexpr std::size_t light_terms = 14;
using Terms = std::array<double, light_terms>;

Terms terms_at(Offset cell, PixelSize size) {
    const double x = (2.0 * static_cast<double>(cell.x) + 1) / static_cast<double>(size.width) - 1;
    const double y = (2.0 * static_cast<double>(cell.y) + 1) / static_cast<double>(size.height) - 1;
    return {x,         y,         x * x,         x * y,         y * y,         x * x * x,     x * x * y,
            x * y * y, y * y * y, x * x * x * x, x * x * x * y, x * x * y * y, x * y * y * y, y * y * y * y};
}

double light_at(const Terms& light, Offset cell, PixelSize size) {
    const Terms terms = terms_at(cell, size);
    return std::inner_product(terms.begin(), terms.end(), light.begin(), 0.0);
}

/// Near cells that differ but little are of one colour, so their difference is the light's. By least squares.
Terms fitted_light(const Raster& cells, const Terms& before, double alike) {
    std::array<Terms, light_terms> products{};
    Terms targets{};
    const auto stride = cells.width() * cells.height() / 20'000 + 1;
    for (std::int64_t i = 0; i < cells.width() * cells.height(); i += stride) {
        const Offset a{i % cells.width(), i / cells.width()};
        for (const Offset step : {Offset{1, 0}, {0, 1}, {1, 1}, {-1, 1}, {2, 0}, {0, 2}, {4, 0}, {0, 4}}) {
            const Offset b = a + step;
            if (b.x < 0 || b.x >= cells.width() || b.y >= cells.height()) {
                continue;
            }
            const Colour from = cells.at(a.x, a.y);
            const Colour to = cells.at(b.x, b.y);
            const auto rise = [](int first, int second) { return std::log((second + 8.0) / (first + 8.0)); };
            const double expected = light_at(before, b, cells.size()) - light_at(before, a, cells.size());
            if (std::max({std::abs(rise(from.red, to.red) - expected), std::abs(rise(from.green, to.green) - expected),
                          std::abs(rise(from.blue, to.blue) - expected)}) > alike) {
                continue;
            }
            Terms change = terms_at(b, cells.size());
            std::ranges::transform(change, terms_at(a, cells.size()), change.begin(), std::minus());
            // Noise is a larger share of a dark cell.
            const double weight = lightness(from) / 255'000.0;
            for (std::size_t row = 0; row < light_terms; ++row) {
                targets[row] += weight * change[row] * rise(lightness(from) / 1000, lightness(to) / 1000);
                for (std::size_t column = 0; column < light_terms; ++column) {
                    products[row][column] += weight * change[row] * change[column];
                }
            }
        }
    }
    Terms light{};
    for (int round = 0; round < 400; ++round) {
        for (std::size_t row = 0; row < light_terms; ++row) {
            light[row] = 0;
            light[row] = (targets[row] - std::inner_product(light.begin(), light.end(), products[row].begin(), 0.0)) /
                         (products[row][row] + 0.01);
        }
    }
    return light;
}

} // namespace

bool even_out_light(Raster& cells) {
    const Terms light = fitted_light(cells, fitted_light(cells, fitted_light(cells, {}, 0.16), 0.12), 0.08);
    std::vector<double> levels;
    for (std::int64_t i = 0; i < cells.width() * cells.height(); ++i) {
        levels.push_back(light_at(light, {i % cells.width(), i / cells.width()}, cells.size()));
    }
    const auto [dimmest, brightest] = std::ranges::minmax(levels);
    if (brightest - dimmest < 0.05) {
        return false;
    }
    for (std::size_t i = 0; i < levels.size(); ++i) {
        Colour& cell = cells.pixels()[i];
        for (std::uint8_t* channel : {&cell.red, &cell.green, &cell.blue}) {
            *channel =
                static_cast<std::uint8_t>(std::min(255.0, (*channel + 8) * std::exp(brightest - levels[i]) - 7.5));
        }
    }
    return true;
}

} // namespace ayaori
