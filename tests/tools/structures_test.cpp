#include "support/drafts.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_cloth.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <numeric>
#include <set>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

PlainWif drafted(const Workshop& shop, const std::string& job) {
    shop.out("ayaori weave " + job + " --origin top-left -o out.wif");
    return PlainWif(shop.read("out.wif"));
}

/// The shafts that rise for each pick.
std::string lifts_in(const PlainWif& draft) {
    const auto treadling = draft.list("TREADLING");
    std::string lifts;
    for (const auto treadle : words(treadling)) {
        lifts.append(lifts.empty() ? "" : " ").append(draft.value("TIEUP", std::string(treadle)));
    }
    return lifts;
}

Json weave_plan(const Workshop& shop, const std::string& job) {
    return Json::parse(shop.out("ayaori weave --json " + job));
}

std::string said_as(const Json& plan, const std::string& code) {
    const Json& all = plan["diagnostics"];
    const auto found = std::ranges::find(all, code, [](const Json& each) { return each["code"].get<std::string>(); });
    return found == all.end() ? "" : found->dump();
}

} // namespace

TEST_CASE("Lace has the threadings and the lifts that are published for it") {
    const Workshop shop;
    const PlainWif huck = drafted(shop, "11,11@0 --structure huck");
    CHECK((huck.list("THREADING") == "1 3 1 3 1 2 4 2 4 2" &&
           lifts_in(huck) == "1,4 2,4 1,4 2,4 1,4 2,3 1,3 2,3 1,3 2,3"));
    CHECK(lifts_in(drafted(shop, "10,01@0 --structure huck")) == "1,4 2 1,4 2 1,4 2,3 1 2,3 1 2,3");
    const PlainWif bronson = drafted(shop, "10,01@0 --structure bronson");
    CHECK((bronson.list("THREADING") == "1 3 1 3 1 2 1 4 1 4 1 2" &&
           lifts_in(bronson) == "1 2,4 1 2,4 1 2,3,4 1 2,3 1 2,3 1 2,3,4"));
}

TEST_CASE("Summer and winter has four treadlings, square cells under a sett, and a pick for each colour") {
    const Workshop shop;
    for (const auto& [name, ties] :
         {std::pair("singles", "1212"), {"x", "1221"}, {"o", "2112"}, {"dukagang", "1111"}}) {
        std::string expected;
        for (std::size_t pick = 0; pick < 8; ++pick) {
            expected.append(pick == 0 ? "" : " ")
                .append(pick % 2 == 0 ? "1,2 " : "3,4 ")
                .append(1, ties[pick % 4])
                .append(pick < 4 ? ",4" : ",3");
        }
        const PlainWif draft = drafted(shop, std::string("10,01@0 --treadling ") + name);
        CHECK((draft.list("THREADING") == "1 3 2 3 1 4 2 4" && lifts_in(draft) == expected));
    }
    const auto tree = case_file("tree.txt") + " --structure summer-winter";
    const Json old = weave_plan(shop, tree);
    CHECK((old["picks"] == 48 && old["diagnostics"][0]["fixes"][0]["options"] == Json{{"treadling", "singles"}}));
    const Json plan = weave_plan(shop, tree + " --sett 20epi --size 20inx2m");
    CHECK((plan["picks"] == 3150 && plan["yarn"][1]["metres"] == Approx(880).margin(0.5) &&
           plan["yarn"][2]["metres"] == Approx(880).margin(0.5)));
    CHECK(drafted(shop, tree + " --sett 20epi").value("WEFT", "Threads") == "96");
    CHECK(drafted(shop, tree + " --sett 20epi --weft-sett 20ppi").value("WEFT", "Threads") == "48");

    CHECK(lifts_in(drafted(shop, "012@0 --structure summer-winter")).starts_with("1,2 1,3,5 1,3,4 3,4,5 2,3,5 2,3,4 "));
    const Json five = weave_plan(shop, "01234@1 --structure summer-winter --strict --sett 8/cm --size 10cmx10cm");
    CHECK((five["shafts"] == 7 && five["warp_float"] == 9 && five["picks"] == 400));
}

