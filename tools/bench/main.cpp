#include "jacquard.hpp"
#include "knitting.hpp"
#include "measure.hpp"
#include "portable.hpp"
#include "printing.hpp"
#include "shaft_weaving.hpp"
#include "tenfold.hpp"
#include "tilings.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/sieve.hpp>

#include <fstream>
#include <iostream>
#include <optional>

#include <boost/program_options.hpp>
#include <fmt/core.h>

namespace ayaori::bench {
namespace {

void check_long_rows(const std::string& ayaori, const Scratch& scratch) {
    Series series("`check --json`, one random row");
    for (const std::int64_t width : {100'000, 1'000'000}) {
        Random random(1);
        std::ofstream file(scratch.path("row.txt"));
        for (std::int64_t x = 0; x < width; ++x) {
            file << random.below(2);
        }
        file << "@1001\n";
        file.close();
        series.add(counted(width, "cell"), measure({ayaori, "check", scratch.path("row.txt"), "--json"}));
    }
}

/// A random draft of 2640 ends and picks on 32 shafts.
void write_large_draft(const std::string& path) {
    constexpr int threads = 2640;
    constexpr int shafts = 32;
    Random random(1);
    std::ofstream file(path);
    file
        << "[WIF]\nVersion=1.1\nDate=April 20, 1997\n[CONTENTS]\nCOLOR PALETTE=true\nCOLOR TABLE=true\nTHREADING=true\n"
           "TIEUP=true\nTREADLING=true\n[COLOR PALETTE]\nRange=0,255\n[COLOR TABLE]\n1=0,0,0\n2=255,255,255\n"
        << fmt::format(
               "[WEAVING]\nShafts={0}\nTreadles={0}\nRising Shed=true\n[WARP]\nThreads={1}\nColor=1\nUnits=Inches\n"
               "[WEFT]\nThreads={1}\nColor=2\nUnits=Inches\n[TIEUP]",
               shafts, threads);
    for (int treadle = 1; treadle <= shafts; ++treadle) {
        file << '\n' << treadle << '=' << treadle;
        for (int shaft = 1; shaft <= shafts; ++shaft) {
            file << (shaft != treadle && random.below(2) == 0 ? fmt::format(",{}", shaft) : "");
        }
    }
    for (const auto* section : {"THREADING", "TREADLING"}) {
        file << "\n[" << section << "]";
        for (int thread = 1; thread <= threads; ++thread) {
            file << '\n' << thread << '=' << 1 + random.below(shafts);
        }
    }
    file << '\n';
}

void check_large_draft(const std::string& ayaori, const std::string& pyweaving, const std::string& python,
                       const Scratch& scratch) {
    const auto draft = scratch.path("large.wif");
    write_large_draft(draft);
    Series series("A random draft, 2640 x 2640 on 32 shafts");
    series.add("`check --json`: all of its report", measure({ayaori, "check", draft, "--json"}));
    if (!pyweaving.empty()) {
        const auto* script = "import sys; sys.path.insert(0, sys.argv[1]); from pyweaving.wif import WIFReader; "
                             "WIFReader(sys.argv[2]).read().compute_longest_floats()";
        series.add("pyweaving: drawdown and floats", measure({python, "-c", script, pyweaving, draft}, 1));
    }
}

/// The picture is as large as the cloth, and has solid areas, so that the repair cannot lean on a small repeat.
void race_search(const std::string& ayaori) {
    const auto search = [&](const std::string& candidates, const std::vector<std::string>& more) {
        std::vector<std::string> command{ayaori,    "search", "--width",      "50",
                                         "--score", "paper",  "--candidates", candidates};
        command.insert(command.end(), more.begin(), more.end());
        return measure(command, 3);
    };
    fmt::print("\n| `search --width 50 --score paper --candidates 100000000` | Time | Peak memory | Times the baseline "
               "|\n|---|---|---|---|\n");
    const Cost baseline = search("100000000", {"--instructions", "plain", "--threads", "1"});
    const auto add = [&](const std::string& name, Cost cost) {
        fmt::print("| {} | {:.3f} s | {:.1f} MiB | {:.1f} |\n", name, cost.seconds, cost.mebibytes,
                   baseline.seconds / cost.seconds);
    };
    add("the baseline: one thread, one 64-bit popcount a lag", baseline);
    for (const auto& [name, instructions] : {std::pair("portable", Instructions::portable),
                                             {"avx2", Instructions::avx2},
                                             {"avx512", Instructions::avx512}}) {
        if (can_run(instructions)) {
            add(fmt::format("{}, one thread", name), search("100000000", {"--instructions", name, "--threads", "1"}));
            add(fmt::format("{}, all threads", name), search("100000000", {"--instructions", name}));
        }
    }
    Series longer("The same search, for longer");
    for (const std::int64_t candidates : {100'000'000, 1'000'000'000}) {
        longer.add(counted(candidates, "candidate"), search(std::to_string(candidates), {}));
    }
    Series ours("`search` by our score, at its default effort");
    ours.add("with no options", measure({ayaori, "search"}));
    ours.add("`--shafts 8 --max-float 5`", measure({ayaori, "search", "--shafts", "8", "--max-float", "5"}));
}

void multiply_scenes(const std::string& ayaori, const Scratch& scratch) {
    const auto picture = scratch.path("scene.png");
    Series stones("`pavement --field waves --tile --stone 16`, to a PNG");
    for (const auto& [size, count] : {std::pair("800x800", "2,500"), {"2530x2530", "25,000"}}) {
        stones.add(
            fmt::format("{} pixels, about {} stones", size, count),
            measure({ayaori, "pavement", "--field", "waves", "--tile", "--stone", "16", "--size", size, "-o", picture},
                    3));
    }
    // Three branches, used nine times and then eleven, give nine times the wood.
    Series branches("`tree --preset cherry --blossom 0`, to a PNG");
    for (const auto& [depth, count] : {std::pair("9", "29,524"), {"11", "265,720"}}) {
        branches.add(fmt::format("{} branches", count), measure({ayaori, "tree", "--preset", "cherry", "--blossom", "0",
                                                                 "--depth", depth, "--leaf-size", "0.5", "-o", picture},
                                                                3));
    }
    // A BMP costs next to nothing to save, so the difference is the cost of the PNG.
    const auto pave = [&](const std::string& name) {
        return measure({ayaori, "pavement", "--size", "512x512", "-o", scratch.path(name)}, 15);
    };
    const Cost made = pave("stones.bmp");
    const Cost saved = pave("stones.png");
    Series slider("`pavement --size 512x512`");
    slider.add("saving its PNG", {saved.seconds - made.seconds, saved.mebibytes});
    slider.add("the whole process but for that", made);
}

/// `earlier` is another build to compare with, or empty.
void print_scenes(const std::string& ayaori, const std::string& earlier, const Scratch& scratch) {
    const auto cost = [&](const std::string& program, const std::string& line, int runs) {
        return measure(scratch.command({program}, line), runs);
    };
    static_cast<void>(cost(ayaori, "tree --tile -o wood.json", 1));
    Series wood("`print` of `tree --tile` at 300 dpi, to a TIFF");
    const std::string tile = "print wood.json --dpi 300 -o wood.tif --repeat ";
    if (!earlier.empty()) {
        wood.add("a tile of 53 cm, by the earlier program", cost(earlier, tile + "53cm", 1));
    }
    wood.add("a tile of 53 cm", cost(ayaori, tile + "53cm", 1));
    wood.add("a tile of 1 m", cost(ayaori, tile + "1m", 1));
    Series inked("`print river-willow` at 300 dpi, to a TIFF");
    for (const std::string side : {"53cm", "2m"}) {
        inked.add("a tile of " + side, cost(ayaori, "print river-willow --dpi 300 -o willow.tif --repeat " + side, 1));
    }
}

int run(int argc, char** argv) {
    namespace po = boost::program_options;
    std::string ayaori;
    std::string pyweaving;
    std::string python;
    std::string fairisle;
    std::string compiler;
    std::string earlier;
    std::string only;
    std::string script;
    po::options_description options("Options");
    options.add_options()("help", "list the options");
    options.add_options()("ayaori", po::value(&ayaori)->required(), "the program to measure");
    options.add_options()("pyweaving", po::value(&pyweaving), "a checkout of pyweaving, to measure in the same run");
    options.add_options()("python", po::value(&python)->default_value("python3"), "the Python that runs it");
    options.add_options()("fairisle", po::value(&fairisle), "a copy of fairisle-image.js that is set to 2000 rows");
    options.add_options()("kcode", po::value(&compiler), "the public knitout-to-kcode.js");
    options.add_options()("earlier", po::value(&earlier), "an earlier ayaori, to print a scene in the same run");
    options.add_options()("wasm", po::value(&script), "measure only this ayaori.mjs, against the native program");
    options.add_options()(
        "only", po::value(&only),
        "measure one command: check, search, pg (with tiling), weave, knit, print, pavement (with tree), or the rest");
    po::variables_map given;
    po::store(po::parse_command_line(argc, argv, options), given);
    if (given.count("help") > 0) {
        std::cout << options;
        return 0;
    }
    po::notify(given);
    const Scratch scratch;
    if (!script.empty()) {
        race_webassembly(ayaori, script, scratch);
        return 0;
    }
    const auto wanted = [&](std::string_view command) { return only.empty() || only == command; };
    if (wanted("check")) {
        check_long_rows(ayaori, scratch);
        check_large_draft(ayaori, pyweaving, python, scratch);
    }
    if (wanted("search")) {
        race_search(ayaori);
    }
    if (wanted("pg")) {
        deepen_tilings(ayaori, scratch);
    }
    if (wanted("weave")) {
        time_jacquard(ayaori, scratch);
        time_shaft_weaving(ayaori, scratch);
    }
    if (wanted("print")) {
        race_printing(ayaori, scratch);
    }
    if (wanted("pavement")) {
        multiply_scenes(ayaori, scratch);
        print_scenes(ayaori, earlier, scratch);
    }
    if (wanted("knit")) {
        time_knitting(ayaori, fairisle, compiler, scratch);
    }
    if (wanted("rest")) {
        multiply_by_ten(ayaori, scratch);
    }
    return 0;
}

} // namespace
} // namespace ayaori::bench

int main(int argc, char** argv) {
    try {
        return ayaori::bench::run(argc, argv);
    } catch (const std::exception& fault) {
        std::cerr << fault.what() << '\n';
        return 1;
    }
}
