#include "support/grids.hpp"
#include "support/plain_cloth.hpp"
#include "support/plain_knitter.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/patterns/detail/search/variety.hpp>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

std::vector<Notation> found(const Workshop& shop, const std::string& options) {
    const auto lines = shop.out("ayaori search --candidates 800 " + options);
    std::vector<Notation> all;
    for (const auto line : words(lines, "\n")) {
        all.push_back(parse_notation(words(line).front()));
    }
    return all;
}

Grid cloth_of(const Notation& notation) {
    const Repeat repeat = repeat_of(notation);
    return repeat.window({}, repeat.lattice().rectangle());
}

} // namespace

TEST_CASE("Eight shafts and no float over five give twelve varied patterns that weave") {
    const Workshop shop;
    const auto finds = found(shop, "--shafts 8 --max-float 5 -o sheet.png -o sheet.pdf");
    REQUIRE(finds.size() == 12);
    for (std::size_t i = 0; i < finds.size(); ++i) {
        const Weavability cloth = plain_weavability(cloth_of(finds[i]));
        CHECK((std::min(cloth.shafts, cloth.treadles) <= 8 && cloth.warp_float.value() <= 5 &&
               cloth.weft_float.value() <= 5 && cloth.hangs_together));
        shop.out("ayaori weave --strict --shafts 8 --max-float 5 " + to_string(finds[i]));
        for (std::size_t j = 0; j < i; ++j) {
            CHECK(resemblance(repeat_of(finds[i]), repeat_of(finds[j])) < 0.75);
        }
    }
    CHECK_THAT(shop.out("pngcheck sheet.png && pdftotext sheet.pdf -"), Contains("12 finds") && Contains("12. "));
}

TEST_CASE("Each plane group, class and structure that is asked for is exactly true of the results") {
    const Workshop shop;
    for (const std::string group : {"p1", "p2", "pm", "pg", "cm", "pmm", "pmg", "pgg", "cmm", "p4", "p4m", "p4g"}) {
        for (const std::string options : {"", " --counterchange", " --rule 10"}) {
            CAPTURE(group, options);
            if (group == "p4g" && !options.empty()) {
                shop.refuses("ayaori search --symmetry p4g" + options, 1, "diagonal mirror");
                continue;
            }
            const auto finds = found(shop, "--top 3 --symmetry " + (group + options));
            CHECK(finds.size() == 3);
            for (const Notation& find : finds) {
                const Symmetry symmetry = symmetry_of(repeat_of(find));
                CHECK((name_of(symmetry.group) == group && (options.empty() || symmetry.counterchange)));
                CHECK((options != " --rule 10" || find.rule() == Rule{1, 0}));
            }
        }
    }
    for (const std::string kind : {"spot", "stripe", "trellis"}) {
        for (const Notation& find : found(shop, "--width 40-60 --class " + kind)) {
            CHECK((name_of(class_of(repeat_of(find))) == kind && find.width() >= 40 && find.width() <= 60 &&
                   find.initial().height() == 1));
        }
    }
    for (const std::string structure :
         {"summer-winter", "twill", "damask", "double", "shadow", "rep", "turned-taquete"}) {
        const auto options = "--shafts 20 --max-float 4 --structure " + structure;
        for (const Notation& find : found(shop, options + " --top 3")) {
            shop.out("ayaori weave --strict " + to_string(find).append(" ").append(options));
        }
    }
}

TEST_CASE("A search keeps to a width, a shift, a rule, a card and a knitting float") {
    const Workshop shop;
    const std::string score = GENERATE("ornament", "paper");
    for (const Notation& find : found(shop, "--width 256 --shift 37 --rule 10 --top 3 --score " + score)) {
        CHECK((find.width() == 256 && find.shift() == 37 && find.rule() == Rule{1, 0}));
    }
    for (const Notation& find : found(shop, "--width 8-30 --card 24 --knit-float 4 --score " + score)) {
        const Grid face = cloth_of(find);
        CHECK(24 % face.width() == 0);
        for (std::int64_t y = 0; y < face.height(); ++y) {
            CHECK(plain_longest_float(face.row(y), true) <= 4);
        }
    }
    for (const Notation& find : found(shop, "--width 48 --shafts 8 --score " + score)) {
        const Weavability cloth = plain_weavability(cloth_of(find));
        CHECK((std::min(cloth.shafts, cloth.treadles) <= 8 && cloth.hangs_together));
    }
}

TEST_CASE("The few patterns that tight constraints leave are found") {
    const Workshop shop;
    const auto only = [&](const std::string& options) {
        const auto finds = found(shop, options);
        REQUIRE(finds.size() == 1);
        return text_of(cloth_of(finds.front()));
    };
    CHECK_THAT(only("--max-float 1"), Catch::Matches("01 10|10 01"));
    CHECK_THAT(only("--max-float 1 --rule 10"), Catch::Matches("01 10|10 01"));
    CHECK_THAT(only("--symmetry p4m --rule 10 --width 4 --rows 2"), Catch::Matches("(0011|0110|1100|1001| ){7}"));
    CHECK(found(shop, "--knit-float 1 --top 4").size() == 4);
    const Outcome hooked = shop.run("ayaori search --width 50 --symmetry p4 --score fret --candidates 200");
    CHECK((hooked.status == 0 && trimmed(hooked.out).empty() && hooked.err.find("--hooked-crosses gives it") != npos));
    CHECK_THAT(shop.run("ayaori search --max-float 1").err, !Contains("--candidates"));
}

