#include "print/vector_tile.hpp"

#include "print/ink_layers.hpp"

#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/limits.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

class PathText {
public:
    explicit PathText(PathSyntax syntax) : pdf_(syntax == PathSyntax::pdf) {}

    void move(Point to) { step({to}, 'm', 'M'); }
    void line(Point to) { step({to}, 'l', 'L'); }
    void close() { text_ += pdf_ ? "h\n" : "Z\n"; }

    /// A quarter of a circle that would pass through `corner` if it were square.
    void arc(Point from, Point corner, Point to) {
        constexpr double pull = 0.5523;
        step({from + pull * (corner - from), to + pull * (corner - to), to}, 'c', 'C');
    }

    void polygon(const std::vector<Point>& corners, Point origin) {
        move(origin + corners.front());
        for (const Point corner : std::span(corners).subspan(1)) {
            line(origin + corner);
        }
        close();
    }

    [[nodiscard]] std::string take() { return std::move(text_); }

private:
    void step(std::initializer_list<Point> points, char pdf, char svg) {
        text_.append(pdf_ ? 0 : 1, svg);
        for (const Point point : points) {
            fmt::format_to(std::back_inserter(text_), "{} {} ", std::round(point.x * 1000) / 1000 + 0.0,
                           std::round(point.y * 1000) / 1000 + 0.0);
        }
        if (pdf_) {
            text_.append({pdf, ' '});
        }
    }

    bool pdf_;
    std::string text_;
};

/// A cell's corners, clockwise from the top left, as steps from its middle.
constexpr std::array<Offset, 4> diagonals{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};

/// Where the way round a cell meets a corner's quarter, the corner itself, and where it leaves it.
std::array<Point, 3> quarter(Point middle, std::size_t corner, double radius) {
    const Point out = radius * to_point(diagonals[corner]);
    const Point level = middle + Point{out.x, 0};
    const Point plumb = middle + Point{0, out.y};
    return {corner % 2 == 0 ? level : plumb, middle + out, corner % 2 == 0 ? plumb : level};
}

void add_body(PathText& path, Point middle, double radius, std::array<bool, 4> round) {
    path.move(quarter(middle, 0, radius)[0]);
    for (std::size_t corner = 0; corner < round.size(); ++corner) {
        const auto [from, tip, to] = quarter(middle, corner, radius);
        if (round[corner]) {
            path.arc(from, tip, to);
        } else {
            path.line(tip);
            path.line(to);
        }
    }
    path.close();
}

/// Whether the cell `at` is in `state`, or touches it: along a side, or at a corner where no ground is.
bool is_near(const Grid& cells, Offset at, State state) {
    return cells[at] == state || std::ranges::any_of(diagonals, [&](Offset step) {
               const State beside = cells[at + Offset{step.x, 0}];
               const State beyond = cells[at + Offset{0, step.y}];
               return beside == state || beyond == state || (cells[at + step] == state && beside != 0 && beyond != 0);
           });
}

/// Through the middles of the cells' sides. It depends on nothing but the cells at hand, so two layers that share a
/// border share its path.
std::vector<Point> without_steps(const std::vector<Point>& corners) {
    std::vector<Point> path;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Point side = corners[(i + 1) % corners.size()] - corners[i];
        const double length = length_of(side);
        for (const double along : {0.5, length - 0.5}) {
            const Point next = corners[i] + along / length * side;
            if (path.size() > 1 && std::abs(cross(next - path.back(), path.back() - path[path.size() - 2])) < 1e-6) {
                path.pop_back();
            }
            path.push_back(next);
            if (length == 1) {
                break;
            }
        }
    }
    return path;
}

