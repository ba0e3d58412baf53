#pragma once

#include <ayaori/patterns/detail/search/settings.hpp>
#include <ayaori/weave/knit_limits.hpp>
#include <ayaori/weave/loom_limits.hpp>

#include <map>
#include <optional>
#include <string>

namespace ayaori {

/// What a shard says in place of a structure, if its finds are in several.
inline constexpr std::string_view any_structure = "any";

/// The options that decide what a search finds. A shard carries them, spelt as they are typed.
struct SearchOptions {
    SearchSettings request;
    /// A PATTERN, until the job has read it; then its notation.
    std::optional<std::string> like;
    LoomLimits loom;
    /// Set by a structure that is knitted, which then takes the place of the loom's.
    std::optional<KnitStructure> knitted;
    std::optional<std::int64_t> max_held;

    void declare(Options& options);
    /// Those that are set.
    [[nodiscard]] std::map<std::string, std::string> spelt() const;
    [[nodiscard]] Query query() const;

private:
    std::optional<std::string> structure_;
};

} // namespace ayaori
