#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <map>

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

struct StrokeSums {
    std::int64_t strokes = 0;
    double roller = 0;
};

StrokeSums sums_of(const std::string& kcode) {
    StrokeSums sums;
    for (const auto line : words(kcode, "\n")) {
        if (line.starts_with(">>") || line.starts_with("<<")) {
            ++sums.strokes;
            sums.roller += *parse_decimal(words(line).back());
        }
    }
    return sums;
}

} // namespace

TEST_CASE("K-code is the public compiler's, but for comments") {
    // The sums are of that compiler's own files, without their comment lines.
    const std::map<std::string, std::string> sums{{"annotated-knitout-1", "522682107 23626"},
                                                  {"colorwork-cheese", "1263786372 913810"},
                                                  {"position-center", "2026126283 5923"},
                                                  {"small-square", "2939059127 48419"},
                                                  {"xfer-style", "3502593254 55403"}};
    for (const auto& file : samples("knitout-kniterate")) {
        const Workshop shop;
        shop.out("ayaori knit " + shell_word(file) + " -o command.kc");
        CHECK(shop.out("grep -v ^// command.kc | cksum") == sums.at(file.stem()));
    }
}

TEST_CASE("A stroke has its needles, its stops and its sizes where the format says") {
    const Workshop shop;
    shop.write("a.k", ";!knitout-2\n;;Carriers: 1 2 3 4 5 6\n;;Position: Keep\nin 5\nx-stitch-number 4\nknit + f1 "
                      "5\nx-stitch-number 7\n"
                      "knit + f3 5\nrack 0.25\ntuck + b4 5\nout 5\n");
    shop.out("ayaori knit a.k -o command.kc");
    CHECK(shop.out("grep -v ^// command.kc | sed -n 1,5p | cut -c1-34") ==
          "HOME\nRACK:0\nFRNT:..../....5.......-_-__5\\_____\nSTIF:44444444444444447777777777777\nREAR:..../"
          "....5......._____5\\_____");
    CHECK(shop.out("grep -E '^(<|>|RACK)' command.kc") ==
          "RACK:0\n>> Kn-Kn 5 100 100\nRACK:0.5\n<< Tu-Tu 5 100 0\n>> Tu-Tu 5 100 100\n<< Tu-Tu 5 100 0");
}

TEST_CASE("A Kniterate's row takes few strokes, and the take-down that the report gives") {
    const Workshop shop;
    for (const auto& [job, most] : {std::pair<std::string, int>("1111111111110000@3", 5),
                                    {"000000000012@1", 7},
                                    {"01234@2 --structure birdseye", 10},
                                    {"1110@2 --structure tuck", 3},
                                    {"1100@1 --structure knit-purl", 5}}) {
        CAPTURE(job);
        const auto sums = [&](const std::string& rows) {
            const auto plan = nlohmann::json::parse(shop.out(fmt::format(
                "ayaori knit {} --machine kniterate --stitches 96 --rows {} --json -o command.kc -o a.k", job, rows)));
            const StrokeSums found = sums_of(shop.read("command.kc"));
            CHECK((plan["strokes"] == found.strokes && plan["seconds"] > found.strokes));
            return found;
        };
        const StrokeSums fewer = sums("24");
        const StrokeSums more = sums("48");
        CHECK((more.strokes - fewer.strokes <= 24 * most && more.roller - fewer.roller == 24 * 400));
        shop.out("ayaori knit - -o again.kc < a.k");
        CHECK(shop.read("again.kc") == shop.read("command.kc"));
        CHECK_THAT(shop.out("ayaori check command.kc"), Contains("keeps every rule"));
    }
}

TEST_CASE("What the Kniterate's back end cannot take is an error, and our compiler takes what it can of that") {
    const Workshop shop;
    shop.out("ayaori knit 1100@1 --machine kniterate --needles 300 -o a.k -o a.kc");
    for (const auto& [edit, cause] : {std::pair<std::string, std::string>("3a;;Width: 300", "252 needles"),
                                      {"s/^knit /knit\\t/", "a tab"},
                                      {"1s/^/\\xef\\xbb\\xbf/", "byte-order mark"}}) {
        shop.out("sed '" + edit + "' a.k | sed 's/$/\\r/' > b.k");
        shop.refuses("ayaori check b.k", 1, cause);
        CHECK(shop.out("ayaori knit b.k -o b.kc >/dev/null && cmp a.kc b.kc").empty());
    }
    shop.out("sed 's/^knit + f2 3/knit + f2 2 3/; s/^knit - f2 3/knit - f2 2 3/' a.k > c.k");
    shop.refuses("ayaori check c.k", 1, "one at a time");
    shop.refuses("ayaori knit c.k -o c.kc", 1, "one at a time");
    shop.refuses("ayaori knit a.k --rows 3 -o c.kc", 2, "Leave out --rows");
    shop.refuses("ayaori knit 10@1 --machine swg -o c.kc", 2, ".knitout");
    CHECK_THAT(shop.run("(cat a.k; echo pause) | ayaori knit -").err, Contains("straight through"));
}
