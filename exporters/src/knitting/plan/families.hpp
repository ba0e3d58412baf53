#pragma once

#include "knitting/plan/facts.hpp"
#include "knitting/plan/loading.hpp"
#include "knitting/punch_card.hpp"

#include <ayaori/exporters/detail/file_makers.hpp>
#include <ayaori/exporters/knit_plan.hpp>
#include <ayaori/weave/detail/knitting/program.hpp>

#include <variant>
#include <vector>

namespace ayaori {

/// What a machine's files are made from: nothing by hand, and AYAB's colours.
using MachineSetup = std::variant<std::monostate, BedSetup, Loading, Palette, PunchCard>;

struct KnitDetail {
    KnitSettings settings;
    KnitPiece piece;
    MachineSetup setup;
};

/// A row for each KnitFamily.
struct FamilyPlanner {
    /// Checks the piece on the machine, and tells how to thread it. Throws Error.
    MachineSetup (*plan)(const KnitPiece& piece, const KnitSettings& settings, KnitReport& report);
    std::vector<FileWriter<KnitDetail>> writers;
};

[[nodiscard]] FamilyPlanner flat_bed_planner();
[[nodiscard]] FamilyPlanner brother_planner();
[[nodiscard]] FamilyPlanner ayab_planner();
[[nodiscard]] FamilyPlanner card_planner();
[[nodiscard]] FamilyPlanner hand_planner();

} // namespace ayaori
