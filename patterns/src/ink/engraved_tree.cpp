#include "ink/trees.hpp"

#include <map>
#include <utility>

#include <glm/geometric.hpp>

namespace ayaori {
namespace {

/// A mass of leaves, which an engraver draws as one rounded form.
struct Clump {
    Point centre;
    /// Across and down.
    Point radius;
    double depth = 0;
    /// From 0 in full light to 1 in deep shade.
    double shade = 0;
};

class TreeEngraver {
public:
    TreeEngraver(Plate& plate, const TreeForm& form, double leaf, std::uint64_t seed)
        : plate_(plate), form_(form), leaf_(leaf), random_(~seed) {}

    /// Hatched shadow first, and over it leaves: solid below, and open where the light falls.
    void draw(const Clump& clump) {
        const auto place = [&](Point at) { return clump.centre + Point{clump.radius.x * at.x, clump.radius.y * at.y}; };
        const double phase = between(0, 6, random_);
        Path blob = plotted(22, [&](double t) {
            return place((0.84 + 0.09 * std::sin(10 * half_turn * t + phase)) * heading(2 * half_turn * t));
        });
        blob.pop_back();
        plate_.fill(InkRole::line, {blob});
        plate_.detail(InkRole::ground, {widened(blob, 0.3)});
        plate_.hatch(InkRole::line, blob, heading(hangs() ? 1.5 : -0.9), 0.7 + 2 * clump.shade);
        const double breadth = hangs() ? 0.13 : 0.25;
        const int count =
            static_cast<int>(0.72 * clump.radius.x * clump.radius.y / (leaf_ * leaf_ * breadth) * 2.1 + 3.37);
        for (int i = count; i > 0; --i) {
            const Point at = 0.92 * std::sqrt((i - 0.5) / count) * heading(2.39996 * i + phase);
            const double dark =
                0.3 * at.x + 0.7 * at.y + 0.08 + 0.9 * (clump.shade - 0.45) + between(-0.16, 0.16, random_);
            const Point way = normalised(at +
                                         (form_.habit == TreeForm::Habit::weeping ? Point{0, 3.2}
                                          : hangs()                               ? Point{0, 0.9}
                                                                                  : Point{0.1, 0.55}) +
                                         0.3 * heading(between(0, 6.28, random_)));
            const Point reach = leaf_ * between(0.8, 1.15, random_) * way;
            if (dark > 0.2 && i < 0.7 * count) {
                continue;
            }
            const Path ring =
                swelled(plotted(5, [&](double t) { return place(at) + (t - 0.3) * reach; }), 2 * breadth * leaf_);
            // In the light, only the shadow under a leaf is cut.
            const Point drop = plate_.line() * Point{0.3, 0.6};
            const bool inner = i < 0.62 * count;
            plate_.detail(InkRole::line, {mapped(widened(ring, (dark > 0.2             ? -0.1
                                                                : inner && dark < -0.1 ? -0.15
                                                                                       : 0.62) *
                                                                   plate_.line()),
                                                 [&](Point point) { return point + drop; })});
            if (dark <= 0.2) {
                plate_.detail(InkRole::ground, {ring});
            }
        }
    }

    /// Limbs that lie at about one depth, so that they join.
    void draw(std::span<const Limb> limbs) {
        std::vector<Path> outlines;
        std::vector<Path> lights;
        for (const Limb& limb : limbs) {
            const Path line{{limb.from.x, limb.from.y}, {limb.to.x, limb.to.y}};
            const double edge = 1.6 * plate_.line();
            outlines.push_back(ribbon(line, 2 * limb.from_radius + (limb.from_radius > 1 ? edge : 0.5),
                                      2 * limb.to_radius + (limb.from_radius > 1 ? edge : 0.5)));
            if (limb.to_radius > 1.2) {
                lights.push_back(ribbon(line, 2 * limb.from_radius - 0.4, 2 * limb.to_radius - 0.4));
            }
        }
        plate_.fill(InkRole::line, std::move(outlines));
        plate_.detail(InkRole::ground, std::move(lights));
        for (const Limb& limb : limbs) {
            draw_bark(limb);
        }
    }

