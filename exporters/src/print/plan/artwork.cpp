#include "print/plan/artwork.hpp"

#include "print/cell_plane.hpp"
#include "print/motif_plane.hpp"
#include "print/painted_plane.hpp"
#include "print/seams.hpp"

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

Raster motif_in(const NamedFile& file, bool for_press, Diagnostics& notes) {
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

/// Compares two pixels, and reads each one's row only when that changes.
std::function<bool(Offset, Offset)> sameness_in(const Plane& plane) {
    using Row = std::pair<std::int64_t, std::vector<std::uint8_t>>;
    const Row none{-1, std::vector<std::uint8_t>(plane.period.width * plane.channels)};
    return [plane, first = none, second = none](Offset a, Offset b) mutable {
        const auto pixel = [&](Row& row, Offset at) {
            if (std::exchange(row.first, at.y) != at.y) {
                plane.read_within(0, at.y, row.second);
            }
            return std::span(row.second).subspan(at.x * plane.channels, plane.channels);
        };
        return std::ranges::equal(pixel(first, a), pixel(second, b));
    };
}

} // namespace

/// Several files of one size take one painting.
struct Artwork::LatestPainting {
    std::mutex mutex;
    std::optional<Plane> plane;
};

Artwork::Artwork(ArtworkSource source, const PrintSettings& settings, Diagnostics& notes) : settings_(&settings) {
    if (const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&source);
        scene != nullptr && *scene && (*scene)->inking) {
        source = Opened{.design = design_of((*scene)->inking), .pictured = true, .dpi = (*scene)->dpi};
    }
    std::function<bool(Offset, Offset)> same;
    if (auto* original = std::get_if<std::shared_ptr<const Original>>(&source)) {
        refuse_if(*original == nullptr,
                  "There is no picture to print. Where read_original() gives none, use read_printable().");
        take(**original, notes);
        same = sameness_in(original_->pixels);
    } else if (auto* scene = std::get_if<std::shared_ptr<const Scene>>(&source)) {
        refuse_if(*scene == nullptr, "There is no scene to print. Give one from make_scene().");
        scene_ = std::move(*scene);
        latest_ = std::make_shared<LatestPainting>();
        dpi_ = scene_->dpi;
        add_all(notes, scene_->recipe.empty() ? scene_->diagnostics : Diagnostics{});
        same = [](Offset, Offset) { return false; };
    } else {
        take(std::get<Opened>(std::move(source)), notes);
        same = [this](Offset a, Offset b) {
            return !inking_ && !(fine_ && fine_->is_slanted()) &&
                   design_->pattern.repeat[a] == design_->pattern.repeat[b];
        };
    }
    note_if_idle((settings.fine || settings.stepped) && !(design_ && design_->fine),
                 settings.fine ? "`fine`" : "`stepped`",
                 "but on a whole tiling in flat colours, from its recipe, its notation or its name", notes);
    refuse_if(!design_ && settings.needs_cells(),
              "These options are for flat colours, and this is a full-colour picture. Read it with `colours`.");
    if (settings.motif) {
        motif_ = std::make_shared<const Raster>(motif_in(*settings.motif, settings.profile.has_value(), notes));
    }
    const Size size = subject().cells;
    const Layout asked = Layout::parse(settings.layout);
    // Cells may have a mirror that the finer shapes lack.
    const bool may_flatten =
        limits::grid.allows(size.width, size.height) && (!fine_ || asked.kind != Layout::Kind::mirror);
    layout_ = may_flatten ? flattened(asked, size, same, settings.shape) : asked;
    check_joins();
}

void Artwork::take(Opened opened, Diagnostics& notes) {
    Design& design = opened.design;
    check_parts_of(design.pattern);
    const Size size = design.pattern.size = seamless_size(design.pattern);
    palette_ = design.pattern.palette;
    dpi_ = opened.dpi;
    flat_picture_ = settings_->shape == CellShape::square && !settings_->motif &&
                    (dpi_ || design.inking ||
                     (opened.pictured && settings_->repeat && std::min(size.width, size.height) >= least_flat_artwork));
    choose_fine(design, notes);
    inking_ = flat_picture_ ? design.inking : nullptr;
    design_ = std::make_shared<const Design>(std::move(design));
}

void Artwork::take(const Original& original, Diagnostics& notes) {
    original_ = original;
    dpi_ = original.is_chart ? std::nullopt : meant_resolution(original.dpi);
    if (original.pixels.channels == 4 &&
        (!settings_->profile || !is_same_profile(original.profile, settings_->profile->bytes))) {
        original_->pixels = Press(original.profile, Intent::relative).shown(original.pixels);
        std::erase_if(original_->notes, [](const Diagnostic& each) { return each.code == "inks-kept"; });
    }
    add_all(notes, original_->notes);
}

