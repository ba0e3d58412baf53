#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

class ChartShop : public Workshop {
public:
    ChartShop() { out("cp " + shell_word(project_root() / "tests/cases") + "/* ."); }

    std::string cells(const std::string& job) const { return out("ayaori render " + job); }
    std::string tree() const { return cells("tree.txt"); }

    /// The tree as a page of a pattern has it: with a title, numbers on both sides, and cells that are wider than high.
    void draw_page(const std::array<const char*, 2>& fills, const std::array<const char*, 2>& symbols) const {
        const Grid chart = grid(tree());
        std::string page =
            R"(<svg xmlns="http://www.w3.org/2000/svg" width="420" height="400" font-family="DejaVu Sans" font-size="15"><rect width="420" height="400" fill="white"/><text x="70" y="35">Yoke chart</text>)";
        for (std::int64_t i = 0; i < chart.area(); ++i) {
            const Offset at{70 + i % 9 * 30, 60 + i / 9 * 24};
            page += fmt::format(
                R"(<rect x="{}" y="{}" width="30" height="24" fill="{}" stroke="#666"/><text x="{}" y="{}" text-anchor="middle">{}</text>)",
                at.x, at.y, fills[chart.cells()[i]], at.x + 15, at.y + 17, symbols[chart.cells()[i]]);
            page += i % 9 > 0
                        ? ""
                        : fmt::format(R"(<text x="{}" y="{}">{}</text>)", i % 2 == 0 ? 44 : 347, at.y + 17, 12 - i / 9);
        }
        write("page.svg", page + "</svg>");
        out("rsvg-convert -z 1.5 page.svg -o page.png");
    }
};

} // namespace

TEST_CASE("A chart reads the same as letters, words, fills, stitches or a picture") {
    const ChartShop shop;
    for (const auto* job :
         {"a-and-b.txt", "mc-cc.txt", "row-labels.txt", "flat-numbers.csv", "mc-cc.csv", "hex.csv", "fills.xlsx",
          "fills.ods", "tree.oxs", "tree.gif", "knit-symbols.png --cells auto", "enlarged.png --cells auto"}) {
        CAPTURE(job);
        CHECK(shop.cells(job) == shop.tree());
    }
    for (const auto* name : {"hex.csv", "fills.xlsx", "fills.ods", "tree.oxs", "tree.gif"}) {
        shop.cells(std::string(name) + " -o a.json");
        CHECK_THAT(shop.read("a.json"), Contains("#f4eedf") && Contains("#8c2129"));
    }
    CHECK_THAT(shop.run("ayaori render enlarged.png").err, Contains("9 x 12 squares") && Contains("(--cells auto)"));
    CHECK(shop.cells("tilted.jpg --cells auto") == shop.cells("00011001110111110011000100@5"));
    shop.out("ayaori weave french-title.wif -o a.wif");
    CHECK_THAT(shop.read("a.wif"), Contains("Répétition"));
}

TEST_CASE("A key beside a chart and the bars of a table are no cells") {
    const Workshop shop;
    for (const auto* text : {
             "Tree,,,,\nMC,CC,MC,,MC = white\nCC,CC,CC,,CC = red\nMC,CC,CC,,\n",
             "MC,CC,MC,,MC,white\nCC,CC,CC,,CC,red\nMC,CC,CC,,,\n",
             "0,1,0,0 = white\n1,1,1,1 = red\n0,1,1,\n",
             ",x,,,x = red\nx,x,x,,\n,x,x,,\n",
             "MC: white,,MC,CC,MC\nCC: red,,CC,CC,CC\n,,MC,CC,CC\n",
             ".x.   . = white\nxxx   x = red\n.xx\n",
             "|.|X|.|\n|X|X|X|\n|.|X|X|\n",
             "|   | X |   |\n| X | X | X |\n|   | X | X |\n",
             "| | | |\n|-|-|-|\n| |X| |\n|X|X|X|\n| |X|X|\n",
             "| 1 | 2 | 3 |\n|:-:|---|---|\n| . | X | . |\n| X | X | X |\n| . | X | X |\n",
             "+---+\n|.x.|\n|xxx|\n|.xx|\n+---+\n",
         }) {
        CAPTURE(text);
        shop.write("chart", text);
        const Outcome read = shop.run("ayaori render chart -o -");
        CHECK(read.out == "010\n111\n011\n");
        CHECK_THAT(read.err, Contains("taken as a key") || Contains("lines of a table"));
    }
    // Knit stitches are bars too, and an empty column may be ground.
    shop.write("chart", "||-|\n|-||\n");
    CHECK(shop.out("ayaori render chart -o - | wc -L") == "4");
    shop.write("chart", "red,,blue\nred,,\nred,,red\n");
    CHECK(shop.out("ayaori render chart -o - | wc -L") == "3");
    shop.write("chart", "Row 2: red,white,red\nRow 1: white,red,red\n");
    CHECK(shop.out("ayaori render chart -o -") == "101\n011");
}

