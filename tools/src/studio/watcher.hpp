#pragma once

#include "studio/payload.hpp"

#include <functional>

namespace ayaori::studio {

/// Whoever waits for a job. Any of these may be empty.
struct Watcher {
    /// From 0 to 1. It may be called very often.
    std::function<void(double)> progress;
    /// The job will call `is_stopped` from here on, and end with what it has.
    std::function<void()> heed_stop;
    std::function<bool()> is_stopped;
    /// For one who can stop the job only by ending it: now and then, the answer that a stop would give.
    std::function<void(Payload)> take_interim;
};

} // namespace ayaori::studio
