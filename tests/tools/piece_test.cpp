#include "support/drafts.hpp"
#include "support/grids.hpp"
#include "support/plain_cloth.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

struct PlannedPiece {
    Json plan;
    PlainWif draft;
};

PlannedPiece piece_of(const Workshop& shop, const std::string& job) {
    Json plan = Json::parse(shop.out("ayaori weave --json -o out.wif " + job));
    return {std::move(plan), PlainWif(shop.read("out.wif"))};
}

constexpr auto diamond = "00010000,00111000,01101100,11000110,01101100,00111000,00010000,00000000@0";

bool reads_both_ways(const std::string& list) {
    const auto items = words(list);
    return std::equal(items.begin(), items.end(), items.rbegin());
}

} // namespace

TEST_CASE("Each shuttle is followed to the edges, from either side") {
    const Workshop shop;
    const auto shuttle = [&](const std::string& job) { return piece_of(shop, job).plan["shuttles"][0]; };
    const Json eight = shuttle("1100@1 --ends 8 --picks 16");
    CHECK((eight["turns"] == 16 && eight["missed"] == 0));
    CHECK(shuttle("1100@1 --ends 9 --picks 16")["missed"] == 8);
    // The left end is up for the first two picks, so the first turn has to be on the right.
    CHECK(shuttle("1100,1001,0011,0110@0")["start"] == "left");
    CHECK(shuttle("0011,1001,1100,0110@0")["start"] == "right");
    // In plain weave with two shuttles in turn, each always has the same shed.
    CHECK(shuttle("10@1 --ends 8 --weft 000,fff")["missed"] == 2);

    const Json nine = piece_of(shop, "1100@1 --ends 9").plan["diagnostics"].back();
    CHECK((nine["code"] == "edge-missed" && nine["fixes"][0]["options"] == Json{{"floating-selvedge", true}}));
    const PlannedPiece floating = piece_of(shop, "1100@1 --ends 10 --floating-selvedge --strict");
    CHECK((floating.draft.list("THREADING") == "0 1 2 3 4 1 2 3 4 0" && floating.plan["shuttles"][0]["missed"] == 0 &&
           floating.plan["weft_float"] == 2));
    CHECK_THAT(shop.run("ayaori weave 1100,1100,0011,0011@0").err, Contains("same shed at picks 2 and 4"));
}

TEST_CASE("Tabby treadles are tied where the threading allows them") {
    const Workshop shop;
    CHECK(piece_of(shop, "1100@1").plan["treadles"] == 4);
    CHECK(piece_of(shop, "1100@1 --treadles 5").plan["treadles"] == 4);
    for (const std::string option : {"--tabby", "--treadles 6", "--floating-selvedge", "--tabby --shed sinking"}) {
        CHECK(piece_of(shop, "1100@1 " + option).draft.list("TIEUP").ends_with(" 1,3 2,4"));
    }
    CHECK_THAT(shop.run("ayaori weave 110@1 --tabby").err, Contains("gives no plain weave"));
}

TEST_CASE("A balanced piece reads the same from either edge, with its borders") {
    const Workshop shop;
    for (const std::string pattern :
         {"gooseeye", "rosette", "daisy", "coverlet --structure overshot", "rosette --structure summer-winter",
          "daisy --structure bronson", "wheel --structure huck"}) {
        const auto alone = piece_of(shop, pattern).plan;
        for (const std::string size : {"", " --ends 200", " --ends 201 --border 12",
                                       " --sett 8/cm --finished 40cmx30cm --border 16 --floating-selvedge"}) {
            CAPTURE(pattern, size);
            const auto [plan, draft] = piece_of(shop, pattern + size + " --balance --strict");
            CHECK((reads_both_ways(draft.list("THREADING")) && plan["shafts"] <= alone["shafts"]));
            CHECK((size.find("--ends") == npos || std::abs(plan["ends"].get<int>() - 200) <= 1));
        }
    }
    const PlainWif striped = piece_of(shop, "gooseeye --balance --border 6 --ends 121 --warp '20*000,6*f00'").draft;
    CHECK((reads_both_ways(striped.list("THREADING")) && reads_both_ways(striped.list("WARP COLORS"))));
    CHECK(piece_of(shop, "1100@1 --balance --ends 10").draft.list("THREADING") == "1 2 3 4 1 2 3 4 1");
    CHECK(piece_of(shop, case_file("point.wif") + " --balance --border 5 --ends 23").draft.list("THREADING") ==
          "4 1 2 3 4 1 2 3 4 3 2 1 2 3 4 3 2 1 4 3 2 1 4");
    // A straight twill turns back at both sides.
    CHECK(piece_of(shop, "1100@1 --border 4 --ends 16").draft.list("THREADING") == "1 4 3 2 1 2 3 4 1 2 3 4 3 2 1 4");
    // The border of a block weave is its plainest block, which here is all ground.
    const Grid framed =
        grid(shop.out("ayaori weave 000,010,000@0 --treadling singles --border 8 --ends 40 --picks 80 -o -"));
    const Grid ground = grid(shop.out("ayaori weave 0@0 --treadling singles --ends 40 --picks 80 -o -"));
    for (std::int64_t i = 0; i < framed.area(); ++i) {
        const Offset p{i % 40, i / 40};
        REQUIRE((framed[p] == ground[p] || (p.x >= 8 && p.x < 32 && p.y >= 16 && p.y < 64)));
    }
    CHECK(framed != ground);
}

