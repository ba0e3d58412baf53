#include "print/print_svg.hpp"

#include <ayaori/exporters/detail/drawing/svg.hpp>

#include <ostream>

#include <fmt/format.h>

namespace ayaori {

// An SVG pattern would be shorter, but viewers round its step to their pixels, and it drifts.
void write_print_svg(const VectorTile& tile, const Palette& palette, const PrintPage& page, std::ostream& out) {
    const Placings placings = placings_on(page, tile);
    const auto width = decimal(page.size.x);
    const auto height = decimal(page.size.y);
    out << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n'
        << R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")"
        << fmt::format(R"( width="{0}mm" height="{1}mm" viewBox="0 0 {0} {1}")", width, height)
        << R"( color-interpolation="sRGB" fill-rule="evenodd">)" << '\n'
        << fmt::format("<desc>{}{}Colours are sRGB.</desc>\n<defs>\n", page.label, page.label.empty() ? "" : ". ");
    const auto layers = tile.picture ? 1 : tile.layers.size();
    for (std::size_t i = 0; i < layers; ++i) {
        if (tile.picture) {
            out << fmt::format(R"(<image id="tile0" x="-1" y="-1" width="{}" height="{}" xlink:href="{}"/>)",
                               tile.picture->size.width, tile.picture->size.height, png_url(*tile.picture));
        } else {
            out << fmt::format(R"(<path id="tile{}" fill="{}"{} d="{}"/>)", i,
                               to_hex(on_white(palette[tile.layers[i].state])),
                               tile.layers[i].nonzero ? R"( fill-rule="nonzero")" : "", tile.layers[i].path);
        }
        out << fmt::format("\n<g id=\"row{}\">\n", i);
        for (std::int64_t column = 0; column < placings.count.width; ++column) {
            const double left = static_cast<double>(placings.first.x + column) * tile.period.x - page.top_left.x;
            for (const auto& [origin, scale] : tile.copies) {
                out << fmt::format(R"svg(<use xlink:href="#tile{}" transform="matrix({} 0 0 {} {} {})"/>)svg", i,
                                   decimal(scale.x), decimal(scale.y), decimal(left + origin.x), decimal(origin.y))
                    << '\n';
            }
        }
        out << "</g>\n";
    }
    out << fmt::format("<clipPath id=\"page\"><rect width=\"{}\" height=\"{}\"/></clipPath>\n</defs>\n", width, height);
    if (!tile.picture && palette[0].alpha > 0) {
        out << fmt::format(R"(<rect width="{}" height="{}" fill="{}"/>)", width, height, to_hex(on_white(palette[0])))
            << '\n';
    }
    out << R"svg(<g clip-path="url(#page)">)svg" << '\n';
    for (std::size_t i = 0; i < layers; ++i) {
        for (std::int64_t row = 0; row < placings.count.height; ++row) {
            const double top = static_cast<double>(placings.first.y + row) * tile.period.y - page.top_left.y;
            out << fmt::format(R"(<use xlink:href="#row{}" y="{}"/>)", i, decimal(top)) << '\n';
        }
    }
    out << "</g>\n</svg>\n";
}

} // namespace ayaori
