#include "support/drafts.hpp"
#include "support/grids.hpp"
#include "support/plain_cloth.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/repeat.hpp>

#include <cmath>
#include <map>
#include <valarray>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

Json jacquard_plan(const Workshop& shop, const std::string& job) {
    return Json::parse(shop.out("ayaori weave --loom tc2 --json -o loom.tif " + job));
}

Json diagnostic_in(const Json& plan, const std::string& code) {
    const auto& all = plan["diagnostics"];
    const auto found = std::ranges::find_if(all, [&](const Json& each) { return each["code"] == code; });
    return found == all.end() ? Json() : *found;
}

double raised_share(const Grid& cloth, Offset corner, Size size) {
    return static_cast<double>(Repeat(cloth).window(corner, size).census().at(1)) /
           static_cast<double>(size.width * size.height);
}

/// The correlation of two pictures at 24 by 16 pixels: 1 for a likeness, and -1 for a negative.
double likeness_of(const Workshop& shop, const std::string& a, const std::string& b) {
    const auto tones = [&](const std::string& name) {
        shop.out("convert " + name + " -resize 24x16! -colorspace gray -depth 8 gray:tones");
        const std::string bytes = shop.read("tones");
        std::valarray<double> all(bytes.size());
        std::ranges::transform(bytes, std::begin(all), [](unsigned char tone) { return tone; });
        all -= all.sum() / static_cast<double>(all.size());
        return all;
    };
    const auto x = tones(a);
    const auto y = tones(b);
    return (x * y).sum() / std::sqrt((x * x).sum() * (y * y).sum());
}

std::string jc5_number(std::size_t n) {
    return {static_cast<char>(n >> 24), static_cast<char>(n >> 16), static_cast<char>(n >> 8), static_cast<char>(n)};
}

std::string jc5_record(int tag, const std::string& payload) {
    return jc5_number(tag) + jc5_number(payload.size()) + payload;
}

std::string jc5_file(const std::string& name, const std::vector<int>& areas, int picks, const std::string& rows) {
    std::string file = "\x81\xfe\x01\x01" + jc5_number(3) + jc5_record(1, name + '\0') +
                       jc5_record(2, jc5_number(picks)) + jc5_record(77, "kept") + jc5_number(areas.size());
    for (std::size_t i = 0; i < areas.size(); ++i) {
        file +=
            jc5_record(100, jc5_number(1) + jc5_number(areas[i]) + "Area " + std::to_string(i + 1) + ": hooks" + '\0');
    }
    return file + rows;
}

} // namespace

