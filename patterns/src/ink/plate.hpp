#pragma once

#include "ink/curves.hpp"

#include <ayaori/patterns/detail/scene/ink_options.hpp>

namespace ayaori {

/// What a shape is in the design. The look and the number of inks decide which ink prints it.
enum class InkRole { ground, line, outline, behind, leaf, vein, shade, shade_vein, stem, petal, blush, heart };

/// Takes shapes in the design's own units, in which a picture is about 1000 across, and keeps them as an inking.
class Plate {
public:
    /// `extent` is the picture, in those units.
    Plate(const InkScheme& scheme, Size size, Point extent, bool repeats);

    [[nodiscard]] bool is_engraved() const { return engraved_; }
    [[nodiscard]] bool prints(InkRole role) const { return ink_for(role) != 0; }
    [[nodiscard]] State ink_for(InkRole role) const;
    /// The width of an outline, and the pitch of hatching.
    [[nodiscard]] double line() const { return line_; }
    [[nodiscard]] double pitch() const { return 2.7 * line_; }

    void fill(InkRole role, std::vector<Path> rings) { add(ink_for(role), false, std::move(rings)); }
    /// Veins, hatching and the like.
    void detail(InkRole role, std::vector<Path> rings) { add(ink_for(role), true, std::move(rings)); }
    /// A filled shape in its outline. Several rings join into one.
    void body(InkRole role, std::vector<Path> rings);
    /// Swelling lines across `ring`, from `start` to `end` of the way along each. `weight` is a share of a line.
    void hatch(InkRole role, const Path& ring, Point way, double weight, double start = 0, double end = 1);

    /// The scene that prints it.
    [[nodiscard]] std::unique_ptr<Scene> finish();

    /// Each shape is set down under all of these.
    std::vector<Similarity> motions{{}};

private:
    void add(State ink, bool fine, std::vector<Path> rings);

    Inking inking_;
    Point scale_;
    bool engraved_;
    double line_;
    std::int64_t points_ = 0;
};

} // namespace ayaori
