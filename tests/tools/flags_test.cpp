#include "jobs/commands.hpp"
#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

bool has_flag(const std::string& source, const std::string& flag) {
    for (auto at = source.find(flag); at != std::string::npos; at = source.find(flag, at + 1)) {
        if (std::string_view(" =\"").find(source[at + flag.size()]) != std::string_view::npos) {
            return true;
        }
    }
    return false;
}

} // namespace

TEST_CASE("Every flag of every command is in a test") {
    std::string sources;
    for (const auto& file : std::filesystem::recursive_directory_iterator(project_root() / "tests")) {
        const auto name = file.path().string();
        if ((name.ends_with("_test.cpp") || name.ends_with(".test.js") || name.ends_with("/studio.js")) &&
            name.find("node_modules") == std::string::npos) {
            sources += contents_of(file.path());
        }
    }
    for (const Command& command : commands()) {
        const auto job = command.make();
        Options options;
        job->declare(options);
        for (const Option& option : options.all()) {
            CAPTURE(command.name, option.name);
            CHECK((option.operand || has_flag(sources, option.letter == '\0' ? "--" + option.name
                                                                             : std::string{' ', '-', option.letter})));
        }
    }
}

TEST_CASE("A liftplan is turned into a tie-up that weaves the same cloth") {
    const Workshop shop;
    shop.out("ayaori weave 1101000@2 --liftplan -o a.wif && ayaori weave a.wif -o b.wif && ayaori weave a.wif --tie-up "
             "-o c.wif");
    CHECK_THAT(shop.read("b.wif"), Contains("[LIFTPLAN]") && !Contains("[TIEUP]"));
    CHECK_THAT(shop.read("c.wif"), Contains("[TIEUP]") && Contains("Treadles=7") && !Contains("[LIFTPLAN]"));
    CHECK(shop.out("ayaori render c.wif") == shop.out("ayaori render 1101000@2"));
}

TEST_CASE("A jacquard's floats are bound unless they are to be kept") {
    const Workshop shop;
    const std::string job = "ayaori weave 1@0 --loom tc2 --ends 24 --picks 12 --structure satin12 ";
    // One binding point in each twelve crossings.
    CHECK_THAT(shop.run(job + "--keep-floats -o kept.tif").err, Contains("passes 11"));
    CHECK(std::ranges::min(shop.seen("kept.tif").census()) == 24);
    CHECK_THAT(shop.run(job + "-o bound.tif").err, !Contains("Warning"));
    CHECK(std::ranges::min(shop.seen("bound.tif").census()) >= 48);
}

TEST_CASE("The weft's colours go round from the first pick") {
    const Workshop shop;
    shop.out("ayaori weave 1100@1 --picks 8 --warp 000000 --weft '3*ff0000,00ff00' -o a.wif");
    const auto colour_of = [&](int pick) {
        return shop.out("tr -d '\\r' < a.wif | awk -F= '/^\\[/ { in_ = $0 } in_ == \"[COLOR TABLE]\" { rgb[$1] = $2 } "
                        "in_ == \"[WEFT COLORS]\" { of[$1] = $2 } END { print rgb[of[" +
                        std::to_string(pick) + "]] }'");
    };
    for (int pick = 1; pick <= 8; ++pick) {
        CHECK(colour_of(pick) == (pick % 4 == 0 ? "0,255,0" : "255,0,0"));
    }
}

TEST_CASE("The waste is knitted by its own carrier, and the rollers share a row's take-down among its passes") {
    const Workshop shop;
    shop.out("ayaori knit 1100@1 --machine kniterate --stitches 20 --waste-carrier 5 --roller 250 -o a.k");
    const auto carriers_between = [&](const std::string& from, const std::string& to) {
        return shop.out("sed -n '/^; " + from + "/,/^; " + to +
                        "/p' a.k | awk '/^knit/ { print $4 }' | sort -u | xargs");
    };
    CHECK_THAT(carriers_between("waste", "draw"), Contains("5") && !Contains("6"));
    CHECK(carriers_between("body", "bind") == "2 3");
    CHECK(shop.out("sed -n '/^; body/,$p' a.k | grep x-roller | sed -n 1p") == "x-roller-advance 125");
    shop.refuses("ayaori knit 1100@1 --machine kniterate --carriers 2,3 --waste-carrier 2", 1, "a carrier each");
}

TEST_CASE("A trap spreads the lighter ink under the darker, and leaves that as it is") {
    const Workshop shop;
    const std::string job = "ayaori print 1000@0 --cell 10px --palette ffcc00,000080 ";
    shop.out(job + "--separations plain.png && " + job + "--trap 2px --separations trapped.png");
    CHECK(shop.seen("plain-ink0.png").census()[1] == 30 * 10);
    CHECK(shop.seen("trapped-ink0.png").census()[1] == 34 * 10);
    CHECK(shop.seen("trapped-ink1.png") == shop.seen("plain-ink1.png"));
}

TEST_CASE("The absolute intent allows for the paper's own colour, and the relative one takes the paper as white") {
    const Workshop shop;
    const auto inks = [&](const std::string& intent) {
        shop.out("ayaori print 10@1 --palette d0d0d0,000080 --profile "
                 "$icc/default_cmyk.icc -o a.tif" +
                 intent);
        return std::stod(shop.out("convert a.tif -format '%[fx:p{30,3}.c + p{30,3}.m + p{30,3}.y + p{30,3}.k]' info:"));
    };
    CHECK(inks(" --intent relative") == inks(""));
    CHECK(inks(" --intent absolute") < inks("") - 0.1);
}

