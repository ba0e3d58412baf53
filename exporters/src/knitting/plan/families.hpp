#pragma once

#include "knitting/hand/directions.hpp"
#include "knitting/kcode/writer.hpp"
#include "knitting/plan/facts.hpp"
#include "knitting/plan/loading.hpp"
#include "knitting/punch_card.hpp"

#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>

#include <variant>
#include <vector>

namespace ayaori {

struct BedProgram {
    BedSetup setup;
    /// For a machine that takes k-code.
    std::optional<KcodeLayout> kcode;
};

struct HandSetup {
    HandPattern pattern;
    Directions directions;
    /// The size, the gauge and the yarn, for the top of a page.
    Facts needs;
    /// By yarn. It is empty without a gauge.
    std::vector<double> metres;
};

/// What a machine's files are made from. AYAB's is its picture.
using MachineSetup = std::variant<HandSetup, BedProgram, Loading, Pattern, PunchCard>;

struct KnitDetail {
    KnitSettings settings;
    KnitPiece piece;
    MachineSetup setup;
    Diagnostics diagnostics;
    /// From the piece's stitches to the pattern's cells.
    CellMap cells;
};

/// A row for each KnitFamily.
struct FamilyPlanner {
    /// Checks the piece on the machine, and tells how to thread it. Throws Error.
    MachineSetup (*plan)(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report);
    std::vector<FileWriter<KnitDetail>> writers;
};

[[nodiscard]] FamilyPlanner flat_bed_planner(const FlatBed& bed);
[[nodiscard]] FamilyPlanner brother_planner();
[[nodiscard]] FamilyPlanner ayab_planner();
[[nodiscard]] FamilyPlanner card_planner();
[[nodiscard]] FamilyPlanner hand_planner();

/// A Brother repeats its pattern, so a piece that no disk can hold is cut to one repeat.
void fit_to_disk(KnitPiece& piece, const KnitSettings& settings, KnitReport& report);

/// The knit face as it will come off the needles, or a whole garment.
[[nodiscard]] OutputFiles knit_face(const KnitDetail& plan, const FileRequest& request);
/// The same, at a size.
[[nodiscard]] Raster knit_picture(const KnitDetail& plan, PixelSize pixels);

} // namespace ayaori
