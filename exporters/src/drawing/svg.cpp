#include "xml.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>

#include <cmath>
#include <ostream>
#include <sstream>

#include <fmt/core.h>

namespace ayaori {
namespace {

std::string number(double value) {
    return fmt::format("{}", std::round(value * 1000) / 1000 + 0.0);
}

std::string paint(std::string_view attribute, Colour colour) {
    const auto opaque = fmt::format(R"( {}="{}")", attribute, to_hex({colour.red, colour.green, colour.blue}));
    return colour.alpha == 255 ? opaque
                               : fmt::format(R"({} {}-opacity="{}")", opaque, attribute, number(colour.alpha / 255.0));
}

std::string style(const std::optional<Colour>& fill, const std::optional<Pen>& pen) {
    return (fill ? paint("fill", *fill) : R"( fill="none")") +
           (pen ? paint("stroke", pen->colour) + fmt::format(R"( stroke-width="{}")", number(pen->width)) : "");
}

void write_mark(const Circle& circle, std::ostream& out) {
    out << fmt::format(R"(<circle cx="{}" cy="{}" r="{}"{}/>)", number(circle.centre.x), number(circle.centre.y),
                       number(circle.radius), style(circle.fill, circle.pen))
        << '\n';
}

void write_mark(const Shape& shape, std::ostream& out) {
    out << "<path" << style(shape.fill, shape.pen) << (shape.nonzero ? R"( fill-rule="nonzero")" : "");
    out << R"( d=")";
    for (const auto& path : shape.paths) {
        for (std::size_t i = 0; i < path.size(); ++i) {
            out << (i == 0 ? 'M' : 'L') << number(path[i].x) << ' ' << number(path[i].y);
        }
        out << (shape.closed ? "Z" : "");
    }
    out << "\"/>\n";
}

void write_mark(const Label& label, std::ostream& out) {
    out << fmt::format(R"(<text x="{}" y="{}" font-size="{}"{}{}{}>{}</text>)", number(label.at.x), number(label.at.y),
                       number(label.size), paint("fill", label.colour),
                       label.align == Align::centre  ? R"( text-anchor="middle")"
                       : label.align == Align::right ? R"( text-anchor="end")"
                                                     : "",
                       label.face == Face::bold    ? R"( font-weight="bold")"
                       : label.face == Face::fixed ? R"( font-family="DejaVu Sans Mono, monospace")"
                                                   : "",
                       xml::escaped(label.text))
        << '\n';
}

/// One path a colour, so that no hairline shows between its cells.
void write_mark(const Swatch& swatch, std::ostream& out) {
    limits::vector_cells.enforce(swatch.grid.width(), swatch.grid.height(), "Write a PNG, or a smaller part.");
    std::vector<std::string> paths(swatch.palette.size());
    for_each_run(swatch.grid, [&](std::int64_t x, std::int64_t y, std::int64_t length, State state) {
        paths[state] += state == 0 ? "" : fmt::format("M{} {}h{}v1h-{}z", x, y, length, length);
    });
    paths[0] = fmt::format("M0 0h{0}v{1}h-{0}z", swatch.grid.width(), swatch.grid.height());
    out << fmt::format(R"svg(<g transform="translate({} {}) scale({})" shape-rendering="crispEdges">)svg",
                       number(swatch.top_left.x), number(swatch.top_left.y), swatch.cell)
        << '\n';
    for (std::size_t state = 0; state < paths.size(); ++state) {
        if (!paths[state].empty() && swatch.palette[state].alpha > 0) {
            out << "<path" << paint("fill", swatch.palette[state]) << R"( d=")" << paths[state] << "\"/>\n";
        }
    }
    out << "</g>\n";
}

void write_mark(const Tiles& tiles, std::ostream& out) {
    for (const Shape& shape : shapes_of(tiles)) {
        write_mark(shape, out);
    }
}

void write_mark(const Inset& inset, std::ostream& out) {
    out << fmt::format(R"(<image x="{}" y="{}" width="{}" height="{}" preserveAspectRatio="none" href="{}"/>)",
                       number(inset.top_left.x), number(inset.top_left.y), number(inset.size.x), number(inset.size.y),
                       png_url(bitmap_of(inset.picture)))
        << '\n';
}

} // namespace

std::string png_url(const Bitmap& bitmap) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::ostringstream file;
    png_format().write(bitmap, file);
    std::string url = "data:image/png;base64,";
    for (auto rest = file.view(); !rest.empty(); rest.remove_prefix(std::min<std::size_t>(3, rest.size()))) {
        std::uint32_t bits = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            bits = bits << 8U | (i < rest.size() ? static_cast<std::uint8_t>(rest[i]) : 0U);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            url += i <= rest.size() ? digits[bits >> (18 - 6 * i) & 63U] : '=';
        }
    }
    return url;
}

void write_svg(const Drawing& drawing, std::ostream& out, std::optional<double> millimetres) {
    const auto side = [&](double length) {
        return millimetres ? number(length * *millimetres) + "mm" : number(length);
    };
    out << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n'
        << fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="0 0 {} {}")",
                       side(drawing.size.x), side(drawing.size.y), number(drawing.size.x), number(drawing.size.y))
        << R"( font-family="DejaVu Sans, Verdana, sans-serif" fill-rule="evenodd" stroke-linejoin="round">)" << '\n';
    if (drawing.background) {
        write_mark(Shape{{rectangle({}, drawing.size)}, drawing.background}, out);
    }
    for (const auto& mark : drawing.marks) {
        std::visit([&](const auto& each) { write_mark(each, out); }, mark);
    }
    out << "</svg>\n";
}

} // namespace ayaori
