#include "search/method.hpp"
#include "tiling/invent.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/patterns/detail/search/tilings.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/tiling_generator.hpp>

#include <array>
#include <cmath>
#include <set>

namespace ayaori {
namespace {

constexpr std::int64_t tilings_a_batch = 100;
constexpr std::int64_t largest_tile = 324;
constexpr double dullest = 0.03;

/// From 0 to 1. A tile earns its place by a lively outline that can be seen, and more so if that is fractal.
double interlock_of(const Tiling& tiling, const Repeat& tiles) {
    const Grid tile = tiling.tile().grid;
    const auto outlines = outlines_of(tile);
    std::int64_t length = 0;
    for (std::size_t i = 0; i < outlines.front().size(); ++i) {
        const Offset side = outlines.front()[(i + 1) % outlines.front().size()] - outlines.front()[i];
        length += std::abs(side.x + side.y);
    }
    // It is 1 for a rectangle, however long, and rises with each tooth.
    const double toothed = static_cast<double>(length) / static_cast<double>(2 * (tile.width() + tile.height()));
    const double airy = static_cast<double>(tile.area()) / static_cast<double>(tiling.squares().area());
    double shown = 0;
    for (const auto [other, share] : neighbours_of(tiling)) {
        shown += tiles[other] == tiles[{}] ? 0 : share;
    }
    const double lively = std::clamp(2 * (toothed - 1) + 0.7 * (airy - 1.2), 0.05, 1.0);
    return (outlines.size() == 1 ? 1 : 0.5) * lively * (0.2 + 0.8 * shown) * (tiling.depth > 1 ? 1 : 0.85);
}

Find find_of(const Tiling& tiling, TileColouring colouring, Scoring scoring) {
    const Repeat tiles = square_colours_for(tiling, colouring).squares;
    const Repeat cells = tiling.substitution.applied(tiles, tiling.depth);
    return {Notation(cells.block(), cells.lattice().shift()), interlock_of(tiling, tiles), scoring, std::nullopt,
            spell_tiling(tiling, colouring)};
}

bool has_few_lines(const Repeat& repeat, std::int64_t most) {
    return std::ranges::any_of(std::array{turns::none, turns::diagonal}, [&](Turn turn) {
        const Repeat lying = turned(repeat, turn);
        const Grid cells = lying.window({}, lying.lattice().rectangle());
        std::set<std::vector<State>> rows;
        for (std::int64_t y = 0; y < cells.height(); ++y) {
            rows.emplace(cells.row(y).begin(), cells.row(y).end());
        }
        return std::ssize(rows) <= most;
    });
}

/// Squares, and a depth to take them to.
struct Footing {
    Squares squares;
    std::int64_t depth;
};

/// Whether the repeat may come within the limits. Colours can halve the tiles' own, or double it.
bool may_suit(const Footing& footing, const Query& query) {
    const Lattice lattice = footing.squares.repeated(footing.depth).lattice();
    const auto across = std::max(lattice.rectangle().width, lattice.rectangle().height);
    return across <= 96 && (!query.card || 2 * *query.card % lattice.width() == 0) &&
           (!query.lines || std::min(lattice.width(), lattice.rectangle().height) <= 4 * *query.lines);
}

std::vector<Footing> footings_for(const Query& query) {
    std::vector<Footing> all;
    for (const SquareLayout& layout : square_layouts()) {
        for (std::int64_t area = 2; area <= 81; ++area) {
            for (const Offset factor : factors_of(area)) {
                // A factor and its mirror image give the same cloth, and pivots farther out give nothing new.
                auto pivots = factor.y > factor.x ? std::vector<Squares>{} : with_each_pivot(layout, factor);
                for (std::size_t i = 0; i < std::min<std::size_t>(pivots.size(), layout.kinds() == 1 ? 1 : 3); ++i) {
                    for (Footing each{pivots[i], 1}; each.depth <= deepest_for(each.squares, 1, largest_tile);
                         ++each.depth) {
                        // Few generators can be fractal, and they are what is sought.
                        const std::size_t chances = each.depth > 1 && area > 2 ? 6 : 1;
                        all.insert(all.end(), may_suit(each, query) ? chances : 0, each);
                    }
                }
            }
        }
    }
    return all;
}

/// Grown from the origin by chance, with a leaning towards a compact shape that itself is left to chance.
Substitution grown_by_chance(const Squares& squares, Random& random) {
    const double pull = 3 * random.unit() / static_cast<double>(squares.side());
    const Offset lean{random.below(5) - 2, random.below(5) - 2};
    return {squares, grown(squares, {Offset{}}, [&](Offset cell) {
                const auto across = static_cast<double>(cross(cell, lean));
                return 0.5 * random.unit() - pull * std::sqrt(static_cast<double>(dot(cell, cell)) + across * across);
            })};
}

class TilingsMethod : public Method {
public:
    explicit TilingsMethod(const Query& query) : query_(query), limits_(query), footings_(footings_for(query)) {
        limits_.hooked_crosses = true;
    }

    [[nodiscard]] std::int64_t batches() const override {
        return footings_.empty() ? 0 : ceil_div(query_.candidates, tilings_a_batch);
    }

    std::int64_t run(std::int64_t batch, Pool& pool) const override {
        Random random(combined(query_.seed, batch));
        const auto count = std::min(tilings_a_batch, query_.candidates - batch * tilings_a_batch);
        for (std::int64_t i = 0; i < count; ++i) {
            const Footing& footing = footings_[random.below(std::ssize(footings_))];
            const Tiling tiling{grown_by_chance(footing.squares, random), footing.depth};
            const auto colouring = random.below(4) == 0 ? TileColouring::sign : TileColouring::counterchange;
            const Find find = find_of(tiling, colouring, query_.scoring);
            const Repeat repeat = repeat_of(find.notation);
            // The pool would find the same, but only after it had tried each style.
            if (find.score > dullest && (!query_.lines || has_few_lines(repeat, *query_.lines)) &&
                limits_.admits(repeat)) {
                pool.offer(find);
            }
        }
        return count;
    }

private:
    const Query& query_;
    /// Without the slowest test.
    Query limits_;
    std::vector<Footing> footings_;
};

} // namespace

std::unique_ptr<Method> tilings_method(const Query& query) {
    return std::make_unique<TilingsMethod>(query);
}

Find find_of_tiling(std::string_view notation, Scoring scoring) {
    const TilingGenerator generator = parse_tiling(notation);
    Diagnostics notes;
    const Tiling tiling = generator.tiling(notes);
    if (tiling.squares().area() > largest_tile ||
        (generator.colouring != TileColouring::sign && generator.colouring != TileColouring::counterchange)) {
        throw Error("It has a find that no search makes. Run that shard again.");
    }
    return find_of(tiling, generator.colouring, scoring);
}

std::string pattern_name_of(const Find& find) {
    return find.tiling.empty() ? to_string(find.notation) : find.tiling;
}

} // namespace ayaori
