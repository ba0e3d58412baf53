#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

constexpr auto cmyk_profile = " $icc/default_cmyk.icc ";
constexpr auto three_colours = "0112002,2001120,0200011@0";

/// `cells` repeated from `start`, each `side` pixels square.
Grid plain_tiling(const Grid& cells, std::int64_t side, Size size, Offset start = {}) {
    Grid pixels(size);
    for (std::int64_t i = 0; i < pixels.area(); ++i) {
        const Offset p =
            start + Offset{i % size.width, i / size.width} + 1000 * side * Offset{cells.width(), cells.height()};
        pixels.cells()[i] = wrapped_at(cells, {p.x / side, p.y / side});
    }
    return pixels;
}

/// How many pixels of two pictures differ by more than `fuzz` percent.
std::string differences(const Workshop& shop, const std::string& pair, int fuzz) {
    return shop.run(fmt::format("compare -metric AE -fuzz {}% {} null:", fuzz, pair)).err;
}

} // namespace

TEST_CASE("A tile is whole pixels, with its resolution and its profile") {
    const Workshop shop;
    const Grid cells = grid(shop.out("ayaori render 111000@2"));
    CHECK_THAT(shop.out("ayaori print 111000@2 --cell 0,3mm --dpi 254 -o a.tif -o a.png"), Contains("1.80 x 0.90 mm"));
    shop.out("ayaori print 111000@2 --cell 3px --colour-mode indexed --compression lzw -o b.tif");
    CHECK_THAT(shop.out("tiffinfo a.tif"),
               Contains("254, 254 pixels/inch") && Contains("RGB color") && Contains("ICC Profile"));
    CHECK_THAT(shop.out("tiffinfo b.tif"), Contains("300, 300 pixels/inch") && Contains("palette") && Contains("LZW"));
    CHECK_THAT(shop.out("pngcheck -v a.png"), Contains("10000x10000 pixels/meter") && Contains("sRGB"));
    for (const auto* name : {"a.tif", "b.tif", "a.png"}) {
        CHECK(shop.seen(name) == plain_tiling(cells, 3, {18, 9}));
    }
    CHECK(grid(shop.out("ayaori render a.png --cells auto")) == cells);
    CHECK_THAT(shop.run("ayaori print 10@1 --cell 2mm -o c.tif").err,
               Contains("1.6% larger") && Contains("--dpi 304.8"));
}

TEST_CASE("A drop of odd size and prime period is a plain tiling in every format, on any number of cores") {
    const Workshop shop;
    const Grid wanted = plain_tiling(grid(shop.out("ayaori render 0011201000120@5")), 7, {1031, 1153});
    const std::string job = "ayaori print 0011201000120@5 --cell 7px --dpi 100 --size 1031pxx1153px ";
    for (const std::string options :
         {"-o a.png", "-o a.tif", "--compression lzw -o a.tif", "--compression none -o a.tif",
          "--colour-mode indexed -o a.png", "--colour-mode indexed -o a.tif"}) {
        const auto name = options.substr(options.size() - 5);
        CAPTURE(options);
        shop.out(job + options + (name == "a.png" ? " && pngcheck a.png" : " && tiffinfo -D a.tif"));
        CHECK(shop.seen(name) == wanted);
        const auto bytes = shop.read(name);
        shop.out(fmt::format("taskset -c $(taskset -cp $$ | grep -o ': [0-9]*' | tr -d :) {}{}", job, options));
        CHECK(shop.read(name) == bytes);
    }
    shop.out(job + "-o a.pdf -o a.svg && qpdf --check a.pdf && pdftoppm -r 100 -aaVector no -png -singlefile -W 1031 "
                   "-H 1153 a.pdf pdf");
    shop.out("rsvg-convert -w 1031 -h 1153 a.svg -o svg.png");
    CHECK(shop.seen("svg.png") == wanted);
    // Poppler paints each pixel that a shape touches, so only the cells' middles are compared.
    const Grid rendered = shop.seen("pdf.png");
    for (std::int64_t i = 0; i < 147 * 164; ++i) {
        const Offset middle{i % 147 * 7 + 3, i / 147 * 7 + 3};
        REQUIRE(rendered[middle] == wanted[middle]);
    }
}

