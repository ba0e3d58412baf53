#include "server/subprocess.hpp"

#include "jobs/host.hpp"

#include <ayaori/core/error.hpp>

#include <algorithm>
#include <array>
#include <csignal>
#include <utility>

#include <fcntl.h>
#include <fmt/core.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ayaori::studio {
namespace {

constexpr auto no_room = "The machine has no room for another job. Close some programs, and try again.";

[[noreturn]] void run_worker(const std::function<std::string()>& work, const JobLimits& allowed, int pipe) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    // The server's sockets and the pipes of other workers must close when the server closes them.
    constexpr int own = 3;
    dup2(pipe, own);
    closefrom(own + 1);
    // A sanitizer's own maps are larger than any allowed.
    if (rlimit memory{}; getrlimit(RLIMIT_DATA, &memory) == 0 && AYAORI_SANITIZED == 0) {
        memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, allowed.bytes);
        setrlimit(RLIMIT_DATA, &memory);
    }
    try {
        const std::string answer = work();
        for (std::string_view rest = answer; !rest.empty();) {
            const auto count = write(own, rest.data(), rest.size());
            if (count < 0 && errno != EINTR) {
                _exit(1);
            }
            rest.remove_prefix(std::max<ssize_t>(0, count));
        }
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

/// It is ended and reaped, whatever happens.
class Worker {
public:
    Worker(const std::function<std::string()>& work, const JobLimits& allowed) {
        std::array<int, 2> ends{};
        if (pipe2(ends.data(), O_CLOEXEC) != 0) {
            throw Error(no_room);
        }
        // A preview then passes in a few turns, not in dozens.
        fcntl(ends[0], F_SETPIPE_SZ, 1 << 20);
        process_ = fork();
        if (process_ == 0) {
            run_worker(work, allowed, ends[1]);
        }
        close(ends[1]);
        pipe_ = ends[0];
        if (process_ < 0) {
            close(pipe_);
            throw Error(no_room);
        }
    }
    Worker(const Worker&) = delete;
    Worker& operator=(const Worker&) = delete;

    ~Worker() {
        close(pipe_);
        if (process_ > 0) {
            kill(process_, SIGKILL);
            waitpid(process_, nullptr, 0);
        }
    }

    /// Waits a moment for more of the answer. False at its end.
    bool read_into(std::string& answer) const {
        if (pollfd waiting{pipe_, POLLIN, 0}; poll(&waiting, 1, 20) <= 0) {
            return true;
        }
        std::array<char, 1 << 16> buffer;
        const auto count = read(pipe_, buffer.data(), buffer.size());
        answer.append(buffer.data(), std::max<ssize_t>(0, count));
        return count != 0;
    }

    bool ended_well() {
        int status = -1;
        waitpid(std::exchange(process_, 0), &status, 0);
        return status == 0;
    }

private:
    pid_t process_ = 0;
    int pipe_ = -1;
};

} // namespace

std::shared_ptr<JobStatus> JobStatus::make() {
    void* page = mmap(nullptr, sizeof(JobStatus), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (page == MAP_FAILED) {
        throw Error(no_room);
    }
    return {new (page) JobStatus, [](JobStatus* status) { munmap(status, sizeof(JobStatus)); }};
}

std::string run_in_subprocess(const std::function<std::string()>& work, const JobLimits& allowed,
                              const JobStatus& status, const std::function<bool()>& is_awaited) {
    const auto deadline = std::chrono::steady_clock::now() + allowed.time;
    Worker worker(work, allowed);
    std::string answer;
    while (worker.read_into(answer)) {
        if ((status.stop && !status.heeds_stop) || (is_awaited && !is_awaited())) {
            throw Error("It was stopped.");
        }
        if (std::chrono::steady_clock::now() > deadline) {
            throw Error(fmt::format("The job was stopped after {:g} seconds, which is the studio's limit. Make it "
                                    "smaller, or run it from the command line.",
                                    std::chrono::duration<double>(allowed.time).count()));
        }
    }
    if (!worker.ended_well()) {
        throw Error("The job broke off before it was done. Make it smaller, or run it from the command line.");
    }
    return answer;
}

} // namespace ayaori::studio
