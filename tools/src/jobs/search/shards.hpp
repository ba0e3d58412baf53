#pragma once

#include "jobs/search/options.hpp"

#include <ayaori/patterns/detail/search/search.hpp>

namespace ayaori {

/// `K/N`. Throws UsageError.
[[nodiscard]] Shard parse_shard(std::string_view text);

/// One line of JSON, with all that a merge needs.
[[nodiscard]] std::string shard_text(const SearchOptions& settings, Shard shard, const SearchOutcome& outcome);

/// The shards of one search, gathered from any number of files.
class Shards {
public:
    /// `text` has a shard on each line. Throws Error.
    void add(std::string_view text);

    /// Those of the shards. Throws Error if a shard is missing, or if `given` has an option that differs.
    [[nodiscard]] SearchOptions settings(const SearchOptions& given) const;
    /// Every find is scored and tested afresh.
    [[nodiscard]] SearchOutcome merged(const Query& query) const;

private:
    std::map<std::string, std::string> options_;
    std::int64_t count_ = 0;
    std::set<std::int64_t> numbers_;
    std::vector<Find> finds_;
    std::int64_t tried_ = 0;
    bool complete_ = true;
};

} // namespace ayaori
