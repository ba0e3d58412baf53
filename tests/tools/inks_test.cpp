#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/patterns/named_designs.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

/// The share of pixels that differ by much, once both pictures are halved to forgive their edges.
double share_unlike(const Workshop& shop, const std::string& pictures) {
    return parse_decimal(shop.out("convert " + pictures +
                                  " -alpha off -scale 50% -compose difference -composite -colorspace gray "
                                  "-threshold 15% -format '%[fx:round(1e4*mean)/1e4]' info:"))
        .value_or(1);
}

std::string small_tile() {
    return "ayaori sketch --layout half-drop --leaf-size 2 --size 400x400 ";
}

} // namespace

TEST_CASE("Flat inks are vectors, which other programs draw as we do, alone and as a print") {
    const Workshop shop;
    shop.out(GENERATE(small_tile() + "--look engraved",
                      std::string("ayaori tree --look block --leaf-size 2 --size 400x400")) +
             " -o a.png -o a.svg -o a.pdf -o a.json");
    shop.out("rsvg-convert a.svg -o svg.png && pdftoppm -png -singlefile -scale-to 400 a.pdf pdf");
    shop.out("ayaori print a.json --repeat 2in --size 3inx2in --dpi 200 -o b.png -o b.svg -o b.pdf");
    shop.out("rsvg-convert -w 600 -h 400 b.svg -o wall-svg.png && pdftoppm -png -singlefile -r 200 b.pdf wall-pdf");
    CHECK(share_unlike(shop, "a.png svg.png") < 0.01);
    CHECK(share_unlike(shop, "a.png pdf.png") < 0.03);
    CHECK(share_unlike(shop, "b.png wall-svg.png") < 0.01);
    CHECK(share_unlike(shop, "b.png wall-pdf.png") < 0.03);
    CHECK(share_unlike(shop, "a.png '(' a.png -roll +9+0 ')'") > 0.08);
    CHECK(shop.out("pdfimages -list a.pdf | tail -n +3; pdfimages -list b.pdf | tail -n +3").empty());
    CHECK((shop.read("a.svg") + shop.read("b.svg")).find("<image") == std::string::npos);
}

TEST_CASE("Each ink has a screen that shows just where it prints, and a colourway changes only the colours") {
    const Workshop shop;
    shop.out(small_tile() + "--inks 4 --colourway ffffff,000000,c0c0c0,00a000,ff0000 -o a.json");
    shop.out("ayaori print a.json --repeat 1in --colour-mode indexed -o a.png --separations s.png");
    const auto colours = std::to_array<std::string>({"000000", "c0c0c0", "00a000", "ff0000"});
    for (std::size_t ink = 1; ink <= colours.size(); ++ink) {
        shop.out("convert a.png -fill blue +opaque '#" + colours[ink - 1] +
                 "' -fill black +opaque blue -fill white -opaque blue want.png");
        CHECK(shop.run("compare -metric AE want.png s-ink" + std::to_string(ink) + ".png null:").status == 0);
        CHECK(shop.seen("want.png").colours() == 2);
    }
    shop.out("ayaori print a.json --repeat 2in --dpi 200 --colourway woad --colourway blush -o way.png");
    shop.out(small_tile() + "--inks 4 --colourway woad -o woad.png");
    CHECK(shop.run("compare -metric AE way-woad.png woad.png null:").status == 0);
    CHECK(shop.run("compare -metric AE way-blush.png woad.png null:").status == 1);
    shop.out("ayaori print a.json --repeat 2in --dpi 200 --spot 4=Red --overprint -o over.pdf -o plain.png");
    shop.out("pdftoppm -png -singlefile -r 200 over.pdf over");
    CHECK(share_unlike(shop, "plain.png over.png") < 0.05);
}

TEST_CASE("Flat inks become cells in just their own colours, with no lone speck, for looms and needles") {
    const Workshop shop;
    const int inks = GENERATE(1, 2, 5);
    shop.out(small_tile() + "--inks " + std::to_string(inks) +
             " -o a.json && ayaori render a.json --cells 120x120 -o cells.png");
    const Grid cells = shop.seen("cells.png");
    CHECK(cells.colours() <= inks + 1);
    CHECK(cells.colours() >= std::max(2, inks));
    int specks = 0;
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        int alike = 0;
        for (std::int64_t k = 0; k < 9; ++k) {
            alike += cells[{(i + 119 + k % 3) % 120, (i / 120 + 119 + k / 3) % 120}] == cells.cells()[i] ? 1 : 0;
        }
        specks += alike == 1 ? 1 : 0;
    }
    CHECK(specks == 0);
    // `seen` numbers the colours from light to dark, as a loom needs the states.
    std::string digits = shop.out("ayaori render a.json --cells 120x120 -o -");
    std::erase(digits, '\n');
    CHECK((inks < 3 || std::ranges::equal(digits, cells.cells(), {}, [](char digit) { return digit - '0'; })));
    if (inks == 1) {
        shop.out("ayaori weave a.json --cells 120x120 --loom tc2 --ends 120 -o loom.tif");
        CHECK_THAT(shop.out("ayaori knit a.json --cells 60x60 --machine swg --structure birdseye -o a.k"),
                   Contains("60 stitches by 60 rows"));
    }
}

