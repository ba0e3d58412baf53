#pragma once

#include <ayaori/patterns/notation.hpp>

#include <optional>

namespace ayaori {

/// A step that lays a swatch on itself, if its colours are exchanged by `exchange`.
struct SwatchStep {
    Offset step;
    Rule exchange;
};

/// Tests steps on a swatch. Nearly all fail, so each is first tried on a few cells of every colour, and on those
/// that made earlier steps fail.
class StepTester {
public:
    /// `forgiven` cells of the swatch may be wrong.
    StepTester(const Grid& swatch, std::int64_t forgiven);

    /// Throws Error once the search has used up its share of work.
    [[nodiscard]] std::optional<SwatchStep> test(Offset step);
    /// Counts `cells` of other work against the same share.
    void spend(std::int64_t cells);

private:
    void clear();
    /// Counts a pair of cells. Returns a lower bound on the pairs so far that no exchange of colours explains.
    std::int64_t tally(State from, State to);
    [[nodiscard]] bool is_plausible(Offset step);
    [[nodiscard]] bool passes_sample(Offset step);
    [[nodiscard]] Rule best_exchange() const;

    const Grid& swatch_;
    std::int64_t forgiven_;
    std::size_t states_;
    std::vector<Offset> sample_;
    std::vector<Offset> witnesses_;
    std::vector<std::int64_t> pairs_;
    std::vector<std::size_t> touched_;
    std::vector<std::int64_t> most_from_;
    std::vector<std::int64_t> most_to_;
    std::int64_t unexplained_from_ = 0;
    std::int64_t unexplained_to_ = 0;
    std::int64_t work_ = 0;
};

} // namespace ayaori