TEST_CASE("Overshot is a tabby and a pattern pick a row, on the usual four shafts where it can be") {
    const Workshop shop;
    for_all(10, [&] {
        const Grid cells = any_grid({2 * any(3, 5), 2 * any(3, 5)}, 2);
        auto rows = text_of(cells);
        std::ranges::replace(rows, ' ', ',');
        const Grid cloth = grid(shop.out("ayaori weave " + rows + "@0 --structure overshot --ends 20 --picks 40 -o -"));
        for (std::int64_t i = 0; i < cloth.area() && plain_weavability(cells).shafts > 4; ++i) {
            const Offset p{i % 20, i / 20};
            HOLDS(cloth[p] == (p.y % 2 == 0 ? 1 - (p.x + p.y / 2) % 2 : 1 - wrapped_at(cells, {p.x, p.y / 2})));
        }
    });
    const std::string blocks = "AAAABBBBCCCCDDDDDCCCCBBBBAAAA";
    std::string profile;
    for (const char row : std::string("ABCD")) {
        std::ranges::transform(blocks, std::back_inserter(profile),
                               [row](char block) { return block == row ? '1' : '0'; });
        profile += '\n';
    }
    shop.write("profile.txt", profile);
    const PlainWif draft = drafted(shop, "profile.txt --structure overshot --balance");
    CHECK(draft.list("THREADING") == "1 2 1 2 3 2 3 4 3 4 1 4 1 4 3 4 3 2 3 2 1 2 1");
    CHECK(lifts_in(draft) == "1,3 3,4 2,4 1,4 1,3 1,2 2,4 2,3");
}

TEST_CASE("A structure brings its order of yarns, their sizes and its ratio of picks") {
    const Workshop shop;
    const std::string job = "0011,1100@0 --palette fff,000 --sett 10/cm --size 12cmx10cm --structure ";
    const PlainWif shadow = drafted(shop, job + "shadow");
    CHECK((shadow.list("WARP COLORS").starts_with("1 2 1 2") && shadow.list("WEFT COLORS").starts_with("1 2 1 2") &&
           shadow.value("COLOR TABLE", "1") == "0,0,0"));
    const PlainWif rep = drafted(shop, job + "rep");
    const auto thick = rep.sizes("WEFT", "Thickness");
    CHECK((thick[0] == 2 * thick[1] && rep.sizes("WARP", "Thickness")[0] > 2 * rep.sizes("WARP", "Spacing")[0]));
    // A cell is six ends wide, and as high.
    CHECK((rep.list("THREADING").starts_with(over_and_over("1 2", 6) + " 2 1") &&
           rep.sizes("WEFT", "Spacing")[0] + rep.sizes("WEFT", "Spacing")[1] == Approx(0.6)));
    for (const auto& [name, picks] : {std::pair("rep", 33),
                                      {"turned-taquete", 50},
                                      {"shadow", 100},
                                      {"huck", 100},
                                      {"overshot", 200},
                                      {"taquete", 200}}) {
        CHECK(weave_plan(shop, job + name)["picks"] == picks);
    }
}

