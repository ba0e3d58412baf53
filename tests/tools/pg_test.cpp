#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

TEST_CASE("pg reads a generator as people save it, and reports on its tile") {
    const Workshop shop;
    const std::string command = "ayaori pg --type P --generator bird --depth 1 --colouring sign ";
    for (const auto* typed :
         {"..##\n#O##\n.##.\n.#..\n", "\xef\xbb\xbf. . # #\r\n# O # #\r\n. # # .\r\n. # . .\r\n\r\n",
          "My bird, two\n  xx\nxOxx\n xx\n x\n", ",,#,#\n#,O,#,#\n,#,#,\n,#,,\n"}) {
        shop.write("bird", typed);
        CAPTURE(typed);
        CHECK(shop.out(command + "-o -") == "000110\n001111\n000111");
    }
    const Json report = Json::parse(shop.out("ayaori pg --type P --generator bird --depth 2 --json"));
    CHECK(report["area"] == 81);
    CHECK(report["parts"] == Json{{"plus", 5}, {"minus", 4}});
    CHECK((report["connected"] == true && report["glide"] == Json{9, 0} && report["repeat"] == Json{18, 9}));
    shop.refuses("ayaori pg --type P --generator bird --depth 40 -o a.png", 1, "is 8.");
    shop.refuses("ayaori pg --random --side 4", 1, "even");
    shop.refuses("ayaori pg --generator mapel", 1, "Did you mean 'maple'?");
    shop.refuses("ayaori pg --random --number 3", 2, "only one of");
}

TEST_CASE("A tiling's recipe, SVG and PNG all show the same panel") {
    const Workshop shop;
    for (const std::string options :
         {"--generator coral --depth 2", "--random --seed 4 --type PL --depth 2 --outline",
          "--number 300 --depth 3 --colouring parts", "--view steps --depth 2", "--view tile --depth 2"}) {
        CAPTURE(options);
        const auto cells = shop.out("ayaori pg " + options + " -o - -o a.json -o a.png");
        CHECK(shop.out("ayaori render a.json") == cells);
        CHECK(shop.seen("a.png") == grid(cells));
    }
    for (const std::string preset : {"ivy", "fir", "feather"}) {
        const auto command = "ayaori pg --depth 2 --size 41x29 --centre --generator " + preset;
        const Grid cells = grid(shop.out(command + " -o - -o a.svg"));
        shop.out("rsvg-convert a.svg | convert - -sample 41x29! svg.png");
        CHECK(shop.seen("svg.png") == cells);
    }
    shop.out("ayaori pg --type D --depth 2 --cut cut.svg --cell 2mm");
    CHECK(shop.out(R"sh(xmllint --xpath 'count(//*[local-name()="path"][@fill="none"])' cut.svg)sh") == "4");
    CHECK_THAT(shop.read("cut.svg"), Contains("mm\" viewBox"));
    CHECK(shop.out("ayaori pg --list --type D | wc -l") == "1233");
}
