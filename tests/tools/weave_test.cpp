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

std::string weave_cup(const std::string& options) {
    return std::string("ayaori weave ") + coffee_cup + " " + options;
}

Grid cloth_in(const Workshop& shop, const std::string& file) {
    return grid(shop.out("ayaori render " + file));
}

} // namespace

TEST_CASE("weave puts end 1 on the right, unless told another corner") {
    const Workshop shop;
    shop.out("ayaori weave 110,001@0 -o a.wif && ayaori weave 110,001@0 --origin bottom-left --shed sinking --liftplan "
             "-o b.wif");
    CHECK_THAT(shop.read("a.wif"), Contains("[THREADING]\r\n1=1\r\n2=2\r\n3=2\r\n\r\n[TIEUP]\r\n1=2\r\n2=1\r\n"));
    CHECK_THAT(shop.read("b.wif"),
               Contains("Rising Shed=false") && Contains("1=1\r\n2=1\r\n3=2\r\n\r\n[LIFTPLAN]\r\n1=1\r\n2=2\r\n"));
    CHECK(text_of(cloth_in(shop, "a.wif")) == "110 001");
    CHECK(text_of(cloth_in(shop, "b.wif --origin bottom-left")) == "110 001");
}

TEST_CASE("Too few shafts turn the pattern, then refuse it, or approximate it") {
    const Workshop shop;
    const Grid cup = cloth_in(shop, coffee_cup);
    CHECK_THAT(shop.run(weave_cup("--shafts 8 -o a.wif")).err,
               Contains("needs 19 shafts") && Contains("quarter turn clockwise"));
    const Grid turned = cloth_in(shop, "a.wif");
    REQUIRE(turned.size() == Size{6, 54});
    for (std::int64_t i = 0; i < turned.area(); ++i) {
        REQUIRE(turned.cells()[i] == cup[{i / 6, 5 - i % 6}]);
    }
    shop.refuses(weave_cup("--shafts 4 -o b.wif"), 1,
                 "needs 19 shafts, or 6 when turned, and the loom has 4. No other structure");
    shop.refuses(weave_cup("--shafts 8 --structure twill -o b.wif"), 1,
                 "direct on 6 shafts, turned (--structure direct); weave it as summer-winter on 8 shafts, turned");

    const Outcome merged = shop.run(weave_cup("--shafts 4 --approximate -o c.wif"));
    const Grid nearby = cloth_in(shop, "c.wif");
    const auto changed = std::inner_product(cup.cells().begin(), cup.cells().end(), nearby.cells().begin(), 0,
                                            std::plus{}, std::not_equal_to{});
    CHECK(plain_weavability(nearby).shafts <= 4);
    CHECK_THAT(merged.err, Contains(std::to_string(changed) + " cells changed"));

    shop.out(weave_cup("--shafts 8 --fix-floats --max-float 5 --strict -o d.wif"));
    const Weavability bound = plain_weavability(cloth_in(shop, "d.wif"));
    CHECK((bound.shafts <= 8 && bound.warp_float.value() <= 5 && bound.weft_float.value() <= 5));
}

TEST_CASE("Too few treadles give a skeleton tie-up, or the number needed") {
    const Workshop shop;
    const std::string sheds = "ayaori weave 1000,0100,0010,0001,1100,1010,1001,0110,0101,0011@0 ";
    CHECK_THAT(shop.out(sheds + "--treadles 6 -o a.wif"), Contains("4 treadles") && Contains("; proved least"));
    CHECK(text_of(cloth_in(shop, "a.wif")) == "1000 0100 0010 0001 1100 1010 1001 0110 0101 0011");
    shop.refuses(sheds + "--treadles 3 -o b.wif", 1, "10 treadles with one foot, and 4 with two (proved least)");
}

TEST_CASE("Long floats and loose layers are named, warned of, and refused under --strict") {
    const Workshop shop;
    const Outcome floats =
        shop.run("ayaori weave 1111100001111,0101010101010@0 --origin top-left -o a.wif --float-map map.svg");
    CHECK(floats.status == 0);
    CHECK_THAT(floats.err,
               Contains("Warning") && Contains("passes 9 ends, on pick 1 from end 10 across the join to 5"));
    CHECK_THAT(shop.read("map.svg"), Contains("Floats over 7"));
    shop.refuses("ayaori weave 1000,1110,0010,1011@0 --origin top-left --strict -o b.wif", 1,
                 "a layer of ends 1 and 3 with picks 1 and 3; a layer of ends 2 and 4 with picks 2 and 4");
    CHECK(Json::parse(shop.out("ayaori check 101,011@0 --json"))["layers"] ==
          Json::parse(R"([{"ends": [1], "picks": []}, {"ends": [2, 3], "picks": [1, 2]}])"));
}