TEST_CASE("The planner's choice of structure is sound cloth on the loom, and says what it changed") {
    const Workshop shop;
    shop.out("ayaori pg -o tiling.json && ayaori tree --size 200x200 -o tree.json");
    for (const std::string pattern : {"rosette", "lozenge", "scroll", "chevron", "test-swatch", "0120211@2",
                                      "tiling.json", "tree.json", "111111110000@0"}) {
        CAPTURE(pattern);
        const Json plan = weave_plan(shop, pattern + " --structure auto --shafts 8 -o a.wif");
        const Weavability cloth = plain_weavability(grid(shop.out("ayaori render a.wif")));
        CHECK((cloth.shafts <= 8 && cloth.hangs_together && cloth.warp_float.value() <= 7 &&
               cloth.weft_float.value() <= 7));
        CHECK((plan["structure"] == "direct" || pattern != "rosette"));
    }
    CHECK_THAT(said_as(weave_plan(shop, "tiling.json --structure auto"), "structure-chosen"), Contains("at depth 1"));
    CHECK_THAT(said_as(weave_plan(shop, std::string(coffee_cup) + " --structure auto --shafts 8"), "structure-chosen"),
               Contains("turned"));
    CHECK_THAT(said_as(weave_plan(shop, case_file("point.wif") + " --structure auto --shafts 4"), "structure-chosen"),
               Contains("left so"));
    CHECK(weave_plan(shop, "lozenge --structure auto --shafts 4 --treadles 6")["treadles"] <= 6);

    const auto tree = case_file("tree.txt") + " --shafts 10 --strict --structure ";
    const Json plan = weave_plan(shop, tree + "auto");
    REQUIRE((plan["structure"] == "summer-winter" && !plan["runners_up"].empty()));
    for (const Json& other : plan["runners_up"]) {
        CHECK(weave_plan(shop, tree + other["structure"].get<std::string>())["shafts"] == other["shafts"]);
    }
}

TEST_CASE("A tiling that is merged and bound on eight shafts keeps most of its cells, with a warning") {
    const Workshop shop;
    shop.out("ayaori pg -o t.json");
    const Json plan = weave_plan(shop, "t.json --shafts 8 --colours 2 --approximate --fix-floats -o a.wif");
    const Grid before = grid(shop.out("ayaori render t.json --colours 2"));
    const Grid after = grid(shop.out("ayaori render a.wif"));
    REQUIRE(after.size() == before.size());
    const auto kept = std::inner_product(before.cells().begin(), before.cells().end(), after.cells().begin(),
                                         std::int64_t{0}, std::plus{}, std::equal_to{});
    CHECK((10 * kept > 7 * before.area() && plan["shafts"] <= 8 && plan["weft_float"] <= 7 && plan["warp_float"] <= 7));
    CHECK_THAT(said_as(plan, "design-changed"),
               Contains("warning") &&
                   Contains(std::to_string(std::lround(100 - 100 * static_cast<double>(kept) /
                                                                 static_cast<double>(before.area()))) +
                            "%"));
}

TEST_CASE("A loom's search gives sound cloth, and four shafts get several kinds") {
    const Workshop shop;
    const auto results = [&](const std::string& options) {
        return Json::parse(shop.out("ayaori search --json --candidates 1500 " + options))["results"];
    };
    std::set<std::string> kinds;
    for (const Json& find : results("--shafts 4 --treadles 6")) {
        const Json plan = weave_plan(shop, find["notation"].get<std::string>() + " --shafts 4 --strict");
        CHECK((plan["treadles"] <= 6 && said_as(plan, "repeated-shed").empty()));
        const Json own = find.value("with_yarns", Json{{"input", find["notation"]}, {"structure", "direct"}});
        kinds.insert(own["structure"].get<std::string>());
        shop.out("ayaori weave --shafts 4 --strict " + own["input"].get<std::string>() + " --structure " +
                 own["structure"].get<std::string>());
    }
    CHECK(kinds == std::set<std::string>{"direct", "huck", "overshot", "shadow"});
    for (const std::string structure : {"huck", "bronson", "overshot", "summer-winter"}) {
        const auto options = " --shafts 8 --structure " + structure;
        for (const Json& find : results("--top 3 --treadles 8" + options)) {
            CHECK(weave_plan(shop, find["notation"].get<std::string>() + " --strict" + options)["treadles"] <= 8);
        }
    }
    const std::string job = "ayaori search --shafts 4 --candidates 600 ";
    shop.out(job + "--shard 1/2 > a.json && " + job + "--shard 2/2 > b.json");
    CHECK(shop.out("ayaori search --merge a.json b.json") == shop.out(job));

    // Each row of this comes twice.
    const std::string doubled = "ayaori search --shafts 2 --width 4 --rows 2 --shift 2 --symmetry p4m --top 1";
    CHECK_THAT(shop.run(doubled).err, Contains("No pattern within the constraints is sound"));
    CHECK_THAT(shop.run(doubled + " --repeated-sheds").err, !Contains("Warning"));
}
