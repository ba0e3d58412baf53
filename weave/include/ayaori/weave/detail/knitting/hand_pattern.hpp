#pragma once

#include <ayaori/weave/detail/knitting/plan/piece.hpp>

#include <string>
#include <vector>

/// A piece as a hand knitter works it.
namespace ayaori {

enum class HandWork : std::uint8_t {
    knit,
    purl,
    slip_behind,
    slip_in_front,
    /// Slipped with a yarn over, which is worked together with it later.
    tuck,
    /// In double knitting: knitted in its yarn, and the next purled in the other.
    pair,
    ssk,
    k2tog,
    s2kp,
    /// In a chart, where a stitch has been decreased away.
    none,
};

struct HandStitch {
    HandWork work = HandWork::knit;
    State yarn = 0;

    /// The stitches that it takes from the left needle.
    [[nodiscard]] std::int64_t takes() const { return work == HandWork::s2kp ? 3 : work >= HandWork::pair ? 2 : 1; }

    /// So that a Grid can hold a chart.
    [[nodiscard]] State code() const { return static_cast<State>(16 * static_cast<int>(work) + yarn); }
    [[nodiscard]] static HandStitch of(State code) {
        return {static_cast<HandWork>(code / 16), static_cast<State>(code % 16)};
    }

    friend bool operator==(HandStitch, HandStitch) = default;
};

struct HandRow {
    /// In working order.
    std::vector<HandStitch> stitches;
    bool right_side = true;
    /// So many at each end are outside any repeat.
    std::int64_t edge = 0;
    /// It is worked in one yarn, so its stitches do not name theirs.
    bool in_one_yarn = false;
};

/// As the right side shows it, with stitch 1 and row 1 at the bottom right.
struct HandChart {
    /// Codes of HandStitch. In a mosaic, a slipped stitch has the colour that it shows.
    Grid cells;
    /// The stitches that are worked over and over, and those before them.
    std::int64_t repeat = 0;
    std::int64_t before = 0;
    std::int64_t rows_a_cell = 1;
};

struct HandSection {
    std::string title;
    /// They are worked over and over, until there are `length`.
    std::vector<HandRow> rows;
    std::int64_t length = 0;
    std::optional<HandChart> chart;
    std::string remark;
};

struct HandPattern {
    std::int64_t cast_on = 0;
    State cast_on_yarn = 0;
    std::vector<HandSection> sections;
    std::string finishing;
};

/// Row `number` of the piece's fabric, from 0, with any garter edges.
[[nodiscard]] HandRow hand_row(const KnitPiece& piece, const KnitSettings& settings, std::int64_t number);

/// Of every stitch in pattern.
[[nodiscard]] HandChart whole_chart(const KnitPiece& piece, const KnitSettings& settings);

[[nodiscard]] HandPattern hand_pattern(const KnitPiece& piece, const KnitSettings& settings);

/// By yarn. A garment's are those that are worked: with its borders, and without what is slipped or decreased away.
[[nodiscard]] std::vector<std::int64_t> stitches_by_yarn(const KnitPiece& piece, const KnitSettings& settings);

/// By yarn, with something to spare. `stitch` is the gauge, in millimetres.
[[nodiscard]] std::vector<double> metres_for(const HandPattern& pattern, int yarns, Point stitch);

/// The codes of Stitch for the right side of a garment. A crown is as wide as the body, as if it never decreased.
[[nodiscard]] Grid garment_fabric(const HandPattern& pattern, const KnitPiece& piece, const Shaping& shaping);

} // namespace ayaori
