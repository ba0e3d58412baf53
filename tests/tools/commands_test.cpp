#include "jobs/commands.hpp"
#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("shift runs, widens, narrows and turns to the opposite") {
    const Workshop shop;
    CHECK(shop.out("ayaori shift 1100 --shift 1") == "1100\n0110\n0011\n1001");
    CHECK(shop.out("ayaori shift 100 --shift -1 --rule 10 --size 4x2") == "1001\n1101");
    CHECK(shop.out("ayaori shift 110 --shift 1 --widen 2 --notation") == "110110@1");
    CHECK(shop.out("ayaori shift 110110@4 --narrow --opposite --paper-spelling") == "3:(110)|1;10");
    CHECK(shop.out("printf '0110\\n1100\\n' | ayaori shift - --shift 2 --notation") == "0110,1100@2");
    CHECK(shop.out("ayaori render 100@0 --size 7x1 --centre") == "0010010");
    const Outcome panel = shop.run("ayaori shift 100 --shift 1 --rule 10 --panel");
    CHECK(panel.out == "100\n101\n001\n");
    CHECK_THAT(panel.err, Contains("does not tile") && Contains("after 6"));
    const Outcome settling = shop.run("ayaori shift 012 --shift 0 --rule 121");
    CHECK(settling.out == "121\n212\n");
    CHECK_THAT(settling.err, Contains("after 1 row"));
    shop.out("ayaori shift 1101000 --all-shifts -o sheet.svg -o sheet.png");
    CHECK_THAT(shop.read("sheet.svg"),
               Contains("shift 0, rule 01") && Contains("shift 3, rule 10") && !Contains("shift 4"));
}

TEST_CASE("motif and recover print one line, and their advice apart") {
    const Workshop shop;
    shop.write("dot.txt", "#.\n##\n");
    const Outcome motif = shop.run("ayaori motif dot.txt --drop 2");
    CHECK(motif.out == "00000110,01000000@4\n");
    CHECK_THAT(motif.err, Contains("a drop of 1 or 3") && Contains("3 or 5 high"));
    CHECK(shop.out("ayaori render 1101000@2:10 --size 20x30 | ayaori recover -") == "1101000@2:10");
    shop.out("ayaori render 1101000@2 --size 21x21 | sed '3s/^1/0/' > flawed.txt");
    shop.refuses("ayaori recover flawed.txt", 1, "does not repeat");
    const Outcome mended = shop.run("ayaori recover flawed.txt --tolerance 1%");
    CHECK(mended.out == "1101000@2\n");
    CHECK_THAT(mended.err, Contains("column 1, row 3 (0, 2) is 0 and should be 1"));
}

TEST_CASE("Bad input gets one message, the right exit code and no file") {
    const Workshop shop;
    shop.write("ragged.txt", "0110\n011\n");
    shop.write("empty.txt", "");
    shop.out("ayaori render 1101000@2 --scale 9 -o a.png -o a.tif -o a.bmp && convert a.png a.jpg && mkdir folder.png");
    for (const std::string kind : {"png", "tif", "bmp", "jpg"}) {
        shop.write("cut", shop.read("a." + kind).substr(0, shop.read("a." + kind).size() * 2 / 3));
        shop.refuses("ayaori render cut -o b.png", 1, "cut off");
    }
    shop.refuses("ayaori render '01?0@1' -o b.png", 1, "'?' at position 3");
    shop.refuses("ayaori render '5:(0110)|1;01' -o b.png", 1, "given as 5");
    shop.refuses("ayaori render ragged.txt -o b.png", 1, "'ragged.txt': Line 2 has 3 cells");
    shop.refuses("ayaori render empty.txt", 1, "empty");
    shop.refuses("ayaori render logo@2x.png", 1, "no file 'logo@2x.png'");
    shop.refuses("ayaori render 0110", 1, "ends with its shift");
    shop.refuses("ayaori render 10@1 -o b.png -o nowhere/b.png", 1, "no such folder");
    shop.refuses("ayaori render 10@1 -o folder.png", 1, "it is a folder");
    shop.refuses("ayaori render 10@1 --size 90000x90000 -o b.png", 1, "past the limit");
    shop.refuses("ulimit -f 1; ayaori render 10@1 --size 900x900 -o b.bmp", 1, "Make room");
    shop.refuses("ayaori print 10@1 --cell 0.01mm -o b.tif", 1, "less than one pixel");
    shop.refuses("ayaori weave 012@1 -o b.wif", 1, "--colours 2");
    shop.refuses("ayaori render 10@1 --pallete sea", 2, "Did you mean '--palette'?");
    shop.refuses("ayaori rendr 10@1", 2, "Did you mean 'render'?");
    shop.refuses("ayaori render 10@1 --scale big", 2, "--scale: 'big'");
    shop.refuses("ayaori render 10@1 --scale", 2, "--scale needs a value");
    shop.refuses("ayaori render 10@1 -o b.gif", 2, ".png");
    shop.refuses("ayaori render 10@1 01@1", 2, "one argument too many");
    shop.refuses("ayaori render", 2, "PATTERN is missing");
    shop.refuses("ayaori shift 0110", 2, "--shift");
    shop.refuses("ayaori print 10@1 --cell 2", 2, "no unit");
}

