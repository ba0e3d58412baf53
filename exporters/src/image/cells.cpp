#include "image/chart_reading.hpp"
#include "image/reduce.hpp"
#include "image/soft_edges.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/exporters/detail/image/stamp.hpp>

#include <algorithm>
#include <numeric>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

constexpr Colour clear{255, 255, 255, 0};

bool is_clear(Colour colour) {
    return colour.alpha < 128;
}

/// A cell is clear or opaque, and nothing between.
Colour firm(Colour colour) {
    return is_clear(colour) ? clear : Colour{colour.red, colour.green, colour.blue};
}

/// The picture's firm colours. A photograph's are counted at five bits a channel, which bounds their number.
std::vector<ColourCount> census_of(const Picture& picture) {
    std::unordered_map<std::uint32_t, ColourCount> counts;
    const auto add = [&](Colour colour, std::int64_t count, std::uint32_t mask) {
        counts.try_emplace(packed(colour) & mask, ColourCount{colour, 0}).first->second.count += count;
    };
    if (picture.is_indexed()) {
        const auto census = picture.indices().census();
        for (std::size_t i = 0; i < census.size(); ++i) {
            add(firm(picture.table()[i]), census[i], ~0U);
        }
    } else {
        for (const std::uint32_t mask : {~0U, 0xfff8f8f8U}) {
            counts.clear();
            for (std::int64_t y = 0; y < picture.size().height && counts.size() < 1U << 16U; ++y) {
                for (std::int64_t x = 0; x < picture.size().width; ++x) {
                    add(firm(picture.at(x, y)), 1, mask);
                }
            }
            if (counts.size() < 1U << 16U) {
                break;
            }
        }
    }
    std::vector<ColourCount> colours;
    for (const auto& [key, each] : counts) {
        if (each.count > 0) {
            colours.push_back(each);
        }
    }
    std::ranges::sort(colours, {}, [](const ColourCount& each) { return packed(each.colour); });
    return colours;
}

/// The picture's pixels as states, through `state_of_colour`.
template <class StateOf>
Grid states_in(const Picture& picture, StateOf state_of_colour) {
    Grid grid(checked_extent(picture.size()));
    for (std::int64_t y = 0; y < grid.height(); ++y) {
        for (std::int64_t x = 0; x < grid.width(); ++x) {
            const Colour colour = picture.at(x, y);
            grid[{x, y}] = x > 0 && colour == picture.at(x - 1, y) ? grid[{x - 1, y}] : state_of_colour(colour);
        }
    }
    return grid;
}

/// The same in the picture's own memory, if it is indexed.
template <class StateOf>
Grid states_of(Picture picture, StateOf state_of_colour) {
    if (!picture.is_indexed()) {
        return states_in(picture, state_of_colour);
    }
    std::vector<State> map(picture.table().size());
    std::ranges::transform(picture.table(), map.begin(), state_of_colour);
    return recoloured(std::move(picture).take_indices(), map);
}

/// `has_edges` says that its pixels are not cells already.
Pattern by_lightness(Picture picture, std::optional<std::int64_t> most, bool has_edges) {
    auto colours = census_of(picture);
    const auto clears =
        static_cast<int>(std::erase_if(colours, [](const ColourCount& each) { return each.colour == clear; }));
    if (!most && !limits::colours.allows(std::ssize(colours) + clears)) {
        throw Refusal("photograph",
                      fmt::format("The picture has more than {} colours, as a photograph or a soft-edged drawing does.",
                                  limits::colours.most),
                      {{"Reduce it to two", {{"colours", 2}}}, {"Reduce it to four", {{"colours", 4}}}},
                      "Say how many it is meant to have, with `colours`.");
    }
    Palette opaque(colours.size());
    std::ranges::transform(colours, opaque.begin(), &ColourCount::colour);
    const bool reduces = most && std::ssize(colours) + clears > *most;
    if (reduces) {
        opaque = reduced(colours, *most - clears);
    }
    const ColourSpace space = picture.space;
    std::ranges::sort(opaque, std::greater{}, [&](Colour stored) {
        Colour seen = stored;
        space.to_srgb({&seen, 1});
        return std::tuple(lightness(seen), lightness(stored), packed(stored));
    });
    const auto state_of_colour = [&](Colour colour) {
        return static_cast<State>(is_clear(colour) ? 0 : clears + nearest_in(opaque, colour));
    };
    Palette inks = opaque;
    inks.insert(inks.begin(), clears, clear);
    const auto settled = [&] {
        Grid states = states_in(picture, state_of_colour);
        settle_soft_edges(picture, inks, states);
        return states;
    };
    Grid grid = reduces && has_edges && opaque.size() > 2 ? settled() : states_of(std::move(picture), state_of_colour);
    space.to_srgb(std::span(inks).subspan(clears));
    return pattern_of(Repeat(std::move(grid)), std::move(inks));
}

