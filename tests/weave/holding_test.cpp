#include "support/grids.hpp"
#include "support/laws.hpp"

#include <ayaori/weave/detail/knitting/holding.hpp>

#include <bit>
#include <utility>

#include <catch2/catch.hpp>

using namespace ayaori;
using namespace ayaori::test;

namespace {

/// The rule as it is said, on the repeated plane.
bool keeps_plainly(const Grid& face, const HoldRule& rule) {
    const auto held = [&](Offset p) {
        const auto row = face.height() - 1 - p.y % face.height();
        return wrapped_at(face, p) !=
               (rule.stitching.structure == KnitStructure::mosaic ? (rule.stitching.first_yarn + row) % 2 : 1);
    };
    for (std::int64_t i = 0; i < face.area(); ++i) {
        for (const auto& [step, most] : {std::pair(Offset{1, 0}, rule.across), {Offset{0, 1}, rule.down}}) {
            std::int64_t run = 0;
            while (run <= most && held(Offset{i % face.width(), i / face.width()} + run * step)) {
                ++run;
            }
            if (run > most) {
                return false;
            }
        }
    }
    return true;
}

Grid with_flips(Grid face, unsigned flips) {
    for (; flips != 0; flips &= flips - 1) {
        face.cells()[std::countr_zero(flips)] ^= 1U;
    }
    return face;
}

HoldRule any_hold_rule() {
    const auto structure = static_cast<KnitStructure>(static_cast<int>(KnitStructure::mosaic) + any(0, 2));
    const auto max_float = any(2, 4);
    HoldRule rule = hold_rule(structure, max_float, any(1, 4));
    rule.stitching.first_yarn = static_cast<State>(any(0, 1));
    return rule;
}

} // namespace

TEST_CASE("Of the grids of 6 x 2, 655 are mosaics for each first yarn") {
    HoldRule rule = hold_rule(KnitStructure::mosaic, 5, 4);
    for (const State first : {State{0}, State{1}}) {
        rule.stitching.first_yarn = first;
        int valid = 0;
        for (unsigned cells = 0; cells < 4096; ++cells) {
            valid += held_runs(with_flips(Grid({6, 2}), cells), rule).count() == 0 ? 1 : 0;
        }
        CHECK(valid == 655);
        CHECK(held_runs(grid("0011 0011 1100 1100"), rule).count() > 0);
    }
}

TEST_CASE("A repair keeps the rule with as few flips as trying them all finds") {
    for_all(150, [] {
        const HoldRule rule = any_hold_rule();
        const auto height = 2 * any(1, 3);
        const Grid face = any_grid({any(1, 12 / height), height}, 2);
        remark(text_of(face));
        HOLDS((held_runs(face, rule).count() == 0) == keeps_plainly(face, rule));
        const RuleRepair mended = with_rule_kept(face, rule);
        HOLDS(keeps_plainly(mended.face, rule) && mended.fewest);
        for (unsigned flips = 0; flips < 1U << face.area(); ++flips) {
            HOLDS(std::popcount(flips) >= mended.flips || !keeps_plainly(with_flips(face, flips), rule));
        }
    });
}

TEST_CASE("A large repair keeps the rule, and each of its flips is needed") {
    for_all(12, [] {
        const HoldRule rule = any_hold_rule();
        const Grid face = any_grid({20, 16}, 2);
        Grid mended = with_rule_kept(face, rule).face;
        HOLDS(keeps_plainly(mended, rule));
        for (std::int64_t i = 0; i < face.area(); ++i) {
            if (const State cell = std::exchange(mended.cells()[i], face.cells()[i]); cell != face.cells()[i]) {
                HOLDS(!keeps_plainly(mended, rule));
                mended.cells()[i] = cell;
            }
        }
    });
}