TEST_CASE("Presets are filtered by the constraints, and refuse the options of a search") {
    const Workshop shop;
    const auto names = [&](const std::string& options) {
        return shop.out("ayaori search --presets " + options + " | cut -d' ' -f1");
    };
    CHECK(names("--shafts 6") == shop.out("ayaori search --presets | grep -E ' [2-6] shafts' | cut -d' ' -f1"));
    CHECK(names("--rule 10 --hooked-crosses") == "arrow\nchevron\nkey\nscroll");
    CHECK(names("--rule 10") == "arrow\nchevron");
    CHECK_THAT(shop.run("ayaori search --presets --symmetry p4 -o a.png").err,
               Contains("all show hooked crosses") && Contains("Wrote"));
    CHECK(names("--width 12 --shift 6 --top 1") == "river");
    shop.refuses("ayaori search --presets --shafts 2", 1, "No named pattern");
    shop.refuses("ayaori search --presets --seed 5", 2, "--seed is for a search");
}

TEST_CASE("Relatives are near their pattern, and are not it") {
    const Workshop shop;
    for (const std::string pattern : {"rosette", "1100@1", "1101000110100@5:10", counterchange}) {
        const Grid before = grid(shop.out("ayaori render --size 120x120 " + pattern));
        const auto finds = found(shop, "--top 5 --like " + pattern);
        CHECK(finds.size() == 5);
        for (const Notation& find : finds) {
            const Grid after = repeat_of(find).window({}, before.size());
            const auto changed = std::inner_product(before.cells().begin(), before.cells().end(), after.cells().begin(),
                                                    0, std::plus{}, std::not_equal_to{});
            CHECK((changed > 0 && changed < 0.28 * 120 * 120));
        }
    }
}

TEST_CASE("Shards merge to the result of one search, and a wrong set of them is refused") {
    const Workshop shop;
    const std::string options =
        GENERATE("--shafts 8 --counterchange --candidates 400 --seed 9", "--like key --candidates 300",
                 "--width 50 --score paper --density 25% --candidates 200000 --top 5");
    const auto whole = shop.out("ayaori search --json " + options);
    shop.out("for k in 1 2 3; do ayaori search --shard $k/3 " + options + " > $k.json; done");
    CHECK(shop.out("ayaori search --json --merge 3.json 1.json 2.json") == whole);
    CHECK(shop.out("cat ?.json | ayaori search --json --merge - " + options) == whole);
    CHECK(nlohmann::json::parse(whole)["complete"] == true);
    shop.refuses("ayaori search --merge 1.json 3.json", 1, "lacks shard 2");
    shop.refuses("ayaori search --merge 1.json 1.json", 1, "Shard 1 has come already");
    shop.refuses("ayaori search --merge ?.json --seed 77", 1, "--seed is not as it was");
    shop.refuses("ayaori search --shard 2/3 --candidates 9 | ayaori search --merge 1.json -", 1, "another search");
    shop.refuses("head -c 200 2.json | ayaori search --merge -", 1, "not a whole shard");
}

TEST_CASE("An interrupted search prints the best so far") {
    const Outcome outcome = Workshop().run("timeout --preserve-status -s INT 1 ayaori search --width 50 --score paper "
                                           "--candidates 100000000000000 --json");
    const auto result = nlohmann::json::parse(outcome.out);
    CHECK((outcome.status == 0 && result["complete"] == false && result["results"].size() == 12));
    CHECK_THAT(outcome.err, Contains("best so far"));
}

TEST_CASE("A search that cannot succeed says why") {
    const Workshop shop;
    shop.refuses("ayaori search --width 48 --symmetry p4", 1, "Widths that work");
    shop.refuses("ayaori search --width 53 --rule 01 --shafts 8", 1, "more than 8 different columns");
    shop.refuses("ayaori search --width 25 --rule 01 --counterchange", 1, "odd width 25");
    shop.refuses("ayaori search --width 25 --card 24", 1, "card's 24");
    shop.refuses("ayaori search --width 20 --shift 0 --rule 01 --max-float 5", 1, "no end interlaces");
    shop.refuses("ayaori search --class trellis --counterchange", 1, "islands");
    shop.refuses("ayaori search --shafts 8 --structure damask", 1, "takes 10 shafts");
    shop.refuses("ayaori search --max-float 2 --structure twill", 1, "floats of 3");
    shop.refuses("ayaori search --width 21 --max-float 1", 1, "repeats every 2 cells");
    shop.refuses("ayaori search --max-float 1 --symmetry p4", 1, "Plain weave");
    shop.refuses("ayaori search --width 5 --class trellis --max-float 2 --candidates 50 -o a.png", 1,
                 "None of 50 candidates");
    shop.refuses("ayaori search --width 50 --exhaustive", 1, "past the limit");
    shop.refuses("ayaori search --score paper", 2, "--width is missing");
    shop.refuses("ayaori search --width 60-40", 2, "40-60");
    shop.refuses("ayaori search --shard 0/4", 2, "count from 1");
}

TEST_CASE("A preset's name is a pattern, unless a file has that name") {
    const Workshop shop;
    CHECK_THAT(shop.out("ayaori search --presets"), Contains("rosette") && Contains("22 shafts"));
    CHECK_THAT(shop.out("ayaori check Daisy --json"), Contains(R"("shafts":4)"));
    shop.write("daisy", "10\n01\n");
    CHECK(shop.out("ayaori render daisy") == "10\n01");
}

TEST_CASE("A knitter's finds are told in stitches") {
    const Workshop shop;
    CHECK_THAT(shop.out("ayaori search --candidates 200 --top 2 --card 24"),
               Contains(" stitches, floats to ") && !Contains("shaft"));
    CHECK_THAT(shop.out("ayaori search --candidates 200 --top 2 --card 24 --shafts 12"), Contains("shafts"));
}
