#include "drawing/fonts.hpp"

#ifdef AYAORI_FONTS
#include <map>
#include <mutex>
#include <new>

#include <cairo-ft.h>
#endif

namespace ayaori {

#ifdef AYAORI_FONTS

void use_font(cairo_t* context, Face face) {
    // cairo's own caches hold on to a face, so these last as long as the program.
    static FT_Library library = nullptr;
    static std::map<Face, cairo_font_face_t*> fonts;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (!fonts.contains(face)) {
        const auto file = font_file(face);
        FT_Face loaded = nullptr;
        if ((library == nullptr && FT_Init_FreeType(&library) != 0) ||
            FT_New_Memory_Face(library, file.data(), std::ssize(file), 0, &loaded) != 0) {
            throw std::bad_alloc();
        }
        fonts[face] = cairo_ft_font_face_create_for_ft_face(loaded, 0);
    }
    cairo_set_font_face(context, fonts[face]);
}

#else

void use_font(cairo_t* context, Face face) {
    cairo_select_font_face(context, face == Face::fixed ? "DejaVu Sans Mono" : "DejaVu Sans", CAIRO_FONT_SLANT_NORMAL,
                           face == Face::bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
}

#endif

} // namespace ayaori
