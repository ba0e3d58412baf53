#pragma once

#include "jobs/outputs.hpp"

#include <ayaori/patterns/detail/scene/scene.hpp>

namespace ayaori {

/// Pixels, vectors and a recipe.
[[nodiscard]] Formats scene_outputs();

/// Writes those of `outputs` that have one of these formats, at `scale` times the scene's own pixels.
/// With no outputs, a terminal gets a small picture.
void write_scene(const Scene& scene, std::int64_t scale, const std::vector<Output>& outputs, const Work& work,
                 Host& host);

} // namespace ayaori
