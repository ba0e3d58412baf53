#include "weaving/units.hpp"
#include "weaving/weaves.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/options.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/weave/detail/weaving/structure.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

namespace ayaori {
namespace {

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

/// While there are shades enough, each colour has its own. Otherwise they go by lightness, if the palette darkens.
Structure in_shades(const std::vector<std::int64_t>& points, const std::vector<State>& states, const Palette& palette,
                    bool light_warp) {
    const auto steps = std::ssize(points) - 2;
    const auto darkness = [&](State state) { return lightness(palette[states.front()]) - lightness(palette[state]); };
    const bool by_lightness =
        std::ssize(states) > steps + 1 && std::ranges::is_sorted(states, {}, darkness) && darkness(states.back()) > 0;
    Structure structure{.weaves = std::vector(states.back() + 1, shade(points, 1)),
                        .warp = {{states.back()}},
                        .weft = {{states.front()}}};
    for (std::int64_t rank = 0; rank < std::ssize(states); ++rank) {
        const std::int64_t part = by_lightness ? darkness(states[rank]) : rank;
        const std::int64_t whole = by_lightness ? darkness(states.back()) : std::ssize(states) - 1;
        const auto dark = (2 * part * steps + whole) / (2 * whole);
        structure.weaves[states[rank]] = shade(points, 1 + (light_warp ? steps - dark : dark));
    }
    if (light_warp) {
        std::swap(structure.warp, structure.weft);
    }
    return structure;
}

/// Binding ends and inner ends alternate. The binding ends weave a plain or twill with each pass of all the wefts; an
/// inner end lies under the weft that shows, and over the others. The first colour is the lowest pick of a pass.
Structure with_many_wefts(std::int64_t binding, const std::vector<State>& states) {
    const auto wefts = std::ssize(states);
    limit_wefts(wefts);
    Structure structure{{1, wefts}, std::vector(states.back() + 1, weave_of("0")), {{states.back()}}};
    structure.picks_a_pass = wefts;
    for (std::int64_t shown = 0; shown < wefts; ++shown) {
        structure.weft.push_back({states[wefts - 1 - shown], 1 / static_cast<double>(wefts)});
        Grid block({2 * binding, wefts * binding});
        for (std::int64_t i = 0; i < block.area(); ++i) {
            const Offset p{i % block.width(), i / block.width()};
            block[p] = (p.x % 2 == 0 ? (p.x / 2 + p.y / wefts) % binding == 0 : p.y % wefts != shown) ? 1 : 0;
        }
        structure.weaves[structure.weft[shown].colour] = Repeat(std::move(block));
    }
    return structure;
}

/// What a structure is built for.
struct Order {
    /// Those of the pattern, rising.
    std::vector<State> states;
    const Palette& palette;
    const StructureOptions& options;
};

struct StructureRow : StructureName {
    std::function<Structure(const Order&)> build;
    double clarity = 0;
    std::optional<Pattern> (*redraw)(const Pattern&) = nullptr;
    std::vector<std::int64_t> points;
};

StructureRow of_units(const StructureName& name, double clarity, const Units& units) {
    return {name, [name, units](const Order& order) { return from_units(name.name, units, order.states); }, clarity};
}

/// Where the warp covers the weft, there are several ends to a pick, and a square cell takes its unit several times.
StructureRow warp_faced(const StructureName& name, double clarity, const Units& units) {
    const auto build = [name, units](const Order& order) {
        Structure structure = from_units(name.name, units, order.states);
        const double times = 1 / order.options.picks_an_end.value_or(structure.picks_an_end());
        structure.unit.width *= order.options.square ? std::clamp<std::int64_t>(std::llround(times), 1, 16) : 1;
        return structure;
    };
    return {name, build, clarity};
}

/// The layers' plain weaves run on through the cloth, so they may change places at any second thread.
StructureRow in_two_layers(const StructureName& name, double clarity, std::int64_t cell) {
    const Units units{
        "1000 1110 0010 1011", "1101 0100 0111 0001", {{0, 1, 2}, {1, 1, 2}}, {{0, 1, 2}, {1, 1, 2}}, Size{cell, cell}};
    const auto build = [name, units](const Order& order) {
        Structure structure = from_units(name.name, units, order.states);
        structure.two_layers = true;
        return structure;
    };
    return {name, build, clarity};
}

StructureRow of_wefts(const std::string& name, std::int64_t binding) {
    return {{name, StructureKind::many_wefts, "", true, true},
            [binding](const Order& order) { return with_many_wefts(binding, order.states); }};
}

/// A row for each number of ends from `least` to 16. A menu offers the `usual` ones.
void add_shaded(std::vector<StructureRow>& rows, const std::string& family, int least,
                std::vector<std::int64_t> (*points)(std::int64_t), const std::vector<int>& usual) {
    for (int ends = least; ends <= 16; ++ends) {
        rows.push_back(
            {{family + std::to_string(ends), StructureKind::shaded, family, false, std::ranges::count(usual, ends) > 0},
             [=](const Order& order) {
                 return in_shades(points(ends), order.states, order.palette, order.options.light_warp);
             }});
        rows.back().points = points(ends);
    }
}

const std::vector<StructureRow>& structure_rows() {
    static const auto all = [] {
        constexpr auto blocks = StructureKind::blocks;
        StructureRow overshot =
            of_units({"overshot", blocks, "", true}, 0.9,
                     {"10 11 01 11", "10 00 01 00", {{0}}, {{0, 0.5}, {1, 0.5, pattern_weft}}, Size{1, 2}});
        overshot.redraw = four_shaft_overshot;
        std::vector<StructureRow> rows{
            of_units({"direct", StructureKind::direct, "", true, true}, 1, {"0", "1", {{1}}, {{0}}}),
            {{"summer-winter", blocks, "", true},
             [](const Order& order) { return summer_and_winter(order.states, order.options); },
             0.85},
            // The figure is the ground's negative, mirrored, so that every thread changes face at an edge. A jacquard
            // has no need of blocks, so its twill is laid over the picture like a satin.
            of_units({"twill", blocks, "", true, false, "twill4"}, 0.87,
                     {"1000 0100 0010 0001", "1110 1101 1011 0111", {{1}}, {{0}}}),
            of_units({"damask", blocks, "", true}, 0.88,
                     {"00010 10000 00100 00001 01000", "10111 11110 11011 01111 11101", {{1}}, {{0}}}),
            in_two_layers({"double", blocks, "", true, true}, 0.8, 4),
            in_two_layers({"double-cloth", blocks, "", false, true}, 0, 2),
            of_units({"shadow", blocks, "", true}, 0.45, {"10 01", "01 10", {{1}, {0}}, {{1}, {0}}}),
            warp_faced({"rep", blocks, "", true}, 0.65,
                       {"01 10", "10 01", {{1, 1, 2.4}, {0, 1, 2.4}}, {{1, 5.2, 4.8}, {0, 0.8, 2.4}}}),
            warp_faced({"turned-taquete", blocks, "", true}, 0.82,
                       {"1100 0101 0011 0101", "1100 1010 0011 1010", {{1, 1, 2}, {0, 1, 2}}, {{0, 2, 1.414}}}),
            // Lace shows best in one colour.
            of_units(
                {"bronson", blocks, "", true}, 0.4,
                {"101010 010101", "101010 000001 101010 000001 101010 010101", {{0}}, {{0}}, std::nullopt, {0, 5}}),
            {{"huck", blocks, "", true}, [](const Order& order) { return huck(order.states); }, 0.38},
            overshot,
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

double Structure::picks_an_end() const {
    double room = 0;
    for (const Strand& pick : weft) {
        room += pick.spacing;
    }
    return static_cast<double>(weft.size()) / room;
}

double Structure::cell_shape() const {
    return static_cast<double>(unit.height) / static_cast<double>(unit.width) / picks_an_end();
}

bool Structure::is_even() const {
    const auto is_plain = [](const Strand& strand) { return strand.spacing == 1 && strand.thickness == 1; };
    return std::ranges::all_of(warp, is_plain) && std::ranges::all_of(weft, is_plain);
}

std::vector<std::int64_t> points_of(std::string_view name) {
    return structure_row(name).points;
}

double clarity_of(std::string_view name) {
    return structure_row(name).clarity;
}

std::optional<Pattern> redrawn_for(std::string_view name, const Pattern& pattern) {
    const auto redraw = structure_row(name).redraw;
    return redraw != nullptr ? redraw(pattern) : std::nullopt;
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

Structure structure_for(std::string_view name, const Pattern& pattern, const StructureOptions& options) {
    return structure_row(name).build({states_in(pattern), pattern.palette, options});
}

} // namespace ayaori
