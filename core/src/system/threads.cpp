#include <ayaori/core/detail/system/threads.hpp>
#include <ayaori/core/work.hpp>

#ifdef __linux__
#include <sched.h>
#endif

namespace ayaori {

int processors() {
#ifdef __linux__
    // A job under taskset or Slurm has fewer than the machine.
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
        return CPU_COUNT(&allowed);
    }
#endif
    return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

void Work::for_each(std::int64_t count, const std::function<void(std::int64_t)>& task) const {
    OrderedTasks<bool> tasks(count, threads, [&](std::int64_t index, int) { return task(index), true; });
    for (std::int64_t done = 1; done <= count; ++done) {
        if (tasks.next() && progress) {
            progress(static_cast<double>(done) / static_cast<double>(count));
        }
    }
}

} // namespace ayaori
