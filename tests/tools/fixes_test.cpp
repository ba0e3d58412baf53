
#include "support/laws.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <set>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Json = nlohmann::json;

namespace {

std::string one_of(std::string_view choices, std::string_view between = " ") {
    const auto all = words(choices, between);
    return std::string(all[any(0, std::ssize(all) - 1)]);
}

/// Each of `table` is `switch` or `option=a|b`.
void add_options(Json& options, std::string_view table, std::int64_t count) {
    while (count-- > 0) {
        const auto option = one_of(table);
        const auto equals = option.find('=');
        options[option.substr(0, equals)] = equals == npos ? Json(true) : Json(one_of(option.substr(equals + 1), "|"));
    }
}

struct PlanAnswer {
    int status;
    Json plan;

    [[nodiscard]] bool has(const Json& code) const {
        return std::ranges::any_of(plan["diagnostics"], [&](const Json& each) { return each["code"] == code; });
    }
};

PlanAnswer plan_answer(const Workshop& shop, const std::string& command, const Json& options) {
    std::string line = "ayaori " + command + " --json";
    for (const auto& [name, value] : options.items()) {
        const auto text = value.is_string() ? value.get<std::string>() : value.dump();
        line += value.is_null() ? "" : " --" + name + (value == true ? "" : " " + shell_word(text));
    }
    remark(line);
    const Outcome outcome = shop.run(line);
    return {outcome.status, Json::parse(outcome.out)};
}

/// Applies every fix of random requests as a script would, and gives the codes of the diagnostics that had one.
std::set<std::string> codes_fixed(const std::string& command, std::string_view always, std::string_view table) {
    const Workshop shop;
    std::set<std::string> codes;
    for_all(AYAORI_SANITIZED ? 40 : 70, [&] {
        const auto job =
            command + " " + one_of("1101000@2 1100@1 111111110000@1 0120211@2 01234567@3 rosette test-swatch");
        Json options = Json::object();
        add_options(options, always, 1);
        add_options(options, table, any(0, 4));
        const PlanAnswer first = plan_answer(shop, job, options);
        const Json& diagnostics = first.plan["diagnostics"];
        HOLDS((first.status != 0) == (!diagnostics.empty() && diagnostics.back()["level"] == "error"));
        for (const Json& diagnostic : diagnostics) {
            for (const Json& fix : diagnostic["fixes"]) {
                Json mended = options;
                mended.update(fix["options"]);
                const PlanAnswer second = plan_answer(shop, job, mended);
                HOLDS(second.status == 0 && !second.has(diagnostic["code"]));
                codes.insert(diagnostic["code"].get<std::string>());
            }
        }
    });
    return codes;
}

} // namespace

TEST_CASE("Every fix of a weave works") {
    CHECK(codes_fixed("weave", "shafts=4|8|16 max-float=3|7",
                      "structure=direct|twill|summer-winter|satin5|taquete ends=24|41 "
                      "selvedge=2 shed=sinking fix-floats "
                      "strict colours=2 treadles=4|10 enlarge=2")
              .size() >= 4);
}

TEST_CASE("Every fix of a whole piece works") {
    CHECK(codes_fixed(
              "weave", "shafts=4|8|16",
              "structure=auto|overshot|summer-winter|rep border=4 ends=41 balance floating-selvedge strict approximate")
              .size() >= 4);
}

TEST_CASE("Every fix of a knit works") {
    CHECK(codes_fixed("knit", "machine=swg|kniterate|kh930|kh940|ayab|card24|card30|hand",
                      "structure=fairisle|birdseye|tubular|mosaic|tuck|slip stitches=1|30|300 rows=7|20 gauge=22x30 "
                      "max-float=3 fix-floats "
                      "strict round separation=classic|pluto carriers=2,3 enlarge=2")
              .size() >= 4);
}

TEST_CASE("Every fix of a print works") {
    CHECK(codes_fixed("print", "roll=20cm|53cm screen=64cm preset=spoonflower-wallpaper|roll-53cm",
                      "cell=0.01mm|3mm repeat=4mm dpi=72|200 size=30cmx10cm layout=half-drop|mirror fit strict")
              .size() >= 4);
}

TEST_CASE("A tiling that is refused for a small loom is given only ways out that work") {
    const Workshop shop;
    shop.out("ayaori pg -o t.json");
    const PlanAnswer refused = plan_answer(shop, "weave t.json", {{"shafts", 8}});
    REQUIRE(refused.status == 1);
    const Json& fixes = refused.plan["diagnostics"].back()["fixes"];
    REQUIRE_FALSE(fixes.empty());
    for (const Json& fix : fixes) {
        Json options{{"shafts", 8}};
        options.update(fix["options"]);
        CHECK(plan_answer(shop, "weave t.json -o t.wif", options).status == 0);
    }
}

TEST_CASE("A plan as JSON has the numbers of its files") {
    const Workshop shop;
    const Json cloth = Json::parse(shop.out("ayaori weave 1110@1 --sett 8/cm --size 40cmx2m --json -o a.wif"));
    CHECK((cloth["ends"] == 320 && cloth["picks"] == 1600 && cloth["shafts"] == 4 && cloth["treadles"] == 4));
    CHECK((cloth["warp_float"] == 3 && cloth["hangs_together"] == true && cloth["reed_width_m"] == 0.4));
    // Two metres, a tenth for take-up, and 60 cm of waste.
    CHECK((cloth["warp_length_m"] == 2.8 && cloth["yarn"][0]["use"] == "warp" && cloth["yarn"][0]["metres"] == 896.0));

    const Json piece = Json::parse(shop.out("ayaori knit 012@1 --machine kh930 --gauge 20x40 --size 30cmx10cm --json"));
    CHECK((piece["machine"] == "kh930" && piece["structure"] == "birdseye" && piece["colours"] == 3));
    CHECK(
        (piece["stitches"] == 60 && piece["fabric_rows"] == 40 && piece["width_m"] == 0.3 && piece["length_m"] == 0.1));

    const Json drop = Json::parse(shop.out("ayaori print 1100@1 --dpi 254 --size 8cmx5cm --bleed 1cm --json -o a.png"));
    CHECK(shop.out("identify -format %wx%h a.png") == drop["width_px"].dump() + "x" + drop["height_px"].dump());
    CHECK(
        (drop["width_m"] == 0.1 && drop["finished"]["height_m"] == 0.05 && drop["dpi"] == 254 && drop["panels"] == 1));
    const Json wall = Json::parse(shop.out("ayaori print 1100@1 --preset roll-53cm --wall 2mx1m --json -o a.pdf"));
    CHECK((wall["panels"] == 4 && wall["width_px"] == 20'000 && wall["panel_sizes"][3]["width_m"] == 0.41));
    shop.refuses("ayaori print 1100@1 --json -o -", 2, "standard output");
}
