#pragma once

#include "search/frames.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/symmetry/motion.hpp>

namespace ayaori {

/// Cells that have to have one colour, or opposite colours. Each has a label: twice its set's number, plus 1 if it is
/// the opposite of that set's first.
class Ties {
public:
    explicit Ties(std::int64_t cells);

    /// False if that contradicts the ties before.
    [[nodiscard]] bool tie(std::int64_t a, std::int64_t b, bool opposite);
    /// Sets are numbered in the order of their first cells.
    [[nodiscard]] std::vector<int> labels();

private:
    [[nodiscard]] int root(int half);

    /// Each cell has a half for either colour.
    std::vector<int> parents_;
};

/// A family of patterns with a symmetry built in: one free choice of colour for each set of tied cells.
struct Scheme {
    Frame frame;
    Lattice lattice;
    /// They generate the symmetry.
    std::vector<Motion> motions;
    /// By position in the block: the labels of the cells under the motions alone, and with all ties.
    std::vector<int> orbits;
    std::vector<int> labels;
    int choices = 0;

    /// Nothing if a colour-swapping motion leaves a cell in its place.
    [[nodiscard]] static std::optional<Scheme> under(const Frame& frame, std::vector<Motion> motions);

    [[nodiscard]] Repeat coloured(std::span<const State> chosen) const;
    [[nodiscard]] bool swaps() const { return std::ranges::any_of(motions, &Motion::swaps); }
};

/// Draws schemes for a query, favouring those that make good ornament.
class SchemeSampler {
public:
    /// `query` outlives the sampler.
    SchemeSampler(const Query& query, const std::vector<Frame>& frames);

    /// Nothing if a good many tries all fail.
    [[nodiscard]] std::optional<Scheme> draw(Random& random) const;

private:
    struct Kind {
        Frame frame;
        PointGroup group;
    };

    [[nodiscard]] std::optional<Scheme> try_kind(const Kind& card, Random& random) const;
    [[nodiscard]] bool bound_lines(Scheme& scheme, Random& random) const;

    const Query& query_;
    std::vector<Kind> kinds_;
    std::vector<double> running_weights_;
};

} // namespace ayaori
