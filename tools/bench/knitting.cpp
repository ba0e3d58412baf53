#include "knitting.hpp"

#include <fmt/core.h>

namespace ayaori::bench {
namespace {

/// The picture has solid areas, so that fair isle has floats to catch.
void lengthen_knitting(const std::string& ayaori, const std::string& peer, const Scratch& scratch) {
    const auto picture = [&](const std::string& rows) {
        auto path = scratch.path(rows + ".png");
        static_cast<void>(
            measure({ayaori, "pg", "--depth", "4", "--colouring", "sign", "--size", "200x" + rows, "-o", path}, 1));
        return path;
    };
    const auto knit = [&](const std::string& structure, const std::string& rows) {
        return measure({ayaori, "knit", picture(rows), "--machine", "swg", "--structure", structure, "-o",
                        scratch.path("piece.k")});
    };
    for (const std::string structure : {"fairisle", "birdseye"}) {
        Series series(fmt::format("`knit --machine swg --structure {}`, simulated", structure));
        for (const std::string rows : {"2000", "20000"}) {
            series.add("200 x " + rows, knit(structure, rows));
        }
    }
    if (!peer.empty()) {
        Series series("Fair isle knitout, 200 x 2000");
        series.add("`knit`", knit("fairisle", "2000"));
        series.add("fairisle-image.js", measure({"node", peer, picture("2000")}, 3));
    }
}

} // namespace

void time_knitting(const std::string& ayaori, const std::string& generator, const std::string& compiler,
                   const Scratch& scratch) {
    lengthen_knitting(ayaori, generator, scratch);
    const auto ours = [&](const std::string& job) { return measure(scratch.command({ayaori}, job), 3); };
    for (const auto* rows : {"2000", "20000"}) {
        static_cast<void>(
            measure(scratch.command({ayaori}, fmt::format("knit {0}.png --machine kniterate -o {0}.k", rows)), 1));
    }
    Series lengths("Knitout to k-code, read back");
    lengths.add("200 x 2000", ours("knit 2000.k -o command.kc"));
    lengths.add("200 x 20000", ours("knit 20000.k -o command.kc"));
    if (!compiler.empty()) {
        Series race("K-code of 200 x 2000");
        race.add("`knit`, from the knitout", ours("knit 2000.k -o command.kc"));
        race.add("`knit`, from the picture", ours("knit 2000.png --machine kniterate -o command.kc"));
        race.add("knitout-to-kcode.js",
                 measure({"node", compiler, scratch.path("2000.k"), scratch.path("theirs.kc")}, 1));
    }
    Series charts("A hand PDF of `rosette`, 100 x 2000");
    for (const auto* sheet : {"repeats", "stitches"}) {
        charts.add(
            fmt::format("`--sheet {}`", sheet),
            ours(fmt::format("knit rosette --machine hand --stitches 100 --rows 2000 --sheet {} -o a.pdf", sheet)));
    }
}

} // namespace ayaori::bench
