#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/shift/score.hpp>

#include <bit>
#include <cmath>

namespace ayaori {
namespace {

/// An initial value as bits, once alone and once written twice, so that any rotation is a plain read.
class Ring {
public:
    explicit Ring(std::span<const State> cells)
        : width_(std::ssize(cells)), once_(cells.size() / 64 + 1), twice_(2 * once_.size() + 1) {
        for (std::int64_t x = 0; x < width_; ++x) {
            const std::uint64_t bit = cells[x];
            once_[x / 64] |= bit << (x % 64);
            twice_[x / 64] |= bit << (x % 64);
            twice_[(x + width_) / 64] |= bit << ((x + width_) % 64);
        }
    }

    [[nodiscard]] std::int64_t pairs(std::int64_t lag) const {
        const auto skip = mod(lag, width_) / 64;
        const auto bits = mod(lag, width_) % 64;
        std::int64_t count = 0;
        for (std::size_t i = 0; i < once_.size(); ++i) {
            count += std::popcount(once_[i] & (twice_[i + skip] >> bits | twice_[i + skip + 1] << 1U << (63 - bits)));
        }
        return count;
    }

private:
    std::int64_t width_;
    std::vector<std::uint64_t> once_;
    std::vector<std::uint64_t> twice_;
};

} // namespace

double evenness_of(const Lattice& lattice) {
    const auto [first, second, third] = lattice.nearest();
    const auto squared = [](Offset step) { return static_cast<double>(dot(step, step)); };
    return squared(first) / std::sqrt(squared(second) * squared(third));
}

bool has_score(const Notation& notation) {
    return notation.initial().height() == 1 && notation.initial().states() <= 2 && notation.rule().size() <= 2;
}

Score score_of(const Notation& notation) {
    const auto d = notation.shift();
    const double evenness = evenness_of(Lattice(notation.width(), d, 1));
    const Ring ring(notation.initial().cells());
    const auto figure = ring.pairs(0);
    const auto touching = 4 * ring.pairs(1) + 4 * ring.pairs(d) + ring.pairs(d - 1) + ring.pairs(d + 1);
    const double cohesion = figure == 0 ? 0 : 2.5 * static_cast<double>(touching) / static_cast<double>(figure);
    return {evenness, cohesion, evenness * evenness * cohesion};
}

Autocorrelation autocorrelation_of(const Notation& notation, std::int64_t last_lag) {
    const Ring ring(notation.initial().cells());
    Autocorrelation result;
    for (std::int64_t lag = 0; lag <= last_lag; ++lag) {
        result.figure_pairs.push_back(ring.pairs(lag));
        result.equal_pairs.push_back(2 * (result.figure_pairs.back() - result.figure_pairs.front()) + notation.width());
    }
    return result;
}

} // namespace ayaori
