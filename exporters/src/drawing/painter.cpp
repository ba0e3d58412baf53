#include "drawing/painter.hpp"

#include "drawing/fonts.hpp"
#include "drawing/pdf_tiles.hpp"

#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/core/error.hpp>
#include <ayaori/exporters/detail/image/picture.hpp>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <memory>
#include <numbers>
#include <ostream>
#include <utility>

#include <cairo-pdf.h>
#include <cairo.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

void expect_success(cairo_status_t status) {
    if (status == CAIRO_STATUS_NO_MEMORY) {
        throw std::bad_alloc();
    }
    if (status != CAIRO_STATUS_SUCCESS) {
        throw Error(fmt::format("The drawing could not be made: {}.", cairo_status_to_string(status)));
    }
}

/// cairo refuses broken UTF-8 and non-characters, and shows a box for a control code.
std::string printable(std::string_view text) {
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) {
        return std::string(text);
    }
    std::string safe;
    while (!text.empty()) {
        const char32_t c = take_character(text);
        safe += c < ' ' || (c & 0xfffeU) == 0xfffe || (c >= 0xfdd0 && c <= 0xfdef) ? " " : to_utf8(c);
    }
    return safe;
}

struct FontRun {
    std::string family;
    std::string text;
};

std::vector<FontRun> runs_by_font(std::string_view text) {
    std::vector<FontRun> runs;
    while (!text.empty()) {
        const auto before = text;
        const auto family = family_for(take_character(text)).value_or("");
        if (runs.empty() || runs.back().family != family) {
            runs.push_back({family});
        }
        runs.back().text += before.substr(0, before.size() - text.size());
    }
    return runs;
}

class Painter {
public:
    Painter(const Surface& surface, double scale)
        : context_(cairo_create(surface.get()), cairo_destroy), cr_(context_.get()) {
        cairo_scale(cr_, scale, scale);
        cairo_set_fill_rule(cr_, CAIRO_FILL_RULE_EVEN_ODD);
        cairo_set_line_join(cr_, CAIRO_LINE_JOIN_ROUND);
        // The desktop's own font settings must not reach the picture.
        cairo_font_options_t* options = cairo_font_options_create();
        cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
        cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
        cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
        cairo_set_font_options(cr_, options);
        cairo_font_options_destroy(options);
    }

    void paint(const Drawing& drawing) {
        if (drawing.background) {
            dip(*drawing.background);
            cairo_paint(cr_);
        }
        for (const auto& mark : drawing.marks) {
            std::visit([this](const auto& each) { this->draw(each); }, mark);
        }
        expect_success(cairo_status(cr_));
    }

private:
    void dip(Colour c) { cairo_set_source_rgba(cr_, c.red / 255.0, c.green / 255.0, c.blue / 255.0, c.alpha / 255.0); }

    void draw(const Shape& shape) {
        for (const auto& path : shape.paths) {
            cairo_new_sub_path(cr_);
            for (const Point point : path) {
                cairo_line_to(cr_, point.x, point.y);
            }
            if (shape.closed) {
                cairo_close_path(cr_);
            }
        }
        cairo_set_fill_rule(cr_, shape.nonzero ? CAIRO_FILL_RULE_WINDING : CAIRO_FILL_RULE_EVEN_ODD);
        finish(shape.fill, shape.pen);
        cairo_set_fill_rule(cr_, CAIRO_FILL_RULE_EVEN_ODD);
    }

    void draw(const Circle& circle) {
        cairo_arc(cr_, circle.centre.x, circle.centre.y, circle.radius, 0, 2 * std::numbers::pi);
        cairo_close_path(cr_);
        finish(circle.fill, circle.pen);
    }

    void finish(const std::optional<Colour>& fill, const std::optional<Pen>& pen) {
        if (fill) {
            dip(*fill);
            cairo_fill_preserve(cr_);
        }
        if (pen) {
            dip(pen->colour);
            cairo_set_line_width(cr_, pen->width);
            cairo_stroke_preserve(cr_);
        }
        cairo_new_path(cr_);
    }

    void draw(const Label& label) {
        const auto runs = runs_by_font(printable(label.text));
        const auto take_font = [&](const std::string& family) {
            if (const std::tuple font(label.face, label.size, family); std::exchange(font_, font) != font) {
                use_font(cr_, label.face, family);
                cairo_set_font_size(cr_, label.size);
            }
        };
        double width = 0;
        for (const auto& [family, text] : label.align == Align::left ? std::span<const FontRun>() : runs) {
            cairo_text_extents_t extents{};
            take_font(family);
            cairo_text_extents(cr_, text.c_str(), &extents);
            width += extents.x_advance;
        }
        dip(label.colour);
        cairo_move_to(cr_, label.at.x - (label.align == Align::centre ? 0.5 : 1) * width, label.at.y);
        for (const auto& [family, text] : runs) {
            take_font(family);
            cairo_show_text(cr_, text.c_str());
        }
        cairo_new_path(cr_);
    }