TEST_CASE("Vectors show what pixels do, in every shape and layout") {
    const Workshop shop;
    const auto options = GENERATE(as<std::string>{}, "--layout half-drop", "--layout 1/4-brick",
                                  "--layout mirror --shape triangle", "--shape rounded --layout 1/3-drop",
                                  "--shape rounded --layout mirror", "--shape circle --layout brick", "--shape star",
                                  "--shape diamond --colour-mode indexed", "--shape cross-stitch --centre --bleed 9px");
    CAPTURE(options);
    shop.out(fmt::format("ayaori print {} --cell 12px --dpi 72 --size 401pxx203px {} -o a.png -o a.svg -o a.pdf",
                         three_colours, options));
    // Drawn large and averaged, since renderers differ in how they soften an edge.
    shop.out("rsvg-convert $(identify -format '-w %[fx:4*w] -h %[fx:4*h]' a.png) a.svg -o svg.png");
    shop.out("pdftoppm -r 432 -png -singlefile a.pdf pdf");
    shop.out("mogrify -scale \"$(identify -format %wx%h a.png)!\" svg.png pdf.png");
    CHECK(differences(shop, "a.png svg.png", 25) == "0");
    CHECK(differences(shop, "a.png pdf.png", 25) == "0");
}

TEST_CASE("No ground shows between tiles or between colours, at a zoom that splits pixels") {
    const Workshop shop;
    const auto options = GENERATE(as<std::string>{}, "", "--layout half-drop", "--layout mirror", "--shape rounded");
    CAPTURE(options);
    shop.out(
        "ayaori print 112,122,211@0 --palette ffffff,000000,000001 --cell 1.37mm --size 9cmx9cm -o a.svg -o a.pdf " +
        options);
    shop.out("rsvg-convert -w 333 a.svg -o svg.png && pdftoppm -r 97 -png -singlefile a.pdf pdf");
    for (const std::string name : {"svg.png", "pdf.png"}) {
        CHECK(shop.out("convert " + name + " -shave 2x2 -format '%[fx:maxima < 0.02]' info:") == "1");
    }
}

