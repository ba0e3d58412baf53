#include "drawing/pdf_tiles.hpp"

#include <algorithm>
#include <memory>

namespace ayaori {
namespace {

/// Glyph n + 1 is the symbol of state n, in cell widths.
using SymbolFont = std::vector<std::vector<std::vector<Point>>>;

const cairo_user_data_key_t symbols_key{};

cairo_status_t draw_symbol(cairo_scaled_font_t* font, unsigned long glyph, cairo_t* cr, cairo_text_extents_t* extents) {
    const auto* symbols = static_cast<const SymbolFont*>(
        cairo_font_face_get_user_data(cairo_scaled_font_get_font_face(font), &symbols_key));
    extents->x_advance = 1;
    if (glyph == 0 || glyph > symbols->size()) {
        return CAIRO_STATUS_SUCCESS;
    }
    for (const auto& path : (*symbols)[glyph - 1]) {
        cairo_new_sub_path(cr);
        for (const Point point : path) {
            cairo_line_to(cr, point.x, point.y);
        }
        cairo_close_path(cr);
    }
    cairo_set_fill_rule(cr, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_fill(cr);
    return CAIRO_STATUS_SUCCESS;
}

/// The font owns its symbols, since they are drawn only when the file is finished.
void use_symbols(const Tiles& tiles, cairo_t* cr) {
    auto symbols = std::make_unique<SymbolFont>();
    for (const Tiles::Look& look : tiles.looks) {
        for (auto& path : symbols->emplace_back(look.symbol)) {
            std::ranges::transform(path, path.begin(), [&](Point point) { return (1 / tiles.cell.x) * point; });
        }
    }
    const std::unique_ptr<cairo_font_face_t, void (*)(cairo_font_face_t*)> face(cairo_user_font_face_create(),
                                                                                cairo_font_face_destroy);
    cairo_user_font_face_set_render_glyph_func(face.get(), draw_symbol);
    SymbolFont* owned = symbols.release();
    if (cairo_font_face_set_user_data(face.get(), &symbols_key, owned, [](void* data) {
            delete static_cast<SymbolFont*>(data);
        }) != CAIRO_STATUS_SUCCESS) {
        delete owned;
        throw std::bad_alloc();
    }
    cairo_set_font_face(cr, face.get());
    cairo_set_font_size(cr, tiles.cell.x);
}

void take_colour(Colour colour, cairo_t* cr) {
    cairo_set_source_rgb(cr, colour.red / 255.0, colour.green / 255.0, colour.blue / 255.0);
}

} // namespace

void draw_in_pdf(const Tiles& tiles, cairo_t* cr) {
    const auto census = tiles.grid.census();
    const Colour ground = tiles.looks[std::ranges::max_element(census) - census.begin()].fill;
    const Point size = to_point(tiles.grid.size());
    cairo_save(cr);
    use_symbols(tiles, cr);
    take_colour(ground, cr);
    cairo_rectangle(cr, tiles.top_left.x, tiles.top_left.y, tiles.cell.x * size.x, tiles.cell.y * size.y);
    cairo_fill(cr);
    cairo_set_line_width(cr, tiles.cell.y);
    for (std::size_t state = 0; state < census.size(); ++state) {
        const Tiles::Look& look = tiles.looks[state];
        if (census[state] == 0) {
            continue;
        }
        std::vector<cairo_glyph_t> glyphs;
        for_each_run(tiles.grid, [&](std::int64_t x, std::int64_t y, std::int64_t length, State each) {
            const Point start = tiles.top_left + Point{tiles.cell.x * static_cast<double>(x),
                                                       tiles.cell.y * (static_cast<double>(y) + 0.5)};
            if (each == state && look.fill != ground) {
                cairo_move_to(cr, start.x, start.y);
                cairo_line_to(cr, start.x + tiles.cell.x * static_cast<double>(length), start.y);
            }
            for (std::int64_t i = 0; i < length && each == state && !look.symbol.empty(); ++i) {
                glyphs.push_back({state + 1, start.x + tiles.cell.x * (static_cast<double>(i) + 0.5), start.y});
            }
        });
        take_colour(look.fill, cr);
        cairo_stroke(cr);
        take_colour(look.ink, cr);
        // Each stands for a blank, so that the page's text is its words alone.
        const std::string spaces(glyphs.size(), ' ');
        const std::vector<cairo_text_cluster_t> clusters(glyphs.size(), {1, 1});
        const auto count = static_cast<int>(glyphs.size());
        cairo_show_text_glyphs(cr, spaces.c_str(), count, glyphs.data(), count, clusters.data(), count, {});
    }
    cairo_restore(cr);
}

} // namespace ayaori
