#include "support/drafts.hpp"
#include "support/grids.hpp"
#include "support/plain_knitter.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <set>
#include <sstream>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

/// A report with its lines joined, so that a phrase is found wherever it was wrapped.
std::string flat(const std::string& report) {
    std::string text;
    for (const auto word : words(report)) {
        text.append(word).append(" ");
    }
    return text;
}

Grid mirrored(Grid cells) {
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        std::ranges::reverse(cells.row(y));
    }
    return cells;
}

/// The holes of a 24-stitch card, overlap rows and all, by their places in millimetres.
Grid holes_of(const std::string& svg, std::int64_t rows) {
    Grid holes({24, rows + 4});
    for (const auto line : words(svg, "\n")) {
        const auto fields = split(line, "\"");
        if (line.starts_with("<circle") && fields[5] == "1.75") {
            const double x = (*parse_decimal(fields[1]) - 19.25) / 4.5;
            const double y = (*parse_decimal(fields[3]) - 2.5) / 5;
            if (x >= 0 && x < 24) {
                REQUIRE((x == std::round(x) && y == std::round(y) && holes.contains({std::lround(x), std::lround(y)})));
                holes[{std::lround(x), std::lround(y)}] = 1;
            }
        }
    }
    return holes;
}

/// Follows written rows as a knitter would, and gives the right side.
Grid follow(const std::string& instructions, std::int64_t width) {
    std::vector<State> cells;
    for (const auto line : words(instructions, "\n")) {
        if (!line.starts_with("Ro")) {
            continue;
        }
        const auto steps = words(line.substr(line.find(':') + 1), " ,.");
        std::vector<State> row;
        bool purl = false;
        for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
            const auto step = trimmed(steps[i], "*");
            if (const auto count = step.empty() ? std::nullopt : parse_integer(step.substr(1));
                count && (step[0] == 'k' || step[0] == 'p')) {
                const auto yarn = trimmed(steps[i + 1], ";");
                row.insert(row.end(), *count,
                           static_cast<State>(yarn == "MC" ? 0 : parse_integer(yarn.substr(2)).value_or(1)));
                purl = step[0] == 'p';
            } else if (step == "to") {
                const auto unit = row;
                while (std::ssize(row) <
                       width - (steps[i + 1] == "end" ? 0 : parse_integer(steps[i + 2]).value_or(1))) {
                    row.insert(row.end(), unit.begin(), unit.end());
                }
            }
        }
        if (!purl) {
            std::ranges::reverse(row);
        }
        cells.insert(cells.begin(), row.begin(), row.end());
    }
    return {{width, std::ssize(cells) / width}, cells};
}

} // namespace

TEST_CASE("Every machine knits the swatch as drawn, mirrored or inverted, and says which face shows it") {
    const Workshop shop;
    const Grid swatch = grid(shop.out("ayaori render test-swatch"));
    const auto option = GENERATE(as<std::string>{}, "", " --mirror", " --invert");
    const Grid wanted = option == " --mirror" ? mirrored(swatch)
                        : option.empty()      ? swatch
                                              : recoloured(swatch, std::vector<State>{1, 0});
    const auto knit = [&](const std::string& rest, const std::string& face) {
        CHECK_THAT(flat(shop.out("ayaori knit test-swatch" + option + " --machine " + rest)),
                   Contains(face) && Contains("ground, cream") && Contains("figure, navy"));
    };
    for (const std::string machine : {"swg", "kniterate"}) {
        knit(machine + " --carriers 4,2 -o a.k", "shows on the knit face");
        CHECK(knit_plainly(shop.read("a.k"), 24).front == recoloured(wanted, std::vector<State>{4, 2}));
        CHECK_THAT(shop.out("ayaori check a.k"), Contains("keeps every rule"));
    }
    for (const std::string machine : {"kh930", "kh940"}) {
        knit(machine + " -o a.dat -o a.img -o a/", "purl face");
        for (const std::string file : {"a.dat", "a.img", "a"}) {
            CHECK(grid(shop.out("ayaori render " + file)) == wanted);
        }
    }
    knit("ayab -o a.png", "purl face");
    CHECK(shop.seen("a.png") == wanted);
    knit("card24 -o a.svg", "purl face");
    const Grid holes = holes_of(shop.read("a.svg"), 48);
    for (std::int64_t i = 0; i < holes.area(); ++i) {
        const auto y = i / 24 - 2;
        REQUIRE(holes.cells()[i] == (y < 0 || y >= 48 ? 1 : wrapped_at(wanted, {i % 24, y})));
    }
    knit("hand -o a.txt", "shows on the knit face");
    CHECK(follow(shop.read("a.txt"), 24) == wanted);
}