TEST_CASE("A chart that counts its colours or its rows from 1 is told how it was taken") {
    const Workshop shop;
    shop.write("chart", "1,2,1\n2,2,2\n");
    const Outcome plain = shop.run("ayaori render chart -o -");
    CHECK(plain.out == "121\n222\n");
    CHECK_THAT(plain.err, Contains("No cell is 0") && Contains("(--colours 2)"));
    const Outcome fixed = shop.run("ayaori render chart --colours 2 -o -");
    CHECK((fixed.out == "010\n111\n" && fixed.err.empty()));
    shop.write("chart", "1: .x..\n2: xxx.\n3: .xx.\n");
    CHECK_THAT(shop.run("ayaori render chart").err, Contains("row 1 at the top"));
    shop.write("chart", "3: .x..\n2: xxx.\n1: .xx.\n");
    CHECK_THAT(shop.run("ayaori render chart").err, Contains("row 1 at the bottom"));
}

TEST_CASE("GIF, PCX and the Netpbm formats read as ImageMagick writes them") {
    const ChartShop shop;
    shop.out("ayaori render tree.txt --palette fff,000 -o two.png && convert -seed 1 -size 37x21 plasma: -colors 14 "
             "-depth 8 some.png");
    for (const auto* making : {"two.png -monochrome pcx:", "two.png pbm:", "two.png -compress none pbm:",
                               "two.png pgm:", "two.png -interlace gif gif:"}) {
        CAPTURE(making);
        shop.out(fmt::format("convert {}a", making));
        CHECK(shop.cells("a") == shop.tree());
    }
    for (const auto* making : {"pcx:", "-type truecolor pcx:", "ppm:", "-depth 16 ppm:", "-compress none ppm:", "gif:",
                               "-interlace gif gif:"}) {
        CAPTURE(making);
        shop.out(fmt::format(
            "convert some.png {}a && ayaori render a -o a.png && compare -metric AE a.png some.png null:", making));
        shop.write("cut", shop.read("a").substr(0, 180));
        shop.refuses("ayaori render cut", 1, "cut off");
    }
    CHECK_THAT(shop.run("convert two.png '(' two.png -negate ')' a.gif && ayaori render a.gif").err,
               Contains("first frame"));
}

TEST_CASE("A spreadsheet's chart is found among its sheets, beside its title, its numbers and its key") {
    const ChartShop shop;
    for (const std::string name :
         {"yoke.xlsx", "yoke-libreoffice.xlsx", "yoke-libreoffice.ods", "yoke-gnumeric.xlsx"}) {
        CAPTURE(name);
        CHECK_THAT(shop.run("ayaori render -o a.json " + name).err,
                   Contains("'Yoke' is read") && Contains("C4 to K15"));
        // Accent 1 of the Office theme, 80% lighter, and indexed colour 16. Gnumeric has made another colour of the
        // first.
        CHECK_THAT(shop.read("a.json"),
                   Contains(name == "yoke-gnumeric.xlsx" ? "#dcf0f1" : "#dce6f2") && Contains("#800000"));
        for (const auto* sheet : {"Yoke", "bare", "4"}) {
            CAPTURE(sheet);
            CHECK(shop.cells(name + " --worksheet " + sheet) == shop.tree());
        }
        shop.refuses("ayaori render --worksheet Cuff " + name, 1, "no sheet 'Cuff'");
    }
    shop.out("mkdir xl && head -c 70M /dev/zero > xl/workbook.xml && zip -qr bomb.xlsx xl");
    shop.refuses("ayaori render bomb.xlsx", 1, "when it is unpacked");
}

TEST_CASE("XLSX and OXS come back as they were written, and a title stays text") {
    const ChartShop shop;
    const std::string name = "'=1+1<b>&\".txt'";
    shop.out("ayaori render 0120312@2 --size 11x3 -o " + name + " && ayaori render " + name +
             " --palette 102030,ffffff,c04020,e0c040 -o a.xlsx -o a.oxs -o a.json");
    for (const std::string file : {"a.xlsx", "a.oxs"}) {
        shop.cells(file + " -o b.json");
        CHECK(shop.read("b.json") == shop.read("a.json"));
    }
    CHECK(shop.out("xmllint --xpath 'string(//@charttitle)' a.oxs") == "=1+1<b>&\"");
    CHECK(
        shop.out(R"sh(unzip -p a.xlsx xl/worksheets/sheet1.xml | xmllint --xpath 'string(//*[@t="inlineStr"])' -)sh") ==
        "=1+1<b>&\"");
}

