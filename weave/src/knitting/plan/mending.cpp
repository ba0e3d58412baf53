#include "knitting/plan/mending.hpp"

#include "knitting/float_mending.hpp"

#include <ayaori/core/detail/maths/cyclic.hpp>

#include <numeric>

namespace ayaori {
namespace {

/// The piece's repeat from its bottom left, or as much of that as it has.
Grid one_repeat(const KnitPiece& piece, std::int64_t rows_a_cycle) {
    const Size all = piece.stitches.size();
    const Size size{std::min(all.width, piece.repeat.width),
                    std::min(all.height, std::lcm(piece.repeat.height, rows_a_cycle))};
    return Repeat(piece.stitches).window({0, all.height - size.height}, size);
}

/// So that every repeat is mended alike.
Grid in_repeats(Grid repeat, Size size) {
    return Repeat(std::move(repeat)).window({0, -size.height}, size);
}

RuleRepair repaired_by_repeats(const KnitPiece& piece, const HoldRule& rule) {
    const Grid repeat = one_repeat(piece, rule.stitching.rows_a_cell());
    HoldRule within = rule;
    within.joined_across = rule.joined_across || repeat.width() < piece.stitches.width();
    within.joined_down = rule.joined_down || repeat.height() < piece.stitches.height();
    RuleRepair mended = with_rule_kept(repeat, within);
    // A join that breaks the repeat may need more.
    RuleRepair whole = with_rule_kept(in_repeats(std::move(mended.face), piece.stitches.size()), rule);
    whole.fewest = mended.fewest && whole.flips == 0;
    return whole;
}

std::int64_t changes_between(const Grid& a, const Grid& b) {
    return std::transform_reduce(a.cells().begin(), a.cells().end(), b.cells().begin(), std::int64_t{0}, std::plus{},
                                 std::not_equal_to{});
}

void keep_rule(KnitPiece& piece, const KnitSettings& settings) {
    HoldRule rule = with_best_start(piece.stitches, rule_of(piece, settings));
    piece.first_yarn = rule.stitching.first_yarn;
    if (!settings.mends() || held_runs(piece.stitches, rule).count() == 0) {
        return;
    }
    RuleRepair best = repaired_by_repeats(piece, rule);
    piece.mended = changes_between(piece.stitches, best.face);
    piece.mended_fewest = best.fewest;
    if (piece.structure == KnitStructure::mosaic) {
        rule.stitching.first_yarn ^= 1U;
        RuleRepair other = repaired_by_repeats(piece, rule);
        piece.mended_fewest = best.fewest && other.fewest;
        if (const auto changes = changes_between(piece.stitches, other.face); changes < piece.mended) {
            piece.mended = changes;
            piece.first_yarn = rule.stitching.first_yarn;
            best = std::move(other);
        }
    }
    piece.stitches = std::move(best.face);
}

} // namespace

HoldRule rule_of(const KnitPiece& piece, const KnitSettings& settings) {
    HoldRule rule = settings.rule();
    rule.stitching = stitching_of(piece);
    rule.joined_across = piece.joined;
    rule.joined_down = (settings.card() != nullptr || piece.stitches.height() % piece.repeat.height == 0) &&
                       piece.stitches.height() % rule.stitching.rows_a_cell() == 0;
    return rule;
}

Size least_steps(const Grid& stitches) {
    const auto [width, height] = stitches.size();
    const auto repeats_across = [&](std::int64_t step) {
        for (std::int64_t y = 0; y < stitches.height(); ++y) {
            if (!repeats_after(stitches.row(y), step)) {
                return false;
            }
        }
        return true;
    };
    std::vector<std::size_t> rows(height);
    for (std::int64_t y = 0; y < height; ++y) {
        rows[y] = std::hash<std::string_view>{}(
            {reinterpret_cast<const char*>(stitches.row(y).data()), stitches.row(y).size()});
    }
    Size steps{1, least_step<std::size_t>(rows)};
    steps.height = repeats_after(stitches.cells(), steps.height * width) ? steps.height : height;
    // The step of all the rows is a multiple of each row's own, if it comes twice.
    for (std::int64_t y = 0; y < steps.height && steps.width < width; ++y) {
        steps.width = std::min(width, std::lcm(steps.width, least_step(stitches.row(y))));
    }
    steps.width = repeats_across(steps.width) ? steps.width : width;
    return steps;
}

void mend(KnitPiece& piece, const KnitSettings& settings) {
    if (stitching_of(piece).holds_stitches()) {
        keep_rule(piece, settings);
    } else if (settings.mends() && piece.is_stranded() && settings.shaping &&
               piece.repeat.width <= piece.stitches.width()) {
        MendedFace mended = with_floats_broken(one_repeat(piece, 1), RowEnds::joined, settings.float_limit());
        Grid whole = in_repeats(std::move(mended.face), piece.stitches.size());
        piece.mended = changes_between(piece.stitches, whole);
        piece.mended_fewest = mended.least;
        piece.stitches = std::move(whole);
    } else if (settings.mends() && piece.is_stranded()) {
        MendedFace mended = with_floats_broken(std::move(piece.stitches), ends_of(piece), settings.float_limit());
        piece.stitches = std::move(mended.face);
        piece.mended = mended.stitches;
        piece.mended_fewest = mended.least;
    }
}

} // namespace ayaori
