#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

void bring_cases(const Workshop& shop) {
    shop.out("cp " + shell_word(project_root() / "tests/cases") + "/* . && cp $icc/default_cmyk.icc press.icc");
}

Json print_json(const Workshop& shop, const std::string& job) {
    return Json::parse(shop.out("ayaori print --json " + job));
}

bool tells(const Json& plan, const std::string& code) {
    return std::ranges::any_of(plan["diagnostics"], [&](const Json& each) { return each["code"] == code; });
}

/// The largest difference of any sample, of 255.
double worst_between(const Workshop& shop, const std::string& pair) {
    return 255 * std::stod(shop.out("convert " + pair +
                                    " -alpha off -compose difference -composite -format '%[fx:maxima]' info:"));
}

} // namespace

TEST_CASE("A picture prints at the size that it records, unless it is cells") {
    const Workshop shop;
    bring_cases(shop);
    const auto inches = [&](const std::string& job) { return print_json(shop, job)["width_m"].get<double>() / 0.0254; };
    CHECK(inches("150dpi.png") == Approx(2));
    CHECK(inches("150dpi.png --colours 4") == Approx(2));
    CHECK(inches("150dpi.png --preset spoonflower-wallpaper") == Approx(2));
    CHECK(inches("150dpi.png --cell 1px") == Approx(1));
    CHECK(inches("flat-300dpi.png") == Approx(2.08));
    CHECK(inches("flat-300dpi.png --dpi 150") == Approx(2.08));
    shop.out("convert 150dpi.png -units PixelsPerInch -density 200 a.tif && convert a.tif a.jpg && convert a.tif "
             "-density 72 b.png");
    CHECK(inches("a.tif") == Approx(1.5));
    CHECK(inches("a.jpg") == Approx(1.5));
    CHECK(inches("b.png") == Approx(1));
    shop.out(
        "convert flat-300dpi.png -crop 400x299+0+0 +repage small.png && ayaori print rosette --cell 30px -o ours.png");
    CHECK(inches("small.png") == Approx(400 * 24 / 300.0));
    CHECK(inches("ours.png") == Approx(360 * 24 / 300.0));
    shop.refuses("ayaori print 150dpi.png --repeat 60cm --strict -o c.png", 1, "12.7 pixels to the inch");
}

TEST_CASE("Only a tile that joins in its layout is called seamless") {
    const Workshop shop;
    bring_cases(shop);
    CHECK_THAT(shop.run("ayaori print not-a-tile.png -o a.png --proof a.svg").err,
               Contains("left and right") && Contains("top and bottom") && Contains("--layout mirror") &&
                   !Contains("seamless"));
    CHECK_THAT(shop.read("a.svg"), Contains("arrows point along the seam"));
    CHECK(print_json(shop, "not-a-tile.png --layout mirror")["seamless"] == true);
    CHECK_THAT(shop.run("ayaori print not-a-tile.png --layout mirror-across").err,
               Contains("top and bottom") && !Contains("left and right"));
    CHECK(print_json(shop, "150dpi.png")["seamless"] == true);
    CHECK(tells(print_json(shop, "150dpi.png --layout half-drop"), "seam"));
    shop.out("convert 150dpi.png -quality 85 lossy.jpg && convert -size 400x400 pattern:checkerboard -crop 390x390+0+0 "
             "-density 300 -units PixelsPerInch check.png");
    CHECK_FALSE(tells(print_json(shop, "lossy.jpg"), "seam"));
    CHECK_FALSE(tells(print_json(shop, "check.png"), "seam"));
    CHECK(print_json(shop, "rosette")["seamless"] == true);
    CHECK(print_json(shop, "rosette --layout 1/5-drop")["seamless"] == false);
}

TEST_CASE("A mural has no seam, and its bleed is its mirror image") {
    const Workshop shop;
    bring_cases(shop);
    CHECK_FALSE(
        tells(print_json(shop, "not-a-tile.png --wall 300pxx240px --roll 400px --bleed 20px -o m.png"), "seam"));
    shop.out("convert not-a-tile.png -virtual-pixel mirror -set option:distort:viewport 340x280-20-20 -filter point "
             "-distort SRT 0 +repage wanted.png");
    CHECK(worst_between(shop, "m-01.png wanted.png") == 0);
    CHECK(tells(print_json(shop, "not-a-tile.png --wall 300pxx400px --roll 400px"), "seam"));
}

