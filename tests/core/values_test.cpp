#include "support/workshop.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/core/length.hpp>
#include <ayaori/core/palette.hpp>

#include <algorithm>

#include <catch2/catch.hpp>

using namespace ayaori;
using Catch::Contains;

TEST_CASE("Lengths carry their unit, with a decimal point or a comma") {
    CHECK(Length::parse("2,5 mm").millimetres(300) == Approx(2.5));
    CHECK(Length::parse("53cm").pixels(254) == Approx(5300));
    CHECK(parse_lengths("53 x 300 cm").first.millimetres(300) == Approx(530));
    CHECK(parse_lengths("53mm x 3 m").first.millimetres(300) == Approx(53));
    CHECK_THROWS(parse_lengths("53x300"));
    CHECK_THROWS_WITH(Length::parse("1,200mm"), Catch::Contains("1200mm or 1.200mm"));
    CHECK(Length::parse("1,200m").millimetres(1) == Approx(1200));
    CHECK(Length::parse("0,125mm").millimetres(1) == Approx(0.125));
    CHECK(Length::parse("24IN").pixels(150) == Approx(3600));
    CHECK(Length::parse("9ft").millimetres(1) == Approx(2743.2));
    CHECK(Length::parse("12px").pixels(600) == 12);
    CHECK_THROWS_WITH(Length::parse("2"), Contains("no unit"));
    CHECK_THROWS_AS(Length::parse("-1mm"), UsageError);
}

TEST_CASE("Named palettes run from light to dark at every length") {
    for (const auto name : palette_names()) {
        for (int states = 2; states <= 256; ++states) {
            const Palette palette = choose_palette(name, states);
            CAPTURE(name, states);
            REQUIRE(std::ssize(palette) == states);
            REQUIRE(std::ranges::adjacent_find(palette, std::less_equal{}, lightness) == palette.end());
        }
    }
    CHECK(choose_palette("#fff, 1D3557", 2) == Palette{{255, 255, 255}, {0x1d, 0x35, 0x57}});
    CHECK_THROWS_WITH(choose_palette("fff,000", 3), Contains("2 colours") && Contains("3 states"));
    CHECK_THROWS_WITH(choose_palette("indgo", 2), Contains("'indigo'"));
}

TEST_CASE("A limit is refused without overflowing") {
    CHECK(limits::grid.allows(20'000, 20'000));
    CHECK_THROWS_WITH(limits::grid.enforce(1LL << 40, 1LL << 40, "Less."),
                      Contains("400,000,000") && Contains("Less."));
}

TEST_CASE("The manual lists every limit at its value") {
    const auto header = test::contents_of(test::project_root() / "core/include/ayaori/core/detail/request/limits.hpp");
    const auto manual = test::contents_of(test::project_root() / "docs/limits.md");
    const std::string_view start = "inline constexpr Limit ";
    std::int64_t rows = 0;
    for (auto at = header.find(start); at != std::string::npos; at = header.find(start, at + 1), ++rows) {
        const auto parts = split(std::string_view(header).substr(at, header.find(';', at) - at), "{\"");
        std::string figure(trimmed(parts.at(1), ", \n"));
        std::ranges::replace(figure, '\'', ',');
        CHECK_THAT(manual, Contains("| " + figure + " | " + std::string(parts.at(2)) + " |"));
    }
    const auto is_row = [](std::string_view line) {
        return line.size() > 2 && line[0] == '|' && line[2] >= '0' && line[2] <= '9';
    };
    CHECK(std::ranges::count_if(split(manual, "\n"), is_row) == rows);
}
