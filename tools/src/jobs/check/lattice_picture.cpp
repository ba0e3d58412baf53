#include "jobs/check/findings.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cmath>

#include <fmt/core.h>

namespace ayaori {
namespace {

constexpr double margin = 36;
constexpr double heading = 64;
constexpr Colour halo{255, 255, 255, 235};

/// The part of the plane that is drawn, and where.
struct View {
    Offset first;
    Size cells;
    double cell;

    [[nodiscard]] static Point corner() { return {margin, margin + heading}; }
    [[nodiscard]] Point at(Offset p) const { return corner() + cell * to_point(p - first); }
    [[nodiscard]] Point middle_of(Offset p) const { return at(p) + Point{cell / 2, cell / 2}; }
};

/// The unit in the middle, with a ring of its neighbours.
View view_of(const Unit& unit, const Lattice& lattice) {
    Offset reach{8, 6};
    for (const Offset step : lattice.nearest()) {
        reach = {std::max(reach.x, std::abs(step.x) + unit.mask.width() / 2 + 2),
                 std::max(reach.y, step.y + unit.mask.height() / 2 + 2)};
    }
    reach.x = std::max(reach.x, reach.y * 4 / 3);
    reach.y = std::max(reach.y, std::min<std::int64_t>(reach.x / 2, 200));
    const Size cells{2 * reach.x + 1, 2 * reach.y + 1};
    limits::vector_cells.enforce(cells.width, cells.height, "The report is still given without a picture.");
    return {unit.centre - reach, cells, std::max(1.0, std::floor(1000 / static_cast<double>(cells.width)))};
}

/// The lines between copies of the unit, and the copies of its centre.
std::pair<Shape, std::vector<Offset>> copies_in(const View& view, const Unit& unit, const Lattice& lattice) {
    std::vector<Offset> original(lattice.area());
    for (std::int64_t i = 0; i < unit.mask.area(); ++i) {
        if (const Offset p{i % unit.mask.width(), i / unit.mask.width()}; unit.mask[p] != 0) {
            original[lattice.position(unit.top_left + p)] = unit.top_left + p;
        }
    }
    const auto copy_of = [&](Offset p) { return p - original[lattice.position(p)]; };
    Shape borders{.pen = Pen{{ink::text.red, ink::text.green, ink::text.blue, 190}, 1.2}, .closed = false};
    std::vector<Offset> centres;
    for (std::int64_t i = 0; i < view.cells.width * view.cells.height; ++i) {
        const Offset in_view{i % view.cells.width, i / view.cells.width};
        const Offset p = view.first + in_view;
        if (in_view.x > 0 && copy_of(p) != copy_of(p - Offset{1, 0})) {
            borders.paths.push_back({view.at(p), view.at(p + Offset{0, 1})});
        }
        if (in_view.y > 0 && copy_of(p) != copy_of(p - Offset{0, 1})) {
            borders.paths.push_back({view.at(p), view.at(p + Offset{1, 0})});
        }
        if (lattice.contains(p - unit.centre)) {
            centres.push_back(p);
        }
    }
    return {borders, centres};
}

void add_arrow(Drawing& drawing, Point from, Point to) {
    const Point span = to - from;
    const Point along = 1 / std::hypot(span.x, span.y) * span;
    const Point across{-along.y, along.x};
    const Point tip = to - 6 * along;
    const Point neck = tip - 13 * along;
    const std::vector outline{from + 1.4 * across, neck + 1.4 * across, neck + 6 * across,  tip,
                              neck - 6 * across,   neck - 1.4 * across, from - 1.4 * across};
    drawing.add(Shape{{outline}, halo, Pen{halo, 3}});
    drawing.add(Shape{{outline}, ink::accent});
}

void add_tag(Drawing& drawing, Point middle, const std::string& text) {
    const Point size{7.6 * static_cast<double>(text.size()) + 8, 20};
    drawing.add(Shape{{rectangle(middle - 0.5 * size, size)}, halo, Pen{ink::accent, 1}});
    drawing.add(Label{middle + Point{0, 4.5}, text, 12, ink::text, Align::centre, Face::bold});
}

} // namespace

Drawing lattice_picture(const Findings& findings, const Palette& palette) {
    const Lattice& lattice = findings.repeat.lattice();
    const Unit unit = findings.unit ? *findings.unit : compact_unit(findings.repeat);
    const View view = view_of(unit, lattice);
    const Point extent = view.cell * to_point(view.cells);
    Drawing drawing{extent + Point{2 * margin, 2 * margin + heading}, ink::paper};
    drawing.add(Label{{margin, margin + 16},
                      fmt::format("Repeat {}, {} lattice, {}", to_string(lattice.rectangle()), name_of(lattice.shape()),
                                  name_of(findings.symmetry.group)),
                      22,
                      ink::text,
                      Align::left,
                      Face::bold});
    drawing.add(Label{{margin, margin + 40},
                      fmt::format("The unit of {} is outlined. Arrows lead to its three nearest copies.",
                                  counted(lattice.area(), "cell")),
                      13,
                      ink::faint});
    drawing.add(Swatch{View::corner(), view.cell, findings.repeat.window(view.first, view.cells), palette});

    const auto outline = placed(outlines_of(unit.mask), view.at(unit.top_left), view.cell);
    Shape veil{outline, Colour{ink::paper.red, ink::paper.green, ink::paper.blue, 120}};
    veil.paths.push_back(rectangle(View::corner(), extent));
    drawing.add(std::move(veil));
    auto [borders, centres] = copies_in(view, unit, lattice);
    drawing.add(std::move(borders));
    drawing.add(Shape{.paths = outline, .pen = Pen{halo, 6}});
    drawing.add(Shape{.paths = outline, .pen = Pen{ink::accent, 3}});
    const Point start = view.middle_of(unit.centre);
    for (const Offset step : lattice.nearest()) {
        add_arrow(drawing, start, view.middle_of(unit.centre + step));
    }
    Shape dots{.fill = ink::accent, .pen = Pen{halo, 1.5}};
    for (const Offset centre : centres) {
        dots.paths.push_back(circle(view.middle_of(centre), std::clamp(view.cell / 3, 3.5, 6.0)));
    }
    drawing.add(std::move(dots));
    for (const Offset step : lattice.nearest()) {
        add_tag(drawing, view.middle_of(unit.centre + step) + Point{0, step.y == 0 ? -22.0 : 22.0}, to_string(step));
    }
    return drawing;
}

} // namespace ayaori
