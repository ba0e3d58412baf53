#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <array>
#include <map>
#include <sstream>
#include <tuple>

#include <catch2/catch.hpp>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

/// For each needle, what the body of a program does there: the carrier of a knit on the front, p for one on the back,
/// and t for a tuck.
std::string columns_of(const std::string& knitout) {
    const auto start = knitout.find("; body\n");
    std::istringstream body(knitout.substr(start, knitout.find("; bind-off\n") - start));
    std::map<int, std::string> columns;
    for (std::string line; std::getline(body, line);) {
        const auto parts = words(line);
        if (const auto needle = parts.size() == 4 ? *parse_integer(parts[2].substr(1)) : 9;
            needle <= 4 && parts[0] != "miss") {
            columns[static_cast<int>(needle)] += parts[0] == "tuck" ? 't' : parts[2][0] == 'b' ? 'p' : parts[3][0];
        }
    }
    return columns[1] + " " + columns[2] + " " + columns[3] + " " + columns[4];
}

/// Works a pattern's text by counting alone. Returns the stitches after each row.
std::vector<std::int64_t> counts_in(const std::string& text) {
    auto on_needle = *parse_integer(words(std::string_view(text).substr(lower_case(text).find("cast on ") + 8))[0]);
    std::vector<std::int64_t> counts;
    for (const auto line : words(text, "\n")) {
        if (!line.starts_with("Row ") && !line.starts_with("Round ")) {
            continue;
        }
        // Before the repeat, in it, and after it.
        std::array<std::int64_t, 3> taken{};
        std::array<std::int64_t, 3> lost{};
        std::size_t part = 0;
        for (auto step : words(line.substr(line.find(':') + 1, line.rfind('.') - line.find(':') - 1), ",;")) {
            step = trimmed(step);
            part += step.starts_with("*") || step.starts_with("rep ") ? 1 : 0;
            const auto name = words(step, " *(")[0];
            const auto times = step.ends_with("times") ? *parse_integer(words(step).end()[-2]) : 1;
            const std::int64_t loses = name == "s2kp" ? 2 : name == "ssk" || name == "k2tog" ? 1 : 0;
            const auto count = loses > 0 || name == "sl1yo"
                                   ? 1 + loses
                                   : parse_integer(name.substr(name[0] == 's' ? 2 : 1)).value_or(0);
            taken[part] += step.find(')') != npos ? 2 * times - 1 : times * count;
            lost[part] += times * loses;
        }
        const auto repeats = taken[1] == 0 ? 0 : (on_needle - taken[0] - taken[2]) / taken[1];
        CAPTURE(line);
        REQUIRE(taken[0] + repeats * taken[1] + taken[2] == on_needle);
        counts.push_back(on_needle -= lost[0] + repeats * lost[1] + lost[2]);
        REQUIRE(line.ends_with("(" + std::to_string(on_needle) + " sts)"));
    }
    return counts;
}

} // namespace

TEST_CASE("Each structure makes its own stitches in knitout, on a Brother and by hand") {
    const Workshop shop;
    struct Known {
        std::string structure;
        std::string columns;
        std::string needles;
        std::string rows;
    };
    // The cells are 1101 over 0111.
    for (const auto& [structure, columns, needles, rows] :
         {Known{"tuck", "t2 22 2t 22", "1101 0111", "k3, sl1yo|p2, sl1yo, p1"},
          Known{"slip", "2 22 2 22", "1101 0111", "k3, sl1 wyib|p2, sl1 wyif, p1"},
          Known{"knit-purl", "2p pp p2 pp", "", "p3, k1|k2, p1, k1"},

          Known{"double", "", "",
                "(k1 CC, p1 MC) 3 times, k1 MC, p1 CC|(k1 MC, p1 CC) 2 times, k1 CC, p1 MC, k1 MC, p1 CC"}}) {
        CAPTURE(structure);
        const std::string job = "ayaori knit 1101,0111@0 --structure " + structure + " --machine ";
        for (const std::string machine : {"swg", "kniterate"}) {
            shop.out(job + machine + " --carriers 2,3 -o a.k && ayaori check a.k");
            CHECK((structure == "double" || columns_of(shop.read("a.k")) == columns));
        }

        CHECK(shop.out(job + "hand | grep ^Row | sed -E 's/.*: (.*)\\. .*/\\1/' | paste -sd'|'") == rows);
        if (needles.empty()) {
            shop.refuses(job + "kh930", 2, "is for swg, kniterate and hand");
        } else {
            CHECK(shop.out(job + "kh930 -o a.dat >/dev/null && ayaori render a.dat | xargs") == needles);
        }
    }
}

