#include "image/chart_reading.hpp"

#include "drawing/painter.hpp"
#include "image/lighting.hpp"
#include "image/reduce.hpp"
#include "image/symbols.hpp"

#include <ayaori/core/detail/drawing/paths.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>

#include <cmath>
#include <numbers>

#include <fmt/format.h>

namespace ayaori {
namespace {

/// The lines of a sharp scan and those of a blurred photograph stand out at different sizes.
std::optional<FoundChart> photographed_chart(const Picture& picture, double largest) {
    const Perspective perspective = perspective_of(picture);
    const auto own = static_cast<double>(std::max(picture.size().width, picture.size().height));
    std::optional<FoundChart> best;
    std::int64_t most = 0;
    for (const double longest : {largest, largest / 1.8, largest / 3.2}) {
        if ((longest >= own && longest < largest) || longest < 500) {
            continue;
        }
        const Straightened straight = straightened(picture, perspective, longest);
        for (const bool faint : {false, true}) {
            const auto chart = find_ruled_chart(straight.picture, faint);
            if (const auto seen = chart ? sides_seen(straight.picture, *chart) : 0; seen > most + most / 20) {
                best = {*chart, true, straight};
                most = seen;
            }
        }
    }
    // A picture that is level is better read as it is, unless fewer of its lines show so.
    const auto level = best && perspective.is_square_on() ? find_ruled_chart(picture) : std::nullopt;
    return level && 5 * sides_seen(picture, *level) >= 4 * most ? std::nullopt : best;
}

void tell_straightening(const Perspective& perspective, Diagnostics& notes) {
    if (!perspective.is_square_on()) {
        const double degrees =
            std::abs(std::atan((perspective.level.slope - perspective.upright.slope) / 2)) * 180 / std::numbers::pi;
        const bool keystoned =
            std::max(std::abs(perspective.level.spread), std::abs(perspective.upright.spread)) > 0.01;
        notes.push_back(
            as_note("straightened", fmt::format("The chart is tilted by {:.1f} degrees{}, and is straightened first.",
                                                degrees, keystoned ? " and seen from a side" : "")));
    }
}

/// A state for each pair of a ground and a symbol. The commonest plain one is the chart's ground.
Pattern pattern_by_symbols(const CellMarks& marks, const Palette& grounds) {
    std::map<std::pair<std::size_t, State>, std::int64_t> counts;
    const auto kind_at = [&](std::int64_t i) {
        return std::pair(nearest_in(grounds, marks.grounds.pixels()[i]), marks.symbols.cells()[i]);
    };
    for (std::int64_t i = 0; i < marks.symbols.area(); ++i) {
        ++counts[kind_at(i)];
    }
    std::vector<std::pair<std::size_t, State>> order;
    std::ranges::transform(counts, std::back_inserter(order), [](const auto& each) { return each.first; });
    std::ranges::stable_sort(order, {}, [&](const auto& kind) {
        return std::tuple(-lightness(grounds[kind.first]), kind.second != 0, -counts[kind]);
    });
    order.resize(std::min<std::size_t>(order.size(), 255));
    Grid cells(marks.symbols.size());
    for (std::int64_t i = 0; i < cells.area(); ++i) {
        cells.cells()[i] =
            static_cast<State>((std::ranges::find(order, kind_at(i)) - order.begin()) % std::ssize(order));
    }
    Palette palette;
    for (const auto& [ground, symbol] : order) {
        palette.push_back(symbol == 0 ? grounds[ground] : marks.inks[symbol]);
    }
    // Symbols that are all black say nothing of the yarns.
    const bool alike = std::ranges::any_of(palette, [&](const Colour& a) {
        return std::ranges::any_of(palette, [&](const Colour& b) { return &a != &b && distance_between(a, b) < 50; });
    });
    return alike ? pattern_of(Repeat(std::move(cells))) : pattern_of(Repeat(std::move(cells)), palette);
}

Picture picture_of_cells(const Raster& cells, const Picture& source) {
    Picture picture(cells.size());
    for (std::int64_t y = 0; y < cells.height(); ++y) {
        picture.set_row(y, cells.row(y));
    }
    picture.space = source.space;
    picture.lossy = source.lossy;
    return picture;
}

} // namespace

FoundChart chart_for(const Picture& picture, ChartCells cells, Diagnostics& notes) {
    const bool counted_out = cells != ChartCells{};
    const auto ruled = counted_out ? find_ruled_chart(picture) : std::nullopt;
    if (ruled && ruled->cells() == cells) {
        return {*ruled, true};
    }
    // Many cells, or small ones, are a photograph that is being reduced. So may fewer be, and they get a shorter look.
    const bool may_be_chart =
        !counted_out || (std::max(cells.width, cells.height) <= 150 && picture.size().width >= 7 * cells.width);
    auto found = may_be_chart && block_side(picture) == 1 ? photographed_chart(picture, counted_out ? 1000 : 1800)
                                                          : std::nullopt;
    if (counted_out && (!found || found->chart.cells() != cells)) {
        if (ruled || found) {
            notes.push_back(
                as_note("cells-differ",
                        fmt::format("The picture's grid lines show {} cells, and not {}. `cells auto` follows them.",
                                    to_string((found ? found->chart : *ruled).cells()), to_string(cells))));
        }
        return {chart_of(picture.size(), cells)};
    }

    if (found) {
        tell_straightening(found->straight->perspective, notes);
    } else if (const auto chart = find_chart(picture)) {
        const auto lines = find_ruled_chart(picture);
        found = {*chart, lines && lines->cells() == chart->cells()};
    } else if (picture.lossy || !picture.is_indexed()) {
        throw Error(
            "No even grid of cells shows in the picture. Crop it to the chart and count them, like `cells 24x30`.");
    } else {
        found = {chart_of(picture.size(), checked_extent(picture.size()))};
    }
    if (!counted_out) {
        const double zoom =
            found->straight ? found->straight->perspective.source_unit / found->straight->perspective.unit : 1;
        notes.push_back(as_note("cells-found",
                                fmt::format("The picture is read as {} cells of {:.4g} x {:.4g} pixels. If that is "
                                            "wrong, give their number with `cells WxH`. `overlay` shows what was read.",
                                            to_string(found->chart.cells()), zoom * found->chart.across.pitch,
                                            zoom * found->chart.down.pitch)));
    }
    return std::move(*found);
}

ChartReading read_chart(const Picture& picture, const FoundChart& found, std::optional<std::int64_t> colours,
                        Diagnostics& notes) {
    const Picture& source = found.straight ? found.straight->picture : picture;
    auto marks = found.ruled ? marks_in(source, found.chart, colours) : std::nullopt;
    ChartReading reading{marks ? picture_of_cells(marks->grounds, source) : sampled(source, found.chart), std::nullopt,
                         Grid(found.chart.cells())};
    // A clean screenshot has few colours, however many its cells are.
    reading.cells.lossy = reading.cells.lossy || (found.ruled && !source.is_indexed() &&
                                                  (!reading.cells.is_indexed() || reading.cells.table().size() > 36));
    if (!found.ruled || (!marks && !reading.cells.lossy)) {
        return reading;
    }
    Raster cells(reading.cells.size());
    std::vector<ColourCount> census;
    for (std::int64_t i = 0; i < reading.doubts.area(); ++i) {
        cells.pixels()[i] = reading.cells.at(i % cells.width(), i / cells.width());
    }
    if (reading.cells.lossy && even_out_light(cells)) {
        notes.push_back(as_note("light-evened", "The light on the chart is uneven, and is evened out."));
        reading.cells = picture_of_cells(cells, reading.cells);
    }
    if (!marks) {
        return reading;
    }
    marks->grounds = cells;
    std::ranges::transform(cells.pixels(), std::back_inserter(census),
                           [](Colour colour) { return ColourCount{colour, 1}; });
    Palette grounds = reduced(census, likeliest_count(census));
    const bool grey = std::ranges::all_of(
        grounds, [](Colour c) { return std::max({c.red, c.green, c.blue}) - std::min({c.red, c.green, c.blue}) < 30; });
    // What is left of a photograph's light makes greys of one paper.
    const bool one_ground = spread_of(census) < (grey && reading.cells.lossy ? 40 : 18);
    grounds = one_ground ? reduced(census, 1) : grounds;
    // Among several greys, a few marks are more likely noise.
    const auto marked = std::ranges::count(marks->symbols.cells(), 1);
    if (one_ground || (grey && marked >= std::max<std::int64_t>(4, marks->symbols.area() / 40))) {
        reading.by_symbols = pattern_by_symbols(*marks, grounds);
        reading.doubts = marks->doubts;
    }
    notes.push_back(
        as_note("symbols", reading.by_symbols
                               ? fmt::format("Each kind of symbol is read as a colour, which makes {}.",
                                             reading.by_symbols->repeat.block().states())
                               : "The cells are read by their colours, and the symbols in them are passed over."));
    return reading;
}

void doubt_colours(const Picture& cells, const Palette& palette, Grid& doubts) {
    for (std::int64_t i = 0; i < doubts.area() && palette.size() > 1; ++i) {
        Colour seen = cells.at(i % doubts.width(), i / doubts.width());
        cells.space.to_srgb({&seen, 1});
        std::vector<double> distances;
        for (const Colour colour : palette) {
            distances.push_back(distance_between(seen, colour));
        }
        std::ranges::partial_sort(distances, distances.begin() + 2);
        doubts.cells()[i] = distances[0] > 0.5 * distances[1] ? 1 : 0;
    }
}

void warn_of_doubts(const Grid& doubts, Diagnostics& notes) {
    const auto cells = doubts.cells();
    if (const auto count = std::ranges::count(cells, 1); count > 0) {
        const auto first = std::ranges::find(cells, 1) - cells.begin();
        notes.push_back(as_warning(
            "doubtful-cells",
            fmt::format("{} of the chart may be misread, the first in column {} and row {} from the top left.",
                        counted(count, "cell"), first % doubts.width() + 1, first / doubts.width() + 1),
            {}, "See which with `overlay`, and give `colours` if their number is wrong."));
    }
}

Raster overlay_of(const Picture& picture, const FoundChart& found, const Pattern& read, const Grid& doubts) {
    const auto on_source = [&](Point cell) {
        const Point at{found.chart.across.start + cell.x * found.chart.across.pitch,
                       found.chart.down.start + cell.y * found.chart.down.pitch};
        return found.straight ? found.straight->perspective(at) : at;
    };
    const Point source = to_point(Size{picture.size().width, picture.size().height});
    const double side = length_of(on_source({1, 0}) - on_source({0, 0}));
    const double zoom = std::min(std::max(1.0, 20 / side), 2400 / std::max(source.x, source.y));
    const Point size{std::max(1.0, zoom * source.x), std::max(1.0, zoom * source.y)};
    Drawing drawing{size, ink::white};
    drawing.add(Inset{{}, size, straightened(picture, {}, 2400).picture.take_pixels()});
    const auto square = [&](Offset cell, double from, double extent) {
        Path corners = rectangle(to_point(cell) + Point{from, from}, {extent, extent});
        std::ranges::transform(corners, corners.begin(), [&](Point corner) { return zoom * on_source(corner); });
        return corners;
    };
    Shape frames{.pen = Pen{{255, 0, 40}, std::max(2.0, zoom * side / 8)}};
    for (std::int64_t i = 0; i < doubts.area() && zoom * side >= 4; ++i) {
        const Offset cell{i % doubts.width(), i / doubts.width()};
        const Colour colour = on_white(read.palette[read.repeat[cell]]);
        drawing.add(
            Shape{{square(cell, 0.1, 0.36)}, colour, Pen{lightness(colour) > 128'000 ? ink::text : ink::white, 0.8}});
        if (doubts[cell] != 0) {
            frames.paths.push_back(square(cell, 0, 1));
        }
    }
    drawing.add(std::move(frames));
    return painted(drawing);
}

} // namespace ayaori
