#include "jobs/print/artwork.hpp"

#include "jobs/outputs.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/print/cell_plane.hpp>
#include <ayaori/exporters/detail/print/picture_plane.hpp>

#include <cmath>

#include <fmt/core.h>
#include <fmt/format.h>

namespace ayaori {
namespace {

Raster read_motif(const std::string& name, bool for_press, Host& host) {
    const auto bytes = host.read(name);
    return in_file(name, [&] {
        const ImageFormat* format = image_format_of(bytes);
        if (format == nullptr) {
            throw Error(
                "It is not a picture. Give --motif a PNG, TIFF, BMP or JPEG file; a clear background suits best.");
        }
        Picture picture = format->read(bytes);
        host.tell(picture.notes);
        host.tell(picture.space.notes(for_press));
        return std::move(picture).take_pixels();
    });
}

} // namespace

Artwork::Artwork(const std::string& name, const PatternReader& reader, const PrintSettings& settings, bool separated,
                 Host& host)
    : settings_(settings), host_(host) {
    const bool needs_states = separated || settings.mode == ColourMode::indexed ||
                              settings.shape != CellShape::square || settings.motif || settings.palette ||
                              !settings.colourway_texts.empty() || !settings.spot_texts.empty() || settings.bare_ground;
    auto opened = needs_states ? reader.open(host, name) : reader.open_or_keep_picture(host, name);
    std::function<bool(Offset, Offset)> same;
    if (auto* picture = std::get_if<Photograph>(&opened)) {
        picture_ = std::move(picture->pixels);
        same = [this](Offset a, Offset b) { return picture_->at(a.x, a.y) == picture_->at(b.x, b.y); };
    } else if (auto* scene = std::get_if<std::shared_ptr<const Scene>>(&opened)) {
        scene_ = std::move(*scene);
        same = [](Offset, Offset) { return false; };
    } else {
        design_ = std::move(std::get<Opened>(opened).design);
        design_->pattern.size = seamless_size(design_->pattern);
        own_palette_ = design_->pattern.palette;
        same = [this](Offset a, Offset b) { return design_->pattern.repeat[a] == design_->pattern.repeat[b]; };
    }
    if (settings.motif) {
        motif_ = read_motif(*settings.motif, settings.profile.has_value(), host);
    }
    const Size size = subject().cells;
    layout_ = limits::grid.allows(size.width, size.height) ? flattened(settings.layout, size, same, settings.shape)
                                                           : settings.layout;
}

Subject Artwork::subject() const {
    return {design_  ? design_->pattern.size
            : scene_ ? scene_->size()
                     : Size{picture_->width(), picture_->height()},
            layout_.copies, !design_};
}

std::vector<State> Artwork::states() const {
    std::vector<State> all;
    const auto census = is_flat() ? design_->pattern.repeat.block().census() : std::vector<std::int64_t>{};
    for (std::size_t state = 0; state < census.size(); ++state) {
        if (census[state] > 0 || (state == 0 && settings_.shape != CellShape::square)) {
            all.push_back(static_cast<State>(state));
        }
    }
    return all;
}

const Palette& Artwork::palette() const {
    return design_ ? design_->pattern.palette : own_palette_;
}

Design Artwork::tile_cells() const {
    if (layout_.copies == Size{1, 1}) {
        return *design_;
    }
    const LaidCells laid{design_->pattern, layout_};
    if (laid.fineness_needed() > 1) {
        throw Error(
            fmt::format("A {} moves this pattern of {} cells by part of a cell, which a grid or a recipe cannot "
                        "hold. Write a picture, or leave out --layout.",
                        layout_.name(), to_string(design_->pattern.size)));
    }
    return {pattern_of(Repeat(laid.tile()), palette())};
}

void Artwork::dye(const Colourway& colourway) {
    if (design_) {
        design_->pattern.palette = own_palette_;
        apply_palette(colourway.colours, design_->pattern);
        if (settings_.bare_ground) {
            design_->pattern.palette[0] = {255, 255, 255, 0};
        }
    }
}

Plane Artwork::cells(PixelSize tile, PixelEncoder encoder) const {
    return laid_out(cell_plane({design_->pattern, layout_}, tile, settings_.shape, std::move(encoder)), layout_);
}

Plane Artwork::in_rgb(PixelSize tile, const Scale& scale) const {
    if (motif_) {
        const double cell = static_cast<double>(scale.tile.width) / static_cast<double>(design_->pattern.size.width);
        return motif_plane(design_->pattern, *motif_, tile,
                           settings_.motif_width ? std::optional(scale.exact_pixels(*settings_.motif_width) / cell)
                                                 : std::nullopt);
    }
    if (design_) {
        return cells(tile, PixelEncoder::rgb(palette()));
    }
    if (scene_ && (!picture_ || picture_->size() != tile)) {
        limits::picture_read.enforce(tile.width, tile.height, "Lower --repeat or --dpi.");
        picture_.reset();
        picture_ =
            scene_->paint(tile, {.progress = [this](double done) { host_.progress("Painting the tile", done); }});
    }
    // A size in cells asks for blocks, if they come out even.
    const bool blocks = settings_.cell && !settings_.fit && tile.width % picture_->width() == 0;
    return laid_out(picture_plane(*picture_, tile, !blocks), layout_);
}

Bitmap Artwork::pixels(const Area& area, const Scale& scale, const Press* press) const {
    Palette colours = is_flat() ? palette() : Palette{};
    const bool indexed = settings_.colour_mode() == ColourMode::indexed;
    Plane plane;
    if (indexed) {
        plane = cells(scale.tile, settings_.shape == CellShape::square
                                      ? PixelEncoder::states()
                                      : PixelEncoder::indexed(colours, settings_.shape == CellShape::rounded));
    } else if (press != nullptr && is_flat()) {
        // Flat colours are converted one by one, so that each has exactly one mix of inks.
        std::vector<InkValues> inks(colours.size());
        std::ranges::transform(colours, inks.begin(), std::bind_front(&Press::inks_for, press));
        plane = cells(scale.tile, PixelEncoder(inks, 4));
    } else {
        plane = press != nullptr ? press->converted(in_rgb(scale.tile, scale)) : in_rgb(scale.tile, scale);
    }
    Bitmap bitmap = window_on(plane, area.top_left, area.size);
    bitmap.pixels = indexed ? Bitmap::Pixels::indexed : press != nullptr ? Bitmap::Pixels::cmyk : Bitmap::Pixels::rgb;
    bitmap.palette = std::move(colours);
    bitmap.profile = press != nullptr ? press->profile() : srgb_profile();
    return bitmap;
}

Bitmap Artwork::separation(const Area& area, const Scale& scale, State state) const {
    const auto trap = settings_.trap ? scale.pixels(*settings_.trap) : 0;
    limits::trap.enforce(trap, "Lower --trap.");
    Bitmap bitmap = window_on(separation_of(cells(scale.tile, PixelEncoder::states()), palette(), state, trap),
                              area.top_left, area.size);
    bitmap.pixels = Bitmap::Pixels::bilevel;
    bitmap.palette = {{255, 255, 255}, {0, 0, 0}};
    return bitmap;
}

VectorTile Artwork::vectors(const Scale& scale, const Press* press, PathSyntax syntax) const {
    if (is_flat()) {
        return traced({design_->pattern, layout_}, settings_.shape, scale.millimetres(scale.tile), syntax);
    }
    const double shrink = scale.nominal_dpi.value_or(scale.dpi) / scale.dpi;
    const auto printed = [&](std::int64_t pixels) {
        return std::max<std::int64_t>(1, std::llround(shrink * static_cast<double>(pixels)));
    };
    PixelSize tile{printed(scale.tile.width), printed(scale.tile.height)};
    // The reader of the file can enlarge a picture as well as we can.
    if (!scene_ && picture_ && picture_->width() < tile.width && !settings_.cell) {
        tile = picture_->size();
    }
    const Plane plane = in_rgb(tile, scale);
    return pictured(press != nullptr ? press->converted(plane) : plane, scale.millimetres(scale.period));
}

} // namespace ayaori