TEST_CASE("A mosaic is two rows to a cell, in the yarn that makes it valid") {
    const Workshop shop;
    CHECK(Json::parse(shop.out(
              "ayaori knit 110100000000@5:10 --machine hand --structure mosaic --strict --json"))["first_yarn"] == 1);
    const std::string job = "ayaori knit 0001,0111@0 --structure mosaic --strict --machine ";
    for (const std::string machine : {"swg", "kniterate"}) {
        shop.out(job + machine + " --carriers 2,3 -o a.k");
        CHECK(columns_of(shop.read("a.k")) == "22 3322 3322 33");
    }
    CHECK(shop.out(job + "kh930 -o a.dat >/dev/null && ayaori render a.dat | xargs") == "1110 1110 0111 0111");
    CHECK_THAT(shop.out(job + "hand"), Contains("With MC, cast on 4") &&
                                           Contains("Row 1 (RS): With CC, k3, sl1 wyib.") &&
                                           Contains("Row 4 (WS): With MC, p3, sl1 wyif."));
}

TEST_CASE("A broken rule is warned of, refused or repaired, and a search keeps it") {
    const Workshop shop;
    for (const std::string structure : {"mosaic", "tuck", "slip"}) {
        const std::string options = " --machine card24 --structure " + structure;
        CHECK_THAT(shop.run("ayaori knit 00000011@0" + options).err,
                   Contains("breaks the rule") && Contains("--repair"));
        shop.refuses("ayaori knit 00000011@0 --strict" + options, 1, "breaks the rule");
        shop.out("ayaori knit rosette --repair -o mended.csv" + options);
        shop.out("ayaori knit mended.csv --strict" + options);
        const auto finds =
            shop.out("ayaori search --card 24 --candidates 400 --top 3 -o a.png --structure " + structure);
        CHECK(words(finds, "\n").size() == 3);
        for (const auto line : words(finds, "\n")) {
            shop.out("ayaori knit --strict " + std::string(words(line)[0]) + options);
        }
    }
    shop.refuses("ayaori knit 1,0,0@0 --machine hand --structure slip --max-held 1 --strict", 1, "too long");
    shop.refuses("ayaori search --structure tuck --shafts 4", 2, "knitted");
}

TEST_CASE("AYAB is told its mode, and gets a picture whose rarer colour knits") {
    const Workshop shop;
    const auto mode = [&](const std::string& job) {
        return shop.out("ayaori knit --machine ayab -o a.png " + job + " | xargs -d'\\n'");
    };
    CHECK_THAT(mode("100@1"), Contains("choose Singlebed"));
    CHECK_THAT(mode("100@1 --structure birdseye"), Contains("Ribber: Classic"));
    CHECK_THAT(mode("100@1 --structure tubular"), Contains("Ribber: Circular"));
    CHECK_THAT(mode("0012@1 --structure slip"), Contains("Ribber: Classic (with no ribber)"));
    CHECK_THAT(mode("1101,0111@0 --structure tuck"), Contains("Stop after row 2"));
    CHECK(shop.seen("a.png") == grid("0000 0000 1101 0111"));
}