TEST_CASE("A weaver's own draft keeps its threading, colours and notes") {
    const Workshop shop;
    shop.write(
        "in.wif",
        "[TEXT]\nTitle=Caf\xe9; no. 2\nAuthor=A\n[NOTES]\n1=beat lightly\n[COLOR TABLE]\n1=9,9,9\n2=200,0,0\n3=1,2,3\n"
        "[WEAVING]\nShafts=6\nTreadles=2\nRising Shed=no\n[WARP]\nThreads=5\nColor=1\n[WEFT]\nColor=3\n[WARP "
        "COLORS]\n2=2\n"
        "[THREADING]\n1=5\n2=2\n3=1\n4=4\n[TIEUP]\n1=1,5\n2=2,4\n[TREADLING]\n1=2\n2=1\n");
    for (const std::string options : {"", "--liftplan", "--shed rising", "--fix-floats --shafts 8"}) {
        shop.out("ayaori weave in.wif -o out.wif " + options);
        CAPTURE(options);
        CHECK_THAT(shop.read("out.wif"), Contains("[THREADING]\r\n1=5\r\n2=2\r\n3=1\r\n4=4\r\n5=0\r\n") &&
                                             Contains("Shafts=6") && Contains("Title=Café; no. 2\r\n") &&
                                             Contains("Author=A") && Contains("1=beat lightly") &&
                                             Contains("[WARP COLORS]\r\n1=1\r\n2=2\r\n3=1\r\n") && Contains("3=1,2,3"));
    }
    shop.out("ayaori weave in.wif --shafts 2 -o two.wif");
    CHECK_THAT(shop.read("two.wif"),
               Contains("Shafts=2") && Contains("beat lightly") && Contains("[WARP COLORS]\r\n1=1\r\n2=2\r\n3=1\r\n"));
    const Json json = Json::parse(shop.out("ayaori check in.wif --json"));
    CHECK((json["draft"]["unused_ends"] == 1 && json["weaving"]["warp_float"] == 1 &&
           json["weaving"]["hangs_together"] == true));
}

TEST_CASE("A printed draft runs over pages, with heddles, lengths and yarn") {
    const Workshop shop;
    const std::string command =
        "ayaori weave 1100@1 --sett 10/cm --size 20cmx2m --warp '3*ff0000,0000ff' --title '<A & B>' --sheet threads ";
    shop.out(command + "-o a.pdf -o a.svg -o a.png -o a.wif --preview face.png --back back.png && xmllint --noout "
                       "a.svg && pngcheck -q *.png");
    CHECK_THAT(shop.out("pdftotext a.pdf -"), Contains("<A & B>") && Contains("200 ends by 4 picks") &&
                                                  Contains("50 on each shaft") && Contains("2.80 m") &&
                                                  Contains("#ff0000: 420 m") && Contains("Ends 1 to 56") &&
                                                  Contains("Ends 169 to 200") && Contains("Page 4 of 4"));
    CHECK_THAT(shop.read("a.wif"), Contains("Spacing=0.1\r\n"));
    shop.out(command + "-o b.pdf && cmp a.pdf b.pdf");
    shop.refuses(command + "--page 5 -o c.png", 1, "has 4 pages");
    shop.refuses("ayaori weave 1100@1 --sett 20", 2, "20epi");
}

TEST_CASE("A TC2 file is one bit deep, upright, black for a raised end, and exactly its size") {
    const Workshop shop;
    const Grid swatch = cloth_in(shop, "test-swatch --size 53x35");
    shop.out("ayaori weave test-swatch --loom tc2 --ends 53 --picks 35 --structure direct -o a.tif -o a.bmp");
    CHECK((shop.seen("a.tif") == swatch && shop.seen("a.bmp") == swatch));
    CHECK_THAT(shop.out("tiffinfo a.tif"), Contains("Bits/Sample: 1") && Contains("Compression Scheme: None") &&
                                               Contains("min-is-white") && Contains("Rows/Strip: 35") &&
                                               Contains("300, 300 pixels/inch") && Contains("row 0 top, col 0 lhs"));
    CHECK((shop.read("a.tif").starts_with("II*") && shop.read("a.bmp")[28] == 1));
    CHECK_THAT(shop.out("ayaori check test-swatch"), Contains("p1 (repeats only)"));
    shop.refuses("ayaori weave 10@1 --loom tc2 -o b.tif", 2, "--ends");
    shop.refuses("ayaori weave 10@1 -o b.tif", 2, "--loom tc2");
}