TEST_CASE("A motif is as wide as it is asked to be") {
    const Workshop shop;
    shop.out("convert -size 40x20 xc:black motif.png");
    for (const int width : {8, 20}) {
        shop.out(
            "ayaori print 100,000,000@0 --cell 20px --palette ffffff,000000 --motif motif.png -o a.png --motif-width " +
            std::to_string(width) + "px");
        CHECK(std::stod(shop.out("convert a.png -format '%[fx:(1 - mean) * w * h]' info:")) ==
              Approx(width * width / 2.0).margin(1));
    }
}

TEST_CASE("Loom waste lengthens the warp, and a cast-on has a stitch number of its own") {
    const Workshop shop;
    CHECK_THAT(shop.out("ayaori weave 1100@1 --sett 8/cm --size 10cmx1m --take-up 0 --waste 25cm --json"),
               Contains("\"warp_length_m\": 1.25"));
    shop.out("ayaori knit 1100@1 --machine swg --stitch-number 40 --cast-on-stitch-number 33 -o a.k");
    CHECK(shop.out("awk '/^x-stitch-number/ { print $2 }' a.k | uniq | sed -n 1,2p | xargs") == "33 40");
}

TEST_CASE("Sheets are on the paper that is asked for") {
    const Workshop shop;
    for (const std::string job : {"weave 1100@1 -o", "knit 1100@1 --machine hand -o", "print 1100@1 --proof",
                                  "print 1100@1 --wall 1mx1m --roll 53cm --plan"}) {
        CAPTURE(job);
        shop.out("ayaori " + job + " a.pdf --paper letter");
        CHECK_THAT(shop.out("pdfinfo a.pdf"), Contains("(letter)"));
    }
}

TEST_CASE("A bare ground is left out of a print's vectors and screens") {
    const Workshop shop;
    shop.out("ayaori print 1100@1 --palette ffcc00,000080 --bare-ground -o a.svg --separations s.png");
    CHECK_THAT(shop.read("a.svg"), Contains("#000080") && !Contains("#ffcc00"));
    CHECK(shop.out("ls s-*") == "s-ink1.png");
}

TEST_CASE("A motif stands at the steps that are given, and is shown under all twelve groups") {
    const Workshop shop;
    shop.out("ayaori motif 1@0 --vectors 2,1,-1,2 -o a.json");
    CHECK(shop.out("ayaori recover a.json").ends_with("@2"));
    CHECK_THAT(shop.out("ayaori check a.json --json"), Contains("\"shafts\":5"));
    shop.out("ayaori wallpaper 110,100@0 --all-groups -o a.svg");
    for (const std::string group : {"p1", "p2", "pm", "pg", "cm", "pmm", "pmg", "pgg", "cmm", "p4", "p4m", "p4g"}) {
        CHECK_THAT(shop.read("a.svg"), Contains(">" + group + "<"));
    }
}

TEST_CASE("A search finds the same with plain instructions") {
    const Workshop shop;
    const std::string job = "ayaori search --width 30 --score paper --candidates 5000";
    CHECK(shop.out(job + " --instructions plain") == shop.out(job));
}

TEST_CASE("A fill makes two colours of a tiling, and finer parts break it up more") {
    const Workshop shop;
    const auto changes = [&](const std::string& options) {
        shop.out("ayaori pg --depth 3 --size 54x54 -o a.png " + options);
        const Grid cells = shop.seen("a.png");
        CHECK(cells.colours() == 2);
        return std::inner_product(cells.cells().begin() + 1, cells.cells().end(), cells.cells().begin(), 0, std::plus{},
                                  std::not_equal_to{});
    };
    CHECK(changes("--fill signs --fill-depth 1") > changes("--fill signs --fill-depth 2"));
    shop.out("ayaori pg --depth 3 --fill twill -o a.json && ayaori weave a.json --strict");
}

TEST_CASE("Each option of a scene changes its picture, and its recipe makes that picture again") {
    const Workshop shop;
    const std::map<std::string, std::vector<std::string>> options{
        {"tree --preset cherry --depth 4",
         {"--leader 0.8,10", "--radii 0.2,0.1,0.05", "--taper 0.5,0.5", "--droop 0.9", "--bole 1.5", "--elevation 40",
          "--leaves lance", "--leaf-size 3", "--bark 0000ff", "--leaf-colour 0000ff", "--blossom-colour 0000ff",
          "--ground 0000ff"}},
        {"sketch --blossom 0.5 --stroke '40,90 60,50 40,10' --step 12",
         {"--least 0.6", "--thickness 0.3", "--angular", "--in-place", "--leaves none", "--leaf-size 3",
          "--bark 0000ff", "--leaf-colour 0000ff", "--blossom-colour 0000ff", "--ground 0000ff"}},
        {"pavement --field constant --stone 16",
         {"--angle 30", "--grade 1.8", "--joint 0.2", "--height 0.4", "--inset 0.2", "--roughness 0", "--light 120",
          "--rock slate", "--joint-colour 0000ff"}},
    };
    for (const auto& [scene, each] : options) {
        const auto job = "ayaori " + scene + " --size 96x96 ";
        shop.out(job + "-o usual.bmp");
        for (const std::string& option : each) {
            CAPTURE(scene, option);
            shop.out(job + option + " -o a.bmp -o a.json && ayaori render a.json -o again.bmp");
            CHECK((shop.read("a.bmp") != shop.read("usual.bmp")));
            CHECK((shop.read("a.bmp") == shop.read("again.bmp")));
        }
    }
}
