#include "knitting/float_mending.hpp"
#include "support/grids.hpp"
#include "support/laws.hpp"
#include "support/plain_knitter.hpp"

#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/knitting/selection.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>

#include <algorithm>
#include <set>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// The fewest changes, by trying every row of the same yarns. An open row keeps each yarn's first and last stitch.
std::optional<std::int64_t> fewest_by_trial(std::span<const State> row, bool joined, std::int64_t most) {
    const std::set<State> yarn_set(row.begin(), row.end());
    const std::vector<State> yarns(yarn_set.begin(), yarn_set.end());
    const auto reach = [](std::span<const State> stitches, State yarn) {
        return std::pair(std::ranges::find(stitches, yarn) - stitches.begin(),
                         std::find(stitches.rbegin(), stitches.rend(), yarn) - stitches.rbegin());
    };
    std::optional<std::int64_t> fewest;
    std::vector<State> trial(row.size());
    for (std::size_t code = 0;; ++code) {
        auto rest = code;
        std::int64_t changes = 0;
        for (std::size_t x = 0; x < row.size(); ++x, rest /= yarns.size()) {
            trial[x] = yarns[rest % yarns.size()];
            changes += trial[x] != row[x] ? 1 : 0;
        }
        if (rest > 0) {
            return fewest;
        }
        const auto kept = [&](State yarn) {
            return joined ? std::ranges::count(trial, yarn) > 0 : reach(trial, yarn) == reach(row, yarn);
        };
        if (changes < fewest.value_or(99) && plain_longest_float(trial, joined) <= most &&
            std::ranges::all_of(yarns, kept)) {
            fewest = changes;
        }
    }
}

Grid any_runs(std::int64_t width, int yarns) {
    Grid row({width, 1});
    for (std::int64_t x = 0; x < width; ++x) {
        row[{x, 0}] = x > 0 && any(0, 2) > 0 ? row[{x - 1, 0}] : static_cast<State>(any(0, yarns - 1));
    }
    return row;
}

std::string order_of(const Selection& selection) {
    std::string order;
    for (std::size_t i = 0; i < selection.passes.size(); ++i) {
        const bool blank = std::ranges::count(selection.needles.row(selection.needles.height() - 1 - i), 1) == 0;
        order += static_cast<char>((blank ? 'a' : 'A') + selection.passes[i].yarn);
    }
    return order;
}

} // namespace

TEST_CASE("Floats are counted for each yarn, and across the join") {
    const Grid face = grid("00100000 00000000 11000001");
    const auto joined = floats_of(face, 2, RowEnds::joined, 5);
    CHECK(joined[0].longest == 3);
    CHECK(joined[0].start == Offset{7, 2});
    CHECK(joined[1].longest == 7);
    CHECK(joined[1].start == Offset{3, 0});
    CHECK(joined[1].too_long == 1);
    CHECK(floats_of(face, 2, RowEnds::open, 4)[1].longest == 5);
    CHECK(rows_with_more_colours(grid("012 001 210 222"), 2) == std::vector<std::int64_t>{2, 4});
}

TEST_CASE("Mending floats changes the fewest stitches") {
    for_all(400, [] {
        const auto yarns = static_cast<int>(any(2, 4));
        const Grid row = any_runs(any(3, yarns == 2 ? 13 : yarns == 3 ? 9 : 7), yarns);
        const bool joined = any(0, 1) == 1;
        const auto most = any(2, 4);
        remark(text_of(row));
        const auto fewest = fewest_by_trial(row.cells(), joined, most);
        try {
            const MendedFace mended = with_floats_broken(row, joined ? RowEnds::joined : RowEnds::open, most);
            HOLDS(plain_longest_float(mended.face.cells(), joined) <= most);
            HOLDS(mended.least && mended.stitches == fewest && mended.face.colours() == row.colours());
        } catch (const Error&) {
            HOLDS(!fewest);
        }
    });
    CHECK(text_of(with_floats_broken(grid("100000000 100000000"), RowEnds::joined, 5).face) == "100001000 100010000");
}

TEST_CASE("Each separation has its published order, and changes yarn only at the left") {
    const Grid three = grid("012 012 012");
    CHECK(order_of(separated(grid("01 01"), 2, Separation::classic)) == "ABBA");
    CHECK(order_of(separated(grid("012"), 3, Separation::twice)) == "AABBCC");
    CHECK(order_of(separated(grid("012"), 3, Separation::blank)) == "AaBbCc");
    CHECK(order_of(separated(grid("012 012"), 3, Separation::middle)) == "AcCBBcCA");
    CHECK(order_of(separated(three, 3, Separation::pluto)) == "CBbAACcBBAaC");
    for_all(200, [] {
        const auto method = static_cast<Separation>(any(0, 4));
        const int yarns = method == Separation::classic ? 2 : static_cast<int>(any(2, 6));
        const Grid face = any_grid({any(1, 9), any(1, 2) * rows_per_cycle(yarns, method)}, yarns);
        const Selection selection = separated(face, yarns, method);
        HOLDS(knitted(selection) == face);
        const auto& passes = selection.passes;
        for (std::size_t i = starts_from_right(method) ? 1 : 0; i < passes.size(); i += 2) {
            HOLDS(passes[i].yarn == passes[(i + 1) % passes.size()].yarn);
        }
    });
    Selection spoilt = separated(three, 3, Separation::blank);
    spoilt.needles[{0, 0}] = 1;
    CHECK_FALSE(knitted(spoilt));
}

TEST_CASE("Fair isle in several colours rethreads one feeder where one will do") {
    const Grid face = grid("33 23 20 00 01");
    const Selection selection = stranded(face);
    std::string feeders;
    for (const Pass& pass : selection.passes) {
        feeders += std::to_string(*pass.ground) + std::to_string(pass.yarn) + " ";
    }
    CHECK(feeders == "01 01 02 32 32 ");
    CHECK(knitted(selection) == face);
}

TEST_CASE("The preview shows each stitch in its own yarn") {
    const Grid face = grid("100 010 011");
    const Raster picture = stitch_preview(Repeat(face), {{255, 0, 0}, {0, 0, 255}}, {3, 3}, {20, 16});
    for (std::int64_t i = 0; i < 9; ++i) {
        const Colour leg = picture.at(i % 3 * 20 + 5, i / 3 * 16 + 8);
        CHECK((leg.blue > leg.red) == (face.cells()[i] == 1));
    }
}