TEST_CASE("Of the sample programs, two have errors, both in their Carriers header") {
    for (const std::string folder : {"knitout-swg", "knitout-kniterate"}) {
        for (const auto& file : samples(folder)) {
            if (file.extension() == ".png") {
                continue;
            }
            CAPTURE(file);
            const Outcome outcome = Workshop().run("ayaori check --json " + shell_word(file));
            const auto report = nlohmann::json::parse(outcome.out);
            const bool faulty = file.stem() == "helloworld" || file.stem() == "rib1x1";
            CHECK(outcome.status == (faulty ? 1 : 0));
            CHECK(report["errors"].size() == (faulty ? 1 : 0));
            CHECK((!faulty || outcome.err.find("Carriers header") != std::string::npos));
            CHECK("knitout-" + report["machine"].get<std::string>() == folder);
        }
    }
}

TEST_CASE("check reads knitout however it was saved, and gives the line of a fault") {
    const Workshop shop;
    shop.out("ayaori knit 1100@1 --machine kniterate --stitch-number b --speed 250 -o a.k");
    CHECK_THAT(shop.read("a.k"), Contains("x-stitch-number B\n") && Contains("x-speed-number 250\n"));
    const auto clean = shop.out("ayaori check a.k");
    CHECK(shop.out("sed 's/$/ \\r/' a.k | ayaori check -") == clean);
    shop.out("ayaori knit 1100@1 --machine swg -o b.k");
    CHECK(shop.out("sed 's/^knit /knit\\t/; s/$/ \\r/' b.k | iconv -t UTF-16 | ayaori check -") ==
          shop.out("ayaori check b.k"));
    CHECK_THAT(shop.run("sed '30s/^/knot /' a.k | ayaori check -").out,
               Contains("line 30: error: 'knot'") && Contains("'knit'?"));
    shop.refuses("ayaori check a.k --machine swg", 1, "Carriers header");
    shop.refuses("ayaori render a.k", 1, "'ayaori check'");
}

TEST_CASE("A long design is split over tracks, and --into keeps what is there") {
    const Workshop shop;
    const std::string size = " 1101000@2 --stitches 200 --rows 150";
    const Grid whole = grid(shop.out("ayaori render 1101000@2 --size 200x150"));
    CHECK_THAT(flat(shop.out("ayaori knit --machine kh930 -o a.img -o a.dat" + size)),
               Contains("CE 551 STEP 3 STEP loads track 3; choose pattern 901, for rows 137 to 150"));
    CHECK(grid(shop.out("for t in 3 2 1; do ayaori render a.img --track $t; done")) == whole);
    CHECK(shop.read("a-02.dat") == shop.read("a.img").substr(2048, 2048));
    shop.refuses("ayaori render a.img", 1, "tracks 1-3. Choose one with --track");

    shop.out("ayaori knit test-swatch --machine kh930 --into a.img -o b/");
    CHECK(grid(shop.out("for t in 3 2 1; do ayaori render b --track $t --pattern 901; done")) == whole);
    CHECK(shop.out("ayaori render b --pattern 902") == shop.out("ayaori render test-swatch"));
    shop.refuses("ayaori render b", 1, "patterns 901-902. Choose one with --pattern");
    shop.refuses("ayaori knit 10@1 --machine kh930 --into a.img -o a.img", 1, "is an input");
    shop.refuses("ayaori knit 10@1 --machine kh930 --into b -o b", 1, "is an input");
    shop.refuses("ayaori knit 10@1 --machine kh940 --into b -o c.img", 1, "--machine kh930");
    shop.refuses("ayaori knit --machine kh930 --into b --into-track 1 -o c.img" + size, 1, "room for 0 rows");
    shop.write("b/notes.txt", "mine");
    shop.refuses("ayaori knit 10@1 --machine kh930 -o b", 1, "'notes.txt', which would be lost");
    shop.out("ayaori render 10@1 --size 200x3000 -o long.png");
    shop.refuses("ayaori knit long.png --machine kh940 -o c.img", 1, "disk has 2");
    shop.refuses("head -c 900 a-01.dat | ayaori render -", 1, "has 900 bytes");
}

