#include "tiling/fine.hpp"

#include <ayaori/core/detail/drawing/paths.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace ayaori {
namespace {

/// The cells of either table.
constexpr std::int64_t largest_table = 32'000'000;

Offset nearest_cell(Point place) {
    const auto nearest = [](double number) {
        // Faster than std::floor() where the processor has no instruction for it.
        const double raised = number + 0.5;
        const auto whole = static_cast<std::int64_t>(raised);
        return whole - (raised < static_cast<double>(whole) ? 1 : 0);
    };
    return {nearest(place.x), nearest(place.y)};
}

/// Takes the middles of squares to the middles of cells, or back.
struct Enlargement {
    Point factor;
    Point pivot;

    explicit Enlargement(const Squares& squares)
        : factor(to_point(squares.factor())), pivot(0.5 * to_point(squares.twice_pivot())) {}

    [[nodiscard]] Point operator()(Point place) const { return enlarged(place, factor) + pivot; }
    [[nodiscard]] Point undone(Point place) const {
        return 1 / dot(factor, factor) * enlarged(place - pivot, {factor.x, -factor.y});
    }
};

/// Each cell of `plane`, joined by `join(so_far, own, other)` with those that are `steps` away.
template <class Join>
Repeat gathered(const Repeat& plane, const std::vector<Offset>& steps, const Join& join) {
    Grid block(plane.block().size());
    std::vector<State> others(block.width());
    for (std::int64_t y = 0; y < block.height(); ++y) {
        const State* own = plane.block().row(y).data();
        State* out = block.row(y).data();
        for (const Offset step : steps) {
            plane.read_row(Offset{0, y} + step, others);
            const State* other = others.data();
            for (std::int64_t x = 0, width = block.width(); x < width; ++x) {
                out[x] = join(out[x], own[x], other[x]);
            }
        }
    }
    return Repeat(std::move(block), plane.lattice().shift());
}

/// `lines` made about `width` cells wide.
Repeat thickened(const Repeat& lines, double width) {
    const double radius = (width - 1) / 2 + 0.25;
    const auto reach = static_cast<std::int64_t>(std::max(0.0, radius));
    std::vector<Offset> disc;
    for (auto y = -reach; y <= reach; ++y) {
        for (auto x = -reach; x <= reach; ++x) {
            disc.insert(disc.end(), static_cast<double>(x * x + y * y) <= radius * radius ? 1 : 0, {x, y});
        }
    }
    return gathered(lines, disc, [](State so_far, State, State other) { return static_cast<State>(so_far | other); });
}

/// The steps from a square to those whose tiles may reach into it.
std::vector<Offset> reaching_in(const Tiling& tiling) {
    const Enlargement enlargement(tiling.squares());
    const Mask tile = tiling.tile();
    std::set<std::pair<std::int64_t, std::int64_t>> touched;
    for (const Outline& outline : outlines_of(tile.grid)) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Offset side = outline[(i + 1) % outline.size()] - outline[i];
            const auto length = std::abs(side.x + side.y);
            for (std::int64_t step = 0; step < length; ++step) {
                const Offset corner = tile.top_left + outline[i] + step * Offset{side.x / length, side.y / length};
                // A cell to either side allows for what lies between two corners.
                for (const Point nudge : {Point{-1.5, -1.5}, {0.5, -1.5}, {-1.5, 0.5}, {0.5, 0.5}}) {
                    const Offset square = nearest_cell(enlargement.undone(to_point(corner) + nudge));
                    touched.emplace(square.x, square.y);
                }
            }
        }
    }
    std::set<std::pair<std::int64_t, std::int64_t>> turned;
    for (const auto& [x, y] : touched) {
        for (const Offset first : tiling.layout().firsts()) {
            const Offset step = -tiling.layout().turn_at(first)({x, y});
            turned.emplace(step.x, step.y);
        }
    }
    std::vector<Offset> steps;
    for (const auto& [x, y] : turned) {
        steps.push_back({x, y});
    }
    return steps;
}

/// Two tables stand in for a panel of their product's size: the colours at a middling depth, and which of those
/// squares each cell of the remaining steps comes from. The second is needed only near an edge.
class FineTiles {
public:
    FineTiles(const PaintedTiles& painted, const Tiling& middling, const Tiling& rest)
        : own_(painted.tiling.squares()), middling_(middling.squares()), rest_(rest.squares()),
          ink_(painted.colours.squares.block().states()), colours_(colours_at(painted, middling)),
          near_edge_(gathered(
              colours_, reaching_in(rest),
              [](State so_far, State own, State other) { return static_cast<State>(so_far | (own ^ other)); })),
          owners_(rest) {
        if (painted.motif) {
            motifs_ = motif_in_tiles(painted.tiling, *painted.motif);
        }
    }

