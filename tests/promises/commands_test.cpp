// options.txt and keys.txt list what the released program has. Add to them at each release, and take nothing out.
#include "studio/requests.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

TEST_CASE("Every released command keeps its options, their kinds and their choices") {
    const Json catalogue = studio::catalogue();
    const auto released = contents_of(project_root() / "tests/promises/options.txt");
    const auto lines = words(released, "\n");
    REQUIRE(lines.size() > 300);
    for (const auto line : lines) {
        CAPTURE(line);
        const auto fields = words(line);
        const Json& option = catalogue.at("commands").at(std::string(fields[0])).at(std::string(fields[1]));
        CHECK(option.at("kind").get<std::string>() == fields[2]);
        const auto choices = option.at("choices").get<std::vector<std::string>>();
        for (const auto choice : std::span(fields).subspan(3)) {
            CHECK(std::ranges::count(choices, choice) == 1);
        }
    }
    for (const char* key : {"upload", "palettes", "patterns", "tiles"}) {
        CHECK(catalogue.contains(key));
    }
}

TEST_CASE("Every released JSON answer keeps its keys") {
    const Workshop shop;
    const auto released = contents_of(project_root() / "tests/promises/keys.txt");
    const auto lines = words(released, "\n");
    REQUIRE(lines.size() >= 20);
    for (std::size_t i = 0; i + 1 < lines.size(); i += 2) {
        const Json answer = Json::parse(shop.out(std::string(lines[i])));
        for (const auto key : words(lines[i + 1])) {
            CAPTURE(lines[i], key);
            CHECK(answer.contains(Json::json_pointer(std::string(key))));
        }
    }
}
