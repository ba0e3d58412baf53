#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <span>

#include <cairo.h>

namespace ayaori {

/// DejaVu, for whose letters the sheets are laid out: the system's, or a copy that is built in.
/// With a `family`, that font of the system's instead.
void use_font(cairo_t* context, Face face, const std::string& family = "");

/// The family of a font that has `letter`: empty for DejaVu, and nothing if there is none.
[[nodiscard]] std::optional<std::string> family_for(char32_t letter);

/// The built-in TrueType file. The build makes this function, if AYAORI_FONTS names their folder.
[[nodiscard]] std::span<const unsigned char> font_file(Face face);

} // namespace ayaori
