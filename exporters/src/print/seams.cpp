#include "print/seams.hpp"

#include <algorithm>
#include <cstdlib>

namespace ayaori {
namespace {

/// Lines on either side of a join that show how much the picture changes there anyway.
constexpr std::int64_t beside = 3;

int step_between(const std::uint8_t* a, const std::uint8_t* b, int channels) {
    int most = 0;
    for (int i = 0; i < channels; ++i) {
        most = std::max(most, std::abs(a[i] - b[i]));
    }
    return most;
}

/// The mean step after each column of `window` but its last, over up to `most` of its rows.
std::vector<double> steps_across(const Plane& plane, Offset corner, PixelSize window, std::int64_t most) {
    const int channels = plane.channels;
    const auto rows = std::min(window.height, most);
    std::vector<double> steps(window.width - 1);
    std::vector<std::uint8_t> row(window.width * channels);
    for (std::int64_t i = 0; i < rows; ++i) {
        plane.read(corner + Offset{0, i * window.height / rows}, row);
        for (std::size_t x = 0; x < steps.size(); ++x) {
            steps[x] +=
                step_between(&row[x * channels], &row[(x + 1) * channels], channels) / static_cast<double>(rows);
        }
    }
    return steps;
}

std::vector<double> steps_down(const Plane& plane, Offset corner, PixelSize window, std::int64_t most) {
    const int channels = plane.channels;
    const auto columns = std::min(window.width, most);
    std::vector<double> steps(window.height - 1);
    std::vector<std::uint8_t> above(window.width * channels);
    std::vector<std::uint8_t> row(above.size());
    plane.read(corner, above);
    for (std::int64_t y = 1; y < window.height; ++y, std::swap(above, row)) {
        plane.read(corner + Offset{0, y}, row);
        for (std::int64_t i = 0; i < columns; ++i) {
            const auto at = i * window.width / columns * channels;
            steps[y - 1] += step_between(&above[at], &row[at], channels) / static_cast<double>(columns);
        }
    }
    return steps;
}

/// `near` has the join in its middle. A stripe or a check may end at the edge as sharply as it does elsewhere.
template <class Within>
bool is_hidden(std::vector<double> near, double noise, const Within& within) {
    const double join = near[beside];
    near.erase(near.begin() + beside);
    if (join <= 1.5 * std::ranges::max(near) + noise) {
        return true;
    }
    return std::ranges::any_of(within(), [&](double step) { return step >= 0.9 * join; });
}

} // namespace

EdgeJoins joins_of(const Plane& tile, const Layout& layout, double noise) {
    constexpr std::int64_t all = 1 << 14;
    constexpr std::int64_t some = 256;
    const Plane plane = laid_out(tile, layout);
    const PixelSize size = tile.period;
    constexpr auto strip = 2 * beside + 2;
    return {is_hidden(steps_across(plane, {size.width - strip / 2, 0}, {strip, size.height}, all), noise,
                      [&] { return steps_across(tile, {}, size, some); }),
            is_hidden(steps_down(plane, {0, size.height - strip / 2}, {size.width, strip}, all), noise,
                      [&] { return steps_down(tile, {}, size, some); })};
}

} // namespace ayaori
