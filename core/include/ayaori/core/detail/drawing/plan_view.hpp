#pragma once

#include <ayaori/core/detail/grid/cell_map.hpp>
#include <ayaori/core/diagnostic.hpp>
#include <ayaori/core/grid.hpp>
#include <ayaori/core/raster.hpp>

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ayaori {

/// How a plan is to be shown on a screen.
struct ViewRequest {
    enum class Kind {
        /// Its threads, stitches or ink, filling the room.
        near,
        /// The finished piece, within the room.
        whole,
        /// A pixel to a stitch, as a knitting machine's file has them.
        stitches,
    };

    Kind kind = Kind::near;
    PixelSize room{256, 256};
    /// From near, 1 suits the pattern.
    double zoom = 1;
    bool marks = false;
    /// Above 1, it is the same view in that many times fewer pixels each way, for a frame of a gesture.
    std::int64_t coarse = 1;

    [[nodiscard]] PixelSize coarse_room() const {
        return {(room.width + coarse - 1) / coarse, (room.height + coarse - 1) / coarse};
    }
};

/// The pixels at which the columns and the rows of a grid begin in a picture, and at which the last ends.
struct Ruling {
    std::vector<double> columns;
    std::vector<double> rows;
};

/// A picture of what a plan makes.
struct PlanView {
    Raster picture;
    /// The room's pixels for each of the picture's. Without it, the picture is to be fitted to the room.
    std::optional<Point> stretch;
    /// What the whole piece measures, if that is known. The width of one that is `round` is its circumference.
    std::optional<Point> millimetres;
    bool round = false;
    std::int64_t pieces = 1;
    double fringe_millimetres = 0;
    /// Where a wall's panels meet, as shares of its width.
    std::vector<double> joins;
    /// From the picture's pixels. Nothing if the pattern was redrawn, or is not laid flat.
    std::optional<CellMap> cells;
    /// The codes of the diagnostics that have a place. Bit N of a pixel of `marks` is set in the place of the Nth.
    std::vector<std::string> marked;
    std::optional<Grid> marks;

    /// Marks the cells of `ruling` that `is_at_fault`, if one of `diagnostics` has that code.
    void mark(const std::string& code, const Diagnostics& diagnostics, const Ruling& ruling,
              const std::function<bool(Offset)>& is_at_fault);
};

[[nodiscard]] bool has_code(const Diagnostics& diagnostics, std::string_view code);

/// `count` cells of `pitch` pixels.
[[nodiscard]] std::vector<double> even_lines(std::int64_t count, double pitch);

} // namespace ayaori
