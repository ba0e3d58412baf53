#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/patterns/detail/search/style.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {
namespace {

/// The 3 x 3 cells from `top_left`, as an index to Style::flaws.
unsigned neighbourhood(const Grid& cells, Offset top_left) {
    unsigned code = 0;
    for (std::int64_t y = 0; y < 3; ++y) {
        const auto row = cells.row(top_left.y + y).subspan(top_left.x);
        code |= static_cast<unsigned>(row[0] | row[1] << 1U | row[2] << 2U) << (3 * y);
    }
    return code;
}

/// What a cell's neighbourhood shows. A border is followed along each side of the cell, from one end to the other.
struct Features {
    /// Of the four 2 x 2 squares round it: those of one colour, and those whose colours touch only at the corner.
    int solid = 0;
    int crossed = 0;
    /// Sides on a border that goes straight on at both ends, turns at one, turns both ways, or turns back.
    int straight = 0;
    int corner = 0;
    int stair = 0;
    int tip = 0;
    /// The other colour is on two opposite sides, or on all four.
    bool thin = false;
    bool lone = false;
    /// All nine cells are alike.
    bool flat = false;
};

Features features_of(unsigned code) {
    const auto same = [code](Offset p) { return (code >> (3 * p.y + p.x + 4) & 1U) == (code >> 4U & 1U); };
    Features found{.flat = code == 0 || code == 511};
    int others = 0;
    for (const Offset out : edge_steps) {
        const Offset along{-out.y, out.x};
        found.solid += same(out) && same(along) && same(out + along) ? 1 : 0;
        found.crossed += !same(out) && !same(along) && same(out + along) ? 1 : 0;
        if (same(out)) {
            continue;
        }
        ++others;
        found.thin = found.thin || !same(-out);
        const auto bend = [&](Offset side) { return !same(side) ? 1 : same(out + side) ? -1 : 0; };
        const int first = bend(along);
        const int second = bend(-along);
        ++(first == 0 && second == 0 ? found.straight
           : first * second == 0     ? found.corner
           : first == second         ? found.tip
                                     : found.stair);
    }
    found.lone = others == 4;
    return found;
}

/// What each feature costs in a cell of one colour.
struct Costs {
    int solid, crossed, straight, corner, stair, tip, thin, flat;
};

std::array<std::int16_t, 512> flaws_for(Costs ground, Costs figure) {
    constexpr int lone = 120;
    std::array<std::int16_t, 512> flaws{};
    for (unsigned code = 0; code < flaws.size(); ++code) {
        const Features has = features_of(code);
        const Costs& cost = (code >> 4U & 1U) != 0 ? figure : ground;
        flaws[code] = static_cast<std::int16_t>(
            cost.solid * has.solid + cost.crossed * has.crossed + cost.straight * has.straight +
            cost.corner * has.corner + cost.stair * has.stair + cost.tip * has.tip + (has.thin ? cost.thin : 0) +
            (has.flat ? cost.flat : 0) + (has.lone ? lone : 0));
    }
    return flaws;
}

/// Counts over one block, none of which depends on which way up it is.
struct BlockCounts {
    std::int64_t flaws = 0;
    std::int64_t figure = 0;
    std::int64_t border = 0;
    std::int64_t bends = 0;
    std::int64_t lone = 0;
    /// The fewest cells that differ from their neighbour in one direction, straight or diagonal.
    std::int64_t grain = 0;
    /// Of the picture blurred over 5 x 5 cells, with weights that add up to 81.
    std::int64_t blurred_squares = 0;
};

BlockCounts counts_of(const Repeat& repeat, const Style& style) {
    static const auto features = [] {
        std::array<Features, 512> all;
        for (unsigned code = 0; code < all.size(); ++code) {
            all[code] = features_of(code);
        }
        return all;
    }();
    const auto [width, rows] = repeat.block().size();
    const Grid cells = repeat.window({-2, -2}, {width + 4, rows + 4});
    BlockCounts counts_of_block;
    std::array<std::int64_t, 4> differing{};
    for (std::int64_t y = 0; y < rows; ++y) {
        for (std::int64_t x = 0; x < width; ++x) {
            const unsigned code = neighbourhood(cells, {x + 1, y + 1});
            const Features& has = features[code];
            counts_of_block.flaws += style.flaws[code];
            counts_of_block.figure += code >> 4U & 1U;
            counts_of_block.border += has.straight + has.corner + has.stair + has.tip;
            counts_of_block.bends += has.corner + 2 * has.tip;
            counts_of_block.lone += has.lone ? 1 : 0;
            for (unsigned way = 0; way < differing.size(); ++way) {
                differing[way] += (code >> way ^ code >> 4U) & 1U;
            }
            std::int64_t blurred = 0;
            for (std::int64_t dy = 0; dy < 5; ++dy) {
                const auto row = cells.row(y + dy).subspan(x);
                blurred += (3 - std::abs(dy - 2)) * (row[0] + 2 * row[1] + 3 * row[2] + 2 * row[3] + row[4]);
            }
            counts_of_block.blurred_squares += blurred * blurred;
        }
    }
    counts_of_block.grain = std::ranges::min(differing);
    return counts_of_block;
}

/// 0 at `from` and 1 at `to`, and level beyond them.
double ramp(double value, double from, double to) {
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

int order_of(PlaneGroup group) {
    constexpr std::array orders{1, 2, 2, 2, 2, 4, 4, 4, 4, 4, 8, 8};
    return orders[static_cast<std::size_t>(group)];
}

} // namespace

std::span<const Style> styles_of(Scoring scoring) {
    using enum Scoring;
    // In the order solid, crossed, straight, corner, stair, tip, thin, flat.
    constexpr Costs maze{6, 16, 0, 2, 8, 4, 0, 0};
    constexpr Costs twill{2, 12, 6, 4, 0, 1, 8, 6};
    constexpr Costs mass{0, 12, 0, 2, 1, 5, 14, 7};
    static const std::array<Style, 5> all{{
        {fret, flaws_for(maze, maze), 0.5, 1.2, 9, 0},
        {diamond, flaws_for(twill, twill), 0.5, 3.5, 13, 0.3},
        {bold, flaws_for(mass, mass), 0.5, 2, 10, 0.5},
        {spot, flaws_for({0, 10, 1, 2, 0, 2, 5, 3}, {2, 10, 1, 2, 0, 1, 2, 10}), 0.4, 3.5, 10, 0.5, PatternClass::spot},
        {lace, flaws_for({0, 12, 0, 2, 1, 6, 9, 4}, {12, 12, 0, 2, 1, 8, 0, 0}), 0.4, 2, 10, 0.3},
    }};
    return scoring == ornament ? std::span(all) : std::span(std::ranges::find(all, scoring, &Style::scoring), 1);
}

double appeal_of(const Repeat& repeat, const Style& style, const std::optional<Symmetry>& symmetry) {
    const BlockCounts counts_of_block = counts_of(repeat, style);
    const auto cells = static_cast<double>(repeat.block().area());
    const auto each = [cells](std::int64_t count) { return static_cast<double>(count) / cells; };
    const double figure = each(counts_of_block.figure);
    // No factor is ever quite 0, so that under hard constraints the least bad still come first.
    const auto factor = [](double share) { return 0.02 + 0.98 * share; };

    const double flaws = std::max(0.0, each(counts_of_block.flaws) - style.finest) / (style.poorest - style.finest);
    const double tidy = 1 / (1 + flaws * flaws + 0.5 * flaws);
    const double balanced = factor(ramp(std::abs(figure - style.figure), 0.25, 0.07));
    const double unstriped =
        factor(ramp(each(counts_of_block.grain) / std::max(1e-9, each(counts_of_block.border)), 0.03, 0.18));
    const auto steps = repeat.lattice().nearest();
    const double round =
        ramp(static_cast<double>(dot(steps[0], steps[0])) / static_cast<double>(dot(steps[1], steps[1])), -0.35, 0.6);
    const auto bends = static_cast<double>(counts_of_block.bends);
    const double rich = 0.3 + 0.7 * std::sqrt(ramp(bends, 0, 64) * ramp(cells, 0, 120));
    const double contrast =
        std::sqrt(std::max(0.0, each(counts_of_block.blurred_squares) / (81 * 81) - figure * figure));
    const double bold = 1 - style.boldness * ramp(contrast, 0.26, 0);
    const double alone = 100 * tidy * balanced * unstriped * round * rich * bold * (counts_of_block.lone > 0 ? 0.3 : 1);
    if (!symmetry) {
        return alone;
    }
    const int order = order_of(symmetry->colour_group);
    // Under every mirror a fret can only be squares within squares; without them it winds.
    const bool winds = style.scoring == Scoring::fret && order >= 4;
    const double symmetric = winds        ? (symmetry->group == PlaneGroup::p4m ? 0.88 : 1)
                             : order == 8 ? 1
                             : order == 4 ? 0.92
                             : order == 2 ? 0.65
                                          : 0.5;
    // The eye takes in a few bends that come again and again; many different ones are noise, and one is dull.
    const double copies = order * (symmetry->counterchange && symmetry->group == symmetry->colour_group ? 2 : 1);
    const double calm = (0.75 + 0.25 * ramp(bends / copies, 0, 8)) * (1 - 0.4 * ramp(bends / copies, 20, 70));
    const PatternClass kind = class_of(repeat);
    return alone * symmetric * calm *
           (kind != style.kind.value_or(kind) ? 0.4
            : kind == PatternClass::stripe    ? 0.9
                                              : 1);
}

} // namespace ayaori
