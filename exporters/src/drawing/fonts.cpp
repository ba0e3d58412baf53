#include "drawing/fonts.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/drawing/lettering.hpp>

#include <map>
#include <memory>
#include <mutex>
#include <new>

#ifdef AYAORI_FONTS
#include <cairo-ft.h>
#else
#include <fontconfig/fontconfig.h>
#endif

namespace ayaori {

#ifdef AYAORI_FONTS

namespace {

const std::pair<FT_Face, cairo_font_face_t*>& built_in_font(Face face) {
    // cairo's own caches hold on to a face, so these last as long as the program.
    static FT_Library library = nullptr;
    static std::map<Face, std::pair<FT_Face, cairo_font_face_t*>> fonts;
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    if (!fonts.contains(face)) {
        const auto file = font_file(face);
        FT_Face loaded = nullptr;
        if ((library == nullptr && FT_Init_FreeType(&library) != 0) ||
            FT_New_Memory_Face(library, file.data(), std::ssize(file), 0, &loaded) != 0) {
            throw std::bad_alloc();
        }
        fonts[face] = {loaded, cairo_ft_font_face_create_for_ft_face(loaded, 0)};
    }
    return fonts[face];
}

} // namespace

void use_font(cairo_t* context, Face face, const std::string&) {
    cairo_set_font_face(context, built_in_font(face).second);
}

std::optional<std::string> family_for(char32_t letter) {
    return letter <= ' ' || FT_Get_Char_Index(built_in_font(Face::plain).first, letter) != 0
               ? std::optional(std::string())
               : std::nullopt;
}

#else

void use_font(cairo_t* context, Face face, const std::string& family) {
    cairo_select_font_face(context,
                           !family.empty()       ? family.c_str()
                           : face == Face::fixed ? "DejaVu Sans Mono"
                                                 : "DejaVu Sans",
                           CAIRO_FONT_SLANT_NORMAL,
                           face == Face::bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
}

std::optional<std::string> family_for(char32_t letter) {
    constexpr char32_t past_latin = 0x250;
    static std::map<char32_t, std::optional<std::string>> known;
    static std::mutex mutex;
    if (letter < past_latin) {
        return "";
    }
    const std::scoped_lock lock(mutex);
    if (known.contains(letter)) {
        return known[letter];
    }
    const std::unique_ptr<FcCharSet, void (*)(FcCharSet*)> letters(FcCharSetCreate(), FcCharSetDestroy);
    FcCharSetAddChar(letters.get(), letter);
    using FontPattern = std::unique_ptr<FcPattern, void (*)(FcPattern*)>;
    const FontPattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>("DejaVu Sans:outline=true")),
                             FcPatternDestroy);
    FcPatternAddCharSet(wanted.get(), FC_CHARSET, letters.get());
    FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result{};
    const FontPattern font(FcFontMatch(nullptr, wanted.get(), &result), FcPatternDestroy);
    FcCharSet* held = nullptr;
    FcChar8* family = nullptr;
    if (!font || FcPatternGetCharSet(font.get(), FC_CHARSET, 0, &held) != FcResultMatch ||
        FcCharSetHasChar(held, letter) == FcFalse ||
        FcPatternGetString(font.get(), FC_FAMILY, 0, &family) != FcResultMatch) {
        return known[letter];
    }
    const std::string name = reinterpret_cast<const char*>(family);
    return known[letter] = name == "DejaVu Sans" ? "" : name;
}

#endif

Diagnostics check_lettering(std::string_view text) {
    std::string missing;
    bool leftward = false;
    while (!text.empty()) {
        const char32_t letter = take_character(text);
        missing += family_for(letter) || missing.find(to_utf8(letter)) != npos ? "" : to_utf8(letter);
        // Hebrew, Arabic and their neighbours, and their presentation forms.
        leftward = leftward || (letter >= 0x590 && letter < 0x900) || (letter >= 0xfb1d && letter < 0xfe00) ||
                   (letter >= 0xfe70 && letter < 0xfefd);
    }
    Diagnostics warnings;
    if (leftward) {
        warnings.push_back(
            as_warning("letters-reversed",
                       "Letters are set one by one from the left, so Arabic or Hebrew prints reversed and unjoined.",
                       {}, "Write an SVG, whose text is set by whatever shows it."));
    }
    if (missing.empty()) {
        return warnings;
    }
    warnings.push_back(as_warning(
        "missing-letters", "No font here has the letters " + in_quotes(missing) + ", so they print as boxes.", {},
#ifdef AYAORI_FONTS
        "Write an SVG, which takes the fonts of whatever shows it."
#else
        "Install a font that has them, or write an SVG, which takes the fonts of whatever shows it."
#endif
        ));
    return warnings;
}

} // namespace ayaori