TEST_CASE("A paperhanger is told the match and the rolls") {
    const Workshop shop;
    bring_cases(shop);
    const Json dropped = print_json(shop, "150dpi.png --layout half-drop --repeat 53cm --roll 53cm --fit");
    CHECK(dropped["width_px"] == 6260);
    CHECK(dropped["match"] == "half-drop");
    CHECK(print_json(shop, "rosette --wall 3mx2.4m --roll 60cm --dpi 150")["panels"] == 5);
    CHECK(print_json(shop, "rosette --wall 3.01mx2.4m --roll 60cm --dpi 150")["panels"] == 6);
    // Eight strips of 2.5 m. With a repeat of 53 cm they start 2.65 m apart, so a roll gives three.
    const std::string wall = "rosette --preset roll-53cm --wall 4.2mx2.4m ";
    const Json straight = print_json(shop, wall + "--repeat 53cm");
    CHECK(straight["match"] == "straight");
    CHECK(straight["rolls"] == 3);
    CHECK(print_json(shop, wall + "--repeat 53cm --roll-length 5m")["rolls"] == 8);
    CHECK(print_json(shop, wall + "--repeat 53cm --roll-length 5.7m")["rolls"] == 4);
    // Panels are printed end to end, four to a roll.
    const Json panels = print_json(shop, wall + "--repeat 40cm");
    CHECK(panels["match"] == "none");
    CHECK(panels["rolls"] == 2);
}

TEST_CASE("Pictures are read as designers send them") {
    const Workshop shop;
    bring_cases(shop);
    shop.out("ayaori print lab-greys.tif -o lab.png");
    CHECK(worst_between(shop, "lab.png '(' lab.png -colorspace gray ')'") <= 1);

    shop.out("convert 150dpi.png plain.jpg && cat plain.jpg 150dpi.png plain.jpg > phone.jpg && convert 150dpi.png "
             "-define webp:lossless=true a.webp");
    shop.out("ayaori print phone.jpg --cell 1px -o phone.png && ayaori print a.webp --cell 1px -o webp.png");
    CHECK(worst_between(shop, "phone.png plain.jpg") == 0);
    CHECK(worst_between(shop, "webp.png 150dpi.png") == 0);
    CHECK(shop.out("ayaori render tree.webp") == shop.out("ayaori render tree.txt"));

    shop.write("a.svg", R"svg(<svg xmlns="http://www.w3.org/2000/svg" width="2in" height="1in" viewBox="0 0 20 10">
<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
<circle cx="8" cy="5" r="4" fill="url(#g)" stroke="green" stroke-dasharray="1"/></svg>)svg");
    shop.out("ayaori print a.svg -o svg.png && rsvg-convert -b white -w 600 a.svg -o wanted.png");
    CHECK(worst_between(shop, "svg.png wanted.png") <= 2);

    for (const auto* name : {"nested.svg", "hidden.svg"}) {
        shop.out(fmt::format("ayaori pavement --outline {} -o a.json", name));
        CHECK(
            Json::parse(shop.read("a.json"))["outline"].get<std::string>().starts_with("20,20 380,20 380,380 20,380"));
        CHECK_THAT(shop.read("a.json"), !Contains(";"));
    }
}

TEST_CASE("Samples of 16 bits stay so until their profile has been applied") {
    const Workshop shop;
    // In linear light the darkest 256th spans 13 levels of sRGB, and 8 bits would leave two.
    shop.out("convert -size 64x256 gradient:'#000000000000-#010101010101' -depth 16 -type TrueColor -define "
             "png:color-type=2 -define png:bit-depth=16 -define png:exclude-chunks=all deep.png");
    std::string file = shop.read("deep.png");
    shop.write("deep.png", file.insert(33, std::string("\0\0\0\4cICP\1\x08\0\1\x9a\xa2\xf9\xd9", 16)));
    shop.out("ayaori print deep.png --cell 1px -o a.png");
    CHECK(shop.out("identify -format '%k %[fx:round(255*maxima)]' a.png") == "14 13");
}