void Artwork::check_joins() {
    const bool made_to_repeat = scene_    ? scene_->repeats
                                : inking_ ? inking_->repeats
                                          : design_ && (design_->notation || design_->fine);
    if ((made_to_repeat && (layout_.copies == Size{1, 1} || layout_.kind == Layout::Kind::mirror)) ||
        Layout::parse(settings_->layout).copies == Size{2, 2}) {
        checked_ = true;
    } else if (!is_in_cells() || flat_picture_) {
        // A lossy format leaves a step at the edge that the eye does not see.
        joins_ = joins_of(sample(), layout_, original_ && original_->lossy ? 3 : 1.5);
        checked_ = true;
    }
}

Plane Artwork::sample() const {
    if (original_) {
        return original_->pixels;
    }
    const Size size = subject().cells;
    if (design_) {
        return cell_plane({design_->pattern, layout_}, {size.width, size.height}, CellShape::square,
                          PixelEncoder::rgb(palette_));
    }
    const Point own = to_point(size);
    const double shrink = 600 / std::max(own.x, own.y);
    return painting({std::llround(std::max(1.0, shrink * own.x)), std::llround(std::max(1.0, shrink * own.y))}, {});
}

void Artwork::mirror_past(bool sides, bool ends) {
    beyond_ = {.kind = Layout::Kind::mirror, .copies = {sides ? 2 : 1, ends ? 2 : 1}};
}

double Artwork::load_on(const Press& press) const {
    if (original_ && original_->pixels.channels == 4) {
        return original_->heaviest / 2.55;
    }
    double most = motif_    ? std::max(press.load_of(plane_of(motif_)), press.load_of(palette_[0]))
                  : design_ ? 0
                            : press.load_of(sample());
    for (const State state : states()) {
        most = std::max(most, press.load_of(palette_[state]));
    }
    return most;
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
                      : Size{original_->pixels.period.width, original_->pixels.period.height},
            layout_.copies,
            !is_in_cells(),
            is_fine(),
            flat_picture_,
            dpi_};
}

std::optional<double> Artwork::own_pixels() const {
    const auto width = static_cast<double>(subject().cells.width);
    if (is_scene()) {
        return scene_ && scene_->detail ? std::optional(width * *scene_->detail) : std::nullopt;
    }
    return !is_in_cells() || dpi_ ? std::optional(width) : std::nullopt;
}

