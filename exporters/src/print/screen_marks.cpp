#include "print/screen_marks.hpp"

#include "drawing/painter.hpp"

#include <ayaori/core/detail/maths/arithmetic.hpp>

#include <cmath>

namespace ayaori {
namespace {

constexpr Colour solid{0, 0, 0};

Grid inked(const Drawing& drawing) {
    const Raster picture = painted(drawing);
    Grid ink({picture.width(), picture.height()});
    for (std::int64_t y = 0; y < ink.height(); ++y) {
        for (std::int64_t x = 0; x < ink.width(); ++x) {
            ink[{x, y}] = picture.at(x, y).green < 160 ? 1 : 0;
        }
    }
    return ink;
}

Grid target_of(double side) {
    // A line of 0.3 mm holds on a coarse mesh.
    const Pen pen{solid, std::max(1.0, side / 50)};
    const double middle = side / 2;
    Drawing drawing{{side, side}, ink::white};
    drawing.add(Circle{{middle, middle}, 0.2 * side, std::nullopt, pen});
    drawing.add(line({middle, side / 6}, {middle, side - side / 6}, pen));
    drawing.add(line({side / 6, middle}, {side - side / 6, middle}, pen));
    return inked(drawing);
}

} // namespace

Bitmap with_marks(const Bitmap& screen, double dpi, const std::string& label) {
    const double millimetre = dpi / millimetres_per_inch;
    const auto margin = std::max<std::int64_t>(1, std::llround(15 * millimetre));
    // A small tile gets a wider film, so that its label has room.
    const auto room = std::max<std::int64_t>(1, std::llround(120 * millimetre));
    const auto high = static_cast<double>(margin);
    const double letters = std::min(4.0, 120 / (0.65 * static_cast<double>(label.size())));
    Drawing words{{static_cast<double>(room), high}, ink::white};
    words.add(Label{{0, 0.6 * high}, label, letters * millimetre, solid, Align::left, Face::fixed});

    const PixelSize art = screen.size;
    const auto right = margin + std::max(art.width, room);
    Bitmap film = screen;
    film.size = {right + margin, art.height + 2 * margin};
    film.period = 0;
    film.read_row = [=, target = target_of(high), text = inked(words)](std::int64_t y, std::span<std::uint8_t> row) {
        std::ranges::fill(row, 0);
        if (y >= margin && y < margin + art.height) {
            screen.read_row(y - margin, row.subspan(margin, art.width));
            return;
        }
        for (const auto left : {std::int64_t{0}, right}) {
            std::ranges::copy(target.row(y < margin ? y : y - margin - art.height), row.begin() + left);
        }
        if (y < margin) {
            std::ranges::copy(text.row(y), row.begin() + margin);
        }
    };
    film.row_key = [=](std::int64_t y) {
        return y >= margin && y < margin + art.height ? combined(1, screen.key_of(y - margin))
                                                      : combined(2, static_cast<std::uint64_t>(y));
    };
    return film;
}

} // namespace ayaori