TEST_CASE("A track with no room is still copied, and an older part is pointed out") {
    const Workshop shop;
    const std::string knit = "ayaori knit 1101000@2 --machine kh930 --stitches 200 --rows ";
    shop.out(knit + "40 -o mine.dat");
    CHECK_THAT(flat(shop.out(knit + "150 --into mine.dat -o a.dat")),
               Contains("1 pattern on track 1; the new one starts"));
    CHECK(shop.out("cmp mine.dat a-01.dat && ls") == "a-01.dat\na-02.dat\na-03.dat\na-04.dat\nmine.dat");
    CHECK_THAT(shop.run(knit + "60 --into mine.dat -o a.dat").err, Contains("'a-03.dat' and 'a-04.dat' are older"));
    CHECK(shop.out("cmp mine.dat a-01.dat && ayaori render a-02.dat") ==
          shop.out("ayaori render 1101000@2 --size 200x60"));
    CHECK_THAT(shop.run(knit + "270 -o a.dat").err, !Contains("older"));
    CHECK_THAT(shop.run("cp mine.dat a-09.dat && " + knit + "10 --into a-09.dat -o a.dat").err,
               Contains("'a-03.dat' and 'a-04.dat' are older"));
}

TEST_CASE("A Brother pattern keeps its memo on another Brother, and is told when it loses it") {
    const Workshop shop;
    const auto memo = [&](const std::string& options) {
        shop.out("ayaori knit a.dat --machine kh930 -o b.dat " + options);
        return nlohmann::json::parse(shop.out("ayaori check b.dat --list --json"))["patterns"][0]["memo"].dump();
    };
    shop.out("ayaori knit 0112@0 --machine kh940 -o a.dat");
    CHECK(memo("") == "[1,1,2,2,3,3]");
    CHECK(memo("--mirror --stitches 9 --rows 8") == "[3,3,1,1,2,2,3,3]");
    CHECK(memo("--rows 2 --centre") == "[2,2]");
    CHECK_THAT(shop.run("ayaori knit a.dat --machine kh930 --enlarge 2").err, Contains("memo digits"));
    CHECK_THAT(shop.run("ayaori knit a.dat --machine card24").err, Contains("only a Brother has a memo"));
}

TEST_CASE("A machine that repeats its pattern has a bed, and the size of the whole fabric") {
    const Workshop shop;
    for (const std::string machine : {"card24", "kh930", "kh930 --separation twice", "ayab"}) {
        CHECK_THAT(shop.out("ayaori knit 1100@1 --gauge 28x40 --size 40cmx50cm --machine " + machine),
                   Contains("40.0 x 50.0 cm"));
    }
    CHECK_THAT(shop.out("ayaori knit 1100@1 --machine card24 --gauge 25x25 --stitches 100"), Contains("40.0 x 1.6 cm"));
    shop.refuses("ayaori knit 1100@1 --machine card24 --stitches 500 -o c.svg", 1, "has 200 needles");
    shop.refuses("ayaori knit 1100@1 --machine card12 --stitches 120 --needles 114", 1,
                 "(--stitches 114); or knit whole repeats (--stitches 112)");
    shop.refuses("ayaori knit 1100@1 --machine card24 --gauge 28x40 --size 1mx1m", 1, "--size 71.4cmx100cm");
    shop.out("ayaori knit 110@1 --machine card30 --stitches 250");
}

TEST_CASE("Three colours are separated for a Brother, with a memo digit for each pass") {
    const Workshop shop;
    shop.out("ayaori knit 0112@0 --machine kh940 -o a.dat");
    CHECK(shop.out("ayaori render a.dat") == "0000\n0001\n0000\n0110\n0000\n1000");
    CHECK_THAT(shop.out("ayaori check a.dat --list --json"), Contains(R"("memo":[1,1,2,2,3,3])"));
    for (const std::string structure : {"fairisle", "slip"}) {
        CHECK_THAT(flat(shop.out("ayaori knit 0112@0 --machine kh940 -o b.dat --structure " + structure)),
                   Contains("on one bed, in a slip pass for each yarn"));
        CHECK(shop.read("b.dat") == shop.read("a.dat"));
    }
    CHECK_THAT(flat(shop.out("ayaori knit 0220,0110@0 --machine kh940 --structure fairisle")),
               Contains("row 1: A 1, B 2; row 2: A 1, B 3"));
    CHECK_THAT(flat(shop.out("ayaori knit 110@1 --machine kh930 --structure birdseye")),
               Contains("KRC") && Contains("by 6 rows"));
    shop.refuses("ayaori knit 110@1 --machine card24 --structure striped --rows 5", 1, "(--rows 4); or knit 6 rows");
}