    /// Ground that fades out in level lines, with the tree's shadow, stones, grass and bushes.
    void draw_island(double half_width, Footprint& footprint) {
        const double depth = 0.2 * half_width;
        std::vector<Path> lines;
        for (double y = -0.45 * depth; y < depth; y += plate_.pitch()) {
            const double reach = half_width * std::sqrt(1 - std::pow((y - 0.2 * depth) / (0.83 * depth), 2));
            for (double x = -reach * between(0.8, 1.1, random_); x < 0.85 * reach;) {
                const double length = half_width * between(0.12, 0.5, random_);
                const Point off{(x + length / 2) / half_width - 0.18, 0.5 * y / depth};
                lines.push_back(
                    swelled(plotted(6,
                                    [&](double t) {
                                        const double along = x + t * length;
                                        return Point{along, y + 0.16 * depth *
                                                                    std::sin(4 * along / half_width + 2 * y / depth)};
                                    }),
                            plate_.line() * std::max(0.6, 2.2 - 3.4 * length_of(off))));
                x += length + between(-0.02, 0.07, random_) * half_width;
            }
        }
        plate_.detail(InkRole::line, std::move(lines));
        const double side = either_side(random_);
        for (const auto& [x, y, size] : {std::array{0.62, -0.24, 0.17},
                                         {0.42, -0.14, 0.16},
                                         {0.78, -0.1, 0.15},
                                         {0.6, -0.06, 0.14},
                                         {-0.66, -0.06, 0.12}}) {
            const Clump bush{half_width * Point{side * x, y}, half_width * size * Point{1.15, 0.9}, 0, 0.4 - y};
            draw(bush);
            footprint.emplace_back(bush.centre, 1.5 * bush.radius.x);
        }
        for (const double x : {-0.8, -0.4, 0.0, 0.4, 0.8}) {
            footprint.emplace_back(Point{x * half_width, 0}, 1.5 * depth);
        }
    }

    void draw_foreground(double half_width, double girth) {
        for (int i = 0; i < 3; ++i) {
            const Point at = half_width * Point{between(-0.55, 0.55, random_), between(0.08, 0.17, random_)};
            const auto knots = std::to_array<Knot>(
                {{-1, 0}, {-0.9, -0.7}, {-0.1, -1.05}, {0.8, -0.7}, {1.1, 0.05, true}, {0, 0.25}, {-0.98, 0.02}});
            const double size = half_width * between(0.04, 0.09, random_);
            const Path rock = mapped(curve_through(knots), [&](Point point) { return at + size * point; });
            plate_.body(InkRole::leaf, {rock});
            plate_.hatch(InkRole::line, rock, heading(0.7), 1.3, 0.5, 1);
        }
        for (int i = 0; i < 12; ++i) {
            const Point at = i < 3 ? Point{(i - 1) * girth, girth}
                                   : half_width * Point{between(-0.85, 0.85, random_), between(0.02, 0.2, random_)};
            draw_grass(plate_, at, half_width * between(0.08, 0.16, random_), random_);
        }
    }

private:
    [[nodiscard]] bool hangs() const {
        return form_.habit == TreeForm::Habit::weeping || form_.habit == TreeForm::Habit::tiered;
    }

    /// Short cuts round the side that is in shade.
    void draw_bark(const Limb& limb) {
        const Point from{limb.from.x, limb.from.y};
        const Point along = Point{limb.to.x, limb.to.y} - from;
        const Point way = normalised(along);
        const Point shadow = (dot(across(way), {0.8, 0.6}) > 0 ? 1 : -1) * across(way);
        std::vector<Path> cuts;
        const double pitch = 0.85 * plate_.pitch();
        for (double gone = pitch * random_.unit(); gone < length_of(along) && limb.to_radius > 1.2; gone += pitch) {
            const double radius = std::lerp(limb.from_radius, limb.to_radius, gone / length_of(along));
            const Point middle = from + gone * way;
            const double start = between(-0.85, 0.2, random_);
            cuts.push_back(
                ribbon(arc_between(middle + radius * (start * shadow - 0.25 * way),
                                   middle + radius * (0.7 * shadow - 0.25 * way), middle + radius * shadow, 3),
                       0.3 * plate_.line(), 1.5 * plate_.line()));
        }
        plate_.detail(InkRole::line, std::move(cuts));
    }

