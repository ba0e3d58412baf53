#include "weaving/weaves.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

/// Rows are picks. Yarns are 0 for the ground's colour and 1 for the figure's.
struct Units {
    std::string_view name;
    std::string_view ground;
    std::string_view figure;
    std::string_view warp;
    std::string_view weft;
    Size stack;
};

constexpr std::array<Units, 5> all_units{{
    {"direct", "0", "1", "1", "0", {1, 1}},
    // The second and fourth picks are the pattern weft.
    {"summer-winter", "1010 1101 0101 0111", "1010 1000 0101 0010", "0", "01", {1, 2}},
    // The figure is the ground's negative, mirrored, so that every thread changes face at an edge.
    {"twill", "1000 0100 0010 0001", "1110 1101 1011 0111", "1", "0", {1, 1}},
    {"damask", "00010 10000 00100 00001 01000", "10111 11110 11011 01111 11101", "1", "0", {1, 1}},
    {"double", "1000 1110 0010 1011", "1101 0100 0111 0001", "01", "01", {2, 2}},
}};

constexpr std::int64_t widest_weave = 16;
constexpr std::int64_t most_wefts = 8;

Repeat weave_of(std::string_view rows) {
    const auto picks = words(rows);
    Grid block({std::ssize(picks.front()), std::ssize(picks)});
    for (std::int64_t y = 0; y < block.height(); ++y) {
        std::ranges::transform(picks[y], block.row(y).begin(), [](char digit) { return *state_of(digit); });
    }
    return Repeat(std::move(block));
}

/// The states that occur, rising. Plain cloth gets a second, so that there is a ground and a figure.
std::vector<State> states_in(const Pattern& pattern) {
    const auto census = pattern.repeat.block().census();
    std::vector<State> states;
    for (std::size_t state = 0; state < census.size(); ++state) {
        if (census[state] > 0) {
            states.push_back(static_cast<State>(state));
        }
    }
    return states.size() > 1 ? states : std::vector<State>{0, std::max<State>(1, states.front())};
}

Structure from_units(const Units& units, const std::vector<State>& states) {
    if (states.size() > 2) {
        throw Error(
            fmt::format("The pattern has {} colours, but the {} structure shows two. Reduce it with `colours 2`, "
                        "or use `structure satin8` for shades or taquete for colours.",
                        states.size(), units.name));
    }
    Structure structure{.weaves = std::vector(states[1] + 1, weave_of(units.ground)),
                        .stack = units.stack,
                        .on_face = std::vector(states[1] + 1, 0)};
    structure.weaves.back() = weave_of(units.figure);
    structure.on_face.back() = 1;
    structure.unit = structure.weaves.back().block().size();
    const auto yarn = [&](char digit) { return states[digit - '0']; };
    std::ranges::transform(units.warp, std::back_inserter(structure.warp), yarn);
    std::ranges::transform(units.weft, std::back_inserter(structure.weft), yarn);
    return structure;
}

/// While there are shades enough, each colour has its own. Otherwise they go by lightness, if the palette darkens.
Structure shaded(const std::vector<std::int64_t>& points, const std::vector<State>& states, const Palette& palette) {
    const auto steps = std::ssize(points) - 2;
    const auto darkness = [&](State state) { return lightness(palette[states.front()]) - lightness(palette[state]); };
    const bool by_lightness =
        std::ssize(states) > steps + 1 && std::ranges::is_sorted(states, {}, darkness) && darkness(states.back()) > 0;
    Structure structure{
        .weaves = std::vector(states.back() + 1, shade(points, 1)), .warp = {states.back()}, .weft = {states.front()}};
    for (std::int64_t rank = 0; rank < std::ssize(states); ++rank) {
        const std::int64_t part = by_lightness ? darkness(states[rank]) : rank;
        const std::int64_t whole = by_lightness ? darkness(states.back()) : std::ssize(states) - 1;
        structure.weaves[states[rank]] = shade(points, 1 + (2 * part * steps + whole) / (2 * whole));
    }
    return structure;
}

/// Binding ends and inner ends alternate. The binding ends weave a plain or twill with each pass of all the wefts; an
/// inner end lies under the weft that shows, and over the others. The first colour is the lowest pick of a pass.
Structure with_many_wefts(std::int64_t binding, const std::vector<State>& states) {
    const auto wefts = std::ssize(states);
    if (wefts > most_wefts) {
        throw Error(fmt::format(
            "The pattern has {} colours, and each needs a shuttle. Reduce it to {} or fewer, as with `colours 4`.",
            wefts, most_wefts));
    }
    Structure structure{{1, wefts},      std::vector(states.back() + 1, weave_of("0")),
                        {states.back()}, {states.rbegin(), states.rend()},
                        {1, wefts},      std::vector(states.back() + 1, 0)};
    for (std::int64_t shown = 0; shown < wefts; ++shown) {
        Grid block({2 * binding, wefts * binding});
        for (std::int64_t i = 0; i < block.area(); ++i) {
            const Offset p{i % block.width(), i / block.width()};
            block[p] = (p.x % 2 == 0 ? (p.x / 2 + p.y / wefts) % binding == 0 : p.y % wefts != shown) ? 1 : 0;
        }
        structure.weaves[structure.weft[shown]] = Repeat(std::move(block));
        structure.on_face[structure.weft[shown]] = static_cast<int>(shown);
    }
    return structure;
}

} // namespace

Size Structure::weave_repeat() const {
    Size all = unit;
    for (const Repeat& weave : weaves) {
        const Size own = weave.lattice().rectangle();
        limits::threads.enforce(std::max(own.width, own.height), "Give a smaller weave.");
        all = {std::lcm(all.width, own.width), std::lcm(all.height, own.height)};
        limits::threads.enforce(std::max(all.width, all.height), "Give weaves whose repeats divide each other.");
    }
    return all;
}

std::vector<std::string> structure_names() {
    std::vector<std::string> names{"taquete", "samite"};
    std::ranges::transform(all_units, std::inserter(names, names.begin()),
                           [](const Units& units) { return std::string(units.name); });
    for (const auto& [family, least] : {std::pair("satin", 5), {"twill", 3}}) {
        for (int ends = least; ends <= widest_weave; ++ends) {
            names.push_back(fmt::format("{}{}", family, ends));
        }
    }
    return names;
}

StructureKind kind_of(std::string_view name) {
    using enum StructureKind;
    return name == "direct"                           ? direct
           : name == "taquete" || name == "samite"    ? many_wefts
           : name.back() <= '9' && name.back() >= '0' ? shaded
                                                      : blocks;
}

Structure structure_for(std::string_view name, const Pattern& pattern) {
    const auto states = states_in(pattern);
    if (kind_of(name) == StructureKind::many_wefts) {
        return with_many_wefts(name == "taquete" ? 2 : 3, states);
    }
    if (kind_of(name) == StructureKind::shaded) {
        const auto ends = *parse_integer(name.substr(name.find_first_of("0123456789")));
        return shaded(name.starts_with("satin") ? binding_points(ends) : twill_points(ends), states, pattern.palette);
    }
    return from_units(*std::ranges::find(all_units, name, &Units::name), states);
}

} // namespace ayaori
