#include "studio/requests.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/weaving/wif.hpp>
#include <ayaori/patterns/generators.hpp>
#include <ayaori/weave/detail/weaving/draft_edits.hpp>

#include <cmath>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// A job's plan as the studio is shown it, in a red ground and a blue figure.
struct Previewed {
    Previewed(const std::string& command, const std::string& options, const std::string& preview) {
        Json head{{"command", command}, {"options", Json::parse(options)}, {"preview", Json::parse(preview)}};
        head["options"]["palette"] = "ff0000,0000ff";
        answer = studio::answer_to({head});
        REQUIRE(answer.head.value("error", "").empty());
        view = answer.head.at("view");
        size = {view["picture"][0], view["picture"][1]};
    }

    [[nodiscard]] int byte(const std::string& file, std::int64_t place) const {
        return static_cast<std::uint8_t>(std::ranges::find(answer.files, file, &studio::File::name)->bytes[place]);
    }

    [[nodiscard]] bool is_figure(Offset pixel) const {
        const auto place = 4 * (pixel.y * size.width + pixel.x);
        return byte("picture", place + 2) > byte("picture", place);
    }

    /// Calls `visit(pixel, cell)` for those that lie well within a cell, and away from the picture's edges.
    void for_each_cell(double margin, const auto& visit) const {
        const auto map = view.at("cells").get<std::vector<double>>();
        for (std::int64_t i = 0; i < size.width * size.height; ++i) {
            const Offset pixel{i % size.width, i / size.width};
            const Point at{static_cast<double>(pixel.x) + 0.5, static_cast<double>(pixel.y) + 0.5};
            const Point cell{map[0] * at.x + map[2] * at.y + map[4], map[1] * at.x + map[3] * at.y + map[5]};
            // The point of a knitted stitch reaches nearly to the middle of the one below.
            const auto off_middle = [](double place) { return std::abs(place - std::floor(place) - 0.5); };
            if (off_middle(cell.x) < 0.1 && off_middle(cell.y) < 0.07 &&
                std::abs(at.x / static_cast<double>(size.width) - 0.5) <= 0.5 - margin &&
                std::abs(at.y / static_cast<double>(size.height) - 0.5) <= 0.5 - margin) {
                visit(pixel, Offset{std::llround(std::floor(cell.x)), std::llround(std::floor(cell.y))});
            }
        }
    }

    studio::Payload answer;
    Json view;
    Size size;
};

} // namespace

TEST_CASE("Each pixel of a plan's view shows the pattern's cell that its map names") {
    const auto [command, options] = GENERATE(table<std::string, std::string>({
        {"weave", R"({"input": "wave"})"},
        {"weave", R"({"input": "wave", "mirror": true, "enlarge": 2, "ends": 61, "picks": 57, "centre": true})"},
        {"weave", R"({"input": "wave", "sett": "8/cm", "finished": "9cmx12cm", "balance": true, "border": 5,
                      "hem": "1cm", "floating-selvedge": true})"},
        {"weave", R"({"input": "wave", "origin": "bottom-left", "ends": 70, "picks": 66, "border": 3})"},
        {"weave", R"({"input": "11000,01100,11000,00111,01100,00111@0", "shafts": 3})"},
        {"weave", R"({"input": "11000,01100,11000,00111,01100,00111@0", "shafts": 3, "structure": "auto"})"},
        {"knit", R"({"input": "wave", "machine": "hand", "stitches": 33, "rows": 40, "from-bottom": true})"},
        {"knit", R"({"input": "wave", "machine": "kh930", "stitches": 33, "centre": true})"},
        {"knit", R"({"input": "wave", "machine": "kh930", "stitches": 33, "mirror": true})"},
        {"knit", R"({"input": "compass", "piece": "hat", "gauge": "24x28"})"},
        {"print", R"({"input": "wave", "repeat": "9cm", "wall": "1mx1m", "roll": "53cm", "centre": true})"},
    }));
    const auto* const coarse = GENERATE("1", "2");
    CAPTURE(command, options, coarse);
    const Previewed shown(command, options,
                          std::string(R"({"show": "near", "width": 600, "height": 600, "coarse": )") + coarse + "}");
    const Repeat pattern = make_pattern(Json::parse(options)["input"].get<std::string>()).pattern.repeat;
    int seen = 0;
    int wrong = 0;
    shown.for_each_cell(0.2, [&](Offset pixel, Offset cell) {
        ++seen;
        wrong += shown.is_figure(pixel) != (pattern[cell] != 0) ? 1 : 0;
    });
    CHECK(seen > 50);
    CHECK(wrong <= seen / 50);
}

