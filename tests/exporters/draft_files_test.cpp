#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/text/decode.hpp>
#include <ayaori/exporters/detail/weaving/dtx.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/exporters/detail/weaving/wpo.hpp>
#include <ayaori/weave/cloth.hpp>

#include <algorithm>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;

namespace {

constexpr Origin top_left{false, true};
constexpr auto cloth = "101 011 100 111";

/// Lines are written between bars here.
std::string lines(std::string text) {
    std::ranges::replace(text, '|', '\n');
    return text;
}

std::string plain_wif() {
    return "[WIF]|Version=1.1|[CONTENTS]|THREADING=true|[COLOR PALETTE]|Range=0,255|[COLOR TABLE]|1=255,0,0|2=0,0,255|"
           "[WEAVING]|Shafts=3|Treadles=3|Rising Shed=true|[WARP]|Threads=3|Color=1|[WEFT]|Threads=4|Color=2|"
           "[THREADING]|1=1|2=2|3=3|[TIEUP]|1=1,3|2=2,3|3=1|[TREADLING]|1=1|2=2|3=3|4=2,3|";
}

std::string with(std::string text, const std::string& old, const std::string& replacement) {
    return text.replace(text.find(old), old.size(), replacement);
}

Draft draft_in(const std::string& bytes, Diagnostics&& notes = {}) {
    if (looks_like_wpo(bytes)) {
        return read_wpo(bytes, notes);
    }
    const auto text = decoded(bytes).value();
    REQUIRE((looks_like_dtx(text) || looks_like_wif(text)));
    return looks_like_dtx(text) ? read_dtx(text, notes) : read_wif(text, notes);
}

std::string cloth_in(const std::string& bytes) {
    return text_of(grid_of(weave(draft_in(bytes), top_left)));
}

} // namespace

TEST_CASE("A WIF gives the same cloth with each quirk of real programs") {
    const std::string liftplan = "[LIFTPLAN]|1=3,1|2=2,3|3=1|4=1,2,3|";
    const auto [old, quirk] = GENERATE_COPY(table<std::string, std::string>({
        {"[WIF]|Version=1.1|", ""},
        {"[WIF]|Version=1.1", ";|[wif]|version = 1.2"},
        {"Rising Shed=true", "rising shed = Yes ; up"},
        {"Rising Shed=true", "Rising Shed=1|Profile=no"},
        {"Rising Shed=true", ""},
        {"Shafts=3|Treadles=3", "Shafts=2"},
        {"1=1,3|", "1=3, 1 the first treadle|9=1,2|"},
        {"2=2|3=3|[TIEUP]", "; a comment|3=3;last|2=1|2=2|7=|[TIEUP]"},
        {"[THREADING]", "[TW PROJECT]|Units=english|Threads=9|[PRIVATE WEAVEIT X]|1=9|no equals sign|[ threading ]"},
        {"[THREADING]",
         "[WARP SPACING]|2=.212|[WARP COLORS]|2=2,0,0,255|3=|[WEFT COLORS]|[NOTES]|1=caf\xe9; ok|[THREADING]"},
        {"[TIEUP]", liftplan + "[TIEUP]"},
        {"[TIEUP]|1=1,3|2=2,3|3=1|[TREADLING]|1=1|2=2|3=3|4=2,3|", liftplan + "[TREADLING]|"},
        {"[TREADLING]", "[LIFTPLAN]|[TREADLING]"},
        {"[COLOR PALETTE]|Range=0,255|[COLOR TABLE]|1=255,0,0|2=0,0,255|", ""},
        {"Color=1", "Color=77"},
        {"Threads=3|", ""},
    }));
    CAPTURE(quirk);
    CHECK(cloth_in(lines(with(plain_wif(), old, quirk))) == cloth);
}

TEST_CASE("A WIF's shed, colours and unused threads are read as they are meant") {
    CHECK(cloth_in(lines(with(plain_wif(), "Shed=true", "Shed=false"))) == "010 100 011 000");
    CHECK(cloth_in(lines(with(plain_wif(), "Threads=3", "Threads=5"))) == "10100 01100 10000 11100");
    CHECK(cloth_in(lines(with(plain_wif(), "1=1|2=2|3=3|[T", "1=0|2=1,2|3=3|[T"))) == "011 011 010 011");
    CHECK(cloth_in(lines(with(with(plain_wif(), "1=1|2=2|3=3|[T", "0=1|1=2|2=3|[T"), "Version",
                              "Source Program=Glassner|Version"))) == cloth);
    CHECK(cloth_of(draft_in(lines(with(with(plain_wif(), "0,255|", "0,999|"), "255,0,0", "999,500,2"))), {}).warp[0] ==
          Colour{255, 128, 1});
    const Cloth bare = cloth_of(draft_in(lines(with(plain_wif(), "1=255,0,0|2=0,0,255|", ""))), {});
    CHECK((bare.warp[0] == Colour{0, 0, 0} && bare.weft[0] == Colour{255, 255, 255}));
    Diagnostics notes;
    static_cast<void>(read_wif(lines(with(plain_wif(), "[TIEUP]", "[LIFTPLAN]|1=1,3|2=1|[TIEUP]")), notes));
    CHECK_THAT(notes.at(0).text, Contains("disagree, first at pick 2"));
}