TEST_CASE("A jacquard's structures come out bound, with selvedges, own weaves and square cells") {
    const Workshop shop;
    const std::string loom = "ayaori weave test-swatch --loom tc2 --ends 101 --picks 67 -o a.tif ";
    for (const std::string options :
         {"", "--structure satin5 --max-float 4", "--structure twill --fit", "--selvedge 3 --centre",
          "--structure samite --enlarge 3", "--own 1=1111111111@0", "--structure double --mirror"}) {
        shop.out(loom + options);
        const Grid cloth = shop.seen("a.tif");
        const Weavability weaving = plain_weavability(cloth);
        const int limit = options.ends_with('4') ? 4 : 7;
        CAPTURE(options);
        CHECK((cloth.size() == Size{101, 67} && weaving.warp_float.value() <= limit &&
               weaving.weft_float.value() <= limit));
    }
    CHECK(shop.out("ayaori weave 0011@0 --loom tc2 --ends 8 --picks 2 --selvedge 2 --own 0=10@1 --own 1=1,0@0 -o -") ==
          "01101101\n10010010");
    shop.out("ayaori weave test-swatch --loom tc2 --ends 48 --fit --sett 30epi --weft-sett 45epi --structure direct -o "
             "b.tif");
    const Grid stretched = shop.seen("b.tif");
    const Grid swatch = cloth_in(shop, "test-swatch");
    REQUIRE(stretched.size() == Size{48, 48});
    for (std::int64_t i = 0; i < stretched.area(); ++i) {
        REQUIRE(stretched.cells()[i] == swatch[{i % 48 / 2, i / 48 / 3}]);
    }
    CHECK_THAT(shop.out("ayaori weave 012@1 --loom tc2 --ends 12 --structure taquete --palette fff,f00,000"),
               Contains("pick 1 #ffffff, pick 2 #ff0000, pick 3 #000000"));
    shop.out("convert -size 64x300 gradient:yellow-navy photo.png && ayaori weave photo.png --loom tc2 --ends 64 "
             "-o c.tif");
    const Repeat shaded(shop.seen("c.tif"));
    CHECK(shaded.window({0, 8}, {64, 8}).census()[1] == 64);
    CHECK(shaded.window({0, 280}, {64, 8}).census()[1] == 7 * 64);
}

TEST_CASE("A TC2 file from another program reads as ImageMagick sees it") {
    for (const auto& file : samples("tc2")) {
        const Workshop shop;
        CHECK(cloth_in(shop, shell_word(file)) == shop.seen(file));
    }
}

TEST_CASE("A threading with an end on two shafts changes its shed only by rethreading") {
    const Workshop shop;
    shop.write("a.wif",
               "[WIF]\n[THREADING]\n1=1\n2=2\n3=1,2\n4=3\n[LIFTPLAN]\n1=1\n2=2\n3=3\n[WARP COLORS]\na=1\nb=2\n");
    CHECK_THAT(shop.run("ayaori render a.wif").err, Catch::Contains("lines 12-13"));
    const Outcome refused = shop.run("ayaori weave a.wif --shed sinking -o b.wif");
    CHECK(refused.status == 1);
    CHECK_THAT(refused.err, Catch::Contains("End 3 is on more than one shaft"));
    shop.out("ayaori weave a.wif --shed sinking --rethread -o b.wif");
    CHECK(shop.out("ayaori render b.wif") == shop.out("ayaori render a.wif"));
}

TEST_CASE("An option of weave that does nothing is told of") {
    const Workshop shop;
    const auto said = [&](const std::string& options) {
        return shop.run("ayaori weave 1100@1 -o a.wif " + options).err;
    };
    CHECK_THAT(said("--sett 10/cm --size 40cmx1m --ends 100"), Catch::Contains("would take 400 ends"));
    CHECK_THAT(said("--take-up 5"), Catch::Contains("--take-up has no effect without --sett"));
    CHECK_THAT(said("--sett 10/cm --take-up 5"), !Catch::Contains("no effect"));
}
