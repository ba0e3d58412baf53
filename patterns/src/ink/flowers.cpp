#include "ink/flowers.hpp"

namespace ayaori {
namespace {

/// Each runs from its base at 0 to its tip at 1.
constexpr auto notched_petal =
    std::to_array<Knot>({{0, 0}, {0.25, 0.2}, {0.62, 0.56}, {0.98, 0.44}, {1.04, 0.12}, {0.92, 0}});
constexpr auto frilled_petal = std::to_array<Knot>({{0, 0},
                                                    {0.3, 0.26},
                                                    {0.66, 0.48},
                                                    {0.88, 0.38},
                                                    {0.87, 0.26, true},
                                                    {1.0, 0.24},
                                                    {0.96, 0.09, true},
                                                    {1.03, 0.06},
                                                    {1.03, 0}});
constexpr auto narrow_petal = std::to_array<Knot>({{0, 0}, {0.4, 0.09}, {0.85, 0.16}, {1, 0.06}, {1, 0}});
constexpr auto pointed_petal = std::to_array<Knot>({{0, 0}, {0.2, 0.2}, {0.62, 0.34}, {0.86, 0.1}, {1, 0}});
constexpr auto cupped_petal = std::to_array<Knot>({{0, 0}, {0.02, 0.28}, {0.46, 0.36}, {0.8, 0.14}, {1, 0}});

/// Draws in a flower's own terms, in which it has a radius of 1 and its stalk comes in along x.
class FlowerPainter {
public:
    FlowerPainter(Plate& plate, const PosedBloom& flower)
        : plate_(plate), random_(flower.seed), place_(frame_at(flower.centre, flower.radius * flower.way)) {}

    /// As if it were seen a little from one side.
    void tilt() { place_.right = between(0.8, 1, random_) * place_.right; }

    void petal(std::span<const Knot> knots, Point base, Point reach, InkRole role, double bend = 0) {
        const Similarity frame = place_.after(frame_at(base, reach));
        const auto map = [&](Point at) { return frame({at.x, at.y + bend * at.x * at.x}); };
        const Path half = curve_through(knots);
        const Path ring = both_halves(half);
        plate_.body(role, {mapped(ring, map)});
        const double breadth = std::ranges::max(half, {}, &Point::y).y;
        const double size = length_of(frame.right);
        const bool engraved = plate_.is_engraved();
        // Strokes fan out from the base, as a brush or a graver would shade it.
        const int strokes = static_cast<int>(size * breadth / plate_.pitch() * (engraved ? 0.9 : 0.42) + 0.37);
        std::vector<Path> lines;
        for (int i = -strokes; i <= strokes; ++i) {
            const double aside = static_cast<double>(i) / (strokes + 0.6);
            const double end = (i % 2 == 0 ? 0.82 : 0.6) * between(0.88, 1.05, random_) - 0.1 * aside * aside;
            lines.push_back(swelled(
                mapped(arc_between({0.12, 0}, {0.4, 0.5 * breadth * aside}, {end, 1.15 * end * breadth * aside}, 5),
                       map),
                plate_.line() * (engraved ? 1.05 : 1.25)));
        }
        const InkRole contrast = role == InkRole::petal   ? InkRole::blush
                                 : role == InkRole::blush ? InkRole::petal
                                                          : InkRole::vein;
        plate_.detail(engraved                                           ? InkRole::line
                      : plate_.ink_for(contrast) == plate_.ink_for(role) ? InkRole::vein
                                                                         : contrast,
                      std::move(lines));
    }

    void whorl(std::span<const Knot> knots, int count, Point centre, double length, InkRole role) {
        const double first = between(0, 2 * half_turn, random_);
        // Every other petal lies under both of its neighbours.
        for (const int start : {0, 1}) {
            for (int i = start; i < count; i += 2) {
                const double angle = first + 2 * half_turn * (i + between(-0.08, 0.08, random_)) / count;
                const double reach = length * between(0.93, 1.03, random_);
                petal(knots, centre, reach * heading(angle), role, between(-0.08, 0.08, random_));
            }
        }
    }

    void heart(Point centre, double radius, int stamens) {
        const Path disc = mapped(oval(centre, {radius, 0}), place_);
        std::vector<Path> anthers;
        for (int i = 0; i < stamens; ++i) {
            const Point way = radius * (i % 2 == 0 ? 1.9 : 1.55) * heading(2 * half_turn * i / stamens);
            anthers.push_back(mapped(oval(centre + way, {0.2 * radius, 0}, 1, 8), place_));
        }
        plate_.detail(InkRole::vein, std::move(anthers));
        plate_.body(InkRole::heart, {disc});
        const int count = static_cast<int>(std::pow(radius * length_of(place_.down) / plate_.pitch(), 2) * 1.7 + 0.37);
        std::vector<Path> seeds;
        for (int i = 0; i < count; ++i) {
            const Point at = centre + 0.88 * radius * std::sqrt((i + 0.5) / count) * heading(2.39996 * i);
            seeds.push_back(oval(place_(at), {0.72 * plate_.line(), 0}, 1, 6));
        }
        plate_.detail(InkRole::line, std::move(seeds));
    }

private:
    Plate& plate_;
    Random random_;
    Similarity place_;
};

} // namespace

void draw_flower(Plate& plate, const PosedBloom& flower) {
    using enum InkRole;
    FlowerPainter painter(plate, flower);
    if (flower.kind == Bloom::rose) {
        painter.tilt();
        painter.whorl(pointed_petal, 5, {}, 1.02, shade);
        painter.whorl(notched_petal, 5, {}, 1, petal);
        painter.heart({}, 0.19, 16);
    } else if (flower.kind == Bloom::peony) {
        painter.tilt();
        painter.whorl(frilled_petal, 9, {}, 1, petal);
        painter.whorl(frilled_petal, 7, {0.06, 0}, 0.74, petal);
        painter.whorl(frilled_petal, 6, {0.11, 0}, 0.48, blush);
        painter.heart({0.13, 0}, 0.15, 0);
    } else if (flower.kind == Bloom::daisy) {
        painter.tilt();
        painter.whorl(narrow_petal, 18, {}, 1.02, petal);
        painter.whorl(narrow_petal, 14, {0.04, 0}, 0.7, petal);
        painter.heart({0.06, 0}, 0.25, 0);
    } else if (flower.kind == Bloom::star) {
        painter.whorl(pointed_petal, 5, {}, 1.05, petal);
        painter.heart({}, 0.17, 0);
    } else if (flower.kind == Bloom::tulip) {
        for (const double side : {-1, 1}) {
            painter.petal(cupped_petal, {-0.85, 0}, 1.85 * heading(0.17 * side), blush, 0.03 * side);
        }
        for (const double side : {-1, 1}) {
            painter.petal(pointed_petal, {-0.9, 0}, 1.6 * heading(0.34 * side), petal, 0.2 * side);
        }
        painter.petal(cupped_petal, {-0.92, 0}, {1.62, 0}, petal);
    } else {
        painter.petal(cupped_petal, {-0.8, 0}, {1.9, 0}, petal, 0.05);
        for (const double side : {-1, 1}) {
            painter.petal(narrow_petal, {-0.95, 0}, 1.4 * heading(0.36 * side), shade, 0.1 * side);
        }
    }
}

} // namespace ayaori
