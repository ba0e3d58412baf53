#include "portable.hpp"

#include <array>

#include <fmt/core.h>

namespace ayaori::bench {
namespace {

/// A job may read what one above it wrote.
constexpr auto portable_jobs = std::to_array<std::string_view>({
    "search --candidates 20000",
    "search --width 50 --score paper --candidates 50000000 --instructions portable",
    "pg --depth 8 --colouring sign -o tiling.png",
    "pg --depth 6 -o small.png",
    "check small.png",
    "weave rosette --ends 2000 --picks 50000 -o a.wif",
    "weave rosette --loom tc2 --ends 2640 --picks 50000 --structure satin8 -o a.tif",
    "weave rosette --ends 200 --picks 3000 --sheet threads -o a.pdf",
    "knit rosette --machine swg --structure birdseye --stitches 200 --rows 10000 -o a.k",
    "knit rosette --machine hand --stitches 100 --rows 600 -o a.pdf",
    "tree --preset cherry --size 2000x2000 -o tree.png",
    "print tree.png --repeat 30cm --size 53cmx30cm -o a.tif",
    "sketch --size 3000x3000 -o a.png",
    "pavement --field waves --tile --size 1500x1500 -o a.png",
});

} // namespace

void race_webassembly(const std::string& ayaori, const std::string& script, const Scratch& scratch) {
    const auto seconds = [&](std::string_view job) {
        return std::pair(measure(scratch.command({"taskset", "--cpu-list", "0", ayaori}, job), 3).seconds,
                         measure(scratch.command({"node", script}, job), 3).seconds);
    };
    fmt::print("\n| Job | Native | WebAssembly | Ratio | Ratio less the start |\n|---|---|---|---|---|\n");
    const auto [native_start, portable_start] = seconds("--version");
    fmt::print("| the start: `--version` | {:.3f} s | {:.3f} s | | |\n", native_start, portable_start);
    for (const auto job : portable_jobs) {
        const auto [native, portable] = seconds(job);
        fmt::print("| `{}` | {:.3f} s | {:.3f} s | {:.1f} | {:.1f} |\n", job, native, portable, portable / native,
                   (portable - portable_start) / (native - native_start));
    }
}

} // namespace ayaori::bench
