#include "support/grids.hpp"
#include "support/workshop.hpp"

#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <set>

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <nlohmann/json.hpp>

using namespace ayaori;
using namespace ayaori::test;
using Catch::Contains;
using Json = nlohmann::json;

namespace {

void draw_motifs(const Workshop& shop) {
    shop.out("convert -size 70x70 xc:none -draw 'polygon 4,4 22,4 22,46 64,46 64,64 4,64' ell.png && "
             "convert -size 90x40 xc:none -draw 'ellipse 45,20 42,13 0,360' leaf.png");
}

/// What is dark in a tile, with each piece numbered from 1. Pieces go on round the edges.
Grid pieces_in(const Workshop& shop, const std::string& name) {
    shop.out("convert " + name + " -threshold 90% pieces.png");
    Grid cells = shop.seen("pieces.png");
    std::ranges::replace(cells.cells(), 1, 255);
    State count = 0;
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        if (cells.cells()[i] == 255) {
            ++count;
        }
        for (std::vector<Offset> front{{i % cells.width(), i / cells.width()}}; !front.empty();) {
            const Offset at{(front.back().x + cells.width()) % cells.width(),
                            (front.back().y + cells.height()) % cells.height()};
            front.pop_back();
            for (std::int64_t step = 0; step < 9 && cells[at] == 255; ++step) {
                front.push_back(at + Offset{step % 3 - 1, step / 3 - 1});
            }
            cells[at] = cells[at] == 255 ? count : cells[at];
        }
    }
    return cells;
}

/// Whether some cell within `radius` of `at` passes.
template <class Passes>
bool has_near(const Grid& cells, Offset at, std::int64_t radius, const Passes& passes) {
    for (auto y = -radius; y <= radius; ++y) {
        for (auto x = -radius; x <= radius; ++x) {
            if (x * x + y * y <= radius * radius &&
                passes(wrapped_at(cells, at + Offset{x + cells.width(), y + cells.height()}))) {
                return true;
            }
        }
    }
    return false;
}

bool keeps_gap(const Grid& pieces, std::int64_t gap) {
    for (std::int64_t i = 0; i < pieces.area(); ++i) {
        const State own = pieces.cells()[i];
        if (own != 0 && has_near(pieces, {i % pieces.width(), i / pieces.width()}, gap,
                                 [own](State other) { return other != 0 && other != own; })) {
            return false;
        }
    }
    return true;
}

bool has_hole(const Grid& pieces, std::int64_t radius) {
    for (std::int64_t i = 0; i < pieces.area(); i += 7) {
        if (!has_near(pieces, {i % pieces.width(), i / pieces.width()}, radius,
                      [](State other) { return other != 0; })) {
            return true;
        }
    }
    return false;
}

} // namespace

TEST_CASE("A toss has all its motifs, keeps the gap round the edges too, and leaves no hole") {
    const Workshop shop;
    draw_motifs(shop);
    for (const auto& [seed, count, hole] : {std::tuple{1, 30, 24}, {2, 30, 24}, {3, 12, 46}, {4, 60, 18}}) {
        CAPTURE(seed);
        shop.out(fmt::format("ayaori arrange ell.png leaf.png --size 360x300 --count {} --gap 6 --ground fff --seed {} "
                             "-o a.png -o a.json",
                             count, seed));
        const Grid pieces = pieces_in(shop, "a.png");
        CHECK(pieces.states() == count + 1);
        CHECK(keeps_gap(pieces, 6));
        CHECK_FALSE(has_hole(pieces, hole));
        CHECK(Json::parse(shop.out("ayaori print a.png --json"))["diagnostics"].empty());
        std::set<int> quarters;
        std::set<std::string> sizes;
        const auto places = Json::parse(shop.read("a.json"))["places"].get<std::string>();
        for (const auto place : words(places, ";")) {
            quarters.insert(static_cast<int>(std::stod(std::string(words(place, ",")[3])) + 360) % 360 / 90);
            sizes.emplace(words(place, ",")[4]);
        }
        CHECK(quarters.size() == 4);
        CHECK(std::ssize(sizes) > count / 2);
    }
}

