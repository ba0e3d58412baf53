#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/pattern_limits.hpp>
#include <ayaori/core/range.hpp>
#include <ayaori/core/symmetry.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/patterns/notation.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// What is looked for. `ornament` is all the styles after it together.
enum class Scoring { paper, ornament, fret, diamond, bold, spot, lace };

/// All that decides what a search finds. The fields are the options of `ayaori search`, which the manual explains.
struct SearchRequest {
    Scoring scoring = Scoring::ornament;
    std::optional<Range> width;
    std::optional<Range> rows;
    std::optional<std::int64_t> shift;
    /// Only rule 10, or only rule 01.
    std::optional<bool> inverts;
    /// See notation_like().
    std::optional<Notation> like;
    std::optional<PlaneGroup> symmetry;
    bool counterchange = false;
    std::optional<PatternClass> kind;
    std::optional<std::int64_t> card;
    std::optional<std::int64_t> knit_float;
    bool exhaustive = false;
    std::optional<std::int64_t> candidates;
    std::optional<double> density;
    std::int64_t seed = 1;
    std::optional<std::int64_t> top;
    /// Our scores leave them out otherwise.
    bool hooked_crosses = false;
    /// Fractal tilings at shallow depths, in place of automata.
    bool tilings = false;
};

struct Find {
    Notation notation;
    double score;
    /// The style that gave the score.
    Scoring scoring;
    /// The place of the drafting that made it, among those of the limits.
    std::optional<std::size_t> drafting;
    /// For a tiling, its own notation, which make_pattern() takes. It has the same cells.
    std::string tiling;
};

struct SearchResult {
    /// The best first. There is one at least.
    std::vector<Find> finds;
    /// Initial values.
    std::int64_t tried = 0;
    /// It was not stopped early.
    bool complete = true;
    Diagnostics diagnostics;
};

/// A loom's limits come from limits_of(). Throws UsageError for options that do not go together, and Error if nothing
/// is found.
[[nodiscard]] SearchResult search(const SearchRequest& request, const PatternLimits& limits = {},
                                  const Work& work = {});

/// A design as a search takes it, to look for its relatives. Throws Error unless it is small and in two colours.
[[nodiscard]] Notation notation_like(const Design& design);

} // namespace ayaori
