#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pg/neighbours.hpp>
#include <ayaori/patterns/detail/pg/tile_colours.hpp>

#include <algorithm>
#include <bit>

namespace ayaori {
namespace {

using Graph = std::vector<std::vector<int>>;

constexpr int most_colours = 36;
constexpr std::int64_t widest_panel = 14;

/// The tiles of a rectangle, which may wrap round. Nothing if a tile then touches itself.
std::optional<Graph> graph_of(const Squares& squares, const Neighbours& neighbours, Size size, bool wraps) {
    const Lattice torus(size.width, 0, size.height);
    Graph graph(checked_length(torus.area()));
    for (int i = 0; i < torus.area(); ++i) {
        const Offset tile{i % size.width, i / size.width};
        for (const Offset step : neighbours[squares.is_minus(tile) ? 1 : 0]) {
            if (wraps || torus.reduce(tile + step) == tile + step) {
                graph[i].push_back(static_cast<int>(torus.position(tile + step)));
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

/// Those that keep the signs, the smallest and then the squarest first.
std::vector<Size> panels_for(GlideType type) {
    std::vector<Size> panels;
    const std::int64_t step = type == GlideType::d ? 2 : 1;
    for (std::int64_t width = 2; width <= widest_panel; width += 2) {
        for (auto height = step; height <= widest_panel; height += step) {
            panels.push_back({width, height});
        }
    }
    std::ranges::stable_sort(panels, {},
                             [](Size size) { return std::pair(size.width * size.height, size.width + size.height); });
    return panels;
}

/// The smallest block of `panel` whose steps keep the signs too.
Repeat smallest_signed(Grid panel, const Squares& squares) {
    for (std::int64_t i = 0; i < panel.area(); ++i) {
        const Offset tile{i % panel.width(), i / panel.width()};
        panel[tile] = static_cast<State>(2 * panel[tile] + (squares.is_minus(tile) ? 1 : 0));
    }
    const Repeat least = smallest(Repeat(std::move(panel)));
    Grid block = least.block();
    for (State& state : block.cells()) {
        state /= 2;
    }
    return Repeat(std::move(block), least.lattice().shift());
}

} // namespace

TileColours colours_for(const Tiling& tiling) {
    const Squares& squares = tiling.substitution.squares();
    const Neighbours neighbours = neighbours_of(tiling);
    bool fewest = true;
    for (int colours = 2; colours <= most_colours; ++colours) {
        // What a patch cannot do, the plane cannot.
        const auto rules_out = [&](std::int64_t side) {
            return Painter(*graph_of(squares, neighbours, {side, side}, false), colours).paint() ==
                   Painter::Result::impossible;
        };
        if (rules_out(4) || rules_out(7) || rules_out(12)) {
            fewest = true;
            continue;
        }
        for (const Size panel : panels_for(squares.type)) {
            const auto graph = graph_of(squares, neighbours, panel, true);
            if (!graph) {
                continue;
            }
            if (Painter painter(*graph, colours); painter.paint() == Painter::Result::done) {
                return {smallest_signed({panel, painter.painted()}, squares), fewest};
            }
        }
        fewest = false;
    }
    throw Error("The tiles are so scattered that no colouring was found for them. Use `colouring sign` or parts.");
}

} // namespace ayaori
