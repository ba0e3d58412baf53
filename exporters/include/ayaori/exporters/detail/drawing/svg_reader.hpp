#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>

namespace ayaori {

/// The `d` of an SVG path, with curves as short lines. A closed part ends where it began. Throws Error.
[[nodiscard]] std::vector<Path> read_path_data(std::string_view data);

/// The paths and plain shapes of an SVG file, under their transforms, in pixels of its page. Throws Error.
[[nodiscard]] std::vector<Path> read_svg_paths(const std::string& text);
/// That page, if the file gives its size.
[[nodiscard]] std::optional<Point> read_svg_page(const std::string& text);

} // namespace ayaori
