#include "image/paper.hpp"

#include <ayaori/core/detail/drawing/resampling.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/exporters/detail/drawing/svg.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/reading_parts.hpp>

#include <cmath>

#include <fmt/format.h>

namespace ayaori {
namespace {

Raster motif_pixels(std::string_view bytes, const Generators& generators, Diagnostics& notes) {
    if (const ImageFormat* format = image_format_of(bytes)) {
        Photograph photograph = photograph_of(format->read(bytes), false);
        add_all(notes, photograph.diagnostics);
        return std::move(photograph.pixels);
    }
    const auto scene = read_scene(bytes, generators, {});
    if (!scene) {
        throw Error(
            "It is not a picture. Give a PNG, TIFF, JPEG, WebP, BMP or SVG file; a clear background suits best.");
    }
    add_all(notes, scene->diagnostics);
    // A drawing has no pixels of its own, and gets enough for a motif of 20 cm on cloth.
    const Point own = to_point(scene->size());
    const double scale = scene->recipe.empty() ? 1200 / std::max(own.x, own.y) : 1;
    return scene->paint({std::llround(std::max(1.0, scale * own.x)), std::llround(std::max(1.0, scale * own.y))}, {});
}

} // namespace

std::string read_motif(std::string_view bytes, const Generators& generators, Diagnostics& notes,
                       std::int64_t most_bytes) {
    Raster picture = motif_pixels(bytes, generators, notes);
    if (std::ranges::all_of(picture.pixels(), [](Colour colour) { return colour.alpha == 255; })) {
        notes.push_back(
            clear_paper(picture)
                ? as_note("cut-out", "It has no clear background, so the plain ground round it is taken away.")
                : as_note("not-cut-out",
                          "It has no clear background and no plain ground round it, so it stays a rectangle."));
    }
    picture = without_margins(picture);
    const Size own{picture.width(), picture.height()};
    // Its pixels, too, have to leave room for the other motifs'.
    while (picture.width() * picture.height() > 2 * std::max<std::int64_t>(1, most_bytes)) {
        picture = halved(picture);
    }
    std::string url = png_url(bitmap_of(picture));
    while (std::ssize(url) > most_bytes && picture.width() * picture.height() > 1) {
        picture = halved(picture);
        url = png_url(bitmap_of(picture));
    }
    if (own.width != picture.width()) {
        notes.push_back(
            as_note("motif-reduced", fmt::format("Its {} pixels are reduced to {}, so that the recipe can hold it.",
                                                 to_string(own), to_string(Size{picture.width(), picture.height()}))));
    }
    return url;
}

} // namespace ayaori