TEST_CASE("A page is read by its colours or its symbols, also askew and in uneven light") {
    const ChartShop shop;
    const std::string photograph =
        "convert page.png -virtual-pixel background -background '#6b5a48' -distort Perspective '0,0 20,8 630,0 600,25 "
        "630,600 625,590 0,600 5,570' -rotate 3 +repage "
        "'(' +clone -sparse-color bilinear '0,0 white %w,0 gray80 0,%h gray75 %w,%h gray50' ')' -compose multiply "
        "-composite -blur 0x0.7 -seed 1 -attenuate 0.2 +noise gaussian -quality 85 photo.jpg";
    using Pair = std::array<const char*, 2>;
    for (const auto& [fills, symbols] : std::vector<std::pair<Pair, Pair>>{{{"white", "#b0b0b0"}, {"", ""}},
                                                                           {{"white", "white"}, {"", "×"}},
                                                                           {{"#f4eedf", "#e08a70"}, {"v", "+"}},
                                                                           {{"white", "white"}, {"|", "○"}}}) {
        CAPTURE(fills[1], symbols[1]);
        shop.draw_page(fills, symbols);
        CHECK(shop.cells("page.png --cells auto") == shop.tree());
        shop.out(photograph);
        CHECK(shop.cells("photo.jpg --cells auto") == shop.tree());
        CHECK(shop.cells("photo.jpg --cells 9x12") == shop.tree());
    }
}

TEST_CASE("The overlay frames a doubtful cell, and no other") {
    const ChartShop shop;
    shop.draw_page({"white", "#203050"}, {"", ""});
    const auto red_box = [&](const std::string& making) {
        shop.out("convert page.png " + making + " a.jpg");
        const auto told = shop.run("ayaori render a.jpg --cells auto --colours 2 --overlay seen.png").err;
        return told + shop.run("convert seen.png -fill white +opaque '#ff0028' -format %@ info:").out;
    };
    CHECK_THAT(red_box(""), !Contains("misread") && Contains("0x0"));
    CHECK_THAT(red_box("-fill '#8890a0' -draw 'rectangle 152,128 193,160'"),
               Contains("1 cell of the chart may be misread, the first in column 2 and row 2") && Contains("+14") &&
                   Contains("+12"));
}

TEST_CASE("A blank result, an idle option and a letter with no font are told") {
    const ChartShop shop;
    CHECK_THAT(shop.run("convert -size 9x9 xc:white a.png && ayaori weave a.png").err,
               Contains("Warning: The pattern is blank"));
    CHECK_THAT(shop.run("ayaori render tree.txt --size 3x2").err, Contains("blank"));
    CHECK_THAT(shop.run("ayaori shift 111 --shift 1").err, Contains("one colour"));
    CHECK(shop.run("ayaori render 0001@1 --size 1x4").err.empty());
    CHECK_THAT(shop.run("ayaori render tree.txt --cells 9x12").err, Contains("--cells is for pictures"));
    CHECK_THAT(shop.run("ayaori pavement --size 99x99 --joint-colour f00 -o a.svg").err,
               Contains("--joint-colour has no effect"));

    // The second title is of private letters, which no font has.
    const auto sheet = [&](const std::string& title) {
        return shop.run("ayaori weave rosette -o a.pdf --title " + title).err;
    };
    const bool has_japanese = !shop.run("fc-list :lang=ja").out.empty();
    CHECK((sheet("矢絣").find("boxes") == std::string::npos) == has_japanese);
    CHECK((shop.out("pdffonts a.pdf | tail -n +3 | grep -vc DejaVu || true") != "0") == has_japanese);
    CHECK_THAT(sheet("\U0010fff0"), Contains("print as boxes"));
    CHECK_THAT(sheet("שלום"), Contains("prints reversed"));
}

TEST_CASE("Noise is told that it does not repeat, and is not left at the limit of work") {
    const Workshop shop;
    shop.out("convert -seed 1 -size 400x400 xc: +noise random -colorspace gray -threshold 50% noise.png");
    shop.refuses("ayaori recover noise.png --tolerance 2%", 1, "does not repeat");
}
