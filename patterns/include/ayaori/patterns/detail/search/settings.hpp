#pragma once

#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/search/search.hpp>

#include <cstdint>
#include <optional>
#include <vector>

namespace ayaori {

/// A request, with what follows from it.
struct SearchSettings : SearchRequest {
    /// All but `like`, which a front end takes as a PATTERN.
    void declare(Options& options);
    /// Throws UsageError for options that do not go together, and Error past a limit.
    [[nodiscard]] Query query(const PatternLimits& loom) const;
};

/// A warning if the search was stopped.
[[nodiscard]] Diagnostics judge_stop(const SearchOutcome& outcome);

/// Throws Refusal if nothing was found.
[[nodiscard]] SearchResult result_of(const SearchOutcome& outcome, const Query& query);

/// The first `most` named patterns, or named tilings for cloth, that keep the constraints of `query`.
[[nodiscard]] std::vector<std::pair<std::string_view, Find>> named_finds_for(const Query& query,
                                                                             std::optional<std::int64_t> most);

} // namespace ayaori