/// Squares and rounded cells, which meet their neighbours. `cells` has two rings round the tile.
std::string joined_layer(const Grid& cells, State state, bool rounded, const Tracing& tracing) {
    PathText path(tracing.syntax);
    const auto inked = [&](State other) {
        return other == state || (other > state && !tracing.overprinted.contains(other));
    };
    Grid whole({cells.width() - 2, cells.height() - 2});
    for (std::int64_t y = 0; y < whole.height(); ++y) {
        for (std::int64_t x = 0; x < whole.width(); ++x) {
            const Offset at{x + 1, y + 1};
            const State own = cells[at];
            if (!is_near(cells, at, state)) {
                continue;
            }
            const Point middle = to_point(Offset{x, y}) - Point{0.5, 0.5};
            std::array<bool, 4> differs{};
            for (std::size_t corner = 0; corner < diagonals.size(); ++corner) {
                const Offset step = diagonals[corner];
                const State outer = rounded ? corner_state(own, cells[at + Offset{step.x, 0}],
                                                           cells[at + Offset{0, step.y}], cells[at + step])
                                            : own;
                differs[corner] = inked(outer) != inked(own);
            }
            if (inked(own) && differs == std::array<bool, 4>{}) {
                whole[{x, y}] = 1;
            } else if (inked(own)) {
                add_body(path, middle, 0.5, differs);
            }
            for (std::size_t corner = 0; !inked(own) && corner < differs.size(); ++corner) {
                if (const auto [from, tip, to] = quarter(middle, corner, 0.5); differs[corner]) {
                    path.move(from);
                    path.arc(from, tip, to);
                    path.line(tip);
                    path.close();
                }
            }
        }
    }
    for (const auto& outline : placed(outlines_of(whole), {-1, -1}, 1)) {
        path.polygon(tracing.smooth ? without_steps(outline) : outline, {});
    }
    return path.take();
}

std::string separate_layer(const Grid& cells, State state, CellShape shape, PathSyntax syntax) {
    PathText path(syntax);
    const auto corners = corners_of(shape);
    for (std::int64_t y = 0; y < cells.height() - 4; ++y) {
        for (std::int64_t x = 0; x < cells.width() - 4; ++x) {
            if (cells[{x + 2, y + 2}] != state) {
                continue;
            }
            if (corners.empty()) {
                add_body(path, to_point(Offset{x, y}) + Point{0.5, 0.5}, radius_of(shape), {true, true, true, true});
            } else {
                path.polygon(corners, to_point(Offset{x, y}));
            }
        }
    }
    return path.take();
}

std::vector<VectorTile::Copy> copies_in(const Layout& layout, Point size, Point unit) {
    std::vector<VectorTile::Copy> copies;
    for (std::int64_t row = 0; row < layout.copies.height; ++row) {
        for (std::int64_t column = 0; column < layout.copies.width; ++column) {
            const auto share = [&](std::int64_t index) {
                return static_cast<double>(index * layout.part % layout.whole) / static_cast<double>(layout.whole);
            };
            const Point index = to_point(Offset{column, row});
            const Point flips = layout.kind == Layout::Kind::mirror ? index : Point{};
            const Point at = index + flips + Point{share(row), share(column)};
            copies.push_back(
                {{at.x * size.x, at.y * size.y}, {(1 - 2 * flips.x) * unit.x, (1 - 2 * flips.y) * unit.y}});
        }
    }
    return copies;
}

} // namespace

