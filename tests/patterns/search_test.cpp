#include "search/scheme.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/search/presets.hpp>
#include <ayaori/patterns/detail/search/search.hpp>
#include <ayaori/patterns/detail/search/variety.hpp>
#include <ayaori/weave/weavability.hpp>

#include <cmath>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// The paper's C, from its definition.
double plain_cohesion(const std::string& cells, int shift) {
    const auto width = std::ssize(cells);
    const auto pairs = [&](std::int64_t lag) {
        int count = 0;
        for (std::int64_t i = 0; i < width; ++i) {
            count += cells[i] == '1' && cells[(i + width + lag) % width] == '1' ? 1 : 0;
        }
        return count;
    };
    return 2.5 * (4 * pairs(1) + 4 * pairs(shift) + pairs(shift - 1) + pairs(shift + 1)) / pairs(0);
}

double plain_value(const std::string& cells, int shift) {
    const auto [a, b, c] = Lattice(std::ssize(cells), shift, 1).nearest();
    return static_cast<double>(dot(a, a) * dot(a, a)) / static_cast<double>(dot(b, b) * dot(c, c)) *
           plain_cohesion(cells, shift);
}

std::string digits_of(Ring ring, int width) {
    std::string cells;
    for (int x = 0; x < width; ++x) {
        cells += (ring[x / 64] >> (x % 64) & 1U) != 0 ? '1' : '0';
    }
    return cells;
}

/// By trying every turn and every move on a window that holds both planes' repeats.
bool plainly_alike(const Repeat& a, const Repeat& b) {
    const auto cells = a.block().area();
    const Grid wanted = b.window({}, {cells, cells});
    if (cells != b.block().area()) {
        return false;
    }
    return std::ranges::any_of(turns::all, [&](Turn turn) {
        const Repeat image = turned(a, turn);
        for (std::int64_t i = 0; i < cells; ++i) {
            if (image.window({i % image.block().width(), i / image.block().width()}, {cells, cells}) == wanted) {
                return true;
            }
        }
        return false;
    });
}

std::vector<std::string> notations_of(const SearchOutcome& outcome) {
    std::vector<std::string> all;
    for (const Find& find : outcome.pool.results()) {
        all.push_back(to_string(find.notation));
    }
    return all;
}

} // namespace

TEST_CASE("Every set of instructions catches exactly the candidates that the plain score passes") {
    const int width = GENERATE(2, 7, 50, 63, 64, 65, 128, 130, 256);
    Sieve sieve{width, 77};
    for (int shift = 0; shift <= width / 2; shift += 1 + width / 20) {
        sieve.shifts.push_back({shift, 0.5 + 0.1 * (shift % 5)});
    }
    using Caught = std::multiset<std::pair<std::string, int>>;
    const auto caught_by = [&](Instructions instructions, double bar) {
        Caught caught;
        sieve.sift(5, 403, bar, instructions,
                   [&](Ring ring, int shift) { return caught.emplace(digits_of(ring, width), shift), bar; });
        return caught;
    };
    const Caught all = caught_by(Instructions::plain, 0);
    const double bar = width == 2 ? 4.01 : 6.01;
    Caught sure;
    Caught near;
    double figure = 0;
    for (const auto& [cells, shift] : all) {
        const double value = (0.5 + 0.1 * (shift % 5)) * plain_cohesion(cells, shift);
        figure += static_cast<double>(std::ranges::count(cells, '1'));
        if (value >= bar) {
            sure.emplace(cells, shift);
        }
        if (value >= bar - 0.003) {
            near.emplace(cells, shift);
        }
    }
    REQUIRE_FALSE(sure.empty());
    CHECK((width < 50 || (all.size() == 403 * sieve.shifts.size() &&
                          std::abs(figure / width / static_cast<double>(all.size()) - 0.3) < 0.01)));
    for (const auto instructions :
         {Instructions::plain, Instructions::portable, Instructions::avx2, Instructions::avx512}) {
        if (can_run(instructions)) {
            const Caught caught = caught_by(instructions, bar);
            CHECK((std::ranges::includes(caught, sure) && std::ranges::includes(near, caught)));
            CHECK(caught_by(instructions, 0) == all);
        }
    }
}

