#include "jobs/commands.hpp"
#include "server/server.hpp"

#include <array>
#include <ostream>
#include <thread>

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ayaori {
namespace {

bool open_browser(std::string address) {
    std::string opener = "xdg-open";
    const std::array<char*, 3> arguments{opener.data(), address.data(), nullptr};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    // A browser that kept the listening socket would hold the port after the studio has ended.
    posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    pid_t process = 0;
    const bool started = posix_spawnp(&process, opener.c_str(), &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    if (started) {
        std::thread([process] { waitpid(process, nullptr, 0); }).detach();
    }
    return started;
}

class StudioJob : public Job {
public:
    void declare(Options& options) override {
        options.integer("port", "N", port_, {0, 65'535},
                        fmt::format("the port on 127.0.0.1, or 0 for any free one (default: {}, if it is free)",
                                    studio::usual_port));
        options.flag("no-browser", no_browser_, "only print the address");
    }

    void run(Host& host) override {
        studio::serve(port_ ? std::optional(static_cast<int>(*port_)) : std::nullopt, [&](const std::string& address) {
            host.out() << address << '\n' << std::flush;
            const bool opened = !no_browser_ && open_browser(address);
            host.note(fmt::format("The studio is running{}. Ctrl-C ends it.",
                                  opened ? "" : ": open that address in a browser"));
        });
    }

private:
    std::optional<std::int64_t> port_;
    bool no_browser_ = false;
};

} // namespace

Command studio_command() {
    return {"studio",
            "design, check and export in the browser",
            {"--port 0", "--port 8080 --no-browser"},
            make_job<StudioJob>};
}

} // namespace ayaori