TEST_CASE("A warp is planned from the finished size") {
    const Workshop shop;
    const Json plan = piece_of(shop, "1100@1 --sett 10/cm --finished 36cmx72cm --shrinkage 10% --draw-in 20 --pieces 3 "
                                     "--fringe 10cm --reed 40/10cm "
                                     "--yarn-count 'Nm 20/2' --yarn 'ecru=f3ead7,250m/50g'")
                          .plan;
    // 36 cm / 0.9 / 0.8 is 50, and 72 cm / 0.9 is 80; so the warp is 3 x (0.88 + 0.2) + 0.6.
    CHECK((plan["ends"] == 500 && plan["picks"] == 2400 && plan["reed_width_m"] == 0.5 &&
           plan["warp_length_m"] == 3.84 && plan["sleying"] == Json::array({3, 2})));
    CHECK(plan["yarn"] == Json::parse(R"([{"use": "warp", "colour": "#1d3557", "metres": 1920.0, "grams": 192.0},
                                          {"use": "weft", "colour": "#f3ead7", "metres": 1320.0, "name": "ecru", "grams": 264.0}])"));
    for (const auto& [count, grams] : {std::pair("'Ne 8/2'", 14.8),
                                       {"'2/8 cotton'", 14.8},
                                       {"3,360ypp", 14.8},
                                       {"'3360 yd/lb'", 14.8},
                                       {"'NeL 16/2'", 20.7},
                                       {"'50 tex'", 5.0}}) {
        CHECK(
            piece_of(shop,
                     std::string("1100@1 --sett 10/cm --size 10cmx50cm --take-up 0 --waste 50cm --yarn-count ") + count)
                .plan["yarn"][0]["grams"] == grams);
    }
    shop.refuses("ayaori weave 1100@1 --sett 8/cm --yarn-count 8/2", 2, "'Ne 8/2' for cotton");
    shop.refuses("ayaori weave 1100@1 --sett 8/cm --shrinkage 0.1", 2, "0.1% or 10%");
    shop.refuses("ayaori weave 1100@1 --finished 40cmx1m", 2, "--sett");

    const auto inches =
        shop.out("ayaori weave 1100@1 --sett 24epi --size 14.17inx3yd --reed 12dpi --yarn-count 4200ypp");
    CHECK_THAT(inches, Contains("14.2 in wide") && Contains("340 ends at 24 epi") && Contains("2 ends a dent") &&
                           Contains("170 dents") && Contains(" oz") && Contains("3.96 yd") && !Contains("cm") &&
                           !Contains(" m "));
    CHECK_THAT(shop.run("ayaori weave 1100@1 --sett 2/cm --reed 100/cm").err, Contains("nearest that this reed comes"));

    CHECK_THAT(shop.out("ayaori weave 1100@1 --sett 10/cm --reed 12dpi"), Contains("reed of 12 dpi"));
    const auto rep = piece_of(shop, "0011,1100@0 --structure rep --sett 15/cm --size 10cmx10cm --hem 2cm")
                         .draft.sizes("WEFT", "Thickness");
    CHECK(std::count(rep.begin(), rep.begin() + 10, std::ranges::min(rep)) == 10);

    const auto [hemmed, draft] = piece_of(shop, "1100@1 --sett 10/cm --size 10cmx20cm --hem 2cm --pieces 2");
    CHECK((hemmed["picks"] == 480 && draft.list("TIEUP").ends_with("1,3 2,4")));
    CHECK(draft.list("TREADLING") ==
          over_and_over("6 5", 10) + " " + over_and_over("1 2 3 4", 50) + " " + over_and_over("5 6", 10));
}