TEST_CASE("AYAB's choice of yarns is foretold") {
    const Workshop shop;
    const auto run = [&](const std::string& arguments) {
        return shop.run("ayaori knit --machine ayab -o a.png " + arguments);
    };
    CHECK_THAT(run("100@1").err, !Contains("swap"));
    CHECK_THAT(run("110@1").err, Contains("AYAB will swap figure and ground"));
    CHECK_THAT(run("1100@1").err, Contains("swap"));
    CHECK_THAT(flat(run("011222@0").out),
               Contains("1 stitch: AYAB's colour C") && Contains("3 stitches: AYAB's colour A"));
    CHECK_THAT(run("100@1 --palette 202020,101010").out, Contains("stand-in"));
    CHECK(shop.out("convert a.png -unique-colors -depth 8 txt:- | grep -o '#[0-9A-F]\\{6\\}'") == "#000000\n#FFFFFF");
    shop.refuses("ayaori knit 110@1 --machine ayab --strict -o b.png", 1, "swap");
}

TEST_CASE("A card has its true size, its numbers and its calibration square") {
    const Workshop shop;
    shop.out("ayaori knit 10000@0 --stitches 4 --machine card24 -o a.svg -o a.pdf && xmllint --noout a.svg");
    shop.out("ayaori knit 1000@0 --machine card24 --numbering silver-reed -o b.svg");
    // The eighth row from the bottom of 36 is 152.5 mm down, and the sixth 162.5.
    CHECK_THAT(shop.read("a.svg"), Contains(R"(width="142mm" height="228mm" viewBox="0 0 142 228")") &&
                                       Contains("M2 206L22 206L22 226L2 226Z"));
    CHECK_THAT(shop.out("grep '>1<' a.svg"), Contains(R"(y="153.25")"));
    CHECK_THAT(shop.out("grep '>1<' b.svg"), Contains(R"(y="163.25")"));
    CHECK_THAT(shop.out("pdfinfo a.pdf"), Contains("402.52 x 646.299 pts"));
    CHECK_THAT(shop.out("ayaori knit 11000@1 --machine card40"), Contains("40 rows, 243 x 241.5 mm"));
    CHECK_THAT(shop.run("ayaori knit 11000@1 --machine card24 --stitches 24").err, Contains("breaks at each join"));
    shop.refuses("ayaori knit 1100000000@1 --machine card24 -o c.svg", 1, "nearest that fit are 8 and 12");
}

TEST_CASE("A hand chart has its pages, its gauge and written rows that knit the pattern") {
    const Workshop shop;
    for (const std::string options : {"", " --round"}) {
        shop.out(
            "ayaori knit 0011201@2 --machine hand --stitches 64 --rows 70 --sheet stitches -o a.txt -o a.pdf -o a.svg" +
            options);
        CHECK(follow(shop.read("a.txt"), 64) == grid(shop.out("ayaori render 0011201@2 --size 64x70")));
        CHECK_THAT(shop.out("xmllint --noout a.svg && pdftotext a.pdf -"),
                   Contains("Stitches 36 to 64, rows 36 to 70.") && Contains("CC2, navy #1d3557") &&
                       Contains(options.empty() ? "Row 70 (WS)" : "Round 70:"));
    }
    CHECK_THAT(shop.run("ayaori knit 0011201@2 --machine hand --stitches 64 --round").err,
               Contains("--stitches 63") && Contains("--stitches 70") && Contains("more than two colours in rows 1-7"));
    CHECK(shop.out("ayaori knit 10@1 --machine hand --gauge 20x40 -o -") == "10\n10\n01\n01");
    CHECK_THAT(shop.out("ayaori knit 10@1 --machine hand --gauge 20x28/4in --size 10inx5in --keep-rows"),
               Contains("50 stitches by 35 rows") && Contains("25.4 x 12.7 cm"));
}