/// The state that each of the picture's indices had when we wrote it; nothing if it has gained a colour since.
std::optional<std::vector<State>> stamped_states(const Picture& picture, const Stamp& stamp) {
    if (!picture.is_indexed()) {
        return std::nullopt;
    }
    const auto census = picture.indices().census();
    std::vector<State> states(census.size());
    for (std::size_t i = 0; i < census.size(); ++i) {
        const Colour colour = picture.table()[i];
        const auto same = [&](Colour ours) {
            return ours == colour || on_white(ours) == colour || ours.alpha + colour.alpha == 0;
        };
        // A palette may hold one colour twice, so an index that still has its own colour is trusted.
        const std::size_t state = i < stamp.palette.size() && same(stamp.palette[i])
                                      ? i
                                      : std::ranges::find_if(stamp.palette, same) - stamp.palette.begin();
        if (state == stamp.palette.size() && census[i] > 0) {
            return std::nullopt;
        }
        states[i] = static_cast<State>(state);
    }
    return states;
}

Diagnostic enlarged_note(const std::string& sign) {
    Diagnostic note = as_note("enlarged-picture", "Each pixel of the picture is read as a cell. " + sign);
    note.proposals = {{"Find its own cells", {{"cells", "auto"}}}};
    note.advice = "`cells auto` finds its own.";
    return note;
}

void note_if_enlarged(const Picture& picture, Diagnostics& notes) {
    const auto side = picture.lossy ? 1 : block_side(picture);
    const Size blocks{picture.size().width / side, picture.size().height / side};
    const auto ruled = side <= 6 ? find_ruled_chart(picture) : std::nullopt;
    if (ruled && ruled->across.pitch >= 7.0 * static_cast<double>(side > 1 ? side : 0)) {
        notes.push_back(
            enlarged_note(fmt::format("It looks like a chart of {} with grid lines.", to_string(ruled->cells()))));
    } else if (side > 1 && blocks.width * blocks.height > 4) {
        notes.push_back(
            enlarged_note(fmt::format("It is made of {} squares, each {} pixels wide.", to_string(blocks), side)));
    }
}

PicturePattern own_pattern(Grid pixels, const Stamp& stamp, const PictureReading& reading) {
    const bool unedited = is_unedited(pixels, stamp);
    const Size made{pixels.width() / stamp.scale, pixels.height() / stamp.scale};
    Diagnostics notes;
    if (reading.cells) {
        // States stand in for colours here, so that two states of one colour stay apart.
        Palette greys(stamp.palette.size());
        for (std::size_t i = 0; i < greys.size(); ++i) {
            greys[i].red = static_cast<std::uint8_t>(i);
        }
        const auto cells = unedited && *reading.cells == ChartCells{} ? made : *reading.cells;
        const Chart chart = cells == made && std::min(made.width, made.height) > 0
                                ? chart_of({pixels.width(), pixels.height()}, made)
                                : chart_for(Picture(pixels, stamp.palette), cells, notes).chart;
        pixels = states_of(sampled(Picture(std::move(pixels), greys), chart), [](Colour grey) { return grey.red; });
    } else if (unedited && stamp.scale > 1) {
        notes.push_back(enlarged_note(
            fmt::format("It was written at {} pixels a cell, for {} cells.", stamp.scale, to_string(made))));
    }
    PicturePattern result{pattern_of(Repeat(std::move(pixels)), stamp.palette), unedited ? stamp.recipe : "", notes};
    if (reading.colours && result.pattern.repeat.block().states() > *reading.colours) {
        result = {with_colours(result.pattern, *reading.colours), "", notes};
    }
    return result;
}

