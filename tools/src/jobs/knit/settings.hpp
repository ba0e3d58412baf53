#pragma once

#include "jobs/outputs.hpp"

#include <ayaori/core/detail/request/common_options.hpp>
#include <ayaori/exporters/detail/knitting/brother_disk.hpp>
#include <ayaori/exporters/detail/knitting/punch_card.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>
#include <ayaori/weave/detail/knitting/selection.hpp>

namespace ayaori {

/// Machines that take the same kind of file.
enum class Family { knitout, brother, ayab, card, hand };

/// What the knitter asked for. An option that is not set takes the machine's own default.
struct KnitSettings {
    std::optional<std::string> machine;
    std::optional<KnitStructure> structure;

    std::optional<std::int64_t> stitches;
    std::optional<std::int64_t> rows;
    /// In millimetres.
    std::optional<Point> size;
    /// One stitch of the fabric, in millimetres.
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
    std::optional<std::string> into;
    std::optional<std::int64_t> into_track;
    std::optional<CardNumbering> numbering;
    bool round = false;
    std::optional<Paper> paper;

    void declare(Options& options);
    /// Throws UsageError for a missing machine, and for options that this one cannot use.
    void check() const;

    [[nodiscard]] Family family() const;
    /// Null unless the machine takes cards.
    [[nodiscard]] const CardProfile* card() const;
    [[nodiscard]] FlatBed flat_bed() const;
    [[nodiscard]] BrotherModel brother_model() const {
        return machine == "kh930" ? BrotherModel::kh930 : BrotherModel::kh940;
    }
    [[nodiscard]] std::string machine_name() const;
    /// The most stitches across, if the machine sets one.
    [[nodiscard]] std::optional<std::int64_t> bed_width() const;
    [[nodiscard]] std::int64_t float_limit() const;
    /// From --stitches and --rows, or from --size.
    [[nodiscard]] std::optional<std::int64_t> stitches_wanted() const;
    [[nodiscard]] std::optional<std::int64_t> rows_wanted() const;
    /// The fabric's rows to each of the piece's.
    [[nodiscard]] std::int64_t times_each_row() const { return separation == Separation::twice ? 2 : 1; }
    [[nodiscard]] Placing placing() const { return placing_of(centre); }
    /// A domestic machine knits with the purl side towards the knitter, and shows its picture there.
    [[nodiscard]] bool shows_on_purl_side() const { return family() != Family::knitout && family() != Family::hand; }
};

[[nodiscard]] Choices<Separation> separations();

} // namespace ayaori
