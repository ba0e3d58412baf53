#pragma once

#include <ayaori/core/design.hpp>
#include <ayaori/core/point.hpp>
#include <ayaori/weave/knit_machines.hpp>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ayaori {

/// What the knitter asks for. The fields are the options of `ayaori knit`, which the manual explains. One that is not
/// set takes the machine's own default.
struct KnitRequest {
    /// One of knit_machines(). It has to be given.
    std::optional<std::string> machine;
    std::optional<KnitStructure> structure;

    std::optional<std::int64_t> stitches;
    std::optional<std::int64_t> rows;
    /// In millimetres.
    std::optional<Point> size;
    /// The gauge: one stitch of the fabric, in millimetres.
    std::optional<Point> stitch;
    bool keep_rows = false;
    std::optional<std::int64_t> enlarge;
    bool centre = false;
    bool mirror = false;
    std::optional<std::string> palette;

    std::optional<std::int64_t> max_float;
    bool fix_floats = false;
    bool strict = false;

    std::optional<std::int64_t> needles;
    /// These count from 1, as the machine does.
    std::optional<std::vector<int>> carriers;
    std::optional<std::int64_t> waste_carrier;
    std::optional<std::int64_t> draw_carrier;
    std::optional<int> stitch_number;
    std::optional<int> cast_on_stitch_number;
    std::optional<std::int64_t> speed;
    std::optional<std::int64_t> roller;

    std::optional<Separation> separation;
    /// A track, or the image of a disk, to add to.
    std::optional<NamedFile> into;
    std::optional<std::int64_t> into_track;
    std::optional<CardNumbering> numbering;
    bool round = false;

    /// The pattern's bottom row is the first that is knitted.
    bool from_bottom = false;
    /// The rows running that a needle may tuck or slip.
    std::optional<std::int64_t> max_held;
    bool repair = false;
    /// It makes `hand` the machine, unless another is given.
    std::optional<Garment> piece;
};

/// Throws UsageError for a fix that changes something else, such as how the pattern is read.
[[nodiscard]] KnitRequest with_fix(const KnitRequest& request, const Fix& fix);

} // namespace ayaori