    Plate& plate_;
    const TreeForm& form_;
    double leaf_;
    Random random_;
};

/// The leaves of each cell of a coarse block make one clump. Those of a few leaves are left out, which opens the crown.
std::vector<Clump> clumps_of(const Plant& plant, Point cell) {
    struct Sum {
        Vector place{0};
        double light = 0;
        double count = 0;
    };
    std::map<std::array<std::int64_t, 3>, Sum> sums;
    for (const Blade& blade : plant.blades) {
        const auto slot = [](double place) { return std::llround(place + 0.137); };
        const auto layer = slot(blade.base.z / (3 * cell.x));
        const double stagger = 0.38 * static_cast<double>(layer);
        const auto row = slot(blade.base.y / cell.y + stagger);
        Sum& sum = sums[{layer, row, slot(blade.base.x / cell.x + stagger + 0.5 * static_cast<double>(row))}];
        sum = {sum.place + blade.base, sum.light + lightness(blade.colour), sum.count + 1};
    }
    const double usual =
        static_cast<double>(plant.blades.size()) / static_cast<double>(std::max<std::size_t>(1, sums.size()));
    std::vector<Clump> clumps;
    Point lights{1e30, 0};
    for (const auto& [key, sum] : sums) {
        if (sum.count > 0.42 * usual) {
            const Vector middle = sum.place / sum.count;
            const double light = sum.light / sum.count;
            clumps.push_back({{middle.x, middle.y},
                              std::min(0.82, 0.62 * std::pow(sum.count / usual, 0.3)) * cell,
                              middle.z,
                              light});
            lights = {std::min(lights.x, light), std::max(lights.y, light)};
        }
    }
    for (Clump& clump : clumps) {
        clump.shade = 0.04 + 0.74 * (lights.y - clump.shade) / (lights.y - lights.x + 1);
    }
    std::ranges::stable_sort(clumps, {}, [](const Clump& clump) { return std::round(1024 * clump.depth); });
    return clumps;
}

/// With its foot on the origin, and within `size`.
Plant fitted_tree(Plant plant, Point size, double sway) {
    Box box;
    for (const Limb& limb : plant.limbs) {
        box.take({limb.from.x, limb.from.y});
        box.take({limb.to.x, limb.to.y});
    }
    const Vector foot = plant.limbs.front().from;
    const double across = size.x / std::max({1e-3, 2 * (box.most.x - foot.x), 2 * (foot.x - box.least.x)});
    const double down = size.y / std::max(1e-3, box.size().y);
    // A broad tree is drawn a little taller than it is, to fill its place.
    const Vector scale{std::min(across, down), std::min(1.25 * across, down), std::min(across, down)};
    // The model's limbs are straight, and a drawn one never is.
    const auto placed = [&](Vector at) {
        const Vector own = scale * (at - foot);
        const double wave = 13 / size.y;
        return own + sway * size.y *
                         Vector(std::sin(wave * own.y + 0.6) - std::sin(0.6), 0.7 * std::sin(1.4 * wave * own.x), 0);
    };
    for (const Limb& limb : std::exchange(plant.limbs, {})) {
        if (!limb.stands && glm::length(limb.to - limb.from) < limb.from_radius) {
            continue; // The heart of a flower.
        }
        const int pieces = 1 + static_cast<int>(scale.x * glm::length(limb.to - limb.from) / 14);
        const auto radius = [&](double t) { return 0.8 * scale.x * std::lerp(limb.from_radius, limb.to_radius, t); };
        for (double i = 0; i < pieces; ++i) {
            plant.limbs.push_back({placed(glm::mix(limb.from, limb.to, i / pieces)),
                                   placed(glm::mix(limb.from, limb.to, (i + 1) / pieces)), radius(i / pieces),
                                   radius((i + 1) / pieces)});
        }
    }
    for (Blade& blade : plant.blades) {
        blade.base = placed(blade.base);
    }
    return plant;
}

} // namespace

Footprint draw_engraved_tree(Plate& plate, const TreeForm& form, const Plant& model, Point size, std::uint64_t seed) {
    using enum TreeForm::Habit;
    const Plant plant = fitted_tree(model, {0.94 * size.x, 0.9 * size.y},
                                    (seed % 2 == 0 ? 1 : -1) * (form.habit == tiered ? 0.003 : 0.014));
    const double side = std::max(17.0, 0.064 * std::min(size.y, 1.4 * size.x));
    const Point cell = side * (form.habit == weeping  ? Point{0.6, 2.1}
                               : form.habit == tiered ? Point{1.3, 0.55}
                                                      : Point{1.2, 0.85});
    const double leaf = std::sqrt(side / 48) * (form.habit == weeping ? 1.5 : 1) * 10.5 * form.flora.size /
                        tree_form_named(form.name).flora.size;
    TreeEngraver engraver(plate, form, leaf, seed);
    const auto clumps = clumps_of(plant, cell);
    std::vector<Limb> limbs;
    std::ranges::copy_if(plant.limbs, std::back_inserter(limbs),
                         [&](const Limb& limb) { return limb.from_radius > (clumps.empty() ? 0.2 : 0.6); });

    Footprint footprint;
    const double island = 0.33 * std::min(size.x, 0.8 * size.y);
    engraver.draw_island(island, footprint);
    const auto front = std::ranges::find_if(clumps, [&](const Clump& clump) { return clump.depth > 0.1 * side; });
    // Twigs show only through the gaps in the crown.
    const auto twigs =
        std::ranges::stable_partition(limbs, [&](const Limb& limb) { return limb.from_radius > 0.055 * side; });
    engraver.draw(twigs);
    std::for_each(clumps.begin(), front, [&](const Clump& clump) { engraver.draw(clump); });
    engraver.draw({limbs.begin(), twigs.begin()});
    std::for_each(front, clumps.end(), [&](const Clump& clump) { engraver.draw(clump); });
    engraver.draw_foreground(island, plant.limbs.front().from_radius);
    for (const Clump& clump : clumps) {
        footprint.emplace_back(clump.centre, std::max(clump.radius.x, clump.radius.y) + leaf);
    }
    for (const Limb& limb : limbs) {
        for (const Vector at : {limb.from, 0.5 * (limb.from + limb.to)}) {
            footprint.emplace_back(Point{at.x, at.y}, limb.from_radius + 0.3 * side);
        }
    }
    return footprint;
}

} // namespace ayaori
