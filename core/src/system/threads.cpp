#include <ayaori/core/detail/system/threads.hpp>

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

} // namespace ayaori