TEST_CASE("A diagnostic is marked on its own cells, and on no others") {
    // The first row has a run of eight, and the other rows none over two.
    const std::string input = R"("input": "1111111100,0101010101,1010101010,0101010101@0")";
    const auto [command, options] =
        GENERATE(table<std::string, std::string>({{"weave", ""}, {"knit", R"(, "machine": "hand")"}}));
    const Previewed shown(command, "{" + input + options + "}",
                          R"({"show": "near", "width": 400, "height": 400, "marks": true})");
    REQUIRE(shown.view["marked"][0] == "long-float");
    int marked = 0;
    shown.for_each_cell(0, [&](Offset pixel, Offset cell) {
        const bool is_marked = (shown.byte("marks", pixel.y * shown.size.width + pixel.x) & 1) != 0;
        marked += is_marked ? 1 : 0;
        if (is_marked != (mod(cell.y, 4) == 0 && mod(cell.x, 10) < 8)) {
            FAIL(cell.x << ", " << cell.y);
        }
    });
    CHECK(marked > 0);
}

TEST_CASE("A whole piece is shown at its measures, and a preview writes no file") {
    const auto [command, options, width, height] = GENERATE(table<std::string, std::string, double, double>({
        {"weave", R"({"input": "1100@1", "sett": "10/cm", "size": "20cmx50cm", "output": "a.wif"})", 200, 500},
        {"weave", R"({"input": "1100@1", "sett": "10/cm", "finished": "30cmx40cm"})", 300, 400},
        {"knit", R"({"input": "1100@1", "machine": "kh930", "gauge": "20x40", "size": "20cmx60cm"})", 200, 600},
        {"print", R"({"input": "1100@1", "wall": "3mx2m", "roll": "70cm", "output": "a.tif"})", 3000, 2000},
    }));
    CAPTURE(options);
    const Previewed shown(command, options, R"({"show": "whole", "width": 300, "height": 300})");
    CHECK(shown.view["millimetres"][0].get<double>() == Approx(width).epsilon(0.01));
    CHECK(shown.view["millimetres"][1].get<double>() == Approx(height).epsilon(0.01));
    CHECK(shown.answer.files.size() == 1);
}

TEST_CASE("An edit of a draft changes what it names, and nothing else") {
    Diagnostics notes;
    const Draft before = read_wif(contents_of(project_root() / "tests/cases/houndstooth.wif"), notes);
    REQUIRE(before.shafts == 4);
    Draft wanted = before;
    wanted.warp[1].on = {3};
    wanted.weft[0].on = {1, 2};
    wanted.yarns.push_back({0, 255, 0});
    wanted.weft[2].yarn = static_cast<int>(before.yarns.size());
    (*wanted.tie_up)[0] = {3};
    CHECK(wif_text(edited(before, "thread 2 4; tread 1 3; press 1 2; weft 3 00ff00; "
                                  "untie 1 1; untie 1 2; untie 1 3; tie 1 4")) == wif_text(wanted));

    const Draft grown = edited(before, "ends 50; shafts 3; treadles 2");
    CHECK(grown.warp[49].yarn == before.warp[49 % before.warp.size()].yarn);
    CHECK(std::ranges::count(heddles_of(grown), 0) == 0);
    CHECK(std::ranges::all_of(grown.weft, [](const Thread& pick) { return pick.on.empty() || pick.on.back() < 2; }));
    for (const char* edit : {"thread 0 1", "thread 1 5", "tread 1", "dye 9 ffffff", "knot 1 1", "ends 0"}) {
        CAPTURE(edit);
        CHECK_THROWS_AS(edited(before, edit), UsageError);
    }
}