VectorTile traced(LaidCells cells, CellShape shape, Point size, const Tracing& tracing) {
    constexpr std::string_view way_out = "Write a TIFF or a PNG.";
    const Size own = cells.pattern.size;
    const bool joined = shape == CellShape::square || shape == CellShape::rounded;
    cells.fineness = shape == CellShape::square ? cells.fineness_needed() : 1;
    // A tile of a few cells would be nearly all seam, and be placed millions of times.
    constexpr std::int64_t fewest_cells = 24;
    const Size times = cells.layout.copies == Size{1, 1} && cells.fineness == 1
                           ? Size{ceil_div(fewest_cells, own.width), ceil_div(fewest_cells, own.height)}
                           : Size{1, 1};
    VectorTile tile{.size = {own.width * times.width * cells.fineness, own.height * times.height * cells.fineness}};
    (shape == CellShape::square ? limits::vector_cells : limits::vector_shapes)
        .enforce(tile.size.width, tile.size.height, way_out);
    size = {size.x * to_point(times).x, size.y * to_point(times).y};
    tile.copies = copies_in(cells.layout, size, {size.x / to_point(tile.size).x, size.y / to_point(tile.size).y});
    tile.period = {size.x * to_point(cells.layout.copies).x, size.y * to_point(cells.layout.copies).y};

    Grid ringed({tile.size.width + 4, tile.size.height + 4});
    for (std::int64_t y = 0; y < ringed.height(); ++y) {
        for (std::int64_t x = 0; x < ringed.width(); ++x) {
            ringed[{x, y}] = cells[{x - 2, y - 2}];
        }
    }
    const auto census = ringed.census();
    for (std::size_t index = 1; index < census.size(); ++index) {
        if (const auto state = static_cast<State>(index); census[index] > 0) {
            tile.layers.push_back({state, joined ? joined_layer(ringed, state, shape == CellShape::rounded, tracing)
                                                 : separate_layer(ringed, state, shape, tracing.syntax)});
        }
    }
    return tile;
}

VectorTile layered(const Inking& inking, Point size, const Layout& layout, PathSyntax syntax) {
    VectorTile tile{.size = inking.size};
    tile.copies = copies_in(layout, size, {size.x / to_point(tile.size).x, size.y / to_point(tile.size).y});
    tile.period = {size.x * to_point(layout.copies).x, size.y * to_point(layout.copies).y};
    // Only in a straight layout does a shape go on into the next tile.
    for (const auto& [state, rings] : layers_of(inking, layout.copies == Size{1, 1} ? 1 : 0)) {
        PathText path(syntax);
        for (const Path& ring : rings) {
            path.polygon(ring, {});
        }
        tile.layers.push_back({state, path.take(), true});
    }
    return tile;
}

VectorTile pictured(const Plane& plane, Point size, const Layout& layout) {
    const auto [width, height] = plane.period;
    Bitmap picture = window_on(laid_out(plane, layout), {-1, -1}, {width + 2, height + 2});
    picture.pixels = plane.channels == 4 ? Bitmap::Pixels::cmyk : Bitmap::Pixels::rgb;
    const Point unit{size.x / static_cast<double>(width), size.y / static_cast<double>(height)};
    return {{width, height},
            {},
            picture,
            copies_in(layout, size, unit),
            {size.x * to_point(layout.copies).x, size.y * to_point(layout.copies).y}};
}

Placings placings_on(const PrintPage& page, const VectorTile& tile) {
    const auto index = [](double place, double period) {
        return static_cast<std::int64_t>(std::floor(place / period));
    };
    // A dropped copy hangs over the bottom of its repeat, and a brick over the right.
    Point overhang;
    for (const VectorTile::Copy& copy : tile.copies) {
        overhang = {std::max(overhang.x, copy.origin.x + copy.scale.x * to_point(tile.size).x - tile.period.x),
                    std::max(overhang.y, copy.origin.y + copy.scale.y * to_point(tile.size).y - tile.period.y)};
    }
    constexpr Point hair{1e-6, 1e-6};
    const Point from = page.top_left - overhang + hair;
    const Point to = page.top_left + page.size - hair;
    const Offset first{index(from.x, tile.period.x), index(from.y, tile.period.y)};
    const Size count{index(to.x, tile.period.x) - first.x + 1, index(to.y, tile.period.y) - first.y + 1};
    limits::placed_tiles.enforce(count.width, count.height, "Write a TIFF or a PNG, or raise `cell`.");
    return {first, count};
}

std::string decimal(double number) {
    auto text = fmt::format("{:.9f}", std::abs(number) < 5e-10 ? 0 : number);
    text.erase(text.find_last_not_of('0') + 1);
    return text.ends_with('.') ? text.substr(0, text.size() - 1) : text;
}

} // namespace ayaori
