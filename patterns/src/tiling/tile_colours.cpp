#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tiling/neighbours.hpp>
#include <ayaori/patterns/detail/tiling/tile_colours.hpp>

#include <algorithm>
#include <bit>
#include <utility>

namespace ayaori {
namespace {

using Graph = std::vector<std::vector<int>>;

constexpr int most_colours = 36;
constexpr std::int64_t widest_panel = 14;

/// The tiles of a rectangle, which may wrap round. Nothing if a tile then touches itself.
std::optional<Graph> graph_of(const SquareLayout& layout, const std::vector<Neighbour>& neighbours, Size size,
                              bool wraps) {
    const Lattice torus(size.width, 0, size.height);
    Graph graph(checked_length(torus.area()));
    for (int i = 0; i < torus.area(); ++i) {
        const Offset tile{i % size.width, i / size.width};
        for (const Neighbour& each : neighbours) {
            if (const Offset other = layout.moved(each.tile, tile); wraps || torus.reduce(other) == other) {
                graph[i].push_back(static_cast<int>(torus.position(other)));
            }
        }
        if (std::ranges::count(graph[i], i) > 0) {
            return std::nullopt;
        }
    }
    return graph;
}

/// Backtracking that always goes on with the tile that has the fewest colours left (Brelaz's rule).
class Painter {
public:
    enum class Result { done, impossible, gave_up };

    Painter(const Graph& graph, int colours)
        : graph_(graph), colours_(colours), painted_(graph.size(), unpainted), barred_(graph.size()) {}

    Result paint() { return paint_rest(0) ? Result::done : steps_left_ > 0 ? Result::impossible : Result::gave_up; }
    [[nodiscard]] const std::vector<State>& painted() const { return painted_; }

private:
    static constexpr State unpainted = 255;

    bool paint_rest(int used) {
        int tile = -1;
        for (int i = 0; i < std::ssize(graph_); ++i) {
            if (painted_[i] == unpainted && (tile < 0 || std::popcount(barred_[i]) > std::popcount(barred_[tile]))) {
                tile = i;
            }
        }
        if (tile < 0) {
            return true;
        }
        const auto barred_before = barred_;
        // Unused colours are all alike, so only the first is tried.
        for (int colour = 0; colour < std::min(colours_, used + 1) && steps_left_ > 0; ++colour) {
            if ((barred_[tile] >> colour & 1U) != 0) {
                continue;
            }
            --steps_left_;
            painted_[tile] = static_cast<State>(colour);
            for (const int other : graph_[tile]) {
                barred_[other] |= std::uint64_t{1} << colour;
            }
            if (paint_rest(std::max(used, colour + 1))) {
                return true;
            }
            barred_ = barred_before;
        }
        painted_[tile] = unpainted;
        return false;
    }

    const Graph& graph_;
    int colours_;
    std::vector<State> painted_;
    std::vector<std::uint64_t> barred_;
    /// Counted and not timed, so that every machine paints the same.
    int steps_left_ = 5'000;
};

/// Those that keep the kinds, the smallest and then the squarest first.
std::vector<Size> panels_for(const SquareLayout& layout) {
    std::vector<Size> panels;
    const Size step = layout.lattice().rectangle();
    for (auto width = step.width; width <= widest_panel; width += step.width) {
        for (auto height = step.height; height <= widest_panel; height += step.height) {
            panels.push_back({width, height});
        }
    }
    std::ranges::stable_sort(panels, {},
                             [](Size size) { return std::pair(size.width * size.height, size.width + size.height); });
    return panels;
}

/// The smallest block of `panel` whose steps keep the kinds too.
Repeat smallest_by_kind(Grid panel, const SquareLayout& layout) {
    for (std::int64_t i = 0; i < panel.area(); ++i) {
        const Offset tile{i % panel.width(), i / panel.width()};
        panel[tile] = static_cast<State>(layout.kinds() * panel[tile] + layout.kind_at(tile));
    }
    const Repeat least = smallest(Repeat(std::move(panel)));
    Grid block = least.block();
    for (State& state : block.cells()) {
        state = static_cast<State>(state / layout.kinds());
    }
    return Repeat(std::move(block), least.lattice().shift());
}

constexpr std::int64_t counterchange_side = 8;

/// The colour changes on crossing those sides of a tile that have a bit in `sides`. Nothing if that goes wrong.
std::optional<Grid> changing_at(const SquareLayout& layout, unsigned sides) {
    constexpr State unknown = 2;
    const Lattice torus(counterchange_side, 0, counterchange_side);
    Grid colours({counterchange_side, counterchange_side}, unknown);
    colours[{}] = 0;
    // In reading order, every tile has been reached before its turn comes.
    for (std::int64_t i = 0; i < colours.area(); ++i) {
        const Offset tile{i % counterchange_side, i / counterchange_side};
        for (unsigned side = 0; side < edge_steps.size(); ++side) {
            const auto wanted = static_cast<State>(colours[tile] ^ (sides >> side & 1U));
            const State had = std::exchange(colours[torus.reduce(layout.moved(edge_steps[side], tile))], wanted);
            if (had != unknown && had != wanted) {
                return std::nullopt;
            }
        }
    }
    return colours;
}

} // namespace

TileColours colours_for(const Tiling& tiling) {
    const SquareLayout& layout = tiling.layout();
    const auto neighbours = neighbours_of(tiling);
    bool fewest = true;
    for (int colours = 2; colours <= std::min(most_colours, 256 / layout.kinds()); ++colours) {
        // What a patch cannot do, the plane cannot.
        const auto rules_out = [&](std::int64_t side) {
            return Painter(*graph_of(layout, neighbours, {side, side}, false), colours).paint() ==
                   Painter::Result::impossible;
        };
        if (rules_out(4) || rules_out(7) || rules_out(12)) {
            fewest = true;
            continue;
        }
        for (const Size panel : panels_for(layout)) {
            const auto graph = graph_of(layout, neighbours, panel, true);
            if (!graph) {
                continue;
            }
            if (Painter painter(*graph, colours); painter.paint() == Painter::Result::done) {
                return {smallest_by_kind({panel, painter.painted()}, layout), fewest};
            }
        }
        fewest = false;
    }
    throw Error("The tiles are so scattered that no colouring was found for them. Use `colouring sign` or parts.");
}

Counterchange counterchange_for(const Tiling& tiling) {
    const auto neighbours = neighbours_of(tiling);
    std::optional<Grid> best;
    double least_hidden = 2;
    for (unsigned sides = 15; sides > 0; --sides) {
        const auto colours = changing_at(tiling.layout(), sides);
        if (!colours) {
            continue;
        }
        const Repeat plane(*colours);
        double hidden = 0;
        for (const auto [tile, share] : neighbours) {
            hidden += plane[tile] == 0 ? share : 0;
        }
        if (hidden < least_hidden * (1 - 1e-9)) {
            least_hidden = hidden;
            best = colours;
        }
    }
    return {smallest_by_kind(*best, tiling.layout()), 1 - least_hidden};
}

Repeat tiles_coloured(const SquareLayout& layout, const std::function<int(Offset)>& state_at) {
    Grid panel({counterchange_side, counterchange_side});
    for (std::int64_t i = 0; i < panel.area(); ++i) {
        panel.cells()[i] = static_cast<State>(state_at({i % panel.width(), i / panel.width()}));
    }
    return smallest_by_kind(std::move(panel), layout);
}

} // namespace ayaori