TEST_CASE("Layouts and plane groups repeat a motif as they say") {
    const Workshop shop;
    draw_motifs(shop);
    const auto is_kept = [&](const std::string& job, const std::string& move) {
        shop.out("ayaori arrange ell.png --size 240x240 --ground fff -o a.png " + job);
        return shop.run("convert a.png " + move + " b.png && compare -metric AE -fuzz 2% a.png b.png null:").status ==
               0;
    };
    CHECK(is_kept("--layout half-drop", "-roll +120+120"));
    CHECK(is_kept("--layout 1/3-drop", "-roll +80+80"));
    CHECK(is_kept("--layout 2/5-brick", "-roll +96+48"));
    CHECK(is_kept("--layout mirror", "-flop"));
    CHECK_FALSE(is_kept("--layout straight", "-roll +120+120"));
    CHECK(is_kept("--group p4", "-rotate 90"));
    CHECK_FALSE(is_kept("--group p4", "-flop"));
    CHECK(is_kept("--group pg", "-flop -roll +0+120"));
    // The order of each group's point group, doubled where the rectangle holds two cells.
    for (const auto& [group, copies] : {std::pair{"p1", 1},
                                        {"p2", 2},
                                        {"pm", 2},
                                        {"pg", 2},
                                        {"cm", 4},
                                        {"pmm", 4},
                                        {"pmg", 4},
                                        {"pgg", 4},
                                        {"cmm", 8},
                                        {"p4", 4},
                                        {"p4m", 8},
                                        {"p4g", 8},
                                        {"p3", 6},
                                        {"p3m1", 12},
                                        {"p31m", 12},
                                        {"p6", 12},
                                        {"p6m", 24}}) {
        CAPTURE(group);
        shop.out(fmt::format("ayaori arrange ell.png --group {} --count 1 --gap 4 --ground fff -o a.png", group));
        const Grid pieces = pieces_in(shop, "a.png");
        CHECK(pieces.states() == copies + 1);
        CHECK(keeps_gap(pieces, 4));
    }
}

TEST_CASE("An arrangement's recipe holds its motifs, and places can be given and tidied") {
    const Workshop shop;
    draw_motifs(shop);
    shop.out("ayaori arrange ell.png leaf.png --turn 20 --vary 0.1 --motif-size 50 --threads 1 -o a.png -o a.json");
    shop.out("ayaori arrange leaf.png --layout straight --ground none -o own.png && compare -metric AE '(' own.png "
             "-trim +repage ')' '(' leaf.png -trim +repage ')' null:");
    const std::string piled =
        "ayaori arrange ell.png --size 200x200 --gap 5 --ground fff --places '1,90,90,0,1; 1,100,100,90,1' -o c.png";
    CHECK_THAT(shop.out(piled), Contains("overlap"));
    CHECK(pieces_in(shop, "c.png").states() == 2);
    shop.out(piled + " --tidy");
    CHECK(keeps_gap(pieces_in(shop, "c.png"), 5));
    CHECK(pieces_in(shop, "c.png").states() == 3);
    shop.out("rm ell.png leaf.png && ayaori render a.json -o b.png && cmp a.png b.png");
    CHECK_THAT(shop.run("ayaori print a.json --repeat 1m").err, Contains("pixels to the inch"));
}

TEST_CASE("A motif on paper is cut out, and one that cannot be arranged is refused") {
    const Workshop shop;
    shop.out("convert -size 300x200 xc:'#f2eee4' -fill '#203040' -draw 'ellipse 150,100 90,40 0,360' -draw 'point "
             "20,20' -quality 92 scan.jpg");
    CHECK_THAT(shop.run("ayaori arrange scan.jpg --layout straight --ground 203040 -o a.png").err,
               Contains("'scan.jpg'") && Contains("taken away"));
    // On a ground of the paint's own colour, any paper that was left would show.
    CHECK(std::stod(shop.out("convert a.png -colorspace gray -format '%[fx:maxima-minima]' info:")) < 0.12);
    shop.out("convert -size 9x9 xc:none clear.png && echo 0110 > cells.txt");
    shop.refuses("ayaori arrange clear.png -o b.png", 1, "Nothing shows");
    shop.refuses("ayaori arrange cells.txt -o b.png", 1, "not a picture");
    shop.refuses("ayaori arrange oak --size 200x200 --count 50 --gap 60 -o b.png", 1, "no room");
    shop.refuses("ayaori arrange oak --group p6m --count 100 -o b.png", 1, "1,000");
    shop.refuses("ayaori arrange oak --group p4 --layout brick -o b.png", 2, "Give one");
    shop.refuses("ayaori arrange oak --size 99x99 --places 2,0,0,0,0.1 -o b.png", 1, "names motif 2");
    CHECK_THAT(shop.run("ayaori arrange oak --size 300x300 --count 9 --motif-size 200").err, Contains("Only at"));
}
