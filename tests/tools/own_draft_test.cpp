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

PlainWif rewoven(const Workshop& shop, const std::string& job) {
    shop.out("ayaori weave " + job + " -o out.wif");
    return PlainWif(shop.read("out.wif"));
}

Json checked(const Workshop& shop, const std::string& file) {
    return Json::parse(shop.out("ayaori check --json " + file));
}

/// On four shafts. Its lists are between blanks.
std::string small_wif(const std::string& threading, const std::string& tie_up, const std::string& treadling,
                      const std::string& more = "") {
    std::string text = "[WIF]\n[WEAVING]\nShafts=4\nRising Shed=true\n[COLOR TABLE]\n1=0,0,0\n2=255,255,255\n" + more;
    for (const auto& [section, list] :
         {std::pair("THREADING", threading), {"TIEUP", tie_up}, {"TREADLING", treadling}}) {
        text.append("[").append(section).append("]\n");
        for (int number = 0; const auto item : words(list)) {
            text.append(std::to_string(++number)).append("=").append(item).append("\n");
        }
    }
    return text;
}

constexpr auto two_and_two = "1,2 2,3 3,4 1,4";

} // namespace

TEST_CASE("A repeat takes in the orders of colours, and the colour effect can be had in any command") {
    const Workshop shop;
    shop.out("ayaori weave 1100@1 --warp '4*000000,4*ffffff' --weft '4*000000,4*ffffff' -o a.wif");
    CHECK(shop.out("ayaori render a.wif --colour-effect") ==
          "00111111\n10011111\n11001111\n01101111\n00001100\n00000110\n00000011\n00001001");
    const Json odd = Json::parse(shop.out("ayaori weave 1100@1 --warp 000,fff,f00 --weft '5*000,fff' --json"));
    CHECK((odd["ends"] == 12 && odd["picks"] == 12));
    CHECK(rewoven(shop, case_file("spare-treadles.wif") + " --warp 000,fff,f00").value("WARP", "Threads") == "24");

    const auto hound = case_file("houndstooth.wif");
    const auto effect = shop.out("ayaori render --colour-effect " + hound);
    CHECK(text_of(grid(effect)) == "11001111 10011111 00111111 01101111 00000011 00000110 00001100 00001001");
    CHECK(checked(shop, hound)["colour_effect"]["repeat"] == Json::array({8, 8}));
    CHECK(checked(shop, hound + " --colour-effect")["weaving"]["shafts"] == 4);
    shop.out("ayaori print " + hound + " --colour-effect --cell 1px -o tile.png");
    CHECK(shop.seen("tile.png") == grid(effect));
    CHECK(Json::parse(shop.out("ayaori knit --machine hand --json " +
                               hound))["diagnostics"][0]["fixes"][0]["options"] == Json{{"colour-effect", true}});
    shop.out("ayaori weave " + hound +
             " --preview face.png --scale 10 && convert face.png -crop 80x80+0+0 +repage -sample 8x8 -colorspace gray "
             "-threshold 50% seen.png");
    CHECK(shop.seen("seen.png") == grid(effect));
}

TEST_CASE("A weaver's draft grows from end 1, with its balance, selvedges and borders at the edges") {
    const Workshop shop;
    CHECK(rewoven(shop, case_file("point.wif") + " --ends 31").list("THREADING") ==
          over_and_over("1 2 3 4 3 2", 5) + " 1");
    CHECK(rewoven(shop, case_file("point.wif") + " --ends 14 --draft-is repeat").list("THREADING") ==
          "1 2 3 4 3 2 1 2 3 4 3 2 1 1");
    CHECK(rewoven(shop, case_file("floating-selvedges.wif") + " --ends 26").list("THREADING") ==
          "0 " + over_and_over("1 2 3 4", 6) + " 0");
    CHECK(rewoven(shop, case_file("floating-selvedges.wif") + " --ends 10 --floating-selvedge").list("THREADING") ==
          "0 1 2 3 4 1 2 3 4 0");
    CHECK(rewoven(shop, case_file("spare-treadles.wif") + " --ends 6").list("THREADING") == "1 2 3 4 1 2");

    shop.write("a.wif", small_wif("1 2 3 4 3 2 1", two_and_two, "1 2 3 4 3 2 1"));
    const PlainWif once = rewoven(shop, "a.wif --ends 13 --picks 9");
    CHECK((once.list("THREADING") == "1 2 3 4 3 2 1 2 3 4 3 2 1" && once.list("TREADLING") == "1 2 3 4 3 2 1 2 3"));
    shop.write("b.wif", small_wif("4 2 " + over_and_over("1 2 3 4 3 2", 4) + " 4 1", two_and_two, "1 2 3 4"));
    CHECK(rewoven(shop, "b.wif --ends 40").list("THREADING") == "4 2 " + over_and_over("1 2 3 4 3 2", 6) + " 4 1");
}

