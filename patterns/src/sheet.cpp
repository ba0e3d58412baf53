#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/patterns/detail/sheet.hpp>

#include <algorithm>
#include <cmath>

namespace ayaori {

Drawing draw(Sheet sheet) {
    constexpr double margin = 36;
    constexpr double heading = 64;
    constexpr double gap = 20;
    constexpr double least_width = 640;
    double side = sheet.side;
    for (const Thumbnail& thumbnail : sheet.thumbnails) {
        side = std::max(side, static_cast<double>(std::max(thumbnail.grid.width(), thumbnail.grid.height())));
    }
    const bool remarks =
        std::ranges::any_of(sheet.thumbnails, [](const Thumbnail& thumbnail) { return !thumbnail.remark.empty(); });
    const Point pitch{side + gap, side + gap + (remarks ? 34 : 18)};
    const auto columns = std::clamp<std::int64_t>(std::ssize(sheet.thumbnails), 1, sheet.columns);
    const Point count = to_point(Offset{columns, ceil_div(std::ssize(sheet.thumbnails), columns)});

    Drawing drawing{
        {std::max(least_width, 2 * margin + count.x * pitch.x - gap), 2 * margin + heading + count.y * pitch.y - gap},
        ink::paper};
    drawing.add(Label{{margin, margin + 16}, sheet.title, 22, ink::text, Align::left, Face::bold});
    drawing.add(Label{{margin, margin + 40}, sheet.subtitle, 13, ink::faint});
    for (std::int64_t i = 0; i < std::ssize(sheet.thumbnails); ++i) {
        Thumbnail& thumbnail = sheet.thumbnails[i];
        const Point slot = to_point(Offset{i % columns, i / columns});
        const Point corner{margin + slot.x * pitch.x, margin + heading + slot.y * pitch.y};
        const Point cells = to_point(thumbnail.grid.size());
        const double cell = std::floor(side / std::max(cells.x, cells.y));
        const Point spare{std::floor((side - cell * cells.x) / 2), std::floor((side - cell * cells.y) / 2)};
        if (thumbnail.picture) {
            drawing.add(Inset{corner, {side, side}, std::move(*thumbnail.picture)});
        } else {
            drawing.add(Swatch{corner + spare, cell, std::move(thumbnail.grid), std::move(thumbnail.palette)});
        }
        drawing.add(
            Label{corner + Point{side / 2, side + 16}, thumbnail.name, 12, ink::text, Align::centre, Face::bold});
        if (remarks) {
            drawing.add(Label{corner + Point{side / 2, side + 32}, thumbnail.remark, 11, ink::faint, Align::centre});
        }
    }
    return drawing;
}

} // namespace ayaori
