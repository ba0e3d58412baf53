#pragma once

#include <ayaori/patterns/notation.hpp>

/// The paper's measures. They are for one row of two states: see has_score().
namespace ayaori {

struct Score {
    /// L: 1 when the three nearest copies of a cell are equally far away.
    double evenness;
    /// C: how much figure cells keep together.
    double cohesion;
    /// V = L * L * C.
    double value;
};

[[nodiscard]] double evenness_of(const Lattice& lattice);

[[nodiscard]] bool has_score(const Notation& notation);
[[nodiscard]] Score score_of(const Notation& notation);

struct Autocorrelation {
    /// R(k): pairs of figure cells k apart round the initial value.
    std::vector<std::int64_t> figure_pairs;
    /// S(k): pairs of equal cells.
    std::vector<std::int64_t> equal_pairs;
};

/// For k from 0 to `last_lag`. R(k) equals R(w - k), so half the width gives them all.
[[nodiscard]] Autocorrelation autocorrelation_of(const Notation& notation, std::int64_t last_lag);

} // namespace ayaori
