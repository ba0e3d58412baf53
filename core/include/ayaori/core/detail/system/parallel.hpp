#pragma once

#include <ayaori/core/detail/system/threads.hpp>

namespace ayaori {

/// How a long piece of work is run. Neither part has a bearing on its result.
struct Work {
    int threads = processors();
    Progress progress;

    /// Calls `task` with each index below `count`, on several threads.
    void for_each(std::int64_t count, const std::function<void(std::int64_t)>& task) const {
        OrderedTasks<bool> tasks(count, threads, [&](std::int64_t index, int) { return task(index), true; });
        for (std::int64_t done = 1; done <= count; ++done) {
            if (tasks.next() && progress) {
                progress(static_cast<double>(done) / static_cast<double>(count));
            }
        }
    }
};

} // namespace ayaori
