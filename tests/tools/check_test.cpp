#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/maths/random.hpp>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

TEST_CASE("check gives the known answers") {
    // Repeat, basis, symmetry and class; then shafts, treadles, both floats and hanging together.
    const auto [notation, known] = GENERATE(table<std::string, std::string>({
        {"10@1", R"([[2,2], [[2,0],[1,1]], "p4m", "spot", 2, 2, 1, 1, true])"},
        {"1100@1", R"([[4,4], [[4,0],[1,1]], "pmg", "stripe", 4, 4, 2, 2, true])"},
        {"1110@1", R"([[4,4], [[4,0],[1,1]], "pmm", "stripe", 4, 4, 3, 3, true])"},
        {"10000@2", R"([[5,5], [[5,0],[2,1]], "p4", "spot", 5, 5, 4, 4, true])"},
        {"10000000@3", R"([[8,8], [[8,0],[3,1]], "cmm", "spot", 8, 8, 7, 7, true])"},
        {"111000@2", R"([[6,3], [[6,0],[2,1]], "p2", "stripe", 6, 3, 2, 3, true])"},
        {"1101000@1:10", R"([[7,14], [[7,0],[2,2]], "p1", "stripe", 7, 14, 4, 3, true])"},
        {"0110,1100@2", R"([[4,4], [[4,0],[3,1]], "pmg", "stripe", 4, 4, 2, 2, true])"},
        {"0120@1:120", R"([[4,12], [[4,0],[3,3]], "p1", "stripe"])"},
        {counterchange, R"([[34,34], [[34,0],[21,1]], "p4", "spot", 34, 34, 5, 5, true])"},
        {coffee_cup, R"([[54,6], [[54,0],[9,1]], "p1", "spot", 19, 6, null, 20, false])"},
    }));
    const Workshop shop;
    shop.out("ayaori render " + notation + " -o a.png");
    for (const std::string& pattern : {notation, std::string("a.png")}) {
        const Json json = Json::parse(shop.out("ayaori check --json " + pattern));
        Json found{json["repeat"], json["lattice"]["basis"], json["symmetry"], json["class"]};
        for (const auto* key : {"shafts", "treadles", "warp_float", "weft_float", "hangs_together"}) {
            if (!json.at("weaving").is_null()) {
                found.push_back(json["weaving"].at(key));
            }
        }
        CAPTURE(notation, pattern);
        CHECK(found == Json::parse(known));
    }
}

TEST_CASE("check --json has the keys that scripts rely on") {
    const Workshop shop;
    const Json json = Json::parse(shop.out("ayaori check 10000@2 --json"));
    const Json promised = Json::parse(R"({"repeat": [5, 5],
        "lattice": {"basis": [[5, 0], [2, 1]], "nearest": [[2, 1], [-1, 2], [1, 3]], "shape": "square"},
        "symmetry": "p4", "colour_symmetry": "p4", "counterchange": false, "class": "spot",
        "score": {"L": 0.7071, "C": 0.0, "V": 0.0}, "congruent_shifts": [3],
        "autocorrelation": {"R": [1, 0, 0], "S": [5, 3, 3]},
        "unit": {"cells": 5, "top_left": [-1, -1], "rows": [".0.", "010", ".0."]},
        "weaving": {"shafts": 5, "treadles": 5, "warp_float": 4, "weft_float": 4, "hangs_together": true}})");
    for (const auto& item : promised.items()) {
        CHECK(json.at(item.key()) == item.value());
    }
    CHECK(Json::parse(shop.out(std::string("ayaori check --json ") + counterchange))["counterchange"] == true);
    CHECK_FALSE(Json::parse(shop.out("ayaori check --json 0110,1100@2")).contains("score"));
}

TEST_CASE("check speaks a weaver's words, and draws the unit") {
    const Workshop shop;
    CHECK_THAT(shop.out(std::string("ayaori check -o a.png -o a.svg ") + coffee_cup),
               Contains("54 x 6") && Contains("19 shafts and 6 treadles") && Contains("never interlaces") &&
                   Contains("the longest passes 20 ends") && Contains("comes apart"));
    CHECK_THAT(shop.read("a.svg"), Contains("The unit of 54 cells") && Contains(">(0, 6)<"));
    CHECK_THAT(shop.out("pngcheck a.png"), Contains("RGB"));
}

TEST_CASE("check takes a million cells in little memory, with a rectangle of a million million") {
    const Workshop shop;
    Random random(5);
    std::string initial;
    for (int i = 0; i < 1'000'000; ++i) {
        initial += random.below(2) == 0 ? '0' : '1';
    }
    shop.write("long.txt", initial + "@1001\n");
    const Json json = Json::parse(shop.out(capped("check long.txt --json", 390)));
    CHECK(json["repeat"] == Json{1'000'000, 1'000'000});
    CHECK(json["weaving"]["shafts"] == 1'000'000);
    shop.refuses("ayaori render long.txt -o a.png", 1, "--size");
    CHECK(shop.out("ayaori render long.txt --size 9x1") == initial.substr(0, 9));
}