TEST_CASE("A JPEG is written with its size and its profile") {
    const Workshop shop;
    bring_cases(shop);
    shop.out("ayaori print 150dpi.png --dpi 150 -o a.jpg && ayaori print 150dpi.png --dpi 150 --quality 30 -o b.jpeg");
    CHECK_THAT(shop.out("identify -format '%w %x %[profile:icc] %Q' a.jpg"),
               Contains("300 150") && Contains("sRGB") && Contains("95"));
    CHECK(shop.out("identify -format %Q b.jpeg") == "30");
    CHECK(worst_between(shop, "a.jpg 150dpi.png") <= 8);
    shop.out("ayaori print 150dpi.png --profile press.icc -o c.jpg -o c.tif");
    CHECK(shop.run("compare -metric AE -fuzz 4% c.jpg c.tif null:").err == "0");
    CHECK(tells(print_json(shop, "rosette --cell 1cm --dpi 150.4 -o d.jpg"), "dpi-rounded"));
    shop.refuses("ayaori print rosette --colour-mode indexed -o e.jpg", 2, "indexed");
}

TEST_CASE("What is reduced is reduced by area, and a soft edge goes to the inks that it joins") {
    const Workshop shop;
    bring_cases(shop);
    shop.out("convert -size 600x600 pattern:gray50 -units PixelsPerInch -density 300 fine.png && ayaori print fine.png "
             "--dpi 150 -o a.png");
    CHECK(worst_between(shop, "a.png -size 300x300 xc:'#808080'") <= 1);

    shop.out("ayaori print soft-edges.png --colours 3 --cell 1px --separations s.png");
    // An outline of the pale ink would be too thin to outlast an opening.
    CHECK(std::stoi(shop.out("convert s-ink1.png -negate '(' +clone -morphology open diamond:1 ')' -compose difference "
                             "-composite -format '%[fx:round(mean*w*h)]' info:")) < 30);
}

TEST_CASE("A soft edge gets no third ink where two colours share one") {
    const Workshop shop;
    // The two greens become one ink, and their blend with the ground is nearest to the pale band's.
    shop.out("convert -size 120x90 xc:'#f6f0e2' -fill '#9ab08a' -draw 'rectangle 0,70 119,89' -fill '#2f6a55' -draw "
             "'circle 30,30 30,52' -fill '#407a60' -draw 'circle 88,30 88,52' -depth 8 a.png");
    const Grid inks = grid(shop.out("ayaori render a.png --colours 3 -o -"));
    const auto above = std::span(inks.cells()).first(120 * 65);
    CHECK((inks[{5, 80}] == 1 && std::ranges::count(above, 1) == 0 && std::ranges::count(above, 2) > 3000));
}

TEST_CASE("Black is one ink, inks are held to the limit, and a picture in the printer's inks keeps them") {
    const Workshop shop;
    bring_cases(shop);
    const auto inks = [&](const std::string& job, const std::string& formula) {
        shop.out("ayaori print --profile press.icc -o a.tif " + job);
        return std::stod(shop.out("convert a.tif -fx '(" + formula + ")/4' -format '%[fx:400*maxima.r]' info:"));
    };
    const std::string black = "10@1 --cell 4px --palette ffffff,000000";
    CHECK(inks(black, "c+m+y") == 0);
    CHECK(inks(black, "k") == Approx(100).margin(0.1));
    CHECK(inks(black + " --rich-black", "c+m+y+k") > 280);
    for (const std::string& job : {black + " --rich-black", std::string("150dpi.png --dpi 40")}) {
        CHECK(inks(job + " --ink-limit 220", "c+m+y+k") == Approx(219).margin(1.01));
        CHECK(tells(print_json(shop, job + " --profile press.icc --ink-limit 220"), "ink-limit"));
        CHECK_FALSE(tells(print_json(shop, job + " --profile press.icc --ink-limit 380"), "ink-limit"));
    }
    shop.out("convert 150dpi.png -colorspace cmyk -profile press.icc own.tif && ayaori print own.tif --dpi 150 "
             "--profile press.icc -o kept.tif");
    CHECK(shop.out("convert kept.tif -depth 8 cmyk:- | cksum") == shop.out("convert own.tif -depth 8 cmyk:- | cksum"));
}

