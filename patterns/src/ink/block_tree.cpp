#include "ink/trees.hpp"

namespace ayaori {
namespace {

using enum TreeForm::Habit;

/// The outline that a tree is trained to. Its foot is at the origin.
struct Crown {
    TreeForm::Habit habit;
    double half_width;
    double top;
    double bottom;

    /// Half its width, `t` of the way down.
    [[nodiscard]] double breadth(double t) const {
        const double egg = std::pow(t, habit == spreading ? 1.22 : habit == weeping ? 1.5 : 1.6);
        return half_width * (habit == tiered ? 1.12 * std::pow(t, 0.85) * std::sqrt(1 - std::pow(t, 22))
                                             : std::pow(4 * egg * (1 - egg), habit == weeping ? 0.33 : 0.42));
    }
    [[nodiscard]] Path outline() const {
        const Path half = plotted(24, [&](double u) {
            const double t = u * u * (3 - 2 * u);
            return Point{std::lerp(top, bottom, t), breadth(t)};
        });
        return mapped(both_halves(half), [](Point at) { return Point{at.y, at.x}; });
    }
};

/// How far `at` is inside a convex ring.
double depth_in(const Path& ring, Point at) {
    const double turn = signed_area({ring[0], ring[ring.size() / 3], ring[2 * ring.size() / 3]}) > 0 ? 1 : -1;
    double least = 1e30;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        least = std::min(least, turn * cross(normalised(ring[(i + 1) % ring.size()] - ring[i]), at - ring[i]));
    }
    return least;
}

/// A limb that leaves the trunk upwards, swings out to `angle` from the upright, and then turns by `bend` more.
Path limb_from(Point start, double angle, double bend, double length, Random& random) {
    const double wave = between(-0.22, 0.22, random);
    Path line{start};
    for (int i = 0; i < 60; ++i) {
        const double t = i / 60.0;
        const double turned = angle * (1 - std::exp(-11 * t)) + bend * t + wave * std::sin(9 * t);
        line.push_back(line.back() + length / 60 * heading(turned - half_turn / 2));
    }
    return line;
}

void add_limbs(Thicket& thicket, const TreeForm& form, const Crown& crown, const Path& trunk, Point foot,
               const Flora& flora, Random& random) {
    const double height = crown.bottom - crown.top;
    const double apart = flora.spacing * flora.size;
    const int count = std::max(4, static_cast<int>(height / apart * (form.habit == tiered ? 1.15 : 0.62) + 0.37));
    double side = either_side(random);
    for (int i = 0; i < count; ++i, side = -side) {
        const double t = (i + between(0, 0.4, random)) / count;
        const double y = crown.bottom - height * (form.habit == weeping  ? 0.3 + 0.55 * t
                                                  : form.habit == tiered ? 0.09 + 0.8 * t
                                                                         : 0.72 * t * std::sqrt(t));
        const Point start =
            *std::ranges::find_if(trunk, [&](Point at) { return at.y - foot.y < y || at.y == trunk.back().y; });
        const auto [angle, bend] = form.habit == spreading ? std::pair(1.35 - 0.95 * t, -0.15)
                                   : form.habit == upright ? std::pair(0.95 - 0.4 * t, -0.75)
                                   : form.habit == tiered  ? std::pair(2.1, -0.9)
                                                           : std::pair(0.75, 0.0);
        Path line = limb_from(start, side * angle, side * bend, 1.5 * crown.half_width + 0.15 * height, random);
        if (form.habit == weeping) {
            const double reach = side * crown.half_width * (0.22 + 0.66 * t);
            const double rise = 0.2 * height * (1 - 0.45 * t);
            const double end = foot.y + crown.bottom - start.y;
            const auto knots =
                std::to_array<Knot>({{0, 0}, {0.2 * reach, -rise}, {1.02 * reach, -0.5 * rise}, {reach, end}});
            line = mapped(evenly(curve_through(knots), 4), [&](Point at) { return start + at; });
        }
        line.erase(std::find_if(line.begin() + 10, line.end(),
                                [&](Point at) {
                                    return thicket.room.clearance(at) <
                                           std::min(0.8 * apart, 0.3 * length_of(at - start));
                                }),
                   line.end());
        thicket.add_stem(line, true, (form.habit == spreading ? 1.7 : 1) * (1 - 0.55 * t)).bare = 0.12;
    }
}

/// It swells to its roots, and is cut with the grain of its bark.
void draw_trunk(Plate& plate, const Stem& trunk, double bare, Random& random) {
    const auto last = static_cast<std::size_t>(bare * static_cast<double>(trunk.line.size()));
    const auto at = [&](std::size_t i, double aside) {
        const double flare = 1 + 1.1 * std::pow(1 - static_cast<double>(i) / static_cast<double>(last), 5);
        return trunk.line[i] + Point{aside * flare * trunk.width_at(i) / 2, 0};
    };
    std::array<Path, 2> sides;
    for (std::size_t i = 0; i <= last; ++i) {
        sides[0].push_back(at(i, -1));
        sides[1].push_back(at(i, 1));
    }
    plate.fill(InkRole::outline,
               {ribbon(sides[0], 2 * plate.line(), plate.line()), ribbon(sides[1], 2 * plate.line(), plate.line())});
    sides[0].insert(sides[0].end(), sides[1].rbegin(), sides[1].rend());
    plate.fill(InkRole::stem, {sides[0]});
    std::vector<Path> grain;
    for (const double aside : {-0.6, -0.2, 0.2, 0.6}) {
        for (auto i = static_cast<std::size_t>(random.below(3)); i + 4 < last; i += 2) {
            Path line;
            for (const auto end = std::min(last, i + 6 + static_cast<std::size_t>(random.below(14))); i < end; ++i) {
                line.push_back(at(i, aside + 0.07 * std::sin(0.4 * static_cast<double>(i) + 9 * aside)));
            }
            grain.push_back(swelled(line, plate.line()));
        }
    }
    plate.detail(plate.ink_for(InkRole::stem) == plate.ink_for(InkRole::line) ? InkRole::ground : InkRole::line,
                 std::move(grain));
}

} // namespace

