#pragma once

#include <ayaori/core/detail/drawing/drawing.hpp>
#include <ayaori/weave/detail/knitting/hand_pattern.hpp>

#include <string>

namespace ayaori {

/// Draws a chart, or parts of it, as drawings of their own size.
class ChartPlotter {
public:
    /// For the numbers on each side, and below.
    static constexpr Point gutter{40, 20};

    /// Stitches and rows, counted from 0 at the bottom right.
    struct Part {
        Offset first;
        Size size;
    };

    /// All of them outlive it.
    ChartPlotter(const KnitPiece& piece, const KnitSettings& settings) : piece_(piece), settings_(settings) {}

    /// The fabric's own size where that can be read, and always its shape.
    [[nodiscard]] Point cell() const;
    [[nodiscard]] Drawing plot(const HandChart& chart, Part part, Point cell) const;

    /// For the key: one cell with the stitch of `code`, and what that means.
    [[nodiscard]] Drawing sample(State code) const;
    [[nodiscard]] std::string meaning(State code) const;

private:
    [[nodiscard]] Tiles::Look look_of(State code, Point cell) const;

    const KnitPiece& piece_;
    const KnitSettings& settings_;
};

} // namespace ayaori
