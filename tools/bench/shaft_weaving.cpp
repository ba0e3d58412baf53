#include "shaft_weaving.hpp"

#include <array>

#include <fmt/core.h>

namespace ayaori::bench {

void time_shaft_weaving(const std::string& ayaori, const Scratch& scratch) {
    const auto ours = [&](std::string_view job) { return measure(scratch.command({ayaori}, job), 9); };
    for (const std::string structure : {"direct", "summer-winter"}) {
        const auto picks = structure == "direct" ? 180 : 360;
        const Cost preview = ours(
            fmt::format("weave rosette --structure {} --ends 240 --picks {} --selvedge 2 --scale 6 --preview face.png",
                        structure, picks));
        Series series(fmt::format("A yarn preview of 1440 x 1080, {}", structure));
        series.add("`vips copy` of its PNG, at level 1",
                   measure({"vips", "copy", scratch.path("face.png"), scratch.path("copy.png[compression=1]")}, 9));
        series.add("`weave --preview`", preview);
    }
    static_cast<void>(ours("pg -o tiling.json"));
    constexpr auto jobs = std::to_array<std::string_view>({
        "weave rosette --sett 24epi --size 20inx3m -o a.wif",
        "weave rosette --sett 24epi --size 20inx3m -o a.pdf",
        "weave tiling.json --shafts 8 --colours 2 --approximate --fix-floats -o a.wif",
        "weave tiling.json --shafts 8 --structure auto -o a.wif",
    });
    Series waits("What a weaver waits for");
    for (const auto job : jobs) {
        waits.add(fmt::format("`{}`", job), ours(job));
    }
    Series searches("A search for a loom");
    for (const auto* job : {"search", "search --shafts 8", "search --shafts 4"}) {
        searches.add(fmt::format("`{}`", job), ours(job));
    }
}

} // namespace ayaori::bench