TEST_CASE("A PDF for the press has its output intent, its fonts and its overprint") {
    const Workshop shop;
    bring_cases(shop);
    const std::string job =
        "ayaori print 0112002,2001120,0200011@0 --profile press.icc --wall 8cmx4cm --roll 5cm --marks --spot 2=Gold ";
    shop.out(job + "--pdf-x --overprint -o x.pdf && " + job + "-o plain.pdf && qpdf --check x.pdf");
    const auto objects = [&](const std::string& name) {
        return shop.out("qpdf --qdf --stream-data=uncompress " + name + " - | strings");
    };
    CHECK_THAT(objects("x.pdf"), Contains("/S /GTS_PDFX") && Contains("/DestOutputProfile") &&
                                     Contains("/Trapped /False") && Contains("/TrimBox") && Contains("/OP true") &&
                                     Contains("/Over gs /Spot2") && !Contains("/ICCBased"));
    CHECK_THAT(objects("plain.pdf"), !Contains("GTS_PDFX") && !Contains("/OP "));
    CHECK_THAT(shop.out("pdfinfo x.pdf"), Contains("PDF/X-4") && Contains("1.6"));
    shop.out("pdfinfo -meta x.pdf | xmllint --noout -");
    CHECK_THAT(shop.out("pdffonts x.pdf"), Contains("yes yes") && !Contains(" no "));
    CHECK_THAT(shop.out("pdftotext x.pdf -"), Contains("Panel 2 of 2: top"));
    shop.refuses("ayaori print rosette --pdf-x -o y.pdf", 2, "--profile");

    shop.out("ayaori print 150dpi.png --dpi 150 -o p.pdf && qpdf --check p.pdf && pdfimages -png p.pdf image");
    CHECK(worst_between(shop, "'(' image-000.png -shave 1x1 +repage ')' 150dpi.png") == 0);
}

TEST_CASE("Marked screens have their targets in one place, and the ground goes on under an overprint") {
    const Workshop shop;
    const std::string job = "ayaori print 0112002,2001120,0200011@0 --dpi 254 --cell 2mm ";
    shop.out(job + "--separations plain.png && " + job + "--marks --separations marked.png && " + job +
             "--spot 2=Gold --overprint --separations over.png");
    const auto part = [](const std::string& name, const std::string& area) {
        return "'(' " + name + " -crop " + area + " +repage ')' ";
    };
    CHECK(worst_between(shop, part("marked-ink1.png", "140x60+150+150") + "plain-ink1.png") == 0);
    for (const auto* corner : {"150x150+0+0", "150x150+1350+210"}) {
        CHECK(worst_between(shop, part("marked-ink1.png", corner) + part("marked-ink2.png", "150x150+0+0")) == 0);
        CHECK(worst_between(shop, part("marked-ink1.png", corner) + "-size 150x150 xc:white") == 255);
    }
    CHECK(worst_between(shop, part("marked-ink1.png", "1200x150+150+0") + part("marked-ink2.png", "1200x150+150+0")) ==
          255);
    CHECK(worst_between(shop, "over-ink0.png '(' plain-ink1.png -negate ')'") == 0);
}

TEST_CASE("A picture that is too large to wait in memory comes out the same") {
    const Workshop shop;
    shop.out("convert -seed 1 -size 100x80 plasma: -resize 2600x2200! -depth 8 a.tif && ayaori print a.tif --layout "
             "half-drop --compression none -o b.tif");
    CHECK(shop.out("convert b.tif -depth 8 rgb:- | cksum") ==
          shop.out("convert a.tif '(' +clone -roll +0+1100 ')' +append rgb:- | cksum"));
}
