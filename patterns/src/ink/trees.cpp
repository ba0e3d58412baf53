#include "ink/trees.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>

namespace ayaori {
namespace {

struct Stand {
    /// The middles of the trees, and the box that each has.
    Path places;
    Point size;
};

Stand stand_for(const InkedPlants& plants, const PlaneRepeat& repeat) {
    const Point tile = repeat.period;
    if (!plants.layout) {
        return {{{0.5 * tile.x, 0.47 * tile.y}}, {0.88 * tile.x, 0.88 * tile.y}};
    }
    Stand stand;
    if (plants.layout == PlantLayout::half_drop) {
        // Columns of different trees, each half a step below the last.
        const double each = std::sqrt(2 * tile.x * tile.y / static_cast<double>(plants.count.value_or(2)));
        const Point count{std::max(1.0, std::round(tile.x / each + 0.01)),
                          std::max(1.0, std::round(tile.y / each + 0.01))};
        const Point pitch{tile.x / count.x, tile.y / count.y};
        for (double row = 0.25; row < count.y; row += 0.5) {
            for (double column = std::fmod(row, 1); column < count.x; ++column) {
                stand.places.push_back({column * pitch.x, row * pitch.y});
            }
        }
        stand.size = {0.63 * pitch.x, 0.84 * pitch.y};
        return stand;
    }
    Random random(plants.seed);
    stand.places =
        repeat.scatter(plants.count.value_or(std::max<std::int64_t>(1, 5 / std::ssize(repeat.motions))), random);
    double nearest = std::min(tile.x, tile.y);
    for (const Point place : stand.places) {
        for (const Point other : stand.places) {
            for (const Similarity& motion : repeat.motions) {
                const double distance = length_of(repeat.shortest(motion(other) - place));
                nearest = distance > 1e-6 ? std::min(nearest, distance) : nearest;
            }
        }
    }
    stand.size = {0.88 * nearest, 1.04 * nearest};
    return stand;
}

/// A plant in flower, like those of a millefleur tapestry.
void draw_herb(Plate& plate, Point middle, double radius, Random& random) {
    constexpr std::array blooms{Bloom::star, Bloom::tulip, Bloom::berries, Bloom::rose};
    constexpr std::array leaves{"laurel", "lance", "oval", "acanthus"};
    const auto kind = random.below(blooms.size());
    const Point foot = middle + Point{0, 0.8 * radius};
    const double lean = between(-0.12, 0.12, random);
    const auto upward = [&](double angle) { return heading(angle + lean - half_turn / 2); };
    for (const double angle : {-0.5, 0.5, 0.0}) {
        const Point tip = foot + (angle == 0 ? 1.45 : 1.15) * radius * upward(angle);
        const Path stalk = arc_between(foot, foot + 0.7 * radius * upward(0.15 * angle), tip);
        const double size = (angle == 0 ? 0.3 : 0.24) * radius;
        const Point way = tangent_at(stalk, stalk.size() - 1);
        plate.fill(InkRole::line, {ribbon(stalk, 1.7 * plate.line(), 1.2 * plate.line())});
        draw_bloom(plate, {blooms[kind], tip + overhang_of(blooms[kind]) * size * way, way, size, random.next()});
    }
    for (const double angle : {-0.55, 0.55, -1.1, 1.1}) {
        draw_leaf(plate, {.shape = leaf_shape_named(leaves[kind]),
                          .foot = foot,
                          .reach = between(0.7, 0.85, random) * radius * upward(angle),
                          .stalk = 0.08,
                          .bend = 0.25,
                          .side = angle > 0 ? 1.0 : -1.0,
                          .dark = std::abs(angle) < 1});
    }
}

void draw_swallow(Plate& plate, Point middle, double radius, Random& random) {
    constexpr bool sharp = true;
    constexpr auto half = std::to_array<Knot>({{0.62, 0},
                                               {0.5, 0.04, sharp},
                                               {0.46, 0.13},
                                               {0.3, 0.12, sharp},
                                               {0.42, 0.46},
                                               {0.1, 0.86},
                                               {-0.42, 1.08, sharp},
                                               {-0.02, 0.6},
                                               {0.04, 0.3},
                                               {-0.06, 0.12, sharp},
                                               {-0.36, 0.06},
                                               {-1, 0.28, sharp},
                                               {-0.62, 0.06},
                                               {-0.5, 0}});
    const double side = either_side(random);
    const Similarity place = frame_at(middle, radius * heading(side * between(0.6, 1.3, random) - half_turn / 2));
    plate.fill(InkRole::line, {mapped(both_halves(curve_through(half)),
                                      [&](Point at) { return place({at.x, at.y * (at.y * side > 0 ? 0.72 : 1)}); })});
}

/// Herbs go in the largest gaps between the trees, and grass and swallows in what is left.
void draw_undergrowth(Plate& plate, Room& room, double tree_height, Random& random) {
    const double largest = 0.1 * tree_height;
    for (const double radius : {largest, 0.72 * largest, 0.5 * largest, 0.34 * largest}) {
        for (const Point hole : room.holes(1.1 * radius)) {
            if (!room.is_open(hole, radius)) {
                continue;
            }
            room.add_shape(oval(hole, {(plate.is_engraved() ? 1.35 : 1.12) * radius, 0}), Room::bloom);
            if (radius > 0.6 * largest) {
                draw_herb(plate, hole, radius, random);
            } else if (radius > 0.4 * largest && random.below(3) > 0) {
                draw_swallow(plate, hole, 0.72 * radius, random);
            } else {
                draw_grass(plate, hole + Point{0, 0.5 * radius}, radius, random);
            }
        }
    }
}

} // namespace

const TreeForm& tree_form_named(std::string_view name) {
    using enum TreeForm::Habit;
    using enum Bloom;
    // clang-format off
    static constexpr auto all = std::to_array<TreeForm>({
        {"oak", spreading, 0.82, 0.26,  {"", "oak",    70, 0.05, 0.75, 0.34, 1.2, 0.16,  1.5, 0.3, {}, {acorns, 0.4, 1.5}, {acorns, 0.28}, "laurel", "sage"}},
        {"birch", upright, 0.62, 0.26,  {"", "oval",   44, 0.2,  0.85, 0.4,  1.45, 0.17, 1.3, 0.2, {}, {}, {}, "lance", "citron", 6}},
        {"cherry", spreading, 0.84, 0.26, {"", "laurel", 48, 0.08, 0.75, 0.36, 1.3, 0.22, 1.7, 0.3, {rose, 0.58, 1.4}, {bud, 0.26, 1}, {star, 0.3}, "laurel", "blush"}},
        {"maple", spreading, 0.76, 0.24, {"", "maple",  66, 0.26, 0.9,  0.48, 1.35, 0.15, 1.4, 0.4, {}, {}, {}, "lance", "garance", 5}},
        {"poplar", upright, 0.44, 0.14,  {"", "round",  44, 0.22, 0.75, 0.42, 1.3, 0.16, 0.8, 1,   {}, {}, {}, "lance", "sage", 5}},
        {"spruce", tiered, 0.7, 0.12,  {"", "needle", 42, 0.02, 0.75, 0.1, 1.3, 0.14, 0.6, -0.4, {}, {olives, 0.45, 3}, {}, "needle", "sage"}},
        {"willow", weeping, 0.84, 0.2,  {"", "lance",  54, 0.04, 0.55, 0.2, 1.15, 0.13,  0.6, -1.1, {}, {}, {}, "lance", "willow", 5}},
        {"paper", spreading, 0.8, 0.28, {"", "laurel", 60, 0.08, 0.72, 0.3, 1.3, 0.18, 1.5, 0.3, {apple, 0.48, 1.7}, {}, {}, "laurel", "forest"}},
    });
    // clang-format on
    return *std::ranges::find(all, name, &TreeForm::name);
}

std::unique_ptr<Scene> inked_trees(const InkedPlants& plants, TreeForm form,
                                   const std::function<Plant(std::uint64_t)>& model) {
    refuse_if(
        plants.layout && plants.layout != PlantLayout::half_drop && plants.layout != PlantLayout::toss,
        "That `layout` is for stems that run on, as in 'sketch'. Give trees `layout half-drop` or `layout toss`.");
    form.flora = plants.flora;
    InkedPlants tile = plants;
    // The trees of a half-drop differ, so the tile itself repeats straight.
    tile.layout = plants.layout ? std::optional(PlantLayout::toss) : std::nullopt;
    const PlaneRepeat repeat = tile.repeat();
    const Stand stand = stand_for(plants, repeat);
    Plate plate(plants.scheme, plants.size, repeat.period, plants.layout.has_value());
    plate.motions = repeat.motions;
    if (plants.layout) {
        tile.flora.size = 66;
        draw_foliage_behind(plate, tile, [](Point) { return 1e9; });
    }
    Room room(repeat.period, repeat.motions, 60, 4);
    std::uint64_t planted = 0;
    const auto plant = [&](Point middle, Point size) {
        const Similarity foot{.origin = middle + Point{0, size.y / 2}};
        std::ranges::transform(repeat.motions, plate.motions.begin(),
                               [&](const Similarity& motion) { return motion.after(foot); });
        const auto seed = plants.layout ? combined(plants.seed, planted++) : plants.seed;
        for (const auto& [centre, radius] : plate.is_engraved()
                                                ? draw_engraved_tree(plate, form, model(seed), size, seed)
                                                : draw_block_tree(plate, form, size, seed)) {
            room.add_shape(oval(foot(centre), {radius, 0}), Room::leaf);
        }
    };
    std::ranges::for_each(stand.places, [&](Point middle) { plant(middle, stand.size); });
    // An engraving has distant trees in its largest gaps.
    for (const double share : {0.2, 0.15, 0.11}) {
        const double radius = std::max(60.0, share * stand.size.y);
        for (const Point hole : plate.is_engraved() && plants.layout ? room.holes(radius) : Path()) {
            if (room.is_open(hole, 0.9 * radius)) {
                plant(hole - Point{0, 0.06 * radius}, radius * Point{1.7, 1.8});
                room.add_shape(oval(hole, {0.8 * radius, 0}), Room::leaf);
            }
        }
    }
    plate.motions = repeat.motions;
    if (plants.layout) {
        Random random(~plants.seed);
        draw_undergrowth(plate, room, (plate.is_engraved() ? 0.62 : 1) * std::max(stand.size.y, 400.0), random);
    }
    return plate.finish();
}

} // namespace ayaori
