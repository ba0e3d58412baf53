#pragma once

#include <ayaori/patterns/detail/search/settings.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <map>
#include <optional>
#include <string>

namespace ayaori {

/// The options that decide what a search finds. A shard carries them, spelt as they are typed.
struct SearchOptions {
    SearchSettings request;
    /// A PATTERN, until the job has read it; then its notation.
    std::optional<std::string> like;
    LoomLimits loom;

    void declare(Options& options);
    /// Those that are set.
    [[nodiscard]] std::map<std::string, std::string> spelt() const;
    [[nodiscard]] Query query() const;
};

} // namespace ayaori
