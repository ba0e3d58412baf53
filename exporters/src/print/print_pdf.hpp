#pragma once

#include "print/vector_tile.hpp"

#include <ayaori/exporters/detail/print/press.hpp>

#include <iosfwd>
#include <map>
#include <ostream>
#include <string>
#include <vector>

namespace ayaori {

struct PdfStyle {
    /// A ground that is clear is not printed.
    Palette palette;
    /// Null for sRGB.
    const Press* press = nullptr;
    /// The states that are spot colours, with the names of their inks.
    std::map<State, std::string> spots;
    /// Crop marks and the page's label, in a margin outside the bleed.
    bool marks = false;
    /// Spot inks do not clear what is under them.
    bool overprint = false;
    /// PDF/X-4, with the press as its output intent.
    bool pdf_x = false;
};

/// Each page has its trim box and its bleed box.
void write_print_pdf(const VectorTile& tile, const PdfStyle& style, const std::vector<PrintPage>& pages,
                     std::ostream& out, const Progress& progress = {});

} // namespace ayaori
