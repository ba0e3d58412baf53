#include "cli/interrupts.hpp"

#include <array>
#include <atomic>
#include <csignal>
#include <ctime>
#include <string>

#include <fcntl.h>
#include <unistd.h>

namespace ayaori {
namespace {

constexpr std::array interrupts{SIGINT, SIGTERM, SIGHUP};

/// A list that only grows, so that a signal handler can walk it at any moment.
struct TemporaryFile {
    std::string file;
    const TemporaryFile* next;
};
std::atomic<const TemporaryFile*> temporary_files{nullptr};

void clean_up(int signal) {
    for (const TemporaryFile* each = temporary_files; each != nullptr; each = each->next) {
        unlink(each->file.c_str());
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

std::atomic<bool> interrupted{false};
sigset_t blocked_before{};

} // namespace

void survive_failed_writes() {
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) {
            open("/dev/null", O_RDWR);
        }
    }
}

void note_next_interrupt() {
    // `timeout` and some shells send the signal twice at once, so only one that comes a second later counts as another.
    std::signal(SIGINT, [](int signal) {
        static std::atomic<std::time_t> first{0};
        const auto now = std::time(nullptr);
        if (!interrupted.exchange(true)) {
            first = now;
        } else if (now > first + 1) {
            clean_up(signal);
        }
    });
}

bool was_interrupted() {
    return interrupted;
}

void remove_on_interrupt(const std::filesystem::path& file) {
    temporary_files = new TemporaryFile{file, temporary_files};
    for (const int signal : interrupts) {
        // Under nohup a signal is ignored, and stays so.
        if (std::signal(signal, clean_up) == SIG_IGN) {
            std::signal(signal, SIG_IGN);
        }
    }
}

Uninterrupted::Uninterrupted() {
    sigset_t held{};
    sigemptyset(&held);
    for (const int signal : interrupts) {
        sigaddset(&held, signal);
    }
    sigprocmask(SIG_BLOCK, &held, &blocked_before);
}

Uninterrupted::~Uninterrupted() {
    sigprocmask(SIG_SETMASK, &blocked_before, nullptr);
}

} // namespace ayaori
