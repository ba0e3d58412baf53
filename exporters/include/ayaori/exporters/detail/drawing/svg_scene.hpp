#pragma once

#include <ayaori/core/scene.hpp>

#include <memory>
#include <string>

namespace ayaori {

[[nodiscard]] bool looks_like_svg(std::string_view text);

/// An SVG as a picture at any resolution, drawn by librsvg. It opens no other file. Throws Error.
[[nodiscard]] std::shared_ptr<const Scene> svg_scene(const std::string& text);

} // namespace ayaori
