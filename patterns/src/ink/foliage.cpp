#include "ink/foliage.hpp"

namespace ayaori {
namespace {

Path mirrored(const Path& path) {
    return mapped(path, [](Point place) { return Point{place.x, -place.y}; });
}

/// The side that is not foreshortened, closed along the midrib.
Path near_half(const PosedLeaf& leaf) {
    Path half = leaf.shape->half;
    const Point tip = half.back();
    std::ranges::copy(plotted(10, [&](double t) { return (1 - t) * tip; }), std::back_inserter(half));
    return mapped(half, leaf);
}

std::vector<Path> veins_of(const PosedLeaf& leaf, double width) {
    const double tip = leaf.shape->half.back().x;
    std::vector<Path> veins{ribbon(leaf.midrib(0.9 * tip), 1.5 * width, 0.35 * width)};
    for (const Path& vein : leaf.shape->veins) {
        for (const Path& each : {vein, mirrored(vein)}) {
            veins.push_back(ribbon(mapped(each, leaf), 0.95 * width, 0.3 * width));
        }
    }
    return veins;
}

/// Lines that leave the midrib as veins do, and go `extent` of the way to the edge.
void engrave_half(Plate& plate, const PosedLeaf& leaf, double side, double extent, double weight) {
    const double size = length_of(leaf.reach) * (1 - leaf.stalk);
    const Point way = heading(leaf.shape->veins.empty() ? 0.42 : 0.85);
    std::vector<Path> lines;
    for (const Segment& line : hatching(leaf.shape->half, way, plate.pitch() / size)) {
        const Point span = (line[0].y < 1e-6 || extent > 0.9 ? extent : 0) * (line[1] - line[0]);
        if (size * length_of(span) > 2 * plate.line()) {
            lines.push_back(swelled(plotted(4,
                                            [&](double t) {
                                                const Point place = line[0] + t * span;
                                                return leaf({place.x, side * place.y});
                                            }),
                                    weight * plate.line()));
        }
    }
    plate.detail(InkRole::line, std::move(lines));
}

/// A lens along the outer part of one edge.
Path turnover_of(const PosedLeaf& leaf) {
    const Path edge = evenly(leaf.shape->plain, 0.05);
    const auto first = edge.size() * 3 / 10;
    Path flap(edge.begin() + static_cast<std::ptrdiff_t>(first), edge.end());
    for (auto i = edge.size() - 2; i > first; --i) {
        const double t = static_cast<double>(i - first) / static_cast<double>(edge.size() - 1 - first);
        flap.push_back({edge[i].x, edge[i].y * (1 - 1.5 * std::sin(half_turn * t * (0.55 + 0.2 * t)) * t)});
    }
    return mapped(flap, leaf);
}

std::vector<PosedLeaf> leaflets_of(const PosedLeaf& frond) {
    std::vector<PosedLeaf> leaflets;
    const Path& edge = frond.shape->plain;
    const int count = 2 * frond.shape->leaflets;
    for (int i = 0; i <= count; ++i) {
        const double t = static_cast<double>(i) / count;
        const double along = 0.03 + 0.87 * t * (1.4 - 0.4 * t);
        const double side = i % 2 == 0 ? 1 : -1;
        const double width = std::ranges::find_if(edge, [&](Point place) { return place.x > along + 0.05; })->y;
        const Point foot = frond({along, 0});
        const Point tip = frond(i == count ? Point{1.02, 0} : Point{along + 0.02 + 0.3 * width, side * (width + 0.01)});
        leaflets.push_back({.shape = leaf_shape_named(length_of(tip - foot) > 26 ? "pinna" : "lance"),
                            .foot = foot,
                            .reach = tip - foot,
                            .bend = i == count ? 0 : 0.12,
                            .side = -side * frond.side,
                            .dark = frond.dark});
    }
    return leaflets;
}

void draw_blade(Plate& plate, const PosedLeaf& leaf) {
    const double size = length_of(leaf.reach);
    const double width = plate.line() * std::clamp(size / 70, 0.6, 1.25);
    const bool folded = leaf.turned && leaf.shape->turns;
    plate.body(leaf.dark ? InkRole::shade : InkRole::leaf, {leaf.outline()});
    if (plate.is_engraved()) {
        engrave_half(plate, leaf, 1, 1, leaf.dark ? 2.1 : 1.05);
        engrave_half(plate, leaf, -1, leaf.dark ? 1 : 0.4, leaf.dark ? 1.2 : 0.6);
    } else if (!leaf.dark && leaf.tilt < 0.8 && !folded) {
        plate.detail(InkRole::shade, {near_half(leaf)});
    }
    plate.detail(leaf.dark ? InkRole::shade_vein : InkRole::vein,
                 size > 34 ? veins_of(leaf, width) : std::vector<Path>{swelled(leaf.midrib(0.85), width)});
    if (folded) {
        plate.body(leaf.dark ? InkRole::leaf : InkRole::shade, {turnover_of(leaf)});
    }
}

} // namespace

Path PosedLeaf::midrib(double end) const {
    const double start = -stalk / (1 - stalk);
    return plotted(end > 0.1 ? 12 : 4, [&](double t) { return (*this)({std::lerp(start, end, t), 0}); });
}

void draw_leaf(Plate& plate, const PosedLeaf& leaf) {
    if (leaf.shape->leaflets == 0) {
        draw_blade(plate, leaf);
        return;
    }
    for (const PosedLeaf& leaflet : leaflets_of(leaf)) {
        if (plate.is_engraved()) {
            draw_blade(plate, leaflet);
            continue;
        }
        // Outlines would clog between the leaflets, so the ground parts them.
        plate.fill(InkRole::ground, {widened(leaflet.outline(), 0.8 * plate.line())});
        plate.fill(leaf.dark ? InkRole::shade : InkRole::leaf, {leaflet.outline()});
        plate.detail(leaf.dark ? InkRole::shade_vein : InkRole::ground,
                     {swelled(leaflet.midrib(0.8), 0.7 * plate.line())});
    }
    plate.fill(InkRole::line, {ribbon(leaf.midrib(0.92), 2.2 * plate.line(), plate.line())});
}

void draw_pale_leaf(Plate& plate, const PosedLeaf& leaf) {
    std::vector<Path> rings{ribbon(leaf.midrib(leaf.shape->leaflets > 0 ? 0.9 : 0.1), plate.line(), plate.line())};
    for (const PosedLeaf& each : leaf.shape->leaflets > 0 ? leaflets_of(leaf) : std::vector{leaf}) {
        rings.push_back(each.outline());
    }
    plate.detail(InkRole::behind, std::move(rings));
}

} // namespace ayaori
