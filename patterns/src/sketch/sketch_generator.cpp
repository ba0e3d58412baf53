#include "ink/sprays.hpp"
#include "sketch/grower.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/sketch/sketch_generator.hpp>

#include <numbers>

#include <fmt/format.h>

namespace ayaori {
namespace {

Path points_of(const std::string& stroke) {
    constexpr int pieces = 400;
    if (!SketchGenerator::is_preset_stroke(stroke)) {
        const auto paths = parse_paths(stroke);
        if (paths.size() > 1) {
            throw Error(fmt::format("The stroke is in {} pieces, and a figure follows one. Join them, or keep one.",
                                    paths.size()));
        }
        return paths.front();
    }
    Path points;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double t = static_cast<double>(piece) / pieces;
        const double angle = 2 * std::numbers::pi * t;
        points.push_back(stroke == "straight" ? Point{0, -800 * t}
                         : stroke == "vine"   ? Point{120 * std::sin(angle), -1000 * t}
                                              : 470 * std::exp(-1.95 * t) *
                                                  Point{std::cos(1.55 * angle + 2.1), std::sin(1.55 * angle + 2.1)});
    }
    return points;
}

void add_curved(Plant& plant, const Sprout& sprout, double tip_radius, Colour colour, int pieces) {
    Vector from = sprout.base;
    for (int piece = 1; piece <= pieces; ++piece) {
        const double t = static_cast<double>(piece) / pieces;
        const Vector to = glm::mix(sprout.base, sprout.tip(), t * t * (3 - 2 * t)) +
                          sprout.length * t * (1 - t) * ((1 - t) * sprout.enters - t * sprout.leaves);
        plant.limbs.push_back({from, to, std::lerp(sprout.radius, tip_radius, t - 1.0 / pieces),
                               std::lerp(sprout.radius, tip_radius, t), colour});
        from = to;
    }
}

} // namespace

/// Spelt as the options are. The least length and the radius are shares of the step.
struct SketchGenerator::Kind {
    std::string name;
    std::string rule_a;
    std::string rule_c;
    double step;
    double least;
    double radius;
    double variation;
    Look look;
};

std::span<const SketchGenerator::Kind> SketchGenerator::all_kinds() {
    using enum Leaf;
    constexpr Colour green{98, 142, 84};
    constexpr Colour rose{226, 116, 128};
    // clang-format off
    static const std::array<Kind, 4> all{{
        {"sprig", "b c:-44,0.62,0,0.55 c:50,0.36,0,0.45 a:0,0.975,180,0.94", "b c:-34,0.7,0,0.7 c:34,0.62,180,0.7",
         92, 0.36, 0.08, 0.35, {oval, 0.5, 2, 0.24, {96, 92, 60}, green, rose}},
        {"fern", "b c:-66,0.85,0,0.4 c:66,0.85,0,0.4 a:0,0.975,0,0.955", "b:0,0.42 c:-58,0.3,0,0.6 c:58,0.3,0,0.6 c:3,0.8,0,0.85",
         62, 0.24, 0.085, 0.08, {oval, 0.3, 1, 0, {104, 120, 60}, {92, 150, 78}, rose}},
        {"coral", "b c:-48,0.6,30,0.72 c:48,0.6,-30,0.72 a:0,0.965,180,0.95", "b c:-30,0.7,50,0.74 c:30,0.66,-50,0.74",
         96, 0.11, 0.125, 0.45, {none, 0.3, 2, 0, {226, 96, 76}, green, {255, 226, 196}}},
        {"paper", "b c:-40,0.6,0,0.6 c:40,0.6,0,0.6 a:0,0.96,0,0.93", "b c:-28,0.66,0,0.68 c:28,0.66,0,0.68",
         96, 0.04, 0.07, 0, {none, 0.2, 1, 0, {44, 60, 92}, green, rose}},
    }};
    // clang-format on
    return all;
}

bool SketchGenerator::is_preset_stroke(std::string_view text) {
    return text == "spiral" || text == "vine" || text == "straight";
}

