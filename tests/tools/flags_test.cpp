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
    CHECK(shop.out("sed -n '/^; body/,$p' a.k | grep -m1 x-roller") == "x-roller-advance 125");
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
                 "/usr/share/color/icc/ghostscript/default_cmyk.icc -o a.tif" +
                 intent);
        return std::stod(
            shop.out("convert-im6 a.tif -format '%[fx:p{30,3}.c + p{30,3}.m + p{30,3}.y + p{30,3}.k]' info:"));
    };
    CHECK(inks(" --intent relative") == inks(""));
    CHECK(inks(" --intent absolute") < inks("") - 0.1);
}

TEST_CASE("A motif is as wide as it is asked to be") {
    const Workshop shop;
    shop.out("convert-im6 -size 40x20 xc:black motif.png");
    for (const int width : {8, 20}) {
        shop.out(
            "ayaori print 100,000,000@0 --cell 20px --palette ffffff,000000 --motif motif.png -o a.png --motif-width " +
            std::to_string(width) + "px");
        CHECK(std::stod(shop.out("convert-im6 a.png -format '%[fx:(1 - mean) * w * h]' info:")) ==
              Approx(width * width / 2.0).margin(1));
    }
}
