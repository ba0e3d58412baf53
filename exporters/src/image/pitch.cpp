#include "image/pitch.hpp"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace ayaori {
namespace {

/// Its length is 1 when every edge lies on a ruling of this `frequency`, and its angle says where that starts.
std::complex<double> resonance(const Edges& edges, double frequency) {
    std::complex<double> sum;
    double total = 0;
    for (const auto& [quarters, count] : edges) {
        sum += std::polar(count, std::numbers::pi / 2 * frequency * static_cast<double>(quarters));
        total += count;
    }
    return total == 0 ? 1 : sum / total;
}

/// Lowers each of `fits` to the length of the resonance at that many times `step`.
void sweep(const Edges& edges, double step, std::vector<double>& fits) {
    std::vector<std::complex<double>> sums(fits.size());
    double total = 0;
    for (const auto& [quarters, count] : edges) {
        const auto turn = std::polar(1.0, std::numbers::pi / 2 * step * static_cast<double>(quarters));
        std::complex<double> term = count;
        for (auto& sum : sums) {
            sum += term;
            term *= turn;
        }
        total += count;
    }
    for (std::size_t i = 0; i < fits.size() && total > 0; ++i) {
        fits[i] = std::min(fits[i], std::abs(sums[i]) / total);
    }
}

} // namespace

std::optional<double> common_pitch(const std::vector<const Edges*>& sides, std::int64_t length, Strictness strictness) {
    const double step = 1 / (16 * static_cast<double>(length));
    std::vector<double> fits(static_cast<std::size_t>(1 / strictness.finest / step), 1);
    for (const Edges* edges : sides) {
        sweep(*edges, step, fits);
    }
    std::vector<std::size_t> peaks;
    double best = 0;
    for (std::size_t i = 1; i + 1 < fits.size(); ++i) {
        if (fits[i] > fits[i - 1] && fits[i] >= fits[i + 1] && fits[i] > strictness.least_fit) {
            peaks.push_back(i);
            best = std::max(best, fits[i]);
        }
    }
    const auto widest =
        std::ranges::find_if(peaks, [&](std::size_t i) { return fits[i] >= strictness.least_share * best; });
    return widest == peaks.end() ? std::nullopt : std::optional(1 / (static_cast<double>(*widest) * step));
}

Ruling ruling_of(const Edges& edges, double pitch, std::int64_t length) {
    const double start = std::arg(resonance(edges, 1 / pitch)) / (2 * std::numbers::pi) * pitch;
    return {start, pitch, std::max<std::int64_t>(1, std::lround((static_cast<double>(length) - start) / pitch))};
}

} // namespace ayaori