TEST_CASE("Long floats are reported, mended or refused, and a piece that cannot fit is refused") {
    const Workshop shop;
    const Outcome loose = shop.run("ayaori knit 00010000@0 --machine kh930");
    CHECK_THAT(flat(loose.out), Contains("Yarn 2: 7 in row 1, from stitch 5 from the left, across the join"));
    CHECK_THAT(loose.err, Contains("1 float is over 5"));
    CHECK(shop.out("ayaori knit 00010000@0 --machine kh930 --fix-floats --strict -o -") == "00010001");
    shop.refuses("ayaori knit 00010000@0 --machine kh930 --strict -o a.dat", 1, "--fix-floats");
    shop.refuses("ayaori knit 1101000@2 --machine kniterate --stitches 253 -o a.k", 1, "--stitches 252");
    shop.refuses("ayaori knit 1101000@2 --machine kh940 --stitches 201 -o a.dat", 1,
                 "(--stitches 200); or knit whole repeats (--stitches 196)");
    shop.refuses("ayaori knit 0123456@1 --machine kniterate -o a.k", 1, "--colours 6");
    shop.refuses("ayaori knit 012@1 --machine swg --carriers 1,2 -o a.k", 1, "Name a carrier for each");
    shop.refuses("ayaori knit 012@1 --machine swg --structure tubular -o a.k", 1, "takes two");
    shop.refuses("ayaori knit 10@1 --machine kniterate --draw-carrier 2 --carriers 2,3", 1, "a carrier each");
    shop.refuses("ayaori knit 10@1 --machine swg --rows 20000000", 1, "past the limit");
    shop.refuses("ayaori knit 10@1 --machine kh970", 2, "not published");
    shop.refuses("ayaori knit 10@1 --machine hand --speed 3", 2, "--speed is for swg and kniterate");
    shop.refuses("ayaori knit 10@1 --machine swg -o a.dat", 2, ".k");
    shop.refuses("ayaori knit 10@1 --machine hand --gauge 22", 2, "like 22x30");
    shop.refuses("ayaori knit 10@1", 2, "--machine is missing");
}

TEST_CASE("Bands of two colours keep their ground in feeder A, and a size says where it cuts the pattern") {
    const Workshop shop;
    const std::string bands = "ayaori knit " + case_file("bands.txt");
    CHECK_THAT(shop.run(bands + " --machine card24").err,
               Contains("8 passes a row") && Contains("--structure fairisle"));
    CHECK_THAT(shop.out(bands + " --machine kh930 --structure fairisle -o a.dat"),
               Contains("row 1: A 3, B 4; row 5: A 1, B 2\n"));
    CHECK(grid(shop.out("ayaori render a.dat")) ==
          recoloured(grid(shop.out("ayaori render " + case_file("bands.txt"))), std::vector<State>{0, 1, 0, 1}));
    CHECK_THAT(flat(shop.out("ayaori knit 1121,1111,0010,0000@0 --machine kh930 --structure fairisle")),
               Contains("row 1: A 1, B 2; row 4: A 2, B 3 "));
    const std::string tree = "ayaori knit " + case_file("tree.txt") + " --machine kh930 --rows 18 -o -";
    CHECK_THAT(shop.run(tree).err, Contains("its row 7 of 12") && Contains("--from-bottom"));
    CHECK(shop.out(tree + " --from-bottom | tail -12") == shop.out("ayaori render " + case_file("tree.txt")));
    CHECK_THAT(shop.run("ayaori knit rosette --machine hand --gauge 22x30 --size 50cmx60cm").err,
               Contains("Knit 108 stitches") && Contains("knit 120 stitches"));
}

TEST_CASE("A piece that no disk holds is stored as one repeat, from its first row") {
    const Workshop shop;
    CHECK_THAT(shop.run("ayaori knit 1101000@2 --machine kh940 --stitches 200 --rows 3000 -o a.img").err,
               Contains("one repeat of 200 x 14"));
    CHECK(shop.out("ayaori render a.img") == shop.out("ayaori render 1101000@2 --size 200x3000 | tail -14"));
}

TEST_CASE("A long card is printed at true size on pages that share two rows") {
    const Workshop shop;
    shop.out("ayaori knit 100@1 --machine card24 --rows 96 --paper a4 -o a.pdf && ayaori knit 1000@1 --machine card40 "
             "--paper letter -o b.pdf");
    CHECK_THAT(shop.out("pdfinfo a.pdf | xargs"), Contains("Pages: 3") && Contains("(A4)"));
    CHECK_THAT(shop.out("pdfinfo b.pdf"), Contains("792 x 612"));
    CHECK_THAT(shop.out("pdftotext a.pdf -"), Contains("lay it on line 2 of page 2"));
    // The row numbers stand 5 mm apart, which is 14.17 points.
    const auto heights = shop.out(R"(pdftotext -bbox a.pdf - | grep -E '>(30|40)<' | cut -d'"' -f4)");
    CHECK(std::abs(*parse_decimal(words(heights)[0]) - *parse_decimal(words(heights)[1])) ==
          Approx(141.73).margin(0.05));
    CHECK(shop.out("pdftotext -nopgbrk a.pdf - | grep -xE '[0-9]+' | sort -u | wc -l") == "96");
}

TEST_CASE("Rows that are knitted twice are halved, so that the picture keeps its shape at a gauge") {
    const Outcome outcome =
        Workshop().run("ayaori knit rosette --machine kh930 --separation twice --gauge 20x40 -o a.img");
    CHECK_THAT(outcome.out + outcome.err, Catch::Contains("6.0 x 6.0 cm"));
}
