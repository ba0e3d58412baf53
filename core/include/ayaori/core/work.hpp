#pragma once

#include <cstdint>
#include <functional>

namespace ayaori {

/// Is told how much of a long job is done, from 0 to 1. It may be empty.
using Progress = std::function<void(double)>;

/// The processors that this process may use.
[[nodiscard]] int processors();

/// How a long piece of work is run.
struct Work {
    /// It has no bearing on any result.
    int threads = processors();
    Progress progress;
    /// A search asks this now and then, and ends with the best so far. It may be empty.
    std::function<bool()> should_stop;
    /// A planner plans again with each proposal, to find the fixes. Without this it leaves them as proposals.
    bool try_fixes = true;

    /// Calls `task` with each index below `count`, on several threads.
    void for_each(std::int64_t count, const std::function<void(std::int64_t)>& task) const;
};

} // namespace ayaori