void draw_grass(Plate& plate, Point foot, double height, Random& random) {
    std::vector<Path> blades;
    for (const double lean : {-0.9, -0.45, 0.0, 0.45, 0.9}) {
        const Point start = foot + Point{0.16 * height * lean, 0};
        const double length = height * between(0.75, 1.1, random) * (1 - 0.3 * std::abs(lean));
        const Point tip = start + length * heading(lean + between(-0.15, 0.15, random) - half_turn / 2);
        blades.push_back(swelled(arc_between(start, start - Point{0, 0.6 * length}, tip, 6),
                                 (plate.is_engraved() ? 1.2 : 1.9) * plate.line()));
    }
    plate.detail(plate.is_engraved() ? InkRole::line : InkRole::shade, std::move(blades));
}

Footprint draw_block_tree(Plate& plate, const TreeForm& form, Point size, std::uint64_t seed) {
    Random random(~seed);
    const double height = std::min(size.y, 1.25 * size.x / form.width);
    const Flora flora = form.flora.scaled(std::pow(height / 800, 0.6));
    const double ground = 0.035 * height;
    const Crown crown{form.habit, std::min(size.x, form.width * height) / 2, ground - height, -form.trunk * height};
    const Path outline = crown.outline();

    // It grows in a room of its own, with its foot at `foot`.
    const Point period{2 * crown.half_width + 3 * flora.size, height + 3 * flora.size};
    const Point foot{period.x / 2, height + flora.size};
    Thicket thicket(flora, period, {{}}, seed);
    thicket.room.fence([&](Point at) { return depth_in(outline, at - foot); });
    const double sway = either_side(random) * (form.habit == tiered ? 0.003 : 0.016) * height;
    const double length = -crown.top - 1.1 * flora.size;
    const Path trunk = plotted(120, [&](double t) { return foot + Point{sway * std::sin(8.3 * t), -length * t}; });
    const double girth = (form.habit == spreading || form.habit == weeping ? 0.05 : 0.03) * height;
    thicket.add_stem(trunk, true, girth / (flora.width * flora.size)).bare = form.trunk * height / length;
    add_limbs(thicket, form, crown, trunk, foot, flora, random);
    thicket.grow();

    Footprint footprint;
    Path backing = evenly(widened(outline, 0.1 * flora.size), 0.9 * flora.size);
    std::vector<Path> scallops{backing};
    for (const Point at : backing) {
        const Point centre = at - 0.4 * flora.size * normalised(at - Point{0, (crown.top + crown.bottom) / 2});
        scallops.push_back(oval(centre, {0.62 * flora.size, 0}));
        for (const double share : {1.0, 0.8, 0.6, 0.4, 0.2}) {
            footprint.emplace_back(between({0, (crown.top + crown.bottom) / 2}, centre, share), 0.75 * flora.size);
        }
    }
    std::vector<Path> halo;
    std::ranges::transform(scallops, std::back_inserter(halo), [&](const Path& ring) { return widened(ring, 4); });
    plate.fill(InkRole::ground, std::move(halo));
    plate.fill(InkRole::behind, std::move(scallops));

    const auto motions = plate.motions;
    for (Similarity& motion : plate.motions) {
        motion = motion.after({.origin = -1 * foot});
    }
    thicket.draw(plate);
    draw_trunk(plate, thicket.stems().front(), 0.9 * form.trunk * height / length, random);
    plate.motions = motions;

    const double mound = std::min(0.62 * crown.half_width, 0.17 * height);
    const auto knots =
        std::to_array<Knot>({{-1, 0.14}, {-0.4, -0.1}, {0.4, -0.1}, {1, 0.14, true}, {0, 0.3}, {-0.99, 0.145}});
    plate.body(InkRole::leaf, {mapped(curve_through(knots), [&](Point at) { return mound * at; })});
    for (const double x : {-0.7, -0.38, 0.05, 0.4, 0.72}) {
        draw_grass(plate, mound * Point{x, 0.15 - 0.06 * std::abs(x)}, (x * x < 0.1 ? 0.17 : 0.3) * mound, random);
        footprint.emplace_back(Point{x * mound, 0}, 0.33 * mound);
    }
    for (double y = 0; y > crown.bottom; y -= girth) {
        footprint.emplace_back(Point{0, y}, girth);
    }
    return footprint;
}

} // namespace ayaori