TEST_CASE("An exhaustive search tries each necklace, and ranks as brute force does") {
    for (const auto& [width, necklaces] : {std::pair(2, 3), {6, 14}, {12, 352}, {13, 632}, {18, 14'602}}) {
        CHECK(run_search({.scoring = Scoring::paper, .width = Range{width, width}, .exhaustive = true}, {}).tried ==
              necklaces - 2);
    }
    constexpr int width = 10;
    std::multimap<double, Repeat, std::greater<>> all;
    for (std::uint64_t ring = 1; ring + 1 < 1U << width; ++ring) {
        for (int shift = 0; shift < width; ++shift) {
            const auto cells = digits_of({&ring, 1}, width);
            all.emplace(plain_value(cells, shift), smallest(Repeat(grid(cells), shift)));
        }
    }
    const Query query{.scoring = Scoring::paper, .width = Range{width, width}, .exhaustive = true, .top = 25};
    const auto finds = run_search(query, {}).pool.results();
    std::vector<Repeat> different;
    for (auto each = all.begin(); different.size() < 25; ++each) {
        if (std::ranges::none_of(different, [&](const Repeat& other) { return plainly_alike(other, each->second); })) {
            CHECK(finds.at(different.size()).score == Approx(each->first));
            different.push_back(each->second);
        }
    }
}

TEST_CASE("Two planes have one key exactly if they are alike, and then one score") {
    for_all(300, [] {
        const auto draw = [](Size size) { return smallest(Repeat(any_grid(size, 2), any(0, 5))); };
        const Size size{any(1, 5), any(1, 2)};
        const Repeat a = draw(size);
        const Repeat b = draw(size);
        HOLDS((likeness_key(a, false) == likeness_key(b, false)) == plainly_alike(a, b));
        const Repeat c = draw({any(3, 12), any(1, 4)});
        const Repeat moved = seen_from(turned(c, turns::all[any(0, 7)]), {any(0, 9), any(0, 9)});
        const Repeat negative(recoloured(moved.block(), std::vector<State>{1, 0}), moved.lattice().shift());
        HOLDS(likeness_key(c, false) == likeness_key(moved, false) &&
              likeness_key(c, true) == likeness_key(negative, true));
        HOLDS(std::abs(resemblance(c, negative) - 1) < 1e-9);
        const Style& style = styles_of(Scoring::ornament)[any(0, 4)];
        const double score = appeal_of(c, style, symmetry_of(c));
        HOLDS(score == appeal_of(moved, style, symmetry_of(moved)) && score <= appeal_of(c, style, std::nullopt));
    });
}

TEST_CASE("Our score puts ornament above stripes, specks and lopsided patterns") {
    const auto best = [](std::string_view notation) {
        const Repeat repeat = repeat_of(parse_notation(notation));
        double score = 0;
        for (const Style& style : styles_of(Scoring::ornament)) {
            score = std::max(score, appeal_of(repeat, style, symmetry_of(repeat)));
        }
        return score;
    };
    for (const auto* poor : {"1100@1", "111000111100@1", "10000@2", "10@1", "1100000000000,1100000000000@5",
                             "0110101110010001011010011@7"}) {
        CHECK(best(poor) < 15);
    }
    std::set<PatternClass> classes;
    std::set<std::int64_t> shafts;
    for (const NamedPattern& preset : named_patterns()) {
        CAPTURE(preset.name);
        const Repeat repeat = repeat_of(parse_notation(preset.notation));
        const Weavability cloth = *weavability_of(repeat);
        // Our score is for smooth shapes, which four shafts cannot give in twill or in overshot.
        CHECK((best(preset.notation) > (preset.name == "gooseeye" || preset.name == "coverlet" ? 15 : 50) &&
               cloth.hangs_together && cloth.warp_float <= 7 && cloth.weft_float <= 7));
        classes.insert(class_of(repeat));
        shafts.insert(cloth.shafts);
    }
    CHECK((named_patterns().size() == 30 && classes.size() == 3 && *shafts.begin() == 4 && *shafts.rbegin() == 24));
}

TEST_CASE("What arithmetic rules out, no initial value of that width has") {
    for (std::int64_t width = 3; width <= 10; ++width) {
        std::set<PlaneGroup> groups;
        std::int64_t fewest_lines = width;
        for (std::uint64_t ring = 1; ring < 1U << width; ring += 2) {
            for (std::int64_t i = 2; i < 2 * (width / 2 + 1); ++i) {
                const Notation notation(grid(digits_of({&ring, 1}, static_cast<int>(width))), i / 2,
                                        i % 2 == 0 ? Rule{} : Rule{1, 0});
                if (const Repeat repeat = repeat_of(notation); repeat.block().area() == width * (1 + i % 2)) {
                    const Weavability cloth = *weavability_of(repeat);
                    groups.insert(symmetry_of(repeat).group);
                    fewest_lines = std::min({fewest_lines, cloth.shafts, cloth.treadles});
                }
            }
        }
        for (const PlaneGroup group : groups) {
            CHECK_NOTHROW(frames_for({.width = Range{width, width}, .symmetry = group}));
        }
        CHECK_NOTHROW(frames_for({.width = Range{width, width}, .lines = fewest_lines, .interlaced = true}));
    }
    CHECK_THROWS_WITH(frames_for({.width = Range{48, 48}, .symmetry = PlaneGroup::p4}),
                      Catch::Contains("No lattice of width 48 has a quarter turn") && Catch::Contains("41, 50, 53"));
}

TEST_CASE("Threads, instructions and shards change nothing") {
    const Query query = GENERATE(
        Query{.candidates = 300}, Query{.scoring = Scoring::paper, .width = Range{60, 70}, .candidates = 30'001},
        Query{.scoring = Scoring::paper, .width = Range{25, 25}, .symmetry = PlaneGroup::p4, .candidates = 900},
        Query{.scoring = Scoring::fret, .width = Range{10, 12}, .exhaustive = true});
    const SearchOutcome alone = run_search(query, {.threads = 1, .instructions = Instructions::portable});
    REQUIRE(alone.pool.results().size() == 12);
    CHECK(notations_of(run_search(query, {.threads = 5})) == notations_of(alone));
    SearchOutcome gathered{Pool(query)};
    for (const std::int64_t number : {3, 1, 2}) {
        const SearchOutcome shard = run_search(query, {.shard = {number, 3}});
        gathered.pool.merge(shard.pool);
        gathered.tried += shard.tried;
    }
    CHECK(notations_of(gathered) == notations_of(alone));
    CHECK(gathered.tried == alone.tried);
}