TEST_CASE("A printed project has its repeats in brackets, on two pages at most") {
    const Workshop shop;
    shop.out("ayaori weave rosette --sett 24epi --size 20inx3m --warp '6*1d3557,6*8c2129' --yarn 'Ink <blue>=1d3557' "
             "-o a.pdf && qpdf --check a.pdf");
    const auto text = shop.out("pdftotext -layout a.pdf -");
    CHECK_THAT(text, Contains("rosette") && Contains("(6 A, 6 B) 40×") && Contains("A Ink <blue>") &&
                         Contains("80 on shaft 1, 80 on 2") && Contains("236 times, and then picks 1 to 3") &&
                         Contains("3.90 m") && !Contains("Page 3"));
    CHECK_THAT(shop.out("pdfimages -list a.pdf"), Contains("rgb"));
    shop.out("ayaori weave rosette --sett 24epi --size 20inx3m --sheet repeats -o a.svg && xmllint --noout a.svg");
    CHECK_THAT(shop.out("ayaori weave rosette --sett 24epi --size 20inx3m --sheet threads -o b.pdf > report.txt && "
                        "pdftotext b.pdf -"),
               Contains("Page 9 of 9"));
}

TEST_CASE("Spare treadles let a skeleton's tabby take one foot") {
    const Workshop shop;
    const std::string job = std::string(diamond) + " --structure summer-winter --shafts 8 --sett 8/cm --treadles ";
    const auto [plan, draft] = piece_of(shop, job + "10");
    CHECK(plan["treadles"] == 9);
    const auto treadling = draft.list("TREADLING");
    const auto picks = words(treadling);
    for (std::size_t pick = 0; pick < picks.size(); pick += 2) {
        REQUIRE((picks[pick] == "8" || picks[pick] == "9"));
    }
    CHECK(piece_of(shop, job + "7").plan["treadles"] == 7);
}

TEST_CASE("A cloth with a size of its own is pictured once") {
    const Workshop shop;
    const auto pictured = [&](const std::string& size) {
        shop.out("ayaori weave --structure damask --scale 2 --preview a.png " + std::string(diamond) + size);
        return shop.out("identify -format %wx%h a.png");
    };
    CHECK(pictured(" --sett 8/cm --size 12cmx12cm") == "192x192");
    CHECK(pictured(" --ends 50 --picks 30") == "100x60");
    CHECK(pictured("") == "192x128");
    // The sheet has room for a longer piece.
    shop.out("ayaori weave 1100@1 --sett 10/cm --size 30cmx5cm --border 4 -o a.pdf");
    CHECK(std::stod(shop.out("pdfimages -list a.pdf | awk 'NR == 3 {print $4 / $5}'")) == Approx(6).epsilon(0.03));
}

TEST_CASE("A balanced piece has its edges between the motifs") {
    const Workshop shop;
    const auto woven = [&](const std::string& job) { return grid(shop.out("ayaori weave -o - " + job)); };
    const Grid cloth = woven(std::string(diamond) + " --balance --ends 17 --picks 17");
    CHECK(cloth ==
          woven("00000000,00001000,00011100,00110110,01100011,00110110,00011100,00001000@0 --ends 17 --picks 17"));
    // Whole repeats would be too narrow, but the plain block at each edge need not be halved: 7 diamonds, 57 blocks.
    const auto [plan, draft] =
        piece_of(shop, std::string(diamond) + " --structure summer-winter --sett 8/cm --finished 28cmx20cm --border 12 "
                                              "--balance --floating-selvedge");
    CHECK((plan["ends"] == 4 * 57 + 1 + 2 * 12 + 2 && reads_both_ways(draft.list("THREADING"))));
}

TEST_CASE("A chosen summer and winter has square cells, and overshot is enlarged before it is threaded") {
    const Workshop shop;
    const Json chosen = piece_of(shop, std::string(diamond) + " --structure auto --shafts 8 --treadles 10").plan;
    CHECK((chosen["structure"] == "summer-winter" && chosen["picks"] == 64));
    CHECK_THAT(chosen.dump(), !Contains("cells-not-square"));
    const std::string overshot = "ayaori weave --structure overshot --shafts 4 -o - ";
    CHECK(shop.out(overshot + "1000,0100,0010,0001@0 --enlarge 2") ==
          shop.out(overshot + "11000000,11000000,00110000,00110000,00001100,00001100,00000011,00000011@0"));
    CHECK(piece_of(shop, "1000,0100,0010,0001@0 --structure overshot --enlarge 4").plan["shafts"] == 4);
}
