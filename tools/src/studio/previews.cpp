#include "studio/previews.hpp"

#include <ayaori/core/detail/grid/outline.hpp>
#include <ayaori/core/detail/grid/unit.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>
#include <ayaori/exporters/detail/print/fine_plane.hpp>
#include <ayaori/weave/detail/knitting/stitch_preview.hpp>
#include <ayaori/weave/detail/weaving/floats.hpp>
#include <ayaori/weave/detail/weaving/plan/piece.hpp>
#include <ayaori/weave/detail/weaving/yarn_preview.hpp>

#include <cmath>

namespace ayaori::studio {
namespace {

Size cells_in(PixelSize room, double across, double down) {
    return {std::llround(std::ceil(static_cast<double>(room.width) / across)),
            std::llround(std::ceil(static_cast<double>(room.height) / down))};
}

/// Each pixel is the mean of nine places in it, and covers `step` of the units that `colour_at` counts in.
template <class ColourAt>
Raster averaged(PixelSize size, Point step, const ColourAt& colour_at) {
    Raster picture(size);
    for (std::int64_t y = 0; y < size.height; ++y) {
        for (std::int64_t x = 0; x < size.width; ++x) {
            std::array<int, 4> sum{};
            for (std::int64_t i = 0; i < 9; ++i) {
                const Point at = 1.0 / 6 * to_point(Offset{6 * x + 2 * (i % 3) + 1, 6 * y + 2 * (i / 3) + 1});
                const Colour colour = colour_at(
                    Offset{static_cast<std::int64_t>(at.x * step.x), static_cast<std::int64_t>(at.y * step.y)});
                sum = {sum[0] + colour.red, sum[1] + colour.green, sum[2] + colour.blue, sum[3] + colour.alpha};
            }
            const auto mean = [&](int channel) { return static_cast<std::uint8_t>(sum[channel] / 9); };
            picture.at(x, y) = {mean(0), mean(1), mean(2), mean(3)};
        }
    }
    return picture;
}

} // namespace

Raster resized(const Raster& picture, PixelSize size) {
    const Point step{static_cast<double>(picture.width()) / static_cast<double>(size.width),
                     static_cast<double>(picture.height()) / static_cast<double>(size.height)};
    return averaged(size, step, [&](Offset at) { return picture.at(at.x, at.y); });
}

Preview fine_preview(const FineForm& form, const Palette& palette, PixelSize room, double cell) {
    const Point repeat = cell * to_point(form.size);
    const PixelSize tile{std::max(1LL, std::llround(repeat.x)), std::max(1LL, std::llround(repeat.y))};
    const Plane plane = fine_plane(form, tile, PixelEncoder::rgb(palette));
    Raster picture(room);
    std::vector<std::uint8_t> row(3 * room.width);
    for (std::int64_t y = 0; y < room.height; ++y) {
        if (y < tile.height) {
            plane.read({0, y}, row);
        }
        for (std::int64_t x = 0; x < room.width; ++x) {
            picture.at(x, y) =
                y < tile.height ? Colour{row[3 * x], row[3 * x + 1], row[3 * x + 2]} : picture.at(x, y - tile.height);
        }
    }
    return {std::move(picture)};
}

Preview flat_preview(const Pattern& pattern, PixelSize room, double cell) {
    const auto colour_at = [&](Offset at) { return pattern.palette[pattern.repeat[at]]; };
    if (cell < 1) {
        return {averaged(room, {1 / cell, 1 / cell}, colour_at)};
    }
    const Grid window = pattern.repeat.window({}, cells_in(room, cell, cell));
    Raster picture({window.width(), window.height()});
    std::ranges::transform(window.cells(), picture.pixels().begin(),
                           [&](State state) { return pattern.palette[state]; });
    return {std::move(picture), cell};
}

Preview woven_preview(const Pattern& pattern, PixelSize room, double cell) {
    constexpr int wefts = 6;
    const Pattern seen = fitted(pattern, cells_in(room, cell, cell));
    const int colours = pattern.repeat.block().colours();
    WeaveSettings settings;
    settings.structure = colours > 2 ? "samite" : "direct";
    // A cell of several colours takes a binding end and an inner one.
    const std::int64_t ends = colours > 2 ? 2 : 1;
    settings.enlarge = ends;
    settings.ends = ends * seen.size.width;
    const Pattern yarns = colours > wefts ? with_colours(seen, wefts) : seen;
    settings.picks = ends * seen.size.height * (colours > 2 ? yarns.repeat.block().colours() : 1);
    Piece piece = piece_for({std::make_shared<const Pattern>(yarns)}, settings);
    if (colours > 2) {
        const auto census = yarns.repeat.block().census();
        std::ranges::fill(piece.cloth.warp, yarns.palette[std::ranges::max_element(census) - census.begin()]);
    }
    return {yarn_preview(piece.cloth, Side::face, room, cell / static_cast<double>(ends))};
}

Preview knitted_preview(const Pattern& pattern, PixelSize room, double cell) {
    const double down = std::round(usual_stitch_height * cell);
    return {stitch_preview(pattern.repeat, pattern.palette, cells_in(room, cell, down),
                           {std::llround(cell), std::llround(down)})};
}

std::optional<Raster> float_marks(const Pattern& pattern, PixelSize room, double cell, std::int64_t limit) {
    const auto lifts = lifts_of(pattern.repeat.block());
    if (!lifts) {
        return std::nullopt;
    }
    // A float that runs through a margin this wide is long, whatever lies beyond.
    const auto margin = limit + 1;
    const Size cells = cells_in(room, cell, cell);
    const Drawdown cloth = drawdown_of(recoloured(
        pattern.repeat.window({-margin, -margin}, {cells.width + 2 * margin, cells.height + 2 * margin}), *lifts));
    const Drawdown warp = transposed(marked_floats(transposed(cloth), limit));
    const Drawdown weft = marked_floats(cloth, limit);
    constexpr std::array<Colour, 4> colours{
        {{0, 0, 0, 0}, {255, 72, 40, 150}, {0, 150, 255, 150}, {190, 60, 220, 150}}};
    Raster marks({cells.width, cells.height});
    for (std::int64_t i = 0; i < cells.width * cells.height; ++i) {
        const Offset at{margin + i % cells.width, margin + i / cells.width};
        marks.pixels()[i] = colours[(warp[at] ? 1 : 0) + (weft[at] ? 2 : 0)];
    }
    return marks;
}

Json lattice_marks(const Pattern& pattern, PixelSize room, double cell) {
    const Repeat repeat = smallest(pattern.repeat);
    const Lattice& lattice = repeat.lattice();
    if (!limits::drawn_unit.allows(lattice.area())) {
        return nullptr;
    }
    const Unit unit = compact_unit(repeat);
    const Size cells = cells_in(room, cell, cell);
    const auto pair = [](Offset at) { return Json::array({at.x, at.y}); };
    const auto away = [&](Offset at) {
        const Offset off = at - Offset{cells.width / 2, cells.height * 2 / 5};
        return dot(off, off);
    };
    Json marks{{"copies", Json::array()}};
    Offset centre = unit.centre;
    for (std::int64_t i = 0; i < cells.width * cells.height; ++i) {
        if (const Offset at{i % cells.width, i / cells.width}; lattice.contains(at - unit.centre)) {
            centre = away(at) < away(centre) ? at : centre;
            // Closer than this, the dots would hide the pattern.
            if (static_cast<double>(lattice.area()) * cell * cell > 400) {
                marks["copies"].push_back(pair(at));
            }
        }
    }
    marks["centre"] = pair(centre);
    for (const Offset step : lattice.nearest()) {
        marks["nearest"].push_back(pair(step));
    }
    for (const Outline& outline : outlines_of(unit.mask)) {
        Json& ring = marks["unit"].emplace_back();
        for (const Offset corner : outline) {
            ring.push_back(pair(corner + unit.top_left + centre - unit.centre));
        }
    }
    return marks;
}

} // namespace ayaori::studio
