#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <span>

#include <cairo.h>

namespace ayaori {

/// DejaVu, for whose letters the sheets are laid out: the system's, or a copy that is built in.
void use_font(cairo_t* context, Face face);

/// The built-in TrueType file. The build makes this function, if AYAORI_FONTS names their folder.
[[nodiscard]] std::span<const unsigned char> font_file(Face face);

} // namespace ayaori
