#pragma once

#include <ayaori/core/detail/drawing/paths.hpp>

namespace ayaori {

struct Disc {
    Point centre;
    double radius;
};

/// A motif with a clear background. Places on it are in its own pixels, from the middle of its picture.
class Cutout {
public:
    /// Throws Error if it is all clear.
    explicit Cutout(Raster picture);

    [[nodiscard]] const Raster& picture() const { return picture_; }
    [[nodiscard]] Point size() const { return to_point(Size{picture_.width(), picture_.height()}); }
    /// Together they cover all that shows, and little more.
    [[nodiscard]] const std::vector<Disc>& discs() const { return discs_; }
    /// The farthest that they reach from the middle.
    [[nodiscard]] double reach() const { return reach_; }
    /// What it covers with a border of `margin` round it.
    [[nodiscard]] double area(double margin) const;

private:
    Raster picture_;
    std::vector<Disc> discs_;
    double reach_ = 0;
};

/// The motifs of a recipe: PNG data URLs and the names of our own leaves, with blanks between. Throws Error.
[[nodiscard]] std::vector<Cutout> cutouts_in(std::string_view motifs);

[[nodiscard]] std::vector<std::string> leaf_names();
/// A leaf in watercolour, upright. `name` is one of leaf_names().
[[nodiscard]] Raster painted_leaf(std::string_view name);

} // namespace ayaori