/// `ruled` says that the pixels are the cells of a chart, which has a few colours whatever its noise.
Pattern in_colours(Picture picture, const PictureReading& reading, bool ruled, Diagnostics& notes) {
    const bool lossy = picture.lossy;
    auto colours = reading.colours;
    if (constexpr std::int64_t enough_for_shading = 64; !colours && reading.any_number) {
        colours = picture.is_indexed() ? std::nullopt : std::optional(enough_for_shading);
    } else if (!colours && lossy && reading.cells) {
        const auto census = census_of(picture);
        colours = ruled ? likeliest_count(census) : count_under_noise(census);
        if (colours) {
            notes.push_back(as_note(
                "colours-found",
                fmt::format("Under its noise the chart has {} colours. If that is wrong, give `colours`.", *colours)));
        }
    }
    const bool may_doubt = !colours && !reading.any_number;
    const bool soft =
        may_doubt && picture.is_indexed() && picture.table().size() >= 4 && are_soft_edges(census_of(picture));
    Pattern pattern = by_lightness(std::move(picture), colours, !reading.cells && reading.colours);
    if (const auto count = std::ssize(pattern.palette);
        may_doubt && (soft || count > (lossy ? 2 : limits::states.most))) {
        notes.push_back(as_note(
            "many-colours", fmt::format("The picture has {} colours, and each is read as a state. If some are only {}, "
                                        "say how many it is meant to have, like `colours 2`.",
                                        count, lossy ? "JPEG noise" : "soft edges")));
    }
    return pattern;
}

} // namespace

PicturePattern pattern_in(Picture picture, const PictureReading& reading) {
    if (const auto stamp = stamp_in(picture.texts)) {
        if (const auto states = stamped_states(picture, *stamp)) {
            return own_pattern(recoloured(std::move(picture).take_indices(), *states), *stamp, reading);
        }
    }
    Diagnostics notes = picture.space.notes(reading.for_press);
    add_all(notes, picture.notes);
    if (!reading.cells) {
        note_if_enlarged(picture, notes);
        Pattern pattern = in_colours(std::move(picture), reading, false, notes);
        return {std::move(pattern), "", notes};
    }
    const FoundChart found = chart_for(picture, *reading.cells, notes);
    auto [cells, by_symbols, doubts] = read_chart(picture, found, reading.colours, notes);
    Pattern pattern = by_symbols ? std::move(*by_symbols) : in_colours(cells, reading, found.ruled, notes);
    if (found.ruled && cells.lossy && !by_symbols) {
        doubt_colours(cells, pattern.palette, doubts);
    }
    warn_of_doubts(doubts, notes);
    auto overlay =
        reading.overlay ? std::make_shared<const Raster>(overlay_of(picture, found, pattern, doubts)) : nullptr;
    return {std::move(pattern), "", notes, std::move(overlay)};
}

Pattern with_colours(const Pattern& pattern, std::int64_t most) {
    const Pattern block = by_lightness(Picture(pattern.repeat.block(), pattern.palette), most, false);
    return {Repeat(block.repeat.block(), pattern.repeat.lattice().shift()), pattern.size, block.palette};
}

Pattern inverted(Pattern pattern) {
    std::vector<State> map(std::max(2, pattern.repeat.block().states()));
    std::iota(map.begin(), map.end(), 0);
    std::reverse(map.begin() + (is_clear(pattern.palette.front()) && map.size() > 2 ? 1 : 0), map.end());
    if (pattern.palette.size() < 2) {
        pattern.palette = default_palette(2);
    }
    pattern.repeat = Repeat(recoloured(pattern.repeat.block(), map), pattern.repeat.lattice().shift());
    return pattern;
}

} // namespace ayaori
