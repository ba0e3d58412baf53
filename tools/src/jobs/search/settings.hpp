#pragma once

#include "jobs/search/loom_limits.hpp"

#include <ayaori/patterns/detail/search/query.hpp>

#include <map>

namespace ayaori {

/// All that decides what a search finds. A shard carries these, spelt as its options.
struct SearchSettings {
    Scoring scoring = Scoring::ornament;
    std::optional<Range> width;
    std::optional<Range> rows;
    std::optional<std::int64_t> shift;
    std::optional<bool> inverts;
    /// A PATTERN, until the job has read it; then its notation.
    std::optional<std::string> like;
    std::optional<PlaneGroup> symmetry;
    bool counterchange = false;
    std::optional<PatternClass> kind;
    LoomLimits loom;
    std::optional<std::int64_t> card;
    std::optional<std::int64_t> knit_float;
    bool exhaustive = false;
    std::optional<std::int64_t> candidates;
    std::optional<double> density;
    std::int64_t seed = 1;
    std::optional<std::int64_t> top;

    void declare(Options& options);
    /// The options that are set, spelt as they are typed.
    [[nodiscard]] std::map<std::string, std::string> spelt() const;
    /// Throws UsageError for options that do not go together, and Error past a limit.
    [[nodiscard]] Query query() const;
};

} // namespace ayaori
