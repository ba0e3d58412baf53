#include "ink/trees.hpp"
#include "tree/maps.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/tree/tree_generator.hpp>

#include <fmt/core.h>

namespace ayaori {
namespace {

std::vector<std::vector<double>> parse_branches(std::string_view text) {
    std::vector<std::vector<double>> all;
    for (const auto one : words(trimmed(text), ";/\n")) {
        all.push_back(parse_numbers(one, 5, 8, "0.3,0.9,0.25,80,0 for alpha, beta, gamma, xi and phi"));
    }
    return all;
}

std::vector<double> parse_leader(std::string_view text) {
    return lower_case(text) == "none" ? std::vector<double>()
                                      : parse_numbers(text, 2, 2, "0.25,137 for gamma and xi, or give none");
}

std::vector<double> parse_radii(std::string_view text) {
    return parse_numbers(text, 3, 5, "0.03,0.02,0.015 for A, B and C");
}

std::vector<double> parse_taper(std::string_view text) {
    return parse_numbers(text, 2, 2, "0.75,0.6 for AD and BC");
}

/// Darkens what lies behind leaves, as seen from the sun. Their cover is gathered in a coarse block of cells.
void cast_shade(Plant& plant) {
    constexpr int cells = 56;
    constexpr double span = 3;
    const glm::dquat to_sun(glm::normalize(Vector(-0.55, -0.75, 0.37)), Vector(0, 0, 1));
    const auto cell_of = [&](Vector at) {
        const glm::ivec3 cell =
            glm::clamp((to_sun * (at + Vector(0, 0.5, 0)) / span + 0.5) * double{cells}, 0.0, cells - 1.0);
        return (cell.x * cells + cell.y) * cells + cell.z;
    };
    std::vector<double> cover(std::size_t{cells} * cells * cells);
    for (const Blade& blade : plant.blades) {
        cover[cell_of(blade.base)] +=
            glm::length(blade.length) * glm::length(blade.breadth) * cells * cells / (span * span);
    }
    for (auto i = cover.size() - 1; i > 0; --i) {
        cover[i - 1] += i % cells == 0 ? 0 : cover[i];
    }
    const auto shaded = [&](Colour colour, Vector at, Colour shade, double most) {
        const double above = cover[cell_of(at)];
        return mix(colour, shade, most * above / (above + 3.2));
    };
    for (Blade& blade : plant.blades) {
        // A leaf in shade keeps its hue, and deepens.
        const auto deep = [](int channel, int sky) { return static_cast<std::uint8_t>(channel * channel / 640 + sky); };
        const Colour own = blade.colour;
        blade.colour =
            shaded(own, blade.base, {deep(own.red, blade.petal ? 70 : 6), deep(own.green, 16), deep(own.blue, 30)},
                   blade.petal ? 0.55 : 0.95);
    }
    for (Limb& limb : plant.limbs) {
        limb.colour = shaded(limb.colour, limb.to, {20, 22, 26}, 0.25);
    }
}

/// A shoot of `length` that goes on from the twig, and soon hangs straight down.
void add_trailing(std::vector<Limb>& twigs, Limb piece, double length) {
    constexpr int pieces = 6;
    for (int i = 0; i < pieces; ++i) {
        const Vector way = glm::normalize(glm::normalize(piece.to - piece.from) + Vector(0, 0, -1.3));
        piece = {piece.to, piece.to + length / pieces * way, piece.to_radius, 0.85 * piece.to_radius};
        twigs.push_back(piece);
    }
}

/// To the viewer's terms, from `azimuth` round the trunk and `elevation` above the level.
Plant viewed(Plant plant, double azimuth, double elevation) {
    const glm::dmat3 turn = glm::mat3_cast(glm::angleAxis(glm::radians(elevation), Vector(1, 0, 0)) *
                                           glm::angleAxis(glm::radians(-azimuth), Vector(0, 0, 1)));
    const auto see = [&](Vector& at) {
        const Vector turned = turn * at;
        at = {turned.x, -turned.z, -turned.y};
    };
    for (Limb& limb : plant.limbs) {
        see(limb.from);
        see(limb.to);
    }
    for (Blade& blade : plant.blades) {
        see(blade.base);
        see(blade.length);
        see(blade.breadth);
    }
    cast_shade(plant);
    return plant;
}

} // namespace

/// Spelt as the options are.
struct TreeGenerator::Species {
    std::string name;
    std::string branches;
    std::string leader;
    std::string radii;
    std::string taper;
    int depth;
    double twig;
    double variation;
    double droop;
    double bole;
    double trail;
    Look look;
};

std::span<const TreeGenerator::Species> TreeGenerator::all_species() {
    using enum Leaf;
    constexpr Colour green{112, 156, 62};
    constexpr Colour pink{248, 186, 204};
    constexpr Colour brown{112, 88, 68};
    // clang-format off
    static const std::array<Species, 8> all{{
        {"oak", "0.48,0.68,0.22,70,0; 0.5,0.62,0.21,110,170; 0.2,0.82,0.25,90,90; 0.36,0.46,0.24,40,265", "none",
         "0.036,0.027,0.008", "0.7,0.56", 30, 0.055, 0.5, -0.3, 0.05, 0, {oval, 0.016, 4, 0, brown, {128, 168, 64}, pink}},
        {"birch", "0.24,0.46,0.12,100,0; 0.2,0.45,0.13,80,170", "0.13,100", "0.016,0.008,0.002,0.0145",
         "0.85,0.42", 40, 0.075, 0.5, 0.15, 0.1, 0.09, {round, 0.011, 3, 0, {236, 232, 222}, {184, 204, 88}, pink}},
        {"cherry", "0.48,0.74,0.24,85,0; 0.52,0.66,0.22,95,175; 0.24,0.8,0.25,60,250", "none", "0.028,0.02,0.004",
         "0.66,0.56", 30, 0.085, 0.55, -0.3, 0.04, 0, {oval, 0.021, 4, 0.95, {84, 60, 56}, {150, 168, 84}, pink}},
        {"maple", "0.36,0.64,0.16,90,0; 0.38,0.6,0.15,60,170", "0.19,105", "0.024,0.016,0.005,0.02",
         "0.76,0.55", 30, 0.07, 0.45, -0.05, 0.1, 0, {round, 0.019, 4, 0, {92, 72, 62}, {246, 138, 48}, pink}},
        {"poplar", "0.15,0.42,0.07,90,0; 0.16,0.44,0.09,90,180; 0.14,0.4,0.08,90,90", "0.1,100", "0.016,0.006,0.002,0.0148",
         "0.9,0.4", 60, 0.07, 0.35, -0.1, 0.03, 0, {oval, 0.016, 4, 0, brown, {122, 164, 76}, pink}},
        {"spruce", "0.36,0.04,0.06,0,0; 0.35,0.07,0.08,0,120; 0.34,0.05,0.07,0,240", "0.085,50", "0.016,0.005,0.002,0.015",
         "0.92,0.4", 60, 0.045, 0.15, 0.02, 0.08, 0, {needle, 0.022, 7, 0, brown, {92, 150, 108}, pink}},
        {"willow", "0.36,0.76,0.24,90,0; 0.42,0.72,0.22,70,125; 0.34,0.8,0.25,110,240", "none", "0.036,0.026,0.003",
         "0.75,0.56", 40, 0.115, 0.45, 0.25, 0.1, 0.5, {lance, 0.027, 6, 0, {104, 90, 68}, {178, 204, 108}, pink}},
        {"paper", "0.3,0.9,0.25,80,0; 0.6,0.7,0.25,80,180", "none", "0.03,0.02,0.015", "0.75,0.6",
         8, 0, 0, 0, 0, 0, {none, 0.04, 4, 0, brown, green, pink}},
    }};
    // clang-format on
    return all;
}

void TreeGenerator::declare(Options& options) {
    Choices<std::string> presets;
    for (const Species& species : all_species()) {
        presets.emplace_back(species.name, species.name);
    }
    options.choice<std::string>("preset", "NAME", preset_, presets, "the species, which the other options change");
    checked(options, "branches", "LIST", branches_, parse_branches,
            "alpha,beta,gamma,xi,phi for each branch, with ; between; each may add its own rB,rC,lambda");
    checked(options, "leader", "G,XI", leader_, parse_leader, "gamma and xi of the trunk's own map, or none");
    checked(options, "radii", "A,B,C", radii_, parse_radii,
            "at the foot, a branch's base and its tip; then, if given, the leader's base and tip");
    checked(options, "taper", "AD,BC", taper_, parse_taper,
            "the lambdas by which the leader and a branch scale the radii");
    options.integer("depth", "N", depth_, {0, 200}, "how often the maps are used; given alone, on every branch");
    decimal(options, "twig", twig_, 0, 1, "a branch shorter than this does not fork; the trunk is 1");
    decimal(options, "droop", droop_, -2, 2, "how much thin branches hang, or rise if negative");
    decimal(options, "trail", trail_, 0, 1, "the length of shoots that hang from the twigs");
    decimal(options, "bole", bole_, 0, 2, "bare trunk below the first fork's own");
    decimal(options, "azimuth", azimuth_, -720, 720, "degrees that the viewer has walked round the tree");
    decimal(options, "elevation", elevation_, -90, 90, "degrees that the viewer is above the level");
    PlantGenerator::declare(options);
}

Habit TreeGenerator::habit_of(const Species& species) const {
    auto radii = parse_radii(radii_.value_or(species.radii));
    for (const std::size_t like : {1, 2}) {
        radii.resize(std::max(radii.size(), 3 + like), double{radii[like]});
    }
    const auto taper = parse_taper(taper_.value_or(species.taper));
    Habit habit{{},
                radii[0],
                static_cast<int>(depth_.value_or(species.depth)),
                twig_.value_or(depth_ ? 0 : species.twig),
                variation_.value_or(species.variation),
                droop_.value_or(species.droop),
                bole_.value_or(species.bole)};
    if (const auto leader = parse_leader(leader_.value_or(species.leader)); !leader.empty()) {
        habit.branches.push_back({0, 1, leader[0], leader[1], 0, radii[3], radii[4], taper[0]});
    }
    for (const auto& own : parse_branches(branches_.value_or(species.branches))) {
        const auto or_else = [&](std::size_t i, double usual) { return i < own.size() ? own[i] : usual; };
        habit.branches.push_back(
            {own[0], own[1], own[2], own[3], own[4], or_else(5, radii[1]), or_else(6, radii[2]), or_else(7, taper[1])});
    }
    const auto is_sound = [](const Branch& branch) {
        const auto [least, most] = std::minmax({branch.base_radius, branch.tip_radius, branch.taper});
        return least > 0 && most <= 1 && branch.gamma >= 0 && branch.gamma <= 1;
    };
    if (habit.branches.empty() || radii[0] <= 0 || radii[0] > 1 || !std::ranges::all_of(habit.branches, is_sound)) {
        throw Error("A tree needs a branch or a leader, with gamma from 0 to 1, and radii and lambdas above 0 and up "
                    "to 1. Check those numbers.");
    }
    return habit;
}

void TreeGenerator::fill_in() {
    if (is_inked()) {
        fill_in_inks(tree_form_named(preset_).flora, PlantLayout::half_drop);
        return;
    }
    const Species& species = *std::ranges::find(all_species(), preset_, &Species::name);
    const Habit habit = habit_of(species);
    branches_ = branches_.value_or(species.branches);
    leader_ = leader_.value_or(species.leader);
    radii_ = radii_.value_or(species.radii);
    taper_ = taper_.value_or(species.taper);
    depth_ = habit.depth;
    twig_ = habit.twig;
    droop_ = habit.droop;
    bole_ = habit.bole;
    trail_ = trail_.value_or(species.trail);
    fill_in_look(species.look, species.variation);
}

Plant TreeGenerator::model(std::uint64_t tree_seed) const {
    const Species& species = *std::ranges::find(all_species(), preset_, &Species::name);
    const Look look = look_from(species.look);
    const Habit habit = habit_of(species);
    Wood wood = grow(habit, tree_seed);
    Random random(~tree_seed);
    const double trail = trail_.value_or(species.trail);
    limits::branches.enforce(std::ssize(wood.twigs), trail > 0 ? 7 : 1, "Leave out `trail`, or raise `twig`.");
    for (std::size_t i = 0, count = wood.twigs.size(); i < count && trail > 0; ++i) {
        const double room = std::max(0.02, 0.85 * (wood.twigs[i].to.z + habit.bole));
        add_trailing(wood.twigs, wood.twigs[i], std::min(trail, room) * (0.3 + 0.7 * random.unit()));
    }
    Plant plant{std::move(wood.limbs)};
    plant.limbs.insert(plant.limbs.end(), wood.twigs.begin(), wood.twigs.end());
    for (Limb& limb : plant.limbs) {
        // Young wood is dark, even on a birch.
        limb.colour = mix(look.bark, {70, 54, 46}, std::clamp(1 - limb.from_radius / 0.004, 0.0, 0.8));
    }
    for (const Limb& twig : wood.twigs) {
        add_foliage(plant, twig, look, Vector(0, 0, 0.4), random);
    }
    return plant;
}

std::unique_ptr<Scene> TreeGenerator::inked(const std::function<Plant(std::uint64_t)>& grow) const {
    TreeGenerator asked = *this;
    TreeGenerator whole = *this;
    whole.fill_in();
    const TreeForm& form = tree_form_named(preset_);
    Diagnostics notes;
    const InkedPlants plants = whole.inked_plants(form.flora, notes);
    note_idle_in_ink(asked,
                     plants.scheme.engraved
                         ? std::vector<std::string>{"silhouette"}
                         : std::vector<std::string>{"branches", "leader", "radii", "taper", "depth", "twig", "droop",
                                                    "trail", "bole", "azimuth", "elevation", "silhouette"},
                     plants.scheme, notes);
    auto scene = inked_trees(plants, form, grow);
    scene->diagnostics = notes;
    return scene;
}

std::unique_ptr<Scene> TreeGenerator::make(const Work& work) const {
    const auto one = [&](std::uint64_t tree_seed) {
        const double walked = tile || group_ || layout_ ? 360 * Random(tree_seed).unit() : 0;
        return viewed(model(tree_seed), azimuth_.value_or(walked), elevation_.value_or(0));
    };
    if (is_inked()) {
        return inked(one);
    }
    auto planting = plant_out(one, true, 1.12, work);
    planting->barked = true;
    return planting;
}

} // namespace ayaori