void SketchGenerator::declare(Options& options) {
    Choices<std::string> presets;
    for (const Flora& each : all_flora()) {
        presets.emplace_back(each.name, each.name);
    }
    options.text("stroke", "STROKE", stroke,
                 "spiral, vine or straight; points like '0,900 80,400 0,0'; SVG path data; or a file of either");
    options.choice<std::string>("preset", "NAME", preset_, presets,
                                "the plant, which the other options change; those after paper imply the block look");
    checked(
        options, "rule-a", "RULE", rule_a_, parse_children,
        "what a becomes, like 'b c:-40,0.6 c:40,0.6 a:0,0.95'; after a colon come angle, length, twist and thickness");
    checked(options, "rule-c", "RULE", rule_c_, parse_children,
            "what c becomes, like 'b c:-28,0.66,0,0.7 c:28,0.66,0,0.7'");
    decimal(options, "step", step_, 0.001, 1e6, "the first branch's length, in the stroke's units (default: about 90)");
    decimal(options, "least", least_, 0.0001, 1, "as a share of that, the shortest branch that still grows");
    decimal(options, "thickness", thickness_, 0.001, 1, "as a share of that, the first branch's radius");
    options.flag("angular", angular_, "draw straight branches, as the paper does");
    options.flag(
        "in-place", in_place_,
        "take the stroke's points as pixels, and do not fit the figure to the picture; a tile does not heed it");
    options.flag("wrap", wrap_,
                 "join the stroke's end to its start, for a tile of endless vines; 'vine' does so under `tile`");
    PlantGenerator::declare(options);
}

const SketchGenerator::Kind& SketchGenerator::kind() const {
    return *std::ranges::find(all_kinds(), preset_, &Kind::name);
}

bool SketchGenerator::is_in_ink() const {
    const bool has_shading = std::ranges::count(all_kinds(), preset_, &Kind::name) > 0;
    refuse_if(!has_shading && inking_.look == SceneLook::shaded,
              fmt::format("The {} has no shaded look. Give `look block` or `look engraved`.", preset_));
    return is_inked() || !has_shading;
}

std::unique_ptr<Scene> SketchGenerator::inked() const {
    using enum PlantLayout;
    SketchGenerator asked = *this;
    SketchGenerator whole = *this;
    whole.fill_in();
    Diagnostics notes;
    // A plant that stands alone has smaller leaves, so that its stroke shows.
    const InkedPlants plants = whole.inked_plants(flora_named(preset_).scaled(whole.layout_ ? 1 : 0.8), notes);
    note_idle_in_ink(asked, {"rule-a", "rule-c", "step", "least", "thickness", "angular", "silhouette"}, plants.scheme,
                     notes);
    // The usual spiral is for a plant that stands alone; a layout has stems of its own.
    const bool own_stroke = stroke != "spiral";
    const bool follows =
        !plants.layout || plants.layout == trail || plants.layout == toss || plants.layout == half_drop;
    note_if_idle(own_stroke && !follows, "`stroke`", "in this layout", notes);
    note_if_idle(wrap_ && plants.layout != trail, "`wrap`", "but on a trail", notes);
    auto scene = inked_sprays(plants, own_stroke || !plants.layout ? points_of(stroke) : Path{},
                              in_place_ && !is_preset_stroke(stroke));
    scene->diagnostics = notes;
    return scene;
}

void SketchGenerator::fill_in() {
    if (is_in_ink()) {
        tile = tile || wrap_;
        const bool runs_on = wrap_ || stroke == "vine" || stroke == "spiral";
        fill_in_inks(flora_named(preset_), runs_on ? PlantLayout::trail : PlantLayout::toss);
        return;
    }
    rule_a_ = rule_a_.value_or(kind().rule_a);
    rule_c_ = rule_c_.value_or(kind().rule_c);
    step_ = step_.value_or(kind().step);
    least_ = least_.value_or(kind().least);
    thickness_ = thickness_.value_or(kind().radius);
    fill_in_look(kind().look, kind().variation);
}

SketchRule SketchGenerator::rule_for(std::uint64_t figure_seed) const {
    const double step = step_.value_or(kind().step);
    return {parse_children(rule_a_.value_or(kind().rule_a)),
            parse_children(rule_c_.value_or(kind().rule_c)),
            step,
            step * thickness_.value_or(kind().radius),
            step * least_.value_or(kind().least),
            variation_.value_or(kind().variation),
            figure_seed};
}

