#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/exporters/files.hpp>
#include <ayaori/patterns/notation.hpp>

#include <regex>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("The public writers give files that open as their pattern") {
    const Workshop shop;
    const Pattern twill = pattern_of(repeat_of(parse_notation("1100@1")), {{250, 240, 230}, {10, 20, 130}});
    shop.write("a.png", to_png(fitted(twill, {3, 2}), 2));
    CHECK(shop.seen("a.png") == grid("111100\n111100\n001111\n001111"));
    CHECK(shop.out("ayaori render a.png --cells auto") == "110\n011");
    shop.write("a.wif", to_wif(twill));
    CHECK_THAT(shop.read("a.wif"), Contains("Shafts=4") && Contains("=250,240,230") && Contains("=10,20,130"));
    CHECK(shop.out("ayaori render a.wif") == "1100\n0110\n0011\n1001");
}

TEST_CASE("The public writers refuse what no file can hold") {
    const Pattern three = pattern_of(repeat_of(parse_notation("012@1")));
    CHECK_THROWS_WITH(to_wif(three), Contains("colours"));
    CHECK_THROWS_WITH(to_png(three, 0), Contains("scale of 1 or more"));
    CHECK_THROWS_WITH(to_png({three.repeat, three.size, default_palette(2)}), Contains("palette is too short"));
    CHECK_THROWS_WITH(to_png({three.repeat, {}, three.palette}), Contains("size is empty"));
}

TEST_CASE("The manual shows examples that are built, and names every public header") {
    const auto page = contents_of(project_root() / "docs/library.md");
    for (const std::string name : {"weave", "knit"}) {
        CHECK_THAT(page, Contains(contents_of(project_root() / "tests/example" / (name + ".cpp"))));
    }
    for (const std::string library : {"core", "patterns", "weave", "exporters"}) {
        for (const auto& header :
             std::filesystem::directory_iterator(project_root() / library / "include/ayaori" / library)) {
            if (header.is_regular_file()) {
                CHECK_THAT(page, Contains("`" + library + "/" + header.path().filename().string() + "`"));
            }
        }
    }
}

TEST_CASE("No library names a flag, and the manual lists the code of each warning and refusal") {
    const auto page = contents_of(project_root() / "docs/plans.md");
    const std::regex flag(R"("[^"]*(^|[ ("'])--[a-z]|"--[a-z])");
    const std::regex code(R"re((?:as_warning|Refusal|warn)\(\s*"([a-z-]+)")re");
    std::set<std::string> codes;
    for (const char* library : {"core", "patterns", "weave", "exporters"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(project_root() / library)) {
            const auto text = file.path().string().ends_with("pp") ? contents_of(file.path()) : "";
            for (auto at = text.find("--"); at != std::string::npos; at = text.find("--", at + 1)) {
                const auto line = text.substr(text.rfind('\n', at) + 1, at - text.rfind('\n', at) + 2);
                CAPTURE(file.path());
                CHECK_FALSE(std::regex_search(line, flag));
            }
            for (std::sregex_iterator each(text.begin(), text.end(), code); each != std::sregex_iterator(); ++each) {
                codes.insert((*each)[1]);
            }
        }
    }
    CHECK(codes.size() > 40);
    for (const std::string& each : codes) {
        CAPTURE(each);
        CHECK(page.find("`" + each + "`") != std::string::npos);
    }
}
