#include "jobs/scene_writer.hpp"

#include "jobs/terminal_view.hpp"

#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/exporters/detail/image/cells.hpp>

#include <cmath>
#include <ostream>

#include <fmt/core.h>

namespace ayaori {
namespace {

void show_small(const Scene& scene, const Work& work, Host& host) {
    const Point size = to_point(scene.size());
    const Point room = to_point(*host.screen());
    const double scale = std::min(room.x / size.x, 2 * (room.y - 8) / size.y);
    Raster small =
        scene.paint({std::max(1LL, std::llround(scale * size.x)), std::max(1LL, std::llround(scale * size.y))}, work);
    show(pattern_in(picture_on_white(std::move(small)), {.any_number = true}).pattern, true, host);
}

} // namespace

Formats scene_outputs() {
    return drawing_formats() + Formats{"json"};
}

void write_scene(const Scene& scene, std::int64_t scale, const std::vector<Output>& outputs, const Work& work,
                 Host& host) {
    const Size size{scale * scene.size().width, scale * scene.size().height};
    limits::picture_read.enforce(size.width, size.height, "Lower --scale.");
    std::optional<Raster> picture;
    for (const Output& output : outputs) {
        if (output.format == "json") {
            refuse_if(scene.recipe.empty(),
                      "A drawing has no recipe. Write a .png, or make cells of it with --colours.");
            host.create(output.name, "the recipe") << scene.recipe;
        } else if (is_among(output, pixel_formats())) {
            if (!picture) {
                picture = scene.paint({size.width, size.height}, work);
            }
            host.write(output.name, scene_file(scene, output.format, *picture));
        } else if (is_among(output, drawing_formats())) {
            write_files(files_of(scene, {output.format}), output, host);
        }
    }
    host.tell(scene.diagnostics);
    if (outputs.empty() && host.screen()) {
        show_small(scene, work, host);
    }
}

} // namespace ayaori