TEST_CASE("A broken WIF is told its line, and a huge count is refused before it is used") {
    const auto [old, fault, complaint] = GENERATE(table<std::string, std::string, std::string>({
        {"2=2|3=3|[T", "2=x|3=3|[T", "Line 22: 'x'"},
        {"2=2|3=3|[T", "2=-2|3=3|[T", "Line 22: '-2'"},
        {"2=2|3=3|[T", "two=2|3=3|[T", "Line 22: 'two'"},
        {"Threads=3", "Threads=2000000000", "Line 15: number of threads 2000000000 is past the limit"},
        {"3=3|[T", "99999999999999999999=3|[T", "Line 23: thread number"},
        {"Shafts=3", "Shafts=70000", "Line 11: number of shafts"},
        {"Shed=true", "Shed=perhaps", "Line 13: Rising Shed"},
        {"Range=0,255", "Range=9,9", "Line 6: the colour range"},
        {"[TREADLING]|1=1|2=2|3=3|4=2,3|", "[TREAD", "Line 28: the WIF ends here"},
        {"4=2,3|", "4", "Line 32: the WIF is cut off"},
    }));
    CHECK_THROWS_WITH(draft_in(lines(with(plain_wif(), old, fault))), Contains(complaint));
}

TEST_CASE("Our WIF keeps to what the strictest readers take, and a title stays a title") {
    Draft draft = draft_in(lines(plain_wif()));
    draft.text["Title"] = "a\r\n[THREADING]\n1=3";
    draft.warp[1].yarn = 1;
    const auto text = wif_text(draft);
    CHECK_THAT(text, Catch::StartsWith("[WIF]\r\nVersion=1.1\r\nDate=April 20, 1997\r\nDevelopers=wif@mhsoft.com\r\n"));
    CHECK_THAT(text, Contains("Title=a  [THREADING] 1=3\r\n") && Contains("[WARP COLORS]\r\n1=1\r\n2=2\r\n3=1\r\n"));
    CHECK(std::ranges::count(text, '\r') == std::ranges::count(text, '\n'));
    for (const auto line : words(text, "\r\n")) {
        if (line.starts_with('[') && line != "[WIF]" && line != "[CONTENTS]") {
            CHECK_THAT(text, Contains("\n" + std::string(trimmed(line, "[]")) + "=true\r"));
        }
    }
    CHECK_THAT(wif_text(retreadled(draft, Shed::rising, true)),
               Contains("Treadles=3") && Contains("[LIFTPLAN]") && !Contains("TIEUP"));
}

TEST_CASE("Fiberworks and WeavePoint files give the same cloth") {
    const std::string dtx =
        "@@StartDTX|%%version 1|@@Info|%%shafts 3|%%treadles 2|@@Threading|1 2|3|@@Tieup|110|010|101|"
        "@@Treadling|%%compound|1 2 3 2, 3|@@EndDTX|";
    CHECK(cloth_in(lines(dtx)) == cloth);
    CHECK(cloth_in(lines(with(dtx, "@@Tieup|", "@@Tieup|%%%%sinking|"))) == "010 100 011 000");
    CHECK(cloth_in(lines(with(dtx, "@@End", "@@Liftplan|101|011|100|111|@@End"))) == cloth);
    CHECK_THROWS_WITH(draft_in(lines(with(dtx, "010", "0a0"))), Contains("Line 11") && Contains("column 2"));
    CHECK_THROWS_WITH(draft_in(lines(with(dtx, "@@EndDTX", ""))), Contains("Line 15") && Contains("cut off"));

    std::string wpo{123, 3, 102, 0, 3, 3};
    wpo.resize(24);
    wpo += {0, 3, 1, 2, 3, 0, 1, 1, 0, 0, 5, 6, 1, 0, 4, 1, 2, 4, 6};
    wpo += std::string(66, '\0') + std::string{2, 0, 0, 0, 63, 0, 21};
    CHECK(cloth_in(wpo) == cloth);
    CHECK(cloth_of(draft_in(wpo), top_left).warp[0] == Colour{255, 0, 85});
    for (std::size_t length = 3; length < wpo.size(); ++length) {
        REQUIRE_THROWS_WITH(draft_in(wpo.substr(0, length)), Contains("cut off"));
    }
}

TEST_CASE("Every sample draft opens, survives being written, and agrees with its other formats") {
    std::map<std::string, Drawdown> by_design;
    int compared = 0;
    for (const auto* folder : {"dtx", "wpo", "wif"}) {
        for (const auto& file : samples(folder)) {
            CAPTURE(file);
            Draft draft = draft_in(contents_of(file));
            const Draft again = draft_in(wif_text(draft));
            CHECK((colour_effect(cloth_of(again, {})).grid() == colour_effect(cloth_of(draft, {})).grid() &&
                   again.notes == draft.notes));
            CHECK(
                (weave(again, {}) == weave(draft, {}) && again.warp.back().room() == Approx(draft.warp.back().room())));
            CHECK(std::ranges::equal(again.warp, draft.warp, {}, &Thread::on, &Thread::on));
            for (auto* threads : {&draft.warp, &draft.weft}) {
                while (threads->back().on.empty()) {
                    threads->pop_back();
                }
            }
            const auto [first, is_new] = by_design.emplace(file.stem().stem().string(), weave(draft, {}));
            CHECK(first->second == weave(draft, {}));
            compared += is_new ? 0 : 1;
        }
    }
    CHECK((by_design.empty() || compared > 0));
}
