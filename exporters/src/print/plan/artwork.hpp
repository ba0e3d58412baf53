#pragma once

#include "print/original.hpp"
#include "print/plan/panels.hpp"
#include "print/resampled_plane.hpp"

#include <ayaori/exporters/reading.hpp>

#include <functional>
#include <memory>
#include <vector>

namespace ayaori {

using ArtworkSource = std::variant<Opened, std::shared_ptr<const Original>, std::shared_ptr<const Scene>>;

/// What is printed: a pattern or a full-colour picture, in its layout and in one colourway. Copies share the pattern.
/// It outlives the planes that it gives, and the settings outlive it.
class Artwork {
public:
    /// Gives any rectangle of the print.
    using Windows = std::function<Bitmap(const Area&)>;

    /// Throws Error.
    Artwork(ArtworkSource source, const PrintSettings& settings, Diagnostics& notes);

    /// Throws UsageError if the colours are too few.
    [[nodiscard]] Artwork dyed(const Colourway& colourway) const;

    [[nodiscard]] Subject subject() const;
    [[nodiscard]] const Layout& layout() const { return layout_; }
    /// Whether its copies meet in that layout. Cells are not looked at: any two may be neighbours.
    [[nodiscard]] EdgeJoins joins() const { return joins_; }
    /// Whether they were seen to, or are made to.
    [[nodiscard]] bool is_seamless() const { return checked_ && joins_.across && joins_.down; }
    /// What lies past a picture that is printed once is its mirror image, and not its far side.
    void mirror_past(bool sides, bool ends);
    /// The most ink that `press` would lay on it, in percent.
    [[nodiscard]] double load_on(const Press& press) const;
    [[nodiscard]] bool has_cells() const { return design_ != nullptr; }
    /// Whether it is drawn afresh at any resolution.
    [[nodiscard]] bool is_scene() const { return scene_ || inking_; }
    /// How many pixels across it holds, if it is made of pixels.
    [[nodiscard]] std::optional<double> own_pixels() const;
    /// Whether it is a tiling without its stair-steps.
    [[nodiscard]] bool is_fine() const { return fine_ != nullptr; }
    /// Whether it is printed as flat colours, one for each state.
    [[nodiscard]] bool is_flat() const { return design_ && !motif_; }
    /// The states that print, of those that are flat.
    [[nodiscard]] std::vector<State> states() const;
    /// Empty for a full-colour picture.
    [[nodiscard]] const Palette& palette() const { return palette_; }
    /// The cells of one copy, and of the straight tile. The second throws Error if the layout cuts through cells.
    [[nodiscard]] Design cells() const;
    [[nodiscard]] Design tile_cells() const;

    /// Throws Error if a scene cannot be painted with one copy `tile` pixels large.
    void check_painting(PixelSize tile) const;
    /// With one copy `tile` pixels large, as it looks in print; `scale` gives the true size.
    [[nodiscard]] Plane as_seen(PixelSize tile, const Scale& scale, const Press* press) const;
    /// In the colour mode of the settings. `press` is null unless that is CMYK.
    [[nodiscard]] Windows pixels(const Scale& scale, const Press* press, const Progress& progress) const;
    /// One ink's screen.
    [[nodiscard]] Windows separation(const Scale& scale, State state) const;
    [[nodiscard]] VectorTile vectors(const Scale& scale, const Press* press, PathSyntax syntax,
                                     const Progress& progress) const;
    /// The size of the picture in those vectors.
    [[nodiscard]] PixelSize placed_pixels(const Scale& scale) const;

private:
    struct LatestPainting;

    void take(Opened opened, Diagnostics& notes);
    void take(const Original& original, Diagnostics& notes);
    void choose_fine(const Design& design, Diagnostics& notes);
    void check_joins();
    [[nodiscard]] bool is_in_cells() const { return (design_ && !inking_) || (original_ && original_->is_chart); }

    /// A picture at a size that is quick to look through.
    [[nodiscard]] Plane sample() const;
    /// In the inks of `press`, or in sRGB if that is null.
    [[nodiscard]] Plane plane(PixelSize tile, const Scale& scale, const Press* press, const Progress& progress) const;

    [[nodiscard]] Plane cell_pixels(PixelSize tile, const PixelEncoder& encoder) const;
    [[nodiscard]] Plane painting(PixelSize tile, const Progress& progress) const;

    const PrintSettings* settings_;
    std::shared_ptr<const Design> design_;
    std::shared_ptr<const FineForm> fine_;
    std::shared_ptr<const Inking> inking_;
    Palette palette_;
    std::optional<Original> original_;
    std::shared_ptr<const Scene> scene_;
    std::shared_ptr<LatestPainting> latest_;
    std::shared_ptr<const Raster> motif_;
    Layout layout_;
    Layout beyond_;
    std::optional<double> dpi_;
    bool flat_picture_ = false;
    EdgeJoins joins_;
    bool checked_ = false;
};

} // namespace ayaori
