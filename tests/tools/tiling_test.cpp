#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/tiling/catalogue.hpp>
#include <ayaori/patterns/detail/tiling/named_tilings.hpp>

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

TEST_CASE("tiling has all that pg has, and gives its cells under the glide layouts") {
    const Workshop shop;
    for (const std::string options :
         {"--depth 2", "--depth 3 --colouring sign --outline --motif 11,10@0", "--depth 2 --fill twill",
          "--depth 2 --view steps", "--depth 3 --fill signs --fill-depth 2"}) {
        CHECK(shop.out("ayaori tiling --layout pg --factor 3 --pivot 0,0.5 --shape 'O#../###./.###/..#.' -o - " +
                       options) == shop.out("ayaori pg --generator ivy -o - " + options));
    }
    const std::string pinwheel = "ayaori tiling --layout p4 --factor 2+i ";
    const std::string listed = shop.out(pinwheel + "--list");
    const auto lines = split(listed, "\n");
    REQUIRE(lines.size() == 21);
    const Json report = Json::parse(shop.out(pinwheel + "--number 7 --depth 3 --json"));
    CHECK(report["shape"] == words(lines[6]).back());
    CHECK((report["area"] == 125 && report["pivot"] == "0,1" && report["gaps"] == 0 &&
           report["symmetries_map_tiles"] == true));
    for (const std::string options :
         {"--random --seed 3 --depth 2", "--depth 3 --view tile --colouring turns",
          "--depth 3 --shades 3 --colouring counterchange", "--depth 40 --window 30x20 --at=-9,-9"}) {
        CAPTURE(options);
        const auto cells = shop.out(pinwheel + options + " -o - -o a.json -o a.png");
        CHECK(shop.out("ayaori render a.json") == cells);
        CHECK(shop.out("ayaori render a.png") == cells);
    }
    const Grid cells = grid(shop.out(pinwheel + "--depth 3 --size 41x29 --centre -o - -o a.svg --cut cut.svg"));
    shop.out("rsvg-convert a.svg | convert - -sample 41x29! svg.png");
    CHECK(shop.seen("svg.png") == cells);
    CHECK(shop.out(R"sh(xmllint --xpath 'count(//*[local-name()="path"][@fill="none"])' cut.svg)sh") == "12");
    shop.write("cross", ".#.\n###\n.#.\n");
    CHECK(Json::parse(shop.out("ayaori tiling --layout p1 --generator cross --json"))["factor"] == "2+i");
    CHECK(Json::parse(shop.out("ayaori tiling --layout p4 --like cross --side 6 --depth 1 --json"))["connected"] ==
          true);
    CHECK(Json::parse(shop.out("ayaori tiling --depth 90 --size 50x40 --json"))["panel"] == Json{50, 40});
    shop.refuses("ayaori tiling --depth 90", 1, "--window");
    shop.refuses("ayaori tiling --layout pgg --factor 2+i", 1, "(--factor 3)");
    shop.refuses("ayaori tiling --layout p4 --factor 3 --generator cross", 1, "without --generator");
}

TEST_CASE("Each named tiling suits what it is named for") {
    const Workshop shop;
    CHECK(named_tilings().size() >= 24);
    for (const NamedTiling& each : named_tilings()) {
        CAPTURE(each.name);
        CHECK(pattern_named(each.name) == nullptr);
        CHECK(std::ranges::count(tile_presets(), each.name, &TilePreset::name) == 0);
        const auto shafts = std::string(words(each.use).front());
        const auto job = each.use == "wall"             ? "print --repeat 5cm"
                         : each.structure == "fairisle" ? "knit --machine card24"
                         : each.structure == "direct"
                             ? "weave --treadles 10 --shafts " + shafts
                             : "weave --structure summer-winter --treadling x --shafts " + shafts;
        CHECK(
            Json::parse(shop.out(fmt::format("ayaori {} {} --strict --json", job, each.name))).contains("diagnostics"));
    }
}

TEST_CASE("A search's tilings are patterns that keep its limits, in shards too") {
    const Workshop shop;
    const auto [limits, job] = GENERATE(table<std::string, std::string>({
        {"--shafts 8", "weave --shafts 8"},
        {"--shafts 8 --structure summer-winter", "weave --shafts 8 --structure summer-winter"},
        {"--card 24 --knit-float 5", "knit --machine card24"},
        {"--structure slip", "knit --machine hand --structure slip"},
    }));
    const std::string search = "ayaori search --tilings --candidates 2000 --top 3 " + limits;
    const std::string found = shop.out(search);
    for (const auto line : split(found, "\n")) {
        const std::string pattern(words(line).front());
        CAPTURE(pattern);
        CHECK(is_tiling_notation(pattern));
        CHECK(Json::parse(shop.out(fmt::format("ayaori {} {} --strict --json", job, pattern))).contains("structure"));
    }
    shop.out(search + " --shard 1/2 > a.json && " + search + " --shard 2/2 --threads 1 > b.json");
    CHECK(shop.out("ayaori search --merge a.json b.json") == found);
}

TEST_CASE("A fine print keeps the layout and the colours, and loses the steps") {
    const Workshop shop;
    const auto differing = [&](const std::string& a, const std::string& b) {
        return std::stod(
            shop.out("convert " + a + " " + b +
                     " -compose difference -composite -colorspace gray -threshold 12% -format '%[fx:mean]' info:"));
    };
    const auto colours = [&](const std::string& name) { return std::stoi(shop.out("identify -format %k " + name)); };
    shop.out("ayaori tiling --layout p1 --factor 2+i --shape '.#./#O#/.#.' --depth 2 -o a.json");
    shop.out("ayaori print a.json --cell 10px -o fine.png && ayaori print a.json --cell 10px --stepped -o steps.png");
    CHECK(colours("steps.png") == 2);
    CHECK(colours("fine.png") > 8);
    CHECK((differing("fine.png", "steps.png") > 0.05 && differing("fine.png", "steps.png") < 0.25));
    shop.out("ayaori print a.json --cell 10px -o a.pdf -o a.svg && pdftoppm -r 300 -png -singlefile a.pdf pdf");
    shop.out("rsvg-convert -w 500 a.svg > svg.png && convert pdf.png -crop 500x500+0+0 +repage pdf.png");
    CHECK(differing("\\( fine.png -blur 0x1 \\)", "\\( svg.png -blur 0x1 \\)") < 0.01);
    CHECK(differing("\\( fine.png -blur 0x1 \\)", "\\( pdf.png -blur 0x1 \\)") < 0.02);
    shop.out("ayaori print a.json --cell 10px --size 900pxx700px -o drop.png && convert -size 900x700 tile:fine.png "
             "tiled.png");
    CHECK(shop.out("compare -metric AE drop.png tiled.png null: 2>&1") == "0");

    shop.out("ayaori pg --depth 2 -o pg.json && ayaori print pg.json --cell 8px -o old.png && ayaori print pg.json "
             "--cell 8px --fine -o new.png");
    CHECK((colours("old.png") == 3 && colours("new.png") > 17 && differing("old.png", "new.png") < 0.25));
    const Json upright = Json::parse(shop.out("ayaori print peony --repeat 10cm --dpi 254 --json"));
    CHECK((upright["width_px"] == 1000 && upright["height_px"] == 1000));
    CHECK_THAT(upright["diagnostics"].dump(), Contains("turned-upright"));
    CHECK_THAT(shop.out("ayaori print rosette --fine --json"), Contains("no-effect"));
    shop.refuses("ayaori print dragon --fine --shape circle", 2, "leaves no cells");
}
