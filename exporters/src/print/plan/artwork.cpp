#include "print/plan/artwork.hpp"

#include "print/cell_plane.hpp"
#include "print/picture_plane.hpp"

#include <ayaori/core/detail/grid/design_parts.hpp>
#include <ayaori/core/detail/grid/tones.hpp>
#include <ayaori/core/detail/maths/arithmetic.hpp>
#include <ayaori/core/detail/request/diagnostics.hpp>
#include <ayaori/core/detail/request/limits.hpp>
#include <ayaori/core/detail/request/text.hpp>
#include <ayaori/exporters/detail/image/formats.hpp>
#include <ayaori/exporters/detail/print/fine_plane.hpp>
#include <ayaori/exporters/detail/reading_parts.hpp>

#include <cmath>
#include <mutex>

#include <fmt/format.h>

namespace ayaori {
namespace {

Raster read_motif(const NamedFile& file, bool for_press, Diagnostics& notes) {
    return in_file(file.name, [&] {
        const ImageFormat* format = image_format_of(file.bytes);
        if (format == nullptr) {
            throw Error(
                "It is not a picture. Give `motif` a PNG, TIFF, BMP or JPEG file; a clear background suits best.");
        }
        Photograph photograph = photograph_of(format->read(file.bytes), for_press);
        add_all(notes, photograph.diagnostics);
        return std::move(photograph.pixels);
    });
}

Plane keeping(Plane plane, std::shared_ptr<const Raster> picture) {
    plane.read_within = [read = std::move(plane.read_within), picture = std::move(picture)](
                            std::int64_t x, std::int64_t y, std::span<std::uint8_t> out) { read(x, y, out); };
    return plane;
}

} // namespace

/// Several files of one size take one painting.
struct Artwork::LatestPainting {
    std::mutex mutex;
    std::shared_ptr<const Raster> picture;
};

Artwork::Artwork(Printable printable, const PrintSettings& settings, Diagnostics& notes) : settings_(&settings) {
    std::function<bool(Offset, Offset)> same;
    if (auto* picture = std::get_if<Photograph>(&printable)) {
        photograph_ = std::make_shared<const Raster>(std::move(picture->pixels));
        same = [this](Offset a, Offset b) { return photograph_->at(a.x, a.y) == photograph_->at(b.x, b.y); };
    } else if (auto* scene = std::get_if<std::shared_ptr<const Scene>>(&printable)) {
        refuse_if(*scene == nullptr, "There is no scene to print. Give one from make_scene().");
        scene_ = std::move(*scene);
        latest_ = std::make_shared<LatestPainting>();
        same = [](Offset, Offset) { return false; };
    } else {
        Design& design = std::get<Opened>(printable).design;
        check_parts_of(design.pattern);
        design.pattern.size = seamless_size(design.pattern);
        palette_ = design.pattern.palette;
        choose_fine(design, notes);
        design_ = std::make_shared<const Design>(std::move(design));
        same = [this](Offset a, Offset b) {
            return !(fine_ && fine_->is_slanted()) && design_->pattern.repeat[a] == design_->pattern.repeat[b];
        };
    }
    note_if_idle((settings.fine || settings.stepped) && !(design_ && design_->fine),
                 settings.fine ? "`fine`" : "`stepped`",
                 "but on a whole tiling in flat colours, from its recipe, its notation or its name", notes);
    refuse_if(!design_ && settings.needs_cells(),
              "These options are for flat colours, and this is a full-colour picture. Read it with `colours`.");
    if (settings.motif) {
        motif_ = std::make_shared<const Raster>(read_motif(*settings.motif, settings.profile.has_value(), notes));
    }
    const Size size = subject().cells;
    const Layout asked = Layout::parse(settings.layout);
    // Cells may have a mirror that the finer shapes lack.
    const bool may_flatten =
        limits::grid.allows(size.width, size.height) && !(fine_ && asked.kind == Layout::Kind::mirror);
    layout_ = may_flatten ? flattened(asked, size, same, settings.shape) : asked;
}

void Artwork::choose_fine(const Design& design, Diagnostics& notes) {
    const bool as_cells = settings_->stepped || settings_->shape != CellShape::square || settings_->motif;
    if (!design.fine || as_cells || !(settings_->fine || design.fine->is_usual)) {
        return;
    }
    fine_ = design.fine;
    if (fine_->is_slanted()) {
        notes.push_back(as_note("turned-upright",
                                fmt::format("The tiling is turned so that its rows of tiles are level. As it lies, it "
                                            "would repeat only after {} cells.",
                                            to_string(design.pattern.size))));
    }
}

Subject Artwork::subject() const {
    return {fine_     ? fine_->size
            : design_ ? design_->pattern.size
            : scene_  ? scene_->size()
                      : Size{photograph_->width(), photograph_->height()},
            layout_.copies, !design_, is_fine()};
}

std::vector<State> Artwork::states() const {
    std::vector<State> all;
    const auto census = is_flat() ? design_->pattern.repeat.block().census() : std::vector<std::int64_t>{};
    for (std::size_t state = 0; state < census.size(); ++state) {
        if (census[state] > 0 || (state == 0 && settings_->shape != CellShape::square)) {
            all.push_back(static_cast<State>(state));
        }
    }
    return all;
}

Design Artwork::cells() const {
    Design design = *design_;
    design.pattern.palette = palette_;
    return design;
}

Design Artwork::tile_cells() const {
    if (layout_.copies == Size{1, 1}) {
        return cells();
    }
    const LaidCells laid{design_->pattern, layout_};
    if (laid.fineness_needed() > 1) {
        throw Error(
            fmt::format("A {} moves this pattern of {} cells by part of a cell, which a grid or a recipe cannot "
                        "hold. Write a picture, or leave out `layout`.",
                        layout_.name(), to_string(design_->pattern.size)));
    }
    return {pattern_of(Repeat(laid.tile()), palette())};
}

Artwork Artwork::dyed(const Colourway& colourway) const {
    Artwork copy = *this;
    if (design_ && colourway.colours) {
        copy.palette_ = palette_for(*design_, *colourway.colours);
    }
    if (design_ && settings_->bare_ground) {
        copy.palette_[0] = {255, 255, 255, 0};
    }
    return copy;
}

Plane Artwork::cell_pixels(PixelSize tile, PixelEncoder encoder) const {
    return laid_out(fine_ ? fine_plane(*fine_, tile, std::move(encoder))
                          : cell_plane({design_->pattern, layout_}, tile, settings_->shape, std::move(encoder)),
                    layout_);
}

void Artwork::check_painting(PixelSize tile) const {
    if (scene_) {
        limits::picture_read.enforce(tile.width, tile.height, "Lower `repeat` or `dpi`.");
    }
}

std::shared_ptr<const Raster> Artwork::painting(PixelSize tile, const Progress& progress) const {
    check_painting(tile);
    const std::scoped_lock lock(latest_->mutex);
    if (!latest_->picture || latest_->picture->size() != tile) {
        latest_->picture.reset();
        latest_->picture = std::make_shared<const Raster>(scene_->paint(tile, {.progress = progress}));
    }
    return latest_->picture;
}

Plane Artwork::in_rgb(PixelSize tile, const Scale& scale, const Progress& progress) const {
    if (motif_) {
        const double cell = static_cast<double>(scale.tile.width) / static_cast<double>(design_->pattern.size.width);
        return motif_plane(design_->pattern, palette_[0], *motif_, tile,
                           settings_->motif_width ? std::optional(scale.exact_pixels(*settings_->motif_width) / cell)
                                                  : std::nullopt);
    }
    if (design_) {
        return cell_pixels(tile, PixelEncoder::rgb(palette()));
    }
    const auto picture = scene_ ? painting(tile, progress) : photograph_;
    // A size in cells asks for blocks, if they come out even.
    const bool blocks = settings_->cell && !settings_->fit && tile.width % picture->width() == 0;
    return laid_out(keeping(picture_plane(*picture, tile, !blocks), picture), layout_);
}

Artwork::Windows Artwork::pixels(const Scale& scale, const Press* press, const Progress& progress) const {
    Palette colours = is_flat() ? palette() : Palette{};
    const bool indexed = settings_->colour_mode() == ColourMode::indexed;
    Plane plane;
    if (indexed) {
        plane = cell_pixels(scale.tile, settings_->shape == CellShape::square
                                            ? PixelEncoder::states()
                                            : PixelEncoder::indexed(colours, settings_->shape == CellShape::rounded));
    } else if (press != nullptr && is_flat()) {
        // Flat colours are converted one by one, so that each has exactly one mix of inks.
        std::vector<InkValues> inks(colours.size());
        std::ranges::transform(colours, inks.begin(), std::bind_front(&Press::inks_for, press));
        plane = cell_pixels(scale.tile, PixelEncoder(inks, 4));
    } else {
        plane = in_rgb(scale.tile, scale, progress);
        plane = press != nullptr ? press->converted(plane) : plane;
    }
    return [plane, colours, indexed, press](const Area& area) {
        Bitmap bitmap = window_on(plane, area.top_left, area.size);
        bitmap.pixels = indexed            ? Bitmap::Pixels::indexed
                        : press != nullptr ? Bitmap::Pixels::cmyk
                                           : Bitmap::Pixels::rgb;
        bitmap.palette = colours;
        bitmap.profile = press != nullptr ? press->profile() : srgb_profile();
        return bitmap;
    };
}

Artwork::Windows Artwork::separation(const Scale& scale, State state) const {
    const auto trap = settings_->trap ? scale.pixels(*settings_->trap) : 0;
    limits::trap.enforce(trap, "Lower `trap`.");
    return [plane = separation_of(cell_pixels(scale.tile, PixelEncoder::states()), palette(), state, trap)](
               const Area& area) {
        Bitmap bitmap = window_on(plane, area.top_left, area.size);
        bitmap.pixels = Bitmap::Pixels::bilevel;
        bitmap.palette = {{255, 255, 255}, {0, 0, 0}};
        return bitmap;
    };
}

PixelSize Artwork::placed_pixels(const Scale& scale) const {
    const double shrink = scale.nominal_dpi.value_or(scale.dpi) / scale.dpi;
    const auto printed = [&](std::int64_t pixels) {
        return std::max<std::int64_t>(1, std::llround(shrink * static_cast<double>(pixels)));
    };
    const PixelSize tile{printed(scale.tile.width), printed(scale.tile.height)};
    // The reader of the file can enlarge a picture as well as we can.
    return photograph_ && photograph_->width() < tile.width && !settings_->cell ? photograph_->size() : tile;
}

VectorTile Artwork::vectors(const Scale& scale, const Press* press, PathSyntax syntax, const Progress& progress) const {
    if (fine_) {
        // As fine as the printer's pixels, up to a size that any reader opens; and whole steps for a drop or a brick.
        constexpr double most_pixels = 9e6;
        const Point wanted = to_point(Size{placed_pixels(scale).width, placed_pixels(scale).height});
        const double shrink = std::min(1.0, std::sqrt(most_pixels / (wanted.x * wanted.y)));
        const auto along = [&](double length) {
            return layout_.whole * ceil_div(std::llround(shrink * length) + 1, layout_.whole);
        };
        const Pattern pixels = pattern_of(Repeat(fine_grid(*fine_, {along(wanted.x), along(wanted.y)})), palette_);
        return traced({pixels, layout_}, CellShape::square, scale.millimetres(scale.tile), syntax, true);
    }
    if (is_flat()) {
        return traced({design_->pattern, layout_}, settings_->shape, scale.millimetres(scale.tile), syntax);
    }
    const Plane plane = in_rgb(placed_pixels(scale), scale, progress);
    return pictured(press != nullptr ? press->converted(plane) : plane, scale.millimetres(scale.period));
}

} // namespace ayaori