    void read(Point first, Point step, std::span<State> out) const {
        constexpr Point half{0.5, 0.5};
        const Point start = middling_(own_.undone(first - half));
        const Point stride = enlarged(own_.undone(step + own_.pivot), middling_.factor);
        std::optional<Offset> latest;
        Offset home;
        for (std::size_t i = 0; i < out.size(); ++i) {
            const Point place = start + static_cast<double>(i) * stride;
            if (const Offset square = nearest_cell(place); square != latest) {
                latest = square;
                home = colours_.lattice().reduce(square);
            }
            out[i] = near_edge_.block()[home] == 0 ? colours_.block()[home]
                                                   : colours_[tile_of(owners_[nearest_cell(rest_(place))], *latest)];
        }
        for (std::size_t i = 0; i < out.size() && motifs_; ++i) {
            const State mark = (*motifs_)[nearest_cell(first - half + static_cast<double>(i) * step)];
            out[i] = mark == 0 ? out[i] : static_cast<State>(ink_ + mark - 1);
        }
    }

private:
    [[nodiscard]] Repeat colours_at(const PaintedTiles& painted, const Tiling& middling) const {
        Repeat colours = middling.substitution.applied(painted.colours.squares, middling.depth - painted.colours.depth);
        if (!painted.outline) {
            return colours;
        }
        // As wide as a cell, but neither a band nor a hair.
        const double share = std::clamp(1 / length_of(own_.factor), 1.0 / 70, 1.0 / 40);
        return inked(colours, thickened(outlines_between(middling), share * length_of(middling_.factor)), ink_);
    }

    Enlargement own_;
    Enlargement middling_;
    Enlargement rest_;
    int ink_;
    Repeat colours_;
    Repeat near_edge_;
    Ownership owners_;
    std::optional<Repeat> motifs_;
};

FineReader reader_for(const PaintedTiles& painted, double pitch) {
    const Substitution& substitution = painted.tiling.substitution;
    const Squares& squares = substitution.squares();
    const double across = length_of(to_point(painted.tiling.squares().factor())) / pitch;
    const double middling_across = painted.outline ? 200 : std::min(200.0, across / 4);
    const auto deepest =
        painted.colours.depth + deepest_for(squares, painted.colours.squares.block().area(), largest_table);
    const auto middling =
        std::clamp(depth_for(squares, middling_across * middling_across), painted.colours.depth, deepest);
    const auto rest = std::clamp<std::int64_t>(depth_for(squares, across * across) - middling, 0,
                                               deepest_for(squares, squares.layout().kinds(), largest_table / 8));
    return std::bind_front(&FineTiles::read, std::make_shared<const FineTiles>(painted, Tiling{substitution, middling},
                                                                               Tiling{substitution, rest}));
}

} // namespace

bool is_slanted(const Lattice& lattice) {
    const Size rectangle = lattice.rectangle();
    return std::max(rectangle.width, rectangle.height) > 256 && rectangle.height > 16 * lattice.rows();
}

std::shared_ptr<const FineForm> fine_form_of(const PaintedTiles& painted, bool is_usual) {
    const Squares& squares = painted.tiling.substitution.squares();
    const Lattice lattice =
        squares.repeated(painted.tiling.depth - painted.colours.depth).in_cells(painted.colours.squares.lattice());
    FineForm form{.size = lattice.rectangle(), .is_usual = is_usual, .reader = [painted](double pitch) {
                      return reader_for(painted, pitch);
                  }};
    form.across = {static_cast<double>(form.size.width), 0};
    form.down = {0, static_cast<double>(form.size.height)};
    if (const Squares cells = painted.tiling.squares(); cells.factor().y != 0 && is_slanted(lattice)) {
        const Size tiles = Lattice::spanned_by(cells.in_squares({lattice.width(), 0}),
                                               cells.in_squares({lattice.shift(), lattice.rows()}))
                               .rectangle();
        form.size = {tiles.width * cells.side(), tiles.height * cells.side()};
        form.across = to_point(enlarged(Offset{tiles.width, 0}, cells.factor()));
        form.down = to_point(enlarged(Offset{0, tiles.height}, cells.factor()));
    }
    return std::make_shared<const FineForm>(std::move(form));
}

} // namespace ayaori