TEST_CASE("A scarf, a cowl and a hat add up in every row, and come to their size") {
    const Workshop shop;
    for (const std::string structure : {"fairisle", "mosaic", "tuck", "slip", "knit-purl", "double"}) {
        for (const auto& [piece, width, length] :
             {std::tuple<std::string, double, double>("scarf --size 24cmx150cm", 0.24, 1.5),
              {"cowl --size 60cmx25cm", 0.6, 0.25},
              {"hat --size 55cmx22cm", 0.55, 0.22}}) {
            const std::string job =
                fmt::format("ayaori knit rosette --gauge 22x30 --repair --json -o a.txt --structure {} --piece {}",
                            structure, piece);
            CAPTURE(job);
            if (structure == "double" && piece.starts_with("hat")) {
                shop.refuses(job, 1, "No crown");
                continue;
            }
            const Json plan = Json::parse(shop.out(job));
            CHECK((plan["width_m"].get<double>() == Approx(width).epsilon(0.1) &&
                   plan["length_m"].get<double>() == Approx(length).epsilon(0.1)));
            const auto counts = counts_in(shop.read("a.txt"));
            CHECK((counts.front() == plan["cast_on"] && counts.back() == plan["sections"].back()["stitches"]));
            CHECK((piece.starts_with("scarf") || counts.front() % 12 == 0));
            CHECK((piece.starts_with("hat") ? counts.back() <= 24 : counts.back() == counts.front()));
        }
    }
    shop.refuses("ayaori knit rosette --piece hat", 2, "--gauge");
    shop.out("ayaori pg -o t.json");
    shop.refuses("ayaori knit t.json --piece hat --gauge 22x30", 1, "needs three repeats");
}

TEST_CASE("A hand pattern boxes one repeat on a page or two, with the cast-on and the yarn") {
    const Workshop shop;
    const std::string job = "ayaori knit rosette --machine hand --gauge 22x30 --size 50cmx60cm ";
    shop.out(job + "-o a.pdf");
    CHECK(shop.out("qpdf --show-npages a.pdf") == "1");
    CHECK_THAT(shop.out("pdftotext a.pdf - | xargs -d'\\n'"),
               Contains("cast on 110 stitches") && Contains("rows 1 to 16, 11 times, and then rows 1 to 4") &&
                   Contains("boxed 12 stitches 9 times"));
    // 19,800 loops of 18.1 mm, and 15% to spare.
    CHECK(Json::parse(shop.out(job + "--structure knit-purl --json"))["yarns"][0]["metres"].get<double>() ==
          Approx(412).epsilon(0.03));
    shop.out("ayaori knit snowflake --piece hat --gauge 24x28 -o hat.pdf --preview hat.png --scale 4");
    CHECK((shop.out("qpdf --show-npages hat.pdf") == "2" && shop.out("identify -format %w hat.png") == "192"));
}

TEST_CASE("A garment is reported as it is knitted") {
    const Workshop shop;
    const auto all_stitches = [](const Json& plan) {
        return plan["yarns"][0]["stitches"].get<int>() + plan["yarns"][1]["stitches"].get<int>();
    };
    const std::string job = "ayaori knit snowflake --gauge 28x32 --piece ";
    const Json hat = Json::parse(shop.out(job + "hat --json"));
    // 12 rounds of rib and 28 of body; the written rounds of the crown add up to the rest.
    CHECK((hat["stitches"] == 140 && hat["rows"] == 67 && all_stitches(hat) == 140 * 40 + 2198));
    CHECK_THAT(shop.out(job + "hat"), Contains("140 stitches by 67 rounds") && Contains("7 in round 4 of the body"));
    const Json scarf = Json::parse(shop.out(job + "scarf --json"));
    CHECK((scarf["stitches"] == scarf["cast_on"] && scarf["rows"] == scarf["fabric_rows"]));
    CHECK(all_stitches(scarf) == scarf["cast_on"].get<int>() * scarf["rows"].get<int>());
    const Json pairs = Json::parse(shop.out(job + "cowl --structure double --json"));
    CHECK(all_stitches(pairs) == pairs["cast_on"].get<int>() * pairs["rows"].get<int>());
}

TEST_CASE("Breaking floats is not offered where trying it would take long") {
    const Workshop shop;
    const auto offers = [&](const std::string& size) {
        return shop.run("ayaori knit dragon --machine hand --json " + size).out.find("fix-floats") != npos;
    };
    CHECK(offers("--stitches 40 --rows 8"));
    CHECK_FALSE(offers(""));
}
