#include "weaving/units.hpp"

#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/diagnostic.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

namespace ayaori {

Repeat weave_of(std::string_view rows) {
    const auto picks = words(rows);
    Grid block({std::ssize(picks.front()), std::ssize(picks)});
    for (std::int64_t y = 0; y < block.height(); ++y) {
        std::ranges::transform(picks[y], block.row(y).begin(), [](char digit) { return *state_of(digit); });
    }
    return Repeat(std::move(block));
}

Structure from_units(std::string_view name, const Units& units, const std::vector<State>& states) {
    if (states.size() > 2) {
        throw Refusal("too-many-colours",
                      fmt::format("The pattern has {} colours, but the {} structure shows two.", states.size(), name),
                      {{"Let Ayaori choose a structure", {{"structure", std::string(auto_structure)}}},
                       {"Reduce it to two colours", {{"colours", 2}}},
                       {"Weave the colours as shades", {{"structure", "satin8"}}},
                       {"Give each colour a weft", {{"structure", "taquete"}}}},
                      "Redraw it in two.");
    }
    Structure structure{.weaves = std::vector(states[1] + 1, weave_of(units.ground)),
                        .warp = units.warp,
                        .weft = units.weft,
                        .ground_ends = units.ground_ends};
    structure.weaves.back() = weave_of(units.figure);
    structure.unit = units.cell.value_or(structure.weaves.back().block().size());
    for (auto* side : {&structure.warp, &structure.weft}) {
        for (Strand& strand : *side) {
            strand.colour = states[strand.colour];
        }
    }
    return structure;
}

void limit_wefts(std::int64_t colours) {
    if (colours > most_wefts) {
        throw Refusal(
            "too-many-colours",
            fmt::format("The pattern has {} colours, and each needs a shuttle; {} is the most.", colours, most_wefts),
            {{"Reduce it to four colours", {{"colours", 4}}},
             {"Weave the colours as shades", {{"structure", "satin8"}}}},
            "Redraw it in fewer.");
    }
}

Structure summer_and_winter(const std::vector<State>& states, const StructureOptions& options) {
    const auto wefts = std::ssize(states);
    limit_wefts(wefts);
    constexpr std::array<std::string_view, 4> tie_downs{"1212", "1221", "2112", "1111"};
    const auto ties = tie_downs[static_cast<std::size_t>(options.treadling.value_or(Treadling::singles))];
    // Singles come round after half a cell, and so can follow the weaver's own ratio.
    const bool whole = options.treadling || options.square || wefts > 2;
    const auto pairs =
        options.picks_an_end && !options.treadling
            ? std::clamp<std::int64_t>(std::llround(2 * *options.picks_an_end / static_cast<double>(wefts)), 1, 8)
        : whole ? 2
                : 1;
    Structure structure{.unit = {4, 2 * pairs * wefts},
                        .weaves = std::vector(states.back() + 1, weave_of("0")),
                        .warp = {{states.front()}},
                        .stacked_picks = 2 * (wefts - 2)};
    if (whole) {
        structure.ground_ends = {0, 2};
    }
    for (const State colour : states) {
        structure.weft.push_back({colour, 1 / static_cast<double>(wefts), colour == states.front() ? 1 : pattern_weft});
        Grid block(structure.unit);
        for (std::int64_t y = 0; y < block.height(); ++y) {
            const auto pass = y / wefts;
            for (std::int64_t x = 0; x < 4; ++x) {
                const bool up = y % wefts == 0 ? x % 2 == pass % 2
                                : x % 2 == 0   ? x / 2 == ties[pass % 4] - '1'
                                               : states[y % wefts] != colour;
                block[{x, y}] = up ? 1 : 0;
            }
        }
        structure.weaves[colour] = Repeat(std::move(block));
    }
    return structure;
}

Structure huck(const std::vector<State>& states) {
    Structure structure = from_units("huck", {"10 01", "10 01", {{0}}, {{0}}, Size{5, 5}, {0, 5}}, states);
    Grid lace = structure.weaves.back().window({}, {10, 10});
    for (const std::int64_t y : {1, 3, 6, 8}) {
        for (const std::int64_t x : {1, 3, 6, 8}) {
            lace[{x, y}] ^= 1U;
        }
    }
    structure.weaves.back() = Repeat(std::move(lace));
    return structure;
}

} // namespace ayaori