TEST_CASE("A PDF of ten metres has its boxes and does not drift") {
    const Workshop shop;
    shop.out("ayaori print 1000@1 --cell 2mm --size 4cmx10m --bleed 4mm --marks -o a.pdf && qpdf --check a.pdf");
    const auto plain = shop.out("qpdf --qdf a.pdf - | tr -s ' \\n' ' '");
    CHECK_THAT(plain, Contains("/UserUnit 2") &&
                          Contains("/TrimBox [ 26.929133858 26.929133858 83.622047244 14200.157480315 ]") &&
                          Contains("/BleedBox [ 21.25984252 21.25984252") && Contains("/ICCBased"));
    CHECK(shop.read("a.pdf").size() < 20'000);
    // Poppler takes no notice of the larger unit, so at 254 dpi a cell is 10 pixels. These are the last 8 rows.
    shop.out("pdftoppm -r 254 -x 95 -y 50015 -W 80 -H 80 -png -singlefile a.pdf end && convert end.png -sample 8x8 "
             "end.png");
    CHECK(shop.seen("end.png") == grid(shop.out("ayaori render 1000@1 --size 8x8")));
}

TEST_CASE("A wall's panels match, with their overlap and bleed") {
    const Workshop shop;
    const auto report = shop.out(
        fmt::format("ayaori print {} --cell 0.5mm --dpi 254 --wall 5cmx2cm --roll 2cm --overlap 3mm --bleed 1mm "
                    "-o wall.png -o wall.pdf",
                    three_colours));
    CHECK_THAT(report, Contains("3 of 20.00 x 22.00 mm") && Contains("the last is 18.00 mm"));
    const Grid cells = grid(shop.out(fmt::format("ayaori render {}", three_colours)));
    for (std::int64_t i = 0; i < 3; ++i) {
        CHECK(shop.seen(fmt::format("wall-0{}.png", i + 1)) ==
              plain_tiling(cells, 5, {i < 2 ? 200 : 180, 220}, {170 * i - 10, -10}));
    }
    CHECK_THAT(shop.out("pdfinfo wall.pdf | tr -s ' '"), Contains("Pages: 3"));
    CHECK_THAT(shop.out("pdftotext wall-plan.pdf -"), Contains("Panel 2: 16.0 to 36.0"));
}

TEST_CASE("Panels and screens of an earlier job are pointed out") {
    const Workshop shop;
    const std::string job = " --cell 2px --roll 20px -o w.png --separations s.tif --wall ";
    shop.out("touch w-draft.png w-2.png && ayaori print 012@1" + job + "60pxx9px");
    CHECK_THAT(shop.run("ayaori print 012@1" + job + "60pxx9px").err, !Contains("older"));
    CHECK_THAT(shop.run("ayaori print 01@1" + job + "40pxx9px").err,
               Contains("Warning: 'w-03.png' is older") &&
                   Contains("'s-01-ink2.tif', 's-02-ink2.tif', 's-03-ink0.tif'"));
}

TEST_CASE("The tile of a layout is the smallest, as pixels and as a grid") {
    const Workshop shop;
    shop.out("ayaori print 110@0 --layout half-drop --cell 10px -o a.png && ayaori print 1,1,0@0 --layout 1/3-brick "
             "--cell 10px -o b.png");
    shop.out("ayaori print 110@0 --layout half-drop --cell 10px --shape circle -o c.png");
    CHECK(shop.out("identify -format '%wx%h ' a.png b.png c.png") == "30x10 10x30 60x10 ");
    CHECK(shop.out("ayaori print 110,000@0 --layout half-drop -o -") == "110000\n000110");
    CHECK(shop.out("ayaori print 110,000@0 --layout mirror-across -o a.json >&2 && ayaori render a.json") ==
          "110011\n000000");
    shop.refuses("ayaori print 110,000@0 --layout brick -o a.txt", 1, "part of a cell");
    CHECK_THAT(shop.run("ayaori print 110,000@0 --layout mirror --cell 1cm --dpi 254 --roll 50cm").err,
               Contains("repeat of 60.00 mm") && Contains("pattern is 30.00 mm wide") &&
                   Contains("31.25mm (8 across)"));
}

TEST_CASE("A repeat that will not match is told so, and --fit makes it") {
    const Workshop shop;
    const auto print = [&](const std::string& options) { return shop.run("ayaori print 1101000@2 " + options); };
    CHECK_THAT(print("--repeat 7cm --size 53cmx1m").err, Contains("75.714mm (7 across) and 66.25mm (8 across)"));
    CHECK_THAT(print("--repeat 7cm --screen 64cm").err, Contains("71.111mm (9 round) and 64mm (10 round)"));
    CHECK_THAT(print("--repeat 10cm --dpi 254 --roll 50cm --layout half-drop").out,
               Contains("hang each drop 50.00 mm lower"));
    for (const std::string options :
         {"--roll 53cm", "--roll 53cm --dpi 300", "--screen 64cm", "--roll 52cm --screen 64.1cm --layout mirror",
          "--size 997pxx5cm", "--preset spoonflower-wallpaper --layout 1/3-drop", "--preset roll-27in"}) {
        CAPTURE(options);
        CHECK(print("--repeat 7cm --fit --strict " + options).status == 0);
    }
    shop.out("ayaori print 1101000@2 --repeat 7cm --roll 53cm --fit -o a.tif");
    CHECK(*parse_decimal(shop.out("identify -precision 9 -format '%[fx:8 * 25.4 * w / resolution.x]' a.tif")) ==
          Approx(530).margin(0.001));
    shop.out("ayaori print 1101000@2 --preset spoonflower-wallpaper -o a.png");
    CHECK_THAT(shop.out("pngcheck -v a.png"), Contains("80 x 80 image") && Contains("(150 dpi)"));
}

TEST_CASE("A full-colour picture is a tile as it is") {
    const Workshop shop;
    shop.out("convert -size 41x30 -seed 1 plasma: -depth 8 photo.png && convert -size 130x100 tile:photo.png "
             "-depth 8 wanted.png");
    shop.out("ayaori print photo.png --dpi 72 --size 130pxx100px -o a.tif -o a.svg -o a.pdf && qpdf --check a.pdf");
    shop.out("rsvg-convert -w 130 -h 100 a.svg -o svg.png && pdfimages -png a.pdf in && convert in-000.png -shave "
             "1x1 +repage in.png");
    CHECK(differences(shop, "a.tif wanted.png", 0) == "0");
    CHECK(differences(shop, "svg.png wanted.png", 1) == "0");
    CHECK(differences(shop, "in.png photo.png", 0) == "0");
    shop.out("ayaori print photo.png --layout mirror -o m.png");
    shop.out("convert photo.png \\( +clone -flop \\) +append \\( +clone -flip \\) -append +repage wanted.png");
    CHECK(differences(shop, "m.png wanted.png", 0) == "0");
    shop.refuses("ayaori print photo.png --shape circle -o b.png", 1, "--colours");
}

TEST_CASE("CMYK, spot colours, separations and colourways") {
    const Workshop shop;
    const auto job = fmt::format("ayaori print {} --cell 4px ", three_colours);
    const Outcome inked =
        shop.run(job + "--palette fff,000,00f --spot '1=a/b (c) #1' -o a.tif -o a.pdf --profile" + cmyk_profile);
    CHECK_THAT(inked.out, Contains("white #ffffff: C 0, M 0, Y 0, K 0"));
    CHECK_THAT(inked.err, Contains("cannot reach colour 2,"));
    CHECK_THAT(shop.out("tiffinfo a.tif"), Contains("separated") && Contains("Samples/Pixel: 4"));
    shop.out(std::string("convert a.tif a.icc && cmp a.icc") + cmyk_profile);
    shop.out(job + "--palette madder -o rgb.png && " + job + "--palette madder -o ours.tif --profile" + cmyk_profile);
    shop.out(std::string("convert rgb.png -profile $icc/srgb.icc -intent relative "
                         "-black-point-compensation -profile") +
             cmyk_profile + "theirs.tif");
    CHECK(differences(shop, "ours.tif theirs.tif", 2) == "0");
    CHECK_THAT(shop.out("qpdf --check a.pdf && cat a.pdf"),
               Contains("/Separation /a#2fb#20#28c#29#20#231") && Contains("/N 4"));

    shop.out(job +
             "--colourway sea --colourway 'dusk=fff,888,000' -o way.png --separations screen.tif --proof proof.pdf");
    const Grid states = shop.seen("way-sea.png");
    CHECK(shop.seen("way-dusk.png") == states);
    for (const State ink : {State{0}, State{1}, State{2}}) {
        std::vector<State> only(3);
        only[ink] = 1;
        CHECK(shop.seen(fmt::format("screen-ink{}.tif", ink)) == recoloured(states, only));
    }
    CHECK_THAT(shop.out("tiffinfo screen-ink1.tif"), Contains("Bits/Sample: 1") && Contains("300, 300"));
    CHECK_THAT(shop.out("pdftotext proof.pdf -"),
               Contains("Proof: sea") && Contains("Proof: dusk") && Contains("grey #888888"));
}

TEST_CASE("A print job that cannot work is refused, and one that is stopped leaves the old file") {
    const Workshop shop;
    shop.refuses("ayaori print 10@1 --size 53x300 -o a.tif", 2, "no unit");
    shop.refuses("ayaori print 10@1 --cell 0.07mm -o a.tif", 1, "less than one pixel");
    shop.refuses("ayaori print 10@1 --size 53cmx3000m -o a.pdf", 1, "Check the unit of 3000m");
    shop.refuses("ayaori print 10@1 --size 90mx90m -o a.tif", 1, "past the limit");
    shop.refuses("ayaori print 10@1 --colour-mode cmyk -o a.tif", 2, "--profile");
    shop.refuses("ayaori print 10@1 --profile $icc/srgb.icc -o a.tif", 1, "profile for RGB");
    shop.refuses(std::string("head -c 2000") + cmyk_profile + "| ayaori print 10@1 --profile - -o a.tif", 1,
                 "The standard input: ");
    shop.refuses(std::string("ayaori print 10@1 -o a.png --profile") + cmyk_profile, 2, "cannot hold CMYK");
    shop.refuses("ayaori print 10@1 --size 1mx1m --roll 53cm -o a.tif", 1, "--wall");
    shop.refuses("ayaori print 10@1 --layout 3/2-drop -o a.tif", 2, "not a layout");
    shop.refuses("ayaori print 10@1 --colourway ../x=fff,000 -o a.tif", 2, "no slash");
    shop.refuses("ayaori print 10@1 --colourway moss --colourway moss -o a.tif", 2, "'moss' is used twice");
    shop.refuses("ayaori print 10@1 --spot 1=A --spot 0=A -o a.pdf", 2, "'A' is used twice");
    shop.refuses("ayaori print 10@1 --spot 1=A --spot 1=B -o a.pdf", 2, "colour 1 is named twice");
    shop.write("a.tif", "old");
    const std::string roll = "ayaori print 10@1 --size 1mx90m --dpi 254 --compression none -o a.tif";
    shop.refuses("ulimit -f 2000; " + roll, 1, "Make room");
    CHECK(shop.run("timeout -s INT 0.1 " + roll).status == 124);
    CHECK(shop.out("ls -A && cat a.tif") == "a.tif\nold");
}
