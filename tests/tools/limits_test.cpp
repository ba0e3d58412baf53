#include "support/workshop.hpp"

#include <catch2/catch.hpp>

using namespace ayaori::test;

namespace {

std::string many(std::string_view part, std::size_t times) {
    std::string text;
    text.reserve(part.size() * times);
    for (std::size_t i = 0; i < times; ++i) {
        text += part;
    }
    return text;
}

} // namespace

TEST_CASE("Under a 2 GiB cap, a file past a limit is refused by that limit") {
    const Workshop shop;
    const auto refuses = [&](const std::string& job, const std::string& bytes, const std::string& limit) {
        CAPTURE(bytes.substr(0, 40));
        shop.write("in", bytes);
        shop.refuses(capped(job + " in"), 1, limit);
    };
    const auto list = many("1,", 4'100'000);
    refuses("check", "[WIF]\n[THREADING]\n1=" + list + "1\n[LIFTPLAN]\n1=1\n", "4,000,000 words or fields");
    refuses("check", "@@StartDTX\n@@Threading\n" + list + "1\n@@EndDTX\n", "4,000,000 words or fields");
    refuses("check", ";!knitout-2\n;;Carriers: " + many("1 ", 4'100'000) + "\n", "4,000,000 words or fields");
    refuses("check", list + "1@1", "4,000,000");
    refuses("check",
            "@@StartDTX\n@@Threading\n1\n@@Liftplan\n1\n@@Warp Colors\n" + many("1 1\n", 60'000) + "@@EndDTX\n",
            "100,000 ends");
    refuses("check", R"({"ayaori": 1, "generator": "shift", "initial": )" + many("[", 100'000), "lists within lists");
    refuses("check", R"({"ayaori": 1, "generator": "shift", "initial": [)" + many("{},", 900'000), "not a recipe");
    refuses("pavement -o a.png --guides", "M0 0" + many(" 900000 0 0 1", 4'000), "places for a stone");
    refuses("pavement -o a.png --outline", "<svg>" + many("<g>", 9'000) + many("</g>", 9'000) + "</svg>", "groups");
    refuses("sketch -o a.png --stroke", "M0 0" + many(" 1 2 3 1", 9'000), "10,000 points");
    const auto nested = many("[[[", 11'000'000);
    refuses("search --merge", nested, "32,000,000 bytes");
    refuses("pavement -o a.png --outline", "<svg>" + nested, "32,000,000 bytes");
    shop.out("truncate -s 600M in");
    shop.refuses(capped("check in"), 1, "500,000,000 bytes");
}

TEST_CASE("A PNG chunk that claims more bytes than the file has is refused before room is made for it") {
    const auto file = project_root() / "tests" / "fuzz" / "cases" / "png" / "bad-long-chunk";
    Workshop().refuses("ayaori check " + shell_word(file), 1, "after byte 86, in a chunk that runs to byte 2130706477");
}

TEST_CASE("Under a 2 GiB cap, a job past a limit is refused by that limit") {
    const auto job =
        GENERATE(as<std::string>{}, "render 1100@1 --size 900000x900000 -o a.png",
                 "render 1100@1 --size 9000000x1 -o a.txt", "weave 1100@1 --ends 90000 --picks 90000 -o a.wif",
                 "weave 1100@1 --loom tc2 --ends 2640 --picks 900000 -o a.tif",
                 "knit 1100@1 --machine swg --stitches 200 --rows 900000 -o a.k",
                 "print 1100@1 --size 90mx90m -o a.tif", "tree --size 30000x30000 -o a.png",
                 "pavement --size 7000x7000 --stone 6 -o a.png", "tree --preset spruce --depth 10 --blossom 1 -o a.png",
                 "sketch --wrap --variation 0 --rule-c c:0,0.9999999999 -o a.png");
    CAPTURE(job);
    Workshop().refuses(capped(job), 1, "past the limit");
}

TEST_CASE("Where the system allows fewer threads than are asked for, fewer give the same result") {
    const Workshop shop;
    const std::string job = "search --width 40 --candidates 3000 --top 3 --threads ";
    // Each thread's stack is this large, so few fit under the cap.
    CHECK(shop.out("ulimit -s 800000; " + capped(job + "8")) == shop.out("ayaori " + job + "1"));
    shop.out("ulimit -s 800000; " + capped("tree --size 200x200 --threads 8 -o a.png"));
    shop.out("ayaori tree --size 200x200 --threads 1 -o b.png");
    CHECK(shop.read("a.png") == shop.read("b.png"));
}
