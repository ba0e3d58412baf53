#include "tilings.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <fmt/format.h>

namespace ayaori::bench {

void deepen_tilings(const std::string& ayaori, const Scratch& scratch) {
    struct Job {
        std::string options;
        std::int64_t cells;
    };
    const auto compare = [&](const std::string& command, const std::vector<Job>& jobs) {
        Series series(fmt::format("`{}`, with its report and a PNG", command));
        for (const auto& [options, cells] : jobs) {
            const Cost cost =
                measure(scratch.command({ayaori}, fmt::format("{} {} -o panel.png", command, options)), 3);
            series.add(fmt::format("`{}`: {}, {:.1f} ns each", options, counted(cells, "cell"),
                                   1e9 * cost.seconds / static_cast<double>(cells)),
                       cost);
        }
    };
    compare("pg --generator ivy --colouring sign", {{"--depth 7", 9'565'938}, {"--depth 8", 86'093'442}});
    compare("tiling --generator serape --colouring sign", {{"--depth 6", 4'251'528}, {"--depth 7", 38'263'752}});
    compare("tiling --generator dragon --colouring sign", {{"--depth 22", 8'388'608}, {"--depth 25", 67'108'864}});
    compare("tiling --generator peony --colouring sign", {{"--depth 9", 7'812'500}, {"--depth 10", 39'062'500}});
    compare("tiling --generator peony", {{"--depth 30 --size 3000x3000", 9'000'000},
                                         {"--depth 30 --size 9487x9487", 90'003'169},
                                         {"--depth 300 --size 9487x9487", 90'003'169}});

    Series series("`print dragon --repeat 53cm -o drop.tif`");
    for (const std::string options : {"--size 53cmx3m --stepped", "--size 53cmx3m", "--size 53cmx30m"}) {
        series.add(fmt::format("`{}`", options),
                   measure(scratch.command({ayaori}, "print dragon --repeat 53cm -o drop.tif " + options), 3));
    }
}

} // namespace ayaori::bench
