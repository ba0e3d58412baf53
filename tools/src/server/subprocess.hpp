#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <string>

namespace ayaori::studio {

/// What the server and one piece of its work both see, though they are different processes.
struct JobStatus {
    std::atomic<double> done = 0;
    std::atomic<bool> stop = false;
    /// The work looks at `stop` itself, and ends with what it has.
    std::atomic<bool> heeds_stop = false;

    [[nodiscard]] static std::shared_ptr<JobStatus> make();
};

struct JobLimits {
    std::chrono::milliseconds time;
    std::int64_t bytes;
};

/// What `work` returns. It runs in a process of its own, so that it can be held to `allowed` or stopped at any point,
/// and no fault in it harms the server. It is ended as soon as `is_awaited` says no. Throws Error if it
/// does not end well.
[[nodiscard]] std::string run_in_subprocess(const std::function<std::string()>& work, const JobLimits& allowed,
                                            const JobStatus& status, const std::function<bool()>& is_awaited = {});

} // namespace ayaori::studio
