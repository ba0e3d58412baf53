#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

#include <cairo.h>

namespace ayaori {

/// Writing numbers is nearly all of a PDF's time. So a run of cells is one stroke, and the symbols are a font's
/// letters.
void draw_in_pdf(const Tiles& tiles, cairo_t* cr);

} // namespace ayaori
