#include "ink/stones.hpp"

#include <ayaori/core/detail/maths/random.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/patterns/detail/pavement/courses.hpp>
#include <ayaori/patterns/detail/pavement/pavement_generator.hpp>

#include <numbers>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// The accent's colour comes first.
Palette parse_rock(std::string_view text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> rocks{{
        {"porphyry", "e6dcc8 a87868 8f6c68 b58e78 82787c 9a8478"},
        {"granite", "5a606a b8b6b0 a4a4a4 c6c0b4 96989c"},
        {"sandstone", "a05c44 dcc094 d0a878 e4d0ac c89c70"},
        {"slate", "d8d4c8 56687c 465468 687884 587078"},
    }};
    const auto named =
        std::ranges::find(rocks, lower_case(text), &std::pair<std::string_view, std::string_view>::first);
    Palette palette;
    try {
        std::ranges::transform(words(named == rocks.end() ? text : named->second, " ,"), std::back_inserter(palette),
                               parse_colour);
    } catch (const UsageError&) {
        palette.clear();
    }
    if (palette.empty()) {
        throw UsageError(fmt::format(
            "{} is not a rock. Choose porphyry, granite, sandstone or slate, or list hex colours.", in_quotes(text)));
    }
    return palette;
}

} // namespace

void PavementGenerator::declare(Options& options) {
    using enum Bond;
    options.text("outline", "SHAPE", this->outline,
                 "the road, in pixels: points like '0,0 600,0 300,500', with ; before each hole; SVG path data; or a "
                 "file of either");
    options.choice<Bond>(
        "field", "FIELD", bond_,
        {{"fans", fans}, {"circles", circles}, {"waves", waves}, {"constant", constant}, {"outline", Bond::outline}},
        "how the stones run; they follow an outline or guides if there are any, and are otherwise in circles");
    options.text("guides", "STROKES", this->guides, "strokes for the stones to follow, written as an outline is");
    decimal(options, "angle", angle_, -360, 360, "degrees clockwise, for a constant field");
    decimal(options, "stone", stone_, 3, 30'000, "a stone's side, in pixels (default: 32, or less in a small picture)");
    decimal(options, "grade", grade_, 0.25, 4, "the middle's stones are this many times the size of the corners'");
    decimal(options, "joint", joint_, 0, 0.25,
            "the least gap, as a share of a stone (default: 0.04; 0.08 in flat inks)");
    decimal(options, "height", height_, 0.01, 1, "how high a stone stands, as a share of its side (default: 0.14)");
    decimal(options, "inset", inset_, 0, 0.5,
            "the paper's D, as a share of a side: small for flat tops (default: 0.03)");
    decimal(options, "roughness", roughness_, 0, 1, "of the surface, from 0 to 1 (default: 0.45)");
    decimal(options, "light", light_, -360, 360,
            "where it comes from, in degrees clockwise from the top (default: -40)");
    checked(options, "rock", "COLOURS", rock_, parse_rock,
            "porphyry (default), granite, sandstone or slate; or hex colours, the accent first");
    colour(options, "joint-colour", joint_colour_, "the sand between the stones");
    SceneGenerator::declare(options);
    options.choice<Laying>("laying", "HOW", laying_, {{"packed", Laying::packed}, {"coursed", Laying::coursed}},
                           "fans and circles settle as particles, or are set out in courses, as they are in flat inks");
    options.flag("crisp", crisp_, "shaded stones rise straight from deep, dark joints");
    inking_.declare(options);
}

Bond PavementGenerator::chosen_bond() const {
    if ((guides && (bond_ || angle_)) || (angle_ && bond_.value_or(Bond::constant) != Bond::constant)) {
        throw UsageError("`guides`, `field` and `angle` each say how the stones run. Give one.");
    }
    if (tile && (outline || bond_ == Bond::outline)) {
        throw UsageError("A `tile` wraps round, and so has no outline. Give one or the other.");
    }
    return guides ? Bond::guides : angle_ ? Bond::constant : bond_.value_or(outline ? Bond::outline : Bond::circles);
}

std::unique_ptr<Pavement> PavementGenerator::bare_road(double stone, double largest) const {
    Size pixels = size.value_or(Size{1024, 1024});
    auto rings = outline ? parse_paths(*outline)
                 : tile  ? std::vector<Path>()
                         : std::vector<Path>{rectangle({}, to_point(pixels))};
    Point least{1e30, 1e30};
    Point most;
    for (const Path& ring : rings) {
        for (const Point point : ring) {
            least = {std::min(least.x, point.x), std::min(least.y, point.y)};
            most = {std::max(most.x, point.x), std::max(most.y, point.y)};
        }
    }
    if (outline && !size) {
        pixels = {std::llround(std::ceil(most.x + least.x)), std::llround(std::ceil(most.y + least.y))};
    }
    if (least.x < 0 || least.y < 0 || most.x > to_point(pixels).x || most.y > to_point(pixels).y) {
        throw Error(fmt::format(
            "The outline runs from ({:.5g}, {:.5g}) to ({:.5g}, {:.5g}), which is off the picture. Keep its points "
            "from 0 up, and leave out `size` or raise it.",
            least.x, least.y, most.x, most.y));
    }
    limits::drawing_side.enforce(std::max(pixels.width, pixels.height), "Scale the outline down.");
    limits::picture_read.enforce(pixels.width, pixels.height, "Scale the outline down.");
    const Point extent = to_point(pixels);
    limits::stones.enforce(std::llround(extent.x * extent.y / (stone * stone)), "Raise `stone`, or lower `size`.");
    const double narrowest = tile ? std::min(extent.x, extent.y) / 5 : std::min(most.x - least.x, most.y - least.y);
    if (largest > narrowest) {
        throw Error(fmt::format("A stone of {:.4g} pixels is larger than {}, {:.4g}. Lower `stone`.", largest,
                                tile ? "a fifth of the tile" : "the road's width", narrowest));
    }
    return std::make_unique<Pavement>(pixels, Road(extent, std::move(rings), 1.3 * largest));
}

void PavementGenerator::fill_in() {
    stone_ = stone_.value_or(size ? std::clamp(static_cast<double>(std::min(size->width, size->height)) / 10, 3.0, 32.0)
                                  : 32);
    grade_ = grade_.value_or(1);
    if (is_inked()) {
        inking_.fill_in("sage", 6);
        const bool has_courses = (chosen_bond() == Bond::fans || chosen_bond() == Bond::circles) && grade_ == 1;
        laying_ = laying_.value_or(has_courses ? Laying::coursed : Laying::packed);
        joint_ = joint_.value_or(0.08);
        return;
    }
    joint_ = joint_.value_or(0.04);
    height_ = height_.value_or(0.14);
    inset_ = inset_.value_or(0.03);
    roughness_ = roughness_.value_or(0.45);
    light_ = light_.value_or(-40);
    std::string colours;
    for (const Colour each : parse_rock(rock_.value_or("porphyry"))) {
        colours += (colours.empty() ? "" : ",") + to_hex(each);
    }
    rock_ = colours;
    joint_colour_ = joint_colour_.value_or(Colour{112, 102, 88});
}

std::unique_ptr<Scene> PavementGenerator::make(const Work& work) const {
    PavementGenerator whole = *this;
    whole.fill_in();
    auto scene = whole.paved(work);
    if (is_inked()) {
        PavementGenerator asked = *this;
        note_idle_in_ink(asked, {"height", "inset", "roughness", "light", "rock", "joint-colour", "crisp"},
                         whole.inking_.scheme(), scene->diagnostics);
    } else {
        inking_.check_shaded();
    }
    return scene;
}

std::unique_ptr<Scene> PavementGenerator::paved(const Work& work) const {
    const Bond bond = chosen_bond();
    const double grade = *grade_;
    const double stone = *stone_;
    const double largest = stone * std::sqrt(std::max(grade, 1 / grade));
    auto pavement = bare_road(stone, largest);
    const Road& road = pavement->road();
    Field field;
    std::vector<Particle> particles;
    if (laying_ == Laying::coursed) {
        refuse_if((bond != Bond::fans && bond != Bond::circles) || grade != 1,
                  "Only fans and circles with no `grade` are set out in courses. Give `laying packed`.");
        SettingOut courses = set_out(bond, road, stone);
        field = std::move(courses.field);
        pavement->paving = cut_stones(courses.places, road, field, stone, *joint_, work);
        for (const Stone& each : pavement->paving.stones) {
            particles.push_back({each.middle, field.direction(each.middle), each.size});
        }
    } else {
        field = field_for({bond, stone, grade, angle_.value_or(0) * std::numbers::pi / 180,
                           guides ? parse_paths(*guides) : std::vector<Path>()},
                          road);
        particles = pack(road, field, largest, seed, work);
        if (particles.empty()) {
            throw Error(fmt::format("A stone of {:.4g} pixels is larger than the road is wide. Lower `stone`.", stone));
        }
        pavement->paving = cut_stones(particles, road, field, largest, *joint_, work);
    }
    const Paving& paving = pavement->paving;
    if (paving.stones.empty()) {
        throw Error("The joints leave no room for a stone on this road. Lower `joint` or `stone`.");
    }
    pavement->alignment = alignment_of(particles, road, largest);
    pavement->stone = stone;
    pavement->seed = seed;
    pavement->repeats = tile;
    pavement->facts = {{"Stones", with_commas(std::ssize(paving.stones))},
                       {"Coverage", fmt::format("{:.1f}% of the road; the rest is joint", 100 * paving.coverage)},
                       {"Holes", paving.holes == 0
                                     ? "none"
                                     : fmt::format("{} where half a stone would fit", counted(paving.holes, "place"))},
                       {"Overlap", fmt::format("{:.3f}%", 100 * paving.overlap)},
                       {"Alignment", fmt::format("{:.2f}, where a perfect grid has 1", pavement->alignment)}};
    if (is_inked()) {
        return inked_stones(*pavement, field, inking_.scheme());
    }

    pavement->surface = {*height_, *inset_, *roughness_, *light_, *joint_colour_, crisp_};
    const Palette rock = parse_rock(*rock_);
    Random random(~static_cast<std::uint64_t>(seed));
    const auto any = [&] { return rock[rock.size() == 1 ? 0 : 1 + random.below(std::ssize(rock) - 1)]; };
    for (const Stone& each : paving.stones) {
        const Colour first = any();
        const Colour second = any();
        const Colour colour = mix(field.is_accent(each.middle) ? rock[0] : first, second, 0.2 * random.unit());
        const double weathering = random.unit() - 0.5;
        pavement->colours.push_back(
            mix(colour, weathering > 0 ? Colour{255, 250, 240} : Colour{30, 28, 30}, 0.2 * std::abs(weathering)));
    }
    return pavement;
}

} // namespace ayaori