TEST_CASE("An input or an older output is never harmed") {
    const Workshop shop;
    shop.out("ayaori render 1100@1 -o a.png && ln -s a.png link.png");
    const auto before = shop.read("a.png");
    shop.refuses("ayaori render a.png --invert -o ./a.png", 1, "is an input");
    shop.refuses("ayaori render a.png --invert -o link.png", 1, "is an input");
    shop.refuses("ayaori render - --invert -o a.png < a.png", 1, "is an input");
    shop.refuses("ayaori render 10@1 -o a.png -o nowhere/b.png", 1, "no such folder");
    CHECK(shop.read("a.png") == before);
}

TEST_CASE("The examples in the help run") {
    for (const Command& command : commands()) {
        const Workshop shop;
        const std::string start = "ayaori " + std::string(command.name) + " ";
        REQUIRE_FALSE(command.examples.empty());
        for (const auto example : command.examples) {
            CHECK_THAT(shop.out(start + "--help"), Contains(start + std::string(example)));
            // The studio runs until it is ended: the browser tests start it.
            if (command.name != "studio") {
                shop.out(start + std::string(example));
            }
        }
    }
}

TEST_CASE("The commands in the manual run") {
    std::vector pages{project_root() / "README.md"};
    for (const auto& entry : std::filesystem::directory_iterator(project_root() / "docs")) {
        pages.push_back(entry.path());
    }
    std::erase_if(pages, [](const auto& page) { return page.extension() != ".md"; });
    for (const auto& page : pages) {
        const Workshop shop;
        shop.out("mkdir tools && ln -s \"$(command -v ayaori)\" tools/run");
        const auto text = contents_of(page);
        for (auto at = text.find("```sh\n"); at != std::string::npos; at = text.find("```sh\n", at + 1)) {
            const auto block = text.substr(at + 6, text.find("```", at + 6) - at - 6);
            if (block.find("ayaori ") != std::string::npos || block.find("tools/run ") != std::string::npos) {
                shop.out(block);
            }
        }
    }
}

TEST_CASE("Each sample motif goes to a notation, a WIF and a TIFF tile") {
    for (const auto& file : samples("motifs")) {
        const Workshop shop;
        const Grid motif = grid(shop.out("ayaori render --colours 2 " + shell_word(file)));
        CAPTURE(file);
        CHECK((shop.seen(file).colours() > 2 || motif == shop.seen(file)));
        shop.out("ayaori motif --colours 2 " + shell_word(file) + " > notation.txt");
        shop.out("ayaori weave notation.txt -o a.wif && ayaori print notation.txt --cell 1px -o a.tif");
        const Grid tile = shop.seen("a.tif");
        CHECK(grid(shop.out("ayaori render a.wif")) == tile);
        for (std::int64_t i = 0; i < motif.area(); ++i) {
            REQUIRE(motif.cells()[i] == tile[{i % motif.width() + 1, i / motif.width() + 1}]);
        }
    }
}

TEST_CASE("A grid is read within code fences, and a tiling's recipe is known to go on") {
    const Workshop shop;
    shop.write("post.txt", "```text\n10\n01\n```\n");
    CHECK(shop.out("ayaori render post.txt") == "10\n01");
    shop.out("ayaori pg --depth 1 -o p.json");
    CHECK(shop.out("ayaori render \"$(ayaori recover p.json)\" --size 20x20") ==
          shop.out("ayaori render p.json --size 20x20"));
}
