#include "measure.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>

#include <algorithm>
#include <chrono>
#include <limits>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ayaori::bench {

Cost measure(std::vector<std::string> command, int runs) {
    std::vector<char*> arguments(command.size() + 1);
    std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
    Cost least{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        const pid_t child = fork();
        if (child == 0) {
            const int null_device = open("/dev/null", O_WRONLY);
            dup2(null_device, STDOUT_FILENO);
            dup2(null_device, STDERR_FILENO);
            execvp(arguments[0], arguments.data());
            _exit(127);
        }
        int status = 0;
        rusage usage{};
        if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
            throw Error("'" + command[0] + " " + command[1] + "' failed. Run it by hand to see why.");
        }
        const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
        least = {std::min(least.seconds, time.count()),
                 std::min(least.mebibytes, static_cast<double>(usage.ru_maxrss) / 1024)};
    }
    return least;
}

Series::Series(std::string_view title) {
    fmt::print("\n| {} | Time | Peak memory | Time ratio | Memory ratio |\n|---|---|---|---|---|\n", title);
}

void Series::add(const std::string& name, Cost cost) {
    const auto ratios =
        before_ ? fmt::format("{:.1f} | {:.1f}", cost.seconds / before_->seconds, cost.mebibytes / before_->mebibytes)
                : "| ";
    fmt::print("| {} | {:.3f} s | {:.1f} MiB | {} |\n", name, cost.seconds, cost.mebibytes, ratios);
    before_ = cost;
}

Scratch::Scratch() {
    std::string name = std::filesystem::temp_directory_path() / "ayaori-bench-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) {
        throw Error("No folder can be made for the benchmark's files. Set TMPDIR.");
    }
    folder_ = name;
}

std::vector<std::string> Scratch::command(std::vector<std::string> start, std::string_view line) const {
    for (const auto word : words(line)) {
        start.emplace_back(word);
        start.back() = word.find('.') == std::string_view::npos ? start.back() : path(start.back());
    }
    return start;
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

} // namespace ayaori::bench
