#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/detail/drawing/paths.hpp>

namespace ayaori {

struct Box {
    Point least{1e30, 1e30};
    Point most{-1e30, -1e30};

    void take(Point point) {
        least = {std::min(least.x, point.x), std::min(least.y, point.y)};
        most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    [[nodiscard]] Point size() const { return most - least; }
    [[nodiscard]] Point middle() const { return 0.5 * (least + most); }
};

[[nodiscard]] Box box_of(std::span<const Path> paths);

/// A picture as flat shapes in a few inks. Later marks cover earlier ones, and ink 0 cuts back to the ground.
struct Inking {
    struct Mark {
        State ink;
        /// It is line work, which cells much wider than a line leave out.
        bool fine;
        /// They all run clockwise, and all that any goes round is filled.
        std::vector<Path> rings;
    };

    Size size;
    /// A mark that passes one edge comes in at the other.
    bool repeats = false;
    /// The width of an outline.
    double line = 1;
    /// The ground, and then each ink.
    Palette palette;
    std::vector<Mark> marks;

    /// The steps that bring copies of what is in `box` within `margin` of the picture.
    [[nodiscard]] std::vector<Point> copies_of(const Box& box, double margin = 0) const;
    [[nodiscard]] Drawing drawing() const;
};

/// Finds the ink at the middle of each pixel, for an inking that is stretched to `pixels` and outlives it.
class InkSampler {
public:
    InkSampler(const Inking& inking, PixelSize pixels, bool with_fine = true);

    /// `part` starts as ground. It may be called from several threads at once.
    void sample(Offset top_left, Grid& part) const;

private:
    struct Copy {
        const Inking::Mark* mark;
        Point moved;
        /// In pixels.
        Box box;
    };

    Point scale_;
    std::vector<Copy> copies_;
};

/// How many samples each way give a pixel a smooth edge.
[[nodiscard]] int samples_for(PixelSize pixels);

/// As cells, each in the ink that covers most of it, with no lone specks. With no `cells` it keeps its own size, and
/// its shapes for printing.
[[nodiscard]] Design design_of(const std::shared_ptr<const Inking>& inking, std::optional<Size> cells = {});

} // namespace ayaori
