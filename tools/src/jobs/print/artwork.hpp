#pragma once

#include "jobs/pattern_reader.hpp"
#include "jobs/print/panels.hpp"

#include <ayaori/patterns/detail/generator.hpp>

namespace ayaori {

/// What is printed: a pattern or a full-colour picture, in its layout. It outlives the planes that it gives.
class Artwork {
public:
    /// `separated` says that each colour is wanted as an ink of its own. Throws Error.
    Artwork(const std::string& name, const PatternReader& reader, const PrintSettings& settings, bool separated,
            Host& host);
    Artwork(const Artwork&) = delete;
    Artwork& operator=(const Artwork&) = delete;

    [[nodiscard]] Subject subject() const;
    [[nodiscard]] const Layout& layout() const { return layout_; }
    /// Null for a full-colour picture.
    [[nodiscard]] const Design* design() const { return design_ ? &*design_ : nullptr; }
    /// Whether it is drawn afresh at any resolution.
    [[nodiscard]] bool is_scene() const { return scene_ != nullptr; }
    /// Whether it is printed as flat colours, one for each state.
    [[nodiscard]] bool is_flat() const { return design_ && !motif_; }
    /// The states that print, of those that are flat.
    [[nodiscard]] std::vector<State> states() const;
    /// Empty for a full-colour picture.
    [[nodiscard]] const Palette& palette() const;

    /// The cells of the straight tile, if it has a design. Throws Error if the layout cuts through cells.
    [[nodiscard]] Design tile_cells() const;

    /// Gives it the colours of `colourway`. Throws UsageError if they are too few.
    void dye(const Colourway& colourway);

    /// In sRGB, with one copy `tile` pixels large; `scale` gives the true size. It lasts until the next call.
    [[nodiscard]] Plane in_rgb(PixelSize tile, const Scale& scale) const;
    /// A piece in the colour mode of the settings. `press` is null unless that is CMYK.
    [[nodiscard]] Bitmap pixels(const Area& area, const Scale& scale, const Press* press) const;
    /// A piece of one ink's screen.
    [[nodiscard]] Bitmap separation(const Area& area, const Scale& scale, State state) const;
    [[nodiscard]] VectorTile vectors(const Scale& scale, const Press* press, PathSyntax syntax) const;

private:
    [[nodiscard]] Plane cells(PixelSize tile, PixelEncoder encoder) const;

    const PrintSettings& settings_;
    std::optional<Design> design_;
    Palette own_palette_;
    std::shared_ptr<const Scene> scene_;
    /// For a scene, its latest painting.
    mutable std::optional<Raster> picture_;
    Host& host_;
    std::optional<Raster> motif_;
    Layout layout_;
};

} // namespace ayaori
