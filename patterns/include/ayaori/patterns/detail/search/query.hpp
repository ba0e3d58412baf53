#pragma once

#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/pattern_limits.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/patterns/notation.hpp>
#include <ayaori/patterns/search.hpp>

namespace ayaori {

[[nodiscard]] Choices<Scoring> scorings();
[[nodiscard]] std::string name_of(Scoring scoring);

/// A search knows nothing of looms: they reach it as plain limits, and as a last test.
struct Query {
    Scoring scoring = Scoring::ornament;
    /// Of the initial value. With no width, the rows are free too.
    std::optional<Range> width;
    std::optional<Range> rows;
    std::optional<std::int64_t> shift;
    /// Rule 10 or rule 01.
    std::optional<bool> inverts;
    /// The relatives of this are wanted, in place of all the above.
    std::optional<Notation> like;
    /// Or else tilings are.
    bool tilings = false;

    /// Of the motions that keep the colours, exactly.
    std::optional<PlaneGroup> symmetry;
    bool counterchange = false;
    std::optional<PatternClass> kind;
    /// The most different columns, or else different rows.
    std::optional<std::int64_t> lines;
    /// The most equal cells that follow each other.
    std::optional<std::int64_t> run_across;
    std::optional<std::int64_t> run_down;
    /// Every column has both colours, as cloth needs.
    bool interlaced = false;
    /// The repeat's width divides this.
    std::optional<std::int64_t> card;
    /// Is called from several threads at once.
    std::function<bool(const Repeat&)> last_test;
    /// Neighbouring rows differ, or else neighbouring columns do.
    bool changes_shed = false;
    std::vector<Drafting> draftings;
    std::vector<Ban> bans;
    std::optional<double> figure;
    bool hooked_crosses = true;

    bool exhaustive = false;
    std::int64_t candidates = 0;
    /// The share of figure in the paper's random initial values.
    double density = 0.3;
    std::uint64_t seed = 1;
    std::int64_t top = 12;

    [[nodiscard]] bool has_own_form() const { return width || rows || shift || inverts; }
    /// Whether `repeat`, which is the smallest, keeps every constraint. `known` is its symmetry, if that is at hand.
    [[nodiscard]] bool admits(const Repeat& repeat, const std::optional<Symmetry>& known = std::nullopt) const;
    [[nodiscard]] bool has_constraints() const;
};

} // namespace ayaori
