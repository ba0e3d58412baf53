#include "search/scheme.hpp"

#include <numeric>

namespace ayaori {

Ties::Ties(std::int64_t cells) : parents_(2 * cells) {
    std::iota(parents_.begin(), parents_.end(), 0);
}

int Ties::root(int half) {
    while (parents_[half] != half) {
        half = parents_[half] = parents_[parents_[half]];
    }
    return half;
}

bool Ties::tie(std::int64_t a, std::int64_t b, bool opposite) {
    const auto [low, high] =
        std::minmax({root(static_cast<int>(2 * a)), root(static_cast<int>(2 * b + (opposite ? 1 : 0)))});
    if ((low ^ high) == 1) {
        return false;
    }
    parents_[high] = low;
    parents_[high ^ 1] = low ^ 1;
    return true;
}

std::vector<int> Ties::labels() {
    std::vector<int> labels(parents_.size() / 2);
    for (int cell = 0, sets = 0; cell < std::ssize(labels); ++cell) {
        const int first = root(2 * cell);
        labels[cell] = first / 2 == cell ? 2 * sets++ : labels[first / 2] + first % 2;
    }
    return labels;
}

std::optional<Scheme> Scheme::under(const Frame& frame, std::vector<Motion> motions) {
    const Lattice lattice = frame.lattice();
    if (frame.inverts) {
        motions.push_back({turns::none, {frame.form.shift(), frame.form.rows()}, true});
    }
    Ties ties(lattice.area());
    for (std::int64_t cell = 0; cell < lattice.area(); ++cell) {
        for (const Motion& motion : motions) {
            if (!ties.tie(cell, lattice.position(motion({cell % lattice.width(), cell / lattice.width()})),
                          motion.swaps)) {
                return std::nullopt;
            }
        }
    }
    const auto labels = ties.labels();
    return Scheme{frame, lattice, std::move(motions), labels, labels, std::ranges::max(labels) / 2 + 1};
}

Repeat Scheme::coloured(std::span<const State> chosen) const {
    Grid block({lattice.width(), lattice.rows()});
    std::ranges::transform(labels, block.cells().begin(),
                           [&](int label) { return static_cast<State>(chosen[label / 2] ^ (label & 1)); });
    return Repeat(std::move(block), lattice.shift());
}

} // namespace ayaori
