#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/system/threads.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/scene/planting.hpp>

#include <numbers>

#include <fmt/format.h>
#include <glm/geometric.hpp>

namespace ayaori {
namespace {

constexpr Colour shadow{30, 40, 56};

Vector any_direction(Random& random) {
    const double height = 2 * random.unit() - 1;
    const double angle = 2 * std::numbers::pi * random.unit();
    const double radius = std::sqrt(1 - height * height);
    return {radius * std::cos(angle), radius * std::sin(angle), height};
}

/// A little lighter and warmer, or darker and cooler.
Colour varied(Colour colour, Random& random) {
    const double share = random.unit() - 0.5;
    return share > 0 ? mix(colour, {255, 244, 170}, 0.4 * share) : mix(colour, {16, 44, 48}, -0.45 * share);
}

void add_flower(Plant& plant, Vector centre, Vector facing, double size, Colour colour, Random& random) {
    constexpr int petals = 5;
    const Vector first = glm::normalize(glm::cross(facing, any_direction(random)));
    const Vector second = glm::cross(facing, first);
    const Colour tint = mix(colour, {255, 252, 248}, 0.5 * random.unit());
    centre += 0.4 * size * facing;
    for (int petal = 0; petal < petals; ++petal) {
        const double angle = 2 * std::numbers::pi * petal / petals;
        const Vector out = std::cos(angle) * first + std::sin(angle) * second;
        plant.blades.push_back(
            {centre, size * (out + 0.3 * facing), 0.4 * size * (glm::cross(facing, out) + 0.15 * facing), tint, true});
    }
    plant.limbs.push_back({centre, centre + 0.15 * size * facing, 0.17 * size, 0.17 * size, {226, 176, 64}});
}

std::pair<Point, Point> bounds_of(const Plant& plant, const Similarity& place) {
    Point least{1e30, 1e30};
    Point most{-1e30, -1e30};
    const double scale = length_of(place.right);
    const auto take = [&](Vector at, double radius) {
        const Point point = place({at.x, at.y});
        least = {std::min(least.x, point.x - scale * radius), std::min(least.y, point.y - scale * radius)};
        most = {std::max(most.x, point.x + scale * radius), std::max(most.y, point.y + scale * radius)};
    };
    for (const Limb& limb : plant.limbs) {
        take(limb.from, limb.from_radius);
        take(limb.to, limb.to_radius);
    }
    for (const Blade& blade : plant.blades) {
        take(blade.base + 0.5 * blade.length, 0.5 * glm::length(blade.length) + glm::length(blade.breadth));
    }
    return {least, most};
}

} // namespace

void PlantGenerator::declare(Options& options) {
    using enum Leaf;
    decimal(options, "variation", variation_, 0, 1, "how far each branch strays from the rule, from 0 to 1");
    options.choice<Leaf>("leaves", "SHAPE", leaf_,
                         {{"none", none}, {"oval", oval}, {"round", round}, {"lance", lance}, {"needle", needle}},
                         "their shape");
    decimal(options, "leaf-size", leaf_size_, 0.1, 10, "leaves and flowers, as a multiple of the preset's");
    decimal(options, "blossom", blossom_, 0, 1, "the share of twigs that flower");
    colour(options, "bark", bark_, "the wood, or the silhouette");
    colour(options, "leaf-colour", leaf_colour_, "the leaves");
    colour(options, "blossom-colour", blossom_colour_, "the petals");
    colour(options, "ground", ground_, "the background, or none (default: none; cream for a tile)");
    options.flag("silhouette", silhouette_, "one flat colour, with no light");
    SceneGenerator::declare(options);
    Choices<std::string> groups;
    for (const std::string& name : wallpaper_groups()) {
        groups.emplace_back(name, name);
    }
    options.choice<std::string>("group", "G", group_, groups, "the tile's plane group, which implies `tile`");
    options.integer("count", "N", count_, {1, 60}, "different plants in a tile, before the group copies them");
    inking_.declare(options);
    using enum PlantLayout;
    options.choice<PlantLayout>("layout", "L", layout_,
                                {{"trail", trail},
                                 {"ogee", ogee},
                                 {"stripe", stripe},
                                 {"scroll", scroll},
                                 {"half-drop", half_drop},
                                 {"toss", toss}},
                                "of a block or engraved tile, which implies `tile`; trees take the last two");
}

void PlantGenerator::fill_in_look(const Look& usual, double variation) {
    const Look look = look_from(usual);
    leaf_ = look.leaf;
    leaf_size_ = leaf_size_.value_or(1);
    blossom_ = look.blossom;
    bark_ = silhouette_ ? bark_.value_or(shadow) : look.bark;
    leaf_colour_ = look.leaf_colour;
    blossom_colour_ = look.blossom_colour;
    variation_ = variation_.value_or(variation);
}

PlantGenerator::Look PlantGenerator::look_from(Look usual) const {
    return {leaf_.value_or(usual.leaf),
            leaf_size_.value_or(1) * usual.leaf_size,
            usual.leaves_each,
            blossom_.value_or(usual.blossom),
            bark_.value_or(usual.bark),
            leaf_colour_.value_or(usual.leaf_colour),
            blossom_colour_.value_or(usual.blossom_colour)};
}

void PlantGenerator::add_foliage(Plant& plant, const Limb& twig, const Look& look, Vector light, Random& random) {
    limits::foliage.enforce(std::ssize(plant.blades), "Use fewer leaves or blossoms, or a lower `depth`.");
    constexpr std::array breadths{0.0, 0.27, 0.42, 0.12, 0.07};
    const Vector along = glm::normalize(twig.to - twig.from);
    const auto facing = [&] { return glm::normalize(1.4 * light + any_direction(random)); };
    if (random.unit() < look.blossom) {
        for (int flower = 0; flower < std::max(1, look.leaves_each - 1); ++flower) {
            const Vector towards = facing();
            const double size = look.leaf_size * (0.4 + 0.2 * random.unit());
            add_flower(plant, glm::mix(twig.to, twig.from, 1.0 * flower / look.leaves_each), towards, size,
                       look.blossom_colour, random);
        }
        return;
    }
    for (int leaf = 0; leaf < look.leaves_each && look.leaf != Leaf::none; ++leaf) {
        const Vector normal = facing();
        const Vector side = glm::normalize(glm::cross(along, normal) + 0.01 * any_direction(random));
        const double splay =
            leaf == 0 ? 0.3 * (random.unit() - 0.5)
                      : (leaf % 2 == 0 ? 1 : -1) * (look.leaf == Leaf::lance ? 0.3 : 0.7 + 0.4 * random.unit());
        const Vector way = glm::normalize(along + splay * side);
        const double size = look.leaf_size * (0.75 + 0.4 * random.unit());
        plant.blades.push_back({twig.to + (twig.from - twig.to) * (0.9 * leaf / look.leaves_each), size * way,
                                size * breadths[static_cast<std::size_t>(look.leaf)] *
                                    glm::normalize(glm::cross(way, normal) + 0.01 * side),
                                varied(look.leaf_colour, random)});
    }
}

std::unique_ptr<Planting> PlantGenerator::empty_planting(bool tiled) const {
    inking_.check_shaded();
    refuse_if(layout_.has_value(), "`layout` is for flat inks. Give `look block`, or leave it out.");
    if (count_ && !tiled) {
        throw UsageError("`count` is for a tile. Add `tile`, or leave it out.");
    }
    auto planting = std::make_unique<Planting>();
    planting->pixels = size.value_or(group_ && is_hexagonal(*group_) ? Size{780, 1351} : Size{1024, 1024});
    planting->extent = to_point(planting->pixels);
    planting->repeats = tiled;
    planting->ground = ground_.value_or(tiled ? Colour{245, 239, 224} : Colour{255, 255, 255, 0});
    planting->silhouette = silhouette_ ? std::optional(bark_.value_or(shadow)) : std::nullopt;
    return planting;
}

PlaneRepeat PlantGenerator::tiling_for(Planting& planting) const {
    PlaneRepeat tiling(group_.value_or("p1"), planting.pixels);
    if (group_ && is_hexagonal(*group_)) {
        const double stretch = planting.extent.y / tiling.period.y;
        const double percent = 100 * std::abs(stretch - 1);
        planting.diagnostics.push_back(as_note(
            "repeat-stretched", fmt::format("A hexagonal repeat is never whole pixels, so its height is {} by {}%.{}",
                                            stretch > 1 ? "stretched" : "squeezed",
                                            percent < 0.001 ? "less than 0.001" : fmt::format("{:.3g}", percent),
                                            percent > 0.5 ? fmt::format(" `size {}x{:.0f}` is truer.",
                                                                        planting.pixels.width, tiling.period.y)
                                                          : "")));
    }
    planting.extent = tiling.period;
    return tiling;
}

void PlantGenerator::repeat(Planting& planting, const PlaneRepeat& tiling, Plant plant, const Similarity& place) {
    for (const Similarity& motion : tiling.motions) {
        const Similarity moved = motion.after(place);
        const auto [least, most] = bounds_of(plant, moved);
        const auto first = [](double far, double period) { return std::llround(std::ceil(-far / period)); };
        for (auto row = first(most.y, tiling.period.y); row < 1 + first(least.y, tiling.period.y); ++row) {
            for (auto column = first(most.x, tiling.period.x); column < 1 + first(least.x, tiling.period.x); ++column) {
                const auto [x, y] = to_point(Offset{column, row});
                planting.copies.push_back(
                    {planting.plants.size(),
                     Similarity{.origin = {x * tiling.period.x, y * tiling.period.y}}.after(moved)});
                limits::plant_parts.enforce(std::ssize(planting.copies),
                                            std::ssize(plant.limbs) + std::ssize(plant.blades),
                                            "Lower `count`, or use a simpler plant or group.");
            }
        }
    }
    planting.plants.push_back(std::move(plant));
}

std::unique_ptr<Planting> PlantGenerator::plant_out(const std::function<Plant(std::uint64_t)>& grow, bool upright,
                                                    double crowding, const Work& work) const {
    const bool tiled = tile || group_;
    auto planting = empty_planting(tiled);
    const auto centred = [](const Plant& plant, Point right, Point middle, Point room) {
        const auto [least, most] = bounds_of(plant, {right, across(right)});
        const double scale = std::min(room.x / (most.x - least.x), room.y / (most.y - least.y));
        return Similarity{scale * right, scale * across(right), middle - scale / 2 * (least + most)};
    };
    if (!tiled) {
        const Plant& plant = planting->plants.emplace_back(grow(seed));
        planting->copies.push_back({0, centred(plant, {1, 0}, 0.5 * planting->extent, 0.93 * planting->extent)});
        return planting;
    }
    const PlaneRepeat tiling = tiling_for(*planting);
    const auto copies = std::ssize(tiling.motions);
    Random random(seed);
    const auto places = tiling.scatter(count_.value_or(std::max<std::int64_t>(1, 8 / copies)), random);
    const double room =
        crowding * std::sqrt(tiling.period.x * tiling.period.y / static_cast<double>(std::ssize(places) * copies));
    OrderedTasks<Plant> plants(std::ssize(places), work.threads,
                               [&](std::int64_t index, int) { return grow(combined(seed, index)); });
    for (const Point place : places) {
        Plant plant = plants.next();
        const double angle = upright ? 0 : 2 * std::numbers::pi * random.unit();
        const Similarity where =
            centred(plant, {std::cos(angle), std::sin(angle)}, place, (0.88 + 0.2 * random.unit()) * Point{room, room});
        repeat(*planting, tiling, std::move(plant), where);
    }
    return planting;
}

} // namespace ayaori