Plant SketchGenerator::dressed(const SketchGrower& grower, const SketchRule& rule) const {
    if (grower.depth() == 0) {
        throw Error(fmt::format(
            "The stroke never gets {} from its start, which is the first branch. Lower `step`, or draw a longer one.",
            rule.step));
    }
    Look look = look_from(kind().look);
    const double leaf_size = look.leaf_size * rule.step;
    const double axis_taper = std::ranges::find(rule.from_a, Shoot::a, &Child::kind)->thickness;
    const auto thickest = std::ranges::max(rule.from_c, {}, [](const Child& child) {
                              return child.kind == Shoot::c ? child.thickness : 0;
                          }).thickness;
    Plant plant;
    for (const Sprout& sprout : grower.figure()) {
        const double taper = sprout.on_stroke ? axis_taper : thickest;
        const double youth = std::clamp(1 - sprout.radius / rule.radius, 0.0, 1.0);
        const Colour colour =
            mix(look.bark, look.leaf == Leaf::none ? mix(look.bark, {255, 236, 200}, 0.4) : look.leaf_colour,
                0.7 * youth * youth);
        add_curved(plant, sprout, taper * sprout.radius, colour,
                   angular_                           ? 1
                   : sprout.length > 0.25 * rule.step ? 8
                                                      : 3);
        if (sprout.kind == Shoot::c) {
            Random random(sprout.seed);
            look.leaf_size = leaf_size * std::min(1.0, 0.35 + 0.8 * sprout.length / rule.least);
            add_foliage(plant, {sprout.tip() - sprout.length * 0.9 * sprout.direction(), plant.limbs.back().to}, look,
                        Vector(0, 0, 1.8), random);
        }
    }
    return plant;
}

/// One period is grown with an axis that does not shrink, and with every side branch at its full age.
std::unique_ptr<Planting> SketchGenerator::endless(const Path& points) const {
    const Point rise = points.back() - points.front();
    const auto grown = [&](const SketchRule& rule) {
        SketchGrower grower(rule);
        std::ranges::for_each(points, [&](Point point) { grower.add(point); });
        return grower;
    };
    SketchRule rule = rule_for(seed);
    if (length_of(rise) < 2 * rule.step) {
        throw Error("A stroke that wraps has to end two steps or more from where it began. Lower `step`, or draw a "
                    "longer one.");
    }
    rule.from_a.front() = {Shoot::b};
    for (Child& child : rule.from_a) {
        child = child.kind == Shoot::a ? Child{Shoot::a, 0, 1, child.twist, 1} : child;
    }
    // The longest step that still goes an even number of times ends where the next period starts.
    SketchRule bare = rule;
    bare.from_a = {{Shoot::b}, {Shoot::a}};
    const int steps = std::max(2, (grown(bare).depth() + 1) / 2 * 2);
    double too_long = 2 * rule.step;
    rule.step /= 3;
    for (int halving = 0; halving < 40; ++halving) {
        bare.step = (rule.step + too_long) / 2;
        (grown(bare).depth() >= steps ? rule.step : too_long) = bare.step;
    }
    rule.radius *= 0.7;

    auto planting = empty_planting(true);
    const PlaneRepeat tiling = tiling_for(*planting);
    const auto count = count_.value_or(std::max<std::int64_t>(
        1, std::llround(3 * tiling.period.x / tiling.period.y / static_cast<double>(tiling.motions.size()))));
    const Point right = tiling.period.y / dot(rise, rise) * Point{-rise.y, -rise.x};
    for (std::int64_t vine = 0; vine < count; ++vine) {
        rule.seed = combined(seed, vine);
        SketchGrower grower = grown(rule);
        grower.ripen();
        const double share =
            (static_cast<double>(vine) + 0.5) / static_cast<double>(count * (tiling.motions.size() > 1 ? 2 : 1));
        Similarity place{right, across(right)};
        place.origin = Point{share * tiling.period.x, tiling.period.y} - place(points.front());
        repeat(*planting, tiling, dressed(grower, rule), place);
    }
    return planting;
}

std::unique_ptr<Scene> SketchGenerator::make(const Work& work) const {
    if (is_in_ink()) {
        return inked();
    }
    const Path points = points_of(stroke);
    if (wrap_ || (stroke == "vine" && (tile || group_))) {
        return endless(points);
    }
    const auto one = [&](std::uint64_t figure_seed) {
        const SketchRule rule = rule_for(figure_seed);
        SketchGrower grower(rule);
        std::ranges::for_each(points, [&](Point point) { grower.add(point); });
        return dressed(grower, rule);
    };
    auto planting = plant_out(one, false, 1.1, work);
    if (in_place_ && !tile && !group_ && !is_preset_stroke(stroke)) {
        planting->copies.front().place = {};
    }
    return planting;
}

} // namespace ayaori
