#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg_reader.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

TEST_CASE("A seed gives the same bytes at any thread count, and so does its recipe") {
    const Workshop shop;
    for (const std::string command :
         {"tree --tile --count 3 --twig 0.2", "sketch --group p3", "pavement --stone 4 --field waves"}) {
        const auto start = "ayaori " + command + " --size 240x240 ";
        shop.out(start + "--threads 1 -o one.png -o one.json");
        shop.out(start + "--threads 5 -o five.png");
        shop.out(start +
                 "--seed 2 -o other.bmp -o other.png && ayaori render one.json -o again.png && pngcheck one.png");
        CHECK((shop.read("one.png") == shop.read("five.png")));
        CHECK((shop.read("one.png") == shop.read("again.png")));
        CHECK(shop.run("compare -metric AE one.png other.png null:").status == 1);
    }
}

TEST_CASE("check finds the plane group that a tile of sprigs was given") {
    const Workshop shop;
    for (const std::string group : {"p1", "p2", "pm", "pg", "cm", "pmm", "pmg", "pgg", "cmm", "p4", "p4m", "p4g"}) {
        shop.out("ayaori sketch --silhouette --size 120x120 -o tile.png --group " + group);
        CHECK_THAT(shop.out("ayaori check tile.png --colours 2 --json"), Contains(R"("symmetry": ")" + group + '"'));
    }
    CHECK_THAT(shop.run("ayaori sketch --group p6 --size 100x170 -o tile.png").err, Contains("squeezed by 1.85%"));
}

TEST_CASE("A tree is clear round its edges, and has a mesh and vectors that other programs take") {
    const Workshop shop;
    shop.out("ayaori tree --preset paper --depth 3 --size 200x200 -o a.png -o a.tif -o a.svg -o a.obj");
    CHECK(shop.out("convert a.png a.tif -format '%[fx:p{0,0}.a] %[fx:maxima.a] ' info:") == "0 1 0 1 ");
    shop.out("rsvg-convert a.svg -o b.png");
    const auto unlike =
        shop.out("convert a.png b.png -alpha extract -compose difference -composite -format '%[fx:mean]' info:");
    CHECK(parse_decimal(unlike) < 0.002);
    // 15 limbs, each a closed six-sided prism.
    CHECK(shop.out("grep -c '^v ' a.obj; grep -c '^f ' a.obj") == "180\n120");
    shop.out("ayaori tree --preset paper --depth 3 --size 200x200 --azimuth 90 -o side.png");
    CHECK(shop.run("compare -metric AE a.png side.png null:").status == 1);
}

TEST_CASE("A pavement's maps agree with each other, and an SVG outline is the polygon that it shows") {
    const Workshop shop;
    shop.write("road.svg",
               R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="200" height="160"><g transform="translate(10 10)">
        <path d="M0 0h180v140H0zM60 40l60 0 0 60-60 0z"/></g></svg>)svg");
    shop.out("ayaori pavement --outline road.svg --stone 14 -o a.png -o a.svg --height-map h.png --normal-map n.png");
    shop.out(
        "ayaori pavement --outline '10,10 190,10 190,150 10,150; 70,50 130,50 130,110 70,110' --stone 14 -o b.png");
    CHECK(shop.run("compare -metric AE a.png b.png null:").status == 0);
    shop.write(
        "inch.svg",
        R"(<svg width="2in" height="25.4mm" viewBox="10 10 20 10"><rect x="20" y="10" width="10" height="10"/></svg>)");
    shop.out("ayaori pavement --outline inch.svg -o own.png && ayaori pavement --outline inch.svg --size 100x100 "
             "--scale 2 -o fit.png");
    CHECK(shop.out("convert own.png fit.png -alpha extract -bordercolor black -border 1 -format '%w %@ ' info:") ==
          "194 96x96+97+1 202 100x100+101+51 ");
    CHECK(shop.out("identify -format '%w %h %z %[colorspace]' h.png") == "200 160 16 Gray");
    CHECK(shop.out("convert a.png -format '%[fx:p{100,80}.a] %[fx:p{40,80}.a]' info:") == "0 1");
    shop.out("xmllint --noout a.svg && convert h.png -depth 16 -endian MSB gray:h.raw && convert n.png rgb:n.raw");
    const auto heights = shop.read("h.raw");
    const auto normals = shop.read("n.raw");
    const auto byte = [](const std::string& bytes, int i) {
        return static_cast<int>(static_cast<unsigned char>(bytes[i]));
    };
    int slopes = 0;
    for (int i = 200; i < 200 * 159; ++i) {
        // Ground that rises down the picture faces up it.
        if (const int rise = byte(heights, 2 * (i + 200)) - byte(heights, 2 * (i - 200)); std::abs(rise) > 20) {
            REQUIRE((byte(normals, 3 * i + 1) > 127) == (rise > 0));
            ++slopes;
        }
    }
    CHECK(slopes > 1000);
}

TEST_CASE("SVG curves and arcs are followed closely") {
    const Path arcs = read_path_data("M150 100A50 50 0 1 1 50 100a50,50,0,0150-50").front();
    for (const Point point : arcs) {
        REQUIRE(length_of(point - Point{100, 100}) == Approx(50).margin(1e-6));
    }
    const Path parabola = read_path_data("M-100 100Q0-100 100 100").front();
    CHECK(parabola.size() > 8);
    for (const Point point : parabola) {
        REQUIRE(point.y == Approx(point.x * point.x / 100).margin(1e-6));
    }
}

TEST_CASE("A scene's recipe is drawn at the printer's resolution, and goes to looms and needles") {
    const Workshop shop;
    shop.out("ayaori sketch --tile --size 100x100 -o small.json && ayaori sketch --tile --size 600x600 -o large.png");
    shop.out("ayaori print small.json --repeat 2in --dpi 300 -o print.png");
    CHECK(shop.run("compare -metric AE -fuzz 12% print.png large.png null:").status == 0);
    shop.out("ayaori weave small.json --colours 4 --cells 64x48 --loom tc2 --ends 64 -o loom.tif");
    CHECK(shop.out("identify -format '%w %h %z' loom.tif") == "64 48 1");
    CHECK_THAT(shop.out("ayaori knit small.json --colours 3 --cells 40x30 --machine swg --structure birdseye -o a.k"),
               Contains("40 stitches by 30 rows") && Contains("Yarn 3"));
    shop.refuses("ayaori weave small.json -o a.wif", 1, "--colours 2 --cells");
}

TEST_CASE("Scenes that cannot be made are refused with the reason") {
    const Workshop shop;
    shop.refuses("ayaori tree --branches 0.9,1.2,0.2,0,0 -o a.png", 1, "does not contract");
    shop.refuses("ayaori tree --depth 40 -o a.png", 1, "The deepest that fits");
    shop.refuses("ayaori tree --group p4 --size 300x200 -o a.png", 1, "square");
    shop.refuses("ayaori sketch --rule-c 'b c:20,1.1' -o a.png", 1, "does not contract");
    shop.refuses("ayaori sketch --stroke '0,0 5,5' -o a.png", 1, "Lower --step");
    shop.refuses("ayaori sketch --rule-a 'b d' -o a.png", 2, "'d' is not a child");
    shop.refuses("ayaori pavement --outline '0,0 200,200 200,0 0,200' -o a.png", 1, "itself at (100, 100)");
    shop.refuses("ayaori pavement --outline '0,0 400,0 400,30 0,30' --stone 50 -o a.png", 1, "larger than the road");
    shop.refuses("ayaori pavement --size 9000x9000 --stone 3 -o a.png", 1, "past the limit");
    shop.refuses("ayaori pavement --outline missing.svg -o a.png", 1, "no file");
}

TEST_CASE("An SVG's numbers may run together, its hidden shapes are left out, and a percentage is refused") {
    const Workshop shop;
    const auto recipe_of = [&](const std::string& body) {
        shop.write("in.svg", "<svg width='300' height='300'>" + body + "</svg>");
        shop.out("ayaori pavement --outline in.svg -o a.json");
        return shop.read("a.json");
    };
    CHECK(recipe_of("<rect x='10' y='30' width='200px' height='200' transform='translate(40-10)'/>"
                    "<circle r='40' style='display: none'/>") ==
          recipe_of("<rect x='50' y='20' width='200' height='200'/>"));
    shop.write("in.svg", "<svg width='300' height='300'><rect width='100%' height='100%'/></svg>");
    shop.refuses("ayaori pavement --outline in.svg -o b.json", 1, "'100%'");
}

TEST_CASE("A tree of any depth ends while its twigs still have a direction") {
    const Workshop shop;
    const std::string tree = "ayaori tree --branches 0.2,0.35,0.25,0,0 --trail 0.5 --size 99x99 ";
    shop.out(tree + "--depth 40 -o a.obj");
    CHECK_THAT(shop.read("a.obj"), Catch::Contains("\nv ") && !Catch::Contains("nan"));
}