std::vector<State> Artwork::states() const {
    std::vector<State> all;
    auto census = is_flat() ? design_->pattern.repeat.block().census() : std::vector<std::int64_t>{};
    if (inking_) {
        // A fine line may have missed every cell.
        census.resize(inking_->palette.size());
        std::ranges::for_each(inking_->marks, [&](const Inking::Mark& mark) { ++census[mark.ink]; });
    }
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

Plane Artwork::cell_pixels(PixelSize tile, const PixelEncoder& encoder) const {
    if (inking_) {
        return laid_out(inked_plane(*inking_, tile, layout_.copies.width, encoder), layout_);
    }
    if (fine_) {
        return laid_out(fine_plane(*fine_, tile, encoder), layout_);
    }
    const Size cells = design_->pattern.size;
    const Spread across(cells.width, tile.width);
    const bool blended = across.narrowest() == 0 || (flat_picture_ && across.narrowest() < 4 && !across.is_even());
    // From afar, a pixel may cover more cells than there is time to count.
    constexpr std::int64_t most_counted = 8;
    const std::int64_t each = settings_->shape == CellShape::square ? 1 : 4;
    const PixelSize drawn = blended ? PixelSize{std::min(each * cells.width, most_counted * tile.width),
                                                std::min(each * cells.height, most_counted * tile.height)}
                                    : tile;
    return laid_out(by_area(cell_plane({design_->pattern, layout_}, drawn, settings_->shape, encoder), tile), layout_);
}

void Artwork::check_painting(PixelSize tile) const {
    if (is_scene()) {
        limits::picture_side.enforce(std::max(tile.width, tile.height), "Lower `repeat` or `dpi`.");
    }
    if (scene_ && !limits::picture_read.allows(tile.width, tile.height) && !scene_->painter({1, 1})) {
        limits::picture_read.enforce(tile.width, tile.height, "Lower `repeat` or `dpi`.");
    }
}

Plane Artwork::painting(PixelSize tile, const Progress& progress) const {
    check_painting(tile);
    const std::scoped_lock lock(latest_->mutex);
    if (!latest_->plane || latest_->plane->period != tile) {
        latest_->plane.reset();
        PartPainter painter = scene_->painter(tile);
        latest_->plane = painter
                             ? painted_plane(std::move(painter), tile, layout_.copies.width)
                             : plane_of(std::make_shared<const Raster>(scene_->paint(tile, {.progress = progress})));
    }
    return *latest_->plane;
}

Plane Artwork::plane(PixelSize tile, const Scale& scale, const Press* press, const Progress& progress) const {
    if (is_flat() && press == nullptr) {
        return cell_pixels(tile, PixelEncoder::rgb(palette_));
    }
    if (is_flat()) {
        // Flat colours are converted one by one, so that each has exactly one mix of inks.
        std::vector<InkValues> inks(palette_.size());
        std::ranges::transform(palette_, inks.begin(), std::bind_front(&Press::inks_for, press));
        return cell_pixels(tile, PixelEncoder(inks, 4));
    }
    Plane picture;
    if (motif_) {
        const double cell = static_cast<double>(scale.tile.width) / static_cast<double>(design_->pattern.size.width);
        picture = motif_plane(design_->pattern, palette_[0], *motif_, tile,
                              settings_->motif_width ? std::optional(scale.exact_pixels(*settings_->motif_width) / cell)
                                                     : std::nullopt);
    } else {
        const Plane source = scene_ ? painting(tile, progress) : original_->pixels;
        // A size in cells asks for blocks, if they come out even.
        const bool blocks =
            is_in_cells() || (settings_->cell && !settings_->fit && tile.width % source.period.width == 0);
        // Only in a straight layout is a picture's neighbour its own far side.
        const auto wraps = [&](bool joins, std::int64_t copies) { return joins && copies == 1; };
        picture = laid_out(
            blocks ? in_blocks(source, tile)
                   : resampled(source, tile,
                               {wraps(joins_.across, layout_.copies.width), wraps(joins_.down, layout_.copies.height)}),
            layout_);
    }
    return press != nullptr ? press->converted(picture) : picture;
}

Plane Artwork::as_seen(PixelSize tile, const Scale& scale, const Press* press) const {
    const Plane printed = laid_out(plane(tile, scale, press, {}), beyond_);
    return press != nullptr ? press->shown(printed) : printed;
}

Artwork::Windows Artwork::pixels(const Scale& scale, const Press* press, const Progress& progress) const {
    Palette colours = is_flat() ? palette() : Palette{};
    const bool indexed = settings_->colour_mode() == ColourMode::indexed;
    const Plane printed =
        !indexed
            ? plane(scale.tile, scale, press, progress)
            : cell_pixels(scale.tile, settings_->shape == CellShape::square
                                          ? PixelEncoder::states()
                                          : PixelEncoder::indexed(colours, settings_->shape == CellShape::rounded));
    return [plane = laid_out(printed, beyond_), colours, indexed, press](const Area& area) {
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
    return [plane = separation_of(laid_out(cell_pixels(scale.tile, PixelEncoder::states()), beyond_), palette(), state,
                                  trap, state == 0 ? settings_->overprinted() : std::set<State>{})](const Area& area) {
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
    return original_ && !original_->is_chart && original_->pixels.period.width < tile.width && !settings_->cell
               ? original_->pixels.period
               : tile;
}

VectorTile Artwork::vectors(const Scale& scale, const Press* press, PathSyntax syntax, const Progress& progress) const {
    // An ink that overprints would show the shapes that it hides, so then what is seen is traced.
    if (inking_ && settings_->overprinted().empty()) {
        return layered(*inking_, scale.millimetres(scale.tile), layout_.copies == Size{1, 1} ? beyond_ : layout_,
                       syntax);
    }
    if (fine_ || inking_) {
        // As fine as the printer's pixels, up to a size that any reader opens; and whole steps for a drop or a brick.
        constexpr double most_pixels = 9e6;
        const Point wanted = to_point(Size{placed_pixels(scale).width, placed_pixels(scale).height});
        const double shrink = std::min(1.0, std::sqrt(most_pixels / (wanted.x * wanted.y)));
        const auto along = [&](double length) {
            return layout_.whole * ceil_div(std::llround(shrink * length) + 1, layout_.whole);
        };
        const PixelSize size{along(wanted.x), along(wanted.y)};
        Grid states = fine_ ? fine_grid(*fine_, size) : Grid({size.width, size.height});
        if (inking_) {
            InkSampler(*inking_, size).sample({}, states);
        }
        const Pattern pixels = pattern_of(Repeat(std::move(states)), palette_);
        return traced({pixels, layout_}, CellShape::square, scale.millimetres(scale.tile),
                      {syntax, true, settings_->overprinted()});
    }
    if (is_flat()) {
        return traced({design_->pattern, layout_.copies == Size{1, 1} ? beyond_ : layout_}, settings_->shape,
                      scale.millimetres(scale.tile), {syntax, false, settings_->overprinted()});
    }
    const PixelSize placed = placed_pixels(scale);
    (syntax == PathSyntax::svg ? limits::picture_read : limits::picture_written)
        .enforce(placed.width * layout_.copies.width, placed.height * layout_.copies.height,
                 "Write a TIFF or a PNG, or lower `dpi`.");
    return pictured(plane(placed, scale, press, progress), scale.millimetres(scale.period), beyond_);
}

} // namespace ayaori