TEST_CASE("A named design stands for its recipe, in its own colourway or another") {
    const Workshop shop;
    REQUIRE(named_designs().size() == 12);
    for (const NamedDesign& design : named_designs()) {
        CHECK(design.colourways.size() >= 2);
        for (const auto colourway : design.colourways) {
            CHECK_THAT(design.recipe(colourway), Contains(std::string(colourway)));
        }
    }
    shop.write("a.json", recipe_named("fan-court:woad"));
    shop.out(
        "ayaori render a.json -o a.bmp && ayaori render Fan-Court:woad -o b.bmp && ayaori render fan-court -o c.bmp");
    CHECK((shop.read("a.bmp") == shop.read("b.bmp")));
    CHECK((shop.read("a.bmp") != shop.read("c.bmp")));
    CHECK_THAT(shop.out("ayaori print fan-court --json"),
               Contains(R"("width_m": 0.53)") && Contains(R"("seamless": true)"));
    CHECK(make_pattern("fan-court").pattern.palette.size() == 7);
    shop.refuses("ayaori render fan-court:wood -o d.png", 2, "woad");
}

TEST_CASE("A scene past the limit on whole pictures is printed within a cap on memory") {
    const Workshop shop;
    shop.out("ayaori tree --preset paper --tile --size 300x300 -o a.json --scale 2 -o whole.png");
    // The tile is 3,600 million pixels, of which a window is printed.
    shop.out(capped("print a.json --repeat 200in --dpi 300 --size 4inx4in -o part.tif", 1024));
    CHECK(shop.out("identify -format '%w %h' part.tif") == "1200 1200");
    shop.out("ayaori print a.json --repeat 2in --dpi 300 --layout 1/3-drop -o drop.png");
    shop.out("convert drop.png -crop 600x600+600+0 +repage -roll +0-200 second.png");
    CHECK(shop.run("compare -metric AE second.png whole.png null:").status == 0);
}

TEST_CASE("Options that a look cannot use are refused, or get a note") {
    const Workshop shop;
    shop.refuses("ayaori sketch --look engraved --inks 3 -o a.png", 2, "one ink");
    shop.refuses("ayaori tree --look shaded --inks 3 -o a.png", 2, "--look block");
    shop.refuses("ayaori sketch --look shaded --layout ogee -o a.png", 2, "--look block");
    shop.refuses("ayaori sketch --look shaded --preset ivy -o a.png", 2, "no shaded look");
    shop.refuses("ayaori sketch --layout ogee --group p4 -o a.png", 2, "Give one");
    shop.refuses("ayaori sketch --inks 3 --colourway fff,000 -o a.png", 2, "List more");
    shop.refuses("ayaori sketch --colourway mauve -o a.png", 2, "not a colourway");
    shop.refuses("ayaori sketch --layout toss --leaf-size 0.1 -o a.png", 1, "Raise --leaf-size");
    shop.refuses("ayaori sketch --inks 2 --size 900x90 -o a.png", 1, "at most 8 times");
    shop.refuses("ayaori tree --layout ogee -o a.png", 2, "--layout half-drop");
    CHECK_THAT(shop.run("ayaori pavement --crisp --size 99x99 -o c.svg").err, Contains("--crisp has no effect"));
    shop.refuses("ayaori pavement --field waves --laying coursed -o a.png", 2, "--laying packed");
    shop.refuses("ayaori pavement --inks 2 --height-map h.png", 2, "no relief");
    CHECK_THAT(shop.run("ayaori tree --inks 1 --depth 3 --size 99x99 -o a.png").err, Contains("--depth has no effect"));
    CHECK_THAT(shop.run("ayaori pavement --inks 1 --rock slate --size 99x99 -o b.png").err,
               Contains("--rock has no effect"));
}