TEST_CASE("A whole piece that is planned again at another size keeps its hems, its borders and its edge colours") {
    const Workshop shop;
    shop.out("ayaori weave gooseeye --sett 10/cm --size 20cmx20cm --hem 1cm --border 8 --balance --floating-selvedge "
             "-o towel.wif");
    const PlainWif first(shop.read("towel.wif"));
    const PlainWif second = rewoven(shop, "towel.wif --sett 10/cm --size 30cmx40cm");
    for (const auto* section : {"THREADING", "TREADLING"}) {
        const auto [before, after] = std::pair(first.list(section), second.list(section));
        CHECK((after.starts_with(before.substr(0, 100)) && after.ends_with(before.substr(before.size() - 100)) &&
               after.size() > before.size() + 150));
    }
    CHECK(std::ranges::count(second.list("TREADLING"), '5') == 10);

    shop.out("ayaori weave 1100@1 --ends 40 --warp '2*f00,36*000,2*f00' -o edged.wif");
    CHECK(rewoven(shop, "edged.wif --ends 24").list("WARP COLORS") == "1 1 " + over_and_over("2", 20) + " 1 1");
}

TEST_CASE("A draft that uses tabby has two picks to an end, and double width is not woven shut") {
    const Workshop shop;
    shop.write("a.wif", small_wif("1 2 3 4", "1,2 3,4 1,3 2,4", "3 1 4 2", "[WEFT COLORS]\n1=1\n2=2\n3=1\n4=2\n"));
    CHECK(Json::parse(shop.out("ayaori weave a.wif --sett 10/cm --size 10cmx10cm --json"))["picks"] == 200);
    const auto blanket = case_file("double-width.wif") + " --sett 10/cm --size 8cmx8cm --hem 2cm";
    CHECK(rewoven(shop, blanket).list("TREADLING") == over_and_over("1 2 3 4", 30));
    shop.refuses("ayaori weave --strict --floating-selvedge " + blanket, 1, "catch the layers together");
}

TEST_CASE("A draft keeps its spare treadles, its zooms and its yarns' names") {
    const Workshop shop;
    CHECK(rewoven(shop, case_file("spare-treadles.wif") + " --shed sinking").list("TIEUP") ==
          "3,4 1,4 1,2 2,3 2,4 1,3");
    CHECK(rewoven(shop, case_file("spare-treadles.wif") + " --treadles 4").list("TIEUP") == two_and_two);
    shop.write("feet.wif", small_wif("1 2 3 4", "1 2 3 4 1,3", "1,2 2,3 3,4 1,4", "[WEAVING]\nTreadles=5\n"));
    CHECK(rewoven(shop, "feet.wif --shed sinking").list("TIEUP") == "3,4 1,4 1,2 2,3 2,4");

    shop.write("zoom.wif", small_wif("1 2 3 4", two_and_two, "1 2 3 4",
                                     "[WARP]\nColor=1\nSpacing=0.1\nUnits=Centimeters\n[WARP SPACING "
                                     "ZOOM]\n2=3\n[WEFT]\nThickness=0.2\nThickness Zoom=2\n"));
    const PlainWif kept = rewoven(shop, "zoom.wif --yarn 'Sea & [sky]=000'");
    CHECK((kept.list("WARP SPACING ZOOM") == "1 3 1 1" && kept.value("WARP", "Spacing") == "0.1" &&
           kept.value("WEFT", "Thickness Zoom") == "2"));
    CHECK(Json::parse(shop.out("ayaori weave out.wif --sett 5/cm --json"))["yarn"][0]["name"] == "Sea & [sky]");
    // Six times the spacing makes four ends, so those have 0.8 cm between them.
    CHECK(std::stod(rewoven(shop, "zoom.wif --sett 5/cm").value("WARP", "Spacing")) == Approx(0.8 / 6));
}