    /// The ground goes down whole, and each other colour in as few fills as memory allows, so that no hairline shows.
    void draw(const Swatch& swatch) {
        constexpr std::size_t batch = 1 << 16;
        std::vector<std::vector<std::array<Point, 2>>> runs(swatch.palette.size());
        const auto fill = [&](std::size_t state) {
            for (const auto& [corner, size] : runs[state]) {
                const Point at = swatch.top_left + swatch.cell * corner;
                cairo_rectangle(cr_, at.x, at.y, swatch.cell * size.x, swatch.cell * size.y);
            }
            dip(swatch.palette[state]);
            cairo_fill(cr_);
            runs[state].clear();
        };
        runs[0].push_back({Point{}, to_point(swatch.grid.size())});
        fill(0);
        for_each_run(swatch.grid, [&](std::int64_t x, std::int64_t y, std::int64_t length, State state) {
            if (state != 0) {
                runs[state].push_back({to_point(Offset{x, y}), to_point(Offset{length, 1})});
            }
            if (runs[state].size() == batch) {
                fill(state);
            }
        });
        for (std::size_t state = 1; state < runs.size(); ++state) {
            fill(state);
        }
    }

    void draw(const Tiles& tiles) {
        if (cairo_surface_get_type(cairo_get_target(cr_)) == CAIRO_SURFACE_TYPE_PDF) {
            return draw_in_pdf(tiles, cr_);
        }
        for (const Shape& shape : shapes_of(tiles)) {
            draw(shape);
        }
    }

    void draw(const Inset& inset) {
        const Raster& picture = inset.picture;
        const Surface surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, static_cast<int>(picture.width()),
                                                         static_cast<int>(picture.height())),
                              cairo_surface_destroy);
        expect_success(cairo_surface_status(surface.get()));
        auto* out = cairo_image_surface_get_data(surface.get());
        for (const Colour colour : picture.pixels()) {
            const std::uint32_t pixel = packed(colour);
            out = std::copy_n(reinterpret_cast<const unsigned char*>(&pixel), sizeof pixel, out);
        }
        cairo_surface_mark_dirty(surface.get());
        cairo_save(cr_);
        cairo_rectangle(cr_, inset.top_left.x, inset.top_left.y, inset.size.x, inset.size.y);
        cairo_translate(cr_, inset.top_left.x, inset.top_left.y);
        cairo_scale(cr_, inset.size.x / static_cast<double>(picture.width()),
                    inset.size.y / static_cast<double>(picture.height()));
        cairo_set_source_surface(cr_, surface.get(), 0, 0);
        cairo_pattern_set_extend(cairo_get_source(cr_), CAIRO_EXTEND_PAD);
        cairo_fill(cr_);
        cairo_restore(cr_);
    }

    std::unique_ptr<cairo_t, void (*)(cairo_t*)> context_;
    cairo_t* cr_;
    std::tuple<Face, double, std::string> font_;
};

} // namespace

Colour unmultiplied(std::uint32_t pixel) {
    const std::uint32_t alpha = pixel >> 24U;
    const auto channel = [&](unsigned shift) {
        return static_cast<std::uint8_t>(alpha == 0 ? 255 : ((pixel >> shift & 0xffU) * 255 + alpha / 2) / alpha);
    };
    return {channel(16), channel(8), channel(0), static_cast<std::uint8_t>(alpha)};
}

PixelSize painted_size(const Drawing& drawing, std::int64_t scale) {
    const PixelSize size{scale * std::llround(drawing.size.x), scale * std::llround(drawing.size.y)};
    const std::string_view way_out = scale > 1 ? "Lower `scale`." : "Write an SVG or a PDF, or a smaller part.";
    limits::drawing_side.enforce(std::max(size.width, size.height), way_out);
    limits::drawing.enforce(size.width, size.height, way_out);
    return size;
}

Raster painted(const Drawing& drawing, std::int64_t scale) {
    const PixelSize size = painted_size(drawing, scale);
    const Surface surface(
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, static_cast<int>(size.width), static_cast<int>(size.height)),
        cairo_surface_destroy);
    Painter(surface, static_cast<double>(scale)).paint(drawing);
    cairo_surface_flush(surface.get());
    Raster raster(size);
    for (std::int64_t y = 0; y < size.height; ++y) {
        const auto* row =
            cairo_image_surface_get_data(surface.get()) + y * cairo_image_surface_get_stride(surface.get());
        for (std::int64_t x = 0; x < size.width; ++x) {
            std::uint32_t pixel = 0;
            std::memcpy(&pixel, row + 4 * x, sizeof pixel);
            raster.at(x, y) = unmultiplied(pixel);
        }
    }
    return raster;
}

void write_pdf(std::int64_t pages, const std::function<Drawing(std::int64_t)>& page, std::ostream& out,
               std::optional<double> millimetres) {
    const double points_per_pixel = 72.0 / 96 * (millimetres ? *millimetres * pixels_per_millimetre : 1);
    const auto push = [](void* stream, const unsigned char* bytes, unsigned count) {
        static_cast<std::ostream*>(stream)->write(reinterpret_cast<const char*>(bytes), count);
        return CAIRO_STATUS_SUCCESS;
    };
    const Surface surface(cairo_pdf_surface_create_for_stream(push, &out, 1, 1), cairo_surface_destroy);
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Ayaori");
    // With no date, the same job gives the same bytes.
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, "");
    for (std::int64_t i = 0; i < pages; ++i) {
        const Drawing drawing = page(i);
        cairo_pdf_surface_set_size(surface.get(), points_per_pixel * drawing.size.x, points_per_pixel * drawing.size.y);
        Painter(surface, points_per_pixel).paint(drawing);
        cairo_surface_show_page(surface.get());
    }
    cairo_surface_finish(surface.get());
    expect_success(cairo_surface_status(surface.get()));
}

} // namespace ayaori
