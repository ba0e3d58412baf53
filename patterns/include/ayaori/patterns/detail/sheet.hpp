#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>

namespace ayaori {

/// One picture on a contact sheet, with a name and a remark under it.
struct Thumbnail {
    Grid grid;
    Palette palette;
    std::string name;
    std::string remark;
    /// It is shown in place of the grid.
    std::optional<Raster> picture;
};

struct Sheet {
    std::string title;
    std::string subtitle;
    std::vector<Thumbnail> thumbnails;
    int columns = 6;
    /// The room for each picture. Its cells are the most whole pixels that fit, and one at least.
    double side = 192;
};

[[nodiscard]] Drawing draw(Sheet sheet);

} // namespace ayaori