TEST_CASE("An untied treadle, a lost colour and an empty liftplan are read with a note") {
    const Workshop shop;
    for (const auto& [file, note] : {std::pair("blank-treadle.wif", "pick 5 is tied to no shaft"),
                                     {"nan-colour.wif", "the default is taken"},
                                     {"zero-liftplan.wif", "liftplan lifts nothing"}}) {
        const Outcome outcome = shop.run("ayaori check --json " + case_file(file));
        CHECK_THAT(outcome.err, Contains(note));
        CHECK(Json::parse(outcome.out)["weaving"] ==
              Json::parse(R"({"shafts": 4, "treadles": 4, "warp_float": 2, "weft_float": 2, "hangs_together": true})"));
        shop.out("ayaori weave --strict --shed sinking -o a.wif " + case_file(file));
        CHECK(checked(shop, "a.wif")["weaving"]["warp_float"] == 2);
    }
    shop.write("lost.wif", small_wif("1 2 3 4", two_and_two, "1 2 3 4",
                                     "[WARP]\nColor=undefined\nSpacing=NaN\n[COLOR TABLE]\n3=NaN,NaN,NaN\n"));
    CHECK_THAT(shop.run("ayaori check lost.wif").err, Contains("lines 9-10 and 12"));
}

TEST_CASE("Layers that one shuttle joins are double width or a tube") {
    const Workshop shop;
    CHECK(checked(shop, case_file("double-width.wif"))["draft"]["fold"] == "double-width");
    const std::string layers = "1 1,2,3 1,3,4 3";
    shop.write("tube.wif", small_wif("1 2 3 4 1 2 3 4", layers, "1 2 4 3"));
    const Json tube = checked(shop, "tube.wif");
    CHECK((tube["draft"]["fold"] == "tube" && tube["weaving"]["hangs_together"] == true && tube["layers"].size() == 2));
    shop.out("ayaori weave tube.wif --strict");
    shop.write("two.wif", small_wif("1 2 3 4 1 2 3 4", layers, "1 2 4 3", "[WEFT COLORS]\n1=1\n2=2\n3=1\n4=2\n"));
    CHECK(checked(shop, "two.wif")["weaving"]["hangs_together"] == false);
}

TEST_CASE("Only a repeat has floats across its join") {
    const Workshop shop;
    // Three of every four ends are up, so two edges that met would give a float of 5.
    shop.write("a.wif", small_wif(over_and_over("1 2 3 4", 5) + " 1 2", "1,2,3 2,3,4 1,3,4 1,2,4", "1 2 3 4"));
    const Json whole = checked(shop, "a.wif");
    CHECK((whole["draft"]["taken_for"] == "whole" && whole["weaving"]["weft_float"] == 3));
    const Json repeat = checked(shop, "a.wif --draft-is repeat");
    CHECK((repeat["draft"]["taken_for"] == "repeat" && repeat["weaving"]["weft_float"] == 5));
    CHECK(Json::parse(shop.out("ayaori weave 1110@1 --ends 22 --json"))["weft_float"] == 3);
}

TEST_CASE("A threading alone and a TempoWeave project are named for what they are") {
    const Workshop shop;
    shop.write("a.wif", "[WIF]\n[CONTENTS]\nTHREADING=true\n[THREADING]\n1=1\n2=2\n");
    shop.refuses("ayaori check a.wif", 1, "a threading but no treadling");
    shop.write("b.wif", "[WIF]\n[THREADING]\n1=1\n2=2\n[TIEUP]\n[TREADLING]\n");
    shop.refuses("ayaori weave b.wif", 1, "a threading but no treadling");
    shop.out("cp a.wif twamain.waf && zip -q a.twa twamain.waf");
    shop.refuses("ayaori check a.twa", 1, "TempoWeave");
}

TEST_CASE("A DB-WEAVE file gives its draft, without the empty canvas") {
    const Workshop shop;
    const auto file = project_root() / "tests/fuzz/cases/dbw/good-twill";
    const PlainWif draft = rewoven(shop, shell_word(file));
    CHECK((draft.list("THREADING") == "1 2 3 1" && draft.list("TIEUP") == "1,2 2,3 1,3" &&
           draft.list("TREADLING") == "1 3 2"));
    CHECK((draft.value("WEAVING", "Rising Shed") == "false" && draft.list("COLOR TABLE") == "200,16,32 0,0,255" &&
           draft.list("WARP COLORS") == "1 1 2 2"));
    shop.out("sed s/viewpegplan==0/viewpegplan==1/ " + shell_word(file) +
             " > pegs.dbw && head -n 12 pegs.dbw > cut.dbw");
    CHECK(rewoven(shop, "pegs.dbw").list("LIFTPLAN") == "1 3 2");
    shop.refuses("ayaori check cut.dbw", 1, "Line 12: the DB-WEAVE file is cut off");
}
