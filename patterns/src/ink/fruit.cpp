#include "ink/flowers.hpp"

namespace ayaori {
namespace {

constexpr auto lemon_half =
    std::to_array<Knot>({{-1, 0}, {-0.96, 0.4}, {-0.3, 0.8}, {0.55, 0.62}, {0.84, 0.18}, {1.03, 0.1}, {1.03, 0}});
constexpr auto apple_half =
    std::to_array<Knot>({{-0.74, 0}, {-1, 0.3}, {-0.6, 0.98}, {0.4, 0.98}, {0.96, 0.4}, {0.82, 0}});

/// A round fruit, with a gleam on its upper left, or with lines that curve round its lower right.
void draw_round(Plate& plate, const Path& ring, InkRole role) {
    plate.body(role, {ring});
    const Point middle = box_of({&ring, 1}).middle();
    const double radius = std::sqrt(std::abs(signed_area(ring)) / half_turn);
    Path closed = ring;
    closed.push_back(ring.front());
    const Path edge = evenly(closed, length_along(closed) / 32);
    const auto contour = [&](double share, double towards, double span) {
        // From the far side round, so that the stretch is never cut in two.
        const auto start =
            std::ranges::min_element(
                edge, {}, [&](Point at) { return std::round(1e6 * dot(normalised(at - middle), heading(towards))); }) -
            edge.begin();
        Path line;
        for (std::size_t i = 0; i + 1 < edge.size(); ++i) {
            if (const Point off = edge[(start + i) % (edge.size() - 1)] - middle;
                dot(normalised(off), heading(towards)) > std::cos(span)) {
                line.push_back(middle + share * off);
            }
        }
        return line;
    };
    std::vector<Path> lines;
    const auto stroke = [&](const Path& line, double width) {
        lines.push_back(line.size() > 2 ? swelled(line, width) : Path{});
    };
    if (!plate.is_engraved()) {
        stroke(contour(0.68, 3.9, 0.62), 0.2 * radius);
        plate.detail(plate.ink_for(InkRole::blush) == plate.ink_for(role) ? InkRole::ground : InkRole::blush,
                     std::move(lines));
        return;
    }
    for (double in = 0.75 * plate.pitch() / radius; in < 0.75; in += 0.85 * plate.pitch() / radius) {
        stroke(contour(1 - in, 0.8, 2.1 - 1.7 * in), plate.line() * (1.4 - 1.3 * in));
    }
    plate.detail(InkRole::line, std::move(lines));
}

void draw_stalks(Plate& plate, const Similarity& place, const Path& ends) {
    std::vector<Path> stalks;
    for (const Point end : ends) {
        stalks.push_back(ribbon(mapped(arc_between({-1, 0}, {0.5 * end.x - 0.4, 0.1 * end.y}, end), place),
                                1.5 * plate.line(), 1.1 * plate.line()));
    }
    plate.fill(InkRole::line, std::move(stalks));
}

void draw_grapes(Plate& plate, const Similarity& place, Random& random) {
    draw_stalks(plate, place, {{0, 0}});
    constexpr std::array rows{1, 2, 3, 4, 4, 3};
    for (std::size_t row = 0; row < rows.size(); ++row) {
        for (const int start : {0, 1}) {
            for (int i = start; i < rows[row]; i += 2) {
                const Point at{1 - 0.32 * static_cast<double>(row) + between(-0.05, 0.05, random),
                               0.37 * (i - (rows[row] - 1) / 2.0) + between(-0.04, 0.04, random)};
                draw_round(plate, mapped(oval(at, {0.23, 0}, 0.92, 20), place), InkRole::petal);
            }
        }
    }
}

void draw_acorn(Plate& plate, const Similarity& place) {
    constexpr auto nut =
        std::to_array<Knot>({{0.1, 0}, {0.1, 0.3}, {0.7, 0.34}, {0.98, 0.14}, {1, 0.03, true}, {1.08, 0}});
    constexpr auto cup = std::to_array<Knot>({{-0.04, 0}, {-0.03, 0.3}, {0.4, 0.38, true}, {0.47, 0.2}, {0.47, 0}});
    draw_round(plate, mapped(both_halves(curve_through(nut)), place), InkRole::petal);
    const Path ring = mapped(both_halves(curve_through(cup)), place);
    plate.body(InkRole::shade, {ring});
    for (const double side : {-0.8, 0.8}) {
        plate.hatch(InkRole::shade_vein, ring, normalised(place.step(heading(side))), 0.65);
    }
}

void draw_tendril(Plate& plate, const Similarity& place, double side) {
    Path coil{{-1, 0}};
    constexpr int pieces = 56;
    for (int i = 0; i < pieces; ++i) {
        const double t = static_cast<double>(i) / pieces;
        coil.push_back(coil.back() + 0.125 * (1 - 0.8 * t) * heading(side * (11.5 * t * t + 0.4 * t - 0.55)));
    }
    plate.fill(InkRole::line, {ribbon(mapped(coil, place), 1.7 * plate.line(), 0.9 * plate.line())});
}

} // namespace

double overhang_of(Bloom kind) {
    return kind >= Bloom::rose && kind <= Bloom::star ? 0.35 : kind == Bloom::apple ? 0.7 : 0.88;
}

void draw_bloom(Plate& plate, const PosedBloom& bloom) {
    const Similarity place = frame_at(bloom.centre, bloom.radius * bloom.way);
    Random random(bloom.seed);
    const double side = either_side(random);
    if (bloom.kind == Bloom::berries) {
        const Path ends{
            {-0.15, 0.62 * side}, {0.02, -0.62 * side}, {0.48, 0.42 * side}, {0.68, -0.2 * side}, {0.08, 0}};
        draw_stalks(plate, place, ends);
        for (const Point end : ends) {
            draw_round(plate, mapped(oval(end, {between(0.26, 0.32, random), 0}, 1, 20), place), InkRole::petal);
        }
    } else if (bloom.kind == Bloom::olives || bloom.kind == Bloom::acorns) {
        const Path ends{{-0.45, 0.22 * side}, {-0.2, -0.16 * side}};
        draw_stalks(plate, place, ends);
        for (const Point end : ends) {
            const Similarity each = place.after(frame_at(end, 1.1 * heading(2.8 * end.y)));
            if (bloom.kind == Bloom::acorns) {
                draw_acorn(plate, each);
            } else {
                draw_round(plate, mapped(oval({0.46, 0}, {0.48, 0}, 0.68), each), InkRole::petal);
            }
        }
    } else if (bloom.kind == Bloom::grapes) {
        draw_grapes(plate, place, random);
    } else if (bloom.kind == Bloom::lemon || bloom.kind == Bloom::apple) {
        const Path half = bloom.kind == Bloom::lemon ? curve_through(lemon_half) : curve_through(apple_half);
        draw_round(plate, mapped(both_halves(half), place), InkRole::petal);
        std::vector<Path> pores;
        for (int i = 0; i < 9 && bloom.kind == Bloom::lemon; ++i) {
            const Point at = Point{0.35, 0} + 0.12 * std::sqrt(i + 0.5) * heading(2.39996 * i);
            pores.push_back(oval(place(at), {0.55 * plate.line(), 0}, 1, 6));
        }
        plate.detail(InkRole::vein, std::move(pores));
    } else if (bloom.kind == Bloom::tendril) {
        draw_tendril(plate, place, side);
    } else {
        draw_flower(plate, bloom);
    }
}

} // namespace ayaori