TEST_CASE("A jacquard weaves a draft as it is, and gives its shuttle order") {
    const Workshop shop;
    const Json plan = jacquard_plan(shop, case_file("houndstooth.wif") + " --ends 220");
    shop.out("ayaori render " + case_file("houndstooth.wif") + " --size 220x8 -o drawdown.png");
    CHECK(shop.seen("loom.tif") == shop.seen("drawdown.png"));
    CHECK(plan["weft_order"] == Json::parse(R"([{"colour":"#f0ebdc","picks":4},{"colour":"#141e3c","picks":4}])"));
    CHECK(jacquard_plan(shop, case_file("houndstooth.wif") + " --ends 220 --structure satin8")["structure"] ==
          "satin8");
    const Json whole = jacquard_plan(shop, case_file("floating-selvedges.wif") + " --ends 220");
    CHECK((whole["hangs_together"] == true && whole["warp_float"] == 2));
}

TEST_CASE("Samite is sound as it is laid, since its warp floats count in passes") {
    const Workshop shop;
    const auto job = case_file("five-colours.txt") + " --enlarge 11 --structure samite --ends 220";
    const Json plan = jacquard_plan(shop, job);
    const Grid repaired = shop.seen("loom.tif");
    jacquard_plan(shop, job + " --keep-floats");
    CHECK(repaired == shop.seen("loom.tif"));
    CHECK((plan["picks_a_pass"] == 5 && plan["warp_float"] > 7 && diagnostic_in(plan, "long-float").is_null()));
    CHECK(plain_weavability(repaired).hangs_together);
}

TEST_CASE("A picture that is not as wide as the loom is told of, or else fitted") {
    const Workshop shop;
    shop.out("convert rose: -resize 300x240! rose.png && convert rose.png rose.jpg");
    const Json repeats = diagnostic_in(jacquard_plan(shop, "rose.png --ends 440"), "picture-repeats");
    CHECK_THAT(repeats["text"], Contains("again at end 301"));
    CHECK(repeats["fixes"][0]["options"] == Json{{"fit", true}});
    CHECK(jacquard_plan(shop, "rose.png --ends 440 --fit")["picks"] == 352);
    CHECK(jacquard_plan(shop, "rose.jpg --ends 440")["picks"] == 352);
    CHECK(jacquard_plan(shop, "rose.png --ends 220")["picks"] == 176);
    CHECK(jacquard_plan(shop, "rose.png --ends 220 --sett 30epi --weft-sett 45epi")["picks"] == 264);
    CHECK(diagnostic_in(jacquard_plan(shop, "rose.png --ends 220 --enlarge 1"), "pattern-cut")["fixes"].size() == 1);
    CHECK(diagnostic_in(jacquard_plan(shop, "rose.png --ends 220 --picks 220"),
                        "picture-length")["fixes"][0]["options"]["crop"] == "fill");
}

TEST_CASE("A photograph shows as itself under a dark warp and a light one, at the cloth's proportions") {
    const Workshop shop;
    shop.out(
        "convert rose: -resize 420x276! rose.jpg && convert rose.jpg -colorspace gray -resize 220x -depth 4 greys.png");
    for (const std::string job :
         {"rose.jpg --warp 000 --weft fff", "rose.jpg --warp fff --weft 000 --diffuse",
          "rose.jpg --warp fff --sett 10/cm --weft-sett 20/cm", "greys.png --warp fff --weft 000",
          "rose.jpg --structure double-cloth", "rose.jpg --weft 000,fff,c22,383"}) {
        CAPTURE(job);
        const Json plan = jacquard_plan(shop, job + " --ends 220 --preview face.png --scale 3 --distant far.png");
        CHECK(plan["hangs_together"] == true);
        for (const std::string picture : {"face.png", "far.png"}) {
            CHECK(likeness_of(shop, "rose.jpg", picture) > 0.9);
            CHECK(std::stod(shop.out("identify -format '%[fx:w/h]' " + picture)) == Approx(420.0 / 276).epsilon(0.02));
        }
    }
    jacquard_plan(shop, "rose.jpg --ends 220 --invert --distant far.png");
    CHECK(likeness_of(shop, "rose.jpg", "far.png") < -0.9);
}

TEST_CASE("Crop, levels, contrast, shades and diffusion set a photograph's tones") {
    const Workshop shop;
    shop.out("convert -size 64x640 gradient:gray30-gray70 -depth 8 ramp.png");
    const auto shares = [&](const std::string& options) {
        jacquard_plan(shop, "ramp.png --ends 64 --keep-floats " + options);
        const Grid cloth = shop.seen("loom.tif");
        std::vector<double> found;
        for (std::int64_t y = 0; y + 8 <= cloth.height(); y += 8) {
            found.push_back(raised_share(cloth, {0, y}, {64, 8}));
        }
        return found;
    };
    const auto usual = shares("--fit");
    CHECK((usual.front() == 7.0 / 8 && usual.back() == 1.0 / 8 && std::ranges::is_sorted(usual, std::greater{})));
    const auto plain = shares("--levels none");
    CHECK((plain.front() < 0.8 && plain.back() > 0.3));
    CHECK(shares("--levels 77,179").front() == 7.0 / 8);
    CHECK(shares("--levels none --contrast 80").front() > plain.front());
    CHECK(shares("--levels none --crop 64x320+0+320") == std::vector(plain.begin() + 40, plain.end()));
    CHECK(shares("--levels none --crop 100x50+0+50%") == std::vector(plain.begin() + 40, plain.end()));
    CHECK(shares("--crop 1:2").size() == 16);
    const auto three = shares("--shades 3");
    CHECK(std::ranges::count(three, 0.5) + std::ranges::count(three, 0.125) + std::ranges::count(three, 0.875) >= 78);
    const auto diffused = shares("--shades 7 --diffuse");
    const auto finest = shares("--shades 49");
    for (std::size_t i = 0; i < finest.size(); ++i) {
        CHECK(diffused[i] == Approx(finest[i]).margin(0.035));
    }
    shop.refuses("ayaori weave ramp.png --loom tc2 --ends 64 --shades 50", 1, "49 shades");
    shop.refuses("ayaori weave ramp.png --loom tc2 --ends 64 --crop 65x10", 1, "64 x 640");
    shop.refuses("ayaori weave ramp.png --loom tc2 --ends 64 --crop 6x", 2, "800x600+100+50");
    shop.refuses("ayaori weave ramp.png --loom tc2 --ends 64 --levels 200,100", 2, "20,235");
}

TEST_CASE("A colour photograph is mixed from the best of the weaver's wefts") {
    const Workshop shop;
    shop.out("convert -size 60x60 xc:black xc:white xc:red xc:blue xc:#c000c0 +append flag.jpg");
    const Json plan =
        jacquard_plan(shop, "flag.jpg --ends 150 --levels none --weft 0f0,000,fff,ff0,f00,00f --shuttles 4");
    std::string order;
    for (const Json& each : plan["weft_order"]) {
        order += each["colour"];
    }
    REQUIRE(order == "#000000#ffffff#ff0000#0000ff");
    const Grid cloth = shop.seen("loom.tif");
    const auto shown = [&](int patch, int weft) {
        int count = 0;
        for (std::int64_t pass = 0; pass < 30; ++pass) {
            for (std::int64_t x = 30 * patch + 5; x < 30 * patch + 25; x += 2) {
                count += 1 - cloth[{x, cloth.height() - 1 - 4 * pass - weft}];
            }
        }
        return count / 300.0;
    };
    for (int weft = 0; weft < 4; ++weft) {
        CHECK(shown(weft, weft) > 0.9);
    }
    CHECK((shown(4, 2) > 0.25 && shown(4, 3) > 0.25));
}

TEST_CASE("Double cloth is two plain weaves that join where the colour changes") {
    const Workshop shop;
    shop.write("motif.txt", "000000\n011100\n011100\n011101\n");
    const auto report =
        shop.out("ayaori weave motif.txt --loom tc2 --ends 12 --structure double-cloth -o loom.tif | xargs");
    CHECK_THAT(report, Contains("each in plain weave throughout") && Contains("6 ends across"));
    const Grid cloth = shop.seen("loom.tif");
    const Grid motif = grid("000000 011100 011100 011101");
    for (std::int64_t i = 0; i < motif.area(); ++i) {
        const Offset cell{i % 6, i / 6};
        CHECK((cloth[2 * cell + Offset{1, 0}] == motif[cell] && cloth[2 * cell + Offset{0, 1}] != motif[cell]));
        CHECK((cloth[2 * cell] == (cell.x + cell.y + 1) % 2 && cloth[2 * cell + Offset{1, 1}] == cloth[2 * cell]));
    }
    CHECK(plain_weavability(cloth).hangs_together);
    CHECK_FALSE(
        diagnostic_in(jacquard_plan(shop, "motif.txt --ends 12 --structure double-cloth --max-float 2"), "layer-broken")
            .is_null());
    CHECK(jacquard_plan(shop, "0@0 --ends 12 --picks 8 --structure double-cloth")["hangs_together"] == false);
}

TEST_CASE("A jacquard's selvedges catch every shuttle") {
    const Workshop shop;
    for (const std::string& job : std::vector<std::string>{
             "rosette --weft f00,00f", "rosette --weft 3*f00,00f,2*fff --structure direct --fix-floats",
             "01234567@3 --structure samite", "0120211@2 --structure taquete --centre",
             "rosette --structure double-cloth --mirror", case_file("houndstooth.wif")}) {
        CAPTURE(job);
        const Json plan = jacquard_plan(shop, job + " --ends 44 --picks 96 --selvedge 1");
        const Grid cloth = shop.seen("loom.tif");
        std::map<std::string, std::int64_t> last_row;
        for (auto y = cloth.height() - 1; y >= 0;) {
            for (const Json& stripe : plan["weft_order"]) {
                for (int i = 0; i < stripe["picks"] && y >= 0; ++i, --y) {
                    if (const auto before = last_row.find(stripe["colour"]); before != last_row.end()) {
                        REQUIRE((cloth[{0, y}] != cloth[{0, before->second}] &&
                                 cloth[{43, y}] != cloth[{43, before->second}]));
                    }
                    last_row[stripe["colour"]] = y;
                }
            }
        }
        CHECK((last_row.size() == plan["shuttles"].size() && diagnostic_in(plan, "edge-missed").is_null()));
    }
    CHECK(diagnostic_in(jacquard_plan(shop, "rosette --ends 44"), "edge-missed")["fixes"][0]["options"] ==
          Json{{"selvedge", 4}});
}

TEST_CASE("A jacquard's sheet is one page, with the shuttles, the size and the yarn") {
    const Workshop shop;
    shop.out("ayaori weave 0120211@2 --loom tc2 --ends 220 --structure samite --palette fff,f00,000 --yarn 'scarlet "
             "(2)=f00' --sett 10/cm --picks 300 -o a.pdf --close-up near.png");
    CHECK(shop.out("qpdf --show-npages a.pdf") == "1");
    CHECK_THAT(shop.out("pdftotext a.pdf -"), Contains("Pick 2: scarlet (2)") &&
                                                  Contains("22.0 cm wide and 10.0 cm long") &&
                                                  Contains("24.20 m of weft"));
    CHECK(shop.out("identify -format %wx%h near.png") == "1344x896");
    CHECK(shop.out("ayaori weave 10@1 --loom tc2 --ends 44 --picks 3300 --preview long.png >/dev/null && identify "
                   "-format %wx%h long.png") == "22x1650");
}

TEST_CASE("JC5 is read by area, and written into a template whose other areas go on") {
    using namespace std::string_literals;
    const Workshop shop;
    shop.write("mill.jc5", jc5_file("old", {8, 16, 8}, 2, "\x01\x03\x80\x55\x02\x0f\x00\xaa"s));
    CHECK(shop.out("ayaori render mill.jc5") == "1111000000000000\n1100000000000001");
    CHECK(shop.out("ayaori render mill.jc5 --area 'area 1'") == "01000000\n10000000");
    CHECK(shop.out("ayaori render mill.jc5 --area 3") == "01010101\n10101010");
    shop.refuses("ayaori render mill.jc5 --area edges", 1, "'Area 3: hooks'");
    const std::string job = "ayaori weave 1100@1 --loom jc5 --template mill.jc5 --structure direct --picks 3 ";
    CHECK_THAT(shop.run(job + "--title 新new -o new.jc5").err, Contains("experimental") && Contains("not known"));
    CHECK(shop.read("new.jc5") == jc5_file("_new", {8, 16, 8}, 3, "\x01\xcc\xcc\x55\x02\x66\x66\xaa\x01\x33\x33\x55"s));
    shop.out("ayaori weave mill.jc5 --loom jc5 --template mill.jc5 -o same.jc5");
    CHECK(shop.read("same.jc5") == shop.read("mill.jc5"));
    shop.refuses(job + "--ends 24 -o b.jc5", 1, "16 hooks");
    shop.refuses("ayaori weave 1100@1 --loom jc5 -o b.jc5", 2, "--template");
    shop.refuses("ayaori weave 1100@1 --loom tc2 --ends 8 -o b.jc5", 2, "--loom jc5");

    shop.write("packed.jc5", jc5_file("", {3, 5}, 1, "\x0f"));
    shop.write("padded.jc5", jc5_file("", {3, 5}, 1, "\x07\x01"));
    CHECK((shop.out("ayaori render packed.jc5") == "10000" && shop.out("ayaori render padded.jc5") == "10000"));
    shop.write("either.jc5", jc5_file("", {7, 7}, 1, "\x07\x01"));
    shop.refuses("ayaori render either.jc5", 1, "no multiple of 8");
    shop.write("short.jc5", jc5_file("", {16}, 1000, "\x07\x01"));
    shop.refuses("ayaori render short.jc5", 1, "cut off");
    shop.write("huge.jc5", jc5_file("", {99'999}, 3'000'000, ""));
    shop.refuses("ayaori render huge.jc5", 1, "400,000,000");
}

TEST_CASE("A warp's order is its selvedges, and a repeat with its count") {
    const Workshop shop;
    CHECK_THAT(shop.out("ayaori weave rosette --enlarge 4 --loom tc2 --ends 1320 --picks 16 --structure double-cloth "
                        "--selvedge 4 | tr -s ' \\n' ' '"),
               Contains("from end 1: a selvedge of 4 of #f3ead7; (1 of #f3ead7, 1 of #1d3557) 656 times; a selvedge of "
                        "4 of #1d3557 Shuttles"));
}
