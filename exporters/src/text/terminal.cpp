#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/exporters/detail/image/bitmap.hpp>
#include <ayaori/exporters/detail/text/terminal.hpp>

#include <ostream>

#include <fmt/core.h>

namespace ayaori {

void write_half_blocks(const Raster& pixels, std::ostream& out) {
    const auto code = [](int layer, Colour c) {
        return fmt::format("\x1b[{};2;{};{};{}m", layer, c.red, c.green, c.blue);
    };
    for (std::int64_t y = 0; y < pixels.height(); y += 2) {
        std::string before;
        for (std::int64_t x = 0; x < pixels.width(); ++x) {
            const auto colours =
                code(38, pixels.at(x, y)) + (y + 1 < pixels.height() ? code(48, pixels.at(x, y + 1)) : "");
            out << (colours == before ? "" : colours) << "▀";
            before = colours;
        }
        out << "\x1b[0m\n";
    }
}

Raster thumbnail(const Pattern& pattern, Size cells, std::int64_t shrink) {
    Raster pixels({ceil_div(cells.width, shrink), ceil_div(cells.height, shrink)});
    for (std::int64_t y = 0; y < pixels.height(); ++y) {
        for (std::int64_t x = 0; x < pixels.width(); ++x) {
            const Grid patch = pattern.repeat.window(shrink * Offset{x, y}, {shrink, shrink});
            const auto census = patch.census();
            double seen = 0;
            for (std::size_t state = 0; state < census.size(); ++state) {
                const auto count = static_cast<double>(census[state]);
                seen += count;
                pixels.at(x, y) = mix(pixels.at(x, y), on_white(pattern.palette[state]), count > 0 ? count / seen : 0);
            }
        }
    }
    return pixels;
}

} // namespace ayaori
