#include "weaving/weaves.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// Rows are picks. Yarns are 0 for the ground's colour and 1 for the figure's.
struct Units {
    std::string_view ground;
    std::string_view figure;
    std::string_view warp;
    std::string_view weft;
    Size stack;
};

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

Structure from_units(std::string_view name, const Units& units, const std::vector<State>& states) {
    if (states.size() > 2) {
        throw Refusal("too-many-colours",
                      fmt::format("The pattern has {} colours, but the {} structure shows two.", states.size(), name),
                      {{"Reduce it to two colours", {{"colours", 2}}},
                       {"Weave the colours as shades", {{"structure", "satin8"}}},
                       {"Give each colour a weft", {{"structure", "taquete"}}}},
                      "Redraw it in two.");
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
Structure in_shades(const std::vector<std::int64_t>& points, const std::vector<State>& states, const Palette& palette) {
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
        throw Refusal(
            "too-many-colours",
            fmt::format("The pattern has {} colours, and each needs a shuttle; {} is the most.", wefts, most_wefts),
            {{"Reduce it to four colours", {{"colours", 4}}},
             {"Weave the colours as shades", {{"structure", "satin8"}}}},
            "Redraw it in fewer.");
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

struct StructureRow : StructureName {
    /// `states` are those of the pattern, rising.
    std::function<Structure(const std::vector<State>& states, const Palette& palette)> build;
};

StructureRow of_units(const StructureName& name, Units units) {
    return {name, [name, units](const std::vector<State>& states, const Palette&) {
                return from_units(name.name, units, states);
            }};
}

StructureRow of_wefts(const std::string& name, std::int64_t binding) {
    return {{name, StructureKind::many_wefts, "", true, true},
            [binding](const std::vector<State>& states, const Palette&) { return with_many_wefts(binding, states); }};
}

/// A row for each number of ends from `least` to 16. A menu offers the `usual` ones.
void add_shaded(std::vector<StructureRow>& rows, const std::string& family, int least,
                std::vector<std::int64_t> (*points)(std::int64_t), const std::vector<int>& usual) {
    for (int ends = least; ends <= 16; ++ends) {
        rows.push_back(
            {{family + std::to_string(ends), StructureKind::shaded, family, false, std::ranges::count(usual, ends) > 0},
             [=](const std::vector<State>& states, const Palette& palette) {
                 return in_shades(points(ends), states, palette);
             }});
    }
}

const std::vector<StructureRow>& structure_rows() {
    static const auto all = [] {
        constexpr auto blocks = StructureKind::blocks;
        std::vector rows{
            of_units({"direct", StructureKind::direct, "", true, true}, {"0", "1", "1", "0", {1, 1}}),
            // The second and fourth picks are the pattern weft.
            of_units({"summer-winter", blocks, "", true},
                     {"1010 1101 0101 0111", "1010 1000 0101 0010", "0", "01", {1, 2}}),
            // The figure is the ground's negative, mirrored, so that every thread changes face at an edge. A jacquard
            // has no need of blocks, so its twill is laid over the picture like a satin.
            of_units({"twill", blocks, "", true, false, "twill4"},
                     {"1000 0100 0010 0001", "1110 1101 1011 0111", "1", "0", {1, 1}}),
            of_units({"damask", blocks, "", true},
                     {"00010 10000 00100 00001 01000", "10111 11110 11011 01111 11101", "1", "0", {1, 1}}),
            of_units({"double", blocks, "", true, true},
                     {"1000 1110 0010 1011", "1101 0100 0111 0001", "01", "01", {2, 2}}),
            of_wefts("taquete", 2),
            of_wefts("samite", 3),
        };
        add_shaded(rows, "satin", 5, binding_points, {5, 8, 12});
        add_shaded(rows, "twill", 3, twill_points, {4, 8});
        return rows;
    }();
    return all;
}

const StructureRow& structure_row(std::string_view name) {
    const auto found = std::ranges::find(structure_rows(), name, &StructureRow::name);
    if (found == structure_rows().end()) {
        using enum StructureKind;
        throw UsageError(fmt::format("{} is not known.{} Choose {}.", in_quotes(name),
                                     did_you_mean(name, names_in(structure_rows())),
                                     listed(structure_ranges({direct, blocks, many_wefts, shaded}), "or")));
    }
    return *found;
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

std::vector<StructureName> weave_structures() {
    return {structure_rows().begin(), structure_rows().end()};
}

const StructureName& structure_named(std::string_view name) {
    return structure_row(name);
}

std::vector<std::string> structure_ranges(const std::vector<StructureKind>& kinds) {
    std::vector<std::string> ranges;
    std::string family;
    for (const StructureRow& row : structure_rows()) {
        if (std::ranges::count(kinds, row.kind) == 0) {
            continue;
        }
        if (!row.family.empty() && row.family == family) {
            ranges.back() = ranges.back().substr(0, ranges.back().find(' ')) + " to " + row.name;
        } else {
            ranges.push_back(row.name);
        }
        family = row.family;
    }
    return ranges;
}

std::vector<std::string> block_structures() {
    return structure_ranges({StructureKind::direct, StructureKind::blocks});
}

Structure structure_for(std::string_view name, const Pattern& pattern) {
    return structure_row(name).build(states_in(pattern), pattern.palette);
}

} // namespace ayaori
