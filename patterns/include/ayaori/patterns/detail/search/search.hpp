#pragma once

#include <ayaori/core/detail/system/threads.hpp>
#include <ayaori/core/work.hpp>
#include <ayaori/patterns/detail/search/pool.hpp>
#include <ayaori/patterns/detail/search/sieve.hpp>

namespace ayaori {

/// One of `count` equal shares of a search, numbered from 1.
struct Shard {
    std::int64_t number = 1;
    std::int64_t count = 1;
};

struct SearchOutcome {
    Pool pool;
    /// Initial values.
    std::int64_t tried = 0;
    bool complete = true;
};

/// How a search is run. Only the shard has a bearing on what it finds.
struct SearchRun {
    Shard shard;
    int threads = processors();
    Instructions instructions = fastest_instructions();
    /// These are called on the caller's thread. Any may be empty.
    Progress progress;
    std::function<bool()> should_stop;
    /// What that thread has found, after each batch.
    std::function<void(const SearchOutcome&)> so_far;
};

/// Throws Error if arithmetic shows that `query` cannot be met. `query` outlives the outcome.
[[nodiscard]] SearchOutcome run_search(const Query& query, const SearchRun& search_run);

} // namespace ayaori
