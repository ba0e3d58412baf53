#include "tenfold.hpp"

#include <array>

#include <fmt/core.h>

namespace ayaori::bench {
namespace {

/// `{}` stands for one of the sizes.
struct Tenfold {
    std::string_view job;
    std::array<std::string_view, 2> sizes;
    /// Makes the job's input.
    std::string_view before{};
};

constexpr std::string_view tiling = "pg --depth 6 --colouring sign --size {} -o in.png";

constexpr auto tenfold_jobs = std::to_array<Tenfold>({
    {"render rosette --size {} -o a.txt", {"2000x2000", "2000x20000"}},
    {"render in.csv -o a.png", {"1000x400", "1000x4000"}, "render rosette --size {} -o in.csv"},
    {"motif in.png --margin 2", {"500x200", "500x2000"}, tiling},
    {"recover in.png", {"1000x400", "1000x4000"}, "render rosette --size {} -o in.png"},
    {"wallpaper in.png --group p4g -o a.png", {"200x200", "632x632"}, tiling},
    {"check in.png", {"300x300", "949x949"}, tiling},
    {"weave rosette --ends 1000 --picks {} -o a.wif", {"2000", "20000"}},
    {"weave rosette --ends 200 --picks {} --sheet threads -o a.pdf", {"500", "5000"}},
    {"knit rosette --machine hand --stitches 100 --rows {} --sheet stitches -o a.pdf", {"200", "2000"}},
    {"knit rosette --machine kh940 --stitches 200 --rows {} -o a.img", {"200", "2000"}},
    {"check in.k", {"500", "5000"}, "knit rosette --machine swg --stitches 200 --rows {} -o in.k"},
    {"print rosette --size {} -o a.pdf", {"53cmx1m", "53cmx10m"}},
    {"search --candidates {}", {"2000", "20000"}},
    {"sketch --size {} -o a.png", {"1000x1000", "3162x3162"}},
});

} // namespace

void multiply_by_ten(const std::string& ayaori, const Scratch& scratch) {
    const auto cost_of = [&](std::string_view job, std::string_view size, int runs) {
        return measure(scratch.command({ayaori}, fmt::format(fmt::runtime(job), size)), runs);
    };
    fmt::print("\n| Job | Sizes | Time | Peak memory | Time ratio | Memory ratio |\n|---|---|---|---|---|---|\n");
    for (const auto& [job, sizes, before] : tenfold_jobs) {
        std::vector<Cost> costs;
        for (const auto size : sizes) {
            if (!before.empty()) {
                static_cast<void>(cost_of(before, size, 1));
            }
            costs.push_back(cost_of(job, size, 3));
        }
        fmt::print("| `{}` | {}, {} | {:.3f} s | {:.1f} MiB | {:.1f} | {:.1f} |\n",
                   fmt::format(fmt::runtime(job), "SIZE"), sizes[0], sizes[1], costs[1].seconds, costs[1].mebibytes,
                   costs[1].seconds / costs[0].seconds, costs[1].mebibytes / costs[0].mebibytes);
    }
}

} // namespace ayaori::bench
